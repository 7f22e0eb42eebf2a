import type { Assignment } from '@corsim/scenario';
import type { AllOrNothing } from './all-or-nothing.js';
import type { AssignmentIteration } from './report.js';
import type { TurnCosts } from './turn-costs.js';

export interface Equilibrium {
  volumes: Float64Array;
  iterations: Omit<AssignmentIteration, 'pass'>[];
  converged: boolean;
}

/** A relative gap that is only rounding. */
const EXACT = 1e-12;

/** A move that has been made: the volumes that it headed for, and the share of the way that it went. */
interface Move {
  target: Float64Array;
  step: number;
}

/** Minimises the objective by the bi-conjugate Frank-Wolfe method (Mitradjieva and Lindberg, 2013). */
export function findEquilibrium(loader: AllOrNothing, costs: TurnCosts, settings: Assignment): Equilibrium {
  const volumes = firstLoading(loader, costs, settings.incorporatedPercent / 100);
  const iterations: Equilibrium['iterations'] = [];
  let moves: Move[] = [];
  for (let iteration = 0; ; iteration++) {
    const prices = volumes.map((volume, turn) => costs.cost(turn, volume));
    const cheapest = loader.load(prices);
    const total = dot(prices, volumes);
    const relativeGap = total > 0 ? Math.max(0, 1 - dot(prices, cheapest) / total) : 0;
    const objective = costs.objective(volumes);
    const previous = iterations.at(-1)?.objective ?? Infinity;
    iterations.push({ iteration, objective, relativeGap });

    const isSteady = settings.relativeGap === undefined && previous - objective < settings.tolerance * objective;
    const converged = isSteady || relativeGap <= Math.max(EXACT, settings.relativeGap ?? 0);
    if (converged || iteration >= settings.maxIterations) return { volumes, iterations, converged };

    let target = conjugateTarget(costs, volumes, cheapest, moves);
    if (!(dot(prices, target) < total)) [target, moves] = [cheapest, []];
    const step = lineSearch(costs, volumes, target, settings.lineSearchTolerance);
    for (let turn = 0; turn < volumes.length; turn++) volumes[turn] = between(volumes[turn], target[turn], step);
    // A whole step leaves no direction for the next to be conjugate to.
    moves = step < 1 ? [{ target, step }, ...moves.slice(0, 1)] : [];
  }
}

function firstLoading(loader: AllOrNothing, costs: TurnCosts, incorporated: number): Float64Array {
  const volumes = loader.load(costs.freeFlowSeconds);
  if (incorporated === 0) return volumes;
  return loader.load(
    costs.freeFlowSeconds.map((free, turn) => between(free, costs.seconds(turn, volumes[turn]), incorporated)),
  );
}

/**
 * Mixes the all-or-nothing volumes with the last two targets, so that the new direction undoes neither of the last
 * two moves. Plain Frank-Wolfe zigzags near the solution, and takes many times the iterations.
 */
function conjugateTarget(costs: TurnCosts, volumes: Float64Array, cheapest: Float64Array, moves: Move[]): Float64Array {
  if (moves.length === 0) return cheapest;
  const { target: last, step } = moves[0];
  const older = moves[1]?.target ?? last;
  let lastByNew = 0;
  let lastByLast = 0;
  let olderByNew = 0;
  let olderBySpread = 0;
  volumes.forEach((volume, turn) => {
    const slope = costs.slope(turn, volume);
    const toNew = cheapest[turn] - volume;
    const toLast = last[turn] - volume;
    const toOlder = between(older[turn], last[turn], step) - volume;
    lastByNew += toLast * slope * toNew;
    lastByLast += toLast * slope * toLast;
    olderByNew += toOlder * slope * toNew;
    olderBySpread += toOlder * slope * (older[turn] - last[turn]);
  });
  const olderWeight = weight(-olderByNew / olderBySpread);
  const lastWeight = weight(-lastByNew / lastByLast + (olderWeight * step) / (1 - step));
  const sum = 1 + lastWeight + olderWeight;
  return cheapest.map((volume, turn) => (volume + lastWeight * last[turn] + olderWeight * older[turn]) / sum);
}

/** Only weights of 0 or more give volumes that some set of paths could carry. */
function weight(value: number): number {
  return Number.isFinite(value) && value > 0 ? value : 0;
}

/** The step towards the target at which the objective stops falling, to within a share `tolerance` of itself. */
function lineSearch(costs: TurnCosts, volumes: Float64Array, target: Float64Array, tolerance: number): number {
  const gradient = (step: number): number => {
    let sum = 0;
    for (let turn = 0; turn < volumes.length; turn++) {
      const change = target[turn] - volumes[turn];
      if (change !== 0) sum += change * costs.cost(turn, between(volumes[turn], target[turn], step));
    }
    return sum;
  };
  let [low, atLow, high, atHigh] = [0, gradient(0), 1, gradient(1)];
  if (atHigh <= 0) return 1;
  for (let halvings = 0; halvings < 50 && high - low > tolerance * high; halvings++) {
    const middle = (low + high) / 2;
    const atMiddle = gradient(middle);
    if (atMiddle < 0) [low, atLow] = [middle, atMiddle];
    else [high, atHigh] = [middle, atMiddle];
  }
  return atLow < 0 ? between(low, high, atLow / (atLow - atHigh)) : low;
}

/** In this form it is never negative if its ends are not. */
function between(from: number, to: number, share: number): number {
  return (1 - share) * from + share * to;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
