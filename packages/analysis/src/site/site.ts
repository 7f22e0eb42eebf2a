import { buildNetwork, distance, planOf, type Road } from '@corsim/geometry';
import { boundOf } from '@corsim/geometry/internal';
import type { LinkRef, Scenario } from '@corsim/scenario';
import { furtherTurnsOf } from '@corsim/scenario/internal';
import { sumOf } from '../estimate.js';
import { corridorsOf, type Corridor } from './corridors.js';
import { freewayOf, type Freeway } from './freeways.js';
import { intersectionsOf, type Intersection } from './intersections.js';
import { laneGroupsOf, type LaneGroup } from './lane-groups.js';

/** A scenario's network in the terms of a capacity analysis. */
export interface Site {
  scenario: Scenario;
  seconds: number;
  /** Time of day at the start, in seconds after midnight. */
  clock: number;
  /** With the entry links, by row. */
  links: Road[];
  /** By street link: how many further movements the links before it have. */
  firstFurther: number[];
  corridors: Corridor[];
  intersections: Intersection[];
  laneGroups: LaneGroup[];
  freeways: Freeway[];
}

/** A link as a reader knows it. */
export interface Place extends LinkRef {
  name?: string;
  /** Of travel at its end, where the case has coordinates. */
  bound?: 'EB' | 'NB' | 'WB' | 'SB';
}

export function siteOf(scenario: Scenario): Site {
  const network = buildNetwork(planOf(scenario));
  const corridors = corridorsOf(network);
  const intersections = intersectionsOf(scenario, network);
  const [hours, minutes] = scenario.run.startClock.split(':').map(Number);
  let further = 0;
  return {
    scenario,
    seconds: sumOf(scenario.periods, ({ seconds }) => seconds),
    clock: 3600 * hours + 60 * minutes,
    links: network.roads.filter(({ kind }) => kind !== 'exit'),
    firstFurther: [0, ...scenario.streets.links.map((link) => (further += furtherTurnsOf(link).length))],
    corridors,
    intersections,
    laneGroups: intersections.flatMap(laneGroupsOf),
    freeways: corridors.filter(([{ model }]) => model === 'freeway').map((corridor) => freewayOf(corridor, scenario)),
  };
}

export function placeOf({ scenario }: Site, { upNode, downNode, kind, outs, path, ...road }: Road): Place {
  // An entry link seldom has a name of its own.
  const name =
    road.name ?? (kind === 'entry' ? outs.find(({ movement }) => movement === 'through')?.to.name : undefined);
  const { nodes } = scenario.drawing;
  const { dx, dy } = path.poses[path.poses.length - 1];
  const bound = boundOf(dx, dy);
  return { upNode, downNode, name, bound: nodes.some((node) => distance(node, nodes[0]) > 0) ? bound : undefined };
}
