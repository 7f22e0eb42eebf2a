import type { ActuatedSignalInput, PhaseInput, ServedMovements, StreetLinkInput, TurnName } from '@corsim/trf';
import { type Bottleneck, demand, link } from './bottleneck.js';
import type { Dice } from './dice.js';
import { crossroads, LEGS, SATURATION_FLOW, stub, turnShares } from './street-parts.js';

/** The default yellow and red clearance. */
const CLEARANCE = 4;

const from = (upNode: number, downNode: number, ...movements: TurnName[]): ServedMovements => ({
  ...link(upNode, downNode),
  movements,
});

const LEFT_POCKET = 7;

/** A phase that is called and extended at the stop line of its first approach or, for an arrow, of that one's pocket. */
function phase(id: number, maxGreen: number, serves: ServedMovements[]): PhaseInput {
  const detectors = serves.slice(0, 1).map(({ upNode, downNode, protection }) => ({
    ...link(upNode, downNode!),
    ...(protection && { lanes: [LEFT_POCKET] }),
    length: 40,
  }));
  return { id, serves, detectors, minGreen: 5, maxGreen };
}

/** Free, or with splits that are its maximum greens. Those must bring the rings to each barrier together. */
function timed(
  dice: Dice,
  signal: ActuatedSignalInput,
  cycle: number,
  phases: number[],
): [ActuatedSignalInput, string] {
  const forceOffMode = dice.pick(undefined, 'fixed' as const, 'floating' as const);
  if (!forceOffMode) return [{ ...signal, clearTogether: dice.flip() }, 'free'];
  const splits = signal.phases.map(({ id, maxGreen }) => ({ phase: id, seconds: maxGreen + CLEARANCE }));
  const coordination = { cycle, phases, splits, offset: dice.between(0, cycle - 1), forceOffMode };
  return [{ ...signal, coordination }, `${forceOffMode} force-offs`];
}

/** One terminal of a diamond, with the street outside it and its two ramps. */
function terminal(node: number, other: number, lanes: number, inside: Partial<StreetLinkInput>): StreetLinkInput[] {
  const [outer, off, on] = [1, 2, 3].map((leg) => 10 * node + leg);
  const road = { length: 600, lanes, freeFlowMph: 35 };
  return [
    ...stub(node, outer, lanes, 35),
    { ...link(outer, node), ...road, receivers: { through: other, right: on } },
    { ...link(other, node), ...road, ...inside, receivers: { left: on, through: outer }, opposingNode: outer },
    { ...link(8000 + off, off), receivers: { through: node } },
    { ...link(off, node), ...road, lanes: 1, receivers: { left: other, right: outer } },
    { ...link(node, on), ...road, lanes: 1, receivers: { through: 8000 + on } },
  ];
}

/** A tight diamond whose terminals each have a ring of one controller, and an overlap for the traffic between them. */
export function sharedController(dice: Dice): Bottleneck {
  const [lanes, length] = [dice.between(1, 2), 10 * dice.between(20, 60)];
  const inside = { length, leftPocket: { lanes: 1, length: Math.min(length - 40, 10 * dice.between(8, 30)) } };
  const [main, arrow, ramp] = [dice.between(20, 40), dice.between(10, 20), dice.between(12, 25)];
  const [lags, hasBarrier, isPermitted] = [dice.flip(), dice.flip(), dice.flip()];
  const sides = [1, 2].map((node) => {
    const [other, outer, off, first] = [3 - node, 10 * node + 1, 10 * node + 2, 4 * node - 3];
    const permitted = isPermitted ? [{ ...from(other, node, 'left'), protection: 'permitted' as const }] : [];
    const street = lags ? [first + 1, first] : [first, first + 1];
    return {
      phases: [
        phase(first, arrow, [{ ...from(other, node, 'left'), protection: 'protected' }]),
        { ...phase(first + 1, main, [from(outer, node, 'through', 'right'), ...permitted]), recall: 'min' as const },
        phase(first + 3, ramp, [from(off, node, 'left', 'right')]),
      ],
      ring: hasBarrier ? [street, [first + 3]] : [[...street, first + 3]],
      overlap: { name: `inside ${node}`, phases: street, serves: [from(other, node, 'through')] },
      turns: [
        { ...link(outer, node), shares: { through: 80, right: 20 } },
        { ...link(other, node), shares: { left: 25, through: 75 } },
        { ...link(off, node), shares: { left: 50, right: 50 } },
      ],
    };
  });
  const cycle = main + arrow + ramp + 3 * CLEARANCE;
  const [phases, rings] = [sides.flatMap((side) => side.phases), sides.map((side) => side.ring)];
  const overlaps = sides.map((side) => side.overlap);
  const [control, timing] = timed(dice, { kind: 'actuated', node: 1, phases, rings, overlaps }, cycle, [2, 6]);
  const perSecond = (0.8 * SATURATION_FLOW) / cycle;
  return {
    label: `${lanes} lanes, ${length} ft apart, ${lags ? 'lagging' : 'leading'} lefts, ${hasBarrier ? 'a' : 'no'} barrier, ${timing}`,
    network: { streets: { links: [...terminal(1, 2, lanes, inside), ...terminal(2, 1, lanes, inside)] } },
    demands: [1, 2].flatMap((node) => [
      demand(8001 + 10 * node, 10 * node + 1, perSecond * main * lanes),
      demand(8002 + 10 * node, 10 * node + 2, perSecond * ramp),
    ]),
    truckPercent: dice.truckPercent(),
    settings: { controls: [control], turns: sides.flatMap((side) => side.turns) },
  };
}

/**
 * A junction whose side street has a barrier group for each approach, with a third ring for a right turn, and either
 * an all-pedestrian phase that outlasts its split or leading pedestrian intervals.
 */
export function unusualRings(dice: Dice): Bottleneck {
  const [lanes, freeFlowMph] = [dice.between(1, 2), dice.pick(25, 35, 45)];
  const pocket = { lanes: 1, length: 10 * dice.between(10, 25) };
  const roads = [
    { lanes, freeFlowMph, length: 100 * dice.between(5, 10), leftPocket: pocket },
    { lanes: 1, freeFlowMph, length: 100 * dice.between(5, 10) },
  ];
  const [main, arrow, side, hold] = [dice.between(22, 45), dice.between(6, 15), dice.between(12, 25), 12];
  const [isScramble, coordinated] = [dice.flip(), dice.pick<number[]>([2, 6], [6], [12])];
  const pedestrians = { walk: 7, clearance: 11 };
  const phases: PhaseInput[] = [
    ...[2, 3].flatMap((upNode, place): PhaseInput[] => [
      {
        ...phase(2 + 4 * place, main, [
          from(upNode, 1, 'through', 'right'),
          { ...from(5 - upNode, 1, 'left'), protection: 'permitted' },
        ]),
        ...(!isScramble && { pedestrians: { ...pedestrians, leadingInterval: dice.between(3, 7) } }),
      },
      phase(5 - 4 * place, arrow, [{ ...from(upNode, 1, 'left'), protection: 'protected' }]),
    ]),
    phase(12, side, [from(4, 1, 'left', 'through', 'right')]),
    phase(32, side, [from(5, 1, 'left', 'through', 'right')]),
    { ...phase(20, side, [from(2, 1, 'right')]), dualEntry: true },
    ...(isScramble ? [{ ...phase(9, hold, []), pedestrians }] : []),
  ];
  const street = (left: number): number[] => (dice.flip() ? [left, left + 1] : [left + 1, left]);
  const rings = [
    [street(1), [12], [], isScramble ? [9] : []],
    [street(5), [], [32], []],
    [[], [20], [], []],
  ];
  const cycle = main + arrow + 2 * side + 4 * CLEARANCE + (isScramble ? hold + CLEARANCE : 0);
  const [control, timing] = timed(dice, { kind: 'actuated', node: 1, phases, rings }, cycle, coordinated);
  const pedestriansPerHour = dice.between(10, 150);
  const flows = [lanes * main, side].map((seconds) => (0.75 * SATURATION_FLOW * seconds) / cycle);
  return {
    label: `${lanes} by 1 lanes, ${isScramble ? 'an all-pedestrian phase' : 'leading walks'}, ${timing}`,
    network: { streets: { links: crossroads(roads) } },
    demands: LEGS.map((end, leg) => demand(8000 + end, end, flows[leg >> 1])),
    truckPercent: dice.truckPercent(),
    settings: {
      controls: [control],
      turns: LEGS.map((end) => ({ ...link(end, 1), shares: turnShares(dice, 20) })),
      crosswalks: [4, 5].map((leg) => ({ node: 1, leg, pedestriansPerHour })),
    },
  };
}
