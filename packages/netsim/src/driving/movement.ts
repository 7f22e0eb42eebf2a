import { downstreamFirst, JAM_GAP, NONE, ROW_WIDTH } from '@corsim/core';
import { LaneTotal, MovementTotal } from '@corsim/txd';
import { RED } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { hasSlot } from '../network/lane-sets.js';
import { RIGHT } from '../network/movements.js';
import type { Streets } from '../streets.js';
import { crossNodes } from './crossing.js';
import { holdQueue } from './discharge.js';
import { createDrive } from './drive.js';
import { AT_LINE, DWELLING, HAS_STOPPED, TURNS_ANYWAY } from './flags.js';
import { setSpillback } from './spillback.js';

/** A driver who has no need of another lane thinks about one once in this many steps. It is a power of 2. */
const WHIM_STEPS = 4;

/** The movement phase. It takes the links that have a length, each after those that it feeds. */
export function createMovement(streets: Streets): () => void {
  const { vehicles, lanes, network, clock, totals, changers, isObstructed, spillbackSince } = streets;
  const { ahead, behind, movedAt, turns, flags, goalLanes, delayRow, waitingSince } = vehicles;
  const { position, length, speed, acceleration, advance, speedCap, desiredSpeed } = vehicles;
  const { first, last, end: laneEnd, row: laneRow, totals: laneTotals } = lanes;
  const { firstLane } = streets.links;
  const { indication, delayShare } = streets.controls;
  const { boxLength } = streets.conflicts;
  const { width, stopSeconds, queueSeconds, controlDelay } = MovementTotal;
  const { stopSpeed, creepSpeed, queueSpeed } = FITTED;
  const order = Int32Array.from(
    downstreamFirst(network.links.map((_, link) => network.receiversOf(link))).filter((link) => !streets.entries[link]),
  );
  const drive = createDrive(streets);

  /** Whether a vehicle that is at rest and has yet to move cannot: for its leader, or for a red that it has no way past. */
  function isHeld(vehicle: number, lane: number, link: number): boolean {
    const leader = ahead[vehicle];
    if (leader !== NONE) return position[leader] - length[leader] - position[vehicle] <= JAM_GAP + 1;
    const movement = turns[vehicle] & 3;
    if (indication[link * 4 + movement] !== RED || movement === RIGHT || isObstructed[link] === 1) return false;
    if ((flags[vehicle] & (AT_LINE | TURNS_ANYWAY)) !== AT_LINE) return false;
    holdQueue(streets, lane);
    return true;
  }

  function stand(vehicle: number, link: number): void {
    const row = (link * 4 + (turns[vehicle] & 3)) * width;
    const charged = delayRow[vehicle];
    movedAt[vehicle] = clock.step;
    advance[vehicle] = acceleration[vehicle] = 0;
    speedCap[vehicle] = Infinity;
    flags[vehicle] |= HAS_STOPPED;
    totals[row + stopSeconds]++;
    totals[row + queueSeconds]++;
    if (charged !== NONE) totals[charged * width + controlDelay] += delayShare[charged >> 2];
  }

  /** Books a slow vehicle's second, and returns 1 if it counts as queued. */
  function countQueued(vehicle: number, lane: number, link: number): number {
    if (speed[vehicle] < stopSpeed) {
      flags[vehicle] |= HAS_STOPPED;
      if (speed[vehicle] === 0 && (flags[vehicle] & AT_LINE) === 0 && position[vehicle] > laneEnd[lane] - 1) {
        flags[vehicle] |= AT_LINE;
        waitingSince[vehicle] = clock.time;
      }
    } else if ((flags[vehicle] & HAS_STOPPED) === 0) return 0;
    const row = (link * 4 + (turns[vehicle] & 3)) * width;
    totals[row + queueSeconds]++;
    if (speed[vehicle] < creepSpeed) totals[row + stopSeconds]++;
    return 1;
  }

  /** Whether a driver is kept below the desired speed by something that another lane might not have. */
  function isHindered(vehicle: number, link: number): boolean {
    if (ahead[vehicle] === NONE || (goalLanes[vehicle] & (goalLanes[vehicle] - 1)) === 0) return false;
    const mayGo = indication[link * 4 + (turns[vehicle] & 3)] !== RED;
    if (speed[vehicle] === 0) return mayGo;
    return speed[vehicle] < desiredSpeed[vehicle] - 1 && acceleration[vehicle] < 2;
  }

  /** Moves the vehicles of a lane, from the first to the last, and adds up the lane's totals. */
  function moveLane(lane: number, link: number): void {
    const { step } = clock;
    const slot = lane - firstLane[link];
    const canChange = firstLane[link + 1] - firstLane[link] > 1;
    let count = 0;
    let queue = 0;
    // Each follower is read a turn early, so that the wait for memory passes while its leader is moved.
    let follower = first[lane];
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
      if (isAtRest && isYetToMove && isHeld(vehicle, lane, link)) {
        stand(vehicle, link);
        queue++;
      } else {
        if (isYetToMove) drive(vehicle, lane);
        if (position[vehicle] > laneEnd[lane]) {
          crossNodes(streets, vehicle);
          continue;
        }
        if (speed[vehicle] < queueSpeed) queue += countQueued(vehicle, lane, link);
      }
      count++;
      const mustChange = !hasSlot(goalLanes[vehicle], slot) || isObstructed[link] === 1;
      const mayChange =
        mustChange || (((((vehicle / ROW_WIDTH) | 0) + step) & (WHIM_STEPS - 1)) === 0 && isHindered(vehicle, link));
      if (mayChange && canChange && (flags[vehicle] & DWELLING) === 0) changers.add(vehicle);
    }
    const row = laneRow[lane];
    laneTotals[row + LaneTotal.seconds] += count;
    if (queue === 0) return;
    laneTotals[row + LaneTotal.queueSeconds] += queue;
    if (queue > laneTotals[row + LaneTotal.maxQueueInInterval]) lanes.recordQueue(lane, queue);
  }

  return function moveLinks(): void {
    for (let i = 0; i < order.length; i++) {
      const link = order[i];
      let isFull = false;
      for (let lane = firstLane[link]; lane < firstLane[link + 1]; lane++) {
        if (first[lane] === NONE) continue;
        moveLane(lane, link);
        const tail = last[lane];
        if (tail !== NONE && position[tail] - length[tail] < boxLength[link] && speed[tail] === 0) isFull = true;
      }
      if (isFull !== (spillbackSince[link] !== NONE)) setSpillback(streets, link, isFull);
    }
  };
}
