import { setTimeout } from 'node:timers/promises';
import { simulate } from '@corsim/engine';
import { checkScenario } from '@corsim/scenario';
import { catalogue, resultsOf, type ClassName } from '@corsim/txd';
import { isFuelMeasure } from '@corsim/txd/internal';
import { expect, test } from 'vitest';
import { localRunner, type Runner } from './runner.js';
import { runStudy } from './study.js';
import { ROAD } from '../testing/road.js';

const scenario = checkScenario(ROAD).scenario!;
const configuration = { measures: { network: ['SpeedAverage'] }, keyMeasures: ['network.SpeedAverage'] };

/** Odd runs give 90 and even runs 110, and later runs tend to finish first. */
const alternating = (capacity: number) => (): Runner => ({
  capacity,
  async replicate({ run }) {
    await setTimeout(3 - (run % 4));
    const value = run % 2 === 1 ? 90 : 110;
    return { values: [Float64Array.of(value, value), Float64Array.of(value)] };
  },
});

test('each run gives what its seeds give alone', async () => {
  const { results } = await runStudy(scenario, { runs: 3, configuration });
  const alone = results.runs.map(({ seeds }) => simulate({ ...scenario, run: { ...scenario.run, seeds } }));
  const speeds = results.runs.map((_, run) => results.values(0, 'total', run)[0]);
  expect(speeds).toEqual(alone.map((run) => resultsOf(run).network().SpeedAverage));
  expect(new Set(speeds).size).toBe(3);
});

test('a failed run is listed with its seeds, and the others are kept', async () => {
  let made = 0;
  const sets = [1, 2, 3].map((seed) => ({ headway: seed, vehicle: seed, traffic: seed }));
  const { results } = await runStudy(scenario, {
    runs: 3,
    seeds: { sets },
    runner: (job) => localRunner(job, () => (++made === 2 ? [{ name: 'x', main: () => Promise.reject('no') }] : [])),
  });
  expect(results.runs.map(({ run }) => run)).toEqual([1, 3]);
  expect(results.failures).toEqual([{ run: 2, seeds: sets[1], error: expect.stringContaining('extension x failed') }]);
});

test.each([1, 5])('runs are added until the error is reached, with %i at once', async (capacity) => {
  // For even n the error is 19.6 / √(n - 1) percent. Batches double from 4 to 16, where it is 5.06, and ask for 17.
  const until = { errorPercent: 5, maxRuns: 100 };
  const study = await runStudy(scenario, { runs: 4, until, configuration, runner: alternating(capacity) });
  expect([study.reached, study.results.runs.length]).toEqual([true, 17]);
  expect(study.results.runs.slice(0, 4).map((_, run) => study.results.values(0, 'total', run)[0])).toEqual([
    90, 110, 90, 110,
  ]);
});

test('the cap stops a study that has not reached its error', async () => {
  const until = { errorPercent: 1, maxRuns: 7 };
  const study = await runStudy(scenario, { runs: 1, until, configuration, runner: alternating(2) });
  expect([study.reached, study.results.runs.length]).toEqual([false, 7]);
});

test('no runs are added if all of the first have failed', async () => {
  const runner = (): Runner => ({ capacity: 1, replicate: async () => ({ error: 'no' }) });
  const study = await runStudy(scenario, { runs: 2, until: { errorPercent: 5, maxRuns: 50 }, runner });
  expect([study.reached, study.results.failures.length]).toEqual([false, 2]);
});

test.each([
  ['fuel', 'FuelConsumptionTotal', (results) => results.fuel().FuelConsumptionTotal],
  ['streetLink', 'EmissionsRateCO', (results) => results.all('streetLink')[0].values.EmissionsRateCO],
])('a study that takes %s.%s has its runs measure fuel', async (className, name, read) => {
  const { results } = await runStudy(scenario, {
    runs: 1,
    configuration: { ...configuration, measures: { [className]: [name] } },
  });
  const alone = read(resultsOf(simulate({ ...scenario, run: { ...scenario.run, seeds: results.runs[0].seeds } })));
  expect(alone).toBeGreaterThan(0);
  expect(results.values(0, 'total', 0)[0]).toBe(alone);
});

test('a run without fuel changes no measure but those that are known to rest on it', () => {
  const [usual, without] = [false, true].map((withoutFuel) => resultsOf(simulate(scenario, { withoutFuel })));
  expect(without.fuel().FuelConsumptionTotal).toBe(0);
  for (const className of Object.keys(catalogue) as ClassName[]) {
    const others = (results) =>
      results
        .all(className)
        .map(({ values }) => Object.entries(values).filter(([name]) => !isFuelMeasure(className, name)));
    expect(others(without)).toEqual(others(usual));
  }
});
