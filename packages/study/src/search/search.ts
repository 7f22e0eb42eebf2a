import { clamp } from '../lists.js';
import { bestPointOf, type LinearModel } from './gauss-newton.js';
import { lossOf, penaltyOf, type Axis, type Point } from './search-space.js';

/** A noisy least-squares problem, whose residuals are the same whenever the same point is tried. */
export interface Problem {
  axes: readonly Axis[];
  /** Undefined if the point cannot be simulated, or if nothing is left to do it with. */
  residualsAt(point: Point): Promise<readonly number[] | undefined>;
  /** How many more points may be tried. */
  pointsLeft(): number;
  /** A difference in cost that noise could explain. */
  noiseAt(cost: number): number;
}

export interface Trial {
  point: Point;
  residuals: readonly number[];
  cost: number;
}

/** How far a step may go, in half-widths. */
const REACH = 2;

/** The multiples of a step that are tried. Near a breakdown the slopes misjudge its length more than its direction. */
const STRETCHES = [1, 0.5, 1.7];

/** In spreads. */
const APART = 0.25;

/** The points in one full iteration. */
export const iterationPoints = (axisCount: number): number => 2 * axisCount + STRETCHES.length;

/**
 * Implicit filtering for least squares (Kelley, 2011). Slopes are differences over a stencil that is wide enough to step
 * over noise, and they give a Gauss-Newton step. The stencil narrows whenever neither it nor the step finds anything better.
 */
export class Search {
  private slopes: LinearModel['slopes'];
  private readonly trials: Trial[] = [];

  private constructor(
    private readonly problem: Problem,
    public best: Trial,
  ) {
    this.slopes = problem.axes.map(() => best.residuals.map(() => 0));
  }

  /** Starts from the best of the points, if any can be tried. */
  static async from(problem: Problem, points: readonly Point[]): Promise<Search | undefined> {
    const best = bestOf(await tryPoints(problem, points));
    return best && new Search(problem, best);
  }

  /**
   * @param scales The stencil's half-widths, in spreads, from wide to narrow.
   * @param reserve Points to leave untried.
   * @returns Whether it finished before the points ran out.
   */
  async minimise(scales: readonly number[], reserve: number): Promise<boolean> {
    const { axes, noiseAt, pointsLeft } = this.problem;
    const moving = axes.filter(({ least, most }) => least < most).length;
    for (const scale of scales) {
      for (let before = Infinity; before - this.best.cost > noiseAt(this.best.cost);) {
        const left = pointsLeft() - reserve;
        if (left < moving + STRETCHES.length) return false;
        before = this.best.cost;
        await this.iterate(scale, left >= iterationPoints(moving));
      }
    }
    return true;
  }

  /** The best point, and the next best that are not near it or each other, with only its moves. */
  finalists(count: number): Point[] {
    const { axes } = this.problem;
    const chosen = [this.best.point];
    for (const trial of this.trials.toSorted((a, b) => a.cost - b.cost)) {
      const point = trial.point.map((at, axis) => (this.best.point[axis] === 0 ? 0 : at));
      const isApart = (other: Point): boolean =>
        penaltyOf(
          axes,
          point.map((at, axis) => at - other[axis]),
        ) >
        APART ** 2;
      if (chosen.length < count && chosen.every(isApart)) chosen.push(point);
    }
    return chosen;
  }

  /** Takes back each move that the data do not call for, letting the other moved axes make up for it. */
  async simplify(): Promise<void> {
    const { axes, noiseAt } = this.problem;
    const ceiling = this.best.cost + noiseAt(this.best.cost);
    const effectOf = (axis: number): number => lossOf(this.slopes[axis].map((slope) => slope * this.best.point[axis]));
    for (const axis of [...axes.keys()].sort((a, b) => effectOf(a) - effectOf(b))) {
      const { point } = this.best;
      const home = clamp(0, axes[axis].least, axes[axis].most);
      if (point[axis] === home) continue;
      const undone = point.with(axis, home);
      const held = axes.map((each, at) =>
        at === axis || point[at] === 0 ? { ...each, least: undone[at], most: undone[at] } : each,
      );
      const trial = bestOf(await this.tryAll([undone, bestPointOf({ ...this.best, slopes: this.slopes }, held)]));
      if (trial && trial.cost <= ceiling) this.best = trial;
    }
  }

  private async iterate(scale: number, isTwoSided: boolean): Promise<void> {
    const { axes } = this.problem;
    const centre = this.best;
    const widths = axes.map(({ spread }) => Math.max(1, Math.round(scale * spread)));
    const stencil = await Promise.all(
      axes.map(({ least, most }, axis) => {
        const at = centre.point[axis];
        const ends = [at + widths[axis], at - widths[axis]]
          .map((end) => clamp(end, least, most))
          .filter((end) => end !== at);
        return this.tryAll(ends.slice(0, isTwoSided ? 2 : 1).map((end) => centre.point.with(axis, end)));
      }),
    );
    this.slopes = stencil.map(([one = centre, other = centre], axis) => {
      const run = one.point[axis] - other.point[axis] || 1;
      return one.residuals.map((residual, at) => (residual - other.residuals[at]) / run);
    });

    const box = axes.map((each, axis) => {
      const [at, width] = [centre.point[axis], REACH * widths[axis]];
      return { ...each, least: Math.max(each.least, at - width), most: Math.min(each.most, at + width) };
    });
    const target = bestPointOf({ ...centre, slopes: this.slopes }, box);
    const steps = STRETCHES.map((stretch) =>
      centre.point.map((at, axis) =>
        clamp(at + Math.round(stretch * (target[axis] - at)), axes[axis].least, axes[axis].most),
      ),
    );
    this.best = bestOf([centre, ...(await this.tryAll(steps)), ...stencil.flat()]) ?? centre;
  }

  private async tryAll(points: readonly Point[]): Promise<Trial[]> {
    const trials = await tryPoints(this.problem, points);
    this.trials.push(...trials);
    return trials;
  }
}

const bestOf = (trials: readonly Trial[]): Trial | undefined => trials.toSorted((a, b) => a.cost - b.cost)[0];

async function tryPoints(problem: Problem, points: readonly Point[]): Promise<Trial[]> {
  const all = await Promise.all(points.map((point) => problem.residualsAt(point)));
  return points.flatMap((point, at) => {
    const residuals = all[at];
    return residuals ? [{ point, residuals, cost: lossOf(residuals) + penaltyOf(problem.axes, point) }] : [];
  });
}
