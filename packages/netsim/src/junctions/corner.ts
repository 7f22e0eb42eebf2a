import { DRIVER_TYPES, JAM_GAP, NONE } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import type { Streets } from '../streets.js';

/**
 * A link is measured from the stop line of the through traffic that enters it, so a turning vehicle joins it part of
 * the way along. It is placed there as far as the traffic ahead allows; its odometer does not count the difference.
 */
export function cutCorner(streets: Streets, vehicle: number, feet: number): void {
  const { vehicles, lanes, drivers } = streets;
  const lane = vehicles.lane[vehicle];
  const link = lanes.link[lane];
  const leader = vehicles.ahead[vehicle];

  const following = vehicles.speed[vehicle] * drivers.timeGap[link * DRIVER_TYPES + vehicles.driver[vehicle]];
  const behindLeader = leader === NONE ? Infinity : vehicles.rear(leader) - JAM_GAP - following;
  const stop = Math.min(streets.blockages.nextStop(lane, 0), streets.crossings.nextStop(link, 0));
  const furthest = Math.min(behindLeader, lanes.end[lane] / 2, stop - following);
  const cut = Math.min(feet, furthest - vehicles.position[vehicle]);
  if (cut <= 0) return;
  vehicles.position[vehicle] += cut;
  vehicles.odometer[vehicle] -= cut;
  vehicles.linkEntryPosition[vehicle] = Math.max(0, cut - FITTED.cornerArc);
}
