import { checkScenario } from '@corsim/trf';
import { expect, test } from 'vitest';
import { freewayNetwork } from './freeway.js';
import { actuatedNetwork, filledNetwork, gridNetwork } from './grid.js';
import { median } from './measure.js';
import type { Network } from './network.js';

function scenarioOf(network: Network) {
  const { scenario, diagnostics } = checkScenario(network.scenario);
  expect(diagnostics).toEqual([]);
  return scenario!;
}

const hourlyDemand = (network: Network) =>
  scenarioOf(network).periods[0].entries.reduce((sum, entry) => sum + entry.vehiclesPerHour, 0);

test('a 10 by 10 grid has 100 signals and the same roads and demand in both simulators', () => {
  const grid = gridNetwork(10, 3600);
  const { streets, periods } = scenarioOf(grid);
  expect(periods[0].controls.filter((control) => control.kind === 'pretimed')).toHaveLength(100);
  // Twenty streets of eleven blocks, both ways.
  expect(streets.links.filter((link) => link.length > 0)).toHaveLength(440);
  expect(grid.sumo().edges).toHaveLength(440);
  expect([hourlyDemand(grid), grid.sumo().vehicles.length]).toEqual([24_000, 24_000]);
});

test('a corridor has eight phases and twelve detectors at each signal, and traffic from every leg', () => {
  const corridor = actuatedNetwork(10, 1, 3600);
  const signals = scenarioOf(corridor).periods[0].controls.filter((control) => control.kind === 'actuated');
  expect(signals.map(({ phases }) => phases.flatMap((phase) => phase.detectors).length)).toEqual(Array(10).fill(12));
  expect([hourlyDemand(corridor), corridor.sumo().vehicles.length]).toEqual([22 * 600, 22 * 600]);
});

test('a filled grid has a source on every block', () => {
  expect(scenarioOf(filledNetwork(3, 300, 8)).periods[0].sources).toHaveLength(36);
});

test('a 20-mile freeway is 20 miles long and has the same demand in both simulators', () => {
  const freeway = freewayNetwork(20, 3600);
  const mainline = scenarioOf(freeway).freeways.links.filter((link) => link.kind === 'mainline');
  expect(mainline.reduce((sum, link) => sum + link.length, 0)).toBe(20 * 5280);
  expect([hourlyDemand(freeway), freeway.sumo().vehicles.length]).toEqual([12_600, 12_600]);
});

test("SUMO's routes take the coded share of an off-ramp", () => {
  const { vehicles } = freewayNetwork(1, 72_000).sumo();
  const leaving = vehicles.filter((vehicle) => vehicle.includes('off0'));
  expect(Math.abs(leaving.length / vehicles.length - 0.08)).toBeLessThan(0.003);
});

test('the median ignores an outlier, and splits the middle pair', () => {
  expect([median([10, 2, 300]), median([4, 1, 2, 90])]).toEqual([10, 3]);
});
