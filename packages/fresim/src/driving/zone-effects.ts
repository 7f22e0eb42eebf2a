import { NONE, stoppingDistance, Trait } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';
import { EVERYONE } from '../operations/road-users.js';
import { ZoneKind } from '../operations/zones.js';

/** Feet of rounding within which a vehicle is still at the start of a zone and not in it. */
const AT_EDGE = 0.01;

/** Whether a zone keeps this driver out. One that lies beyond the driver's exit, or that it must cross, does not. */
function bars(freeways: Freeways, zone: number, vehicle: number, link: number): boolean {
  const { barred, start, side } = freeways.zones;
  if ((barred[zone] & freeways.users.bitOf(vehicle)) === 0 || start[zone] >= freeways.exitPosition(vehicle, link))
    return false;
  if (barred[zone] === EVERYONE) return true;
  return !(
    freeways.isExiting(vehicle, link) && freeways.exits.side[freeways.vehicles.destination[vehicle]] === side[zone]
  );
}

/** The nearest zone whose sign tells a driver to leave `lane`, or to keep out of it, or NONE. */
export function barringZone(freeways: Freeways, vehicle: number, lane: number): number {
  const { first, next, barred, signAt, start, end } = freeways.zones;
  const position = freeways.vehicles.position[vehicle];
  let nearest = NONE;
  for (let zone = first[lane]; zone !== NONE; zone = next[zone]) {
    if (barred[zone] === 0 || position > end[zone] || (nearest !== NONE && start[nearest] <= start[zone])) continue;
    // However short the sign distance, a driver who is braking for a zone knows to leave the lane.
    const isSeen =
      position >= signAt[zone] ||
      position >= start[zone] - stoppingDistance(freeways.vehicles.speed[vehicle], FITTED.leastRisk) - 1;
    if (isSeen && bars(freeways, zone, vehicle, freeways.lanes.link[lane])) nearest = zone;
  }
  return nearest;
}

/** Where in `lane` a driver at `position` has to stop for a zone. One who is already in a closed stretch drives on. */
export function zoneStop(freeways: Freeways, vehicle: number, lane: number, position: number): number {
  const { vehicles, drivers, lanes, meters } = freeways;
  const { first, next, kind, barred, start, end } = freeways.zones;
  const speed = vehicles.speed[vehicle];
  const shortest =
    speed < FITTED.crawlSpeed
      ? -AT_EDGE
      : stoppingDistance(speed, 1.25 * drivers.emergencyDeceleration[vehicles.type[vehicle]]);
  let stop = Infinity;
  let closedUntil = -Infinity;
  for (let zone = first[lane]; zone !== NONE; zone = next[zone]) {
    if (kind[zone] === ZoneKind.meter) {
      if (start[zone] - position >= shortest && meters.holds(vehicle, lane)) stop = Math.min(stop, start[zone]);
    } else if (barred[zone] !== 0 && position <= end[zone] && bars(freeways, zone, vehicle, lanes.link[lane])) {
      // A gate gives warning, so nobody brakes hard for it.
      const hardest = 1.05 * FITTED.laneEndBraking * drivers.normalDeceleration[vehicles.type[vehicle]];
      const needed = kind[zone] === ZoneKind.gate && shortest > 0 ? stoppingDistance(speed, hardest) : shortest;
      if (start[zone] - position < needed) closedUntil = Math.max(closedUntil, end[zone]);
      else if (start[zone] < stop) stop = start[zone];
    }
  }
  return stop <= closedUntil ? Infinity : Math.max(stop, position);
}

/** The factor on the following distance here, for rubbernecking or a given capacity. */
export function spacingFactor({ zones }: Freeways, lane: number, position: number): number {
  const { first, next, spacing, start, end } = zones;
  let wider = 1;
  let closer = 1;
  for (let zone = first[lane]; zone !== NONE; zone = next[zone]) {
    if (position < start[zone] || position > end[zone]) continue;
    wider = Math.max(wider, spacing[zone]);
    closer = Math.min(closer, spacing[zone]);
  }
  return wider > 1 ? wider : closer;
}

/** The zone that makes a driver in `lane` prefer another, or NONE. */
export function urgingZone(freeways: Freeways, vehicle: number, lane: number): number {
  const { first, next, kind, urged, signAt, end } = freeways.zones;
  const position = freeways.vehicles.position[vehicle];
  let found = NONE;
  for (let zone = first[lane]; zone !== NONE; zone = next[zone]) {
    if (urged[zone] === 0 || position < signAt[zone] || position > end[zone]) continue;
    if ((urged[zone] & freeways.users.bitOf(vehicle)) === 0 || !isWilling(freeways, vehicle, zone)) continue;
    if (found === NONE || kind[found] === ZoneKind.merge) found = zone;
  }
  return found;
}

function isWilling({ vehicles, zones }: Freeways, vehicle: number, zone: number): boolean {
  const percent = zones.urgedPercent[zone];
  return percent === 100 || vehicles.isViolator[vehicle] === 1 || 100 * vehicles.trait(vehicle, Trait.hovUse) < percent;
}

/** Whether `lane` is, or soon becomes, an HOV lane that this driver could use and chooses not to. */
export function declinesHovLane(freeways: Freeways, vehicle: number, lane: number): boolean {
  const { first, next, kind, barred, signAt, end } = freeways.zones;
  const position = freeways.vehicles.position[vehicle];
  for (let zone = first[lane]; zone !== NONE; zone = next[zone]) {
    const applies =
      kind[zone] === ZoneKind.hov && barred[zone] !== 0 && position >= signAt[zone] && position <= end[zone];
    if (applies && !isWilling(freeways, vehicle, zone)) return true;
  }
  return false;
}

export function isInSeparatedLane({ zones }: Freeways, lane: number, position: number): boolean {
  const { first, next, isSeparated, start, end } = zones;
  for (let zone = first[lane]; zone !== NONE; zone = next[zone])
    if (isSeparated[zone] === 1 && start[zone] <= position && position <= end[zone]) return true;
  return false;
}
