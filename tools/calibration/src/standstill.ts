import { simulate } from '@corsim/engine';
import type { Scenario } from '@corsim/trf';
import type { RunView } from '@corsim/txd';

const SAMPLE_SECONDS = 30;

export interface Standstill {
  /** To the nearest `SAMPLE_SECONDS` below. */
  seconds: number;
  link: string;
}

/** The longest that any vehicle on the road stays within a foot of one place. */
export function longestStandstill(scenario: Scenario): Standstill {
  let longest: Standstill = { seconds: 0, link: '' };
  let places = new Map<number, { link: number; position: number; since: number }>();
  function step(view: RunView): void {
    if (view.time % SAMPLE_SECONDS !== 0) return;
    const { count, id, link, position } = view.frame().vehicles;
    const before = places;
    places = new Map();
    for (let at = 0; at < count; at++) {
      const last = before.get(id[at]);
      const hasStayed = last?.link === link[at] && position[at] - last.position < 1;
      const place = hasStayed ? last : { link: link[at], position: position[at], since: view.time };
      places.set(id[at], place);
      if (view.time - place.since <= longest.seconds) continue;
      const { upNode, downNode } = view.description.links[link[at]];
      longest = { seconds: view.time - place.since, link: `(${upNode},${downNode})` };
    }
  }
  simulate(scenario, { sinks: [{ step }] });
  return longest;
}
