import { clamp } from '../lists.js';
import { takeTurns } from '../runs/pool.js';
import { CalibrationError } from '../validation/thresholds.js';
import { editsAt, type Parameter } from './parameters.js';
import type { Point } from './search-space.js';
import { iterationPoints, Search, type Problem } from './search.js';
import type { Adjustment } from './settings.js';

/** Consecutive sets of seeds, counted from 0. */
interface SeedRange {
  first: number;
  count: number;
}

export interface FitTask {
  parameters: Parameter[];
  /** Further parameters for the places that the first ones leave misfitted. */
  localParameters(residuals: readonly number[]): Parameter[];
  /** The residuals of the mean of a run on each set of seeds. Undefined if a run failed. */
  simulate(edits: Adjustment[], seeds: SeedRange): Promise<number[] | undefined>;
  /** The most that may be made, and how many can be made at once. */
  runs: number;
  capacity: number;
}

export interface Fit {
  edits: Adjustment[];
  /** All that were tried. */
  parameters: Parameter[];
  /** The search ended of itself, and not for want of runs. */
  converged: boolean;
}

/** The first stencil is wide enough to find a breakdown that the case does not yet have. */
const SEARCH_SCALES = [1.5, 0.7, 0.3];
const POLISH_SCALES = [0.5, 0.2];

/** The search may use this share of the runs, and has as many seeds as then allow this many iterations. */
const SEARCH_SHARE = 0.7;
const SEARCH_ITERATIONS = 12;

const FINALISTS = 5;

/** The polish has at most this many times the search's seeds. */
const MORE_SEEDS = 4;

/** The start, two iterations and a little pruning, on one seed. */
export const leastRuns = (parameterCount: number): number => 2 * iterationPoints(parameterCount) + 4;

/** Trials on common seeds, none made twice. */
class Trials {
  private readonly made = new Map<string, Promise<number[] | undefined>>();

  constructor(
    private readonly task: FitTask,
    readonly seeds: SeedRange,
    private readonly mostRuns: number,
  ) {}

  get runsMade(): number {
    return this.made.size * this.seeds.count;
  }

  problemOf(parameters: Parameter[]): Problem {
    const { task, seeds, made } = this;
    // A variant of a large case is large, so only those that the pool is about to run are built.
    const turns = takeTurns(Math.ceil(task.capacity / seeds.count) + 1);
    const pointsLeft = (): number => Math.floor((this.mostRuns - this.runsMade) / seeds.count);
    return {
      axes: parameters,
      pointsLeft,
      // A loss L made of errors of about 1 varies by about 2√L, and that of the mean of several seeds by less.
      noiseAt: (cost) => 2 + 2 * Math.sqrt(cost / seeds.count),
      async residualsAt(point): Promise<number[] | undefined> {
        const key = point.flatMap((steps, axis) => (steps === 0 ? [] : [axis, steps])).join();
        const simulate = (): Promise<number[] | undefined> => task.simulate(editsAt(parameters, point), seeds);
        if (!made.has(key) && pointsLeft() > 0) made.set(key, turns.take(simulate));
        return made.get(key);
      },
    };
  }
}

/** Those that the point leaves alone cannot move. */
const movedAt = (point: Point, parameters: readonly Parameter[]): Parameter[] =>
  parameters.map((parameter, axis) => (point[axis] === 0 ? { ...parameter, least: 0, most: 0 } : parameter));

async function explore(trials: Trials, parameters: Parameter[], from: Point): Promise<[Search, converged: boolean]> {
  const problem = trials.problemOf(parameters);
  const start = parameters.map(({ least, most }, axis) => clamp(from[axis] ?? 0, least, most));
  const search = await Search.from(problem, [start]);
  if (!search) throw new CalibrationError('The case fails on some seeds before anything is fitted. Mend that first.');
  const converged = await search.minimise(SEARCH_SCALES, Math.min(parameters.length, problem.pointsLeft() / 8));
  await search.simplify();
  return [search, converged];
}

/**
 * The best of many noisy trials owes something to luck. So its rivals are run again on more seeds, all new, and the
 * winner is refined on those.
 */
async function polish(task: FitTask, earlier: Trials, parameters: Parameter[], search: Search): Promise<Point> {
  const { point } = search.best;
  const moved = point.filter(Boolean).length;
  const runs = task.runs - earlier.runsMade;
  const { count: before } = earlier.seeds;
  const points = FINALISTS + POLISH_SCALES.length * iterationPoints(moved) + moved;
  const count = clamp(Math.floor(runs / points), before + 1, MORE_SEEDS * before);
  if (moved === 0 || runs < FINALISTS * count) return point;
  const problem = new Trials(task, { first: before, count }, runs).problemOf(movedAt(point, parameters));
  const final = await Search.from(problem, search.finalists(FINALISTS));
  await final?.minimise(POLISH_SCALES, moved);
  await final?.simplify();
  return final?.best.point ?? point;
}

/** Fits the network's parameters, then those of misfitted links, and keeps only the changes that the data call for. */
export async function fit(task: FitTask): Promise<Fit> {
  let { parameters } = task;
  const usualPoints = SEARCH_ITERATIONS * iterationPoints(parameters.length);
  const mostRuns = Math.max(SEARCH_SHARE * task.runs, Math.min(task.runs, usualPoints));
  const trials = new Trials(task, { first: 0, count: clamp(Math.floor(mostRuns / usualPoints), 1, 10) }, mostRuns);
  let [search, converged] = await explore(trials, parameters, []);

  const scopes = new Set(parameters.map(({ settings }) => JSON.stringify(settings)));
  const isNew = ({ settings }: Parameter): boolean => scopes.size < scopes.add(JSON.stringify(settings)).size;
  const local = converged ? task.localParameters(search.best.residuals).filter(isNew) : [];
  if (local.length > 0) {
    parameters = [...movedAt(search.best.point, parameters), ...local];
    [search, converged] = await explore(trials, parameters, search.best.point);
  }
  return { edits: editsAt(parameters, await polish(task, trials, parameters, search)), parameters, converged };
}
