import type { FreewayLinkInput } from '@corsim/trf';
import { link } from './bottleneck.js';

/** The Highway Capacity Manual's capacity of a basic lane, in passenger cars an hour. */
export const basicCapacity = (mph: number): number => Math.min(2400, 2200 + 10 * (mph - 50));

/** Vehicles for each passenger car, on the level, where a truck counts as two. */
export const truckFactor = (truckPercent: number): number => 1 / (1 + truckPercent / 100);

/** A freeway 8001, 1, 2, 3, 4, 8002, whose bottleneck is on link (2,3). */
export function mainline(
  lanes: number,
  freeFlowMph: number,
  section: Partial<FreewayLinkInput>,
  after: Partial<FreewayLinkInput> = {},
): FreewayLinkInput[] {
  const road = { throughLanes: lanes, freeFlowMph };
  return [
    { ...link(8001, 1), ...road, throughNode: 2 },
    { ...link(1, 2), ...road, length: 3500, throughNode: 3 },
    { ...link(2, 3), ...road, length: 2000, throughNode: 4, ...section },
    { ...link(3, 4), ...road, length: 1500, throughNode: 8002, ...after },
  ];
}

export const ramp = (throughLanes: number): Pick<FreewayLinkInput, 'kind' | 'throughLanes' | 'freeFlowMph'> => ({
  kind: 'ramp',
  throughLanes,
  freeFlowMph: 45,
});

/** A ramp 8003, 5, 7, 2, whose lane 1 joins this lane of the freeway. */
export function onRamp(lanes: number, receivingLane: number): FreewayLinkInput[] {
  return [
    { ...link(8003, 5), ...ramp(lanes), throughNode: 7 },
    { ...link(5, 7), ...ramp(lanes), length: 600, throughNode: 2 },
    { ...link(7, 2), ...ramp(lanes), length: 400, throughNode: 3, receivingLane },
  ];
}

/** A ramp 3, 6, 8004. */
export function offRamp(lanes: number): FreewayLinkInput {
  return { ...link(3, 6), ...ramp(lanes), length: 800, throughNode: 8004 };
}
