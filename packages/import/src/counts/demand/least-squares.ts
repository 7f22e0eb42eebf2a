// Flows on a network's movements that are as near as they can be to their targets, and that add up.
//
//   minimise  Σ (x − target)² / variance  +  Σ r² / slack,   with x ≥ 0,
//
// where r is what leaves a link, less what arrives and what is given. With a multiplier λ for each link, the answer is
// x = max(0, target + variance (λ of its link − λ of the next)) and r = −slack λ. The multipliers maximise a concave
// function, and are found by Newton's method, with conjugate gradients for each step.
import type { Roads } from '../place/roads.js';

export interface Problem {
  /** By movement, in veh/h. One with no variance is held at its target. */
  targets: Float64Array;
  variances: Float64Array;
  /** By link: the net flow of its sources and sinks, and how freely it may be out of balance. */
  given: Float64Array;
  slacks: Float64Array;
}

/** In veh/h. */
const TOLERANCE = 0.01;
const MOST_NEWTON_STEPS = 100;
const MOST_HALVINGS = 60;

const dot = (a: Float64Array, b: Float64Array): number => a.reduce((total, value, at) => total + value * b[at], 0);
const largest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

export class FlowSolver {
  /** By movement: its link and the next. The outside, to which entries belong, is one more link, whose λ is 0. */
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly outside: number;

  constructor({ all, ways }: Roads) {
    this.outside = all.length;
    this.from = Int32Array.from(ways, ({ from }) => (from.isEntry ? this.outside : from.index));
    this.to = Int32Array.from(ways, ({ to }) => to?.index ?? this.outside);
  }

  solve(problem: Problem): Float64Array {
    let multipliers: Float64Array = new Float64Array(this.outside + 1);
    for (let count = 0; count < MOST_NEWTON_STEPS; count++) {
      const flows = this.flowsAt(problem, multipliers);
      const gradient = this.gradientAt(problem, multipliers, flows);
      if (largest(gradient) < TOLERANCE) break;
      // A movement at 0 keeps a little weight at first, since a step that ignores it overshoots.
      const damping = 0.3 ** (count + 1);
      const weights = problem.variances.map((variance, way) => (flows[way] > 0 ? variance : damping * variance));
      multipliers = this.along(problem, multipliers, this.newtonStep(weights, problem.slacks, gradient));
    }
    return this.flowsAt(problem, multipliers);
  }

  private flowsAt({ targets, variances }: Problem, multipliers: Float64Array): Float64Array {
    const { from, to } = this;
    return targets.map((target, way) =>
      Math.max(0, target + variances[way] * (multipliers[from[way]] - multipliers[to[way]])),
    );
  }

  private gradientAt({ given, slacks }: Problem, multipliers: Float64Array, flows: Float64Array): Float64Array {
    const gradient = multipliers.map((multiplier, link) => given[link] - slacks[link] * multiplier);
    flows.forEach((flow, way) => {
      gradient[this.from[way]] -= flow;
      gradient[this.to[way]] += flow;
    });
    gradient[this.outside] = 0;
    return gradient;
  }

  /** The whole step, or as much of it as still climbs. */
  private along(problem: Problem, start: Float64Array, step: Float64Array): Float64Array {
    const at = (share: number): Float64Array => start.map((value, link) => value + share * step[link]);
    const slopeAt = (point: Float64Array): number =>
      dot(step, this.gradientAt(problem, point, this.flowsAt(problem, point)));
    const level = 1e-3 * slopeAt(start);
    let [low, high, share] = [0, 1, 1];
    for (let count = 0; count < MOST_HALVINGS; count++) {
      const slope = slopeAt(at(share));
      if (Math.abs(slope) <= level || (slope > 0 && share === 1)) break;
      if (slope > 0) low = share;
      else high = share;
      share = (low + high) / 2;
    }
    return at(share);
  }

  /** Solves (A W Aᵀ + slack) step = gradient, preconditioned by its diagonal. */
  private newtonStep(weights: Float64Array, slacks: Float64Array, gradient: Float64Array): Float64Array {
    const { from, to, outside } = this;
    const diagonal = gradient.map((_, link) => slacks[link] ?? 1);
    weights.forEach((weight, way) => {
      diagonal[from[way]] += weight;
      diagonal[to[way]] += weight;
    });
    const [step, product] = [new Float64Array(outside + 1), new Float64Array(outside + 1)];
    const residual = gradient.slice();
    const direction = residual.map((value, link) => value / diagonal[link]);
    // Far from the answer, a rough step serves as well.
    const enough = Math.max(TOLERANCE / 2, largest(gradient) / 100);
    let size = dot(residual, direction);
    for (let count = 0, worst = Infinity; count < 100 + 2 * outside && worst > enough && size > 0; count++) {
      for (let link = 0; link < outside; link++) product[link] = slacks[link] * direction[link];
      for (let way = 0; way < weights.length; way++) {
        const change = weights[way] * (direction[from[way]] - direction[to[way]]);
        product[from[way]] += change;
        product[to[way]] -= change;
      }
      const length = size / dot(direction, product);
      let nextSize = (worst = 0);
      for (let link = 0; link < outside; link++) {
        step[link] += length * direction[link];
        residual[link] -= length * product[link];
        nextSize += residual[link] ** 2 / diagonal[link];
        worst = Math.max(worst, Math.abs(residual[link]));
      }
      for (let link = 0; link < outside; link++)
        direction[link] = residual[link] / diagonal[link] + (nextSize / size) * direction[link];
      size = nextSize;
    }
    return step;
  }
}
