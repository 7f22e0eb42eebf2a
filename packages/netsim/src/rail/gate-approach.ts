import { JAM_GAP, NONE, stoppingDistance } from '@corsim/core/internal';
import { STOP } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { plannedSpeed, timedSpeed } from '../following/following.js';
import type { Streets } from '../streets.js';
import { GATE_SLOTS } from './gates.js';

/**
 * Limits a move by the gates in `lane`, which is the driver's own or one further on. `position` is measured along that
 * lane, and `leader` is the next vehicle in it.
 */
export function approachGates(streets: Streets, vehicle: number, lane: number, position: number, leader: number): void {
  const { crossings, vehicles, move, clock } = streets;
  const speed = vehicles.speed[vehicle];
  for (let gate = crossings.first[streets.lanes.link[lane]]; gate !== NONE; gate = crossings.next[gate]) {
    const distance = Math.max(0, crossings.line[gate] - position);
    const isNear = distance <= move.speed + stoppingDistance(move.speed, FITTED.plannedDeceleration) + speed;
    if (position > crossings.line[gate] + 0.01 || !isNear) continue;
    const at = gate * GATE_SLOTS + streets.slotOf(lane);
    const wait = crossings.head[at] === vehicle ? crossings.dueAt[at] - clock.time : 0;
    const needed = crossings.clear[gate] + vehicles.length[vehicle];
    const isAble = canStop(streets, vehicle, distance);
    const stops = isAble && (crossings.isClosed[gate] === 1 || roomBehind(streets, lane, leader, needed) < needed);
    if (!stops && wait <= 1) continue;
    const allowed = stops
      ? plannedSpeed(distance, speed, 0)
      : Math.max(timedSpeed(distance, speed, wait), speed - FITTED.plannedDeceleration);
    move.speed = Math.min(move.speed, allowed);
    if (isAble) move.reach = Math.min(move.reach, distance);
  }
}

/** A driver takes the flashing lights as it would an amber. */
function canStop({ vehicles, drivers }: Streets, vehicle: number, distance: number): boolean {
  const speed = vehicles.speed[vehicle];
  const accepted = Math.max(drivers.behaviour.amberDecelerations[vehicles.driver[vehicle]], FITTED.plannedDeceleration);
  return speed < FITTED.queueSpeed || stoppingDistance(speed, accepted) <= distance + 0.01;
}

/**
 * How far along a lane a driver will get, once those from `leader` on have closed up behind one that stands or at a
 * red. The first in a lane always goes, since it may have to reach a detector or a stop sign.
 */
function roomBehind(streets: Streets, lane: number, leader: number, enough: number): number {
  const { vehicles, lanes } = streets;
  let taken = JAM_GAP;
  for (let other = leader; other !== NONE; other = vehicles.ahead[other]) {
    const room = vehicles.rear(other) - taken;
    if (room >= enough) break;
    const speed = vehicles.speed[other];
    if (speed < FITTED.queueSpeed && vehicles.acceleration[other] < FITTED.pullingAwayRate)
      return room + stoppingDistance(speed, FITTED.plannedDeceleration);
    taken += vehicles.length[other] + JAM_GAP;
    if (vehicles.ahead[other] === NONE && streets.shownTo(other) >= STOP) return lanes.end[lane] - taken;
  }
  return enough;
}
