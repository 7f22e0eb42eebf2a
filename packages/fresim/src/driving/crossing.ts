import { DRIVER_TYPES, JAM_GAP, NONE, ROUNDING } from '@corsim/core';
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
  const { vehicles, segments, network, world } = freeways;
  const origin = segments.originAt[link];
  if (origin === NONE) return;
  vehicles.origin[vehicle] = origin;
  const route = vehicles.busRoute[vehicle];
  if (route === NONE) {
    vehicles.destination[vehicle] = freeways.trips.draw(vehicle, origin);
    return;
  }
  const { links, nodes } = world.buses.routes[route];
  const { destinations } = segments.all[segments.origins[origin].segment];
  let leg = (vehicles.busLeg[vehicle] = world.buses.locate(route, link, vehicles.busLeg[vehicle]));
  const leavesAt = (i: number): boolean =>
    network.isFreeway(links[i]) && network.input(links[i]).offRamp?.node === nodes[i + 2];
  while (leg < links.length && network.isFreeway(links[leg]) && !leavesAt(leg)) leg++;
  vehicles.destination[vehicle] =
    leg < links.length && leavesAt(leg) ? segments.exitAt[links[leg]] : destinations[destinations.length - 1];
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
  vehicles.adopt(vehicle, drivers.desiredSpeed[habits], drivers.sensitivity[habits]);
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
  const { vehicles, lanes, segments, world } = freeways;
  let lane = vehicles.lane[vehicle];
  let from = vehicles.position[vehicle] - vehicles.advance[vehicle];
  do {
    const link = lanes.link[lane];
    const next = laneBeyond(freeways, vehicle, lane);
    bookTravel(freeways, vehicle, lane, lanes.end[lane] - from);
    if (segments.exitAt[link] !== NONE) passOffRamp(freeways, vehicle, lane, next);
    freeways.meters.byLink[link]?.pass(lane);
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
function passOffRamp(
  { vehicles, lanes, links, network, segments, world }: Freeways,
  vehicle: number,
  lane: number,
  next: number,
): void {
  const link = lanes.link[lane];
  const exit = segments.exitAt[link];
  const destination = vehicles.destination[vehicle];
  const leaves = next === network.exitLane[lane];
  if (leaves) vehicles.destination[vehicle] = 0;
  if (leaves === (destination === exit)) return;
  const trip = {
    vehicle: vehicles.id[vehicle],
    origin: segments.origins[vehicles.origin[vehicle]].node,
    destination: segments.destinations[destination].node,
    lane: lanes.number[lane],
  };
  if (leaves) return world.notify({ kind: 'forcedExit', ...trip, node: segments.destinations[exit].node });
  vehicles.destination[vehicle] = exit + 1;
  links.add(link, LinkTotal.missedExits, 1);
  world.notify({ kind: 'missedExit', ...trip });
}
