import { NONE, stoppingDistance, type Whole } from '@corsim/core';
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

/** What lies beyond the last vehicle that a driver has ahead on its own link. Distances are from its front. */
export class View {
  leader: Whole = NONE;
  toLeaderRear = 0;
  /** To the end of the lane, a meter, a blockage or a stop line on the streets. */
  toStop = 0;
  /** The furthest that one move may take the vehicle. */
  reach = 0;

  /** Looks along the lanes that a vehicle would drive from `lane`, in which it has no leader. */
  look(freeways: Freeways, vehicle: number, firstLane: number): void {
    const { lanes, vehicles, network } = freeways;
    const sight = sightNeeded(vehicles.speed[vehicle]);
    this.leader = NONE;
    this.toStop = this.reach = Infinity;
    let distance = lanes.end[firstLane] - vehicles.position[vehicle];
    for (let lane = firstLane; distance <= sight; distance += lanes.end[lane]) {
      const next = laneBeyond(freeways, vehicle, lane);
      if (next === EXIT) return;
      if (next === NONE) return this.stopAt(distance);
      const isTurningOff = next !== network.onward[lane];
      const overhanging = lanes.overhanging(lane);
      if (overhanging !== NONE)
        this.see(overhanging, distance + lanes.departedPosition(lane) - vehicles.length[overhanging] - lanes.end[lane]);
      lane = next === INTERFACE ? lanes.handOver[lane] : next;
      if (isTurningOff && freeways.zones.areInSightOf(lane))
        this.stopAt(distance + zoneStop(freeways, vehicle, lane, -distance));
      const tail = lanes.last[lane];
      if (tail !== NONE) this.see(tail, distance + vehicles.rear(tail));
      if (next === INTERFACE) {
        this.reach = distance + lanes.end[lane];
        if (tail === NONE && freeways.gateway) this.stopAt(distance + freeways.gateway.clearDistance(lane));
        return;
      }
      if (tail !== NONE) return;
    }
  }

  private stopAt(distance: number): void {
    this.toStop = Math.min(this.toStop, distance);
  }

  private see(leader: number, toRear: number): void {
    if (this.leader !== NONE && toRear >= this.toLeaderRear) return;
    this.leader = leader;
    this.toLeaderRear = toRear;
  }
}
