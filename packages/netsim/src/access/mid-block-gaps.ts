// Gap acceptance away from a stop line: at a driveway, and out of a median.
import { Fleet, NONE } from '@corsim/core/internal';
import { STOP } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { ASKS_FROM_SIDE } from '../following/flags.js';
import { BY_LANES, type Headways, T_CREDIT, TRUCK_EXTRA } from '../junctions/manual-headways.js';
import { letIn, thank } from '../lane-changing/courtesy.js';
import { fitsAhead, fitsBehind } from '../lane-changing/lane-gaps.js';
import { leftmostSlot, rightmostSlot } from '../network/lane-sets.js';
import { THROUGH } from '../network/movements.js';
import type { Streets } from '../streets.js';

/** Gaps open within a step, so one that is taken at its end began this many seconds before, on average. */
const HALF_STEP = 0.5;
/** Two drivers who have waited equally long would otherwise take a lane's next place from each other for ever. */
const TIE_BREAK = 1e-9;
/** Nobody is expected from further than this many links upstream. */
const LINKS_SEEN = 3;

/** The outside lane that cars may use, on one side of a link. */
export function outsideLane(streets: Streets, link: number, side: 'left' | 'right'): number {
  const open = streets.laneUse.openTo(link, Fleet.auto) & streets.network.fullLanes[link];
  return streets.laneAt(link, side === 'left' ? leftmostSlot(open) : rightmostSlot(open));
}

/** The manual's headways for a vehicle at a driveway, which is the stem of a T, against the lanes of `link`. */
export function headwaysAt(streets: Streets, vehicle: number, link: number, row: keyof typeof BY_LANES): Headways {
  const lanes = Math.min(3, streets.network.links[link].lanes.length);
  const [critical, followUp] = BY_LANES[row][lanes - 1];
  const [longer, later] = streets.world.isHeavy(vehicle) ? TRUCK_EXTRA[Math.min(lanes, 2) - 1] : [0, 0];
  const credit = row === 'majorLeft' || row === 'minorRight' ? 0 : T_CREDIT;
  return [critical + longer - credit + streets.drivers.driving.drivewayGapOffset, followUp + later];
}

/** When the drivers of one queue take their gaps. */
export class GapClock {
  private lastLeft = -Infinity;
  private firstSince = Infinity;

  /** After `patience` seconds the gap that a driver needs starts to shrink, and it is nothing after twice as long. */
  constructor(
    private readonly streets: Streets,
    private readonly patience = FITTED.gapPatience,
  ) {}

  /** The seconds for which the first driver has been asking. */
  get waited(): number {
    return Math.max(0, this.streets.clock.time - this.firstSince);
  }

  /** The seconds from now for which that driver needs the road clear, or Infinity if it is too soon after the one before. */
  needs([critical, followUp]: Headways): number {
    const { time } = this.streets.clock;
    this.firstSince = Math.min(this.firstSince, time);
    const from = Math.max(-HALF_STEP, this.lastLeft + followUp - time);
    if (from > HALF_STEP) return Infinity;
    return from + critical * Math.max(0, Math.min(1, 2 - this.waited / this.patience));
  }

  noteDeparture([, followUp]: Headways): void {
    this.lastLeft = Math.max(this.lastLeft + followUp, this.streets.clock.time - HALF_STEP);
    this.firstSince = Infinity;
  }

  /** For a driver who has given up. */
  reset(): void {
    this.firstSince = Infinity;
  }
}

/** Whether anyone is due within `seconds` at a point `beyond` feet past the start of a lane, from the links before it. */
function comesFromUpstream(streets: Streets, lane: number, beyond: number, seconds: number, depth: number): boolean {
  const { vehicles, lanes, laneUse, controls, network } = streets;
  if (depth === LINKS_SEEN || beyond > 2 * seconds * network.freeSpeed[lanes.link[lane]]) return false;
  const { start, items } = laneUse.feeders;
  const comesBy = (way: number): boolean => {
    const [feeder, movement] = [laneUse.wayLane[way], laneUse.wayMovement[way]];
    const link = lanes.link[feeder];
    if (controls.indication[movement] >= STOP) return false;
    if (streets.isEntry[link] === 1) {
      const left = seconds - beyond / network.freeSpeed[link];
      return left > 0 && streets.turns.shares[movement] > 0 && !streets.world.entries.leavesGap(link, left);
    }
    for (let other = lanes.first[feeder]; other !== NONE; other = vehicles.behind[other]) {
      const distance = beyond + lanes.end[feeder] - vehicles.position[other];
      if (isQueued(streets, other) || secondsAway(streets, other, distance) >= seconds) return false;
      if (vehicles.movement[other] === movement) return true;
    }
    const isThrough = streets.movements.kind[movement] === THROUGH;
    return isThrough && comesFromUpstream(streets, feeder, beyond + lanes.end[feeder], seconds, depth + 1);
  };
  return items.subarray(start[lane], start[lane + 1]).some(comesBy);
}

const isQueued = ({ vehicles }: Streets, vehicle: number): boolean =>
  vehicle !== NONE &&
  vehicles.speed[vehicle] < FITTED.queueSpeed &&
  vehicles.acceleration[vehicle] < FITTED.pullingAwayRate;

const secondsAway = ({ vehicles }: Streets, vehicle: number, distance: number): number =>
  distance / Math.max(FITTED.pullingAwaySpeed, vehicles.speed[vehicle]);

/** Whether nobody reaches a point of a lane within `seconds`. Nothing comes from behind a queue. */
function isClearFor(streets: Streets, lane: number, position: number, seconds: number): boolean {
  const { lanes, vehicles } = streets;
  const follower = lanes.followerOf(lane, lanes.leaderAt(lane, position));
  if (follower === NONE) return !comesFromUpstream(streets, lane, position, seconds, 0);
  return (
    isQueued(streets, follower) || secondsAway(streets, follower, position - vehicles.position[follower]) >= seconds
  );
}

/** Whether all the lanes of a link can be crossed. A queue that stands in the way opens for a driver who has waited. */
export function canCross(streets: Streets, link: number, position: number, seconds: number, waited: number): boolean {
  const { lanes, vehicles } = streets;
  if (seconds === Infinity) return false;
  return streets.links.lanesOf(link).every((lane) => {
    if (position < lanes.start[lane]) return true;
    const leader = lanes.leaderAt(lane, position);
    const isInTheWay = isQueued(streets, leader) && vehicles.rear(leader) < position;
    return isInTheWay ? waited >= FITTED.strandedPatience : isClearFor(streets, lane, position, seconds);
  });
}

/**
 * Puts a vehicle that is in no lane into one, at its own position, if that is clear for `seconds`, and says whether it
 * did. It starts at a right turn's speed or more. Traffic that crawls lets it in.
 */
export function join(streets: Streets, vehicle: number, lane: number, seconds: number, waited: number): boolean {
  const { vehicles, lanes, drivers } = streets;
  const [position, speed] = [vehicles.position[vehicle], vehicles.speed[vehicle]];
  const leader = lanes.leaderAt(lane, position);
  const follower = lanes.followerOf(lane, leader);
  const risk = drivers.changing.minDeceleration;
  vehicles.speed[vehicle] = Math.min(
    Math.max(speed, drivers.behaviour.rightTurnSpeed),
    leader === NONE ? Infinity : vehicles.speed[leader] + FITTED.stopSpeed,
  );
  const fits = fitsBehind(streets, vehicle, lane, leader, risk) && fitsAhead(streets, vehicle, lane, follower, risk);
  if (fits && seconds < Infinity && isClearFor(streets, lane, position, seconds)) {
    lanes.insert(vehicle, lane, leader);
    thank(streets, follower);
    return true;
  }
  vehicles.speed[vehicle] = speed;
  vehicles.flags[vehicle] |= ASKS_FROM_SIDE;
  vehicles.waitingSince[vehicle] = streets.clock.time - waited - vehicle * TIE_BREAK;
  if (isQueued(streets, leader) || isQueued(streets, follower) || waited >= FITTED.gapPatience)
    letIn(streets, vehicle, lane, follower, waited);
  return false;
}
