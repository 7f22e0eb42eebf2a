import { JAM_GAP, NONE } from '@corsim/core/internal';
import type { StreetLaneChanging } from '@corsim/scenario';
import { FITTED } from '../fitted.js';
import { hasSlot, nearestSlot } from '../network/lane-sets.js';
import type { Streets } from '../streets.js';
import { dropBehind, letIn, thank } from './courtesy.js';
import { AT_LINE, HAS_STOPPED, WILL_DWELL } from '../following/flags.js';
import { plannedSpeed } from '../following/following.js';
import { betterLane, hasTimeToChange } from './lane-choice.js';
import { changeLane, fitsAhead, fitsBehind } from './lane-gaps.js';
import { waitInWrongLane } from '../routing/missed-turns.js';
import { usableLanes } from '../routing/route.js';
import { trade } from './trading.js';

/** U = A·n·v² / 20d, for n changes still to make in d feet at a free-flow speed of v ft/s. A grows with boldness. */
function urgency(
  changing: StreetLaneChanging,
  driver: number,
  changes: number,
  freeSpeed: number,
  distance: number,
): number {
  const boldness = 1 + (driver - 4.5) / changing.driverTypeFactor;
  return (boldness * changes * freeSpeed * freeSpeed) / (20 * Math.max(1, distance));
}

/** The braking in ft/s² that a mandatory change may force. It rises from the threshold to an urgency of 1. */
function acceptedRisk(
  { minDeceleration, mandatoryDecelerationRange, urgencyThreshold }: StreetLaneChanging,
  urgency: number,
): number {
  const share = (urgency - urgencyThreshold) / (1 - urgencyThreshold);
  return minDeceleration + mandatoryDecelerationRange * Math.max(0, Math.min(1, share));
}

/** Lets each driver who may want another lane try for it. */
export function changeLanes(streets: Streets): void {
  const { changers, vehicles, lanes, clock } = streets;
  for (let i = 0; i < changers.count(); i++) {
    const vehicle = changers.items[i];
    const lane = vehicles.lane[vehicle];
    if (lane === NONE || vehicles.id[vehicle] === 0 || lane >= streets.network.laneCount) continue;
    const link = lanes.link[lane];
    if (streets.isObstructed[link] === 1 && avoidBlockage(streets, vehicle, lane)) continue;
    if (!hasSlot(vehicles.goalLanes[vehicle], streets.slotOf(lane))) seekGoal(streets, vehicle, lane);
    else if (clock.time >= vehicles.nextChangeAt[vehicle] + streets.drivers.changing.successiveChangeSeconds) {
      const better = betterLane(streets, vehicle);
      if (better !== NONE) changeLane(streets, vehicle, better, lanes.leaderAt(better, vehicles.position[vehicle]));
    }
  }
  changers.clear();
}

/** Heads for the nearest clear lane if a blockage is in sight, and says whether one is. */
function avoidBlockage(streets: Streets, vehicle: number, lane: number): boolean {
  const { vehicles, lanes, links, blockages } = streets;
  const position = vehicles.position[vehicle];
  const distance = blockages.nextStop(lane, position) - position;
  if (distance > streets.drivers.lookAhead[vehicles.driver[vehicle]]) return false;
  const link = lanes.link[lane];
  if ((vehicles.flags[vehicle] & WILL_DWELL) !== 0 && streets.stations.stopOn(vehicle, link) <= position + distance)
    return false;
  let clear = streets.network.fullLanes[link] & streets.laneUse.openTo(link, vehicles.fleet[vehicle]);
  for (let other = links.firstLane[link]; other < links.firstLane[link + 1]; other++) {
    if (blockages.isInTheWay(other, vehicle, distance + vehicles.length[vehicle]))
      clear &= ~(1 << streets.slotOf(other));
  }
  const slot = streets.slotOf(lane);
  if (clear !== 0)
    insist(streets, vehicle, nearestSlot(clear & vehicles.goalLanes[vehicle] || clear, slot) - slot, distance, true);
  return true;
}

function seekGoal(streets: Streets, vehicle: number, lane: number): void {
  const { vehicles, lanes, drivers } = streets;
  const link = lanes.link[lane];
  const slot = streets.slotOf(lane);
  const position = vehicles.position[vehicle];
  const offset = nearestSlot(vehicles.goalLanes[vehicle], slot) - slot;
  const isStopping = (vehicles.flags[vehicle] & WILL_DWELL) !== 0;
  const movement = vehicles.movement[vehicle];
  const isMisplaced = !hasSlot(usableLanes(streets, movement, vehicles.fleet[vehicle]), slot);
  // Nobody pushes into a queue in order to leave a lane to a heavy turn, if the markings let it go on from there.
  const mayStay = hasSlot(streets.laneUse.marked[movement] & ~streets.laneUse.serving[movement], slot);
  const isNeeded = isStopping || (isMisplaced && !(mayStay && vehicles.speed[vehicle] < FITTED.leastEntrySpeed));
  const distance = (isStopping ? streets.stations.stopOn(vehicle, link) : lanes.end[lane]) - position;
  const target = (lane + Math.sign(offset)) | 0;
  const sight = drivers.lookAhead[vehicles.driver[vehicle]];
  if (position < lanes.start[target]) return awaitPocket(streets, vehicle, target);
  const isPocket = !hasSlot(streets.network.fullLanes[link], streets.slotOf(target));
  if (!isNeeded && !isPocket && !hasTimeToChange(streets, vehicle)) return;
  // A lane that is kept for others is entered only in time to turn from it.
  if (distance > sight && !hasSlot(streets.laneUse.openTo(link, vehicles.fleet[vehicle]), slot + Math.sign(offset)))
    return;
  const isBlocked =
    streets.isObstructed[link] === 1 && streets.blockages.isInTheWay(target, vehicle, Math.min(sight, distance));
  const holdsBack = isNeeded && !isBlocked && isPocket && drivers.driving.waitsBesidePocket;
  const waits = holdsBack && isBesideQueue(streets, vehicle, target);
  // One who has stopped to wait has no road left, and asks to be let in.
  const room = waits && vehicles.speed[vehicle] === 0 ? 0 : isNeeded ? distance : distance + sight;
  if (!isBlocked && insist(streets, vehicle, offset, room, isNeeded)) return;
  if (waits) vehicles.capSpeed(vehicle, Math.max(0, vehicles.speed[vehicle] - FITTED.plannedDeceleration));
  else if (holdsBack) awaitPocket(streets, vehicle, target);
  if (isNeeded && (vehicles.flags[vehicle] & AT_LINE) !== 0) waitInWrongLane(streets, vehicle);
}

/**
 * Whether a driver has passed the back of the queue in the pocket that it is bound for. If it crept on in search of a gap,
 * it would come to stand at the line of a through lane, and hold that lane's detector on for all of its green. One who has
 * stood for long, here or further back, creeps on all the same.
 */
function isBesideQueue({ vehicles, lanes, clock }: Streets, vehicle: number, pocket: number): boolean {
  const tail = lanes.last[pocket];
  if (tail === NONE) return false;
  const hasStopped = (vehicles.flags[vehicle] & HAS_STOPPED) !== 0;
  if (hasStopped && clock.time - vehicles.waitingSince[vehicle] > FITTED.pocketPatience) return false;
  const isSlow = Math.min(vehicles.speed[tail], vehicles.speed[vehicle]) < FITTED.leastEntrySpeed;
  return isSlow && vehicles.position[vehicle] >= vehicles.rear(tail);
}

/** A driver whose pocket is full waits at its mouth, in the way of the through traffic. */
export function awaitPocket(streets: Streets, vehicle: number, pocket: number): void {
  const { vehicles, lanes } = streets;
  const tail = lanes.last[pocket];
  if (tail === NONE) return;
  const gap = vehicles.rear(tail) - JAM_GAP + vehicles.speed[tail] - vehicles.position[vehicle];
  const speed = vehicles.speed[vehicle];
  if (gap > -JAM_GAP)
    vehicles.capSpeed(
      vehicle,
      Math.max(speed - streets.drivers.panicDeceleration, plannedSpeed(gap, speed, vehicles.speed[tail])),
    );
}

/** Tries to move one lane towards a lane `offset` away, with `distance` feet left, and says whether it did. */
export function insist(
  streets: Streets,
  vehicle: number,
  offset: number,
  distance: number,
  isNeeded: boolean,
): boolean {
  const { vehicles, lanes, drivers } = streets;
  const lane = vehicles.lane[vehicle];
  const target = (lane + Math.sign(offset)) | 0;
  const position = vehicles.position[vehicle];
  const isPocket = !hasSlot(streets.network.fullLanes[lanes.link[lane]], streets.slotOf(target));
  if (offset === 0 || (!isPocket && streets.clock.time < vehicles.nextChangeAt[vehicle])) return false;
  const need = urgency(
    drivers.changing,
    vehicles.driver[vehicle],
    Math.abs(offset),
    streets.network.freeSpeed[lanes.link[lane]],
    distance,
  );
  const risk = acceptedRisk(drivers.changing, need);
  const leader = lanes.leaderAt(target, position);
  const follower = lanes.followerOf(target, leader);
  const isLeaderClear = fitsBehind(streets, vehicle, target, leader, risk);
  if (isLeaderClear && fitsAhead(streets, vehicle, target, follower, risk)) {
    changeLane(streets, vehicle, target, leader);
    thank(streets, follower);
    return true;
  }
  if (isNeeded && trade(streets, vehicle, isLeaderClear ? follower : leader, risk)) return true;
  if (!isNeeded || need < drivers.changing.urgencyThreshold) return false;
  if (!isLeaderClear && leader !== NONE) dropBehind(streets, vehicle, leader, isPocket ? 0 : FITTED.queueSpeed);
  const waited =
    vehicles.speed[vehicle] === 0 && isStranded(streets, vehicle)
      ? streets.clock.time - vehicles.waitingSince[vehicle]
      : 0;
  letIn(streets, vehicle, target, follower, waited);
  return false;
}

/** Whether a standing driver waits for another lane, and not merely in a queue. */
function isStranded({ vehicles }: Streets, vehicle: number): boolean {
  const leader = vehicles.ahead[vehicle];
  return leader === NONE || vehicles.rear(leader) - vehicles.position[vehicle] > vehicles.length[vehicle];
}
