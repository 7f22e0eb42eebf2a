import { studentT95 } from '@corsim/outproc';
import { sum } from './lists.js';

/** A mean over runs. NaN stands for what cannot be worked out. */
export interface Estimate {
  mean: number;
  /** Half the 95% confidence interval, by Student's t. */
  margin: number;
}

/** Of the runs that have a value. */
export function momentsOf(sample: readonly number[]): { count: number; mean: number; standardError: number } {
  const known = sample.filter(Number.isFinite);
  const count = known.length;
  // Summing about the first value keeps the mean of equal values exact.
  const mean = known[0] + sum(known.map((value) => value - known[0])) / count;
  const variance = count > 1 ? sum(known.map((value) => (value - mean) ** 2)) / (count - 1) : NaN;
  return { count, mean, standardError: Math.sqrt(variance / count) };
}

export function estimate(sample: readonly number[]): Estimate {
  const { count, mean, standardError } = momentsOf(sample);
  return { mean, margin: count > 1 ? studentT95(count - 1) * standardError : NaN };
}
