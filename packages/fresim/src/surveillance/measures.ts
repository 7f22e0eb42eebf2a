import type { PointMeasures, SectionEstimate } from '@corsim/txd';
import { emptyTally, type DetectorLog, type Tally } from './detector-log.js';
import { occupancyPercent, type Section, type Station } from './station.js';

const FEET_PER_MILE = 5280;
const MPH_PER_FOOT_PER_SECOND = 3600 / FEET_PER_MILE;
const SUMS = Object.keys(emptyTally()) as (keyof Tally)[];

/** What some detectors have added to their tallies, together, since it was last asked. */
class IntervalTally {
  private readonly before = emptyTally();

  constructor(private readonly logs: readonly DetectorLog[]) {}

  take(): Tally {
    const added = emptyTally();
    for (const sum of SUMS) {
      const total = this.logs.reduce((value, log) => value + log.tally[sum], 0);
      added[sum] = total - this.before[sum];
      this.before[sum] = total;
    }
    return added;
  }
}

/** Volume, speed, headway and occupancy of one detector, or of a whole station. */
export class PointProcessor {
  private readonly interval: IntervalTally;

  constructor(
    private readonly place: Pick<PointMeasures, 'station' | 'lane'>,
    private readonly logs: readonly DetectorLog[],
  ) {
    this.interval = new IntervalTally(logs);
  }

  measure(endSeconds: number, seconds: number): PointMeasures {
    const { count, onSeconds, speeds, speedCount, headways, headwayCount } = this.interval.take();
    return {
      ...this.place,
      endSeconds,
      vehiclesPerHour: (3600 * count) / seconds,
      speedMph: ratio(speeds, speedCount) * MPH_PER_FOOT_PER_SECOND,
      headway: ratio(headways, headwayCount),
      occupancyPercent: occupancyPercent(onSeconds / this.logs.length, seconds),
    };
  }
}

/**
 * Follows the number of vehicles in a section. Counts predict it, N + in - out, and since their errors would add up
 * for ever, each interval also closes a share of the gap to the number that the occupancies imply.
 */
export class SectionEstimator {
  private readonly inflow: IntervalTally;
  private readonly outflow: IntervalTally;
  private vehicles: number | undefined = undefined;

  constructor(
    private readonly section: Section,
    private readonly gain: number,
  ) {
    this.inflow = new IntervalTally(section.up.logs);
    this.outflow = new IntervalTally(section.down.logs);
  }

  estimate(endSeconds: number, seconds: number): SectionEstimate {
    const { up, down } = this.section;
    const length = down.feet - up.feet;
    const entered = this.inflow.take();
    const left = this.outflow.take();
    const implied = (length * (vehiclesPerFoot(up, entered, seconds) + vehiclesPerFoot(down, left, seconds))) / 2;
    const predicted = this.vehicles === undefined ? implied : this.vehicles + entered.count - left.count;
    const vehicles = (this.vehicles = Math.max(0, predicted + this.gain * (implied - predicted)));
    // Little's law: time in the section is its content over the flow through it.
    const travelSeconds = ratio(vehicles, (entered.count + left.count) / 2 / seconds);
    return {
      upStation: up.id,
      downStation: down.id,
      endSeconds,
      density: vehicles / ((up.lanes + down.lanes) / 2) / (length / FEET_PER_MILE),
      speedMph: ratio(length, travelSeconds) * MPH_PER_FOOT_PER_SECOND,
      travelSeconds,
    };
  }
}

/** Over all lanes: occupancy / (vehicle length + loop length) in each. */
function vehiclesPerFoot({ logs, lanes }: Station, { onSeconds }: Tally, seconds: number): number {
  const effectiveLength = logs.reduce((sum, log) => sum + log.effectiveLength, 0) / logs.length;
  return (lanes * occupancyPercent(onSeconds / logs.length, seconds)) / 100 / effectiveLength;
}

/** 0 where nothing was measured. */
function ratio(sum: number, count: number): number {
  return count > 0 ? sum / count : 0;
}
