import { DRIVER_TYPES, NONE } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import type { Streets } from '../streets.js';
import { HAS_STOPPED, IS_ALERT } from '../following/flags.js';

/** Notes that the first vehicle of a lane stands at the line and may not go in this step. */
export function holdQueue(streets: Streets, lane: number): void {
  streets.served[lane] = 0;
  streets.lastDue[lane] = streets.clock.time + 1;
}

/**
 * When the next vehicle of a discharging queue may cross the stop line: the first after its start-up lost time, and
 * each other one its own headway after the one before.
 */
export function dueTime(streets: Streets, vehicle: number, lane: number): number {
  const { drivers, vehicles } = streets;
  const served = streets.served[lane];
  if (served === NONE) return -Infinity;
  const at = streets.lanes.link[lane] * DRIVER_TYPES + vehicles.driver[vehicle];
  if (served === 0)
    return streets.lastDue[lane] + ((vehicles.flags[vehicle] & IS_ALERT) === 0 ? drivers.lostTime[at] : 0);
  const { secondVehicleDelay, thirdVehicleDelay } = drivers.driving;
  const extra = served === 1 ? secondVehicleDelay : served === 2 ? thirdVehicleDelay : 0;
  return streets.lastDue[lane] + headwayOf(streets, vehicle, at) + extra;
}

/** `at` is the row of its link and driver. An automated vehicle's headway follows from the gap that it keeps. */
function headwayOf({ drivers, vehicles, world }: Streets, vehicle: number, at: number): number {
  const own = world.platoons.isAutomated(vehicle)
    ? vehicles.timeGap[vehicle] + FITTED.automatedPassage
    : drivers.headway[at];
  return own * drivers.headwayFactor[vehicles.type[vehicle]] * drivers.dischargeFactor[vehicles.movement[vehicle]];
}

/** Whether the first driver of a queue is still within its start-up lost time. */
export function isStartingUp(streets: Streets, vehicle: number, lane: number): boolean {
  return streets.served[lane] === 0 && dueTime(streets, vehicle, lane) > streets.clock.time;
}

/** The discharge is over once a vehicle that never stopped arrives well after it was due. */
export function recordDischarge(streets: Streets, vehicle: number, lane: number): void {
  if (streets.served[lane] === NONE) return;
  const due = dueTime(streets, vehicle, lane);
  const late = streets.clock.time - due;
  const wasQueued = (streets.vehicles.flags[vehicle] & HAS_STOPPED) !== 0;
  // A right turn on red leaves before the green that the lane is waiting for.
  const wentOnRed = streets.served[lane] === 0 && streets.lastDue[lane] > streets.clock.time;
  streets.served[lane] = wentOnRed || (late > FITTED.catchUp && !wasQueued) ? NONE : streets.served[lane] + 1;
  streets.lastDue[lane] = due + Math.max(0, late - streets.drivers.madeUp[streets.vehicles.movement[vehicle]]);
}

/** Queues that merge discharge as one: a vehicle that has stopped enters a headway after the one before it. */
export function mergeTime(streets: Streets, vehicle: number, lane: number, nextLane: number): number {
  const { vehicles, lanes, drivers } = streets;
  if (nextLane === NONE || streets.served[lane] !== NONE || (vehicles.flags[vehicle] & HAS_STOPPED) === 0)
    return -Infinity;
  const tail = lanes.last[nextLane];
  // One who gives way by a follow-up headway has that instead.
  if (tail === NONE || streets.rightOfWay.lastLeft[lane] > vehicles.linkEntryTime[tail] - FITTED.catchUp)
    return -Infinity;
  const headway = drivers.headway[lanes.link[lane] * DRIVER_TYPES + vehicles.driver[vehicle]];
  return vehicles.linkEntryTime[tail] + FITTED.mergeDelay + headway * drivers.headwayFactor[vehicles.type[vehicle]];
}
