import { DRIVER_TYPES, JAM_GAP, NONE, safeSpeed, Trait, type EntryQueue, type Whole } from '@corsim/core';
import { beginLink, bookArrival, chooseDestination } from '../driving/crossing.js';
import { view } from '../driving/look-ahead.js';
import { pittGap } from '../driving/pitt.js';
import { barringZone, urgingZone, zoneStop } from '../driving/zone-effects.js';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';
import { ZoneKind } from '../operations/zones.js';

/** How many vehicles' worth of its share a lane loses in the choice for being a poor one, and for being barred. */
const POOR_LANE = 10;
const BARRED_LANE = 1000;

/** Lets waiting vehicles in, in order. This phase follows the movement, so it sees the road at the end of the step. */
export class Entrances {
  constructor(private readonly freeways: Freeways) {}

  enter(entry: EntryQueue): void {
    const { links, clock, network, freeAt, drivers } = this.freeways;
    const first = links.firstLane[entry.link];
    const stepEnd = clock.time + clock.stepSeconds;
    entry.generate();
    for (let vehicle = entry.peek(), full = 0; vehicle !== NONE; vehicle = entry.peek()) {
      this.planTrip(vehicle, entry.link);
      const slot = this.chooseSlot(entry, vehicle, full);
      if (slot === NONE || freeAt[first + slot] >= stepEnd) return;
      const arrival = entry.waiting === 1 ? entry.lastArrival : clock.time;
      const enteredAt = Math.max(clock.time, arrival, freeAt[first + slot]);
      const lane = network.onward[first + slot];
      if (lane >= 0 && !this.place(vehicle, lane, stepEnd - enteredAt)) {
        full |= 1 << slot;
        continue;
      }
      freeAt[first + slot] = enteredAt + drivers.behaviour.minEntryHeadway;
      entry.take(slot);
      entry.release(vehicle);
      this.leaveEntry(vehicle, first + slot);
    }
  }

  /** The lane that is furthest behind its share, of those not `full`, allowing for how soon each is free and suits. */
  private chooseSlot({ link, laneShares, laneDebts }: EntryQueue, vehicle: number, full: number): number {
    const { links, network, clock, freeAt } = this.freeways;
    let best = NONE;
    let bestScore = -Infinity;
    for (let slot = 0; slot < laneShares.length; slot++) {
      const entryLane = links.firstLane[link] + slot;
      const lane = network.onward[entryLane];
      if (lane === NONE) continue;
      const wait = Math.max(0, freeAt[entryLane] - clock.time);
      const penalty =
        (laneShares[slot] === 0 ? 2 * POOR_LANE : 0) + (lane >= 0 ? this.unsuitability(vehicle, lane) : 0);
      const isFull = ((full >> slot) & 1) === 1;
      // A driver waits for a full lane rather than take one that is barred or that has no share.
      const score = laneDebts[slot] - wait - penalty - (isFull ? 1.5 * POOR_LANE : 0);
      if (score <= bestScore) continue;
      best = slot;
      bestScore = score;
    }
    return best !== NONE && ((full >> best) & 1) === 1 ? NONE : best;
  }

  private planTrip(vehicle: Whole, link: Whole): void {
    const { vehicles } = this.freeways;
    if (vehicles.draws[vehicle] !== Trait.route) return;
    vehicles.destination[vehicle] = 0;
    chooseDestination(this.freeways, vehicle, link);
  }

  private leaveEntry(vehicle: Whole, entryLane: Whole): void {
    const { freeways } = this;
    const { vehicles, world } = freeways;
    const link = freeways.lanes.link[entryLane];
    const lane = freeways.network.onward[entryLane];
    vehicles.previousLane[vehicle] = entryLane;
    world.countExit(vehicle, link, false);
    if (lane < 0) return world.retire(vehicle, link);
    beginLink(freeways, vehicle, lane);
    bookArrival(freeways, vehicle, lane, vehicles.speed[vehicle] > FITTED.crawlSpeed ? 1 : 0);
    freeways.changers.add(vehicle);
  }

  private unsuitability(vehicle: Whole, lane: Whole): number {
    const { freeways } = this;
    const { vehicles, lanes, drivers, exits, zones } = freeways;
    const link = lanes.link[lane];
    const feetPerChange =
      FITTED.entrySecondsPerChange * drivers.desiredSpeed[link * DRIVER_TYPES + vehicles.driver[vehicle]];
    let penalty = 0;
    if (freeways.isExiting(vehicle, link)) {
      const spare =
        freeways.exitPosition(vehicle, link) / feetPerChange - exits.changesTo(vehicles.destination[vehicle], lane);
      penalty += POOR_LANE * Math.min(3, Math.max(0, Math.ceil(-spare)));
    }
    if (!zones.areInSightOf(lane)) return penalty;
    const barring = barringZone(freeways, vehicle, lane);
    if (barring !== NONE && zones.start[barring] < 4 * feetPerChange) return penalty + BARRED_LANE;
    const urging = urgingZone(freeways, vehicle, lane);
    const isUrgedAway = urging !== NONE && zones.kind[urging] !== ZoneKind.merge && zones.start[urging] <= 0;
    return isUrgedAway ? penalty + POOR_LANE : penalty;
  }

  /** Sets the speed and position of a vehicle that entered `seconds` ago, or says that there is no room for it. */
  private place(vehicle: Whole, lane: Whole, seconds: number): boolean {
    const { freeways } = this;
    const { vehicles, lanes, drivers, clock } = freeways;
    const { behaviour } = drivers;
    const driver = vehicles.driver[vehicle];
    const braking = drivers.normalDeceleration[vehicles.type[vehicle]];
    let speed = (vehicles.speed[vehicle] = drivers.desiredSpeed[lanes.link[lane] * DRIVER_TYPES + driver]);
    view.look(freeways, vehicle, lane);
    vehicles.speed[vehicle] = 0;
    const toStop = Math.min(
      view.toStop,
      freeways.zones.areInSightOf(lane) ? zoneStop(freeways, vehicle, lane, 0) : Infinity,
    );
    speed = Math.min(speed, safeSpeed(toStop, 0, 0, seconds, braking, 0));
    const tail = lanes.last[lane];
    const leader = tail === NONE ? view.leader : tail;
    let position = speed * seconds;
    if (leader !== NONE) {
      const gap = tail === NONE ? view.toLeaderRear : vehicles.rear(tail);
      const leaderSpeed = vehicles.speed[leader];
      const sensitivity = behaviour.sensitivities[driver];
      const slowest = FITTED.entrySpeedShare * Math.min(speed, leaderSpeed);
      const { pittConstant } = behaviour;
      if (gap - pittGap(slowest, leaderSpeed, sensitivity, pittConstant) < 0 || gap < 2 * JAM_GAP) return false;
      speed = Math.min(speed, safeSpeed(gap - JAM_GAP, 0, leaderSpeed, seconds, braking, 0));
      while (speed > slowest && gap - pittGap(speed, leaderSpeed, sensitivity, pittConstant) < speed * seconds)
        speed = Math.max(slowest, speed - 1);
      position = Math.max(0, Math.min(speed * seconds, gap - pittGap(speed, leaderSpeed, sensitivity, pittConstant)));
    }
    vehicles.speed[vehicle] = speed;
    vehicles.position[vehicle] = Math.min(position, lanes.end[lane]);
    // As if it had been moving all through the step, so that its time is booked in proportion.
    vehicles.advance[vehicle] = Math.max(speed * clock.stepSeconds, position);
    return true;
  }
}
