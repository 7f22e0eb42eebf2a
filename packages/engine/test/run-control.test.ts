import { describe, expect, it } from 'vitest';
import { EquilibriumTest } from '../src/equilibrium.js';
import { SimulationError } from '../src/index.js';
import { corridor, freeway } from './freeway-builders.js';
import { arrivals, expectWithin, Fleet, gaps, link, mean, run, variance } from './running.js';
import { crossroads, randomArrivals, street, streetSignal, twoPhase, WEST, EAST } from './street-builders.js';

const demand = (vehiclesPerHour, rest = {}) => ({ entries: [{ ...link(8001, 1), vehiclesPerHour, ...rest }] });
const generated = (input) => run(input).periods.map((period) => period.entry([8001, 1]).VehiclesGenerated);
const expectCounts = (actual, expected) => {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((count, index) => expect(Math.abs(actual[index] - count), String(actual)).toBeLessThanOrEqual(2));
};

describe('periods', () => {
  it('carries a volume through 19 periods', () => {
    const later = Array.from({ length: 18 }, () => ({ seconds: 60 }));
    expectCounts(generated(street(600, [{}], { period: { seconds: 60 }, later })), Array(19).fill(10));
  });

  it('steps between volumes in neighbouring periods, and ramps across periods that give none', () => {
    const period = { seconds: 600 };
    expectCounts(generated(street(600, [{}], { period, later: [{ ...period, ...demand(1200) }] })), [100, 200]);
    const later = [period, period, { ...period, ...demand(1200) }];
    expectCounts(generated(street(600, [{}], { period, later })), [100, 125, 175, 200]);
  });

  it.each([
    [
      'counts',
      [
        { atSeconds: 300, value: 20 },
        { atSeconds: 600, value: 60 },
      ],
      [80, 180],
    ],
    [
      'rates',
      [
        { atSeconds: 0, value: 0 },
        { atSeconds: 600, value: 240 },
      ],
      [20, 60],
    ],
  ])('follows a profile of %s and holds its last rate', (kind, points, counts) => {
    const period = { seconds: 600, ...demand(0, { profile: { kind, points } }) };
    const actual = generated(street(0, [{}], { period, later: [{ seconds: 900 }] }));
    expectCounts(actual, counts);
  });
});

describe('warm-up', () => {
  it.each([
    [[248, 276, 276], [10000, 11, 0], true],
    [[198, 215, 204], [10000, 8, 5], true],
    [[13, 17, 17, 18], [10000, 30, 0, 5], true],
    [[14, 17, 21, 19, 20], [10000, 21, 23, 9, 5], true],
    [[178, 383, 577], [10000, 115, 50], false],
  ])('judges the contents %j as CORSIM did', (contents, percents, settled) => {
    const test = new EquilibriumTest();
    const rows = contents.map((content) => test.observe(content));
    expect(rows.map((row) => row.percent)).toEqual(percents);
    expect(rows.map((row) => row.settled)).toEqual(
      contents.map((_, index) => settled && index === contents.length - 1),
    );
  });

  it('ends early at equilibrium, unless it is to run in full', () => {
    const end = (mode) =>
      run(freeway(3000, [{}], { period: { seconds: 60 }, run: { warmUp: { mode, maxSeconds: 900 } } })).notices.find(
        ({ kind }) => kind === 'warmUpEnded',
      );
    expect(end('untilEquilibrium').time).toBeLessThan(900);
    expect(end('untilEquilibrium').time).toBeGreaterThanOrEqual(180);
    expect(end('full').time).toBe(900);
  });

  it('keeps its vehicles and none of its statistics', () => {
    const trips = (mode) =>
      run(
        street(1200, [{ length: 2640 }], { period: { seconds: 300 }, run: { warmUp: { mode, maxSeconds: 180 } } }),
      ).results.streetLink([1, 2]).VehiclesDischarged;
    expectWithin(trips('full'), 100, 10);
    // The first vehicles take a little over 60 s to reach the end.
    expectWithin(trips('none'), 78, 10);
  });

  it('stops a run that requires an equilibrium that does not come', () => {
    const warmUp = { mode: 'untilEquilibrium', maxSeconds: 180, requireEquilibrium: true };
    expect(() => run(street(900, [{ length: 9900 }, { length: 9900 }], { run: { warmUp } }))).toThrow(SimulationError);
  });
});

describe('seeds', () => {
  const shares = { left: 20, through: 60, right: 20 };
  const input = (seeds) =>
    crossroads({ [WEST]: { flow: 300, shares }, [EAST]: { flow: 400 } }, twoPhase, {
      period: { seconds: 600 },
      run: { ...randomArrivals, seeds, warmUp: { mode: 'none' } },
    });
  const stream = (seeds) => arrivals(input(seeds), [WEST, 1]).slice(0, 30);
  const who = (seeds) => stream(seeds).map(({ type, driver, turn }) => [type, driver, turn]);
  const when = (seeds) => stream(seeds).map(({ time }) => time);

  it('repeats a run exactly', () => {
    expect(run(input({})).simulation.totals()).toEqual(run(input({})).simulation.totals());
    expect(run(corridor(900)).simulation.totals()).toEqual(run(corridor(900)).simulation.totals());
  });

  it('sends the same vehicles the same way whatever the traffic seed', () => {
    expect(who({ traffic: 5 })).toEqual(who({}));
    expect(run(input({ traffic: 5 })).simulation.totals()).not.toEqual(run(input({})).simulation.totals());
  });

  it('changes when vehicles come with the headway seed, and who they are with the vehicle seed', () => {
    expect(when({ headway: 5 })).not.toEqual(when({}));
    expect(who({ headway: 5 })).toEqual(who({}));
    expect(who({ vehicle: 5 })).not.toEqual(who({}));
  });
});

describe('entries', () => {
  const input = (entryHeadways, headway = 1) =>
    street(240, [{ length: 300, lanes: 3 }], { period: { seconds: 7200 }, run: { entryHeadways, seeds: { headway } } });
  const headways = (entryHeadways) => gaps(arrivals(input(entryHeadways), [1, 2]).map(({ time }) => time));

  it('spaces constant arrivals evenly, and spreads normal ones about the same mean', () => {
    expect(new Set(headways({ distribution: 'constant' }))).toEqual(new Set([15]));
    const normal = headways({ distribution: 'normal' });
    expectWithin(mean(normal), 15, 2);
    expect(variance(normal)).toBeGreaterThan(1);
  });

  it.each([1, 4])('gives Erlang headways of shape %i a variance of the squared mean over the shape', (erlangShape) => {
    expectWithin(variance(headways({ distribution: 'erlang', erlangShape })), 225 / erlangShape, 25);
  });

  it.each([1, 2, 3])('emits the coded total with headway seed %i', (seed) => {
    expectCounts(generated(input(randomArrivals.entryHeadways, seed)), [480]);
  });

  it('holds what cannot enter, says so, and lets all of it in later', () => {
    const { periods, results, notices } = run(
      street(1800, [{ length: 300 }], {
        run: { warmUp: { mode: 'none' } },
        period: { seconds: 600, controls: [streetSignal(2, 27, 30)] },
        later: [{ seconds: 1200, ...demand(0) }],
      }),
    );
    expect(periods[0].entry([8001, 1]).VehiclesWaiting).toBeGreaterThan(100);
    expect(notices.flatMap((notice) => (notice.kind === 'entryBackedUp' ? [notice.vehicles] : [])).slice(0, 2)).toEqual(
      [50, 100],
    );
    expect(results.streetLink([1, 2]).VehiclesDischarged).toBe(300);
  });

  it('mixes fleets, vehicle types and drivers as coded', () => {
    const seen = arrivals(
      street(0, [{ length: 300, lanes: 3 }], {
        period: { seconds: 3600, ...demand(2400, { truckPercent: 20, carpoolPercent: 30 }) },
      }),
      [1, 2],
    );
    const share = (test) => seen.filter(test).length / seen.length;
    expectWithin(
      share(({ fleet, type, length }) => fleet === Fleet.truck && type === 2 && length === 35),
      0.2,
      12,
    );
    expectWithin(
      share(({ fleet, type }) => fleet === Fleet.carpool && type === 3),
      0.3,
      12,
    );
    expectWithin(
      share(({ type }) => type === 5),
      0.5 * 0.25,
      18,
    );
    for (let type = 1; type <= 10; type++)
      expectWithin(
        share(({ driver }) => driver === type),
        0.1,
        20,
      );
  });

  it('counts persons by the coded occupancy', () => {
    const vehicleTypes = [{ id: 1, occupancy: 2, fleetPercents: { auto: 100 } }];
    const measures = run(street(600, [{}], { streets: { vehicleTypes } })).results.streetLink([1, 2]);
    expectWithin(measures.PersonTripsTotal, 600, 2);
  });
});
