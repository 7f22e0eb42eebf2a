import type { Whole } from './units.js';

/** The start of the step that is being made. Its state is in tables, which JavaScript reads as quickly as the kernel does. */
export class Clock {
  private readonly steps = new Int32Array(1);
  private readonly seconds = new Float64Array(2);
  private readonly isWarm = new Uint8Array(1);

  constructor(readonly stepSeconds: number) {}

  /** Counts steps from the start of the warm-up. */
  get step(): Whole {
    return this.steps[0];
  }

  set step(step: Whole) {
    this.steps[0] = step;
  }

  /** Seconds from the start of the warm-up. */
  get time(): number {
    return this.seconds[0];
  }

  set time(seconds: number) {
    this.seconds[0] = seconds;
  }

  /** Seconds from the start of the first period; it stays 0 during the warm-up. */
  get runTime(): number {
    return this.seconds[1];
  }

  set runTime(seconds: number) {
    this.seconds[1] = seconds;
  }

  get warmingUp(): boolean {
    return this.isWarm[0] === 0;
  }

  set warmingUp(warmingUp: boolean) {
    this.isWarm[0] = warmingUp ? 0 : 1;
  }

  /** Whether something scheduled for `startSeconds` has begun. What starts at 0 is also there during the warm-up. */
  hasReached(startSeconds: number): boolean {
    return this.runTime >= startSeconds;
  }
}
