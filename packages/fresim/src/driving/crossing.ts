import { DRIVER_TYPES, JAM_GAP, NONE, ROUNDING } from '@corsim/core/internal';
import { LaneTotal, LinkTotal } from '@corsim/txd';
import type { Freeways } from '../freeways.js';
import { EXIT, INTERFACE } from '../network/network.js';

/** The lane that a vehicle goes on into from the end of `lane`; NONE at a dead end, or EXIT or INTERFACE. */
export function laneBeyond({ network, segments, lanes, vehicles }: Freeways, vehicle: number, lane: number): number {
  const exitLane = network.exitLane[lane];
  const onward = network.onward[lane];
  if (exitLane === NONE) return onward;
  return onward === NONE || segments.exitAt[lanes.link[lane]] === vehicles.destination[vehicle] ? exitLane : onward;
}

/** Gives a vehicle its destination if `link` is where an origin of a segment begins. A bus keeps to its route. */
export function chooseDestination(freeways: Freeways, vehicle: number, link: number): void {
  const { vehicles, segments, trips } = freeways;
  const origin = segments.originAt[link];
  if (origin === NONE) return;
  vehicles.origin[vehicle] = origin;
  vehicles.destination[vehicle] =
    vehicles.busRoute[vehicle] === NONE ? trips.draw(vehicle, origin) : freeways.routeDestination(vehicle, origin);
}

/** Puts a vehicle at the back of a lane of a new link. */
export function beginLink(freeways: Freeways, vehicle: number, lane: number): void {
  const { vehicles, lanes, links, drivers, world } = freeways;
  const link = lanes.link[lane];
  lanes.append(vehicle, lane);
  lanes.totals[lanes.rowAt(lane, 0) + LaneTotal.entered]++;
  links.add(link, LinkTotal.entered, 1);
  links.add(link, LinkTotal.enteredPersons, world.types.occupancy[vehicles.type[vehicle]]);
  vehicles.linkEntryTime[vehicle] = freeways.clock.time;
  const habits = link * DRIVER_TYPES + vehicles.driver[vehicle];
  const spacing = world.isHeavy(vehicle) ? drivers.driving.heavySpacing : 1;
  vehicles.adopt(vehicle, drivers.desiredSpeed[habits], drivers.sensitivity[habits] * spacing);
}

/** Books the part of a vehicle's last move that it made in `lane`. */
export function bookTravel({ vehicles, lanes, clock }: Freeways, vehicle: number, lane: number, feet: number): void {
  const { totals } = lanes;
  const row = lanes.rowAt(lane, Math.min(vehicles.position[vehicle], lanes.end[lane]) - feet / 2);
  totals[row + LaneTotal.feet] += feet;
  const advance = vehicles.advance[vehicle];
  totals[row + LaneTotal.seconds] += clock.stepSeconds * (advance > 0 ? feet / advance : 1);
  totals[row + LaneTotal.desiredSeconds] += feet * vehicles.usualPace[vehicle];
}

/**
 * Books a vehicle's first move on the freeways. As in CORSIM, its length and jam gap count as distance driven.
 * `timedShare` of that distance takes time too.
 */
export function bookArrival(freeways: Freeways, vehicle: number, lane: number, timedShare: number): void {
  const { vehicles, lanes } = freeways;
  const space = vehicles.length[vehicle] + JAM_GAP;
  bookTravel(freeways, vehicle, lane, vehicles.position[vehicle] + timedShare * space);
  lanes.totals[lanes.rowAt(lane, 0) + LaneTotal.feet] += (1 - timedShare) * space;
}

/** Takes a vehicle that has moved past the end of its lane over every node that it has reached. */
export function crossNodes(freeways: Freeways, vehicle: number): void {
  const { vehicles, lanes, segments, meters, world } = freeways;
  let lane = vehicles.lane[vehicle];
  let from = vehicles.position[vehicle] - vehicles.advance[vehicle];
  do {
    const link = lanes.link[lane];
    const next = laneBeyond(freeways, vehicle, lane);
    bookTravel(freeways, vehicle, lane, lanes.end[lane] - from);
    if (segments.exitAt[link] !== NONE) passOffRamp(freeways, vehicle, lane, next);
    if (meters.isMetered[link] === 1) meters.pass(lane);
    world.countExit(vehicle, link, false);
    world.detectors.observeDeparture(vehicle);
    lanes.discharge(vehicle);
    if (next === EXIT) return world.retire(vehicle, link);
    if (next === INTERFACE && freeways.gateway) return world.handOver(vehicle, lane, freeways.gateway);
    lane = next;
    from = 0;
    beginLink(freeways, vehicle, lane);
    chooseDestination(freeways, vehicle, lanes.link[lane]);
  } while (vehicles.position[vehicle] > lanes.end[lane] + ROUNDING);
  vehicles.position[vehicle] = Math.min(vehicles.position[vehicle], lanes.end[lane]);
  bookTravel(freeways, vehicle, lane, vehicles.position[vehicle]);
}

/** A vehicle that misses its exit takes the next one, and one that is caught in an exit lane leaves by it. */
function passOffRamp(freeways: Freeways, vehicle: number, lane: number, next: number): void {
  const { vehicles, lanes, links, network, segments } = freeways;
  const link = lanes.link[lane];
  const exit = segments.exitAt[link];
  const leaves = next === network.exitLane[lane];
  const isOwn = vehicles.destination[vehicle] === exit;
  if (leaves !== isOwn) freeways.reportWrongWay(vehicle, lane, leaves);
  if (leaves) vehicles.destination[vehicle] = 0;
  else if (isOwn) {
    vehicles.destination[vehicle] = exit + 1;
    links.add(link, LinkTotal.missedExits, 1);
  }
}
