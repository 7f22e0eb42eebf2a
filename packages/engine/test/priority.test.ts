import type { ActuatedSignalInput, ScenarioInput, TransitPriority } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import {
  type BusCase,
  CYCLE,
  fixedPhase,
  fixedTime,
  greensOf,
  MAIN_GREEN,
  ROUTES,
  seeded,
  withBuses,
} from './priority-builders.js';
import { expectWithin, Fleet, gaps, link, mean, run, variance, arrivals, vehiclesOn } from './running.js';
import { EAST, NORTH, randomArrivals, SOUTH, WEST } from './street-builders.js';

const prioritised = (priority: Partial<TransitPriority>, rest?: BusCase): ScenarioInput =>
  withBuses(fixedTime({ priority }), rest);

/** A bus that leaves at `offset` reaches the stop line some 20 s later. */
const oneBus = (offset: number, route = 1): BusCase => ({
  transit: { routes: [ROUTES[route - 1]] },
  period: { seconds: 360, busHeadways: [{ route, seconds: 9000, offset }] },
});

describe.each(['corsim', 'hcm'] as const)('with %s driving', (driving) => {
  // A bus that comes at a random time to a red of r seconds waits r²/2C, and stops r/C of the time. Either grant takes its
  // seconds off r. A stop costs 5.3 s more: the integral of (1 − v/44)/a over CORSIM's table of a bus's acceleration.
  const red = CYCLE - MAIN_GREEN;
  const wait = (seconds: number) => seconds ** 2 / (2 * CYCLE) + (5.3 * seconds) / CYCLE;
  const travelTime = (priority?: Partial<TransitPriority>) =>
    mean(
      [1, 2, 3].map((seed) => {
        // 45 buses 182 s apart come once to every other second of the cycle.
        const period = { seconds: 8220, busHeadways: [{ route: 1, seconds: 182, offset: seed }] };
        const input = withBuses(fixedTime({ priority }), { period, run: { driving, ...seeded(seed) } });
        return run(input).results.busRoute(0).TravelTime;
      }),
    );
  let without: number | undefined;

  test.each([
    [10, 0],
    [0, 10],
    [10, 10],
  ])('%i s of extension and %i s of early green save a bus what arithmetic says', (maxExtension, maxEarlyGreen) => {
    const saved = (without ??= travelTime()) - travelTime({ maxExtension, maxEarlyGreen, checkIn: 800 });
    expectWithin(saved, wait(red) - wait(red - maxExtension - maxEarlyGreen), 15);
  });

  test('an overloaded signal with frequent buses serves every approach, and clears when demand falls', () => {
    const legs = Object.fromEntries([WEST, EAST, SOUTH, NORTH].map((leg) => [leg, { flow: 1200 }]));
    const entries = [WEST, EAST, SOUTH, NORTH].map((leg) => ({ ...link(8000 + leg, leg), vehiclesPerHour: 100 }));
    const busHeadways = [1, 2].map((route) => ({ route, seconds: 61 + 10 * route }));
    const { periods, simulation } = run(
      prioritised(
        {},
        {
          legs,
          transit: { routes: ROUTES },
          period: { seconds: 900, busHeadways },
          later: [{ seconds: 1500, entries }],
          run: { driving },
        },
      ),
    );
    // With 30 s of green in 90, the least that priority leaves, a lane carries 600 veh/h.
    for (const leg of [WEST, EAST, SOUTH, NORTH]) expect(periods[0].streetLink([leg, 1]).Volume).toBeGreaterThan(550);
    for (const { values } of periods[1].all('entry')) expect(values.VehiclesWaiting).toBeLessThan(2);
    expect(simulation.standstills()).toEqual([]);
  });
});

test('a bus that meets a green is granted nothing, and changes nothing', () => {
  const { greens, results } = greensOf(prioritised({}, oneBus(90)));
  expect(greens[WEST]).toEqual(['0-40', '90-130', '180-220', '270-310']);
  expect(results.priority(0)).toMatchObject({ Requests: 1, GreenExtensions: 0, EarlyGreens: 0 });
});

test('a green is held until the bus is through, and the next cycle makes up the time', () => {
  const { greens, results } = greensOf(prioritised({}, oneBus(115)));
  const held = results.priority(0).GreenExtensionTimeTotal;
  expect(held).toBeGreaterThan(2);
  expect(held).toBeLessThan(9);
  expect(greens[WEST][1]).toBe(`90-${130 + Math.ceil(held - 0.01)}`);
  expect(greens[WEST].slice(2).map((span) => span.split('-')[1])).toEqual(['220', '310']);
  expect(results.streetLink([WEST, 1]).StoppedVehiclesPercent).toBe(0);
});

test('a green is not held for a bus that could not get through, which has an early green instead', () => {
  const { greens, results } = greensOf(prioritised({ checkIn: 880 }, oneBus(128)));
  expect(greens[WEST].slice(1, 3)).toEqual(['90-130', '170-220']);
  expect(greens[SOUTH][1]).toBe('135-165');
  expect(results.priority(0)).toMatchObject({ GreenExtensions: 0, EarlyGreens: 1, EarlyGreenTimeTotal: 10 });
});

test('an early green leaves the other phases their minimum and their walk', () => {
  const pedestrians = { walk: 7, clearance: 29, recall: true };
  const phases = [
    fixedPhase(2, WEST),
    fixedPhase(6, EAST),
    fixedPhase(4, SOUTH, { minGreen: 33 }),
    fixedPhase(8, NORTH, { pedestrians }),
  ];
  const { greens, results } = greensOf(withBuses(fixedTime({ phases, priority: {} }), oneBus(128)));
  expect(greens[SOUTH][1]).toBe('135-171');
  expect(results.priority(0).EarlyGreenTimeTotal).toBeCloseTo(4);
});

test('a bus on the side street ends the coordinated green early, which has the time back in the next cycle', () => {
  const { greens } = greensOf(prioritised({}, oneBus(90, 2)));
  expect(greens[WEST].slice(1)).toEqual(['90-120', '170-220', '270-310']);
  expect(greens[SOUTH].slice(1, 3)).toEqual(['125-165', '225-265']);
});

test('a signal that runs free gives priority against its maximums', () => {
  const free = (offset: number) =>
    greensOf(withBuses(fixedTime({ coordination: undefined, priority: {} }), oneBus(offset)));
  expect(free(128).greens[WEST].slice(1, 3)).toEqual(['90-130', '170-210']);
  expect(free(115).results.priority(0)).toMatchObject({ GreenExtensions: 1, EarlyGreens: 0 });
});

test('only the routes that are named have priority', () => {
  const both = {
    transit: { routes: ROUTES },
    period: { busHeadways: [1, 2].map((route) => ({ route, seconds: 300 * route })) },
  };
  const checkIns = (routes?: { route: number }[]) => run(prioritised({ routes }, both)).results.priority(0).CheckIns;
  expect([checkIns(), checkIns([{ route: 1 }]), checkIns([{ route: 2 }])]).toEqual([9, 6, 3]);
});

test('a lock-out holds back the next grant', () => {
  // Every bus comes to a red, a cycle after the last.
  const period = { seconds: 1080, busHeadways: [{ route: 1, seconds: CYCLE, offset: 38 }] };
  const granted = (lockOutSeconds: number) => run(prioritised({ lockOutSeconds }, { period })).results.priority(0);
  expect(granted(0)).toMatchObject({ Requests: 12, EarlyGreens: 12, RequestsLockedOut: 0 });
  expect(granted(200)).toMatchObject({ Requests: 12, EarlyGreens: 4, RequestsLockedOut: 7 });
});

describe('check-in', () => {
  /** Route 1 goes on through node 3, where the only signal is: 1,760 ft from the entry, and 880 ft from node 1. */
  function atNextNode(priority: Partial<TransitPriority>, rest: BusCase = oneBus(1)) {
    const phases = [fixedPhase(2, 1, { serves: [{ upNode: 1, movements: ['through'] }] })];
    const signal: ActuatedSignalInput = { kind: 'actuated', node: EAST, phases, priority };
    return run(withBuses(signal, rest)).results.priority(0);
  }

  test('may lie links upstream, and check-out before the stop line', () => {
    expectWithin(
      atNextNode({ checkIn: 1320 }).ApproachTimePerBus / atNextNode({ checkIn: 660 }).ApproachTimePerBus,
      2,
      8,
    );
    const own = atNextNode({ routes: [{ route: 1, checkIn: 1320, checkOut: 660 }] });
    expectWithin(own.ApproachTimePerBus, atNextNode({ checkIn: 660 }).ApproachTimePerBus, 10);
  });

  test.each([false, true])('waits until a near-side stop is made (bay: %s)', (bay) => {
    const stations = [{ id: 1, ...link(1, EAST), setback: 100, bay }];
    const { period } = oneBus(1);
    const rest = {
      transit: { stations, routes: [{ ...ROUTES[0], stations: [1] }] },
      period: { ...period, busDwells: [{ station: 1, meanSeconds: 100 }] },
    };
    expect(atNextNode({}, rest)).toMatchObject({ CheckIns: 1, ApproachTimePerBus: expect.closeTo(7, -0.8) });
    expect(atNextNode({ afterStop: false }, rest)).toMatchObject({ CheckIns: 1 });
    expect(atNextNode({ afterStop: false }, rest).ApproachTimePerBus).toBeGreaterThan(40);
  });
});

describe('buses that leave late', () => {
  const irregular = (meanLateness: number, latenessDeviation: number, seconds = 36_000): BusCase => ({
    period: { seconds, busHeadways: [{ route: 1, seconds: 300, offset: 200, meanLateness, latenessDeviation }] },
  });

  test('do so by the mean and the deviation that are given', () => {
    const times = arrivals(prioritised({}, irregular(60, 40)), [WEST, 1]).map(({ time }) => time);
    const lateness = times.map((time, bus) => time - 200 - 300 * bus);
    expectWithin(mean(lateness), 60, 15);
    expectWithin(Math.sqrt(variance(lateness)), 40, 15);
    expectWithin(mean(gaps(times)), 300, 1);
  });

  test('ask for priority as often as the normal distribution puts them over a threshold', () => {
    const share = (priority: Partial<TransitPriority>) => {
      const { Requests, CheckIns } = run(prioritised(priority, irregular(60, 40))).results.priority(0);
      return Requests / CheckIns;
    };
    expect(share({ minLateness: 60 })).toBeCloseTo(0.5, 0.7);
    expect(share({ minLateness: 100 })).toBeCloseTo(0.16, 0.8);
    // The gap between two has a deviation of 40√2.
    expect(share({ minHeadway: 357 })).toBeCloseTo(0.16, 0.8);
  });

  test('are judged against their time points, and in proportion between them', () => {
    const requests = (schedule?: { node: number; seconds: number }[]) => {
      const rest = { ...irregular(50, 0, 900), transit: { routes: [{ ...ROUTES[0], schedule }] } };
      return run(prioritised({ minLateness: 30 }, rest)).results.priority(0).Requests;
    };
    // A bus reaches node 1, which is half way, 70 s after it was due to leave.
    expect([requests(), requests([{ node: 1, seconds: 30 }]), requests([{ node: 1, seconds: 50 }])]).toEqual([3, 3, 0]);
    expect([requests([{ node: EAST, seconds: 60 }]), requests([{ node: EAST, seconds: 100 }])]).toEqual([3, 0]);
  });

  test('are not lost when a period begins while one is overdue', () => {
    const { period } = irregular(200, 0, 300);
    const later = [{ seconds: 900, busHeadways: [{ route: 1, seconds: 300, meanLateness: 200 }] }];
    const times = arrivals(prioritised({}, { period, later }), [WEST, 1]).map(({ time }) => time);
    expect(times).toEqual([401, 701, 1001]);
  });
});

test('priority that a later period adds begins with that plan', () => {
  const period = { seconds: 900, busHeadways: [{ route: 1, seconds: CYCLE, offset: 38 }] };
  const { periods } = run(
    withBuses(fixedTime(), { period, later: [{ seconds: 900, controls: [fixedTime({ priority: {} })] }] }),
  );
  expect(periods.map((each) => each.priority(0).EarlyGreens)).toEqual([0, 10]);
});

describe.each([
  ['a bus lane', { lanes: [{ reservedFor: 'buses' as const }, {}] }, 1],
  ['a right-turn pocket', { rightPocket: { lanes: 1, length: 500 } }, 7],
])('a queue jump from %s', (_, lanes, lane) => {
  const jump = { id: 1, serves: [], minGreen: 4, maxGreen: 6, passage: 0.5, queueJump: { upNode: WEST, lane } };
  const { phases } = fixedTime();
  const splits = [
    [1, 10],
    [2, 35],
    [6, 45],
    [4, 45],
    [8, 45],
  ].map(([phase, seconds]) => ({ phase, seconds }));
  const signal = fixedTime({
    phases: [{ ...jump, yellow: 3, redClearance: 1 }, ...phases],
    rings: [
      [[1, 2], [4]],
      [[6], [8]],
    ],
    coordination: { cycle: CYCLE, splits, reference: 'yellow', offset: 40 },
  });

  test.each(['corsim', 'hcm'] as const)(
    'lets a bus go ahead of the queue, and nobody else, with %s driving',
    (driving) => {
      const input = withBuses(signal, {
        legs: { [WEST]: { flow: 450, ...lanes }, [SOUTH]: { flow: 300 } },
        period: { seconds: 1800, busHeadways: [{ route: 1, seconds: 2 * CYCLE, offset: 45 }] },
        run: { ...randomArrivals, driving },
      });
      const onRed: number[] = [];
      const seen = new Set<number>();
      const { results } = run(input, (view) => {
        const { signals } = view.frame();
        const isRed =
          signals.find((each) => view.description.links[each.link].upNode === WEST)!.indications[1] === 'red';
        for (const { id, fleet } of vehiclesOn(view, [1, EAST]))
          if (seen.size < seen.add(id).size && isRed) onRed.push(fleet);
      });
      expect(onRed).toEqual(Array(10).fill(Fleet.bus));
      expect(results.priority(0).QueueJumps).toBe(10);
      expect(results.all('phase').find(({ id }) => id['phase'] === 1)!.values.Greens).toBe(10);
    },
  );
});

describe.each(['median', 'mixed'] as const)('a train on a %s track', (track) => {
  const onRails = (offset: number): BusCase => ({
    ...oneBus(offset),
    transit: { routes: [{ ...ROUTES[0], rail: { track } }] },
  });

  test('has priority as a bus does', () => {
    const { greens } = greensOf(prioritised({}, onRails(128)));
    expect(greens[WEST][2]).toBe('170-220');
  });

  test('calls a phase of its own, and goes on it while the traffic has a red', () => {
    const own = { id: 1, serves: [], minGreen: 8, maxGreen: 12, queueJump: { upNode: WEST } };
    const signal = fixedTime({ coordination: undefined, phases: [own, ...fixedTime().phases] });
    const { results } = run(withBuses(signal, onRails(128)));
    expect(results.priority(0).QueueJumps).toBe(1);
  });
});

test.each<Partial<ActuatedSignalInput>>([{ priority: {} }, { preemptions: [{ routes: [1] }] }])(
  'a train in a median that has a phase of its own asks for that one (%j)',
  (asking) => {
    const own = { id: 1, serves: [], minGreen: 8, maxGreen: 12, queueJump: { upNode: WEST } };
    const travelTime = (rest: Partial<ActuatedSignalInput>) => {
      const signal = fixedTime({ coordination: undefined, phases: [own, ...fixedTime().phases], ...rest });
      const transit = { routes: [{ ...ROUTES[0], rail: { track: 'median' as const } }] };
      return run(withBuses(signal, { ...oneBus(90), transit })).results.busRoute(0).TravelTime;
    };
    // It comes in the middle of the through green, which is of no use to it.
    expect(travelTime({}) - travelTime(asking)).toBeGreaterThan(9);
  },
);

test('a controller of two nodes gives a bus priority at each', () => {
  const phases = fixedTime().phases.map((phase) =>
    phase.id === 2
      ? { ...phase, serves: [...phase.serves, { upNode: 1, downNode: EAST, movements: ['through' as const] }] }
      : phase,
  );
  // It passes node 1 at about 115 s, and comes to the next stop line 5 s after the green would have ended.
  const { results } = run(withBuses(fixedTime({ phases, priority: {} }), oneBus(95)));
  expect(results.priority(0)).toMatchObject({ CheckIns: 2, GreenExtensions: 1 });
  expect(results.streetLink([1, EAST]).StoppedVehiclesPercent).toBe(0);
});
