import { resultsOf } from '@corsim/txd';
import type { FailedReplication, Granularity, Replication, Results, Sink, StudyResults } from '@corsim/txd';
import { layoutOf, type Sampling, type SamplingPlan } from './plan.js';
import { createTroubleCollector } from './troubles.js';

/** A sink that takes a plan's values from one run. They are complete once the run has reached its end. */
export interface Collector extends Sink {
  readonly values: Float64Array;
}

export function createCollector(plan: SamplingPlan): Collector {
  if (plan.isOfTroubles) return createTroubleCollector();
  const { groups, moments } = plan;
  const { starts, width } = layoutOf(plan);
  const seriesCount = groups.reduce((count, { objects, measures }) => count + objects.length * measures.length, 0);
  const values = new Float64Array(seriesCount * width);
  const taken = { total: 0, period: 0, cumulative: 0, interval: 0 };
  let periodStart: Results | undefined;
  let intervalStart: Results | undefined;

  const isDue = (granularity: Granularity, seconds: number): boolean =>
    moments[granularity][taken[granularity]]?.seconds === seconds;

  function take(granularity: Granularity, results: Results): void {
    let at = starts[granularity] + taken[granularity]++;
    for (const { className, objects, measures } of groups) {
      const subjects = results.all(className);
      for (const object of objects) {
        const measured: Record<string, number> = subjects[object].values;
        for (const measure of measures) {
          values[at] = measured[measure];
          at += width;
        }
      }
    }
  }

  return {
    values,
    interval(run): void {
      let results: Results | undefined;
      const now = (): Results => (results ??= resultsOf(run));
      if (isDue('cumulative', run.time)) take('cumulative', now());
      if (isDue('interval', run.time)) take('interval', now().since(intervalStart, 'interval'));
      if (isDue('interval', run.time + run.description.intervalSeconds)) intervalStart = now();
      if (isDue('period', run.time)) {
        take('period', now().since(periodStart, 'period'));
        periodStart = now();
      }
      if (isDue('total', run.time)) take('total', now());
    },
  };
}

/** Puts together what the collectors of several runs took. The values are not copied. */
export function collate(
  { plan, series }: Sampling,
  runs: (Replication & { values: Float64Array })[],
  failures: FailedReplication[] = [],
): StudyResults {
  const { starts, width } = layoutOf(plan);
  return {
    runs: runs.map(({ run, seeds }) => ({ run, seeds })),
    failures,
    series,
    moments: plan.moments,
    values(place, granularity, run): Float64Array {
      if (!series[place] || !runs[run] || !Object.hasOwn(starts, granularity)) {
        throw new RangeError(`There are no ${granularity} values of series ${place} in the run at place ${run}.`);
      }
      const start = place * width + starts[granularity];
      return runs[run].values.subarray(start, start + plan.moments[granularity].length);
    },
  };
}
