import type { FreewayLink } from '@corsim/scenario';
import { laneNumbered, reachesNode, startsAtNode, type FreewayLane } from './shapes.js';

export type LanePair = [from: FreewayLane, to: FreewayLane];

/** Lines up one pair of lanes across a node, and pairs the others by their offset from it. */
function align(upstream: FreewayLane[], fromNumber: number, downstream: FreewayLane[], toNumber: number): LanePair[] {
  const place = (lanes: FreewayLane[], number: number): number =>
    lanes.indexOf(laneNumbered(lanes, number) ?? laneNumbered(lanes, 1) ?? lanes[0]);
  const shift = place(downstream, toNumber) - place(upstream, fromNumber);
  return upstream.flatMap((lane, i): LanePair[] =>
    i + shift >= 0 && i + shift < downstream.length ? [[lane, downstream[i + shift]]] : [],
  );
}

/** Only a ramp feeds acceleration lanes. */
export function alignThrough(
  link: FreewayLink,
  lanes: readonly FreewayLane[],
  nextLanes: readonly FreewayLane[],
): LanePair[] {
  const receiving = nextLanes.filter(
    (lane) => startsAtNode(lane) && (link.kind === 'ramp' || lane.kind !== 'acceleration'),
  );
  return align(lanes.filter(reachesNode), 1, receiving, link.receivingLane);
}

export function alignOffRamp(
  feederLane: number,
  lanes: readonly FreewayLane[],
  rampLanes: readonly FreewayLane[],
): LanePair[] {
  return align(lanes.filter(reachesNode), feederLane, rampLanes.filter(startsAtNode), 1);
}
