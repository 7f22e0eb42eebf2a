import { JAM_GAP } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';

/** b, in s/ft: the weight of the squared closing speed. */
const CLOSING_WEIGHT = 0.1;

/** The Pitt model's desired feet from a leader's rear: C + k·v + b·k·(u − v)², the last term only when closing. */
export function pittGap(speed: number, leaderSpeed: number, sensitivity: number, constant: number): number {
  const closing = Math.max(0, speed - leaderSpeed);
  const creeping = Math.max(JAM_GAP, Math.min(constant, speed / 2));
  const standing = speed < FITTED.creepSpeed ? creeping : constant;
  return standing + sensitivity * (speed + CLOSING_WEIGHT * closing * closing);
}

/**
 * The acceleration that restores that gap at the end of a step of T seconds: a = 2·(gap − v·T − desired) / (T² + 2kT).
 * `gap` runs from the follower before its move to the leader's rear after the leader's. After Wicks and Lieberman, 1980.
 */
export function pittAcceleration(
  gap: number,
  speed: number,
  leaderSpeed: number,
  sensitivity: number,
  constant: number,
  stepSeconds: number,
): number {
  const spare = gap - speed * stepSeconds - pittGap(speed, leaderSpeed, sensitivity, constant);
  // Dividing apart from `spare` lets the processor do it before the leader has moved.
  return spare * (2 / (stepSeconds * (stepSeconds + 2 * sensitivity)));
}
