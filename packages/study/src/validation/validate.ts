import type { Scenario } from '@corsim/scenario';
import type { FailedReplication, Replication } from '@corsim/txd';
import type { FieldData } from '../field/field-data.js';
import { localPool, type Pool } from '../runs/pool.js';
import { seedSequence } from '../runs/seeds.js';
import { Probe } from './probe.js';
import { scorerOf, type Score, type ScoreOptions } from './score.js';
import { surveyOf } from './survey.js';
import { CalibrationError } from './thresholds.js';

export const DEFAULT_RUNS = 10;

export interface ValidateOptions extends ScoreOptions {
  /** The model is the mean of this many runs, on the default seeds. By default 10. */
  runs?: number;
  /** By default, the runs are made in this thread. It is left open. */
  pool?: Pool;
  /** Of field data that are doubtful or not used. It comes before the first run. */
  onWarning?(warning: string): void;
  /** After each run. */
  onProgress?(done: number, planned: number): void;
}

export interface Validation extends Score {
  runs: Replication[];
  /** These are left out of the mean. */
  failures: FailedReplication[];
  warnings: string[];
}

/** The model's value for each observation, from those of the runs that finished. */
export interface Measured extends Pick<Validation, 'runs' | 'failures'> {
  model: number[];
}

export async function measure(
  pool: Pick<Pool, 'run'>,
  scenario: Scenario,
  probe: Probe,
  replications: readonly Replication[],
): Promise<Measured> {
  const { plan, gauges } = probe;
  const job = {
    scenario,
    plans: [plan],
    ...(gauges.length > 0 && { gauges }),
    untilSeconds: plan.moments.cumulative.at(-1)?.seconds,
  };
  const results = await Promise.all(replications.map((replication) => pool.run(job, replication)));
  return {
    model: probe.read(results.flatMap((result) => ('values' in result ? [result.values] : []))),
    runs: replications.filter((_, at) => 'values' in results[at]),
    failures: results.flatMap((result, at) =>
      'error' in result ? [{ ...replications[at], error: result.error }] : [],
    ),
  };
}

/** Calls back with the number of runs that have ended. */
export function counting(pool: Pool, onRun: (done: number) => void): Pick<Pool, 'run'> {
  let done = 0;
  return { run: (job, replication) => pool.run(job, replication).then((result) => (onRun(++done), result)) };
}

export function replicationsOf({ run }: Scenario, count: number, first = 1): Replication[] {
  const seedsOf = seedSequence(run.seeds);
  return Array.from({ length: count }, (_, at) => ({ run: first + at, seeds: seedsOf(first + at) }));
}

export function checkCounts(counts: Record<string, number | undefined>): void {
  for (const [name, count] of Object.entries(counts)) {
    if (count === undefined || (Number.isInteger(count) && count >= 1)) continue;
    throw new RangeError(`${name} must be a whole number from 1, not ${count}.`);
  }
}

export function checkSimulated({ run }: Scenario): void {
  if (run.checkOnly || run.task === 'assign') throw new CalibrationError("The case's run type asks for no simulation.");
}

export function checkFinished({ runs, failures }: Measured): void {
  if (runs.length === 0) throw new CalibrationError(`Every run of the case failed. The first: ${failures[0].error}`);
}

/**
 * Scores the mean of several runs against field data, by the tests of FHWA's Traffic Analysis Toolbox volume III.
 *
 * @throws FieldDataError or CalibrationError
 */
export async function validate(
  scenario: Scenario,
  field: FieldData,
  options: ValidateOptions = {},
): Promise<Validation> {
  const { runs = DEFAULT_RUNS, pool = localPool() } = options;
  checkCounts({ runs });
  checkSimulated(scenario);
  const survey = surveyOf(scenario, field);
  const score = scorerOf(survey, options);
  for (const warning of survey.warnings) options.onWarning?.(warning);

  const counted = counting(pool, (done) => options.onProgress?.(done, runs));
  const measured = await measure(
    counted,
    scenario,
    new Probe(scenario, survey.observations),
    replicationsOf(scenario, runs),
  );
  checkFinished(measured);
  return { ...score(measured.model), runs: measured.runs, failures: measured.failures, warnings: survey.warnings };
}
