import { JAM_GAP, NONE, ROW_WIDTH } from '@corsim/core/internal';
import { LaneTotal, MovementTotal } from '@corsim/txd';
import { RED } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { hasSlot } from '../network/lane-sets.js';
import { RIGHT } from '../network/movements.js';
import type { Streets } from '../streets.js';
import { crossNodes } from '../junctions/crossing.js';
import { holdQueue } from '../junctions/discharge.js';
import { BATCH_LINKS } from './read-ahead.js';
import { drive } from './drive.js';
import { AT_LINE, DWELLING, HAS_STOPPED, IS_TRAIN, JUMPS_QUEUE, KEEPS_CLAIM, TURNS_ANYWAY } from './flags.js';

/** A driver who has no need of another lane thinks about one once in this many steps. It is a power of 2. */
const WHIM_STEPS = 4;

/** The movement phase. */
export function moveLinks(streets: Streets): void {
  const { vehicles, lanes, order, spillbackSince } = streets;
  const { firstLane } = streets.links;
  const { boxLength } = streets.conflicts;
  for (let i = 0; i < order.length; i++) {
    if (i % BATCH_LINKS === 0) streets.readAhead.beginBatch(i, streets.totals);
    const link = order[i];
    let isFull = false;
    for (let lane = firstLane[link]; lane < firstLane[link + 1]; lane++) {
      if (lanes.first[lane] === NONE) continue;
      moveLane(streets, lane, link);
      const tail = lanes.last[lane];
      if (tail !== NONE && vehicles.rear(tail) < boxLength[link] && vehicles.speed[tail] === 0) isFull = true;
    }
    if (isFull !== (spillbackSince[link] !== NONE)) streets.setSpillback(link, isFull);
  }
  streets.readAhead.endStep();
}

/** Whether a vehicle that is at rest and has yet to move cannot: for its leader, or for a red that it has no way past. */
function isHeld(streets: Streets, vehicle: number, lane: number, link: number): boolean {
  const { isObstructed } = streets;
  const { ahead, position, length, flags } = streets.vehicles;
  const { indication } = streets.controls;
  const leader = ahead[vehicle];
  if (leader !== NONE) return position[leader] - length[leader] - position[vehicle] <= JAM_GAP + 1;
  const movement = streets.vehicles.movement[vehicle];
  if (indication[movement] !== RED || streets.movements.kind[movement] === RIGHT || isObstructed[link] === 1)
    return false;
  if ((flags[vehicle] & (AT_LINE | TURNS_ANYWAY | JUMPS_QUEUE | KEEPS_CLAIM)) !== AT_LINE) return false;
  holdQueue(streets, lane);
  return true;
}

function stand({ vehicles, movements, controls, clock, totals }: Streets, vehicle: number): void {
  const { delayRow, movedAt, advance, acceleration, speedCap, flags } = vehicles;
  const { stopSeconds, queueSeconds, controlDelay } = MovementTotal;
  const row = movements.totalsAt[vehicles.movement[vehicle]];
  const charged = delayRow[vehicle];
  movedAt[vehicle] = clock.step;
  advance[vehicle] = acceleration[vehicle] = 0;
  speedCap[vehicle] = Infinity;
  flags[vehicle] |= HAS_STOPPED;
  totals[row + stopSeconds]++;
  totals[row + queueSeconds]++;
  if (charged !== NONE) totals[movements.totalsAt[charged] + controlDelay] += controls.delayShare[charged];
}

/** Books a slow vehicle's second, and says whether it counts as queued. */
export function countQueued(
  { vehicles, lanes, movements, clock, totals }: Streets,
  vehicle: number,
  lane: number,
): boolean {
  const { speed, position, flags, waitingSince } = vehicles;
  const { stopSeconds, queueSeconds } = MovementTotal;
  if (speed[vehicle] < FITTED.stopSpeed) {
    flags[vehicle] |= HAS_STOPPED;
    if (speed[vehicle] === 0 && (flags[vehicle] & AT_LINE) === 0 && position[vehicle] > lanes.end[lane] - 1) {
      flags[vehicle] |= AT_LINE;
      waitingSince[vehicle] = vehicles.patienceFrom[vehicle] = clock.time;
    }
  } else if ((flags[vehicle] & HAS_STOPPED) === 0) return false;
  const row = movements.totalsAt[vehicles.movement[vehicle]];
  totals[row + queueSeconds]++;
  if (speed[vehicle] < FITTED.creepSpeed) totals[row + stopSeconds]++;
  return true;
}

/** Whether a driver is kept below the desired speed by something that another lane might not have. */
function isHindered({ vehicles, controls }: Streets, vehicle: number): boolean {
  const leader = vehicles.ahead[vehicle];
  const goals = vehicles.goalLanes[vehicle];
  const shown = controls.indication[vehicles.movement[vehicle]];
  const speed = vehicles.speed[vehicle];
  const desired = vehicles.desiredSpeed[vehicle];
  const acceleration = vehicles.acceleration[vehicle];
  const isSlowed = speed === 0 ? shown !== RED : speed < desired - 1 && acceleration < 2;
  return leader !== NONE && (goals & (goals - 1)) !== 0 && isSlowed;
}

/** Moves the vehicles of a lane, from the first to the last, and adds up the lane's totals. */
function moveLane(streets: Streets, lane: number, link: number): void {
  const { lanes, changers, isObstructed } = streets;
  const { behind, movedAt, position, speed, goalLanes, flags } = streets.vehicles;
  const { firstLane } = streets.links;
  const { step } = streets.clock;
  const slot = lane - firstLane[link];
  const canChange = firstLane[link + 1] - firstLane[link] > 1;
  const hasObstruction = isObstructed[link] === 1;
  let count = 0;
  let queue = 0;
  // Each follower is read a turn early, so that the wait for memory passes while its leader is moved.
  let follower = lanes.first[lane];
  let followerSpeed = speed[follower];
  let followerMovedAt = movedAt[follower];
  while (follower !== NONE) {
    const vehicle = follower;
    const isAtRest = followerSpeed === 0;
    const isYetToMove = followerMovedAt !== step;
    follower = behind[vehicle];
    if (follower !== NONE) {
      followerSpeed = speed[follower];
      followerMovedAt = movedAt[follower];
    }
    if (isAtRest && isYetToMove && isHeld(streets, vehicle, lane, link)) {
      stand(streets, vehicle);
      queue++;
    } else {
      if (isYetToMove) drive(streets, vehicle, lane);
      if (position[vehicle] > lanes.end[lane]) {
        crossNodes(streets, vehicle);
        continue;
      }
      if (speed[vehicle] < FITTED.queueSpeed && countQueued(streets, vehicle, lane)) queue++;
    }
    count++;
    streets.readAhead.note(vehicle);
    if (!canChange) continue;
    const isOffGoal = !hasSlot(goalLanes[vehicle], slot);
    const hasWhim = ((vehicle + step * ROW_WIDTH) & (WHIM_STEPS * ROW_WIDTH - 1)) === 0;
    const isSlowed = isHindered(streets, vehicle);
    const isFree = (flags[vehicle] & (DWELLING | IS_TRAIN)) === 0;
    changers.addIf((isOffGoal || hasObstruction || (hasWhim && isSlowed)) && isFree, vehicle);
  }
  const row = lanes.row[lane];
  lanes.totals[row + LaneTotal.seconds] += count;
  if (queue === 0) return;
  lanes.totals[row + LaneTotal.queueSeconds] += queue;
  if (queue > lanes.totals[row + LaneTotal.maxQueueInInterval]) lanes.recordQueue(lane, queue);
}
