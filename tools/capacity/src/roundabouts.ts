import type { NodeControlInput, RoundaboutApproach, ScenarioInput, TurnName } from '@corsim/trf';
import type { Results } from '@corsim/txd';
import { type Check, sum, within } from './check.js';
import { crossing, EAST, type Leg, NORTH, SOUTH, WEST } from './crossing.js';

/** More than an entry lane serves. */
const FULL = 1800;
const LEGS = [SOUTH, NORTH, WEST, EAST];

type Own = Omit<RoundaboutApproach, 'upNode'>;

const roundabout = (approaches: Record<number, Own> = {}): NodeControlInput => ({
  kind: 'roundabout',
  node: 1,
  approaches: Object.entries(approaches).map(([upNode, own]) => ({ upNode: Number(upNode), ...own })),
});

const laneVolume = (results: Results, leg: number, lane: number): number =>
  results.streetLane([leg, 1], lane).VehiclesDischargedPerHour;

interface Equation {
  group: string;
  circulatingLanes: number;
  /** By entry lane, from the right. */
  curves: [intercept: number, slope: number][];
}

const EQUATIONS: Equation[] = [
  { group: 'Roundabout, one lane against one', circulatingLanes: 1, curves: [[1380, 0.00102]] },
  {
    group: 'Roundabout, two lanes against one',
    circulatingLanes: 1,
    curves: [
      [1420, 0.00091],
      [1420, 0.00091],
    ],
  },
  { group: 'Roundabout, one lane against two', circulatingLanes: 2, curves: [[1420, 0.00085]] },
  {
    group: 'Roundabout, two lanes against two',
    circulatingLanes: 2,
    curves: [
      [1420, 0.00085],
      [1350, 0.00092],
    ],
  },
];

/** The south entry is saturated, and the through traffic from the west passes in front of it. */
function equationCheck({ group, circulatingLanes, curves }: Equation, perLane: number): Check {
  const flow = perLane * circulatingLanes;
  const lanes = curves.length;
  const legs = {
    [WEST]: { lanes: circulatingLanes, flows: { through: flow } },
    [SOUTH]: { lanes, flows: { through: lanes * FULL } },
    [EAST]: {},
    [NORTH]: {},
  };
  const control = roundabout({ [SOUTH]: { circulatingLanes }, [EAST]: { circulatingLanes: lanes } });
  const side = (place: number): string => (lanes > 1 ? `, ${place === 0 ? 'right' : 'left'}` : '');
  return {
    group,
    x: flow,
    targets: curves.map(([intercept, slope], place) =>
      within(`against ${flow} veh/h${side(place)}`, intercept * Math.exp(-slope * flow), 'veh/h', 0.1, 50),
    ),
    measure: (run): number[] => {
      const { whole } = run(crossing(legs, control, 1800));
      return curves.map((_, place) => laneVolume(whole, SOUTH, place + 1));
    },
  };
}

function bypassCheck(flow: number): Check {
  const legs = { [WEST]: { flows: { through: flow } }, [SOUTH]: { flows: { right: FULL } }, [EAST]: {}, [NORTH]: {} };
  const input = crossing(legs, roundabout({ [SOUTH]: { bypass: 'yield' } }), 1800);
  return {
    group: 'Roundabout, yielding bypass',
    x: flow,
    targets: [within(`against ${flow} veh/h`, 1380 * Math.exp(-0.00102 * flow), 'veh/h', 0.1, 50)],
    measure: (run) => [run(input).whole.streetMovement([SOUTH, 1], 'right').Volume],
  };
}

interface Example {
  name: string;
  peakHourFactor: number;
  legs: Record<number, Leg & { flows: Partial<Record<TurnName, number>>; own?: Own }>;
  /** Each is measured with the traffic of its movements raised until it queues, and all else as given. */
  capacities: [name: string, leg: number, lane: number, turns: TurnName[], manual: number][];
  delay: number;
  pedestrians?: number;
}

const EXAMPLES: Example[] = [
  {
    name: 'Roundabout example 1',
    peakHourFactor: 0.94,
    legs: {
      [SOUTH]: { truckPercent: 2, flows: { uTurn: 30, left: 105, through: 210, right: 50 } },
      [NORTH]: { truckPercent: 2, flows: { uTurn: 20, left: 175, through: 95, right: 580 }, own: { bypass: 'free' } },
      [WEST]: { truckPercent: 2, flows: { uTurn: 50, left: 190, through: 280, right: 85 } },
      [EAST]: { truckPercent: 2, flows: { uTurn: 20, left: 110, through: 395, right: 610 }, own: { bypass: 'yield' } },
    },
    capacities: [
      ['northbound', SOUTH, 1, ['right'], 597],
      ['southbound', NORTH, 1, ['through'], 618],
      ['eastbound', WEST, 1, ['right'], 824],
      ['westbound', EAST, 1, ['through'], 694],
      ['westbound bypass', EAST, 7, ['right'], 851],
    ],
    delay: 17.5,
    pedestrians: 50,
  },
  {
    name: 'Roundabout example 2',
    peakHourFactor: 0.95,
    legs: {
      [SOUTH]: { truckPercent: 2, flows: { left: 50, through: 60, right: 120 }, own: { circulatingLanes: 2 } },
      [NORTH]: {
        truckPercent: 2,
        lanes: 2,
        flows: { left: 240, through: 60, right: 400 },
        own: { circulatingLanes: 2 },
      },
      [WEST]: { truckPercent: 5, lanes: 2, flows: { left: 230, through: 420, right: 80 } },
      [EAST]: { truckPercent: 5, lanes: 2, flows: { left: 400, through: 250, right: 90 } },
    },
    capacities: [
      ['northbound', SOUTH, 1, ['right'], 607],
      ['southbound left', NORTH, 2, ['through'], 651],
      ['southbound right', NORTH, 1, ['right'], 723],
      ['eastbound', WEST, 1, ['right'], 675],
      ['westbound', EAST, 1, ['right'], 964],
    ],
    delay: 12.3,
  },
];

/** `more` is added to the flows of one leg. */
function exampleInput(
  { legs, peakHourFactor, pedestrians }: Example,
  more: Record<number, Leg['flows']> = {},
): ScenarioInput {
  const scaled = LEGS.map((node) => {
    const { own, flows, ...leg } = legs[node];
    const peak = Object.entries(flows).map(([turn, flow]) => [
      turn,
      flow / peakHourFactor + (more[node]?.[turn as TurnName] ?? 0),
    ]);
    return [node, { ...leg, flows: Object.fromEntries(peak) as Leg['flows'] }];
  });
  const control = roundabout(Object.fromEntries(LEGS.map((node) => [node, legs[node].own ?? {}])));
  const input = crossing(Object.fromEntries(scaled) as Record<number, Leg>, control, 900);
  if (pedestrians) input.periods[0].crosswalks = [{ node: 1, leg: SOUTH, pedestriansPerHour: pedestrians }];
  return input;
}

function exampleChecks(example: Example): Check[] {
  const delay: Check = {
    group: example.name,
    targets: [within('overall delay', example.delay, 's', 0.25)],
    measure: (run): number[] => {
      const { whole } = run(exampleInput(example));
      const links = LEGS.map((leg) => whole.streetLink([leg, 1]));
      return [(60 * sum(links.map((each) => each.DelayControlTotal))) / sum(links.map((each) => each.Trips))];
    },
  };
  const capacities = example.capacities.map(([name, leg, lane, turns, manual]): Check => ({
    group: example.name,
    targets: [within(name, manual, 'veh/h', 0.12)],
    measure: (run) => [
      laneVolume(
        run(exampleInput(example, { [leg]: Object.fromEntries(turns.map((turn) => [turn, 900])) })).whole,
        leg,
        lane,
      ),
    ],
  }));
  return [...capacities, delay];
}

/** With a quarter turning each way, one lane's capacity c meets a circulating flow of c, so c = 1380 · exp(−0.00102 c). */
const ALL_ROUND = 686;

const overloadCheck: Check = {
  group: 'Roundabout at twice its capacity',
  targets: [within('each of four entries', ALL_ROUND, 'veh/h', 0.1)],
  measure: (run): number[] => {
    const flows = { left: ALL_ROUND / 2, through: ALL_ROUND, right: ALL_ROUND / 2 };
    const { whole } = run(crossing(Object.fromEntries(LEGS.map((leg) => [leg, { flows }])), roundabout(), 1800));
    return [sum(LEGS.map((leg) => laneVolume(whole, leg, 1))) / LEGS.length];
  },
};

const FLOWS = [0, 400, 800, 1200];

/** These hold in both ways of driving. */
export const ROUNDABOUT_CHECKS: Check[] = [
  ...EQUATIONS.flatMap((equation) => FLOWS.map((flow) => equationCheck(equation, flow))),
  ...FLOWS.map(bypassCheck),
  ...EXAMPLES.flatMap(exampleChecks),
  overloadCheck,
];
