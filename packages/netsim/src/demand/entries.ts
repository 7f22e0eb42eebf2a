import { DRIVER_TYPES, JAM_GAP, NONE, speedEntry } from '@corsim/core/internal';
import { RED, STOP } from '../control/indications.js';
import { beginRoute, crossNodes } from '../junctions/crossing.js';
import { dueTime, holdQueue } from '../junctions/discharge.js';
import { AT_LINE, HAS_STOPPED } from '../following/flags.js';
import { plannedSpeed } from '../following/following.js';
import { followUpTime } from '../junctions/follow-up.js';
import { roomBehindTrain } from '../rail/sharing.js';
import { followIntoCircle } from '../roundabouts/entering.js';
import { avoidUnserved } from '../routing/missed-turns.js';
import { chooseGoalLanes, extendRoute, nextLaneOf, receivingLane, usableLanes } from '../routing/route.js';
import { keepsBoxClear } from '../junctions/spillback.js';
import { claimMerge, givesWayAtMerge, mayCross } from '../junctions/stop-line.js';
import { FITTED } from '../fitted.js';
import { rightmostSlot } from '../network/lane-sets.js';
import type { Streets } from '../streets.js';

/**
 * An entry link has no length. Each of its lanes holds one vehicle at the stop line, which goes when the control and
 * the receiving lane let it. This phase follows the movement, so the room that it sees is that at the end of the step.
 */
export function enterVehicles(streets: Streets, link: number): void {
  const { links, lanes } = streets;
  const { entries } = streets.world;
  entries.generate(link);
  if (entries.waiting[link] === 0) return;
  for (let vehicle = entries.peek(link); vehicle !== NONE; vehicle = entries.peek(link)) {
    if (!callToLine(streets, vehicle, link)) break;
  }
  for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1]; lane++) {
    const vehicle = lanes.first[lane];
    if (vehicle === NONE || !pullsAway(streets, vehicle, lane)) continue;
    entries.release(link, vehicle);
    crossNodes(streets, vehicle);
  }
}

/** Brings a vehicle to a free lane, if there is one that suits it. Behind a backlog any that serves it will do. */
function callToLine(streets: Streets, vehicle: number, link: number): boolean {
  const { vehicles, links } = streets;
  const { entries } = streets.world;
  if (vehicles.turnCount[vehicle] === 0) {
    beginRoute(streets, vehicle, link);
    extendRoute(streets, vehicle, link, NONE);
    chooseGoalLanes(streets, vehicle, link);
  }
  const first = links.firstLane[link];
  let slot = freestSlot(streets, vehicle, link, vehicles.goalLanes[vehicle]);
  if (slot === NONE && entries.waiting[link] > links.firstLane[link + 1] - first) {
    const usable = usableLanes(streets, vehicles.movement[vehicle], vehicles.fleet[vehicle]);
    slot = freestSlot(streets, vehicle, link, usable);
  }
  if (slot === NONE) return false;
  entries.take(link, slot);
  standAtLine(streets, vehicle, first + slot);
  return true;
}

/** Puts a vehicle that has its route into an empty lane of an entry link. */
export function standAtLine(streets: Streets, vehicle: number, lane: number): void {
  const { vehicles, lanes } = streets;
  lanes.append(vehicle, lane);
  vehicles.linkEntryTime[vehicle] = vehicles.waitingSince[vehicle] = streets.clock.time;
  vehicles.stoppedAt[vehicle] = vehicles.patienceFrom[vehicle] = streets.clock.time;
  vehicles.linkEntryPosition[vehicle] = 0;
  avoidUnserved(streets, vehicle, lanes.link[lane]);
}

/**
 * Of the empty lanes in a set, the one that is furthest behind its coded share or, without shares, the one that leads to
 * the most room. Of equals it is the rightmost, so light traffic keeps right, as in CORSIM.
 */
function freestSlot(streets: Streets, vehicle: number, link: number, set: number): number {
  const { hasLaneShares, laneDebts } = streets.world.entries;
  let best = NONE;
  let bestScore = -Infinity;
  for (let rest = set; rest !== 0; rest &= rest - 1) {
    const slot = rightmostSlot(rest);
    const lane = streets.laneAt(link, slot);
    if (streets.lanes.first[lane] !== NONE) continue;
    const score = hasLaneShares[link] === 1 ? laneDebts[lane] : laneScore(streets, vehicle, lane);
    if (score <= bestScore) continue;
    best = slot;
    bestScore = score;
  }
  return best;
}

/** Traffic that enters evenly goes by its lanes' debts, among those that have room. */
function laneScore(streets: Streets, vehicle: number, lane: number): number {
  const room = roomBeyond(streets, vehicle, lane);
  if (!streets.drivers.driving.entersEvenly) return room;
  return room < FITTED.entrySight ? room : FITTED.routeFeet + streets.world.entries.laneDebts[lane];
}

/** Feet to the last vehicle of the lane that this one would enter from a lane of an entry link. */
function roomBeyond(streets: Streets, vehicle: number, lane: number): number {
  const { vehicles, lanes } = streets;
  const movement = vehicles.movement[vehicle];
  if (streets.movements.receiver[movement] < 0) return 0;
  const nextLane = receivingLane(streets, vehicle, lane, movement, vehicles.turns[vehicle]);
  const tail = lanes.last[nextLane];
  if (tail !== NONE) return vehicles.rear(tail);
  const isInSight =
    lanes.lastDeparted(nextLane) !== NONE && lanes.departedPosition(nextLane) < lanes.end[nextLane] + FITTED.entrySight;
  return isInSight ? lanes.end[nextLane] : Infinity;
}

/** Sets the first move of a vehicle at the line, or says that it has to wait. */
function pullsAway(streets: Streets, vehicle: number, lane: number): boolean {
  const { vehicles, lanes, network, movements, clock } = streets;
  const link = lanes.link[lane];
  const movement = vehicles.movement[vehicle];
  const shown = streets.controls.indication[movement];
  const waited = clock.time - vehicles.waitingSince[vehicle];
  if (waited >= FITTED.pullUpSeconds) vehicles.flags[vehicle] |= AT_LINE | HAS_STOPPED;
  if (shown === RED) holdQueue(streets, lane);
  vehicles.speed[vehicle] = shown === RED || waited > 0 ? 0 : FITTED.queueSpeed;
  if (
    streets.rightOfWay.isStaged[movement] === 1 ||
    !mayCross(streets, vehicle, lane, movement, 0) ||
    followUpTime(streets, vehicle, lane, movement) > clock.time + 1 ||
    (shown !== RED && dueTime(streets, vehicle, lane) > clock.time + 1)
  )
    return false;

  const next = movements.receiver[movement];
  const isFromRest = shown >= STOP || streets.served[lane] === 0;
  let speed = Math.min(
    network.freeSpeed[next >= 0 ? next : link],
    movements.speed[movement],
    isFromRest ? FITTED.queueSpeed : Infinity,
  );
  let advance = speed;
  if (streets.roundabouts.takesCircle[movement] === 1) {
    streets.move.begin(speed);
    followIntoCircle(streets, vehicle, lane, movement, 0);
    speed = advance = Math.min(streets.move.speed, streets.move.reach);
  } else if (next >= 0) {
    const nextLane = nextLaneOf(streets, vehicle);
    claimMerge(streets, vehicle, nextLane);
    if (keepsBoxClear(streets, vehicle, movement, nextLane)) return false;
    if (givesWayAtMerge(streets, vehicle, nextLane, Infinity)) return false;
    const tail = lanes.last[nextLane];
    const stop = Math.min(streets.crossings.nextStop(next, 0), roomBehindTrain(streets, nextLane));
    const room = Math.min(lanes.end[nextLane], streets.blockages.nextStop(nextLane, 0), stop);
    if (tail !== NONE) speed = Math.min(speed, Math.max(FITTED.leastEntrySpeed, vehicles.speed[tail]));
    // As in CORSIM, the first step is at full acceleration, even beyond the speed that the driver wants.
    const isClear = tail === NONE || vehicles.rear(tail) > 3 * speed;
    const gain =
      isClear && !isFromRest ? streets.world.types.maxAcceleration[speedEntry(vehicles.type[vehicle], speed)] : 0;
    const headStart = gain > 0 ? FITTED.entryHeadStart : 0;
    advance = Math.min(speed + gain / 2 + headStart, room);
    speed = Math.min(speed + gain, Math.sqrt(2 * FITTED.plannedDeceleration * (stop - advance)));
    if (tail !== NONE) {
      const gap = vehicles.rear(tail) - JAM_GAP;
      speed = Math.min(speed, plannedSpeed(gap, 0, vehicles.speed[tail]));
      advance = Math.min(
        advance,
        speed + headStart,
        gap - speed * streets.drivers.timeGap[next * DRIVER_TYPES + vehicles.driver[vehicle]],
      );
    }
  }
  if (advance < 0.1) return false;
  vehicles.speed[vehicle] = speed;
  vehicles.position[vehicle] = vehicles.advance[vehicle] = advance;
  return true;
}
