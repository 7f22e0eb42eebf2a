import type { DetectorLog } from './detector-log.js';

/** The detectors of one cross-section, with the recent history of their occupancy. */
export class Station {
  readonly segment: number;
  readonly feet: number;
  readonly lanes: number;
  /** On-time so far, as a mean over the detectors, at each of the latest seconds. */
  private readonly history: Float64Array;
  private second = 0;

  constructor(
    readonly id: number,
    readonly logs: readonly DetectorLog[],
    historySeconds: number,
  ) {
    this.segment = logs[0].detector.segment;
    this.feet = logs.reduce((sum, log) => sum + log.detector.feet, 0) / logs.length;
    this.lanes = new Set(logs.map((log) => log.detector.lane)).size;
    this.history = new Float64Array(historySeconds + 1);
  }

  /** Closes the next whole second. */
  advance(second: number): void {
    let onSeconds = 0;
    for (const log of this.logs) {
      log.advance(second);
      onSeconds += log.tally.onSeconds;
    }
    this.second = second;
    this.history[second % this.history.length] = onSeconds / this.logs.length;
  }

  /** Percent, over so many seconds that ended `ago` seconds back. It is 0 if the run had not begun by their start. */
  occupancy(seconds: number, ago: number): number {
    const { history } = this;
    const end = this.second - ago;
    if (end < seconds) return 0;
    return occupancyPercent(history[end % history.length] - history[(end - seconds) % history.length], seconds);
  }
}

export function occupancyPercent(onSeconds: number, seconds: number): number {
  return Math.min(100, (100 * onSeconds) / seconds);
}

/** The road between two stations of one segment. */
export interface Section {
  up: Station;
  down: Station;
}
