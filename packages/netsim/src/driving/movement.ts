import { DRIVER_TYPES, JAM_GAP, NONE, ROUNDING, speedEntry } from '@corsim/core';
import { LaneTotal, MovementTotal } from '@corsim/txd';
import { RED, STOP } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { hasSlot } from '../network/lane-sets.js';
import { RIGHT } from '../network/movements.js';
import type { Streets } from '../streets.js';
import { crossNodes } from './crossing.js';
import { holdQueue } from './discharge.js';
import { AT_LINE, DWELLING, HAS_STOPPED, TURNS_ANYWAY, WILL_DWELL } from './flags.js';
import { followingDistance, freeSpeed, plannedSpeed, relaxedSpeed, turningSpeed } from './following.js';
import { lookAhead, sightNeeded, stopWithin } from './look-ahead.js';
import { Move } from './move.js';

/** A driver who has no need of another lane thinks about one once in this many steps. It is a power of 2. */
const WHIM_STEPS = 4;

/** ft/s below which a vehicle is at rest. */
const CREEP = 0.05;

const move = new Move();

/** Moves the vehicles of a lane, from the first to the last, and adds up the lane's totals. */
export function moveLane(streets: Streets, lane: number): void {
  const { vehicles, lanes } = streets;
  const { behind, movedAt, position, speed, goalLanes } = vehicles;
  const { step } = streets.clock;
  const link = lanes.link[lane];
  const firstLane = streets.links.firstLane[link];
  const canChange = streets.links.firstLane[link + 1] - firstLane > 1;
  const isObstructed = streets.isObstructed[link] === 1;
  let count = 0;
  let queue = 0;
  let vehicle = lanes.first[lane];
  if (!isObstructed && isHeldAtRed(streets, vehicle, lane)) {
    holdQueue(streets, lane);
    // The queue that stands behind it needs nothing but counting.
    do {
      stand(streets, vehicle, link);
      if (canChange && !hasSlot(goalLanes[vehicle], lane - firstLane)) streets.changers.add(vehicle);
      vehicle = behind[vehicle];
      queue = ++count;
    } while (vehicle !== NONE && isPinned(streets, vehicle));
  }
  for (let follower; vehicle !== NONE; vehicle = follower) {
    follower = behind[vehicle];
    if (isPinned(streets, vehicle)) {
      stand(streets, vehicle, link);
      queue++;
    } else {
      if (movedAt[vehicle] !== step) drive(streets, vehicle, lane, isObstructed);
      if (position[vehicle] > lanes.end[lane]) {
        crossNodes(streets, vehicle);
        continue;
      }
      if (speed[vehicle] < FITTED.queueSpeed) queue += countQueued(streets, vehicle, link);
    }
    count++;
    if (!canChange) continue;
    const isWhim = ((vehicles.id[vehicle] + step) & (WHIM_STEPS - 1)) === 0 && vehicles.ahead[vehicle] !== NONE;
    if (
      isObstructed ||
      !hasSlot(goalLanes[vehicle], lane - firstLane) ||
      (isWhim && isHindered(streets, vehicle, link))
    ) {
      if ((vehicles.flags[vehicle] & DWELLING) === 0) streets.changers.add(vehicle);
    }
  }
  const { totals } = lanes;
  const row = lanes.row[lane];
  totals[row + LaneTotal.seconds] += count;
  if (queue === 0) return;
  totals[row + LaneTotal.queueSeconds] += queue;
  if (queue > totals[row + LaneTotal.maxQueueInInterval]) lanes.recordQueue(lane, queue);
}

/** Whether the first vehicle of a lane stands at a red that it has no way of passing. */
function isHeldAtRed(streets: Streets, vehicle: number, lane: number): boolean {
  const { vehicles, lanes } = streets;
  if ((vehicles.flags[vehicle] & (AT_LINE | TURNS_ANYWAY)) !== AT_LINE || vehicles.speed[vehicle] > 0) return false;
  const movement = streets.movementOf(vehicle);
  return movement !== RIGHT && streets.controls.indication[lanes.link[lane] * 4 + movement] === RED;
}

/** Whether a vehicle that has yet to move stands too close behind its leader to do so. */
function isPinned({ vehicles, clock }: Streets, vehicle: number): boolean {
  if (vehicles.speed[vehicle] > 0 || vehicles.movedAt[vehicle] === clock.step) return false;
  const leader = vehicles.ahead[vehicle];
  return leader !== NONE && vehicles.rear(leader) - vehicles.position[vehicle] <= JAM_GAP + 1;
}

function stand(streets: Streets, vehicle: number, link: number): void {
  const { vehicles, totals } = streets;
  const row = (link * 4 + streets.movementOf(vehicle)) * MovementTotal.width;
  vehicles.movedAt[vehicle] = streets.clock.step;
  vehicles.advance[vehicle] = vehicles.acceleration[vehicle] = 0;
  vehicles.speedCap[vehicle] = Infinity;
  vehicles.flags[vehicle] |= HAS_STOPPED;
  totals[row + MovementTotal.stopSeconds]++;
  totals[row + MovementTotal.queueSeconds]++;
  if (vehicles.delayRow[vehicle] !== NONE)
    totals[vehicles.delayRow[vehicle] + MovementTotal.controlDelay] +=
      streets.controls.delayShare[(vehicles.delayRow[vehicle] / MovementTotal.width) >> 2];
}

function drive(streets: Streets, vehicle: number, lane: number, isObstructed: boolean): void {
  const { vehicles, drivers } = streets;
  const link = streets.lanes.link[lane];
  const end = streets.lanes.end[lane];
  const speed = vehicles.speed[vehicle];
  const position = vehicles.position[vehicle];
  const leader = vehicles.ahead[vehicle];
  const habits = link * DRIVER_TYPES + vehicles.driver[vehicle];
  const maxAcceleration = streets.world.types.maxAcceleration[speedEntry(vehicles.type[vehicle], speed)];
  const desiredSpeed = vehicles.desiredSpeed(vehicle, drivers.desiredSpeed[habits]);

  move.begin(Math.min(freeSpeed(speed, desiredSpeed, maxAcceleration), vehicles.speedCap[vehicle]));
  vehicles.speedCap[vehicle] = Infinity;

  // A driver who is still far too fast from a freeway brakes hard at each node.
  if (move.speed > desiredSpeed + FITTED.toleratedExcess && end - position < speed)
    move.speed = Math.min(
      move.speed,
      Math.max(desiredSpeed + FITTED.toleratedExcess, speed - drivers.panicDeceleration),
    );

  const turnSpeed = streets.network.turnSpeed[link * 4 + streets.movementOf(vehicle)];
  if (turnSpeed < move.speed && end - position < move.speed * (1 + move.speed / (2 * FITTED.turnDeceleration))) {
    slowForTurn(streets, vehicle, link);
  }
  let closesUp = false;
  if (leader !== NONE) {
    const gap = vehicles.rear(leader) - JAM_GAP - position;
    const leaderSpeed = vehicles.speed[leader];
    const timeGap = drivers.timeGap[habits];
    const isFar = gap > followingDistance(drivers, speed, move.speed, leaderSpeed, timeGap);
    const following = isFar ? Infinity : leaderSpeed === 0 && speed > FITTED.queueSpeed ? plannedSpeed(gap, speed, 0) : relaxedSpeed(drivers, gap, speed, leaderSpeed, timeGap);
    if (following < move.speed) {
      move.speed = following;
      move.isControlled = vehicles.delayRow[leader] !== NONE && following < speed;
      closesUp = leaderSpeed === 0 && speed > 0 && following < FITTED.stopSpeed;
    }
    // Only a driver who is taken by surprise comes closer than the jam gap.
    move.reach = Math.max(0, closesUp ? gap : gap + JAM_GAP - 1);
  }
  if (isObstructed) stopForObstruction(streets, vehicle);
  // Behind a leader, nothing beyond the node matters until the line itself does.
  const sight =
    leader === NONE
      ? sightNeeded(move.speed)
      : (speed + move.speed) / 2 + (move.speed * move.speed) / (2 * FITTED.plannedDeceleration);
  if (end - position <= sight) lookAhead(streets, vehicle, move);

  let newSpeed = closesUp || (speed === 0 && move.speed < FITTED.moveOffSpeed && leader !== NONE) ? 0 : move.speed;
  let advance = closesUp ? move.reach : (speed + newSpeed) / 2;
  if (advance > move.reach) {
    advance = move.reach;
    newSpeed = Math.min(newSpeed, advance);
  }
  if (newSpeed < CREEP) newSpeed = 0;
  if (newSpeed === 0 && speed > 0 && (vehicles.flags[vehicle] & AT_LINE) === 0)
    vehicles.waitingSince[vehicle] = streets.clock.time;
  const reached = position + advance;
  vehicles.position[vehicle] = reached > end + ROUNDING ? reached : Math.min(reached, end);
  vehicles.advance[vehicle] = advance;
  vehicles.speed[vehicle] = newSpeed;
  vehicles.acceleration[vehicle] = newSpeed - speed;
  vehicles.movedAt[vehicle] = streets.clock.step;
  if (move.isControlled || vehicles.delayRow[vehicle] !== NONE) chargeControlDelay(streets, vehicle, link);
}

function slowForTurn(streets: Streets, vehicle: number, link: number): void {
  const { vehicles } = streets;
  const row = link * 4 + streets.movementOf(vehicle);
  // A driver who has to stop there brakes for the line, which is later and harder.
  if (streets.controls.indication[row] >= STOP) return;
const turnSpeed = streets.network.turnSpeed[row];
  const turning = turningSpeed(
    streets.links.length[link] - vehicles.position[vehicle],
    vehicles.speed[vehicle],
    turnSpeed,
  );
  move.isControlled = turning < move.speed;
  move.speed = Math.min(move.speed, turning);
}

function stopForObstruction(streets: Streets, vehicle: number): void {
  const { vehicles } = streets;
  const position = vehicles.position[vehicle];
  const speed = vehicles.speed[vehicle];
  const distance = streets.blockages.nextStop(vehicles.lane[vehicle], position) - position;
  // A blockage that appears just ahead of a driver is passed.
  if (speed < FITTED.queueSpeed || speed * speed <= 3 * streets.drivers.panicDeceleration * distance)
    stopWithin(move, distance, speed);
  if ((vehicles.flags[vehicle] & DWELLING) !== 0) stopWithin(move, 0, speed);
  else if ((vehicles.flags[vehicle] & WILL_DWELL) !== 0) {
    stopWithin(
      move,
      Math.max(0, streets.stations.stopOn(vehicle, streets.lanes.link[vehicles.lane[vehicle]]) - position),
      speed,
    );
  }
}

/**
 * Control delay is the time lost against the speed before braking began, until that speed is regained. All of it is
 * charged to the approach, though the vehicle regains its speed on the next link.
 */
function chargeControlDelay(streets: Streets, vehicle: number, link: number): void {
  const { vehicles } = streets;
  const speed = vehicles.speed[vehicle];
  const oldSpeed = speed - vehicles.acceleration[vehicle];
  const desiredSpeed = streets.drivers.desiredSpeed[link * DRIVER_TYPES + vehicles.driver[vehicle]];
  const ownRow = (link * 4 + streets.movementOf(vehicle)) * MovementTotal.width;
  if (move.isControlled) {
    if (vehicles.delayRow[vehicle] === NONE)
      vehicles.cruiseSpeed[vehicle] = Math.max(FITTED.leastCruiseSpeed, Math.min(oldSpeed, desiredSpeed));
    vehicles.delayRow[vehicle] = ownRow;
  }
  const row = vehicles.delayRow[vehicle];
  const cruiseSpeed = vehicles.cruiseSpeed[vehicle];
  streets.totals[row + MovementTotal.controlDelay] +=
    streets.controls.delayShare[(row / MovementTotal.width) >> 2] *
    Math.max(0, 1 - vehicles.advance[vehicle] / cruiseSpeed);
  const hasRecovered = speed >= Math.min(cruiseSpeed, desiredSpeed) || (row !== ownRow && speed <= oldSpeed);
  if (hasRecovered && !move.isControlled) vehicles.delayRow[vehicle] = NONE;
}

/** Books a slow vehicle's second, and returns 1 if it counts as queued. */
function countQueued(streets: Streets, vehicle: number, link: number): number {
  const { vehicles, totals } = streets;
  const row = (link * 4 + streets.movementOf(vehicle)) * MovementTotal.width;
  const speed = vehicles.speed[vehicle];
  if (speed < FITTED.stopSpeed) {
    vehicles.flags[vehicle] |= HAS_STOPPED;
    if (
      speed === 0 &&
      (vehicles.flags[vehicle] & AT_LINE) === 0 &&
      vehicles.position[vehicle] > streets.links.length[link] - 1
    ) {
      vehicles.flags[vehicle] |= AT_LINE;
      vehicles.waitingSince[vehicle] = streets.clock.time;
    }
  } else if ((vehicles.flags[vehicle] & HAS_STOPPED) === 0) return 0;
  totals[row + MovementTotal.queueSeconds]++;
  if (speed < FITTED.creepSpeed) totals[row + MovementTotal.stopSeconds]++;
  return 1;
}

/** Whether a driver is kept below the desired speed by something that another lane might not have. */
function isHindered(streets: Streets, vehicle: number, link: number): boolean {
  const { vehicles } = streets;
  const speed = vehicles.speed[vehicle];
  if (speed === 0) return streets.controls.indication[link * 4 + streets.movementOf(vehicle)] !== RED;
  return (
    speed < streets.drivers.desiredSpeed[link * DRIVER_TYPES + vehicles.driver[vehicle]] - 1 &&
    vehicles.acceleration[vehicle] < 2
  );
}
