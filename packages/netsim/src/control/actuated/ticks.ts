/** The controller counts whole tenths of a second, so that no interval drifts by rounding. */
export const TICKS_PER_SECOND = 10;

/** Later than any run ends (three years), yet a small integer, which keeps the timers unboxed. */
export const NEVER = 1_000_000_000;

export function toTicks(seconds: number): number {
  return Math.round(seconds * TICKS_PER_SECOND);
}

/** The remainder that is never negative. */
export function modulo(ticks: number, cycle: number): number {
  return ((ticks % cycle) + cycle) % cycle;
}
