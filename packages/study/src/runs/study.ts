import { Simulation } from '@corsim/engine';
import {
  analyse,
  collate,
  collateTroubles,
  completeConfiguration,
  planSampling,
  resultsIn,
  TROUBLES_PLAN,
} from '@corsim/outproc';
import type { ConfigurationFile, Statistics, StatisticsOptions, StudyTroubles, Units } from '@corsim/outproc';
import type { Scenario } from '@corsim/scenario';
import type { Replication, Series, StudyResults } from '@corsim/txd';
import { noticesOf } from '@corsim/scenario/internal';
import { localRunner, type Job, type RunEvent, type Runner, type RunResult } from './runner.js';
import { seedSequence, type SeedOptions } from './seeds.js';

export interface StudyOptions {
  /** With `until`, the number to start with. */
  runs: number;
  /** Adds runs until each key measure's 95% confidence interval is within this percentage of its mean. */
  until?: { errorPercent: number; maxRuns: number };
  seeds?: SeedOptions;
  /** What to collect. Its `seeds`, `processor` and `use` name files, and so are the caller's to act on. */
  configuration?: Partial<ConfigurationFile>;
  /** Those of the results and the key measures, whose series name them. */
  units?: Units;
  /** By default, the runs are made in this thread. */
  runner?: (job: Job) => Runner;
  /** Of what the configuration asks for and the case does not have. It comes before the first run. */
  onWarning?(warning: string): void;
  /** Before each batch of runs, with all the runs so far and those of the batch. It is awaited. */
  onPlanned?(replications: readonly Replication[]): void | Promise<void>;
  /** A run's last event is its result. */
  onEvent?(replication: Replication, event: RunEvent | { result: RunResult }): void;
}

/** A key measure over the whole run. */
export interface KeyMeasure extends Series {
  statistics: Statistics;
  /** The run whose value is nearest the mean, if any finished. */
  nearestRun?: number;
}

export interface Study {
  /** For an output processor. */
  results: StudyResults;
  keyMeasures: KeyMeasure[];
  troubles: StudyTroubles;
  /** With `until`: whether every key measure reached the error. */
  reached?: boolean;
}

function keyMeasuresOf(results: StudyResults, options: StatisticsOptions): KeyMeasure[] {
  return results.series.map((series, place) => {
    const { statistics, nearestNeighbors } = analyse(results, place, 'total', options);
    const nearest = nearestNeighbors.reduce((best, value, at) => (value < nearestNeighbors[best] ? at : best), 0);
    return { ...series, statistics: statistics[0], nearestRun: results.runs[nearest]?.run };
  });
}

/** Keeps the runner full, and puts each result in its run's place whenever it comes. */
async function runBatch(batch: Replication[], runner: Runner, { onEvent }: StudyOptions): Promise<RunResult[]> {
  const results: RunResult[] = [];
  const waiting = [...batch.entries()].reverse();
  async function work(): Promise<void> {
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [place, replication] = next;
      results[place] = await runner.replicate(replication, (event) => onEvent?.(replication, event));
      onEvent?.(replication, { result: results[place] });
    }
  }
  try {
    await Promise.all(Array.from({ length: Math.min(runner.capacity, batch.length) }, work));
  } finally {
    waiting.length = 0;
  }
  return results;
}

/** The shortfall is estimated from few runs, so a batch at most doubles them. */
function runsToAdd(keyMeasures: KeyMeasure[], finished: number): number {
  const needed = keyMeasures.reduce((most, { statistics }) => Math.max(most, statistics.sampleSize || Infinity), 0);
  return Math.max(1, Math.min(needed - finished, finished));
}

function checkOptions({ runs, until }: StudyOptions): void {
  if (!Number.isInteger(runs) || runs < 1) throw new RangeError(`runs must be a whole number from 1, not ${runs}.`);
  if (until && !(until.errorPercent > 0 && Number.isInteger(until.maxRuns) && until.maxRuns >= runs)) {
    throw new RangeError('until needs an errorPercent above 0, and a whole maxRuns of at least runs.');
  }
}

/**
 * Runs a scenario several times with different seeds. A run that fails is listed, and the others are kept. Batches
 * depend only on earlier results, so the outcome is the same with any runner.
 *
 * @throws ConfigurationError before any run, if the configuration does not fit the case.
 */
export async function runStudy(scenario: Scenario, options: StudyOptions): Promise<Study> {
  checkOptions(options);
  const { until, units } = options;
  const configuration = completeConfiguration(options.configuration);
  const { selected, key, warnings } = planSampling(new Simulation(scenario).description, configuration);
  for (const warning of warnings) options.onWarning?.(warning);
  const { distribution, tolerableErrorPercent } = configuration.format;
  const precision = { distribution, tolerableErrorPercent: until?.errorPercent ?? tolerableErrorPercent };

  const seedsOf = seedSequence(scenario.run.seeds, options.seeds);
  const planned: Replication[] = [];
  const finished: (Replication & { values: Float64Array[] })[] = [];
  const failures: StudyResults['failures'] = [];
  const ofPlan = (place: number): (Replication & { values: Float64Array })[] =>
    finished.map((run) => ({ ...run, values: run.values[place] }));

  const runner = (options.runner ?? localRunner)({ scenario, plans: [selected.plan, key.plan, TROUBLES_PLAN] });
  try {
    for (let count = options.runs; ;) {
      const runs = Array.from({ length: count }, (_, place) => planned.length + place + 1);
      const batch = runs.map((run) => ({ run, seeds: seedsOf(run) }));
      for (const replication of batch) planned.push(replication);
      await options.onPlanned?.(planned);
      for (const [place, result] of (await runBatch(batch, runner, options)).entries()) {
        if ('error' in result) failures.push({ ...batch[place], error: result.error });
        else finished.push({ ...batch[place], values: result.values });
      }

      const keyMeasures = keyMeasuresOf(resultsIn(collate(key, ofPlan(1)), units), precision);
      const reached = until && keyMeasures.every(({ statistics }) => statistics.percentError <= until.errorPercent);
      if (!until || reached || finished.length === 0 || planned.length === until.maxRuns) {
        const results: StudyResults = {
          ...resultsIn(collate(selected, ofPlan(0), failures), units),
          driving: scenario.run.driving ?? 'corsim',
          ...(scenario.about.notices && { notices: noticesOf(scenario) }),
        };
        return { results, keyMeasures, troubles: collateTroubles(ofPlan(2)), reached };
      }
      count = Math.min(runsToAdd(keyMeasures, finished.length), until.maxRuns - planned.length);
    }
  } finally {
    await runner.close?.();
  }
}
