import { stoppingDistance } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import type { Streets } from '../streets.js';

/** A vehicle at the line is taken to cross it in the middle of the step. */
const HALF_STEP = 0.5;

/** Whether pedestrians will still be in a driver's way at the line. They let by one who is too near to stop. */
export function waitsForPedestrians(streets: Streets, vehicle: number, movement: number, distance: number): boolean {
  const seconds = streets.pedestriansUntil[movement] - streets.clock.time;
  if (seconds <= HALF_STEP) return false;
  const speed = streets.vehicles.speed[vehicle];
  if (speed <= FITTED.queueSpeed) return true;
  return distance < speed * seconds && stoppingDistance(speed, streets.drivers.panicDeceleration) <= distance;
}
