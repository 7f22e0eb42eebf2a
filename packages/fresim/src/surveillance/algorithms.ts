import type { DetectionAlgorithm } from '@corsim/scenario';

/** The algorithms' thresholds are defined on averages over this many seconds. */
export const AVERAGING_SECONDS = 60;

/** How far back the downstream occupancy is compared. */
export const LOOK_BACK_SECONDS = 120;

/** Occupancies in percent, averaged over the lanes and the last minute. */
export interface SectionOccupancy {
  up: number;
  down: number;
  /** Two minutes before `down`. */
  earlierDown: number;
}

/** One algorithm's watch over one section. */
export interface IncidentTest {
  /** Its state moves on once for each average, so it cannot be evaluated more often. */
  readonly needsFreshAverage: boolean;
  /** Says whether the alarm is on. */
  evaluate(time: number, occupancy: SectionOccupancy): boolean;
}

export function createIncidentTest({ kind, parameters }: DetectionAlgorithm): IncidentTest {
  switch (kind) {
    case 'california':
      return california(parameters);
    case 'payne8':
      return payne8(parameters);
    case 'doubleExponential':
      return doubleExponential(parameters);
  }
}

/** (o_u - o_d) / o_u. */
function relativeDifference({ up, down }: SectionOccupancy): number {
  return up > 0 ? (up - down) / up : 0;
}

/** The share by which the downstream occupancy has fallen in two minutes. */
function downstreamDrop({ down, earlierDown }: SectionOccupancy): number {
  return earlierDown > 0 ? (earlierDown - down) / earlierDown : 0;
}

/** A blockage fills the road behind it and, unlike a standing bottleneck, has just emptied the road beyond. */
function california([minDifference = 8, minRelative = 0.5, minDrop = 0.15]: number[]): IncidentTest {
  let alarm = false;
  return {
    needsFreshAverage: false,
    evaluate(_time, occupancy): boolean {
      alarm ||= occupancy.up - occupancy.down >= minDifference && downstreamDrop(occupancy) >= minDrop;
      alarm &&= relativeDifference(occupancy) >= minRelative;
      return alarm;
    },
  };
}

const WAVE_SILENCE_SECONDS = 300;

/** Algorithm 8 of Payne and Tignor (1978): the difference must persist, and not follow a compression wave. */
function payne8(parameters: number[]): IncidentTest {
  const [minDifference = 10.2, waveDrop = -0.443, minRelative = 0.312, maxDown = 28.8, waveDown = 30] = parameters;
  let silentUntil = 0;
  let suspectedAt = Infinity;
  return {
    needsFreshAverage: false,
    evaluate(time, occupancy): boolean {
      const { up, down } = occupancy;
      if (relativeDifference(occupancy) < minRelative) suspectedAt = Infinity;
      else if (time >= silentUntil && up - down >= minDifference && down < maxDown) {
        suspectedAt = Math.min(suspectedAt, time);
      }
      const alarm = time - suspectedAt >= AVERAGING_SECONDS;
      if (!alarm && down >= waveDown && downstreamDrop(occupancy) < waveDrop) {
        silentUntil = time + WAVE_SILENCE_SECONDS;
        suspectedAt = Infinity;
      }
      return alarm;
    },
  };
}

/** Forecast errors that are averaged, to learn their usual size, before any alarm. */
const LEARNING_AVERAGES = 5;

/** Percentage points. Perfectly regular traffic would otherwise make any ripple an alarm. */
const MIN_DEVIATION = 0.5;

/** Cook and Cleveland (1974): the tracking signal, summed error over mean absolute error, of the upstream occupancy. */
function doubleExponential([weight = 0.3, errorWeight = 0.1, threshold = 5]: number[]): IncidentTest {
  let errors = -1;
  let single = 0;
  let double = 0;
  let forecast = 0;
  let errorSum = 0;
  let deviation = 0;
  return {
    needsFreshAverage: true,
    evaluate(_time, { up }): boolean {
      if (++errors === 0) {
        single = double = forecast = up;
        return false;
      }
      const error = up - forecast;
      errorSum += error;
      deviation += (errors <= LEARNING_AVERAGES ? 1 / errors : errorWeight) * (Math.abs(error) - deviation);
      single += weight * (up - single);
      // The trend (S1 - S2)·α / (1 - α) equals the step that S2 takes, a form that also holds at α = 1.
      const trend = weight * (single - double);
      double += trend;
      forecast = 2 * single - double + trend;
      return errors > LEARNING_AVERAGES && Math.abs(errorSum) > threshold * Math.max(MIN_DEVIATION, deviation);
    },
  };
}
