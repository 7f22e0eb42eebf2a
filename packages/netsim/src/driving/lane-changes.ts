import { JAM_GAP, NONE, pickWeighted, Trait } from '@corsim/core';
import type { StreetLaneChanging } from '@corsim/trf';

import { RED } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { hasSlot, nearestSlot } from '../network/lane-sets.js';
import type { Streets } from '../streets.js';
import { AT_LINE, HAS_LET_IN, TURNS_FROM_ANY_LANE, WILL_DWELL } from './flags.js';
import { followingSpeed, plannedSpeed } from './following.js';
import { betterLane, hasTimeToChange } from './lane-choice.js';
import { fitsAhead, fitsBehind } from './lane-gaps.js';
import { changeTurn, Miss, usableLanes } from './route.js';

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
      if (better !== NONE) change(streets, vehicle, better, lanes.leaderAt(better, vehicles.position[vehicle]));
    }
  }
  changers.clear();
}

function change(streets: Streets, vehicle: number, lane: number, leader: number): void {
  streets.lanes.change(vehicle, lane, leader, streets.clock.time);
  streets.vehicles.nextChangeAt[vehicle] = streets.clock.time + streets.drivers.changing.durationSeconds;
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
  let clear = streets.network.fullLanes[link] & streets.laneUse.open[link * 4 + vehicles.fleet[vehicle]];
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
  const isNeeded =
    isStopping || !hasSlot(usableLanes(streets, link, streets.movementOf(vehicle), vehicles.fleet[vehicle]), slot);
  const distance = (isStopping ? streets.stations.stopOn(vehicle, link) : lanes.end[lane]) - position;
  const target = lane + Math.sign(offset);
  const sight = drivers.lookAhead[vehicles.driver[vehicle]];
  if (position < lanes.start[target]) return awaitPocket(streets, vehicle, target);
  const isPocket = !hasSlot(streets.network.fullLanes[link], streets.slotOf(target));
  if (!isNeeded && !isPocket && !hasTimeToChange(streets, vehicle)) return;
  // A lane that is kept for others is entered only in time to turn from it.
  if (distance > sight && !hasSlot(streets.laneUse.open[link * 4 + vehicles.fleet[vehicle]], slot + Math.sign(offset)))
    return;
  const isBlocked =
    streets.isObstructed[link] === 1 && streets.blockages.isInTheWay(target, vehicle, Math.min(sight, distance));
  if (!isBlocked && insist(streets, vehicle, offset, isNeeded ? distance : distance + sight, isNeeded)) return;
  if (isNeeded && (vehicles.flags[vehicle] & AT_LINE) !== 0) waitInWrongLane(streets, vehicle, target);
}

/** A driver whose pocket is full waits at its mouth, in the way of the through traffic. */
function awaitPocket(streets: Streets, vehicle: number, pocket: number): void {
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
function insist(streets: Streets, vehicle: number, offset: number, distance: number, isNeeded: boolean): boolean {
  const { vehicles, lanes, drivers } = streets;
  const lane = vehicles.lane[vehicle];
  const target = lane + Math.sign(offset);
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
    change(streets, vehicle, target, leader);
    if (follower !== NONE && vehicles.speed[follower] === 0) vehicles.flags[follower] |= HAS_LET_IN;
    return true;
  }
  if (!isNeeded || need < drivers.changing.urgencyThreshold) return false;
  if (!isLeaderClear && leader !== NONE) dropBehind(streets, vehicle, leader, isPocket ? 0 : FITTED.queueSpeed);
  letIn(streets, vehicle, follower);
  return false;
}

/** Eases off in order to fall in behind a vehicle in the next lane, but not to below `floor`. */
function dropBehind({ vehicles, drivers }: Streets, vehicle: number, other: number, floor: number): void {
  const speed = vehicles.speed[vehicle];
  const gap = vehicles.rear(other) - JAM_GAP + vehicles.speed[other] - vehicles.position[vehicle];
  const wanted = followingSpeed(drivers, gap, speed, vehicles.speed[other], FITTED.shortestTimeGap);
  const isAlongside = vehicles.rear(other) < vehicles.position[vehicle];
  vehicles.capSpeed(
    vehicle,
    Math.max(wanted, speed - FITTED.courtesyDeceleration, isAlongside ? FITTED.queueSpeed : floor),
  );
}

/** The first driver behind the changer holds back if it is a cooperative one, or if the changer has had to stop. */
export function letIn(streets: Streets, vehicle: number, firstFollower: number): void {
  const { vehicles } = streets;
  let follower = firstFollower;
  while (follower !== NONE && vehicles.position[follower] > vehicles.rear(vehicle) - 1)
    follower = vehicles.behind[follower];
  if (follower === NONE || (vehicles.flags[follower] & HAS_LET_IN) !== 0) return;
  if (
    vehicles.speed[follower] === 0 &&
    streets.clock.time - vehicles.waitingSince[follower] > FITTED.courtesyPatience
  ) {
    vehicles.flags[follower] |= HAS_LET_IN;
    return;
  }
  const isCooperative = 100 * vehicles.trait(follower, Trait.cooperation) < streets.drivers.changing.cooperativePercent;
  if (isCooperative || (vehicles.speed[vehicle] === 0 && vehicles.speed[follower] < FITTED.queueSpeed))
    dropBehind(streets, follower, vehicle, 0);
}

/** Two drivers at the line who each want the other's lane trade places. One who finds no way in gives up the turn. */
function waitInWrongLane(streets: Streets, vehicle: number, target: number): void {
  const { vehicles, lanes, laneUse, clock, weights } = streets;
  const lane = vehicles.lane[vehicle];
  const link = lanes.link[lane];
  const other = lanes.first[target];
  if (other !== NONE && canTrade(streets, vehicle, other) && canTrade(streets, other, vehicle)) {
    change(streets, vehicle, target, NONE);
    return change(streets, other, lane, NONE);
  }
  if (streets.controls.indication[link * 4 + streets.movementOf(vehicle)] === RED) return;
  if (
    clock.time - Math.max(vehicles.waitingSince[vehicle], streets.greenStart[link] - 0.75 * FITTED.wrongLanePatience) <
    FITTED.wrongLanePatience
  )
    return;
  const slot = streets.slotOf(lane);
  for (let m = 0; m < 4; m++)
    weights[m] = hasSlot(laneUse.serving[link * 4 + m], slot) ? streets.turns.shares[link * 4 + m] : 0;
  const movement = vehicles.busRoute[vehicle] === NONE ? pickWeighted(weights, 0, 4, streets.random.next()) : NONE;
  if (movement === NONE) {
    vehicles.flags[vehicle] |= TURNS_FROM_ANY_LANE;
    vehicles.goalLanes[vehicle] = 1 << slot;
    return;
  }
  changeTurn(streets, vehicle, movement, Miss.lane);
}

/** Whether a vehicle at the line wants `other`'s place and would fit in it. */
function canTrade(streets: Streets, vehicle: number, other: number): boolean {
  const { vehicles } = streets;
  const slot = streets.slotOf(vehicles.lane[vehicle]);
  const wanted = Math.sign(nearestSlot(vehicles.goalLanes[vehicle], slot) - slot);
  if ((vehicles.flags[vehicle] & AT_LINE) === 0 || vehicles.lane[vehicle] + wanted !== vehicles.lane[other])
    return false;
  const follower = vehicles.behind[other];
  return follower === NONE || vehicles.position[follower] <= vehicles.rear(vehicle);
}
