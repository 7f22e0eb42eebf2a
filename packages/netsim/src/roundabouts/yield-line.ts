import { DRIVER_TYPES } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import { type CapacityCurve, pedestrianFactor } from './capacity.js';

/**
 * When the drivers of one entry lane go. A fixed critical gap would give a capacity that depends on how the circulating
 * traffic happens to be bunched, which the manual's does not. So their caution falls while a queue is served more slowly
 * than its curve says, and rises while it is served faster.
 */
export class YieldLine {
  /** Clock times: when the last driver was due, and when the last conflicting vehicle had passed. */
  private lastDue = -Infinity;
  private lastPassed = -Infinity;
  /** When the last driver left, if another was waiting behind it and the circle has not been blocked since. */
  private queuedSince: number | undefined;
  /** Conflicting cars an hour, of late, and the weight of the seconds that this has been measured over. */
  private flow = 0;
  private weight = 0;
  /** Seconds, from the curve's critical headway. What is above the longest lag is spent in hesitating after a vehicle. */
  private caution: number;

  /** Over its leg. */
  crosswalk?: { perHour: number };

  constructor(
    private readonly curve: CapacityCurve,
    private readonly lanes: { entry: number; circulating: number },
  ) {
    this.caution = 3600 * curve.slope + 1800 / curve.intercept;
  }

  /** Drivers take shorter gaps in a busy circle. */
  private get needed(): number {
    return Math.max(
      0,
      this.caution - FITTED.busyGapFall * Math.max(0, this.flow / this.lanes.circulating - FITTED.busyCircle),
    );
  }

  /** The seconds that must be left before the next conflicting vehicle. */
  get lag(): number {
    return Math.min(FITTED.longestEntryLag, this.needed);
  }

  /** Of a driver, from 0, whose vehicle counts as so many cars. The boldest follow soonest. */
  followUp(driver: number, cars: number): number {
    const boldness = (2 * driver) / (DRIVER_TYPES - 1) - 1;
    return ((cars * 3600) / this.curve.intercept) * (1 - FITTED.entryHeadwaySpread * boldness);
  }

  dueTime(driver: number, cars: number): number {
    return Math.max(this.lastDue + this.followUp(driver, cars), this.lastPassed + this.needed - this.lag);
  }

  /** Once a second, with the cars that have passed in it. */
  watch(time: number, cars: number): void {
    this.weight = this.weight * (1 - 1 / FITTED.circleMemory) + 1;
    this.flow += (3600 * cars - this.flow) / this.weight;
    if (cars > 0) this.lastPassed = time;
  }

  /** The follow-up headway does not run while pedestrians are in the way. */
  pause(seconds: number): void {
    this.lastDue += seconds;
  }

  /** A blocked circle is holding the queue, which says nothing of its drivers. */
  disturb(): void {
    this.queuedSince = undefined;
  }

  enter(time: number, driver: number, cars: number, isQueueBehind: boolean): void {
    if (this.queuedSince !== undefined) {
      const { intercept, slope } = this.curve;
      const factor = this.crosswalk ? pedestrianFactor(this.lanes.entry, this.crosswalk.perHour, this.flow) : 1;
      const expected = ((time - this.queuedSince) * factor * intercept * Math.exp(-slope * this.flow)) / 3600;
      const caution = this.caution + FITTED.cautionStep * (cars - expected);
      if (caution > this.caution || this.needed > 0) this.caution = Math.min(FITTED.mostCaution, caution);
    }
    this.queuedSince = isQueueBehind ? time : undefined;
    this.lastDue = Math.max(this.lastDue + this.followUp(driver, cars), time - FITTED.entryCatchUp);
  }
}
