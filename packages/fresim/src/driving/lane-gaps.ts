import { JAM_GAP, NONE, type Whole } from '@corsim/core';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';

/** Feet behind a changer within which a vehicle on an earlier link could matter as its new follower. */
const FOLLOWER_SIGHT = 600;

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

/** The place beside a vehicle in another lane. Its neighbours there may be on other links. */
export class Opening {
  /** The vehicle that it would be put behind in the lane's list. */
  listLeader: Whole = NONE;
  leader: Whole = NONE;
  follower: Whole = NONE;
  /** Feet from the vehicle's front to the leader's rear, and from its rear to the follower's front. */
  leadGap = 0;
  lagGap = 0;

  findLeader(freeways: Freeways, vehicle: number, lane: number): void {
    const { vehicles, lanes, view } = freeways;
    const isOwn = lane === vehicles.lane[vehicle];
    this.leader = this.listLeader = isOwn ? vehicles.ahead[vehicle] : lanes.leaderAt(lane, vehicles.position[vehicle]);
    if (this.leader !== NONE) {
      this.leadGap = vehicles.rear(this.leader) - vehicles.position[vehicle];
      return;
    }
    view.look(freeways, vehicle, lane);
    this.leader = view.leader;
    this.leadGap = view.leader === NONE ? Infinity : view.toLeaderRear;
  }

  /** After `findLeader`. Where lanes join, the first is followed back. */
  findFollower({ vehicles, lanes, network }: Freeways, vehicle: number, lane: number): void {
    let behind = vehicles.rear(vehicle);
    let follower = lanes.followerOf(lane, this.listLeader);
    for (let upstream = lane; follower === NONE && behind < FOLLOWER_SIGHT && network.firstFeeder[upstream] !== NONE;) {
      upstream = network.firstFeeder[upstream];
      behind += lanes.end[upstream];
      follower = lanes.first[upstream];
    }
    this.follower = follower;
    this.lagGap = follower === NONE ? Infinity : behind - vehicles.position[follower];
  }

  fitsBehindLeader({ vehicles }: Freeways, vehicle: number, timeGap: number, risk: number): boolean {
    return (
      this.leader === NONE ||
      isAcceptable(this.leadGap, vehicles.speed[vehicle], vehicles.speed[this.leader], timeGap, risk)
    );
  }

  fitsAheadOfFollower({ vehicles }: Freeways, vehicle: number, timeGap: number, risk: number, gain = 0): boolean {
    return (
      this.follower === NONE ||
      isAcceptable(this.lagGap, vehicles.speed[this.follower], vehicles.speed[vehicle] + gain, timeGap, risk)
    );
  }
}

/** Scales the time gaps: 1 at the default gap-acceptance parameter of 3, and for a middling driver. */
export function caution({ drivers, vehicles }: Freeways, vehicle: number): number {
  return (0.55 + 0.15 * drivers.behaviour.gapAcceptance) * (1.27 - 0.06 * vehicles.driver[vehicle]);
}

export function changeLane(
  { lanes, vehicles, clock, drivers }: Freeways,
  vehicle: number,
  lane: number,
  opening: Opening,
): void {
  lanes.change(vehicle, lane, opening.listLeader, clock.time);
  // Whatever it was braking for is in the old lane.
  vehicles.acceleration[vehicle] = Math.max(0, vehicles.acceleration[vehicle]);
  vehicles.nextChangeAt[vehicle] = clock.time + drivers.behaviour.laneChangeSeconds;
}
