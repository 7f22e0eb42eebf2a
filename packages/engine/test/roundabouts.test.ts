import { describe, expect, test } from 'vitest';
import { expectWithin, link, run, rowOf, sum } from './running.js';
import { crossroads, EAST, LEGS, NORTH, randomArrivals, signal, SOUTH, WEST } from './street-builders.js';

const circle = (own = {}) => ({ kind: 'roundabout', node: 1, ...own });
const mixed = { left: 25, through: 50, right: 25 };
const allLegs = (leg) => Object.fromEntries(LEGS.map((node) => [node, leg]));
const random = { run: randomArrivals };
const trips = (results, leg) => results.streetLink([leg, 1]).Trips;

describe.each(['corsim', 'hcm'])('with %s driving, a roundabout', (driving) => {
  const options = { run: { ...randomArrivals, driving } };

  test('sends each movement to its own exit, in the shares given', () => {
    const { results } = run(crossroads({ [WEST]: { flow: 800, shares: mixed } }, circle(), options));
    for (const [movement, exit] of Object.entries({ left: NORTH, through: EAST, right: SOUTH })) {
      const made = results.streetMovement([WEST, 1], movement).Trips;
      expectWithin(made, 4 * mixed[movement], 20);
      expect(Math.abs(results.streetLink([1, exit]).VehiclesEnteringLink - made)).toBeLessThanOrEqual(3);
    }
  });

  test('serves nine tenths of its capacity at twice that, and then clears', () => {
    const entries = (flow) => LEGS.map((node) => ({ ...link(8000 + node, node), vehiclesPerHour: flow }));
    const later = [900, 3000].map((seconds, place) => ({ seconds, entries: entries(place === 0 ? 1372 : 0) }));
    const input = crossroads(allLegs({ flow: 1372, shares: mixed }), circle(), {
      ...options,
      later,
      period: { seconds: 600 },
    });
    const { periods, simulation } = run(input);
    // Each entry meets its own flow in the circle, and 686 = 1380 · exp(−0.00102 · 686).
    expect(4 * sum(LEGS.map((leg) => trips(periods[1], leg)))).toBeGreaterThan(0.9 * 4 * 686);
    expect(simulation.frame().vehicles.count).toBe(0);
  });
});

test('a truck takes the room of two cars', () => {
  const served = (truckPercent) => {
    const input = crossroads({ [WEST]: { flow: 2000 } }, circle(), random);
    input.periods[0].entries[0].truckPercent = truckPercent;
    return 2 * trips(run(input).results, WEST);
  };
  expectWithin(served(0), 1380, 3);
  expectWithin(served(25), 1380 / 1.25, 4);
});

test("a link's own headways take the place of the manual's", () => {
  const own = { flow: 2000, criticalHeadways: { through: 5.5 }, followUpHeadways: { through: 3.2 } };
  const { results } = run(crossroads({ [WEST]: { flow: 500 }, [SOUTH]: own }, circle(), random));
  expectWithin(2 * trips(results, SOUTH), (3600 / 3.2) * Math.exp((-500 * (5.5 - 1.6)) / 3600), 6);
});

test('a saturated lane serves the capacity that is reported for it', () => {
  const { results } = run(crossroads({ [WEST]: { flow: 600 }, [SOUTH]: { flow: 1500 } }, circle(), random));
  const { values } = results.all('roundaboutLane').find(({ id }) => id.upNode === SOUTH);
  expectWithin(values.ConflictingFlow, 2 * trips(results, WEST), 1);
  expect(values.Volume).toBe(results.streetLane([SOUTH, 1], 1).VehiclesDischargedPerHour);
  expectWithin(values.Capacity, 1380 * Math.exp(-0.612), 2);
  expectWithin(values.VolumeOverCapacity, 1, 4);
});

test('the way round counts in the distance, which is longer for a left turn than for a right', () => {
  const feet = (turn, exit) => {
    const { results } = run(crossroads({ [WEST]: { flow: 300, shares: { [turn]: 1 } } }, circle({ diameter: 116 })));
    const { TravelDistanceTotal, Trips } = results.streetLink([1, exit]);
    return (5280 * TravelDistanceTotal) / Trips;
  };
  // The middle of the roadway is 100 ft across, and a left turn goes half of it further.
  expect(feet('left', NORTH) - feet('right', SOUTH)).toBeCloseTo(50 * Math.PI, 0);
});

describe('the lanes of an entry', () => {
  const twoLanes = { [WEST]: { flow: 900, lanes: 2, shares: mixed }, [EAST]: { lanes: 2 } };
  function lanesUsed(control) {
    const used = { 0: new Set(), 1: new Set(), 2: new Set() };
    let before = new Map();
    run(crossroads(twoLanes, control, random), (view) => {
      const { count, id, link: row, lane, turn, previousLane } = view.frame().vehicles;
      const now = new Map();
      for (let at = 0; at < count; at++) {
        if (row[at] === rowOf(view, [WEST, 1])) now.set(id[at], [turn[at], lane[at]]);
        else if (before.has(id[at])) used[before.get(id[at])[0]].add(previousLane[at]);
      }
      before = now;
    });
    return Object.values(used).map((lanes) => [...lanes].sort());
  }

  test('leave the right one to right turns where the circle has one lane', () => {
    expect(lanesUsed(circle())).toEqual([[2], [2], [1]]);
  });

  test('share the through traffic where it has two', () => {
    expect(lanesUsed(circle({ circulatingLanes: 2 }))).toEqual([[2], [1, 2], [1]]);
  });

  test('are used as the approach says', () => {
    const approaches = [{ upNode: WEST, lanes: [['through', 'right'], ['left']] }];
    expect(lanesUsed(circle({ circulatingLanes: 2, approaches }))).toEqual([[2], [1], [1]]);
  });
});

test('a free bypass carries more than a yielding one, and holds up nobody in the circle', () => {
  const [free, yielding] = ['free', 'yield'].map((bypass) => {
    const legs = { [WEST]: { flow: 600 }, [SOUTH]: { flow: 1000, shares: { right: 1 } } };
    return run(crossroads(legs, circle({ approaches: [{ upNode: SOUTH, bypass }] }), random)).results;
  });
  expectWithin(2 * trips(free, SOUTH), 1000, 2);
  expectWithin(2 * trips(yielding, SOUTH), 1380 * Math.exp(-0.612), 8);
  expect(free.roundaboutLane(0).CircleBlockedPercent).toBeLessThan(3);
});

test("a yielding bypass at an exit of two lanes has the manual's capacity for that", () => {
  const legs = {
    [WEST]: { flow: 1100, lanes: 2 },
    [EAST]: { flow: 0, lanes: 2 },
    [SOUTH]: { flow: 1000, shares: { right: 1 } },
  };
  const control = circle({ circulatingLanes: 2, approaches: [{ upNode: SOUTH, bypass: 'yield' }] });
  const { results } = run(crossroads(legs, control, random));
  expectWithin(2 * trips(results, SOUTH), 1420 * Math.exp(-0.00085 * 1100), 10);
});

test("pedestrians cost an entry what the manual's factor says, and hold those who leave too", () => {
  const served = (leg) => {
    const period = { crosswalks: [{ node: 1, leg, pedestriansPerHour: 400 }] };
    return run(crossroads({ [WEST]: { flow: 1800 } }, circle(), { ...random, period })).results;
  };
  expectWithin(2 * trips(served(WEST), WEST), (1380 * (1119.5 - 0.644 * 400)) / 1068.6, 5);
  const [across, aside] = [EAST, NORTH].map(served);
  expect(across.roundaboutLane(0).CircleBlockedPercent).toBeGreaterThan(0);
  const [slower, usual] = [across, aside].map((results) => results.streetLink([1, EAST]).TravelTimePerVehicle);
  // They are in the way for a fifth of the time, and then for about a second more.
  expect(slower - usual).toBeGreaterThan(0.2);
  expect(aside.roundaboutLane(0).CircleBlockedPercent).toBe(0);
});

test('a blocked exit backs up into the circle and stops the cross street, until it opens', () => {
  const light = (display) => signal(EAST, [1, 8000 + EAST], [[60, display, 'green']]);
  const later = [{ seconds: 420 }, { seconds: 900, controls: [light('green')] }];
  const input = crossroads({ [WEST]: { flow: 700 }, [SOUTH]: { flow: 300 }, [NORTH]: { flow: 300 } }, circle(), {
    ...random,
    later,
  });
  input.periods[0] = { ...input.periods[0], seconds: 300, controls: [circle(), light('red')] };
  input.streets.links.find(({ upNode, downNode }) => upNode === 1 && downNode === EAST).length = 400;
  const { periods, simulation } = run(input);
  expect(periods[1].roundaboutLane(0).CircleBlockedPercent).toBe(100);
  expect(trips(periods[1], NORTH)).toBeLessThan(3);
  expect(trips(periods[2], NORTH)).toBeGreaterThan(100);
  expect(simulation.standstills().map(({ cause }) => cause)).not.toContain('gridlock');
  expect(simulation.standstills().find(({ link: row }) => row === rowOf(simulation, [WEST, 1])).cause).toBe('green');
});

test.each([1, 2, 3, 4, 5, 6])('two roundabouts that block each other come free (%i)', (seed) => {
  const links = [1, 2].flatMap((node) => {
    const [other, end] = [3 - node, 10 + node];
    return [
      { ...link(8000 + end, end), receivers: { through: node } },
      { ...link(end, node), length: 500, receivers: { through: other } },
      { ...link(other, node), length: 160, receivers: { through: 8000 + node, uTurn: other } },
    ];
  });
  const entries = (vehiclesPerHour) =>
    [11, 12].map((end) => ({ ...link(8000 + end, end), vehiclesPerHour, truckPercent: 15 }));
  const turns = [link(1, 2), link(2, 1)].map((each) => ({ ...each, shares: { through: 1, uTurn: 9 } }));
  const controls = [1, 2].map((node) => circle({ node, diameter: 60 }));
  const periods = [
    { seconds: 600, entries: entries(900), turns, controls },
    { seconds: 7200, entries: entries(0) },
  ];
  const { simulation, results } = run({
    run: { ...randomArrivals, seeds: { vehicle: seed } },
    streets: { links },
    periods,
  });
  expect(
    sum([link(1, 2), link(2, 1)].map((each) => results.streetLink([each.upNode, each.downNode]).TurnsMissed)),
  ).toBeGreaterThan(0);
  expect(simulation.frame().vehicles.count).toBe(0);
});

test('entries and exits may meet the circle directly, and its vehicles are in every frame', () => {
  const ends = [8001, 8002, 8003];
  const links = ends.map((end, leg) => ({
    ...link(end, 1),
    receivers: { right: ends[(leg + 1) % 3], left: ends[(leg + 2) % 3] },
  }));
  const entries = [2000, 0, 0].map((vehiclesPerHour, leg) => ({ ...link(ends[leg], 1), vehiclesPerHour }));
  const turns = ends.map((end) => ({ ...link(end, 1), shares: { left: 1 } }));
  const counts = [];
  const { results } = run(
    { ...random, streets: { links }, periods: [{ seconds: 1800, entries, turns, controls: [circle()] }] },
    (view) => counts.push(view.frame().vehicles.count),
  );
  expectWithin(results.entry([8001, 1]).Volume, 1380, 5);
  expect(sum(counts) / counts.length).toBeGreaterThan(3);
});

test('a bus goes round to a station just beyond the circle', () => {
  const transit = {
    stations: [{ ...link(1, NORTH), id: 1, setback: 760 }],
    routes: [{ id: 1, nodes: [8000 + WEST, WEST, 1, NORTH, 8000 + NORTH], stations: [1] }],
  };
  const period = { busDwells: [{ station: 1, meanSeconds: 15 }], busHeadways: [{ route: 1, seconds: 180 }] };
  const { results } = run(crossroads(allLegs({ flow: 300, shares: mixed }), circle(), { ...random, transit, period }));
  expect(results.busRoute(0).Trips).toBeGreaterThanOrEqual(9);
  expect(results.busStation(0).BusesServicedTotal).toBeGreaterThanOrEqual(9);
});

test('a gate just beyond an exit stops its traffic in the circle, and the queue clears when it opens', () => {
  const crossings = [{ ...link(1, EAST), id: 1, position: 90, closures: [{ atSeconds: [300], closedSeconds: 200 }] }];
  const period = { seconds: 330 };
  const later = [{ seconds: 150 }, { seconds: 600 }];
  const options = { run: { ...randomArrivals, intervalSeconds: 30 }, streets: { crossings }, period, later };
  const { periods } = run(crossroads({ [WEST]: { flow: 600 } }, circle(), options));
  expect(periods[1].streetLink([1, EAST]).VehiclesEnteringLink).toBeLessThanOrEqual(2);
  expect(periods[1].roundaboutLane(0).CircleBlockedPercent).toBeGreaterThan(80);
  expect(periods[2].streetLink([WEST, 1]).ContentCurrent).toBeLessThan(12);
});

test('a driveway just beyond an exit gets its traffic', () => {
  const period = { sources: [{ ...link(1, EAST), position: 80, flow: [{ atSeconds: 0, value: -200 }] }] };
  const { results } = run(crossroads({ [WEST]: { flow: 600 } }, circle(), { period }));
  expectWithin(results.streetLink([1, EAST]).VehiclesToSink, 100, 10);
});
