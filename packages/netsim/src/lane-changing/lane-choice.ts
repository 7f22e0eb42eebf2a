import { DRIVER_TYPES, NONE } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import { hasSlot } from '../network/lane-sets.js';
import { THROUGH } from '../network/movements.js';
import type { Streets } from '../streets.js';
import { fitsAhead, fitsBehind } from './lane-gaps.js';

/** The speed that a lane promises: its leader's, and the road up to that leader spread over a few seconds. */
function promise(streets: Streets, position: number, leader: number, desiredSpeed: number): number {
  if (leader === NONE) return desiredSpeed;
  const { vehicles } = streets;
  return Math.min(desiredSpeed, vehicles.speed[leader] + (vehicles.rear(leader) - position) / FITTED.laneHorizon);
}

/** Whether a driver's leader is close enough for it to look for another lane. The chance falls linearly with headway. */
function isDiscontent({ vehicles, drivers, random }: Streets, vehicle: number, leader: number): boolean {
  const { minHeadway, maxHeadway } = drivers.changing;
  const headway =
    (vehicles.position[leader] - vehicles.position[vehicle]) /
    Math.max(vehicles.speed[vehicle], FITTED.leastEntrySpeed);
  return headway <= minHeadway || headway < minHeadway + random.next() * (maxHeadway - minHeadway);
}

/** A change that can wait is not begun just before a node. */
export function hasTimeToChange({ vehicles, lanes }: Streets, vehicle: number): boolean {
  return (
    lanes.end[vehicles.lane[vehicle]] - vehicles.position[vehicle] >= FITTED.changeSeconds * vehicles.speed[vehicle]
  );
}

/** The neighbouring goal lane that is enough better than a driver's own and has a gap, or NONE. */
export function betterLane(streets: Streets, vehicle: number): number {
  const { vehicles, lanes, drivers } = streets;
  const lane = vehicles.lane[vehicle];
  const link = lanes.link[lane];
  const leader = vehicles.ahead[vehicle];
  const slot = streets.slotOf(lane);
  const goal = vehicles.goalLanes[vehicle];
  if (leader === NONE || goal === 1 << slot || !hasTimeToChange(streets, vehicle)) return NONE;
  // A driver who is about to turn changes only to a shorter queue.
  if (streets.movements.kind[vehicles.movement[vehicle]] !== THROUGH && vehicles.speed[leader] >= FITTED.queueSpeed)
    return NONE;
  if (!isDiscontent(streets, vehicle, leader)) return NONE;
  const position = vehicles.position[vehicle];
  const desiredSpeed = drivers.desiredSpeed[link * DRIVER_TYPES + vehicles.driver[vehicle]];
  const own = promise(streets, position, leader, desiredSpeed);
  const { minDeceleration, discretionaryDecelerationRange } = drivers.changing;
  const risk = minDeceleration + discretionaryDecelerationRange * (1 - own / desiredSpeed);
  let best = NONE;
  let toBeat = own + FITTED.laneAdvantage;
  for (let side = 1; side >= -1 && toBeat < desiredSpeed; side -= 2) {
    const other = (lane + side) | 0;
    if (slot + side < 0 || !hasSlot(goal, slot + side) || position < lanes.start[other]) continue;
    if (
      streets.isObstructed[link] === 1 &&
      streets.blockages.isInTheWay(other, vehicle, drivers.lookAhead[vehicles.driver[vehicle]])
    )
      continue;
    const newLeader = lanes.leaderAt(other, position);
    const offered = promise(streets, position, newLeader, desiredSpeed);
    if (offered <= toBeat || !fitsBehind(streets, vehicle, other, newLeader, risk)) continue;
    if (!fitsAhead(streets, vehicle, other, lanes.followerOf(other, newLeader), risk)) continue;
    best = other;
    toBeat = offered;
  }
  return best;
}
