import { Simulation, simulate } from '@corsim/engine';
import { checkScenario } from '@corsim/scenario';
import type { Granularity } from '@corsim/txd';
import { expect, test } from 'vitest';
import { completeConfiguration, type ConfigurationFile } from '../configuration/configuration.js';
import { collate, createCollector } from './collector.js';
import { planSampling } from './plan.js';

const entries = (vehiclesPerHour: number) => [{ upNode: 8001, downNode: 1, vehiclesPerHour }];

/** Evenly spaced arrivals: 10 a minute for 4 minutes, and then 20 a minute for 4 more. */
const scenario = checkScenario({
  run: { warmUp: { mode: 'none' }, entryHeadways: { distribution: 'constant' } },
  streets: {
    links: [
      { upNode: 8001, downNode: 1, lanes: 2, receivers: { through: 2 } },
      { upNode: 1, downNode: 2, name: 'Main (N)', lanes: 2, length: 500, receivers: { through: 12 } },
      { upNode: 2, downNode: 12, lanes: 2, length: 500, receivers: { through: 8002 } },
    ],
  },
  periods: [600, 1200].map((volume) => ({ seconds: 240, entries: entries(volume) })),
}).scenario!;

const plan = (file: Partial<ConfigurationFile>) =>
  planSampling(new Simulation(scenario).description, completeConfiguration(file));

test.each([
  ['1-2', ['Link 1-2 lane 1', 'Link 1-2 lane 2']],
  ['(2, 12)', ['Link 2-12 lane 1', 'Link 2-12 lane 2']],
  ['*-2', ['Link 1-2 lane 1', 'Link 1-2 lane 2']],
  ['* LANE 2', ['Link 1-2 lane 2', 'Link 2-12 lane 2']],
  ['link 2-?? lane 1', ['Link 2-12 lane 1']],
  ['main (n)', ['Link 1-2 lane 1', 'Link 1-2 lane 2']],
])('the pattern %s chooses its lanes', (pattern, labels) => {
  const { selected } = plan({ measures: { streetLane: ['QueueCurrent'] }, objects: { streetLane: [pattern] } });
  expect(selected.series.map(({ object }) => object.label)).toEqual(labels);
});

test('measures come once each, in the order of their patterns', () => {
  const { selected } = plan({ measures: { entry: ['volume', 'V*'] } });
  expect(selected.series.map(({ measure }) => measure)).toEqual(['Volume', 'VehiclesGenerated', 'VehiclesWaiting']);
});

test('a choice that does nothing is warned of, and one that leaves nothing is refused', () => {
  expect(plan({ objects: { streetLink: ['9-9'], phase: ['*'] } }).warnings).toEqual([
    'The case has no streetLink object that matches "9-9".',
    'Objects of phase are chosen, but none of its measures.',
  ]);
  expect(() => plan({ measures: { meter: ['*'] } })).toThrow('Nothing is chosen');
  expect(() => plan({ keyMeasures: ['streetLink.Volume@9-9'] })).toThrow('A key measure cannot be taken');
});

test('every third interval, each period and the whole run count the coded arrivals', () => {
  const { selected } = plan({
    everyIntervals: 3,
    measures: { entry: ['Demand', 'VehiclesGenerated'] },
    format: { granularity: ['cumulative', 'interval', 'period'] },
  });
  const collector = createCollector(selected.plan);
  simulate(scenario, { sinks: [collector] });
  const results = collate(selected, [{ run: 1, seeds: scenario.run.seeds, values: collector.values }]);
  const generated = (granularity: Granularity) => [...results.values(1, granularity, 0)];

  expect(results.moments.interval).toEqual([3, 6].map((id) => ({ id, seconds: 60 * id })));
  expect(generated('interval')).toEqual([10, 20]);
  expect(generated('cumulative')).toEqual([30, 80]);
  expect(generated('period')).toEqual([40, 80]);
  expect(generated('total')).toEqual([120]);
  expect([...results.values(0, 'period', 0)]).toEqual([600, 1200]);
});

test('the default choice has each movement’s volume and delay', () => {
  const movements = JSON.stringify(plan({}));
  expect(movements).toContain('Link 1-2 through');
  expect(movements).toContain('DelayControlPerVehicleServed');
});
