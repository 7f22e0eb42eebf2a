import { DRIVER_TYPES, JAM_GAP, NONE, stoppingDistance } from '@corsim/core';
import { RED } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { EXIT, INTERFACE } from '../network/movements.js';
import type { Streets } from '../streets.js';
import { dueTime, holdQueue, mergeTime } from './discharge.js';
import { AT_LINE, TURNS_ANYWAY } from './flags.js';
import { plannedSpeed, relaxedSpeed, timedSpeed } from './following.js';
import type { Move } from './move.js';
import { receivingLane } from './route.js';
import { LAST_LAGGER } from './signal-changes.js';
import { keepsBoxClear } from './spillback.js';
import { claimMerge, givesWayAtMerge, mayCross, meetPedestrians } from './stop-line.js';

/** The longest vehicle, whose rear may be this far behind the start of the link that it is on. */
const OVERHANG = 70;

/** Feet within which a stop, or a standing vehicle, could change a move that would otherwise end at `speed`. */
export function sightNeeded(speed: number): number {
  return stoppingDistance(speed, FITTED.plannedDeceleration) + 2 * speed + OVERHANG;
}

export function stopWithin(move: Move, distance: number, speed: number): void {
  move.speed = Math.min(move.speed, plannedSpeed(distance, speed, 0));
  move.reach = Math.min(move.reach, distance);
}

/** Limits a move by the stop lines and the queues along the vehicle's route, across as many nodes as it can see. */
export function lookAhead(streets: Streets, vehicle: number, move: Move): void {
  const { vehicles, lanes, network } = streets;
  const speed = vehicles.speed[vehicle];
  const leader = vehicles.ahead[vehicle];
  let lane = vehicles.lane[vehicle];
  let turns = vehicles.turns[vehicle];
  let distance = lanes.end[lane] - vehicles.position[vehicle];
  let hasLeader = leader !== NONE && streets.movementOf(leader) === (turns & 3);
  if (leader === NONE) followDeparted(streets, vehicle, lane, distance, move);

  for (let known = vehicles.turnCount[vehicle]; known > 0; known--, turns >>= 2) {
    const row = lanes.link[lane] * 4 + (turns & 3);
    const next = network.receiver[row];
    const nextLane = next >= 0 ? receivingLane(streets, vehicle, lane, next, turns) : lanes.handOver[lane];
    const mustDecide = plannedSpeed(distance, speed, 0) < move.speed || 2 * distance <= speed + move.speed;
    if (mustDecide && !passesLine(streets, vehicle, lane, turns & 3, nextLane, distance, move)) return;
    if (next === EXIT) return;
    const tail = lanes.last[nextLane];
    if (!hasLeader && tail !== NONE) {
      if (distance + vehicles.rear(tail) < sightNeeded(move.speed))
        followTail(streets, vehicle, lane, nextLane, distance, move);
      hasLeader = true;
    }
    if (next === INTERFACE) {
      if (!hasLeader && streets.gateway) stopWithin(move, distance + streets.gateway.clearDistance(nextLane), speed);
      move.reach = Math.min(move.reach, distance + lanes.end[nextLane]);
      return;
    }
    if (streets.isObstructed[next] === 1) {
      stopWithin(move, distance + streets.blockages.nextStop(nextLane, 0), speed);
      if (vehicles.busRoute[vehicle] !== NONE)
        stopWithin(move, distance + streets.stations.stopOn(vehicle, next), speed);
    }
    lane = nextLane;
    distance += lanes.end[lane];
    if (distance > sightNeeded(move.speed)) return;
  }
  stopWithin(move, distance, speed);
}

/** Applies a stop line to a move, and says whether the driver means to go beyond it. */
function passesLine(
  streets: Streets,
  vehicle: number,
  lane: number,
  movement: number,
  nextLane: number,
  distance: number,
  move: Move,
): boolean {
  const { vehicles, lanes, clock } = streets;
  const link = lanes.link[lane];
  const speed = vehicles.speed[vehicle];
  const isFirst = lanes.first[lane] === vehicle;
  const isRed = streets.controls.indication[link * 4 + movement] === RED;
  const isStanding = isFirst && (vehicles.flags[vehicle] & AT_LINE) !== 0;
  if (isStanding && isRed) {
    if (clock.time > vehicles.heldUntil[vehicle] + LAST_LAGGER) vehicles.flags[vehicle] &= ~TURNS_ANYWAY;
    holdQueue(streets, lane);
  }
  let goes = mayCross(streets, vehicle, lane, movement, distance);
  if (goes && nextLane !== NONE) {
    if (isStanding) claimMerge(streets, vehicle, nextLane);
    goes = !(isFirst && nextLane < streets.network.laneCount && keepsBoxClear(streets, vehicle, movement, nextLane));
    goes &&= !givesWayAtMerge(streets, vehicle, nextLane, distance);
  }
  const before = move.speed;
  if (!goes) stopWithin(move, distance, speed);
  else if (isFirst) {
    meetPedestrians(streets, vehicle, link, movement, distance);
    const wait =
      Math.max(
        vehicles.heldUntil[vehicle],
        isRed ? 0 : dueTime(streets, vehicle, lane),
        mergeTime(streets, vehicle, lane, nextLane),
      ) - clock.time;
    if (wait > 1) {
      move.speed = Math.min(move.speed, timedSpeed(distance, speed, wait));
      move.reach = Math.min(move.reach, distance);
    }
  }
  if (move.speed < before) move.isControlled = true;
  return goes;
}

/** The vehicle that last left a lane may still have its rear in it, whichever way it went. */
function followDeparted(streets: Streets, vehicle: number, lane: number, distance: number, move: Move): void {
  const { lanes, vehicles } = streets;
  const leader = lanes.lastDeparted(lane);
  if (leader === NONE) return;
  const beyondLine = lanes.departedPosition(lane) - vehicles.length[leader] - lanes.end[lane];
  if (beyondLine < 0) follow(streets, vehicle, leader, distance + beyondLine, distance + beyondLine, move);
}

/** A vehicle that came into the receiving lane from another one is no reason to stop short of the line. */
function followTail(
  streets: Streets,
  vehicle: number,
  lane: number,
  nextLane: number,
  distance: number,
  move: Move,
): void {
  const { lanes, vehicles } = streets;
  const tail = lanes.last[nextLane];
  const toRear = distance + vehicles.rear(tail);
  if (lanes.lastDeparted(lane) === tail)
    return follow(streets, vehicle, tail, toRear, toRear + assuredAdvance(streets, tail, nextLane), move);

  const atLine = Math.min(move.speed, plannedSpeed(distance, vehicles.speed[vehicle], 0));
  follow(streets, vehicle, tail, toRear, Math.max(toRear, distance + 1), move, FITTED.mergeGapShare);
  if (move.speed <= atLine && toRear < distance + JAM_GAP) move.reach = Math.min(move.reach, distance);
  move.speed = Math.max(move.speed, atLine);
}

/** Freeways move after streets. This is the least that a leader just across an interface will cover, however it brakes. */
function assuredAdvance({ vehicles, lanes, network, clock, gateway }: Streets, leader: number, lane: number): number {
  if (!gateway || lane < network.laneCount || vehicles.movedAt[leader] === clock.step) return 0;
  const ahead = vehicles.ahead[leader];
  const clear = ahead === NONE ? lanes.end[lane] - OVERHANG : vehicles.rear(ahead) - JAM_GAP;
  const room = Math.min(clear, gateway.clearDistance(lane)) - vehicles.position[leader];
  return Math.max(0, Math.min(room, vehicles.speed[leader] / 2));
}

/** Follows a vehicle beyond the node, which may not have moved yet. The move ends a foot short of `limit`. */
function follow(
  streets: Streets,
  vehicle: number,
  leader: number,
  toRear: number,
  limit: number,
  move: Move,
  gapShare = 1,
): void {
  const { vehicles, drivers } = streets;
  const leaderSpeed = vehicles.speed[leader];
  const toCome = vehicles.movedAt[leader] === streets.clock.step ? 0 : leaderSpeed;
  const timeGap = drivers.timeGap[streets.lanes.link[vehicles.lane[vehicle]] * DRIVER_TYPES + vehicles.driver[vehicle]];
  const gap = toRear + toCome - JAM_GAP;
  move.speed = Math.min(
    move.speed,
    relaxedSpeed(drivers, gap, vehicles.speed[vehicle], leaderSpeed, timeGap * gapShare),
  );
  move.reach = Math.min(move.reach, Math.max(0, limit - 1));
}
