import type { SiteDetector } from './site.js';

/** Sums since the start of the run, in vehicles, feet and seconds. */
export interface Tally {
  count: number;
  onSeconds: number;
  speeds: number;
  speedCount: number;
  headways: number;
  headwayCount: number;
}

export function emptyTally(): Tally {
  return { count: 0, onSeconds: 0, speeds: 0, speedCount: 0, headways: 0, headwayCount: 0 };
}

/** What a control centre learns from one detector, which is less than the truth. */
export class DetectorLog {
  readonly tally = emptyTally();
  /** The length of road over which a vehicle of the assumed length keeps it on. */
  readonly effectiveLength: number;

  /** Polls a second; 0 for exact times. */
  private readonly pollingRate: number;
  private isOn = false;
  private hasChanged = false;
  private lastArrival = NaN;
  private arrivalSpeed = 0;
  /** The time up to which `onSeconds` is complete. */
  private accountedTo = 0;
  /** The next poll that may see a change, and what it would see. */
  private pollTime = Infinity;
  private pollOn = false;
  private trueSpeed = 0;

  constructor(
    readonly detector: SiteDetector,
    vehicleLength: number,
    pollingRate: number | undefined,
  ) {
    this.effectiveLength = vehicleLength + detector.length;
    // A radar holds each reading until it is collected, so polling loses nothing.
    this.pollingRate = detector.kind === 'radar' ? 0 : (pollingRate ?? 0);
  }

  actuate(time: number, on: boolean, speed: number): void {
    // An `off` that comes first ends an actuation that began before the run.
    if (!this.hasChanged) this.isOn = !on;
    this.hasChanged = true;
    if (this.pollingRate > 0) {
      const poll = Math.ceil(time * this.pollingRate - 1e-9) / this.pollingRate;
      if (poll > this.pollTime) this.poll();
      this.pollTime = poll;
      this.pollOn = on;
    }
    if (on) this.trueSpeed = speed;
    if (this.pollingRate === 0) this.record(time, on);
  }

  /** Brings the tally up to `time`. */
  advance(time: number): void {
    if (this.pollTime <= time) this.poll();
    this.accountTo(time);
  }

  /** An actuation, or a gap, that falls between two polls is never seen. */
  private poll(): void {
    if (this.pollOn !== this.isOn) this.record(this.pollTime, this.pollOn);
    this.pollTime = Infinity;
  }

  private record(time: number, on: boolean): void {
    const { tally, detector } = this;
    const sinceArrival = time - this.lastArrival;
    this.accountTo(time);
    if (on) {
      tally.count++;
      if (sinceArrival >= 0) {
        tally.headways += sinceArrival;
        tally.headwayCount++;
      }
      this.lastArrival = time;
      this.arrivalSpeed = this.trueSpeed;
      if (detector.kind !== 'loop') this.addSpeed(this.trueSpeed);
    } else if (this.isOn && detector.kind === 'loop') {
      if (sinceArrival > 0) this.addSpeed(this.effectiveLength / sinceArrival);
    } else if (this.isOn && sinceArrival === 0) {
      // A pulse has no duration, so occupancy comes from the speed. A crawling vehicle counts as doing 1 ft/s.
      tally.onSeconds += this.effectiveLength / Math.max(1, this.arrivalSpeed);
    }
    this.isOn = on;
  }

  private addSpeed(speed: number): void {
    this.tally.speeds += speed;
    this.tally.speedCount++;
  }

  private accountTo(time: number): void {
    if (time <= this.accountedTo) return;
    if (this.isOn) this.tally.onSeconds += time - this.accountedTo;
    this.accountedTo = time;
  }
}
