import { studentT95 } from '@corsim/outproc';

export { percentile } from '@corsim/study/internal';

/** A mean over runs. NaN stands for what cannot be worked out. */
export interface Estimate {
  mean: number;
  /** Half the 95% confidence interval, by Student's t. */
  margin: number;
}

export const sumOf = <Item>(items: readonly Item[], value: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0);

/** NaN where there is nothing to divide by, such as the delay of a movement that no vehicle made. */
export const ratio = (top: number, bottom: number): number => (bottom > 0 ? top / bottom : NaN);

/** Of the runs that have a value. */
export function momentsOf(sample: readonly number[]): { count: number; mean: number; standardError: number } {
  const known = sample.filter(Number.isFinite);
  const count = known.length;
  // Summing about the first value keeps the mean of equal values exact.
  const mean = known[0] + sumOf(known, (value) => value - known[0]) / count;
  const variance = ratio(
    sumOf(known, (value) => (value - mean) ** 2),
    count - 1,
  );
  return { count, mean, standardError: Math.sqrt(variance / count) };
}

export function estimate(sample: readonly number[]): Estimate {
  const { count, mean, standardError } = momentsOf(sample);
  return { mean, margin: count > 1 ? studentT95(count - 1) * standardError : NaN };
}
