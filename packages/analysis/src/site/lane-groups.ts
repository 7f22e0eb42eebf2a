import { listed, pocketTurns, turnWords } from '@corsim/scenario/internal';
import type { SurveyQueue } from '@corsim/study';
import { turnCode } from '@corsim/txd/internal';
import { sumOf } from '../estimate.js';
import type { Approach, Intersection } from './intersections.js';

/** Lanes of one approach that share their traffic, and so their queue. */
export interface LaneGroup extends SurveyQueue {
  approach: Approach;
  name: string;
  /** Feet: a pocket's length, or the way back to the intersection before. */
  storage: number;
}

/** Stands for the cycle at a sign or a free-running signal. */
const USUAL_CYCLE_SECONDS = 120;
const FIRST_POCKET_LANE = 7;

function groupsOf(approach: Approach, cycleSeconds: number): LaneGroup[] {
  const { road, link, upstream } = approach;
  const roads = [road, ...upstream.filter(({ kind }) => kind === 'link')];
  const common = { approach, links: roads.map(({ row }) => row), cycleSeconds };

  let number = FIRST_POCKET_LANE;
  const [left, right] = (['left', 'right'] as const).map((side): LaneGroup[] => {
    const pocket = link[`${side}Pocket`];
    if (!pocket) return [];
    const lanes = Array.from({ length: pocket.lanes }, () => number--);
    const { length } = pocket;
    const further = pocketTurns(link, side).filter((turn) => turn !== side && link.receivers[turn] !== undefined);
    const otherTurns = further.map((turn) => turnCode(link, turn));
    const turns = { turn: turnCode(link, side), ...(further.length > 0 && { otherTurns }) };
    const name = `${pocketTurns(link, side).includes(side) ? side : listed(further.map(turnWords))} pocket`;
    return [{ ...common, name, lanes, storage: length, pocket: { length, ...turns } }];
  });

  const full = new Map<string, number[]>();
  for (const [place, { movements }] of [...link.lanes.entries()].reverse()) {
    const name = movements.includes('through') ? 'through' : listed(movements.map(turnWords));
    if (name !== '') full.set(name, [...(full.get(name) ?? []), place + 1]);
  }
  const storage = sumOf(roads, ({ length }) => length);
  return [...left, ...[...full].map(([name, lanes]) => ({ ...common, name, lanes, storage })), ...right];
}

/** From the left of each approach. */
export function laneGroupsOf({ approaches, cycleSeconds = USUAL_CYCLE_SECONDS }: Intersection): LaneGroup[] {
  return approaches.flatMap((approach) => groupsOf(approach, cycleSeconds));
}
