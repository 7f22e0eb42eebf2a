import type { Road } from '@corsim/geometry';
import type { TurnName } from '@corsim/scenario';
import type { SurveyQueue } from '@corsim/study';
import { laneGroupsOn, lanesServing, USUAL_CYCLE_SECONDS } from '@corsim/study/internal';
import { sumOf } from '../estimate.js';
import type { Approach, Intersection } from './intersections.js';

/** Lanes of one approach that share their traffic, and so their queue. */
export interface LaneGroup extends SurveyQueue {
  approach: Approach;
  name: string;
  /** Feet: a pocket's length, or the way back to the intersection before or to an off-ramp's gore. */
  storage: number;
}

export const servesMovement = ({ approach, lanes }: LaneGroup, movement: TurnName): boolean =>
  lanesServing(approach.link, movement).some((lane) => lanes.includes(lane));

/** From the nearest: the freeway links that lead only to a street, as an off-ramp does from its gore. */
function rampBefore({ ins }: Road): Road[] {
  const link = ins.length === 1 ? ins[0].from : undefined;
  return link?.model === 'freeway' && link.outs.length === 1 ? [link, ...rampBefore(link)] : [];
}

function groupsOf(approach: Approach, cycleSeconds: number): LaneGroup[] {
  const { road, link, upstream } = approach;
  const behind = [...upstream, ...rampBefore(upstream.at(-1) ?? road)];
  const roads = [road, ...behind.filter(({ kind }) => kind === 'link')];
  const common = { approach, links: roads.map(({ row }) => row), cycleSeconds };
  const storage = sumOf(roads, ({ length }) => length);
  return laneGroupsOn(link).map((group, place) => {
    // The left pocket comes first. In a turn lane it may reach back to the node before.
    const isTurnLane = place === 0 && link.leftPocket && road.centre?.isTurnLane;
    const own = isTurnLane && { name: 'two-way left-turn lane', storage: Math.round(road.length - road.box) };
    return { ...common, ...group, storage: group.pocket?.length ?? storage, ...own };
  });
}

/** From the left of each approach. */
export function laneGroupsOf({ approaches, cycleSeconds = USUAL_CYCLE_SECONDS }: Intersection): LaneGroup[] {
  return approaches.flatMap((approach) => groupsOf(approach, cycleSeconds));
}
