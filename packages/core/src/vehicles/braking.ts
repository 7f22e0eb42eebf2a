/**
 * The highest speed v' at the end of a step of T seconds from which a vehicle can still slow to `finalSpeed` within
 * `distance`, braking at b ft/s² after `reaction` seconds. A step covers T·(v + v')/2, so v' solves
 *
 *     distance − T·(v + v')/2 = reaction·v' + (v'² − finalSpeed²) / 2b
 */
export function safeSpeed(
  distance: number,
  speed: number,
  finalSpeed: number,
  reaction: number,
  deceleration: number,
  stepSeconds: number,
): number {
  const lag = deceleration * (reaction + 0.5 * stepSeconds);
  const room = deceleration * (2 * distance - speed * stepSeconds) + finalSpeed * finalSpeed;
  return room > 0 ? Math.sqrt(lag * lag + room) - lag : 0;
}

/** Whether `newSpeed` is no more than that, which takes no root to find. */
export function isSafeSpeed(
  newSpeed: number,
  distance: number,
  speed: number,
  finalSpeed: number,
  reaction: number,
  deceleration: number,
  stepSeconds: number,
): boolean {
  const left = distance - 0.5 * stepSeconds * (speed + newSpeed) - reaction * newSpeed;
  return 2 * deceleration * left >= newSpeed * newSpeed - finalSpeed * finalSpeed;
}

/** Feet needed to stop from `speed` at `deceleration` ft/s². */
export function stoppingDistance(speed: number, deceleration: number): number {
  return (speed * speed) / (2 * deceleration);
}
