import { JAM_GAP, NONE } from '@corsim/core/internal';
import { PERMITTED, RED, STOP } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { followUpTime, rollUp } from '../junctions/follow-up.js';
import { EXIT, INTERFACE } from '../network/movements.js';
import type { Streets } from '../streets.js';
import { dueTime, holdQueue, mergeTime } from '../junctions/discharge.js';
import { AT_LINE, EDGES_PAST, KEEPS_CLAIM, TURNS_ANYWAY } from './flags.js';
import { plannedSpeed, relaxedSpeed, timedSpeed } from './following.js';
import { approachGates } from '../rail/gate-approach.js';
import { roomBehindTrain } from '../rail/sharing.js';
import { followIntoCircle } from '../roundabouts/entering.js';
import { receivingLane } from '../routing/route.js';
import { LAST_LAGGER } from '../junctions/signal-changes.js';
import { keepsBoxClear } from '../junctions/spillback.js';
import { claimMerge, givesWayAtMerge, mayCross, meetPedestrians } from '../junctions/stop-line.js';

/** The longest vehicle but a train, whose rear may be this far behind the start of the link that it is on. */
const OVERHANG = 70;
/** A planned stop takes this many feet times the square of the speed. */
const STOPPING = 1 / (2 * FITTED.plannedDeceleration);

/** Feet within which a stop, or a standing vehicle, could change a move that would otherwise end at `speed`. */
export function sightNeeded(speed: number): number {
  return speed * (speed * STOPPING + 2) + OVERHANG;
}

export function stopWithin({ move }: Streets, distance: number, speed: number): void {
  move.speed = Math.min(move.speed, plannedSpeed(distance, speed, 0));
  move.reach = Math.min(move.reach, distance);
}

/** Limits a move by the stop lines and the queues along the vehicle's route, across as many nodes as it can see. */
export function lookAhead(streets: Streets, vehicle: number): void {
  const { vehicles, lanes, movements, move } = streets;
  const speed = vehicles.speed[vehicle];
  const leader = vehicles.ahead[vehicle];
  let lane = vehicles.lane[vehicle];
  let movement = vehicles.movement[vehicle];
  let turns = vehicles.turns[vehicle];
  let distance = lanes.end[lane] - vehicles.position[vehicle];
  let hasLeader = leader !== NONE && vehicles.movement[leader] === movement;
  if (leader === NONE && lanes.overhanging(lane) !== NONE) followOverhang(streets, vehicle, lane);

  for (let known = vehicles.turnCount[vehicle]; known > 0; known--) {
    const next = movements.receiver[movement];
    const nextLane = next >= 0 ? receivingLane(streets, vehicle, lane, movement, turns) : lanes.handOver[lane];
    const mustDecide = distance <= (speed + move.speed) / 2 + STOPPING * move.speed * move.speed;
    if (streets.roundabouts.takesCircle[movement] === 1) {
      if (!mustDecide || passesLine(streets, vehicle, lane, movement, NONE, distance))
        followIntoCircle(streets, vehicle, lane, movement, distance);
      return;
    }
    if (mustDecide && !passesLine(streets, vehicle, lane, movement, nextLane, distance)) return;
    if (next === EXIT) return;
    const tail = lanes.last[nextLane];
    if (!hasLeader && tail !== NONE) {
      if (distance + vehicles.rear(tail) < sightNeeded(move.speed))
        followTail(streets, vehicle, lane, nextLane, distance);
      hasLeader = true;
    }
    if (next === INTERFACE) {
      if (!hasLeader && streets.gateway) stopWithin(streets, distance + streets.gateway.clearDistance(nextLane), speed);
      move.reach = Math.min(move.reach, distance + lanes.end[nextLane]);
      return;
    }
    if (streets.isObstructed[next] === 1) {
      stopWithin(streets, distance + streets.blockages.nextStop(nextLane, 0), speed);
      if (streets.tracks.isShared[next] === 1)
        stopWithin(streets, distance + roomBehindTrain(streets, nextLane), speed);
      approachGates(streets, vehicle, nextLane, -distance, tail);
      if (vehicles.busRoute[vehicle] !== NONE)
        stopWithin(streets, distance + streets.stations.stopOn(vehicle, next), speed);
    }
    lane = nextLane;
    distance += lanes.end[lane];
    if (distance > sightNeeded(move.speed)) return;
    movement = movements.unpack(next, turns);
    turns >>= movements.bits[next];
  }
  stopWithin(streets, distance, speed);
}

/** Applies a stop line to a move, and says whether the driver means to go beyond it. */
function passesLine(
  streets: Streets,
  vehicle: number,
  lane: number,
  movement: number,
  nextLane: number,
  distance: number,
): boolean {
  const { vehicles, lanes, clock, move } = streets;
  const link = lanes.link[lane];
  const speed = vehicles.speed[vehicle];
  const isFirst = lanes.first[lane] === vehicle;
  const shown = streets.controls.indication[movement];
  const isRed = shown === RED;
  if (isFirst && shown >= STOP && streets.rightOfWay.isAnyTimed) rollUp(streets, vehicle, movement, distance);
  const isStanding = isFirst && (vehicles.flags[vehicle] & AT_LINE) !== 0;
  if (isStanding && isRed) {
    if (clock.time > vehicles.heldUntil[vehicle] + LAST_LAGGER) vehicles.flags[vehicle] &= ~TURNS_ANYWAY;
    holdQueue(streets, lane);
    const isRedShort = clock.time - streets.redSince[movement] < FITTED.longestClaim;
    if ((vehicles.flags[vehicle] & KEEPS_CLAIM) !== 0 && isRedShort && nextLane !== NONE)
      claimMerge(streets, vehicle, nextLane);
  }
  // A turn in two stages is taken over the line by `SideStreets`.
  let goes = streets.rightOfWay.isStaged[movement] === 0 && mayCross(streets, vehicle, lane, movement, distance);
  if (goes && nextLane !== NONE) {
    if (isStanding) claimMerge(streets, vehicle, nextLane);
    goes = !(isFirst && nextLane < streets.network.laneCount && keepsBoxClear(streets, vehicle, movement, nextLane));
    goes &&= !givesWayAtMerge(streets, vehicle, nextLane, distance);
  }
  const before = move.speed;
  if (!goes) stopWithin(streets, distance, speed);
  else if (isFirst) {
    meetPedestrians(streets, vehicle, link, movement, distance);
    const wait =
      Math.max(
        shown >= PERMITTED && streets.rightOfWay.isAnyTimed ? followUpTime(streets, vehicle, lane, movement) : 0,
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

export function followOverhang(streets: Streets, vehicle: number, lane: number): void {
  const { vehicles, lanes } = streets;
  if ((vehicles.flags[vehicle] & EDGES_PAST) !== 0) return;
  const leader = lanes.overhanging(lane);
  const toRear = lanes.departedPosition(lane) - vehicles.length[leader] - vehicles.position[vehicle];
  follow(streets, vehicle, leader, toRear, toRear);
}

/** A vehicle that came into the receiving lane from another one is no reason to stop short of the line. */
function followTail(streets: Streets, vehicle: number, lane: number, nextLane: number, distance: number): void {
  const { vehicles, lanes, move } = streets;
  const tail = lanes.last[nextLane];
  const toRear = distance + vehicles.rear(tail);
  if (lanes.lastDeparted(lane) === tail)
    return follow(streets, vehicle, tail, toRear, toRear + assuredAdvance(streets, tail, nextLane));

  const atLine = Math.min(move.speed, plannedSpeed(distance, vehicles.speed[vehicle], 0));
  follow(streets, vehicle, tail, toRear, Math.max(toRear, distance + 1), FITTED.mergeGapShare);
  if (move.speed <= atLine && toRear < distance + JAM_GAP) move.reach = Math.min(move.reach, distance);
  move.speed = Math.max(move.speed, atLine);
}

/** Freeways move after streets. This is the least that a leader just across an interface will cover, however it brakes. */
function assuredAdvance(streets: Streets, leader: number, lane: number): number {
  const { vehicles, lanes, network, clock } = streets;
  if (!streets.gateway || lane < network.laneCount || vehicles.movedAt[leader] === clock.step) return 0;
  const ahead = vehicles.ahead[leader];
  const clear = ahead === NONE ? lanes.end[lane] - OVERHANG : vehicles.rear(ahead) - JAM_GAP;
  const room = Math.min(clear, streets.gateway.clearDistance(lane)) - vehicles.position[leader];
  return Math.max(0, Math.min(room, vehicles.speed[leader] / 2));
}

/** Follows a vehicle beyond the node, which may not have moved yet. The move ends a foot short of `limit`. */
function follow(streets: Streets, vehicle: number, leader: number, toRear: number, limit: number, gapShare = 1): void {
  const { vehicles, drivers, move } = streets;
  const leaderSpeed = vehicles.speed[leader];
  const toCome = vehicles.movedAt[leader] === streets.clock.step ? 0 : leaderSpeed;
  const timeGap = vehicles.timeGap[vehicle];
  const gap = toRear + toCome - JAM_GAP;
  const following = relaxedSpeed(drivers, gap, vehicles.speed[vehicle], leaderSpeed, timeGap * gapShare);
  // A queue for a later line may reach back across this node.
  if (following < move.speed && following <= vehicles.speed[vehicle] && isQueuing(streets, leader))
    move.isControlled = true;
  move.speed = Math.min(move.speed, following);
  move.reach = Math.min(move.reach, Math.max(0, limit - 1));
}

/** A bus that has pulled into a bay is in no lane. */
function isQueuing({ vehicles, lanes, movements }: Streets, vehicle: number): boolean {
  const lane = vehicles.lane[vehicle];
  const charged = vehicles.delayRow[vehicle];
  return lane !== NONE && charged !== NONE && movements.link[charged] === lanes.link[lane];
}
