/** 30 greens a minute: the fastest that a meter can release vehicles one at a time. */
export const MIN_HEADWAY = 2;

/** Keeps a rate, in vehicles a minute, from 1 to 30: a meter never closes its ramp. */
export function feasibleRate(rate: number): number {
  return clamp(rate, 1, 60 / MIN_HEADWAY);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** Refuses a setting that is missing, negative or not a number. */
export function requireAmounts(strategy: string, amounts: Record<string, number>): void {
  for (const [name, value] of Object.entries(amounts)) {
    if (!Number.isFinite(value) || value < 0) {
      throw new RangeError(`The ${strategy} strategy needs a ${name} of 0 or more, but was given ${value}.`);
    }
  }
}
