import { NONE } from '@corsim/core/internal';
import { AMBER, GO, PERMITTED, PERMITTED_AMBER, RED, STOP, YIELD } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { Side } from './conflicts.js';
import { RIGHT } from '../network/movements.js';
import type { Streets } from '../streets.js';
import { AT_LINE } from '../following/flags.js';

/** A yield sign needs this many seconds less than a stop sign. */
const YIELD_CREDIT = 1.5;
/** The longest start-up lost time: a vehicle that has stood for longer on green is held by something else. */
const START_UP_SECONDS = 5;

/** Whether the traffic that has the right of way leaves this driver a gap, on reaching the line in `arrival` seconds. */
export function hasGap(streets: Streets, vehicle: number, lane: number, movement: number, arrival: number): boolean {
  const { conflicts } = streets;
  const link = streets.lanes.link[lane];
  const shown = streets.controls.indication[movement];
  const opposingOnly = shown === PERMITTED || shown === PERMITTED_AMBER;
  const isOverdue = waitedAtLine(streets, vehicle) >= FITTED.minorMergePatience;
  if (shown >= YIELD && !isOverdue && isQueueBeyond(streets, streets.movements.receiver[movement])) return false;
  for (let conflict = conflicts.first[movement]; conflict < conflicts.first[movement + 1]; conflict++) {
    if (opposingOnly && conflicts.link[conflict] !== conflicts.opposing[link]) continue;
    const needed = neededGap(streets, streets.vehicles.driver[vehicle], link, movement, conflicts.side[conflict]);
    const gap = withImpatience(streets, vehicle, needed);
    if (!isClear(streets, lane, movement, conflict, arrival, arrival + gap)) return false;
    if (shown >= YIELD && !isOverdue && isQueueJoining(streets, conflict)) return false;
    if (shown === STOP && isAnothersTurn(streets, vehicle, conflict)) return false;
  }
  return true;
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
  const joining = conflicts.joining[conflict] & priority;
  if ((crossing | joining) === 0) return true;
  const entryGap = ownShown < YIELD ? Math.min(until, FITTED.opposingEntryGap) : until;
  if (streets.isEntry[link] === 1 && !streets.world.entries.leavesGap(link, entryGap)) return false;
  const own = laneUse.feeds[laneUse.wayOf(ownLane, ownMovement)];
  const bearsLeft = movements.bearsLeft[ownMovement] === 1;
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
  }
  return true;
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

/** Between stop signs, conflicting vehicles go in the order in which they stopped, and one at a time. */
function isAnothersTurn(streets: Streets, vehicle: number, conflict: number): boolean {
  const { vehicles, links, lanes, conflicts, clock } = streets;
  const link = conflicts.link[conflict];
  const rivals = conflicts.crossing[conflict] | conflicts.joining[conflict];
  if (clock.time < streets.lastStopDeparture[link] + FITTED.allWayClearance) return true;
  for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1]; lane++) {
    const other = lanes.first[lane];
    if (other === NONE || (vehicles.flags[other] & AT_LINE) === 0) continue;
    if (streets.shownTo(other) !== STOP || !makesOneOf(streets, other, rivals)) continue;
    const waitedLonger = vehicles.waitingSince[vehicle] - vehicles.waitingSince[other];
    // One that has been first for long is held by something else, such as a full street or the main road.
    if (waitedLonger > 0 && clock.time - vehicles.waitingSince[other] < FITTED.blockedBoxPatience) return true;
  }
  return false;
}
