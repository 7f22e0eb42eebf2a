import { JAM_GAP, NONE, stoppingDistance } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import { IS_TRAIN } from '../following/flags.js';
import type { Streets } from '../streets.js';

/** Whether a driver holds back for a train that is across its path. One who is too near to stop is ahead of the train. */
export function waitsForTrain(
  { vehicles, drivers, tracks, clock }: Streets,
  vehicle: number,
  movement: number,
  distance: number,
): boolean {
  const speed = vehicles.speed[vehicle];
  if ((vehicles.flags[vehicle] & IS_TRAIN) !== 0 && tracks.lockedUntil[movement] <= clock.time) return false;
  return speed < FITTED.queueSpeed || stoppingDistance(speed, 1.5 * drivers.panicDeceleration) <= distance;
}

/**
 * How far into an empty lane a vehicle can go, for a train whose front has left it and whose rear has not. That may be
 * any number of links back, which is further than drivers otherwise look.
 */
export function roomBehindTrain({ vehicles, lanes }: Streets, lane: number): number {
  const train = lanes.last[lane] === NONE ? lanes.overhanging(lane) : NONE;
  if (train === NONE || (vehicles.flags[train] & IS_TRAIN) === 0) return Infinity;
  return Math.max(0, lanes.departedPosition(lane) - vehicles.length[train] - JAM_GAP);
}
