import { NONE, type LaneNeed, type PlazaRoad } from '@corsim/core/internal';
import { askForRoom, isCooperative, rescue } from '../driving/courtesy.js';
import { bookTravel, laneBeyond } from '../driving/crossing.js';
import { KEEPS_LEFT, KEEPS_RIGHT } from '../driving/flags.js';
import { caution, findFollower, findLeader, fitsAheadOfFollower, fitsBehindLeader } from '../driving/lane-gaps.js';
import { changeByNeed } from '../driving/mandatory-change.js';
import { barringZone } from '../driving/zone-effects.js';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';
import { UNREACHABLE } from '../network/exit-plans.js';

/** Seconds that a driver stands at the end of a plaza's acceleration lane before even fast traffic stops for it. */
const MERGE_PATIENCE = 15;

/** The freeways, as their toll plazas and weigh stations use them. */
export class FreewayPlazaRoad implements PlazaRoad {
  constructor(private readonly freeways: Freeways) {}

  feedersOf(link: number): number[] {
    const { links, next, offRamp } = this.freeways.network;
    return links.filter((other) => next[other] === link || offRamp[other] === link);
  }

  laneReached(vehicle: number, link: number, from = this.freeways.vehicles.lane[vehicle]): number {
    const { lanes, links, vehicles, segments, network } = this.freeways;
    let lane = from;
    for (let passed = 0; lanes.link[lane] !== link; passed++) {
      const next = laneBeyond(this.freeways, vehicle, lane);
      const leavesHere = segments.exitAt[lanes.link[lane]] === vehicles.destination[vehicle];
      if (next < 0 || passed > links.count || (leavesHere && next !== network.exitLane[lane])) return NONE;
      lane = next;
    }
    return lane;
  }

  confine(vehicle: number, reached: number, first: number, last: number): void {
    const { vehicles, lanes, clock, exits, links } = this.freeways;
    this.release(vehicle);
    const lane = vehicles.lane[vehicle];
    const link = lanes.link[reached];
    const [hasRight, hasLeft] = [first > links.firstLane[link], last + 1 < links.firstLane[link + 1]];
    const flags = (hasRight && reached <= first ? KEEPS_LEFT : 0) | (hasLeft && reached >= last ? KEEPS_RIGHT : 0);
    vehicles.flags[vehicle] |= flags;
    // An exit beyond the plaza has to wait until after it.
    const towardsExit = exits.side[vehicles.destination[vehicle]] > 0 ? KEEPS_RIGHT : KEEPS_LEFT;
    if ((flags & towardsExit) !== 0 && this.freeways.isExiting(vehicle, lanes.link[lane]))
      vehicles.nextChangeAt[vehicle] = Math.max(vehicles.nextChangeAt[vehicle], clock.time + clock.stepSeconds / 2);
  }

  release(vehicle: number): void {
    const { vehicles, lanes, network } = this.freeways;
    const lane = vehicles.lane[vehicle];
    if (lane !== NONE && network.isFreeway(lanes.link[lane])) vehicles.flags[vehicle] &= ~(KEEPS_LEFT | KEEPS_RIGHT);
  }

  urge(vehicle: number, { side, changes, distance, room, isDeadEnd }: LaneNeed, link: number): void {
    const { freeways } = this;
    const { vehicles, network, need, clock, drivers } = freeways;
    const target = network.neighbour(vehicles.lane[vehicle], side, vehicles.position[vehicle]);
    if (target === NONE || this.laneReached(vehicle, link, target) === NONE) return;
    if (distance > 0 && barringZone(freeways, vehicle, target) !== NONE) return;
    need.set(distance, room, changes, isDeadEnd);
    const isReady = clock.time >= vehicles.changedAt[vehicle] + drivers.behaviour.laneChangeSeconds;
    changeByNeed(freeways, vehicle, target, need, isReady);
  }

  changesFrom(vehicle: number, lane: number): number {
    const { freeways } = this;
    const { vehicles, lanes, exits } = freeways;
    if (barringZone(freeways, vehicle, lane) !== NONE) return UNREACHABLE;
    return freeways.isExiting(vehicle, lanes.link[lane]) ? exits.changesTo(vehicles.destination[vehicle], lane) : 0;
  }

  book(vehicle: number, lane: number): void {
    bookTravel(this.freeways, vehicle, lane, this.freeways.vehicles.advance[vehicle]);
  }

  /** As from a ramp's acceleration lane, whose drivers force more braking the nearer they are to its end. */
  findsGap(vehicle: number, lane: number, distance: number, room: number): boolean {
    const { freeways } = this;
    const { vehicles, drivers, opening, clock } = freeways;
    findLeader(freeways, opening, vehicle, lane);
    findFollower(freeways, opening, vehicle, lane);
    const { follower } = opening;
    const normal = drivers.normalDeceleration[vehicles.type[vehicle]];
    const risk = normal / 2 + (normal / 2) * Math.sqrt(Math.max(0, 1 - distance / room));
    const timeGap = caution(freeways, vehicle) * FITTED.choiceTimeGap;
    const isLeaderClear = fitsBehindLeader(freeways, opening, vehicle, timeGap, risk);
    if (isLeaderClear && fitsAheadOfFollower(freeways, opening, vehicle, timeGap, risk)) return true;
    if (vehicles.speed[vehicle] === 0 && clock.time - vehicles.stoppedAt[vehicle] > MERGE_PATIENCE)
      rescue(freeways, vehicle, lane, opening);
    else if (follower !== NONE && isCooperative(freeways, follower, true)) askForRoom(freeways, vehicle, opening, true);
    return false;
  }
}
