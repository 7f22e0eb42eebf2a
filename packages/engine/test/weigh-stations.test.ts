import { describe, expect, test } from 'vitest';
import { ON_FREEWAY, ON_STREET, street, weighedRoad } from './plaza-builders.js';
import { expectWithin, Fleet, link, run } from './running.js';

const service = { seconds: 30, distribution: 'constant' } as const;
const emptying = { seconds: 3600, entries: [{ ...link(8101, 101), vehiclesPerHour: 0 }] };

describe.each(['corsim', 'hcm'] as const)('with %s driving', (driving) => {
  test('the share of trucks that is called stops on the scale and rejoins, and nobody else leaves the road', () => {
    const [trucks, weighed] = [new Set<number>(), new Set<number>()];
    const options = { mix: { truckPercent: 20 }, period: { seconds: 1800 }, later: [{ ...emptying, seconds: 600 }] };
    const input = weighedRoad(
      1500,
      { calledPercent: 40, scales: 2 },
      { ...options, run: { driving, warmUp: { mode: 'none' } } },
    );
    const { results } = run(input, (view) => {
      const { count, id, fleet, booth, speed } = view.frame().vehicles;
      for (let at = 0; at < count; at++) {
        if (fleet[at] === Fleet.truck) trucks.add(id[at]);
        if (booth![at] > 0 && speed[at] === 0) weighed.add(id[at]);
      }
    });
    expect([...weighed].filter((id) => !trucks.has(id))).toEqual([]);
    expect(results.weighStation(0).VehiclesServed).toBe(weighed.size);
    expect(Math.abs(weighed.size / trucks.size - 0.4)).toBeLessThan(0.1);
    expect(results.freewayLink(ON_FREEWAY).VehiclesDischarged).toBe(750);
  });

  test('a station that closes when it is full waves the rest past, and leaves the road clear', () => {
    const input = weighedRoad(
      2000,
      { service },
      { mix: { truckPercent: 15 }, run: { driving, warmUp: { mode: 'full', maxSeconds: 600 } } },
    );
    const { results } = run(input);
    const { Volume, TrucksWavedPast, SpillbackPercent } = results.weighStation(0);
    expectWithin(Volume, 120, 4);
    expectWithin(4 * TrucksWavedPast, 300 - 120, 30);
    expect(SpillbackPercent).toBeLessThan(2);
    expect(results.freewayLink([101, 102]).SpeedAverage).toBeGreaterThan(55);
  });

  test('one that stays open backs up the road, weighs every truck, and clears', () => {
    const options = { mix: { truckPercent: 15 }, period: { seconds: 1200 }, later: [emptying], run: { driving } };
    const { periods, results, simulation } = run(weighedRoad(2000, { service, whenFull: 'backUp' }, options));
    expectWithin(periods[0].weighStation(0).Volume, 120, 4);
    expect(periods[0].weighStation(0).SpillbackPercent).toBeGreaterThan(25);
    expect(results.weighStation(0).TrucksWavedPast).toBe(0);
    expect(simulation.frame().vehicles.count).toBe(0);
  });

  test('one on a street opens and closes by period', () => {
    const input = street(
      1200,
      2,
      { weighStations: [{ ...link(...ON_STREET), calledPercent: 0, service }], run: { driving } },
      20,
    );
    input.periods.push(
      { seconds: 300, weighStations: [{ ...link(...ON_STREET), calledPercent: 100 }] },
      { seconds: 900 },
    );
    const [closed, , open] = run(input).periods.map((period) => period.weighStation(0));
    expect(closed).toMatchObject({ VehiclesServed: 0, TrucksWavedPast: 0 });
    expectWithin(open.Volume, 120, 4);
  });
});
