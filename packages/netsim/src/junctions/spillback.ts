import { JAM_GAP, NONE, stoppingDistance } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import { Side } from './conflicts.js';
import { RIGHT } from '../network/movements.js';
import type { Streets } from '../streets.js';
import { AT_LINE, ENTERS_BOX, SAW_GREEN } from '../following/flags.js';
import { nextLaneOf } from '../routing/route.js';

/** Feet left at the start of a lane once its moving vehicles have closed up behind one that stands, up to `enough`. */
function roomBehindQueue({ vehicles }: Streets, tail: number, enough: number): number {
  let taken = JAM_GAP;
  for (let other = tail; other !== NONE; other = vehicles.ahead[other]) {
    const room = vehicles.rear(other) - taken;
    if (room >= enough) break;
    if (vehicles.speed[other] < FITTED.stopSpeed)
      return room + stoppingDistance(vehicles.speed[other], FITTED.plannedDeceleration);
    taken += vehicles.length[other] + JAM_GAP;
  }
  return enough;
}

/** Whether a driver waits at the line rather than come to rest inside the intersection, behind `lane`'s queue. */
export function keepsBoxClear(streets: Streets, vehicle: number, movement: number, lane: number): boolean {
  const { vehicles, lanes } = streets;
  const box = streets.conflicts.boxLength[lanes.link[lane]];
  const tail = lanes.last[lane];
  if (box === 0 || tail === NONE || (vehicles.flags[vehicle] & ENTERS_BOX) !== 0) return false;
  const room = roomBehindQueue(streets, tail, box + vehicles.length[vehicle]);
  if (room - vehicles.length[vehicle] >= box) return false;
  const { spillbackPercents } = streets.drivers.behaviour;
  // Where nobody else enters the intersection, right turns that did would take all the room that opens.
  const isKeptClear = streets.drivers.driving.sharesRoom && spillbackPercents[0] === 0;
  if (streets.movements.kind[movement] === RIGHT && !isKeptClear) return room < vehicles.length[vehicle];
  let inBox = 0;
  for (let other = tail; other !== NONE && vehicles.rear(other) < box; other = vehicles.ahead[other]) inBox++;
  if (!streets.random.percent(spillbackPercents[Math.min(inBox, spillbackPercents.length - 1)])) return true;
  vehicles.flags[vehicle] |= ENTERS_BOX;
  return false;
}

/** Whether a driver at the line has stood through all of the green that now ends, with a queue just beyond the node. */
export function hasLostGreenToQueue(streets: Streets, vehicle: number): boolean {
  const { vehicles, lanes } = streets;
  const next = streets.movements.receiver[vehicles.movement[vehicle]];
  if (next < 0 || (vehicles.flags[vehicle] & SAW_GREEN) === 0) return false;
  if (vehicles.waitingSince[vehicle] > streets.greenStart[lanes.link[vehicles.lane[vehicle]]]) return false;
  const tail = lanes.last[nextLaneOf(streets, vehicle)];
  if (tail === NONE || vehicles.speed[tail] >= FITTED.leastEntrySpeed) return false;
  return vehicles.rear(tail) < streets.conflicts.boxLength[next] + vehicles.length[vehicle] + FITTED.nearNode;
}

/** Whether the cross street's queue stands across this movement's path. In the end a driver edges round it. */
export function isBoxBlocked(streets: Streets, vehicle: number, movement: number): boolean {
  const { vehicles, movements, conflicts, clock } = streets;
  for (let conflict = conflicts.first[movement]; conflict < conflicts.first[movement + 1]; conflict++) {
    const through = movements.through[conflicts.link[conflict]];
    if (conflicts.side[conflict] === Side.opposing || through === NONE) continue;
    if ((conflicts.crossing[conflict] & movements.bitOf(through)) === 0) continue;
    const next = movements.receiver[through];
    if (next < 0 || streets.spillbackSince[next] === NONE) continue;
    return (
      (vehicles.flags[vehicle] & AT_LINE) === 0 ||
      clock.time - vehicles.patienceFrom[vehicle] < FITTED.blockedBoxPatience
    );
  }
  return false;
}
