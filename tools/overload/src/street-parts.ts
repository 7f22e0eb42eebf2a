import type { ByMovement, Display, NodeControlInput, PeriodInput, StreetLinkInput } from '@corsim/trf';
import { link } from './bottleneck.js';
import type { Dice } from './dice.js';

export type Shares = Partial<ByMovement>;
export type Turns = NonNullable<PeriodInput['turns']>;

/** Vehicles an hour of green in one lane. */
export const SATURATION_FLOW = 1900;

export function turnShares(dice: Dice, mostLeft = 30): Shares {
  const [left, right] = [dice.between(0, mostLeft), dice.between(0, 30)];
  return { left, through: 100 - left - right, right };
}

/** A pretimed signal. Each phase is its green and then a display for each approach, and is followed by 3 s of amber. */
export function pretimed(
  node: number,
  approaches: number[],
  phases: [number, ...Display[]][],
  offset = 0,
): NodeControlInput {
  const intervals = phases.flatMap(([seconds, ...displays]) => [
    { seconds, displays },
    { seconds: 3, displays: displays.map((display): Display => (display === 'red' ? 'red' : 'amber')) },
  ]);
  return { kind: 'pretimed', node, approaches, offset, intervals };
}

export function signs(node: number, sign: 'stop' | 'yield', approaches: number[]): NodeControlInput {
  return { kind: 'signs', node, approaches: approaches.map((upNode) => ({ upNode, sign })) };
}

/** The four neighbours of a junction: west, east, south and north. */
export type Legs = [number, number, number, number];

/** By leg: the legs to its left, ahead and to its right. */
const TURNS = [
  [3, 1, 2],
  [2, 0, 3],
  [0, 3, 1],
  [1, 2, 0],
];

/** The link into a junction from one of its legs. */
export function approach(node: number, legs: Legs, leg: number, road: Partial<StreetLinkInput>): StreetLinkInput {
  const [left, through, right] = TURNS[leg].map((other) => legs[other]);
  return { ...link(legs[leg], node), receivers: { left, through, right }, opposingNode: through, ...road };
}

/** The entry that feeds an outer node `end`, and the link by which traffic leaves for it. */
export function stub(node: number, end: number, lanes: number, freeFlowMph: number): StreetLinkInput[] {
  return [
    { ...link(8000 + end, end), lanes, receivers: { through: node } },
    { ...link(node, end), length: 400, lanes, freeFlowMph, receivers: { through: 8000 + end } },
  ];
}

export const LEGS: Legs = [2, 3, 4, 5];

/** Node 1 and its four two-way legs. `roads` are the main street and the side street. */
export function crossroads(
  roads: (Partial<StreetLinkInput> & { lanes: number; freeFlowMph: number })[],
): StreetLinkInput[] {
  return LEGS.flatMap((end, leg) => {
    const road = roads[leg >> 1];
    return [...stub(1, end, road.lanes, road.freeFlowMph), approach(1, LEGS, leg, road)];
  });
}
