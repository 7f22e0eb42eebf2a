/** The controller counts whole tenths of a second, so that no interval drifts by rounding. */
export const TICKS_PER_SECOND = 10;

/** Later than any run ends (three years), yet a small integer, which keeps the timers unboxed. */
export const NEVER = 1_000_000_000;

export function toTicks(seconds: number): number {
  return Math.round(seconds * TICKS_PER_SECOND);
}

/** The sooner of two ticks, of which `due` counts only if it is still to come. */
export function sooner(soonest: number, due: number, now: number): number {
  return due > now && due < soonest ? due : soonest;
}

/** The tenths before the first that is set in a mask of them. */
export function leadingOff(tenths: number): number {
  return tenths === 0 ? TICKS_PER_SECOND : 31 - Math.clz32(tenths & -tenths);
}

/** The remainder that is never negative. */
export function modulo(ticks: number, cycle: number): number {
  return ((ticks % cycle) + cycle) % cycle;
}
