import type { TurnName } from '@corsim/trf';
import { type Check, within } from './check.js';
import { crossing, EAST, gapCapacity, type Leg, NORTH, SOUTH, stops, WEST } from './crossing.js';

/** More than any sign serves. */
const FULL = 1600;

interface Sweep {
  name: string;
  from: number;
  turn: TurnName;
  /** By the main road's lanes each way. */
  headways: Partial<Record<number, [critical: number, followUp: number]>>;
  /** The manual's conflicting flow, as a multiple of that in each direction. */
  conflicting(lanes: number): number;
}

const SWEEPS: Sweep[] = [
  {
    name: 'Major left',
    from: EAST,
    turn: 'left',
    headways: { 1: [4.1, 2.2], 2: [4.1, 2.2], 3: [5.3, 3.1] },
    conflicting: () => 1,
  },
  { name: 'Major U-turn', from: EAST, turn: 'uTurn', headways: { 2: [6.4, 2.5] }, conflicting: () => 1 },
  {
    name: 'Minor right',
    from: SOUTH,
    turn: 'right',
    headways: { 1: [6.2, 3.3], 2: [6.9, 3.3] },
    conflicting: (lanes) => 1 / lanes,
  },
  { name: 'Minor through', from: SOUTH, turn: 'through', headways: { 1: [6.5, 4], 2: [6.5, 4] }, conflicting: () => 2 },
  {
    name: 'Minor left',
    from: SOUTH,
    turn: 'left',
    headways: { 1: [7.1, 3.5], 2: [7.5, 3.5] },
    conflicting: (lanes) => 1 + 1 / lanes,
  },
];

function twoWayCheck({ name, from, turn, headways, conflicting }: Sweep, lanes: number, flow: number): Check {
  const against = flow * conflicting(lanes);
  const main = { lanes, flows: { through: flow } };
  const turning = { flows: { [turn]: FULL } };
  const legs = { [WEST]: main, [EAST]: main, [SOUTH]: {}, [NORTH]: {}, [from]: turning };
  return {
    group: `${name}, ${2 * lanes} lanes`,
    x: against,
    targets: [within(`against ${against} veh/h`, gapCapacity(against, ...headways[lanes]!), 'veh/h', 0.15, 30)],
    measure: (run) => [run(crossing(legs, stops(SOUTH, NORTH))).whole.streetMovement([from, 1], turn).Trips],
  };
}

const twoWayChecks = SWEEPS.flatMap((sweep) =>
  Object.keys(sweep.headways)
    .map(Number)
    .flatMap((lanes) =>
      (lanes === 1 ? [100, 300, 600, 900] : [400, 1000]).map((flow) => twoWayCheck(sweep, lanes, flow)),
    ),
);

function allWayCheck(name: string, manual: number, loaded: number[]): Check {
  const all = [WEST, EAST, SOUTH, NORTH];
  const legs = Object.fromEntries(all.map((leg) => [leg, loaded.includes(leg) ? { flows: { through: 1200 } } : {}]));
  return {
    group: 'All-way stop',
    targets: [within(name, manual, 'veh/h', 0.1)],
    measure: (run) => [run(crossing(legs, stops(...all))).whole.streetMovement([WEST, 1], 'through').Trips],
  };
}

/** `delays` are of whole approaches, unless one names a movement. */
function example(
  group: string,
  legs: Record<number, Leg>,
  stopped: number[],
  delays: [name: string, manual: number, from: number, turn?: TurnName][],
): Check {
  return {
    group,
    targets: delays.map(([name, manual]) => within(name, manual, 's', 0.2, 2)),
    measure(run): number[] {
      const { whole } = run(crossing(legs, stops(...stopped)));
      return delays.map(
        ([, , from, turn]) =>
          (turn ? whole.streetMovement([from, 1], turn) : whole.streetLink([from, 1])).DelayControlPerVehicle,
      );
    },
  };
}

const pocket = { lanes: 1, length: 250 };
const withTrucks = (truckPercent: number, legs: Record<number, Leg>): Record<number, Leg> =>
  Object.fromEntries(Object.entries(legs).map(([node, leg]) => [node, { ...leg, truckPercent }]));
const through = (flow: number): Leg => ({ flows: { through: flow } });

const [, , MINOR_RIGHT, MINOR_THROUGH] = SWEEPS;

/** With 20% trucks, the manual adds 0.2 s to the critical headway and 0.18 s to the follow-up headway. */
function truckCheck(flow: number): Check {
  const legs = { [WEST]: through(flow), [EAST]: through(flow), [SOUTH]: { flows: { left: FULL }, truckPercent: 20 } };
  return {
    group: 'Minor left at a T, 20% trucks',
    targets: [within(`against ${2 * flow} veh/h`, gapCapacity(2 * flow, 6.4 + 0.2, 3.5 + 0.18), 'veh/h', 0.15, 30)],
    measure: (run) => [run(crossing(legs, stops(SOUTH))).whole.streetMovement([SOUTH, 1], 'left').Trips],
  };
}

export const OTHER_SIGN_CHECKS: Check[] = [
  ...[300, 900].map((flow) => twoWayCheck({ ...MINOR_RIGHT, headways: { 3: [7.1, 3.9] } }, 3, flow)),
  ...[300, 900].map((flow) => twoWayCheck({ ...MINOR_THROUGH, headways: { 3: [6.5, 4] } }, 3, flow)),
  ...[200, 500].map(truckCheck),
];

export const SIGN_CHECKS: Check[] = [
  ...twoWayChecks,
  allWayCheck('one approach', 923, [WEST]),
  allWayCheck('two opposite', 766, [WEST, EAST]),
  allWayCheck('two that cross', 620, [WEST, SOUTH]),
  allWayCheck('three', 514, [WEST, EAST, SOUTH]),
  allWayCheck('four', 375, [WEST, EAST, SOUTH, NORTH]),
  example(
    'Two-way stop example',
    withTrucks(10, {
      [WEST]: { flows: { through: 240, right: 40 } },
      [EAST]: { flows: { left: 160, through: 300 }, leftPocket: pocket },
      [SOUTH]: { flows: { left: 40, right: 120 } },
    }),
    [SOUTH],
    [
      ['major left', 8.3, EAST, 'left'],
      ['stem', 14.9, SOUTH],
    ],
  ),
  example(
    'A failing driveway',
    { [WEST]: through(600), [EAST]: through(600), [SOUTH]: { flows: { left: 100 } }, [NORTH]: {} },
    [SOUTH, NORTH],
    [['100 lefts against 1,200', 60, SOUTH]],
  ),
  example(
    'All-way stop example 1',
    withTrucks(2, {
      [WEST]: { flows: { left: 53, through: 316 } },
      [EAST]: { flows: { through: 316, right: 105 } },
      [NORTH]: { flows: { left: 105, right: 53 } },
    }),
    [WEST, EAST, NORTH],
    [
      ['eastbound', 13, WEST],
      ['westbound', 13.5, EAST],
      ['southbound', 10.6, NORTH],
    ],
  ),
  example(
    'All-way stop example 2',
    withTrucks(2, {
      [WEST]: { flows: { left: 56, through: 152, right: 64 }, leftPocket: pocket },
      [EAST]: { flows: { left: 156, through: 92, right: 72 }, leftPocket: pocket },
      [SOUTH]: { flows: { left: 76, through: 164, right: 116 }, leftPocket: pocket, rightPocket: pocket },
      [NORTH]: { flows: { left: 48, through: 124, right: 88 }, leftPocket: pocket, rightPocket: pocket },
    }),
    [WEST, EAST, SOUTH, NORTH],
    [
      ['eastbound', 15.3, WEST],
      ['westbound', 14.3, EAST],
      ['northbound', 13.1, SOUTH],
      ['southbound', 12.6, NORTH],
    ],
  ),
  example(
    'A busy all-way stop',
    { [WEST]: through(350), [EAST]: through(350), [SOUTH]: through(350), [NORTH]: through(350) },
    [WEST, EAST, SOUTH, NORTH],
    [['350 on each of four', 28, WEST]],
  ),
];
