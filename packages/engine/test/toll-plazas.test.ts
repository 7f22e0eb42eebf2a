import type { ScenarioInput, TollPlaza } from '@corsim/scenario';
import { resultsOf } from '@corsim/txd';
import { describe, expect, test } from 'vitest';
import { simulate } from '../src/index.js';
import { deceleration, freeway } from './freeway-builders.js';
import { ON_FREEWAY, ON_STREET, tollRoad, tollStreet, type Unplaced } from './plaza-builders.js';
import { checked, expectWithin, link, run, sum, vehiclesOn } from './running.js';

const STEADY = {
  cash: { distribution: 'constant' },
  card: { distribution: 'constant' },
  tag: { distribution: 'constant' },
} as const;

const MIXED: Unplaced<TollPlaza> = {
  booths: [{ count: 3, takes: ['cash', 'card'] }, { takes: ['card', 'tag'] }],
  openRoadLanes: 1,
  shares: { cash: 20, card: 15, tag: 65 },
};

const driven = (input: ScenarioInput, driving: 'corsim' | 'hcm'): ScenarioInput => ({
  ...input,
  run: { ...input.run, driving },
});

/** The same demand for `seconds`, and then none for as long again and a quarter of an hour. */
function relieved(input: ScenarioInput, seconds: number): ScenarioInput {
  const [first] = input.periods;
  const entries = first.entries?.map((entry) => ({ ...entry, vehiclesPerHour: 0 }));
  return {
    ...input,
    periods: [
      { ...first, seconds },
      { seconds: seconds + 900, entries },
    ],
  };
}

describe('the wait, as a mean of seeds, is that of queueing theory', () => {
  /** Erlang's C: the chance that all of so many servers are busy. */
  function allBusy(servers: number, load: number): number {
    let lost = 1;
    for (let k = 1; k <= servers; k++) lost = (servers * load * lost) / (k + servers * load * lost);
    return lost / (1 - load + load * lost);
  }

  function meanWait(booths: number, load: number, plaza: Partial<TollPlaza>, hours: number): number {
    const waits = [1, 2, 3, 4].map((seed) => {
      const input = tollRoad(
        360 * booths * load,
        { booths, ...plaza },
        {
          lanes: Math.min(2, booths),
          period: { seconds: 3600 * hours },
          run: {
            entryHeadways: { distribution: 'erlang', erlangShape: 1 },
            seeds: { headway: seed, vehicle: 100 + seed, traffic: 200 + seed },
          },
        },
      );
      return resultsOf(simulate(checked(input))).tollPlaza(0).WaitPerVehicle;
    });
    return sum(waits) / waits.length;
  }

  // Pollaczek and Khinchine's formula for one booth and Erlang's for several, with the squared variation of a service of 10 s.
  test.each([
    ['M/D/1', 1, 0.6, 'constant', 0, 6],
    ['M/M/1', 1, 0.6, 'exponential', 1, 6],
    ['M/G/1', 1, 0.6, 'lognormal', 0.16, 6],
    ['M/M/3', 3, 0.75, 'exponential', 1, 4],
  ] as const)(
    '%s',
    (_, booths, load, distribution, variation, hours) => {
      const expected = ((10 * allBusy(booths, load)) / (booths * (1 - load))) * ((1 + variation) / 2);
      expectWithin(meanWait(booths, load, { service: { cash: { distribution } } }, hours), expected, 15);
    },
    60_000,
  );

  test('drivers who go by the length of the queues wait longer than in one line, and less than if they chose blindly', () => {
    const wait = meanWait(3, 0.75, { service: { cash: { distribution: 'exponential' } }, queueChoice: 'shortest' }, 1);
    expect(wait).toBeGreaterThan((10 * allBusy(3, 0.75)) / (3 * 0.25));
    expect(wait).toBeLessThan((10 * 0.75) / 0.25);
  });
});

describe('a busy booth serves one vehicle in each service time', () => {
  test.each([
    ['cars that pay cash', 360, 600, { service: STEADY }, 0],
    ['trucks, which take twice as long', 180, 400, { service: STEADY }, 100],
    [
      'cars that take a ticket in 5 s',
      720,
      1000,
      { shares: { ticket: 1 }, service: { ticket: { seconds: 5, distribution: 'constant' } } },
      0,
    ],
    ['cars that roll through with a tag', 1200, 1600, { shares: { tag: 1 }, service: STEADY }, 0],
  ] as const)('%s', (_, capacity, flow, plaza, truckPercent) => {
    for (const input of [
      tollRoad(flow, { booths: 1, ...plaza }, { lanes: 1, mix: { truckPercent } }),
      tollStreet(flow, 1, { booths: 1, ...plaza }, truckPercent),
    ]) {
      const { Volume, UtilizationPercent } = run(input).results.tollBooth(0);
      expectWithin(Volume, capacity, 2.5);
      expectWithin(UtilizationPercent, 100, 1);
    }
  });
});

describe.each(['corsim', 'hcm'] as const)('with %s driving', (driving) => {
  test('twelve booths on three lanes serve twelve times as many, back up the road, and clear', () => {
    const input = relieved(
      tollRoad(5600, { booths: 12, service: STEADY }, { lanes: 3, run: { warmUp: { mode: 'full', maxSeconds: 720 } } }),
      300,
    );
    const { periods, simulation } = run(driven(input, driving));
    expectWithin(periods[0].tollPlaza(0).Volume, 12 * 360, 3);
    expect(periods[0].tollPlaza(0).SpillbackPercent).toBeGreaterThan(25);
    expect(simulation.frame().vehicles.count).toBe(0);
    expect(simulation.standstills()).toEqual([]);
  }, 60_000);

  test('drivers pay in their shares, each where its payment is taken, and those with tags at speed', () => {
    const speeds: number[] = [];
    const { results } = run(driven(tollRoad(2000, { ...MIXED, position: 2000 }, { lanes: 3 }), driving), (view) => {
      for (const { lane, position, speed } of vehiclesOn(view, ON_FREEWAY))
        if (lane === 3 && Math.abs(position - 2000) < 200) speeds.push(speed);
    });
    const [cash, card, tag] = results.all('tollPayment').map(({ values }) => values);
    [cash, card, tag].forEach(({ Volume }, place) =>
      expect(Math.abs(Volume / 20 - [20, 15, 65][place])).toBeLessThan(5),
    );
    expect(cash.VehiclesOpenRoad + card.VehiclesOpenRoad).toBe(0);
    expect(tag.VehiclesOpenRoad).toBeGreaterThan(20 * tag.VehiclesServed);
    expect(results.tollBooth(3).VehiclesServed).toBeLessThanOrEqual(card.VehiclesServed + tag.VehiclesServed);
    expect(sum(speeds) / speeds.length).toBeGreaterThan(0.9 * 65 * (22 / 15));
  });

  test.each([1, 2])(
    'a queue that outgrows the plaza holds up the traffic for its %i open-road lanes, and clears',
    (openRoadLanes) => {
      const plaza = {
        booths: [{ takes: ['cash' as const] }],
        openRoadLanes,
        shares: { cash: 40, tag: 60 },
        service: STEADY,
      };
      const { periods, results } = run(
        driven(relieved(tollRoad(2400, plaza, { run: { warmUp: { mode: 'full', maxSeconds: 600 } } }), 900), driving),
      );
      expectWithin(periods[0].tollBooth(0).Volume, 360, 2.5);
      expect(periods[0].tollPayment(1).Volume).toBeLessThan(0.75 * 0.6 * 2400);
      expect(results.tollPlaza(0).QueueCurrent).toBeLessThan(periods[0].tollPlaza(0).QueueCurrent);
    },
  );

  test('a street sorts its drivers too', () => {
    const { results, simulation } = run(driven(relieved(tollStreet(1500, 2, MIXED, 5), 600), driving));
    const { VehiclesOpenRoad, VehiclesServed } = results.tollPlaza(0);
    expect(Math.abs(VehiclesOpenRoad / (VehiclesOpenRoad + VehiclesServed) - 0.65)).toBeLessThan(0.15);
    expect(simulation.frame().vehicles.count).toBe(0);
  });
});

test('those queued at a booth that closes are served, nobody joins them, and it serves again when it reopens', () => {
  const change = (closedBooths: number[]) => ({ seconds: 300, tollPlazas: [{ ...link(...ON_FREEWAY), closedBooths }] });
  const input = tollRoad(
    800,
    { booths: 2, service: STEADY },
    { period: { seconds: 600 }, later: [change([1]), { seconds: 300 }, change([])] },
  );
  const [before, closing, closed, reopened] = run(input).periods.map((period) => period.tollBooth(0));
  expect(before.QueueCurrent).toBeGreaterThan(3);
  expect(closing.VehiclesServed - before.QueueCurrent).toBeGreaterThanOrEqual(0);
  expect(closing.VehiclesServed - before.QueueCurrent).toBeLessThanOrEqual(3);
  expect(closed).toMatchObject({ VehiclesServed: 0, OpenTimeTotal: 0, QueueMaximum: 0 });
  expect(reopened.VehiclesServed).toBeGreaterThan(20);
});

test('a period changes the shares, and trucks have their own', () => {
  const plaza = { booths: 4, shares: { coins: 1 }, truckShares: { cash: 1 } };
  const later = [{ seconds: 120, tollPlazas: [{ ...link(...ON_FREEWAY), shares: { card: 1 } }] }, { seconds: 900 }];
  const { periods } = run(tollRoad(800, plaza, { mix: { truckPercent: 25 }, later }));
  const [first, , last] = periods.map((period) =>
    Object.fromEntries(period.all('tollPayment').map(({ id, values }) => [id.payment, values])),
  );
  expect([first.card.Volume, last.coins.Volume]).toEqual([0, 0]);
  expectWithin(first.coins.Volume + first.cash.Volume, 800, 5);
  expectWithin(last.card.Volume, 600, 15);
  expectWithin(last.cash.ServiceTimeAverage, 20, 15);
});

test.each([
  ['freeway', tollRoad(900, { booths: 3 }), ON_FREEWAY, 3500],
  ['street', tollStreet(900, 2, { booths: 3 }), ON_STREET, 2000],
] as const)(
  "on a %s, the time and distance in the plaza are the link's, as frames show them",
  (_, input, pair, length) => {
    let seconds = 0;
    let mostInside = 0;
    const { results, periods } = run({ ...relieved(input, 600), run: { warmUp: { mode: 'none' } } }, (view) => {
      const { booth, count } = view.frame().vehicles;
      seconds += vehiclesOn(view, pair).length;
      mostInside = Math.max(mostInside, booth!.subarray(0, count).filter((number) => number > 0).length);
      if (view.time === 600) expect(resultsOf(view).link(pair).ContentCurrent).toBe(vehiclesOn(view, pair).length);
    });
    const { TravelTimeTotal, TravelDistanceTotal, VehiclesDischarged } = results.link(pair);
    expect(VehiclesDischarged).toBe(150);
    expectWithin(60 * TravelTimeTotal, seconds, 1);
    expectWithin(5280 * TravelDistanceTotal, 150 * length, 0.5);
    expect(mostInside).toBeGreaterThan(3);
    const plaza = periods[0].tollPlaza(0);
    expect(sum(periods[0].all('tollBooth').map(({ values }) => values.VehiclesServed))).toBe(plaza.VehiclesServed);
    expect(periods[0].tollPayment(0).WaitTimeTotal).toBe(plaza.WaitTimeTotal);
  },
);

test('a plaza on an off-ramp serves only those who leave, and an exit after an open road is not missed for it', () => {
  const input = freeway(2400, [{ length: 4500, auxiliaryLanes: [deceleration(9, 600)] }, {}], {
    lanes: 3,
    off: [{ at: 102, lane: 9, percent: 20 }],
    tollPlazas: [
      { ...link(101, 102), ...MIXED, position: 1800 },
      { ...link(102, 202), booths: 2, storageLength: 100 },
    ],
  });
  const { results } = run(input);
  expectWithin(results.tollPlaza(1).Volume, 480, 15);
  expect(results.freewayLink([101, 102]).ExitsMissed).toBeLessThan(5);
});

test('a standstill behind a slow booth is put down to it', () => {
  const plaza = { booths: 1, service: { cash: { seconds: 400, distribution: 'constant' as const } } };
  const { simulation } = run(tollRoad(900, plaza, { lanes: 1 }));
  expect(new Set(simulation.standstills().map(({ cause }) => cause))).toEqual(new Set(['booth']));
});
