import { NONE } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import { AT_LINE, HAS_STOPPED, HAS_TURN } from '../following/flags.js';
import { RIGHT } from '../network/movements.js';
import type { Streets } from '../streets.js';

// The Highway Capacity Manual's seconds between departures from a lane, by who else is waiting, and what it adds for a
// left turn, a right turn and a truck.
const ALONE = 3.9;
const WITH_OPPOSITE = 4.7;
const WITH_ONE_SIDE = 5.8;
const WITH_TWO = 7;
const WITH_THREE = 9.6;
const LEFT_EXTRA = 0.2;
const RIGHT_EXTRA = -0.6;
const HEAVY_EXTRA = 1.7;

/** The lanes of a link that have a vehicle at the line, or one of a queue moving up to it. */
function lanesWaiting({ vehicles, lanes, links }: Streets, link: number): number {
  let count = 0;
  for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1]; lane++) {
    const first = lanes.first[lane];
    if (first === NONE) continue;
    const isMovingUp = (vehicles.flags[first] & HAS_STOPPED) !== 0;
    if (lanes.end[lane] - vehicles.position[first] < (isMovingUp ? FITTED.rollingStop : FITTED.allWayPresence)) count++;
  }
  return count;
}

function headwayAt(streets: Streets, vehicle: number, link: number): number {
  const { conflicts, movements, links } = streets;
  const { start, items } = conflicts.fellows;
  let approaches = 0;
  let abreast = 0;
  let isCrossed = false;
  for (let i = start[link]; i < start[link + 1]; i++) {
    const waiting = lanesWaiting(streets, items[i]);
    if (waiting === 0) continue;
    approaches++;
    abreast += waiting - 1;
    isCrossed ||= conflicts.isOpposite[i] === 0;
  }
  const one = isCrossed ? WITH_ONE_SIDE : WITH_OPPOSITE;
  const base = approaches === 0 ? ALONE : approaches === 1 ? one : approaches === 2 ? WITH_TWO : WITH_THREE;
  const movement = streets.vehicles.movement[vehicle];
  const turn = movements.bearsLeft[movement] === 1 ? LEFT_EXTRA : movements.kind[movement] === RIGHT ? RIGHT_EXTRA : 0;
  const width = links.firstLane[link + 1] - links.firstLane[link] > 1 ? FITTED.allWayWidth : 0;
  return base + turn + width + abreast * FITTED.allWayAbreast + (streets.world.isHeavy(vehicle) ? HEAVY_EXTRA : 0);
}

/** When the driver at the line of an all-way stop is due to leave. That is settled as it comes there. */
export function allWayTime(streets: Streets, vehicle: number, lane: number): number {
  const { flags, heldUntil } = streets.vehicles;
  if ((flags[vehicle] & (AT_LINE | HAS_TURN)) === AT_LINE) {
    const last = streets.rightOfWay.lastLeft[lane];
    const wasBehind = streets.clock.time - last < ALONE + 1;
    const from = wasBehind ? last : streets.clock.time - FITTED.allWayStopping;
    flags[vehicle] |= HAS_TURN;
    heldUntil[vehicle] = from + headwayAt(streets, vehicle, streets.lanes.link[lane]);
  }
  return heldUntil[vehicle];
}
