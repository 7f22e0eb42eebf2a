import type { Display, NodeControlInput, PeriodInput, ScenarioInput, StreetLinkInput, StreetsInput } from '@corsim/trf';
import { link } from './running.js';

export interface StreetOptions extends Omit<ScenarioInput, 'periods' | 'streets'> {
  streets?: Omit<StreetsInput, 'links'>;
  period?: Partial<PeriodInput>;
  later?: PeriodInput[];
}

function assemble(links: StreetLinkInput[], first: PeriodInput, options: StreetOptions): ScenarioInput {
  const { streets, period, later = [], ...rest } = options;
  return { ...rest, streets: { ...streets, links }, periods: [{ ...first, ...period }, ...later] };
}

/** A one-way street 8001, 1, 2, ... 8002, of 1,320 ft links at 30 mph: 30 s each. */
export function street(flow: number, blocks: Partial<StreetLinkInput>[], options: StreetOptions = {}): ScenarioInput {
  const links: StreetLinkInput[] = blocks.map((block, index) => ({
    ...link(index + 1, index + 2),
    length: 1320,
    freeFlowMph: 30,
    lanes: 1,
    receivers: { through: index + 1 < blocks.length ? index + 3 : 8002 },
    ...block,
  }));
  const lanes = links[0].lanes ?? 1;
  const entry = { ...link(8001, 1), lanes: Array.isArray(lanes) ? lanes.length : lanes, receivers: { through: 2 } };
  const entries = [{ ...link(8001, 1), vehiclesPerHour: flow }];
  return assemble([entry, ...links], { seconds: 1800, entries }, options);
}

/** A pretimed signal; each interval is its seconds and then a display for each approach. */
export function signal(
  node: number,
  approaches: number[],
  plan: [number, ...Display[]][],
  offset = 0,
): NodeControlInput {
  const intervals = plan.map(([seconds, ...displays]) => ({ seconds, displays }));
  return { kind: 'pretimed', node, approaches, offset, intervals };
}

/** A signal on a `street`, with 3 s of amber. */
export function streetSignal(node: number, green: number, red: number, offset = 0): NodeControlInput {
  const approach = node === 1 ? 8001 : node - 1;
  return signal(
    node,
    [approach],
    [
      [green, 'green'],
      [3, 'amber'],
      [red, 'red'],
    ],
    offset,
  );
}

export const [WEST, EAST, SOUTH, NORTH] = [2, 3, 4, 5];
export const LEGS = [WEST, EAST, SOUTH, NORTH];
const RECEIVERS: Record<number, { left: number; through: number; right: number }> = {
  [WEST]: { left: NORTH, through: EAST, right: SOUTH },
  [EAST]: { left: SOUTH, through: WEST, right: NORTH },
  [SOUTH]: { left: WEST, through: NORTH, right: EAST },
  [NORTH]: { left: EAST, through: SOUTH, right: WEST },
};

export interface Leg extends Partial<StreetLinkInput> {
  flow?: number;
  shares?: { left?: number; through?: number; right?: number };
}

/** Four two-way legs of 880 ft that meet at node 1. Traffic goes through unless a leg has `shares`. */
export function crossroads(
  legs: Record<number, Leg>,
  control?: NodeControlInput,
  options: StreetOptions = {},
): ScenarioInput {
  const links: StreetLinkInput[] = [];
  const first = { seconds: 1800, entries: [], turns: [], controls: control ? [control] : [] } as Required<PeriodInput>;
  const count = (node: number): NonNullable<StreetLinkInput['lanes']> => {
    const lanes = legs[node]?.lanes ?? 1;
    return Array.isArray(lanes) ? lanes.length : lanes;
  };
  for (const node of LEGS) {
    const { flow = 0, shares = { through: 100 }, ...approach } = legs[node] ?? {};
    const receivers = RECEIVERS[node];
    const road = { length: 880, freeFlowMph: 30 };
    links.push(
      { ...link(8000 + node, node), lanes: count(node), receivers: { through: 1 } },
      { ...link(node, 1), ...road, lanes: 1, receivers, opposingNode: receivers.through, ...approach },
      { ...link(1, node), ...road, lanes: count(receivers.through), receivers: { through: 8000 + node } },
    );
    first.entries.push({ ...link(8000 + node, node), vehiclesPerHour: flow });
    first.turns.push({ ...link(node, 1), shares });
  }
  return assemble(links, first, options);
}

/** A 60 s cycle for `crossroads`: east-west from 0 s and north-south from 30 s. */
export const twoPhase: NodeControlInput = signal(1, LEGS, [
  [27, 'green', 'green', 'red', 'red'],
  [3, 'amber', 'amber', 'red', 'red'],
  [27, 'red', 'red', 'green', 'green'],
  [3, 'red', 'red', 'amber', 'amber'],
]);

export function signs(sign: 'stop' | 'yield', approaches: number[]): NodeControlInput {
  return { kind: 'signs', node: 1, approaches: approaches.map((upNode) => ({ upNode, sign })) };
}

export const randomArrivals = { entryHeadways: { distribution: 'erlang', erlangShape: 1 } } as const;
