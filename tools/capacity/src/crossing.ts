import type { Display, NodeControlInput, ScenarioInput, StreetLinkInput, TurnName } from '@corsim/trf';
import { link, sum } from './check.js';

/** The legs of a junction at node 1, by the node that each one's traffic comes from. */
export const [WEST, EAST, SOUTH, NORTH] = [2, 3, 4, 5];
const LEGS = [WEST, EAST, SOUTH, NORTH];

const RECEIVERS: Record<number, Partial<Record<TurnName, number>>> = {
  [WEST]: { left: NORTH, through: EAST, right: SOUTH },
  [EAST]: { left: SOUTH, through: WEST, right: NORTH },
  [SOUTH]: { left: WEST, through: NORTH, right: EAST },
  [NORTH]: { left: EAST, through: SOUTH, right: WEST },
};

export interface Leg extends Partial<StreetLinkInput> {
  lanes?: number;
  /** Vehicles an hour. */
  flows?: Partial<Record<TurnName, number>>;
  truckPercent?: number;
}

/** An hour at a junction of two-way streets of 35 mph. It has only the legs that are given. */
export function crossing(legs: Record<number, Leg>, control: NodeControlInput, seconds = 3600): ScenarioInput {
  const present = LEGS.filter((node) => node in legs);
  const links = present.flatMap((node): StreetLinkInput[] => {
    const { flows = {}, truckPercent, lanes = 1, ...own } = legs[node];
    const ways = Object.entries(RECEIVERS[node]).filter(([, to]) => to in legs);
    const receivers = { ...Object.fromEntries(ways), ...(flows.uTurn && { uTurn: node }) };
    const opposingNode = RECEIVERS[node].through! in legs ? RECEIVERS[node].through : undefined;
    return [
      { ...link(8000 + node, node), lanes, receivers: { through: 1 } },
      { ...link(node, 1), length: 1500, freeFlowMph: 35, lanes, receivers, opposingNode, ...own },
      {
        ...link(1, node),
        length: 800,
        freeFlowMph: 35,
        lanes: Math.max(lanes, legs[RECEIVERS[node].through!]?.lanes ?? 1),
        receivers: { through: 8000 + node },
      },
    ];
  });
  const entries = present.map((node) => ({
    ...link(8000 + node, node),
    vehiclesPerHour: sum(Object.values(legs[node].flows ?? {})),
    truckPercent: legs[node].truckPercent ?? 0,
  }));
  const turns = present.map((node, place) => {
    const [any] = Object.keys(links[3 * place + 1].receivers!);
    return { ...link(node, 1), shares: entries[place].vehiclesPerHour > 0 ? legs[node].flows : { [any]: 1 } };
  });
  return { streets: { links }, periods: [{ seconds, entries, turns, controls: [control] }] };
}

export const stops = (...legs: number[]): NodeControlInput => ({
  kind: 'signs',
  node: 1,
  approaches: legs.map((upNode) => ({ upNode, sign: 'stop' })),
});

/** East and west, and then north and south, each with 4 s of amber and 1 s of red after its green. */
export function twoPhases(main: number, side: number): NodeControlInput {
  const stage = (seconds: number, first: Display, second: Display): { seconds: number; displays: Display[] } => ({
    seconds,
    displays: [first, first, second, second],
  });
  const intervals = [
    stage(main, 'green', 'red'),
    stage(4, 'amber', 'red'),
    stage(1, 'red', 'red'),
    stage(side, 'red', 'green'),
    stage(4, 'red', 'amber'),
    stage(1, 'red', 'red'),
  ];
  return { kind: 'pretimed', node: 1, approaches: LEGS, intervals };
}

/** The manual's capacity of a stream that needs a gap, against a conflicting flow. */
export const gapCapacity = (flow: number, critical: number, followUp: number): number =>
  (flow * Math.exp((-flow * critical) / 3600)) / (1 - Math.exp((-flow * followUp) / 3600));
