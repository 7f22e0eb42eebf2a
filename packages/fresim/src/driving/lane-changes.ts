import { NONE, safeSpeed } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';
import { UNREACHABLE } from '../network/exit-plans.js';
import { LEFT, RIGHT } from '../network/network.js';
import { EVERYONE } from '../operations/road-users.js';
import { changeByPreference, changeForSpeed } from './discretionary-change.js';
import type { Need } from './findings.js';
import { GAVE_UP_EXIT, IS_RESTLESS } from './flags.js';
import { changeByNeed } from './mandatory-change.js';
import { hasProspect } from './restlessness.js';
import { barringZone, urgingZone } from './zone-effects.js';

/** The phase that lets each driver who may want another lane try for it. */
export function changeLanes(freeways: Freeways): void {
  const { changers, restless, vehicles, lanes, network } = freeways;
  for (let i = 0; i < changers.count(); i++) {
    const vehicle = changers.items[i];
    const lane = vehicles.lane[vehicle];
    if (lane !== NONE && network.isFreeway(lanes.link[lane])) consider(freeways, vehicle, lane);
  }
  for (let i = 0; i < restless.count(); i++) {
    const vehicle = restless.items[i];
    if (hasProspect(freeways, vehicle)) consider(freeways, vehicle, vehicles.lane[vehicle]);
    else vehicles.flags[vehicle] &= ~IS_RESTLESS;
  }
  changers.clear();
  restless.clear();
}

/** The reasons to change lane, the most pressing first. */
function consider(freeways: Freeways, vehicle: number, lane: number): void {
  const { vehicles, laneEnds, zones } = freeways;
  const link = freeways.lanes.link[lane];
  const hasZones = zones.areInSightOf(lane);
  // Nobody leaves a platoon for speed.
  const isRestless = (vehicles.flags[vehicle] & IS_RESTLESS) !== 0 && vehicles.platoonPlace[vehicle] === 0;
  vehicles.flags[vehicle] &= ~IS_RESTLESS;
  const barring = hasZones ? barringZone(freeways, vehicle, lane) : NONE;
  const isBarred = barring !== NONE && zones.start[barring] <= laneEnds.endsAt[lane];
  if (isBarred && leaveZone(freeways, vehicle, lane, barring)) return;
  if (freeways.leadsToExit(vehicle, lane)) {
    if (isRestless && isReady(freeways, vehicle)) changeForSpeed(freeways, vehicle, lane);
    return;
  }
  if (freeways.isExiting(vehicle, link) && headForExit(freeways, vehicle, lane)) return;
  if (vehicles.position[vehicle] >= laneEnds.signAt[lane]) return leaveEndingLane(freeways, vehicle, lane);
  if (!isReady(freeways, vehicle)) return;
  const urging = hasZones ? urgingZone(freeways, vehicle, lane) : NONE;
  if (urging !== NONE && changeByPreference(freeways, vehicle, lane, urging)) return;
  if (isRestless) changeForSpeed(freeways, vehicle, lane);
}

function isReady({ clock, vehicles }: Freeways, vehicle: number): boolean {
  return clock.time >= vehicles.nextChangeAt[vehicle];
}

/** Whether a lane is closed to everyone beside a driver, or within `sight` feet. */
function isClosed(freeways: Freeways, vehicle: number, lane: number, sight: number): boolean {
  const { zones, vehicles } = freeways;
  if (!zones.areInSightOf(lane)) return false;
  const zone = barringZone(freeways, vehicle, lane);
  return zone !== NONE && zones.barred[zone] === EVERYONE && zones.start[zone] <= vehicles.position[vehicle] + sight;
}

/** Heads for the nearest lane that goes on past a zone, and says whether there is one. */
function leaveZone(freeways: Freeways, vehicle: number, lane: number, zone: number): boolean {
  const { network, laneEnds, need } = freeways;
  const { barred, signAt, start, end } = freeways.zones;
  const position = freeways.vehicles.position[vehicle];
  const beyond = Math.max(position, start[zone]) + FITTED.closureClearance;
  let target = NONE;
  let fewest = UNREACHABLE;
  for (let side = LEFT; side >= RIGHT; side -= 2) {
    const first = network.neighbour(lane, side, position);
    for (let other = first, changes = 1; other !== NONE && changes < fewest; changes++) {
      const theirs = barringZone(freeways, vehicle, other);
      if (theirs !== NONE && barred[theirs] === EVERYONE && start[theirs] < position - 1) break;
      const isBetter =
        theirs === NONE ||
        (barred[zone] === EVERYONE && (barred[theirs] !== EVERYONE || start[theirs] > end[zone])) ||
        // A driver who has been brought to a stop takes any lane that it may use for longer.
        (freeways.vehicles.speed[vehicle] === 0 && start[theirs] > beyond);
      // A lane that is kept for others counts as further away than any that is not.
      const cost = theirs === NONE ? changes : changes + 5;
      if (isBetter && cost < fewest && laneEnds.endsAt[other] > beyond) {
        target = first;
        fewest = cost;
      }
      other = network.neighbour(other, side, position);
    }
  }
  if (target === NONE) return false;
  need.set(start[zone] - position, start[zone] - signAt[zone], 1, position <= start[zone]);
  changeByNeed(freeways, vehicle, target, need, isReady(freeways, vehicle));
  return true;
}

/** Says whether the exit can still be reached from this lane. */
function headForExit(freeways: Freeways, vehicle: number, lane: number): boolean {
  const { vehicles, lanes, network, exits, laneEnds, need } = freeways;
  const destination = vehicles.destination[vehicle];
  const changes = exits.changesTo(destination, lane);
  if (changes >= UNREACHABLE) return false;
  const link = lanes.link[lane];
  const position = vehicles.position[vehicle];
  const exitAt = freeways.exitPosition(vehicle, link);
  for (let side = RIGHT; side <= LEFT; side += 2) {
    const target = network.neighbour(lane, side, position);
    if (
      target === NONE ||
      exits.changesTo(destination, target) >= changes ||
      isClosed(freeways, vehicle, target, Infinity)
    )
      continue;
    const endsFirst = laneEnds.endsAt[lane] < exitAt;
    const signDistance = exits.feet[destination] - exits.signFeet[destination];
    if (endsFirst)
      need.set(
        laneEnds.endsAt[lane] - position,
        laneEnds.endsAt[lane] - laneEnds.signAt[lane],
        1,
        laneEnds.becomesExit[lane] === 0,
      );
    else need.set(exitAt - position, signDistance, changes, false);
    if (!endsFirst && freeways.drivers.driving.waitsForExit) waitForExit(freeways, vehicle, need);
    // The move into a deceleration lane is made in one with the change before it.
    changeByNeed(freeways, vehicle, target, need, isReady(freeways, vehicle) || network.isDeceleration[target] === 1);
    if (vehicles.lane[vehicle] === lane) vehicles.capSpeed(vehicle, need.stopSpeed);
    return true;
  }
  // A deceleration lane may be shorter than one move, so the move before it has to end in it.
  const toGo = (exitAt - position) / freeways.clock.stepSeconds;
  const speed = vehicles.speed[vehicle];
  const canLand = changes === 1 && 2 * toGo - speed > speed / 2 && toGo < speed + 10;
  if (canLand) vehicles.capSpeed(vehicle, 2 * toGo - speed);
  return laneEnds.endsAt[lane] >= exitAt;
}

/** Makes a point short of the exit a dead end, for a driver who has not stood there for too long already. */
function waitForExit({ vehicles, drivers, clock }: Freeways, vehicle: number, need: Need): void {
  const speed = vehicles.speed[vehicle];
  if (speed === 0 && clock.time - vehicles.stoppedAt[vehicle] > FITTED.exitPatience)
    vehicles.flags[vehicle] |= GAVE_UP_EXIT;
  const distance = need.distance - FITTED.exitWaitingPlace * need.changes;
  if ((vehicles.flags[vehicle] & GAVE_UP_EXIT) !== 0 || distance < -FITTED.exitWaitingPlace / 2) return;
  need.set(distance, need.signDistance, need.changes, speed < FITTED.queuingSpeed);
  need.stopSpeed = Math.max(
    safeSpeed(distance, speed, 0, 0, drivers.normalDeceleration[vehicles.type[vehicle]], clock.stepSeconds),
    speed - drivers.emergencyDeceleration[vehicles.type[vehicle]] * clock.stepSeconds,
  );
}

function leaveEndingLane(freeways: Freeways, vehicle: number, lane: number): void {
  const { laneEnds, need } = freeways;
  const position = freeways.vehicles.position[vehicle];
  const target = freeways.network.neighbour(lane, laneEnds.side[lane], position);
  if (target === NONE || isClosed(freeways, vehicle, target, FITTED.closureClearance)) return;
  const endsAt = laneEnds.endsAt[lane];
  need.set(endsAt - position, endsAt - laneEnds.signAt[lane], laneEnds.changes[lane], laneEnds.becomesExit[lane] === 0);
  changeByNeed(freeways, vehicle, target, need, isReady(freeways, vehicle));
}
