import { applyEdits } from '@corsim/scenario';
import { expect, it } from 'vitest';
import { BASE, DEVELOPMENT, link } from '../../../tools/workspace/src/two-signals.js';
import { mean, run } from './running.js';

/** Worked by hand: the link and the movement, its base veh/h in each period, and its trips in each. */
const MOVEMENTS = [
  [[10, 1], 'Through', [450, 630], [150, 75]],
  [[10, 1], 'Left', [50, 70], [0, 0]],
  [[11, 1], 'Left', [50, 50], [0, 0]],
  [[11, 1], 'Right', [150, 150], [0, 0]],
  [[1, 2], 'Through', [540, 702], [0, 0]],
  [[1, 2], 'Left', [60, 78], [150, 75]],
  [[20, 2], 'Through', [360, 360], [50, 25]],
  [[20, 2], 'Right', [40, 40], [0, 0]],
  [[21, 2], 'Left', [60, 60], [0, 0]],
  [[21, 2], 'Right', [40, 40], [120, 120]],
  [[2, 1], 'Through', [320, 320], [0, 0]],
  [[2, 1], 'Right', [80, 80], [120, 120]],
];

it("every movement on a development's paths gains its trips, and every other keeps its volume", () => {
  const { input } = applyEdits(BASE, [DEVELOPMENT]);
  const seeds = [1, 2, 3, 4, 5, 6, 7, 8];
  const runs = seeds.map((seed) => run({ ...input, run: { seeds: { headway: seed, vehicle: seed, traffic: seed } } }));
  for (const [ends, turn, base, trips] of MOVEMENTS) {
    for (const period of [0, 1]) {
      const simulated =
        2 * mean(runs.map(({ periods }) => periods[period].streetLink(ends)[`VehiclesDischarged${turn}`]));
      const wanted = base[period] + trips[period];
      // Three standard errors of a Poisson count over four hours.
      expect(Math.abs(simulated - wanted), `${ends} ${turn} ${period}: ${simulated}`).toBeLessThan(
        3 * Math.sqrt(wanted / 4),
      );
    }
  }
});

it("trips add to an entry's ramps and profiles, and are weighed against the flow that the engine generates", () => {
  const points = (...pairs) => pairs.map(([atSeconds, value]) => ({ atSeconds, value }));
  const periods = [
    undefined,
    { profile: { kind: 'rates', points: points([700, 300], [900, 500]) } },
    undefined,
    { profile: { kind: 'counts', points: points([2000, 10], [2300, 40]) } },
    { vehiclesPerHour: 90 },
    undefined,
  ].map((entry, place) => ({
    ...(place === 0 && { ...BASE.periods[0], sources: [] }),
    seconds: 600,
    entries: entry ? [{ ...link(8010, 10), ...entry }] : [],
  }));
  const trips = [60, 120, 0, 180, 240, 60];
  const edit = { kind: 'trips', in: { vehiclesPerHour: trips, paths: [{ nodes: [8010, 10, 1, 11, 8011] }] } };
  const [base, { input }] = [{ ...BASE, periods }, applyEdits({ ...BASE, periods }, [edit])];
  const [before, after] = [base, input].map((each) =>
    run(each).periods.map((period) => 6 * period.entry([8010, 10]).VehiclesGenerated),
  );
  for (const [period, { turns }] of input.periods.entries()) {
    const { left, through } = turns.find(({ upNode }) => upNode === 10).shares;
    // Two vehicles in ten minutes.
    for (const flow of [after[period], left + through])
      expect(Math.abs(flow - before[period] - trips[period])).toBeLessThanOrEqual(12);
  }
});
