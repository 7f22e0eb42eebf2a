import { JAM_GAP } from '@corsim/core/internal';
import type { StreetLink, TurnName } from '@corsim/scenario';
import { kindOf } from '@corsim/scenario/internal';
import type { StreetDriving } from '../driving.js';
import { FITTED } from '../fitted.js';

/** Feet that a car takes in a queue. */
const CAR_SPACE = 16 + JAM_GAP;

/** The manual's factor on the saturation flow of cars, for a grade in percent. It is kept to its range of -4 to 10. */
function gradeFactor(percent: number): number {
  const grade = Math.max(-4, Math.min(10, percent));
  return (100 - (grade < 0 ? 2.07 * grade : 0.31 * grade * grade)) / 100;
}

/** The factor on a link's discharge headway for one of its movements. */
export function dischargeFactor(street: StreetLink, name: TurnName, driving: StreetDriving): number {
  const given = street.saturationFlows?.[name];
  if (given) return 3600 / given / street.dischargeHeadway;
  const { leftFactor: left, rightFactor: right, uTurnFactor: uTurn } = driving;
  const turn = { left, right, uTurn, through: 1, diagonal: 1 }[kindOf(name)];
  return driving.feelsGrades ? turn / gradeFactor(street.gradePercent) : turn;
}

/** The least ft/s at which cars can pass a line at a saturation flow. */
export const speedToCarry = (flow: number): number => CAR_SPACE / (3600 / flow - FITTED.leastTurningGap);

/** The most seconds of time gap that leave cars at this speed their headway. */
export const gapToCarry = (headway: number, speed: number): number => headway - CAR_SPACE / speed;
