import { studentProbability, studentT95 } from '@corsim/outproc';
import { momentsOf } from '../estimate.js';

/** An alternative less the base. NaN stands for what cannot be worked out. */
export interface Difference {
  base: number;
  alternative: number;
  change: number;
  /** Half the 95% confidence interval of the change. */
  margin: number;
  /** The chance of so large a change, either way, if there were no real one. */
  probability: number;
  /** Whether the interval leaves out 0. */
  isSignificant: boolean;
  /** Whether it is still significant after allowing for the others that were tested with it. */
  isFirm: boolean;
}

const LEVEL = 0.05;

/** A change smaller than this share of the values is the rounding of sums. */
const ROUNDING = 1e-9;

function tested(base: number, alternative: number, standardError: number, freedom: number): Difference {
  const change = Math.abs(alternative - base) < ROUNDING * Math.abs(base) ? 0 : alternative - base;
  const isKnown = freedom >= 1 && Number.isFinite(standardError);
  const probability = isKnown ? (change === 0 ? 1 : studentProbability(change / standardError, freedom)) : NaN;
  const margin = isKnown ? studentT95(freedom) * standardError : NaN;
  return {
    base,
    alternative,
    change,
    margin,
    probability,
    isSignificant: probability < LEVEL,
    isFirm: probability < LEVEL,
  };
}

/** Student's paired test, for runs on common seeds. A pair in which either has no value is left out. */
export function pairedDifference(base: number[], alternative: number[]): Difference {
  const changes = base.map((value, run) => alternative[run] - value);
  const meanOf = (sample: number[]): number => momentsOf(sample.filter((_, run) => Number.isFinite(changes[run]))).mean;
  const { count, standardError } = momentsOf(changes);
  if (count === 0) return tested(momentsOf(base).mean, momentsOf(alternative).mean, NaN, 0);
  return tested(meanOf(base), meanOf(alternative), standardError, count - 1);
}

/** Welch's test, for runs on independent seeds. */
export function independentDifference(base: number[], alternative: number[]): Difference {
  const [a, b] = [base, alternative].map(momentsOf);
  const standardError = Math.hypot(a.standardError, b.standardError);
  const freedom = standardError ** 4 / (a.standardError ** 4 / (a.count - 1) + b.standardError ** 4 / (b.count - 1));
  return tested(
    a.mean,
    b.mean,
    standardError,
    standardError === 0 ? a.count + b.count - 2 : Math.floor(freedom + ROUNDING),
  );
}

/** A change that is printed as 0 is of no significance to a reader, however alike the runs were. */
export function asPrinted(difference: Difference, digits: number): Difference {
  const isNothing = Math.abs(difference.change) < 0.5 / 10 ** digits;
  return isNothing ? { ...difference, isSignificant: false, isFirm: false } : difference;
}

/**
 * Of many tests, one in twenty is significant by chance. This leaves firm only those that pass Benjamini and Hochberg's
 * procedure, among which about 5% at most are expected to be false.
 */
export function allowForMany(differences: Difference[]): void {
  const known = differences.filter(({ probability }) => probability >= 0).sort((a, b) => a.probability - b.probability);
  const last = known.findLastIndex(({ probability }, place) => probability < (LEVEL * (place + 1)) / known.length);
  for (const difference of known.slice(last + 1)) difference.isFirm = false;
}
