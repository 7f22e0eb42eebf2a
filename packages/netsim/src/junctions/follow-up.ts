import { FITTED } from '../fitted.js';
import { AT_LINE, HAS_STOPPED } from '../following/flags.js';
import { PERMITTED, STOP, YIELD } from '../control/indications.js';
import type { Streets } from '../streets.js';
import { allWayTime } from './all-way-stop.js';

/** A gap opens within a step, so a driver who takes it at the start of the next has on average lost this many seconds. */
const HALF_STEP = 0.5;

/** A channelized right turn that yields takes no turn at its node's all-way stop. */
function takesTurns({ rightOfWay, controls, movements }: Streets, movement: number): boolean {
  return rightOfWay.isAllWay[movements.link[movement]] === 1 && controls.indication[movement] !== YIELD;
}

/** Whether the vehicles of a movement that is giving way leave by the clock, and not as fast as they can move up. */
function isTimed(streets: Streets, movement: number): boolean {
  if (streets.controls.indication[movement] < PERMITTED) return false;
  return streets.rightOfWay.followUp[movement] > 0 || takesTurns(streets, movement);
}

/** The clock time before which a driver who gives way does not leave a lane, for the one who left it last. */
export function followUpTime(streets: Streets, vehicle: number, lane: number, movement: number): number {
  const { rightOfWay, roundabouts } = streets;
  if (roundabouts.takesCircle[movement] === 1) return roundabouts.dueTime(vehicle, lane, movement);
  if (!isTimed(streets, movement)) return -Infinity;
  if (takesTurns(streets, movement)) return allWayTime(streets, vehicle, lane);
  const extra = streets.world.isHeavy(vehicle) ? rightOfWay.heavyFollowUp[movement] : 0;
  return rightOfWay.lastLeft[lane] + rightOfWay.followUp[movement] + extra;
}

/** Seconds from now at which the gap of a driver who can reach the line in `arrival` seconds begins. */
export function gapStart(streets: Streets, vehicle: number, lane: number, movement: number, arrival: number): number {
  return Math.max(arrival - HALF_STEP, followUpTime(streets, vehicle, lane, movement) - streets.clock.time);
}

/** The next driver of a queue at a sign or a red has stopped already, and does not stop again if its way is clear. */
export function rollUp(streets: Streets, vehicle: number, movement: number, distance: number): void {
  const { vehicles, clock } = streets;
  if ((vehicles.flags[vehicle] & (HAS_STOPPED | AT_LINE)) !== HAS_STOPPED || distance > FITTED.rollingStop) return;
  const mayGo = streets.controls.indication[movement] === STOP || streets.turnsOnRed(movement);
  if (!mayGo || !isTimed(streets, movement)) return;
  vehicles.flags[vehicle] |= AT_LINE;
  vehicles.waitingSince[vehicle] = vehicles.patienceFrom[vehicle] = clock.time;
}

/** Notes that a vehicle crosses the line. What it is late by within the step is made up by the next. */
export function recordFollowUp(streets: Streets, vehicle: number, lane: number): void {
  const movement = streets.vehicles.movement[vehicle];
  if (!isTimed(streets, movement)) return;
  const slack = takesTurns(streets, movement) ? FITTED.catchUp : HALF_STEP;
  streets.rightOfWay.lastLeft[lane] = Math.max(
    followUpTime(streets, vehicle, lane, movement),
    streets.clock.time - slack,
  );
}
