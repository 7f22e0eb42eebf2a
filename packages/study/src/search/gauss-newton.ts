import { clamp, sum } from '../lists.js';
import { weightOf, type Axis, type Point } from './search-space.js';

/** The residuals near a point, as a linear function of it. */
export interface LinearModel {
  point: Point;
  residuals: readonly number[];
  /** For each axis, the change in each residual over one step. */
  slopes: readonly (readonly number[])[];
}

const REWEIGHTINGS = 4;
const SWEEPS = 300;

/**
 * The whole-numbered point within the axes' bounds at which the model's loss, plus the penalty, is least. The loss is
 * reweighted into a quadratic, which is solved one axis at a time.
 */
export function bestPointOf({ point, residuals, slopes }: LinearModel, axes: readonly Axis[]): Point {
  const best = axes.map(({ least, most }, axis) => clamp(point[axis], least, most));
  const free = new Set(axes.keys());
  let curvature: number[][] = [];
  let gradient: number[] = [];

  function reweigh(): void {
    const predicted = residuals.map((residual, at) =>
      slopes.reduce((total, slope, axis) => total + slope[at] * (best[axis] - point[axis]), residual),
    );
    const weights = predicted.map(weightOf);
    const dot = (a: readonly number[], b: readonly number[]): number =>
      a.reduce((total, value, at) => total + weights[at] * value * b[at], 0);
    curvature = slopes.map((a, i) => slopes.map((b, j) => dot(a, b) + (i === j ? axes[i].spread ** -2 : 0)));
    gradient = slopes.map((slope, axis) => dot(slope, residuals) + point[axis] / axes[axis].spread ** 2);
  }

  function solve(): void {
    for (let sweep = 0, moved = 1; sweep < SWEEPS && moved > 1e-4; sweep++) {
      moved = 0;
      for (const axis of free) {
        const slope = gradient[axis] + sum(curvature[axis].map((value, other) => value * (best[other] - point[other])));
        const next = clamp(best[axis] - slope / curvature[axis][axis], axes[axis].least, axes[axis].most);
        moved += Math.abs(next - best[axis]);
        best[axis] = next;
      }
    }
  }

  for (let round = 0; round < REWEIGHTINGS; round++) {
    reweigh();
    solve();
  }
  // The axes on which one step matters most are rounded first, so that the finer ones can make up for it.
  for (const axis of [...free].sort((a, b) => curvature[b][b] - curvature[a][a])) {
    best[axis] = Math.round(best[axis]) + 0;
    free.delete(axis);
    solve();
  }
  return best;
}
