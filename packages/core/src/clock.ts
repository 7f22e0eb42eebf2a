import type { Whole } from './units.js';

/** The start of the step that is being made. */
export class Clock {
  /** Counts steps from the start of the warm-up. */
  step: Whole = 0;
  /** Seconds from the start of the warm-up. */
  time = 0;
  /** Seconds from the start of the first period; it stays 0 during the warm-up. */
  runTime = 0;
  warmingUp = true;

  constructor(readonly stepSeconds: number) {}

  /** Whether something scheduled for `startSeconds` has begun. What starts at 0 is also there during the warm-up. */
  hasReached(startSeconds: number): boolean {
    return this.runTime >= startSeconds;
  }
}
