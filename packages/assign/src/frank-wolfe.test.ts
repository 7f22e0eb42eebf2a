import type { Assignment } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import { assign } from './index.js';
import { checked, grid, link, movement, network, trips, twoRoutes } from './testing/networks.js';

describe('two routes', () => {
  const solve = (settings: Partial<Assignment>, demand: number) =>
    assign(network(twoRoutes(), settings, { streetTrips: [trips(demand)] })).periods[0];
  const davidson = { impedance: 'davidson', a: 0.4, b: 0.8, serviceSaturationPercent: 50 } as const;

  test.each([
    // 120 + v/15 = 180 + w/20
    ['linear', { a: 1, b: 1 }, 1800, 1200, 240],
    // 120 (1 + 0.6) = 180 (1 + 0.6 / 9)
    ['BPR', {}, 1800, 3600 / Math.sqrt(3), 192],
    // 120 (1 + 0.4 × 3) = 180 (1 + 0.4 × 7/6)
    ['Davidson', davidson, 2700, (7200 * 7) / 13, 264],
    // 120 (1 + 0.4 × 4 + 0.4 × 0.1 / 0.04) = 180 (1 + 0.4 × 3.5)
    ['tangent Davidson', davidson, 3240, 5600, 432],
  ])('%s times are equal at the user equilibrium', (_, settings, short, long, seconds) => {
    const report = solve(settings, short + long);
    expect(movement(report, 1, 2).vehiclesPerHour).toBeCloseTo(short, 2);
    expect(2 * movement(report, 1, 2).seconds).toBeCloseTo(seconds, 3);
    expect(2 * movement(report, 1, 3).seconds).toBeCloseTo(seconds, 3);
    expect(report.vehicleHours).toBeCloseTo(((short + long) * seconds) / 3600, 3);
  });

  test.each([
    // 120 + 2v/15 = 180 + 2w/20
    ['linear', { a: 1, b: 1 }, 1800, 1800],
    // The marginal time is T0 (0.6 + 0.4 / (1 - s)²): 120 × 2.2 = 180 × (0.6 + 0.4 × 13/6)
    ['Davidson', davidson, 1800, 7200 * (1 - Math.sqrt(6 / 13))],
  ])('%s marginal times are equal at the system optimum', (_, settings, short, long) => {
    const report = solve({ ...settings, optimum: 'system' }, short + long);
    expect(movement(report, 1, 2).vehiclesPerHour).toBeCloseTo(short, 2);
  });

  test('each iteration reports its objective and relative gap', () => {
    // All 3,000 start on the short route, at 320 s against 180 s. Its mean time while filling is 220 s.
    const [first, second] = solve({ a: 1, b: 1 }, 3000).iterations;
    expect([first.relativeGap, first.objective]).toEqual([
      expect.closeTo(140 / 320),
      expect.closeTo((3000 * 220) / 3600),
    ]);
    expect([second.iteration, second.relativeGap]).toEqual([1, expect.closeTo(0, 9)]);
  });

  test("the objective is the area under Davidson's curve", () => {
    const time = (s: number) => 120 * (s <= 0.8 ? 1 + (0.4 * s) / (1 - s) : 2.6 + 10 * (s - 0.8));
    let area = 0;
    for (let vehicle = 0.5; vehicle < 3400; vehicle++) area += time(vehicle / 3600) / 3600;
    expect(solve(davidson, 3400).iterations[0].objective).toBeCloseTo(area, 3);
  });

  test('loaded times mixed into the first loading can move it', () => {
    // The short route looks like 120 + 200 p seconds, which passes 180 s at p = 30%.
    const short = (incorporatedPercent: number) =>
      movement(solve({ a: 1, b: 1, maxIterations: 1, relativeGap: 1, incorporatedPercent }, 3000), 1, 2)
        .vehiclesPerHour;
    expect([short(29), short(31)]).toEqual([3000, 0]);
  });
});

describe("Braess's network", () => {
  // Each outer route has a narrow link, 90 + 0.15 v, and a wide road, 369 + 0.09 v. A bridge, 18 + 0.02 v, joins the
  // two narrow links.
  const narrow = { dischargeHeadway: 3 };
  const wide = { lanes: 5, length: 7920, freeFlowMph: 15 };
  const links = () => [
    link(8001, 1, 0, { through: 2, right: 5 }),
    link(1, 2, 90, { through: 3 }, narrow),
    link(2, 3, 9, { through: 6, right: 4 }, { lanes: [{ movements: ['right'] }, { movements: ['through'] }] }),
    link(3, 6, 360, { through: 8002 }, wide),
    link(1, 5, 9, { through: 4 }),
    link(5, 4, 360, { through: 6 }, wide),
    link(3, 4, 9, { left: 6 }),
    link(4, 6, 90, { left: 8002 }, narrow),
  ];
  const solve = (settings: Partial<Assignment>) =>
    assign(network(links(), { a: 2, b: 1, ...settings }, { streetTrips: [trips(3100)] })).periods[0];

  test('drivers crowd the bridge, and every trip takes 867 s', () => {
    const report = solve({});
    expect(movement(report, 3, 4, 'left').vehiclesPerHour).toBeCloseTo(1200, 2);
    expect(movement(report, 3, 6).vehiclesPerHour).toBeCloseTo(950, 2);
    expect((report.vehicleHours * 3600) / 3100).toBeCloseTo(867, 3);
  });

  test('prohibiting the turn onto the bridge cuts that to 831 s', () => {
    const report = solve({ prohibitions: [{ upNode: 2, downNode: 3, movements: ['right'] }] });
    expect((report.vehicleHours * 3600) / 3100).toBeCloseTo(831, 3);
  });

  test('the system optimum uses the bridge sparingly', () => {
    // With f on each outer route and g on the bridge: 0.12 f + 0.34 g = 261, and 2 f + g = 3,100.
    expect(movement(solve({ optimum: 'system' }), 3, 4, 'left').vehiclesPerHour).toBeCloseTo(75 / 0.28, 2);
  });
});

describe('a grid', () => {
  test('of 20 by 20 nodes reaches a relative gap under 1e-4, and loses no vehicle', () => {
    const input = grid(20, { relativeGap: 1e-4 });
    const { scenario, periods } = assign(input);
    const [{ converged, relativeGap, iterations, movements }] = periods;
    expect(iterations[0].relativeGap).toBeGreaterThan(0.2);
    expect([converged, relativeGap < 1e-4]).toEqual([true, true]);

    const surplus = new Map<string, number>();
    const add = (key: string, volume: number) => surplus.set(key, (surplus.get(key) ?? 0) + volume);
    const links = new Map(input.streets.links.map((item) => [`${item.upNode},${item.downNode}`, item]));
    for (const { upNode, downNode, movement: turn, vehiclesPerHour } of movements) {
      const next = links.get(`${upNode},${downNode}`)!.receivers[turn]!;
      add(upNode >= 8000 ? `from ${upNode}` : `${upNode},${downNode}`, -vehiclesPerHour);
      add(next >= 8000 ? `to ${next}` : `${downNode},${next}`, vehiclesPerHour);
    }
    for (const { origin, destinations } of input.periods[0].streetTrips) {
      for (const { node, vehiclesPerHour } of destinations) {
        add(`from ${origin}`, vehiclesPerHour);
        add(`to ${node}`, -vehiclesPerHour);
      }
    }
    expect(Math.max(...[...surplus.values()].map(Math.abs))).toBeLessThan(1e-6);
    expect(checked(scenario).periods[0].turns).toHaveLength(1600);
  });

  test('stops at the iteration limit, and says so', () => {
    const [{ converged, iterations }] = assign(grid(5, { maxIterations: 3 })).periods;
    expect([converged, iterations.map(({ iteration }) => iteration)]).toEqual([false, [0, 1, 2, 3]]);
  });

  test('stops by default when the objective settles', () => {
    const input = grid(5, {});
    delete input.assignment.relativeGap;
    const objectives = assign(input).periods[0].iterations.map(({ objective }) => objective);
    const falls = objectives.slice(1).map((objective, i) => objectives[i] / objective - 1);
    expect(falls.findIndex((fall) => fall < 0.001)).toBe(falls.length - 1);
    expect(Math.min(...falls)).toBeGreaterThanOrEqual(0);
  });
});
