// Runs of schedules on numbered seeds. None is made twice.
import type { Scenario } from '@corsim/scenario';
import { span as range } from '@corsim/scenario/internal';
import type { Job, Pool } from '@corsim/study';
import { replicationsOf } from '@corsim/study/internal';
import { retimed } from '../timing/edits.js';
import type { Schedule, Span } from '../timing/periods.js';
import { type Reading, Sampler } from './readings.js';

export interface Run {
  whole: Reading;
  spans: Reading[];
}

/** The check takes the usual first seeds, so that `compare` repeats it. The search's are far beyond those of any study. */
export const FIRST_CHECK_SEED = 1;
export const FIRST_SEARCH_SEED = 1_000_001;

export class Trials {
  /** Why runs have failed, if any has. */
  readonly failures: string[] = [];
  /** Runs that have been asked for. */
  made = 0;
  private readonly sampler: Sampler;
  private readonly known = new Map<string, Map<number, Promise<Run | undefined>>>();

  constructor(
    private readonly scenario: Scenario,
    private readonly spans: readonly Span[],
    private readonly pool: Pick<Pool, 'run'>,
    private readonly searchesByFuel = true,
  ) {
    this.sampler = new Sampler(scenario);
  }

  /** The same for schedules that are written alike. */
  keyOf(schedule: Schedule): string {
    return JSON.stringify(
      schedule.map((plan) => plan.map(({ cycle, start, splits, order }) => [cycle, start.toFixed(1), order, splits])),
    );
  }

  /** How many runs `run` would have to make. */
  costOf(schedule: Schedule, first: number, count: number): number {
    const runs = this.known.get(this.keyOf(schedule));
    return range(first, first + count - 1).filter((seed) => !runs?.has(seed)).length;
  }

  /** In the order of the seeds. Undefined if any fails. */
  async run(schedule: Schedule, first: number, count: number): Promise<Run[] | undefined> {
    const key = this.keyOf(schedule);
    const known = this.known.get(key) ?? new Map<number, Promise<Run | undefined>>();
    this.known.set(key, known);
    const plan = first < FIRST_SEARCH_SEED || this.searchesByFuel ? this.sampler.plan : this.sampler.planWithoutFuel;
    let job: Job | undefined;
    const runs = replicationsOf(this.scenario, count, first).map((replication) => {
      if (known.has(replication.run)) return known.get(replication.run);
      job ??= { scenario: retimed(this.scenario, this.spans, schedule), plans: [plan] };
      this.made++;
      const run = this.pool.run(job, replication).then((result) => {
        if ('error' in result) return void this.failures.push(result.error);
        const read = (from?: number, to?: number): Reading => this.sampler.read(result.values[0], from, to);
        return { whole: read(), spans: this.spans.map(({ firstPeriod, lastPeriod }) => read(firstPeriod, lastPeriod)) };
      });
      known.set(replication.run, run);
      return run;
    });
    const all = await Promise.all(runs);
    return all.includes(undefined) ? undefined : (all as Run[]);
  }
}
