import { readScenario, scenarioToTrf } from '@corsim/trf';
import { expect, it } from 'vitest';
import { randomInterchange } from './random-interchange.js';
import { dice, modernised, randomActuated, randomFreeway, randomStreets } from './random-roads.js';
import { run, runChecked } from './running.js';

const BUILDERS = { street: randomStreets, actuated: randomActuated, freeway: randomFreeway };

// 31 fills a bus bay, and 80 confines trucks to a lane that becomes an HOV lane.
const seeds = [...Array.from({ length: 15 }, (_, index) => index + 1), 31, 80];

it.each(
  seeds.flatMap((seed) => [
    ['street', seed],
    ['actuated', seed],
    ['freeway', seed],
  ]),
)('holds the invariants on a random %s network (%i), and drains it once demand ends', (model, seed) => {
  const roll = dice(seed);
  const input = JSON.parse(JSON.stringify(BUILDERS[model](roll)));
  input.run = {
    ...input.run,
    warmUp: { mode: 'none' },
    seeds: { traffic: seed, vehicle: seed },
    entryHeadways: { distribution: roll.pick('constant', 'normal', 'erlang') },
  };
  const [first] = input.periods;
  first.seconds = 300;
  for (const entry of first.entries)
    Object.assign(entry, { truckPercent: roll.between(0, 20), carpoolPercent: roll.between(0, 20) });
  input.periods.push({
    seconds: 1800,
    entries: first.entries.map((entry) => ({ ...entry, vehiclesPerHour: 0 })),
    sources: first.sources?.map((source) => ({ ...source, flow: [{ atSeconds: 300, value: 0 }] })) ?? [],
    busHeadways: first.busHeadways?.map(({ route }) => ({ route, seconds: 9000 })) ?? [],
  });
  for (const each of [input, modernised(input)]) {
    const { results, simulation } = run(each);
    expect(results.network().TravelDistanceTotal).toBeGreaterThan(0);
    expect(simulation.frame().vehicles.count).toBe(0);
  }
});

it.each(Array.from({ length: 25 }, (_, index) => index + 1))(
  'holds the invariants on a random interchange with any mix of features (%i)',
  (seed) => {
    const { results } = run(randomInterchange(dice(seed)));
    // From the street to the freeway, and back.
    expect(results.freewayLink([7001, 31]).VehiclesDischarged).toBeGreaterThan(0);
    expect(results.streetLink([7002, 4]).VehiclesDischarged).toBeGreaterThan(0);
  },
);

it.each([1, 2, 3, 4, 5])('simulates a random .trf (%i) the same after it has been to JSON and back', (seed) => {
  const throughTrf = (input) => readScenario(scenarioToTrf(input).text).scenario;
  const original = throughTrf(randomInterchange(dice(seed)));
  const copy = throughTrf(readScenario(JSON.stringify(original)).scenario);
  const [before, after] = [original, copy].map((scenario) => runChecked(scenario));
  expect(after.results.network()).toEqual(before.results.network());
  expect(after.simulation.frame()).toEqual(before.simulation.frame());
  expect(before.simulation.frame().vehicles.count).toBeGreaterThan(0);
});
