import { stoppingDistance, Trait } from '@corsim/core';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';
import { EVERYONE, userOf, type Zone } from '../operations/zones.js';

/** Feet of rounding within which a vehicle is still at the start of a zone and not in it. */
const AT_EDGE = 0.01;

/** Whether a zone keeps this driver out. One that lies beyond the driver's exit, or that it must cross, does not. */
function bars(freeways: Freeways, zone: Zone, vehicle: number, link: number): boolean {
  if ((zone.barred & userOf(freeways.world, vehicle)) === 0 || zone.start >= freeways.exitPosition(vehicle, link))
    return false;
  if (zone.barred === EVERYONE) return true;
  return !(
    freeways.isExiting(vehicle, link) && freeways.exits.side[freeways.vehicles.destination[vehicle]] === zone.side
  );
}

/** The nearest zone whose sign tells a driver to leave `lane`, or to keep out of it. */
export function barringZone(freeways: Freeways, vehicle: number, lane: number): Zone | undefined {
  const position = freeways.vehicles.position[vehicle];
  let nearest: Zone | undefined;
  for (const zone of freeways.zones.active[lane]) {
    if (zone.barred === 0 || position > zone.end || (nearest && nearest.start <= zone.start)) continue;
    // However short the sign distance, a driver who is braking for a zone knows to leave the lane.
    const isSeen =
      position >= zone.signAt ||
      position >= zone.start - stoppingDistance(freeways.vehicles.speed[vehicle], FITTED.leastRisk) - 1;
    if (isSeen && bars(freeways, zone, vehicle, freeways.lanes.link[lane])) nearest = zone;
  }
  return nearest;
}

/** Where in `lane` a driver at `position` has to stop for a zone. One who is already in a closed stretch drives on. */
export function zoneStop(freeways: Freeways, vehicle: number, lane: number, position: number): number {
  const { vehicles, drivers, lanes } = freeways;
  const speed = vehicles.speed[vehicle];
  const shortest =
    speed < FITTED.crawlSpeed
      ? -AT_EDGE
      : stoppingDistance(speed, 1.25 * drivers.emergencyDeceleration[vehicles.type[vehicle]]);
  let stop = Infinity;
  let closedUntil = -Infinity;
  for (const zone of freeways.zones.active[lane]) {
    if (zone.kind === 'meter') {
      if (zone.start - position >= shortest && meterAhead(freeways, lane).holds(vehicle))
        stop = Math.min(stop, zone.start);
    } else if (zone.barred !== 0 && position <= zone.end && bars(freeways, zone, vehicle, lanes.link[lane])) {
      if (zone.start - position < shortest) closedUntil = Math.max(closedUntil, zone.end);
      else if (zone.start < stop) stop = zone.start;
    }
  }
  return stop <= closedUntil ? Infinity : Math.max(stop, position);
}

function meterAhead({ meters, network, lanes }: Freeways, lane: number): { holds(vehicle: number): boolean } {
  for (let link = lanes.link[lane]; ; link = network.next[link]) {
    const meter = meters.byLink[link];
    if (meter) return meter;
  }
}

/** The factor by which rubbernecking stretches the following distance here. */
export function spacingFactor({ zones }: Freeways, lane: number, position: number): number {
  let factor = 1;
  for (const zone of zones.active[lane]) {
    if (zone.spacing > factor && zone.start <= position && position <= zone.end) factor = zone.spacing;
  }
  return factor;
}

/** The zone that makes a driver in `lane` prefer another, if there is one. */
export function urgingZone(freeways: Freeways, vehicle: number, lane: number): Zone | undefined {
  const position = freeways.vehicles.position[vehicle];
  let found: Zone | undefined;
  for (const zone of freeways.zones.active[lane]) {
    if (zone.urged === 0 || position < zone.signAt || position > zone.end) continue;
    if ((zone.urged & userOf(freeways.world, vehicle)) === 0 || !isWilling(freeways, vehicle, zone)) continue;
    if (!found || found.kind === 'merge') found = zone;
  }
  return found;
}

function isWilling({ vehicles }: Freeways, vehicle: number, zone: Zone): boolean {
  return (
    zone.urgedPercent === 100 ||
    vehicles.isViolator[vehicle] === 1 ||
    100 * vehicles.trait(vehicle, Trait.hovUse) < zone.urgedPercent
  );
}

/** Whether `lane` is, or soon becomes, an HOV lane that this driver could use and chooses not to. */
export function declinesHovLane(freeways: Freeways, vehicle: number, lane: number): boolean {
  const position = freeways.vehicles.position[vehicle];
  for (const zone of freeways.zones.active[lane]) {
    const applies = zone.kind === 'hov' && zone.barred !== 0 && position >= zone.signAt && position <= zone.end;
    if (applies && !isWilling(freeways, vehicle, zone)) return true;
  }
  return false;
}

export function isInSeparatedLane({ zones }: Freeways, lane: number, position: number): boolean {
  for (const zone of zones.active[lane])
    if (zone.isSeparated && zone.start <= position && position <= zone.end) return true;
  return false;
}
