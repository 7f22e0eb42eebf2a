import { NONE } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';
import { IS_SETTLING, WAS_QUEUED } from './flags.js';

// After a lane change both drivers put up with the gap that it has left, and open it again over some seconds (Schakel,
// Knoop and van Arem, 2012). Without that, each merge brakes the lane behind it, and a merge carries less than the open road.

/** Has a driver, who may be NONE, accept `gap` feet to its new leader for now. */
export function tolerate({ vehicles, drivers }: Freeways, vehicle: number, gap: number): void {
  if (vehicle === NONE || drivers.driving.settlingSeconds === 0) return;
  const usual = vehicles.timeGap[vehicle] * Math.max(FITTED.crawlSpeed, vehicles.speed[vehicle]);
  const share = Math.max(FITTED.leastTolerance, (gap - drivers.behaviour.pittConstant) / usual);
  if (share >= ((vehicles.flags[vehicle] & IS_SETTLING) === 0 ? 1 : vehicles.tolerance[vehicle])) return;
  vehicles.flags[vehicle] |= IS_SETTLING;
  vehicles.tolerance[vehicle] = share;
}

/** The factor on a settling driver's sensitivity in this step. */
export function settle({ vehicles, drivers, clock }: Freeways, vehicle: number): number {
  const isQueued = (vehicles.flags[vehicle] & WAS_QUEUED) !== 0;
  const seconds = isQueued ? FITTED.queuedSettlingSeconds : drivers.driving.settlingSeconds;
  const share = vehicles.tolerance[vehicle] + clock.stepSeconds / seconds;
  vehicles.tolerance[vehicle] = share;
  if (share >= 1) vehicles.flags[vehicle] &= ~IS_SETTLING;
  return Math.min(1, share);
}
