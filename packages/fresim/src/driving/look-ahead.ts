import { NONE, stoppingDistance } from '@corsim/core/internal';
import type { Freeways } from '../freeways.js';
import { EXIT, INTERFACE } from '../network/network.js';
import { laneBeyond } from './crossing.js';
import { zoneStop } from './zone-effects.js';

/** ft/s² of braking by which the distance that a driver looks ahead is set; it is gentler than any that is used. */
const SIGHT_DECELERATION = 5;
/** The longest vehicle, whose rear may be this far behind the start of the link that it is on. */
const OVERHANG = 70;

function sightNeeded(speed: number): number {
  return stoppingDistance(speed, SIGHT_DECELERATION) + 2 * speed + OVERHANG;
}

/** Looks along the lanes that a vehicle would drive from `lane`, in which it has no leader, and fills in `view`. */
export function lookAhead(freeways: Freeways, vehicle: number, firstLane: number): void {
  const { lanes, vehicles, network, view } = freeways;
  const sight = sightNeeded(vehicles.speed[vehicle]);
  view.leader = NONE;
  view.toStop = view.reach = Infinity;
  let distance = lanes.end[firstLane] - vehicles.position[vehicle];
  for (let lane = firstLane; distance <= sight; distance += lanes.end[lane]) {
    const next = laneBeyond(freeways, vehicle, lane);
    if (next === EXIT) return;
    if (next === NONE) return view.stopAt(distance);
    const isTurningOff = next !== network.onward[lane];
    const overhanging = lanes.overhanging(lane);
    if (overhanging !== NONE)
      view.see(overhanging, distance + lanes.departedPosition(lane) - vehicles.length[overhanging] - lanes.end[lane]);
    lane = next === INTERFACE ? lanes.handOver[lane] : next;
    if (isTurningOff && freeways.zones.areInSightOf(lane))
      view.stopAt(distance + zoneStop(freeways, vehicle, lane, -distance));
    const tail = lanes.last[lane];
    if (tail !== NONE) view.see(tail, distance + vehicles.rear(tail));
    if (next === INTERFACE) {
      view.reach = distance + lanes.end[lane];
      if (tail === NONE && freeways.gateway) view.stopAt(distance + freeways.gateway.clearDistance(lane));
      return;
    }
    if (tail !== NONE) return;
  }
}
