import type { Rail, ScenarioInput } from '@corsim/scenario';
import type { RunView } from '@corsim/txd';
import { describe, expect, test } from 'vitest';
import { expectWithin, link, run, sightings, vehiclesOn } from './running.js';
import {
  crossroads,
  EAST,
  LEGS,
  NORTH,
  signal,
  signs,
  SOUTH,
  street,
  streetSignal,
  twoPhase,
  WEST,
} from './street-builders.js';

const TRACK = 8;
const isTrain = ({ length }: { length: number }) => length > 80;

/** Adds a route with a train every `headway` seconds, and stations of 30 s with no spread. */
function withRail(input: ScenarioInput, nodes: number[], rail: Rail, headway = 300, stops = []): ScenarioInput {
  const stations = stops.map((stop, place) => ({ id: place + 1, setback: 0, ...stop }));
  const ids = stations.map(({ id }) => id);
  const [first, ...later] = input.periods;
  const busDwells = ids.map((station) => ({ station, meanSeconds: 30 }));
  return {
    ...input,
    streets: { ...input.streets, behaviour: { dwellPercents: Array(6).fill(Array(10).fill(100)) } },
    transit: { stations, routes: [{ id: 1, nodes, stations: ids, rail }] },
    periods: [{ ...first, busDwells, busHeadways: [{ route: 1, seconds: headway }] }, ...later],
  };
}

const ALONG = [8001, 1, 2, 3, 4, 8002];
const ACROSS = [8000 + WEST, WEST, 1, EAST, 8000 + EAST];

/** The seconds in which a train lies across node 1, and how many vehicles came from some approaches onto a link in them. */
function crossingsUnderTrains(input: ScenarioInput, from: number[], onto: number[]) {
  const count = { covered: 0, under: 0, all: 0 };
  const seen = new Set<number>();
  let wasCovered = false;
  run(input, (view: RunView) => {
    const { vehicles } = view.frame();
    let isCovered = false;
    let fresh = 0;
    for (let at = 0; at < vehicles.count; at++) {
      const { upNode, downNode } = view.description.links[vehicles.link[at]];
      const length = vehicles.length[at];
      if (upNode === 1 && isTrain({ length })) isCovered ||= vehicles.position[at] < length;
      if (upNode !== 1 || !onto.includes(downNode) || !from.includes(vehicles.previousNode[at])) continue;
      if (!seen.has(vehicles.id[at]) && !isTrain({ length })) fresh++;
      seen.add(vehicles.id[at]);
    }
    count.all += fresh;
    if (isCovered) count.covered++;
    if (wasCovered && isCovered) count.under += fresh;
    wasCovered = isCovered;
  });
  return count;
}

describe.each(['corsim', 'hcm'] as const)('with %s driving', (driving) => {
  test('a train takes the time that its speed, its rates and its dwell give', () => {
    const rail: Rail = { track: 'median', mph: 20, acceleration: 3, deceleration: 3.5, occupancy: 120 };
    const input = withRail(street(0, [{}, {}, {}], { run: { driving } }), ALONG, rail, 300, [link(2, 3)]);
    const speed = (20 * 5280) / 3600;
    const { Trips, TravelTime, PersonTrips } = run(input).results.busRoute(0);
    expectWithin(TravelTime, 3960 / speed + speed / (2 * 3) + speed / (2 * 3.5) + 30, 2);
    expect(PersonTrips).toBe(120 * Trips);
    const rates = sightings(input, [2, 3]).map(({ acceleration }) => acceleration);
    expect(Math.min(...rates)).toBeGreaterThan(-3.6);
    expect(Math.max(...sightings(input, [3, 4]).map(({ acceleration }) => acceleration))).toBeCloseTo(3);
  });

  test("a median keeps a train out of the cars' queues, which hold a tram", () => {
    const timeOf = (flow: number, track: Rail['track']) => {
      const period = { controls: [streetSignal(3, 27, 30)] };
      return run(
        withRail(street(flow, [{}, {}, {}], { period, run: { driving } }), ALONG, { track }, 130),
      ).results.busRoute(0);
    };
    const [free, jammed] = [timeOf(0, 'median'), timeOf(1800, 'median')];
    expect(jammed).toEqual(free);
    expect(free.TravelTime).toBeGreaterThan(95);
    expect(timeOf(1800, 'mixed').TravelTime).toBeGreaterThan(2.5 * free.TravelTime);
  });

  test('nobody turns left across the track while a train passes, even on an arrow', () => {
    const split = signal(1, LEGS, [
      [27, 'green', 'red', 'red', 'red'],
      [3, 'amber', 'red', 'red', 'red'],
      [30, 'red', 'green', 'red', 'red'],
    ]);
    const turning = { flow: 400, shares: { left: 70, through: 30 }, leftPocket: { lanes: 1, length: 300 } };
    for (const control of [split, twoPhase, undefined]) {
      const roads = crossroads({ [WEST]: turning, [EAST]: turning }, control, { run: { driving } });
      const input = withRail(roads, ACROSS, { track: 'median', length: 270 }, 70);
      const { covered, under, all } = crossingsUnderTrains(input, [WEST, EAST], [NORTH, SOUTH]);
      expect(covered).toBeGreaterThan(120);
      expect(all).toBeGreaterThan(150);
      expect(under).toBe(0);
    }
  });
});

test.each(['median', 'mixed'] as const)('a %s train that dwells across a junction holds its cross traffic', (track) => {
  const roads = crossroads({ [WEST]: { flow: 300 }, [SOUTH]: { flow: 400 }, [NORTH]: { flow: 400 } }, twoPhase);
  const input = withRail(roads, ACROSS, { track, length: 270 }, 200, [{ ...link(1, EAST), setback: 780 }]);
  const { covered, under, all } = crossingsUnderTrains(input, [SOUTH, NORTH], [NORTH, SOUTH]);
  expect(covered).toBeGreaterThan(270);
  expect(under).toBe(0);
  expectWithin(all, 400, 8);
});

test('a tram keeps to its lane, and the cars in it queue behind it at a stop', () => {
  const roads = street(1500, [{ lanes: 2 }, { lanes: 2 }, { lanes: 2 }]);
  const seen = sightings(
    withRail(roads, ALONG, { track: 'mixed', lane: 2 }, 300, [{ ...link(2, 3), setback: 300 }]),
    [2, 3],
  );
  expect(new Set(seen.filter(isTrain).map(({ lane }) => lane))).toEqual(new Set([2]));
  const standing = seen.filter((each) => each.speed === 0 && !isTrain(each) && each.lane === 2);
  expect(standing.length).toBeGreaterThan(50);
  expect(Math.max(...standing.map(({ position }) => position))).toBeLessThanOrEqual(1020 - 90);
});

test.each([
  ['median', 600],
  ['mixed', 600],
  ['mixed', 50],
] as const)('nothing runs into a %s train that spans short links, %i ft from its entry', (track, first) => {
  const lengths = [first, 60, 50, 70, 600];
  const roads = street(
    900,
    lengths.map((length) => ({ length })),
    { period: { controls: [streetSignal(5, 47, 70)] } },
  );
  const input = withRail(roads, [8001, 1, 2, 3, 4, 5, 6, 8002], { track, length: 360 }, 50);
  let least = Infinity;
  const { results } = run(input, (view) => {
    const all = lengths.flatMap((_, place) => {
      const start = lengths.slice(0, place).reduce((sum, length) => sum + length, 0);
      const own = vehiclesOn(view, [place + 1, place + 2]).filter(({ lane }) => track === 'mixed' || lane === TRACK);
      return own.map(({ position, length }) => [start + position, length]);
    });
    all.sort((a, b) => b[0] - a[0]);
    for (let at = 1; at < all.length; at++)
      if (all[at - 1][1] === 360) least = Math.min(least, all[at - 1][0] - all[at - 1][1] - all[at][0]);
  });
  expect(results.busRoute(0).Trips).toBeGreaterThan(15);
  expect(least).toBeGreaterThanOrEqual(0);
  expect(least).toBeLessThan(15);
});

test('a train in a median calls the phase of its movement', () => {
  const phase = (id: number, upNode: number, rest: object) => ({
    id,
    minGreen: 10,
    maxGreen: 30,
    serves: [{ upNode, movements: ['left', 'through', 'right'] }],
    ...rest,
  });
  const phases = [
    phase(2, SOUTH, { recall: 'min' }),
    phase(4, WEST, { detectors: [{ ...link(WEST, 1), length: 40 }] }),
  ];
  const roads = crossroads({}, { kind: 'actuated', node: 1, approaches: LEGS, phases });
  const { results } = run(withRail(roads, ACROSS, { track: 'median' }));
  expect(results.busRoute(0).Trips).toBe(6);
  expect(results.phase(1).Greens).toBe(6);
});

test('a train with a phase of its own calls it, and goes on no other', () => {
  const serving = (upNodes: number[]) => upNodes.map((upNode) => ({ upNode, movements: ['left', 'through', 'right'] }));
  const phases = [
    { id: 2, serves: serving([WEST, EAST]), recall: 'max', minGreen: 10, maxGreen: 40 },
    { id: 3, serves: [], queueJump: { upNode: WEST, length: 300 }, minGreen: 10, maxGreen: 20 },
    { id: 4, serves: serving([SOUTH, NORTH]), recall: 'max', minGreen: 10, maxGreen: 20 },
  ];
  const control = { kind: 'actuated', node: 1, approaches: LEGS, phases } as const;
  const roads = crossroads({ [EAST]: { flow: 600 }, [SOUTH]: { flow: 300 } }, control);
  const input = withRail(roads, [8000 + WEST, WEST, 1, NORTH, 8000 + NORTH], { track: 'median' }, 170);
  const shownAsItWent = new Map<number, string[]>();
  const { results } = run(input, (view) => {
    for (const { id, position } of vehiclesOn(view, [1, NORTH]).filter(isTrain)) {
      const shown = view.frame().signals.flatMap(({ indications }) => indications[1]);
      if (position < 16 && !shownAsItWent.has(id)) shownAsItWent.set(id, shown);
    }
  });
  expect(shownAsItWent.size).toBeGreaterThanOrEqual(10);
  expect(new Set([...shownAsItWent.values()].flat())).toEqual(new Set(['red']));
  expect(Math.abs(results.phase(1).Greens - shownAsItWent.size)).toBeLessThanOrEqual(1);
});

test('a train goes from a median round a corner into mixed traffic, at 10 mph and never on red', () => {
  const roads = crossroads({ [WEST]: { flow: 500 }, [NORTH]: { flow: 300 } }, twoPhase);
  const nodes = [8000 + WEST, WEST, 1, SOUTH, 8000 + SOUTH];
  const input = withRail(roads, nodes, { track: 'median', except: [link(1, SOUTH)] }, 130);
  const turning = sightings(input, [1, SOUTH]).filter((each) => isTrain(each) && each.position < 180);
  expect(new Set(turning.map(({ lane }) => lane))).toEqual(new Set([1]));
  expect(Math.max(...turning.map(({ speed }) => speed))).toBeLessThanOrEqual(15);
  expect(turning.filter(({ position, time }) => position < 8 && time % 60 > 32)).toEqual([]);
  expect(crossingsUnderTrains(input, [WEST], [EAST]).under).toBe(0);
});

test('a train that turns left from a median has the oncoming traffic held, but lets an oncoming train go first', () => {
  const nodes = [8000 + WEST, WEST, 1, NORTH, 8000 + NORTH];
  const input = withRail(crossroads({ [EAST]: { flow: 1500 } }, twoPhase), nodes, { track: 'median' }, 120);
  input.transit.routes.push({ id: 2, nodes: ACROSS.toReversed(), rail: { track: 'median' } });
  input.periods[0].busHeadways.push({ route: 2, seconds: 120 });
  const isOver = (view: RunView, leg: number) =>
    vehiclesOn(view, [1, leg]).some((each) => isTrain(each) && each.position < 180);
  let together = 0;
  const { results } = run(input, (view) => (together += Number(isOver(view, NORTH) && isOver(view, WEST))));
  expect(together).toBe(0);
  expect([0, 1].map((route) => results.busRoute(route).Trips)).toEqual([15, 15]);
  expect(
    crossingsUnderTrains(
      {
        ...input,
        periods: [
          {
            ...input.periods[0],
            busHeadways: [
              { route: 1, seconds: 120 },
              { route: 2, seconds: 120, offset: 9000 },
            ],
          },
        ],
      },
      [EAST],
      [WEST],
    ).under,
  ).toBe(0);
});

test.each(['median', 'mixed'] as const)(
  'a %s train stops at a sign, and the main road then waits for it to pass',
  (track) => {
    const roads = crossroads(
      { [WEST]: { flow: 100 }, [SOUTH]: { flow: 400 }, [NORTH]: { flow: 400 } },
      signs('stop', [WEST, EAST]),
    );
    const input = withRail(roads, ACROSS, { track, length: 180 });
    expect(run(input).results.streetLink([WEST, 1])).toMatchObject({ BusTrips: 6, BusesThatStopped: 6 });
    expect(crossingsUnderTrains(input, [SOUTH, NORTH], [NORTH, SOUTH]).under).toBe(0);
  },
);

test('a train burns no fuel', () => {
  const { results } = run(withRail(street(0, [{}, {}, {}]), ALONG, { track: 'median' }));
  expect(results.streetLink([2, 3]).BusTrips).toBe(6);
  expect(results.fuel('street').FuelConsumptionTotal).toBe(0);
});
