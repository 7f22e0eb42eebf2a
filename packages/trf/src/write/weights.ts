import { sum } from '@corsim/scenario/internal';

const LARGEST = 9999;

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-9;

/** Whole numbers of up to four digits in the same proportions: exactly if there are any, and as they are if they fit. */
export function wholeWeights(weights: readonly number[]): number[] {
  const largest = Math.max(...weights);
  const scaled = (factor: number): number[] => weights.map((weight) => Math.round(weight * factor));
  if (largest <= LARGEST && weights.every(isWhole)) return scaled(1);
  for (let top = 1; top <= LARGEST; top++) {
    if (weights.every((weight) => isWhole((weight * top) / largest))) return scaled(top / largest);
  }
  return scaled(LARGEST / sum(weights));
}
