import { readFileSync } from 'node:fs';
import { simulate } from '@corsim/engine';
import { readScenario, withDriving } from '@corsim/trf';
import { BusRouteTotal, resultsOf } from '@corsim/txd';
import { describe, expect, test } from 'vitest';
import { seedSequence } from '../../../packages/study/src/runs/seeds.js';
import { hasReference, referencePath } from '../../reference/src/reference.js';

const perHour = (run, ...links) =>
  links.reduce((sum, link) => sum + (resultsOf(run).link(link).VehiclesDischarged * 3600) / run.time, 0);

function secondsPerBus(run) {
  const { busRoutes } = run.totals();
  return busRoutes[BusRouteTotal.seconds] / busRoutes[BusRouteTotal.trips];
}

test.skipIf(!hasReference)('reference: with hcm driving, under 2% miss an exit whose queue reaches the freeway', () => {
  const { scenario } = readScenario(readFileSync(referencePath('faults/traffic/off-ramp-queue-leaks.json')));
  const results = resultsOf(simulate(withDriving(scenario, 'hcm'), { checkInvariants: true }));
  const { VehiclesDischarged } = results.link([2, 4]);
  expect(VehiclesDischarged).toBeGreaterThan(400);
  expect(results.freewayLink([1, 2]).ExitsMissed).toBeLessThan(0.02 * VehiclesDischarged);
});

describe.skipIf(!hasReference)('reference: on ten seeds, and with no standstill', () => {
  test.each([
    ['weave-collapse', (run) => perHour(run, [2, 3]), 4225 * 0.97, 4225 * 1.03],
    ['weave-near-capacity', (run) => perHour(run, [2, 3]), 6000, 6700],
    ['two-lane-roundabout', (run) => perHour(run, [1, 11], [2, 12], [3, 13], [4, 14]), 3200, 4900],
    ['short-green', (run) => perHour(run, [1, 2]), 39, 41],
    ['left-turn-ban', (run) => resultsOf(run).link([1, 2]).ContentCurrent, 0, 20],
    ['left-opposed-by-entry', (run) => resultsOf(run).link([1, 2]).SpeedAverage, 21, 29],
    ['bus-trapped-in-bay', secondsPerBus, 48, 72],
    ['invariant-reaction-10s', (run) => perHour(run, [1, 2]), 300, 1350],
    ['invariant-3ft-vehicles', (run) => perHour(run, [1, 2]), 1250, 1350],
  ])('%s gives its right value', (name, measure, least, most) => {
    const { scenario } = readScenario(readFileSync(referencePath(`faults/traffic/${name}.json`)));
    for (let i = 1; i <= 10; i++) {
      const seeds = seedSequence(scenario.run.seeds)(i);
      const run = simulate(
        { ...scenario, run: { ...scenario.run, seeds } },
        { checkInvariants: name.startsWith('invariant') },
      );
      expect(measure(run), `run ${i}`).toBeGreaterThanOrEqual(least);
      expect(measure(run), `run ${i}`).toBeLessThanOrEqual(most);
      expect(run.standstills(), `run ${i}`).toEqual([]);
    }
  });
});
