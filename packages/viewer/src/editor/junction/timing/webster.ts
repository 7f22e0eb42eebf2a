// A cycle and splits from the volumes, by Webster's method. It is a start, from which the optimiser can go on.
import type { Scenario, StreetLink, TurnName } from '@corsim/scenario';
import { bearsLeft, kindOf, sum } from '@corsim/scenario/internal';
import type { Sequence } from '@corsim/scenario/internal/formats';
import { layoutOf } from '../lanes/layout.js';
import { volumeOf } from '../volumes/demand.js';
import { leastCycleOf } from './splits.js';

/** The movements of one approach that rely on a green. */
export interface Load {
  link: StreetLink;
  turns: TurnName[];
  /** Whether its left turns have to find gaps then. */
  isOpposed: boolean;
}

const SATURATION_FLOW = 1800;
const LOST_SECONDS = 5;
export const CYCLES = { least: 60, most: 150 };

/** The through cars that a permitted left turn is worth, by the opposing volume from which it is. */
const LEFT_EQUIVALENTS = [
  [1000, 5],
  [800, 4],
  [600, 3],
  [200, 2],
  [0, 1.1],
];
const TURN_EQUIVALENT = 1.15;

/** Volume over saturation flow in the busiest lane. */
export function flowRatioOf(scenario: Scenario, period: number, { link, turns, isOpposed }: Load): number {
  const opposing = { upNode: link.opposingNode ?? link.receivers.through ?? 0, downNode: link.downNode };
  const against = volumeOf(scenario, period, opposing, 'through');
  const carsOf = (turn: TurnName): number => {
    const gapped = isOpposed && bearsLeft(link, turn) && LEFT_EQUIVALENTS.find(([volume]) => against >= volume)?.[1];
    return volumeOf(scenario, period, link, turn) * (gapped || (kindOf(turn) === 'through' ? 1 : TURN_EQUIVALENT));
  };
  const lanes = layoutOf(link);
  const perLane = (some: TurnName[]): number =>
    sum(some.map(carsOf)) /
    Math.max(1, lanes.filter(({ movements }) => some.some((turn) => movements.includes(turn))).length);
  const groups = [turns, ...lanes.map(({ movements }) => movements.filter((turn) => turns.includes(turn)))];
  return Math.max(0, ...[...groups, ...turns.map((turn) => [turn])].map(perLane)) / SATURATION_FLOW;
}

export interface Wanted {
  cycle: number;
  /** By phase. They are in the right proportions, and have still to be fitted to the cycle. */
  seconds: Map<number, number>;
}

/** `given` is a cycle to keep. */
export function websterOf(sequence: Sequence, ratioOf: (phase: number) => number, given?: number): Wanted {
  const ratioIn = (ring: Sequence[number][number]): number => sum(ring.map(({ phase }) => ratioOf(phase)));
  const critical = sequence.map((rings) => rings.toSorted((a, b) => ratioIn(b) - ratioIn(a))[0]);
  const [total, lost] = [sum(critical.map(ratioIn)), LOST_SECONDS * critical.flat().length];
  const best = total < 0.95 ? (1.5 * lost + 5) / (1 - total) : CYCLES.most;
  const splitsIn = (cycle: number, saturation: number): Sequence =>
    sequence.map((rings) =>
      rings.map((ring) =>
        ring.map((split) => {
          const needed = Math.ceil(LOST_SECONDS + (cycle * ratioOf(split.phase)) / saturation);
          return { ...split, least: Math.max(Math.ceil(split.least), needed) };
        }),
      ),
    );
  // Minimum greens take time that Webster gives to the busy phases, so the cycle grows until those have theirs too.
  let cycle = given ?? 5 * Math.ceil(Math.min(CYCLES.most, Math.max(CYCLES.least, best)) / 5);
  while (!given && cycle < CYCLES.most && leastCycleOf(splitsIn(cycle, 0.9)) > cycle) cycle += 5;
  let saturation = 0.2;
  while (saturation < 3 && leastCycleOf(splitsIn(cycle, saturation)) > cycle) saturation += 0.02;
  const splits = splitsIn(cycle, saturation).flat(2);
  return { cycle, seconds: new Map(splits.map(({ phase, least }) => [phase, least])) };
}
