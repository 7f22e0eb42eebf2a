import { studentT95 } from './student.js';

export type Distribution = 'normal' | 'student';

export const STATISTIC_NAMES = [
  'minimum',
  'maximum',
  'mean',
  'median',
  'standardDeviation',
  'variance',
  'confidenceInterval',
  'referenceRange',
  'sampleSize',
  'percentError',
  'nearestNeighbor',
] as const;

export type StatisticName = (typeof STATISTIC_NAMES)[number];

/** The nearest neighbor belongs to a run, and the others to a moment. */
export type SampleStatistic = Exclude<StatisticName, 'nearestNeighbor'>;

/** NaN stands for what cannot be worked out, such as the spread of one run. */
export type Statistics = Record<SampleStatistic, number>;

export interface StatisticsOptions {
  distribution: Distribution;
  tolerableErrorPercent: number;
}

/** As CORSIM rounds it. */
const Z = 1.96;

/** Summing about the first value keeps the mean of equal values exact, and so their variance 0. */
function meanOf(sample: readonly number[]): number {
  return sample[0] + sample.reduce((sum, value) => sum + (value - sample[0]), 0) / sample.length;
}

/** The least n for which k s / √n ≤ E, that is n ≥ (k s / E)². Student's k itself depends on n. */
function requiredRuns(deviationsPerError: number, distribution: Distribution): number {
  // The rounding keeps a whole number from being raised by an error in its last bit.
  const needed = (factor: number): number => Math.ceil(Number(((factor * deviationsPerError) ** 2).toPrecision(13)));
  if (!Number.isSafeInteger(needed(13))) return NaN;
  if (distribution === 'normal') return Math.max(1, needed(Z));
  let runs = Math.max(2, needed(studentT95(Infinity)));
  while (runs < needed(studentT95(runs - 1))) runs++;
  return runs;
}

/** The statistics of one value from each run, by the formulas of the CORSIM User's Guide. */
export function statisticsOf(sample: readonly number[], options: StatisticsOptions): Statistics {
  const { distribution, tolerableErrorPercent } = options;
  const count = sample.length;
  const sorted = Float64Array.from(sample).sort();
  const mean = meanOf(sample);
  const variance = count < 2 ? NaN : sample.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (count - 1);
  const standardDeviation = Math.sqrt(variance);
  const factor = distribution === 'student' && count > 1 ? studentT95(count - 1) : Z;
  // A measure that is 0 in every run is known exactly. Any other with a mean of 0 has no percentage error.
  const variation = variance === 0 ? 0 : standardDeviation / (Math.abs(mean) || NaN);
  return {
    minimum: sorted[0] ?? NaN,
    maximum: sorted[count - 1] ?? NaN,
    mean,
    median: (sorted[(count - 1) >> 1] + sorted[count >> 1]) / 2,
    standardDeviation,
    variance,
    confidenceInterval: (factor * standardDeviation) / Math.sqrt(count),
    referenceRange: factor * standardDeviation,
    sampleSize: requiredRuns((100 * variation) / tolerableErrorPercent, distribution),
    percentError: (100 * factor * variation) / Math.sqrt(count),
  };
}

/** The sum over the moments of a run's distance from the mean. The run with the least is the most typical. */
export function nearestNeighbor(values: ArrayLike<number>, means: readonly number[]): number {
  return means.reduce((sum, mean, moment) => sum + Math.abs(mean - values[moment]), 0);
}
