import { NONE } from '@corsim/core/internal';
import { AMBER, GO, PERMITTED, PERMITTED_AMBER, RED, STOP, YIELD } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { allWayTime } from './all-way-stop.js';
import { Side } from './conflicts.js';
import { RIGHT, U_TURN } from '../network/movements.js';
import type { Streets } from '../streets.js';
import { AT_LINE } from '../following/flags.js';
import { gapStart } from './follow-up.js';

/** A yield sign needs this many seconds less than a stop sign. */
const YIELD_CREDIT = 1.5;
/** The longest start-up lost time: a vehicle that has stood for longer on green is held by something else. */
const START_UP_SECONDS = 5;

/** Whether the traffic that has the right of way leaves this driver a gap, on reaching the line in `arrival` seconds. */
export function hasGap(streets: Streets, vehicle: number, lane: number, movement: number, arrival: number): boolean {
  const { conflicts, roundabouts } = streets;
  if (roundabouts.takesCircle[movement] === 1) return roundabouts.hasGap(vehicle, lane, movement, arrival);
  const link = streets.lanes.link[lane];
  const shown = streets.controls.indication[movement];
  // A U-turn also gives way to a right turn that has an arrow.
  const opposingOnly =
    (shown === PERMITTED || shown === PERMITTED_AMBER) && streets.movements.kind[movement] !== U_TURN;
  const isOverdue = waitedAtLine(streets, vehicle) >= FITTED.minorMergePatience;
  const leavesRoom = shown >= YIELD && !isOverdue && isQueueBeyond(streets, streets.movements.receiver[movement]);
  if (leavesRoom && (!streets.drivers.driving.sharesRoom || hasRival(streets, movement))) return false;
  const critical = criticalHeadway(streets, vehicle, movement);
  const from = critical > 0 ? gapStart(streets, vehicle, lane, movement, arrival) : arrival;
  for (let conflict = conflicts.first[movement]; conflict < conflicts.first[movement + 1]; conflict++) {
    if (opposingOnly && conflicts.link[conflict] !== conflicts.opposing[link]) continue;
    const needed =
      critical > 0
        ? critical
        : neededGap(streets, streets.vehicles.driver[vehicle], link, movement, conflicts.side[conflict]);
    const gap = withImpatience(streets, vehicle, needed);
    if (!isClear(streets, lane, movement, conflict, from, from + gap)) return false;
    if (shown >= YIELD && !isOverdue && isQueueJoining(streets, conflict)) return false;
    if (shown === RED && streets.drivers.driving.hasRanks && isChanging(streets, movement, conflict)) return false;
    if (shown === STOP && isAnothersTurn(streets, vehicle, lane, conflict)) return false;
  }
  return true;
}

/** Whether the right of way is passing to or from the traffic of a conflict. The manual gives a turn on red none of that time. */
function isChanging(
  { conflicts, controls, movements, redSince, clock }: Streets,
  own: number,
  conflict: number,
): boolean {
  const through = movements.through[conflicts.link[conflict]];
  if (clock.time - redSince[own] < FITTED.changePause) return true;
  if (through === NONE || (conflicts.joining[conflict] & movements.bitOf(through)) === 0) return false;
  return controls.indication[through] === AMBER || clock.time - redSince[through] < FITTED.changePause;
}

/** `set` is of the movements of the vehicle's link. */
function makesOneOf({ vehicles, movements }: Streets, vehicle: number, set: number): boolean {
  return (set & movements.bitOf(vehicles.movement[vehicle])) !== 0;
}

function waitedAtLine({ vehicles, clock }: Streets, vehicle: number): number {
  return (vehicles.flags[vehicle] & AT_LINE) === 0 ? 0 : clock.time - vehicles.patienceFrom[vehicle];
}

/** A driver who has waited long at the line takes ever shorter gaps, so that a cautious one never blocks it for good. */
function withImpatience(streets: Streets, vehicle: number, gap: number): number {
  return gap * Math.max(0, Math.min(1, 2 - waitedAtLine(streets, vehicle) / FITTED.gapPatience));
}

/** A driver who has to give way does not join a road that crawls, in any lane. That keeps a roundabout's circle moving. */
function isQueueBeyond({ vehicles, links, lanes }: Streets, next: number): boolean {
  if (next < 0) return false;
  for (let lane = links.firstLane[next]; lane < links.firstLane[next + 1]; lane++) {
    const tail = lanes.last[lane];
    if (
      tail !== NONE &&
      vehicles.speed[tail] < FITTED.crawlSpeed &&
      vehicles.rear(tail) < FITTED.nearNode &&
      vehicles.acceleration[tail] < FITTED.pullingAwayRate
    )
      return true;
  }
  return false;
}

/** Whether there is any traffic on the approaches that a movement has to look out for. */
function hasRival({ links, lanes, conflicts, isEntry }: Streets, movement: number): boolean {
  for (let conflict = conflicts.first[movement]; conflict < conflicts.first[movement + 1]; conflict++) {
    const link = conflicts.link[conflict];
    if (isEntry[link] === 1) return true;
    for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1]; lane++)
      if (lanes.first[lane] !== NONE) return true;
  }
  return false;
}

/** Traffic keeps its right of way in a queue: the room that opens beyond the node is for those who wait at its line. */
function isQueueJoining(streets: Streets, conflict: number): boolean {
  const { vehicles, links, lanes, conflicts } = streets;
  const link = conflicts.link[conflict];
  for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1]; lane++) {
    const first = lanes.first[lane];
    if (first === NONE || vehicles.speed[first] >= FITTED.queueSpeed) continue;
    const joins = makesOneOf(streets, first, conflicts.joining[conflict]) && streets.shownTo(first) === GO;
    if (joins && lanes.end[lane] - vehicles.position[first] < FITTED.nearNode) return true;
  }
  return false;
}

/** The seconds that a vehicle needs for its movement, or 0 if that is left to the tables by driver. */
function criticalHeadway(
  { rightOfWay, controls, movements, world }: Streets,
  vehicle: number,
  movement: number,
): number {
  if (rightOfWay.critical[movement] === 0) return 0;
  const shown = controls.indication[movement];
  const atSign = movements.kind[movement] === RIGHT ? FITTED.joiningGapOffset : FITTED.crossingGapOffset;
  const elsewhere =
    rightOfWay.isMajorTurn[movement] === 1 && movements.kind[movement] !== U_TURN
      ? FITTED.majorGapOffset
      : FITTED.signalGapOffset;
  const offset = shown === STOP || shown === YIELD ? atSign : elsewhere;
  return rightOfWay.critical[movement] + offset + (world.isHeavy(vehicle) ? rightOfWay.heavyCritical[movement] : 0);
}

function neededGap(streets: Streets, driver: number, link: number, movement: number, side: number): number {
  const { leftTurnGaps, rightTurnGaps, nearSideGaps, farSideExtraGaps } = streets.drivers.behaviour;
  const credit = streets.controls.indication[movement] === YIELD ? YIELD_CREDIT : 0;
  if (streets.movements.kind[movement] === RIGHT) return rightTurnGaps[driver] - credit;
  if (side === Side.opposing) return leftTurnGaps[driver] - credit;
  const lanesCrossed = Math.min(farSideExtraGaps.length, streets.conflicts.lanesCrossed[link]);
  return nearSideGaps[driver] + (side === Side.far ? farSideExtraGaps[lanesCrossed - 1] : 0) - credit;
}

/** Whether no vehicle of a conflict reaches its own stop line between `from` and `until` seconds from now. */
function isClear(
  streets: Streets,
  ownLane: number,
  ownMovement: number,
  conflict: number,
  from: number,
  until: number,
): boolean {
  const { links, lanes, movements, laneUse, controls, conflicts } = streets;
  const ownLink = lanes.link[ownLane];
  const ownShown = controls.indication[ownMovement];
  const link = conflicts.link[conflict];
  const first = movements.first[link];
  const end = movements.first[link + 1];
  let priority = 0;
  for (let movement = first; movement < end; movement++) {
    const shown = controls.indication[movement];
    if (shown < ownShown && shown < STOP && !(shown >= PERMITTED && ownShown < YIELD))
      priority |= 1 << (movement - first);
  }
  const crossing = conflicts.crossing[conflict] & priority;
  // The first of two stages ends in the median.
  const joining = streets.rightOfWay.isStaged[ownMovement] === 1 ? 0 : conflicts.joining[conflict] & priority;
  if ((crossing | joining) === 0) return true;
  const { hasRanks } = streets.drivers.driving;
  const isHasty = ownShown < YIELD && !hasRanks && movements.kind[ownMovement] !== U_TURN;
  const entryGap = isHasty ? Math.min(until, FITTED.opposingEntryGap) : until;
  if (streets.isEntry[link] === 1 && !streets.world.entries.leavesGap(link, entryGap)) return false;
  const own = laneUse.feeds[laneUse.wayOf(ownLane, ownMovement)];
  // By the manual, a left turn from a side road looks only at the lane that it joins.
  const isRanked = hasRanks && ownShown >= YIELD;
  const bearsLeft = movements.bearsLeft[ownMovement] === 1 && !isRanked;
  for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1]; lane++) {
    let watched = crossing;
    for (let movement = first; movement < end; movement++) {
      // A right turn joins one lane only. Everything else has to cross the other lanes to reach its own.
      const sharesLane =
        own === 0 ? streets.slotOf(lane) === 0 : (laneUse.feeds[laneUse.wayOf(lane, movement)] & own) !== 0;
      if (sharesLane || bearsLeft) watched |= joining & (1 << (movement - first));
    }
    if (watched !== 0 && arrivesBetween(streets, lane, watched, from, until, conflicts.sightDistance[ownLink]))
      return false;
    if (
      isRanked &&
      watched !== 0 &&
      until > from &&
      isImpeded(streets, lane, watched, from + FITTED.majorTurnWeight * (until - from))
    )
      return false;
  }
  return true;
}

/** A left turn from the main road goes first, even if it is itself waiting. */
function isImpeded(streets: Streets, lane: number, watched: number, until: number): boolean {
  const { vehicles, lanes, rightOfWay } = streets;
  for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
    const distance = lanes.end[lane] - vehicles.position[vehicle];
    if (secondsToCover(streets, vehicle, distance) > until) return false;
    if (rightOfWay.isMajorTurn[vehicles.movement[vehicle]] === 1 && makesOneOf(streets, vehicle, watched)) return true;
    if (vehicles.speed[vehicle] === 0) return false;
  }
  return false;
}

function arrivesBetween(
  streets: Streets,
  lane: number,
  watched: number,
  from: number,
  until: number,
  sight: number,
): boolean {
  const { vehicles, lanes, controls, clock } = streets;
  const link = lanes.link[lane];
  const isDischarging = streets.served[lane] !== NONE && clock.time < streets.lastDue[lane] + START_UP_SECONDS;
  for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
    // Nothing comes from behind a standing vehicle, unless it is in a queue that is starting up.
    if (vehicles.speed[vehicle] === 0 && !(isDischarging && makesOneOf(streets, vehicle, watched))) return false;
    if (vehicles.speed[vehicle] === 0 && streets.pedestriansUntil[vehicles.movement[vehicle]] > 0) return false;
    const distance = lanes.end[lane] - vehicles.position[vehicle];
    const seconds = secondsToCover(streets, vehicle, distance);
    if (seconds > until || distance > sight) return false;
    if (seconds < from - 1 || !makesOneOf(streets, vehicle, watched)) continue;
    const willStop = streets.shownTo(vehicle) === AMBER && clock.time + seconds > controls.amberEndsAt[link];
    if (!willStop) return true;
  }
  return arrivesFromUpstream(streets, lane, until, sight);
}

/** Traffic is seen beyond the start of a short link. */
function arrivesFromUpstream(streets: Streets, lane: number, until: number, sight: number): boolean {
  const { vehicles, lanes, laneUse } = streets;
  const link = lanes.link[lane];
  if (lanes.end[lane] > sight || lanes.end[lane] > 2 * until * streets.network.freeSpeed[link]) return false;
  const { start, items } = laneUse.feeders;
  for (let i = start[lane]; i < start[lane + 1]; i++) {
    const feeder = laneUse.wayLane[items[i]];
    const vehicle = lanes.first[feeder];
    if (vehicle === NONE || vehicles.movement[vehicle] !== laneUse.wayMovement[items[i]]) continue;
    if (vehicles.speed[vehicle] < FITTED.stopSpeed || streets.shownTo(vehicle) === RED) continue;
    const distance = lanes.end[lane] + lanes.end[feeder] - vehicles.position[vehicle];
    if (distance <= sight && secondsToCover(streets, vehicle, distance) < until) return true;
  }
  return false;
}

/** From the start of this step, whether or not the vehicle has made its move yet. */
function secondsToCover({ vehicles, clock }: Streets, vehicle: number, distance: number): number {
  return (
    distance / Math.max(FITTED.pullingAwaySpeed, vehicles.speed[vehicle]) +
    (vehicles.movedAt[vehicle] === clock.step ? 1 : 0)
  );
}

/** Between stop signs, conflicting vehicles go in the order in which they stopped or fall due, and one at a time. */
function isAnothersTurn(streets: Streets, vehicle: number, ownLane: number, conflict: number): boolean {
  const { vehicles, links, lanes, conflicts, clock } = streets;
  const link = conflicts.link[conflict];
  const rivals = conflicts.crossing[conflict] | conflicts.joining[conflict];
  const isAllWay = streets.rightOfWay.isAllWay[link] === 1;
  const isRanked = streets.drivers.driving.hasRanks && !isAllWay;
  const isLeft = streets.movements.bearsLeft[vehicles.movement[vehicle]] === 1;
  const due = isAllWay ? allWayTime(streets, vehicle, ownLane) : clock.time;
  const isBusy = Math.max(clock.time, due - 1) < streets.lastStopDeparture[link] + FITTED.allWayClearance;
  if (isBusy && (isLeft || !isRanked)) return true;
  for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1]; lane++) {
    const other = lanes.first[lane];
    if (other === NONE || (vehicles.flags[other] & AT_LINE) === 0) continue;
    if (streets.shownTo(other) !== STOP || !makesOneOf(streets, other, rivals)) continue;
    // At a two-way stop, the manual has a left turn wait for the other side road.
    if (isRanked && isLeft !== (streets.movements.bearsLeft[vehicles.movement[other]] === 1)) {
      if (isLeft && waitedAtLine(streets, vehicle) < FITTED.gapPatience) return true;
      continue;
    }
    const since = isAllWay ? allWayTime(streets, other, lane) : vehicles.waitingSince[other];
    const waitedLonger = (isAllWay ? due : vehicles.waitingSince[vehicle]) - since;
    // One that has been first for long is held by something else, such as a full street or the main road.
    if (waitedLonger > 0 && clock.time - since < FITTED.blockedBoxPatience) return true;
  }
  return false;
}
