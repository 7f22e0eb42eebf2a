import { NONE } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import { letIn, thank } from '../lane-changing/courtesy.js';
import { fitsAhead, fitsBehind } from '../lane-changing/lane-gaps.js';
import type { Streets } from '../streets.js';
import type { Circulating } from './circle.js';

/**
 * Looks for a gap beside a vehicle in a free bypass's acceleration lane, which is at `position` along the link. It gives
 * the vehicle to go in behind, or NONE for the head of the lane, and undefined if there is no gap.
 */
export function gapBeside(streets: Streets, { vehicle, exitLane }: Circulating, position: number): number | undefined {
  const { vehicles, lanes, clock } = streets;
  const { minDeceleration, discretionaryDecelerationRange } = streets.drivers.changing;
  const risk = minDeceleration + discretionaryDecelerationRange;
  const own = vehicles.position[vehicle];
  vehicles.position[vehicle] = position;
  const leader = lanes.leaderAt(exitLane, position);
  const follower = lanes.followerOf(exitLane, leader);
  const fits =
    fitsBehind(streets, vehicle, exitLane, leader, risk) && fitsAhead(streets, vehicle, exitLane, follower, risk);
  if (fits) thank(streets, follower);
  else if (follower !== NONE || vehicles.speed[vehicle] < FITTED.stopSpeed) {
    const isStanding = vehicles.speed[vehicle] < FITTED.stopSpeed;
    vehicles.waitingSince[vehicle] = isStanding ? Math.min(clock.time, vehicles.stoppedAt[vehicle]) : clock.time;
    letIn(streets, vehicle, exitLane, follower, clock.time - vehicles.waitingSince[vehicle]);
  }
  vehicles.position[vehicle] = own;
  return fits ? leader : undefined;
}
