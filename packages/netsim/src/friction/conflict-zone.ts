import { FITTED } from '../fitted.js';

/** The Highway Capacity Manual's share of the green in which `flow` pedestrians an hour of green are in a driver's way. */
function occupancy(flow: number): number {
  return flow <= 1000 ? flow / 2000 : Math.min(0.9, 0.4 + flow / 10_000);
}

/** What that gives each of them, as long as they are too few to walk abreast. */
const SECONDS_ALONE = 3600 / 2000;

/** The part of a crosswalk that vehicles drive over. Its pedestrians take their time in it one after another. */
export class ConflictZone {
  /** The clock time at which it will be clear. */
  busyUntil = 0;
  /** Of the latest whole cycles. It is measured, since an actuated signal has no plan that gives it. */
  private greenShare = 1;
  private greenSeconds = 0;
  private seconds = 0;
  private wasGreen = true;
  private greenStart = -Infinity;
  /** The manual's share is of the green that a queue can use, which is shorter than the one shown. */
  private usableShare = 1;

  /** Once a step. Without a signal it is always green. */
  time(now: number, isGreen: boolean): void {
    if (isGreen && !this.wasGreen) {
      this.greenStart = now;
      if (this.greenSeconds > 0) this.greenShare = this.greenSeconds / this.seconds;
      this.greenSeconds *= FITTED.cycleMemory;
      this.seconds *= FITTED.cycleMemory;
    }
    if (!isGreen && this.wasGreen) {
      this.usableShare = Math.max(0.5, 1 - FITTED.unusableGreen / (now - this.greenStart));
      // Those who are left when the green ends hurry across together.
      this.busyUntil = Math.min(this.busyUntil, now + SECONDS_ALONE);
    }
    this.wasGreen = isGreen;
    this.seconds++;
    if (isGreen) this.greenSeconds++;
    // No cycle ends while a signal rests in green, or once it has given way to signs.
    if (isGreen && this.greenSeconds > this.greenShare * this.seconds + FITTED.restingGreen)
      this.greenShare = this.greenSeconds / this.seconds;
  }

  admit(now: number, pedestrians: number, perHour: number): void {
    const flow = perHour / this.greenShare;
    const each = flow > 0 ? (3600 * occupancy(flow)) / flow : SECONDS_ALONE;
    this.busyUntil = Math.max(this.busyUntil, now) + pedestrians * each * this.usableShare;
  }
}
