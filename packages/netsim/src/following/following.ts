import { safeSpeed } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import type { Drivers } from './drivers.js';

/**
 * The highest speed at the end of a one-second step that leaves a driver's time gap, and room to stop should the
 * leader brake as hard as it can. `gap` runs from the follower before its move to its place in a queue behind the
 * leader after the leader's. Feet and seconds.
 */
export function followingSpeed(
  drivers: Drivers,
  gap: number,
  speed: number,
  leaderSpeed: number,
  timeGap: number,
): number {
  return safeSpeed(gap, speed, leaderSpeed * drivers.leaderSpeedFactor, timeGap, drivers.panicDeceleration, 1);
}

/** The gap beyond which a leader does not keep a driver from reaching `newSpeed`. It spares working that speed out. */
export function followingDistance(
  drivers: Drivers,
  speed: number,
  newSpeed: number,
  leaderSpeed: number,
  timeGap: number,
): number {
  const matched = leaderSpeed * drivers.leaderSpeedFactor;
  return (speed + newSpeed) / 2 + timeGap * newSpeed + (newSpeed * newSpeed - matched * matched) * drivers.closingFeet;
}

/** As `followingSpeed`, but a driver plans to brake less hard, and if too close drops back gently while that is safe. */
export function relaxedSpeed(
  drivers: Drivers,
  gap: number,
  speed: number,
  leaderSpeed: number,
  timeGap: number,
): number {
  const wanted = safeSpeed(
    gap,
    speed,
    leaderSpeed * drivers.leaderSpeedFactor,
    timeGap,
    drivers.panicDeceleration * FITTED.closingBraking,
    1,
  );
  const gentle = speed - FITTED.relaxation - Math.max(0, speed - leaderSpeed) / 2;
  if (wanted >= gentle) return wanted;
  return Math.min(gentle, followingSpeed(drivers, gap, speed, leaderSpeed, FITTED.shortestTimeGap));
}

/**
 * The speed that lets a planned braking reach `finalSpeed` in `distance`. A driver who is already too near for that
 * brakes evenly over the distance that is left.
 */
export function plannedSpeed(
  distance: number,
  speed: number,
  finalSpeed: number,
  deceleration = FITTED.plannedDeceleration,
): number {
  const excess = speed * speed - finalSpeed * finalSpeed;
  if (excess > 2 * deceleration * distance)
    return distance > 0 ? Math.max(finalSpeed, speed - excess / (2 * distance)) : finalSpeed;
  return Math.max(finalSpeed, safeSpeed(distance, speed, finalSpeed, 0, deceleration, 1));
}

/** The same for a turn, which is approached gently. A driver who comes too fast for that takes it faster. */
export function turningSpeed(distance: number, speed: number, turnSpeed: number): number {
  return Math.max(speed - FITTED.turnBraking, plannedSpeed(distance, speed, turnSpeed, FITTED.turnDeceleration));
}

/** The speed after a step with nothing in the way. */
export function freeSpeed(speed: number, desiredSpeed: number, maxAcceleration: number): number {
  if (speed <= desiredSpeed) return Math.max(0, Math.min(desiredSpeed, speed + maxAcceleration));
  return Math.max(desiredSpeed, speed - FITTED.coastingDeceleration);
}

/**
 * The speed after a step of the constant acceleration a = 2·(distance − v·t) / t² that reaches the line in t seconds.
 * A driver who would have to stop on the way brakes for the line instead.
 */
export function timedSpeed(distance: number, speed: number, seconds: number): number {
  if (2 * distance < speed * seconds) return plannedSpeed(distance, speed, 0);
  return speed + (2 * (distance - speed * seconds)) / (seconds * seconds);
}
