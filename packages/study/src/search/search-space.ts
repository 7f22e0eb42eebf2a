import { sum } from '../lists.js';

/** One dimension of the search, in whole steps. 0 is the value that the case has. */
export interface Axis {
  least: number;
  most: number;
  /** A move this long costs as much as one residual of 1. */
  spread: number;
}

export type Point = readonly number[];

/** Beyond about this size a residual counts in proportion, not squared, so that one bad count cannot lead the fit. */
const HUBER = 2;

/** What a residual counts for in the next linear fit, as a share of a small one. */
export const weightOf = (residual: number): number => 1 / Math.hypot(1, residual / HUBER);

/** The pseudo-Huber loss, which for small residuals is the sum of their squares. */
export const lossOf = (residuals: readonly number[]): number =>
  sum(residuals.map((residual) => 2 * HUBER ** 2 * (1 / weightOf(residual) - 1)));

/** The price of leaving the coded values. Of two ways to fit the data, it prefers the smaller change. */
export const penaltyOf = (axes: readonly Axis[], point: Point): number =>
  sum(axes.map(({ spread }, axis) => (point[axis] / spread) ** 2));
