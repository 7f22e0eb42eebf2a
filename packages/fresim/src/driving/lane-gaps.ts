import { JAM_GAP, NONE } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';
import type { Opening } from './findings.js';
import { lookAhead } from './look-ahead.js';
import { tolerate } from './settling.js';

/**
 * Whether a follower `gap` feet behind a leader has `timeGap` seconds, and can match its speed braking at `risk`. That
 * takes (v − u)² / 2r feet behind a steady leader and (v² − u²) / 2r behind one that stops; a driver allows for between.
 */
function isAcceptable(gap: number, speed: number, leaderSpeed: number, timeGap: number, risk: number): boolean {
  const closing = speed - leaderSpeed;
  const toMatch =
    closing > 0 ? (closing * (closing + 2 * FITTED.leaderBrakingShare * leaderSpeed)) / (2 * risk) : closing;
  return gap >= JAM_GAP + Math.max(0, timeGap * speed + toMatch);
}

export function findLeader(freeways: Freeways, opening: Opening, vehicle: number, lane: number): void {
  const { vehicles, lanes, view } = freeways;
  const isOwn = lane === vehicles.lane[vehicle];
  opening.leader = opening.listLeader = isOwn
    ? vehicles.ahead[vehicle]
    : lanes.leaderAt(lane, vehicles.position[vehicle]);
  if (opening.leader !== NONE) {
    opening.leadGap = vehicles.rear(opening.leader) - vehicles.position[vehicle];
    return;
  }
  lookAhead(freeways, vehicle, lane);
  opening.leader = view.leader;
  opening.leadGap = view.leader === NONE ? Infinity : view.toLeaderRear;
}

/** After `findLeader`. Where lanes join, the first is followed back. */
export function findFollower(
  { vehicles, lanes, network }: Freeways,
  opening: Opening,
  vehicle: number,
  lane: number,
): void {
  let behind = vehicles.rear(vehicle);
  let follower = lanes.followerOf(lane, opening.listLeader);
  for (
    let upstream = lane;
    follower === NONE && behind < FITTED.followerSight && network.firstFeeder[upstream] !== NONE;
  ) {
    upstream = network.firstFeeder[upstream];
    behind += lanes.end[upstream];
    follower = lanes.first[upstream];
  }
  opening.follower = follower;
  opening.lagGap = follower === NONE ? Infinity : behind - vehicles.position[follower];
}

export function fitsBehindLeader(
  { vehicles }: Freeways,
  opening: Opening,
  vehicle: number,
  timeGap: number,
  risk: number,
): boolean {
  return (
    opening.leader === NONE ||
    isAcceptable(opening.leadGap, vehicles.speed[vehicle], vehicles.speed[opening.leader], timeGap, risk)
  );
}

export function fitsAheadOfFollower(
  { vehicles }: Freeways,
  opening: Opening,
  vehicle: number,
  timeGap: number,
  risk: number,
  gain = 0,
): boolean {
  return (
    opening.follower === NONE ||
    isAcceptable(opening.lagGap, vehicles.speed[opening.follower], vehicles.speed[vehicle] + gain, timeGap, risk)
  );
}

/** Scales the time gaps: 1 at the default gap-acceptance parameter of 3, and for a middling driver. */
export function caution({ drivers, vehicles }: Freeways, vehicle: number): number {
  return (0.55 + 0.15 * drivers.behaviour.gapAcceptance) * (1.27 - 0.06 * vehicles.driver[vehicle]);
}

export function changeLane(freeways: Freeways, vehicle: number, lane: number, opening: Opening): void {
  const { lanes, vehicles, clock, drivers } = freeways;
  lanes.change(vehicle, lane, opening.listLeader, clock.time);
  tolerate(freeways, vehicle, opening.leadGap);
  tolerate(freeways, opening.follower, opening.lagGap);
  // Whatever it was braking for is in the old lane.
  vehicles.acceleration[vehicle] = Math.max(0, vehicles.acceleration[vehicle]);
  vehicles.nextChangeAt[vehicle] = clock.time + drivers.behaviour.laneChangeSeconds;
}
