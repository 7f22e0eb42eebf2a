import { expect, test } from 'vitest';
import { AssignmentError, assign } from './index.js';
import { checked, link, network, trips, twoRoutes } from './testing/networks.js';

const linear = { a: 1, b: 1 };

test('the result is a scenario to simulate, and the input is left alone', () => {
  const input = network(twoRoutes(), linear, { streetTrips: [{ ...trips(3000), truckPercent: 7, carpoolPercent: 2 }] });
  const before = structuredClone(input);
  const scenario = checked(assign(input).scenario);
  const [{ turns, entries }] = scenario.periods;
  expect(input).toEqual(before);
  expect(scenario.run.task).toBe('simulate');
  expect(turns[0]).toEqual({ upNode: 8001, downNode: 1, shares: { left: 0, through: 60, right: 40, diagonal: 0 } });
  expect(entries).toMatchObject([{ upNode: 8001, vehiclesPerHour: 3000, truckPercent: 7, carpoolPercent: 2 }]);
});

test('a trip table holds until the next, which sees the controls then in force', () => {
  const coded = { entries: [{ upNode: 8001, downNode: 1, vehiclesPerHour: 5 }] };
  const stops = [2, 4].map((node) => ({
    kind: 'signs' as const,
    node,
    approaches: [{ upNode: node / 2, sign: 'stop' as const }],
  }));
  const input = network(
    twoRoutes(),
    linear,
    { streetTrips: [trips(3000)] },
    { ...coded, controls: stops },
    { streetTrips: [trips(1000)] },
  );
  const { scenario, periods } = assign(input);
  expect(periods.map(({ period }) => period)).toEqual([1, 3]);
  expect(checked(scenario).periods.map(({ entries }) => entries[0].vehiclesPerHour)).toEqual([3000, 3000, 1000]);
  // 120 + 2v/15 = 180 + (1000 - v)/20 at v = 600.
  expect(scenario.periods[2].turns[0].shares.through).toBe(60);
});

test('a centroid becomes a net source or sink on its link', () => {
  const centroids = [{ id: 2001, upNode: 1, downNode: 3 }];
  const streetTrips = [trips(300, 8001, 2001), trips(100, 2001, 8002)];
  const { scenario, periods } = assign(network(twoRoutes(), { centroids }, { streetTrips }));
  const [{ sources, turns }] = checked(scenario).periods;
  expect(sources).toEqual([{ upNode: 1, downNode: 3, centroid: 2001, flow: [{ atSeconds: 0, value: -200 }] }]);
  expect(turns[0].shares.right).toBe(100);
  expect(periods[0].movements.find(({ upNode }) => upNode === 3)?.vehiclesPerHour).toBe(100);
});

test('an entry without trips gets no traffic, and a movement that is allowed', () => {
  const links = [...twoRoutes(), link(8003, 2, 0, { through: 8004, left: 4 })];
  const prohibitions = [{ upNode: 8003, downNode: 2, movements: ['through' as const] }];
  const period = { streetTrips: [trips(100)], entries: [{ upNode: 8003, downNode: 2, vehiclesPerHour: 900 }] };
  const [{ entries, turns }] = checked(assign(network(links, { prohibitions }, period)).scenario).periods;
  expect([entries[1].vehiclesPerHour, turns.at(-1)?.shares.left]).toEqual([0, 100]);
});

test('trips without a path are refused by name', () => {
  const input = network(twoRoutes(), {}, { streetTrips: [trips(250)] });
  input.assignment.prohibitions = [{ upNode: 8001, downNode: 1, movements: ['through', 'right'] }];
  expect(() => assign(input)).toThrow(AssignmentError);
  expect(() => assign(input)).toThrow('No street path leads from 8001 to 8002, for 250 veh/h');
});

test.each([
  [[trips(10, 2)], 'Origin 2 is neither'],
  [[trips(10, 8001, 8009)], 'from 8001 go to 8009, which is neither'],
  [[], 'no trips to assign'],
])('a table that does not fit the streets is refused: %j', (rows, message) => {
  const input = network(twoRoutes(), {}, { streetTrips: [trips(250)] });
  input.periods[0].streetTrips = rows.map((row) => ({ ...row, truckPercent: 0, carpoolPercent: 0 }));
  expect(() => assign(input)).toThrow(message);
});
