import type { NodeControlInput, PhaseInput, StreetLinkInput } from '@corsim/trf';
import { demand, link, type Bottleneck } from './bottleneck.js';
import type { Dice } from './dice.js';
import { crossroads, LEGS, pretimed, SATURATION_FLOW, signs, turnShares, type Shares } from './street-parts.js';

type Road = Partial<StreetLinkInput> & { lanes: number; freeFlowMph: number };

function roadOf(dice: Dice, mostLanes: number): Road {
  return { lanes: dice.between(1, mostLanes), length: 100 * dice.between(4, 10), freeFlowMph: dice.pick(25, 35, 45) };
}

/** `flows` are those of one main and one side approach. */
function junction(
  dice: Dice,
  label: string,
  roads: Road[],
  flows: number[],
  control: NodeControlInput,
  shares?: Shares[],
): Bottleneck {
  return {
    label: `${roads[0].lanes} by ${roads[1].lanes} lanes, ${label}`,
    network: { streets: { links: crossroads(roads) } },
    demands: LEGS.map((end, leg) => demand(8000 + end, end, flows[leg >> 1])),
    truckPercent: dice.truckPercent(),
    settings: {
      controls: [control],
      turns: LEGS.map((end, leg) => ({ ...link(end, 1), shares: shares?.[leg >> 1] ?? turnShares(dice) })),
    },
  };
}

function twoPhase(main: number, side: number): NodeControlInput {
  return pretimed(1, LEGS, [
    [main, 'green', 'green', 'red', 'red'],
    [side, 'red', 'red', 'green', 'green'],
  ]);
}

function actuated(main: number, side: number, mainMovements: ('left' | 'through' | 'right')[]): NodeControlInput {
  const phases = [2, 6, 4, 8].map((id, leg): PhaseInput => {
    const maxGreen = leg < 2 ? main : side;
    const upNode = LEGS[leg];
    return {
      id,
      serves: [{ upNode, movements: leg < 2 ? mainMovements : ['left', 'through', 'right'] }],
      minGreen: Math.min(maxGreen, 4),
      maxGreen,
      recall: leg < 2 ? 'min' : 'none',
      detectors: [{ ...link(upNode, 1), length: 40 }],
    };
  });
  return { kind: 'actuated', node: 1, phases };
}

/** Of one main and one side approach, allowing a little for the left turns that wait for gaps. */
function signalFlows(roads: Road[], greens: number[]): number[] {
  return roads.map(({ lanes }, i) => (0.7 * SATURATION_FLOW * lanes * greens[i]) / (greens[0] + greens[1] + 6));
}

export function signed(dice: Dice): Bottleneck {
  const roads = [roadOf(dice, 2), roadOf(dice, 2)];
  const kind = dice.pick('two-way stop', 'yield', 'all-way stop');
  if (kind === 'all-way stop') return junction(dice, kind, roads, [500, 500], signs(1, 'stop', LEGS));
  const main = dice.between(200, 700) * roads[0].lanes;
  const bottleneck = junction(
    dice,
    `${kind} against ${main} each way`,
    roads,
    [main, 500 - main / 4],
    signs(1, kind === 'yield' ? kind : 'stop', [4, 5]),
  );
  for (const each of bottleneck.demands.slice(0, 2)) each.isFixed = true;
  return { ...bottleneck, counted: [link(4, 1), link(5, 1)] };
}

/** Left turns are permitted, and a side street's green may be shorter than a slow driver's lost time. */
export function signal(dice: Dice): Bottleneck {
  const roads = [roadOf(dice, 3), roadOf(dice, 2)];
  const greens = [dice.between(20, 60), dice.pick(dice.between(3, 6), dice.between(10, 40))];
  const isActuated = dice.flip();
  const control = isActuated
    ? actuated(greens[0], greens[1], ['left', 'through', 'right'])
    : twoPhase(greens[0], greens[1]);
  const label = `${isActuated ? 'actuated' : 'pretimed'}, greens of ${greens.join(' and ')} s`;
  return junction(dice, label, roads, signalFlows(roads, greens), control);
}

export function pocket(dice: Dice): Bottleneck {
  const roads = [roadOf(dice, 3), roadOf(dice, 2)];
  const [length, lanes] = [10 * dice.between(5, 25), roads[1].lanes > 1 ? dice.between(1, 2) : 1];
  roads[0].leftPocket = { lanes, length };
  if (dice.flip()) roads[0].rightPocket = { lanes: 1, length: 10 * dice.between(5, 25) };
  const [arrow, main, side, left] = [
    dice.between(6, 20),
    dice.between(25, 50),
    dice.between(15, 30),
    dice.between(10, 40),
  ];
  const control = pretimed(1, LEGS, [
    [arrow, 'leftArrow', 'leftArrow', 'red', 'red'],
    [main, 'throughAndRight', 'throughAndRight', 'red', 'red'],
    [side, 'red', 'red', 'green', 'green'],
  ]);
  const perSecond = SATURATION_FLOW / (arrow + main + side + 9);
  const flow = perSecond * Math.min((100 * lanes * arrow) / left, (100 * roads[0].lanes * main) / (100 - left));
  const shares = [{ left, through: 90 - left, right: 10 }, turnShares(dice, 15)];
  const label = `${lanes} left lanes of ${length} ft for ${left}%, ${arrow} s arrow`;
  return junction(dice, label, roads, [0.9 * flow, 0.7 * perSecond * side * roads[1].lanes], control, shares);
}

/** A signal at which something changes while it is overloaded. */
export function changed(dice: Dice): Bottleneck {
  const roads = [roadOf(dice, 3), roadOf(dice, 2)];
  const kind = dice.pick(
    'left turns banned',
    'left turns lose their phase',
    'lane closed',
    'lanes marked anew',
    'signal goes dark',
    'signal installed',
  );
  if (kind.startsWith('lane')) roads[0].lanes = Math.max(2, roads[0].lanes);
  else if (dice.flip()) roads[0].leftPocket = { lanes: 1, length: 10 * dice.between(5, 25) };
  const greens = [dice.between(20, 50), dice.between(15, 30)];
  const plan =
    kind === 'left turns lose their phase'
      ? actuated(greens[0], greens[1], ['left', 'through', 'right'])
      : twoPhase(greens[0], greens[1]);
  const first = kind === 'signal installed' ? signs(1, 'stop', LEGS) : plan;
  const bottleneck = junction(
    dice,
    kind,
    roads,
    kind === 'signal goes dark' ? [500, 400] : signalFlows(roads, greens),
    first,
  );
  const mains = [link(2, 1), link(3, 1)];
  const noLefts = mains.map((each) => ({ ...each, shares: { through: 85, right: 15 } }));
  const marked = (lanes: NonNullable<StreetLinkInput['lanes']>): Bottleneck['change'] => ({
    streetOperations: mains.map((each) => ({ ...each, lanes })),
  });
  const inner = Array.from({ length: Math.max(0, roads[0].lanes - 2) }, () => ({ movements: ['through' as const] }));
  const banned = pretimed(1, LEGS, [
    [greens[0], 'throughAndRight', 'throughAndRight', 'red', 'red'],
    [greens[1], 'red', 'red', 'green', 'green'],
  ]);
  const change = {
    'left turns banned': { turns: noLefts, controls: [banned] },
    'left turns lose their phase': { turns: noLefts, controls: [actuated(greens[0], greens[1], ['through', 'right'])] },
    'lane closed': marked([
      { movements: [] },
      ...inner.map(() => ({ movements: ['through' as const, 'right' as const] })),
      { movements: inner.length > 0 ? ['left', 'through'] : ['left', 'through', 'right'] },
    ]),
    'lanes marked anew': marked([{ movements: ['through', 'right'] }, ...inner, { movements: ['left'] }]),
    'signal goes dark': { controls: [signs(1, 'stop', LEGS)] },
    'signal installed': { controls: [twoPhase(greens[0], greens[1])] },
  }[kind];
  return { ...bottleneck, change };
}
