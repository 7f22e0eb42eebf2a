import { DRIVER_TYPES, JAM_GAP, NONE } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import type { Streets } from '../streets.js';
import { followingSpeed } from '../following/following.js';

/** The default safety factor, at which a driver takes the braking that a change needs at face value. */
const NEUTRAL_SAFETY_FACTOR = 0.8;

/** ft/s² at which `follower` would have to brake with `gap` feet to the rear of a vehicle at `leaderSpeed`. */
function forcedBraking(streets: Streets, follower: number, link: number, gap: number, leaderSpeed: number): number {
  const { vehicles, drivers } = streets;
  const speed = vehicles.speed[follower];
  if (gap < (speed > leaderSpeed ? JAM_GAP : 1)) return Infinity;
  const timeGap = drivers.timeGap[link * DRIVER_TYPES + vehicles.driver[follower]];
  const room = gap - JAM_GAP + leaderSpeed;
  if (room < speed / 2) return speed > JAM_GAP ? Infinity : 0;
  return (
    ((speed - followingSpeed(drivers, room, speed, leaderSpeed, timeGap)) * drivers.changing.safetyFactor) /
    NEUTRAL_SAFETY_FACTOR
  );
}

/** Whether a vehicle could move in behind `leader` in `lane`, braking no harder than `risk`. */
export function fitsBehind(streets: Streets, vehicle: number, lane: number, leader: number, risk: number): boolean {
  const { vehicles, lanes } = streets;
  const ahead = leader === NONE ? lanes.overhanging(lane) : leader;
  if (ahead === NONE) return true;
  const rear = leader === NONE ? lanes.departedPosition(lane) - vehicles.length[ahead] : vehicles.rear(leader);

  return (
    forcedBraking(streets, vehicle, lanes.link[lane], rear - vehicles.position[vehicle], vehicles.speed[ahead]) <= risk
  );
}

/** Whether it could move in ahead of `follower`, or of whatever is about to enter the lane if that is NONE. */
export function fitsAhead(streets: Streets, vehicle: number, lane: number, follower: number, risk: number): boolean {
  const { vehicles, lanes } = streets;
  const link = lanes.link[lane];
  const rear = vehicles.rear(vehicle);
  const speed = vehicles.speed[vehicle];
  if (follower !== NONE)
    return forcedBraking(streets, follower, link, rear - vehicles.position[follower], speed) <= risk;
  if (rear > FITTED.followerSight) return true;
  // The room at the back of the lane belongs to a vehicle that has been waiting at the node for it.
  if (streets.claimedAt[lane] >= streets.clock.step - 1 && streets.claimant[lane] !== vehicle) return false;
  const { wayLane, wayMovement } = streets.laneUse;
  const { start, items } = streets.laneUse.feeders;
  for (let i = start[lane]; i < start[lane + 1]; i++) {
    const feeder = wayLane[items[i]];
    const coming = lanes.first[feeder];
    if (coming === NONE || vehicles.speed[coming] === 0 || vehicles.movement[coming] !== wayMovement[items[i]])
      continue;
    const gap = rear + lanes.end[feeder] - vehicles.position[coming];
    if (forcedBraking(streets, coming, link, gap, speed) > risk) return false;
  }
  return true;
}

/** Moves a vehicle to behind `leader` in another lane. */
export function changeLane(streets: Streets, vehicle: number, lane: number, leader: number): void {
  streets.lanes.change(vehicle, lane, leader, streets.clock.time);
  streets.vehicles.nextChangeAt[vehicle] = streets.clock.time + streets.drivers.changing.durationSeconds;
}
