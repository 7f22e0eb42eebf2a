import { DRIVER_TYPES, JAM_GAP, NONE, safeSpeed, Trait } from '@corsim/core/internal';
import { beginLink, bookArrival, chooseDestination } from '../driving/crossing.js';
import { pittGap } from '../driving/pitt.js';
import { barringZone, spacingFactor, urgingZone, zoneStop } from '../driving/zone-effects.js';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';
import { ZoneKind } from '../operations/zones.js';
import { lookAhead } from '../driving/look-ahead.js';

/** How many vehicles' worth of its share a lane loses in the choice for being barred. */
const BARRED_LANE = 1000;

/** Lets waiting vehicles in, in order. This phase follows the movement, so it sees the road at the end of the step. */
export function enterVehicles(freeways: Freeways, link: number): void {
  const { vehicles, links, clock, network, freeAt } = freeways;
  const { entries } = freeways.world;
  const first = links.firstLane[link];
  const stepEnd = clock.time + clock.stepSeconds;
  entries.generate(link);
  for (let vehicle = entries.peek(link), full = 0; vehicle !== NONE; vehicle = entries.peek(link)) {
    if (vehicles.draws[vehicle] === Trait.route) {
      vehicles.destination[vehicle] = 0;
      chooseDestination(freeways, vehicle, link);
    }
    const slot = chooseSlot(freeways, vehicle, link, full);
    if (slot === NONE || freeAt[first + slot] >= stepEnd) return;
    const arrival = entries.waiting[link] === 1 ? entries.lastArrival[link] : clock.time;
    const enteredAt = Math.max(clock.time, arrival, freeAt[first + slot]);
    const lane = network.onward[first + slot];
    if (lane >= 0 && !place(freeways, vehicle, lane, stepEnd - enteredAt)) {
      full |= 1 << slot;
      continue;
    }
    freeAt[first + slot] = enteredAt + entryHeadway(freeways, vehicle, lane);
    entries.take(link, slot);
    entries.release(link, vehicle);
    leaveEntry(freeways, vehicle, first + slot);
  }
}

/** The lane that is furthest behind its share, of those not `full`, allowing for how soon each is free and suits. */
function chooseSlot(freeways: Freeways, vehicle: number, link: number, full: number): number {
  const { links, network, clock, freeAt } = freeways;
  const { laneShares, laneDebts } = freeways.world.entries;
  let best = NONE;
  let bestScore = -Infinity;
  for (let entryLane = links.firstLane[link], slot = 0; entryLane < links.firstLane[link + 1]; entryLane++, slot++) {
    const lane = network.onward[entryLane];
    if (lane === NONE) continue;
    const wait = Math.max(0, freeAt[entryLane] - clock.time);
    const penalty =
      (laneShares[entryLane] === 0 ? 2 * FITTED.poorLaneCost : 0) +
      (lane >= 0 ? unsuitability(freeways, vehicle, lane) : 0);
    const isFull = ((full >> slot) & 1) === 1;
    // A driver waits for a full lane rather than take one that is barred or that has no share.
    const score = laneDebts[entryLane] - wait - penalty - (isFull ? 1.5 * FITTED.poorLaneCost : 0);
    if (score <= bestScore) continue;
    best = slot;
    bestScore = score;
  }
  return best !== NONE && ((full >> best) & 1) === 1 ? NONE : best;
}

function leaveEntry(freeways: Freeways, vehicle: number, entryLane: number): void {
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

function unsuitability(freeways: Freeways, vehicle: number, lane: number): number {
  const { vehicles, lanes, drivers, exits, zones } = freeways;
  const link = lanes.link[lane];
  const feetPerChange =
    FITTED.entrySecondsPerChange * drivers.desiredSpeed[link * DRIVER_TYPES + vehicles.driver[vehicle]];
  let penalty = 0;
  if (freeways.isExiting(vehicle, link)) {
    const spare =
      freeways.exitPosition(vehicle, link) / feetPerChange - exits.changesTo(vehicles.destination[vehicle], lane);
    penalty += FITTED.poorLaneCost * Math.min(3, Math.max(0, Math.ceil(-spare)));
  }
  if (!zones.areInSightOf(lane)) return penalty;
  const barring = barringZone(freeways, vehicle, lane);
  if (barring !== NONE && zones.start[barring] < 4 * feetPerChange) return penalty + BARRED_LANE;
  const urging = urgingZone(freeways, vehicle, lane);
  const isUrgedAway = urging !== NONE && zones.kind[urging] !== ZoneKind.merge && zones.start[urging] <= 0;
  return isUrgedAway ? penalty + FITTED.poorLaneCost : penalty;
}

/** Automated vehicles, and those that enter a road with a given capacity, are held back only by the gaps that they keep. */
function entryHeadway({ drivers, capacities, world }: Freeways, vehicle: number, lane: number): number {
  const isByGap = world.platoons.isAutomated(vehicle) || (lane >= 0 && capacities.isRegulated[lane] === 1);
  return isByGap
    ? Math.min(drivers.behaviour.minEntryHeadway, FITTED.leastEntryHeadway)
    : drivers.behaviour.minEntryHeadway;
}

function entrySensitivity(freeways: Freeways, vehicle: number, lane: number, leader: number): number {
  const { drivers, vehicles, world } = freeways;
  const { heavySpacing, entrySpacing } = drivers.driving;
  const isRegulated = freeways.capacities.isRegulated[lane] === 1;
  const factor = isRegulated ? spacingFactor(freeways, lane, 0) : 1;
  if (world.platoons.isAutomated(vehicle)) {
    const own = world.platoons.sensitivity(vehicle, leader, vehicles.speed[leader]) * factor;
    return vehicles.platoonPlace[vehicle] > 0 ? own * FITTED.platoonEntrySpacing : own;
  }
  const own = drivers.behaviour.sensitivities[vehicles.driver[vehicle]] * (world.isHeavy(vehicle) ? heavySpacing : 1);
  return own * (isRegulated ? factor : entrySpacing);
}

/** Sets the speed and position of a vehicle that entered `seconds` ago, or says that there is no room for it. */
function place(freeways: Freeways, vehicle: number, lane: number, seconds: number): boolean {
  const { vehicles, lanes, drivers, clock, view } = freeways;
  const { behaviour } = drivers;
  const driver = vehicles.driver[vehicle];
  const braking = drivers.normalDeceleration[vehicles.type[vehicle]];
  let speed = (vehicles.speed[vehicle] = drivers.desiredSpeed[lanes.link[lane] * DRIVER_TYPES + driver]);
  lookAhead(freeways, vehicle, lane);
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
    const sensitivity = entrySensitivity(freeways, vehicle, lane, leader);
    const share = freeways.world.platoons.isAutomated(vehicle) ? 1 : drivers.driving.entrySpeedShare;
    const slowest = share * Math.min(speed, leaderSpeed);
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
