import type { Lock, OptimizeOptions } from '../options.js';
import { randomNumbers } from '../random.js';
import { arterial, checked } from './cases.js';

export const KINDS = ['pretimed', 'splits', 'forceOffs', 'free'] as const;
export type Kind = (typeof KINDS)[number];

export class Dice {
  readonly next: () => number;

  constructor(seed: number) {
    this.next = randomNumbers(7919 * seed);
    for (let turn = 0; turn < 5; turn++) this.next();
  }

  whole = (least: number, most: number) => least + Math.floor(this.next() * (most - least + 1));
  pick = <Item>(...items: Item[]) => items[this.whole(0, items.length - 1)];
  chance = (share: number) => this.next() < share;
}

/** Lefts, then the main street, then the side street, in 100 s. */
export function threePhase(node: number, approaches: number[], amber = 3, offset = 0) {
  const stage = (seconds: number, displays: string[]) => [
    { seconds: seconds - amber - 1, displays },
    { seconds: amber, displays: displays.map((each) => (each === 'red' ? each : 'amber')) },
    { seconds: 1, displays: displays.map(() => 'red') },
  ];
  const intervals = [
    ...stage(20, ['leftArrow', 'leftArrow', 'red', 'red']),
    ...stage(40, ['throughAndRight', 'throughAndRight', 'red', 'red']),
    ...stage(40, ['red', 'red', 'green', 'green']),
  ];
  return { kind: 'pretimed', node, approaches, offset, intervals };
}

/** Phases 1, 2, 4, 5, 6 and 8 in 100 s. The main street's lefts may also turn on its green ball. */
export function dualRing(kind: Kind, node: number, approaches: number[], dice: Dice, isPermitted = dice.chance(0.4)) {
  const [west, east, south, north] = approaches;
  const ahead = ['through', 'right', ...(isPermitted ? ['left'] : [])];
  const all = ['left', 'through', 'right'];
  const rows: [id: number, upNode: number, movements: string[], split: number][] = [
    [1, east, ['left'], 20],
    [2, west, ahead, 40],
    [4, north, all, 40],
    [5, west, ['left'], 20],
    [6, east, ahead, 40],
    [8, south, all, 40],
  ];
  const phases = rows.map(([id, upNode, movements, split]) => ({
    ...{ id, serves: [{ upNode, movements }], minGreen: dice.whole(4, id % 2 ? 8 : 15), maxGreen: split - 5 },
    ...{ yellow: dice.pick(3, 3.5, 4.3), redClearance: dice.pick(1, 1.5, 2), passage: 3 },
    recall: id === 2 || id === 6 ? 'min' : 'none',
    detectors: [
      { upNode, downNode: node, lanes: id % 2 ? [7] : id % 4 ? [1] : [1, 7], setback: 0, length: 40, mode: 'presence' },
    ],
    ...(id % 2 === 0 && dice.chance(0.5) && { pedestrians: { walk: 7, clearance: dice.whole(8, 22), perHour: 20 } }),
  }));
  const offset = dice.whole(0, 35);
  const forceOffs = Object.entries({ 4: 40, 8: 40, 1: 60, 5: 60 }).map(([id, seconds]) => ({
    phase: Number(id),
    seconds,
  }));
  const coordination = {
    splits: {
      ...{ cycle: 100, offset, reference: dice.pick('firstGreen', 'lastGreen', 'yellow', 'endOfRed') },
      splits: rows.map(([phase, , , seconds]) => ({ phase, seconds })),
    },
    forceOffs: { cycle: 100, yieldPoint: offset, forceOffs, inhibitMax: dice.chance(0.5) },
  }[kind as string];
  const rings = [
    [[1, 2], [4]],
    [[5, 6], [8]],
  ];
  return {
    kind: 'actuated',
    node,
    phases,
    ...(coordination && { coordination }),
    ...(kind === 'splits' && dice.chance(0.5) && { rings }),
  };
}

/** Two or three signals of any kinds, with any locks and bounds. The runs are too short to mean anything. */
export function randomCase(seed: number) {
  const dice = new Dice(seed);
  const signals = dice.whole(2, 3);
  const kinds = Array.from({ length: signals }, (_, at) =>
    at === 0 ? KINDS[seed % KINDS.length] : dice.pick(...KINDS),
  );
  const input = arterial({
    ...{ signals, spacing: dice.whole(300, 1500), hasPockets: true, seconds: 120 },
    volumes: [dice.whole(100, 700), dice.whole(100, 700), dice.whole(50, 400)],
    turns: [
      [dice.whole(3, 25), 10],
      [15, 20],
    ],
    control: (node, approaches) =>
      kinds[node - 1] === 'pretimed'
        ? threePhase(node, approaches, dice.whole(3, 5), dice.whole(0, 35))
        : dualRing(kinds[node - 1], node, approaches, dice),
  });
  input.run.warmUp.maxSeconds = 60;
  const locks = Array.from({ length: dice.whole(0, 2) }, (): Lock => {
    const value = dice.pick<Lock['value']>('cycle', 'offset', 'offset', 'splits', 'sequence');
    return { node: dice.whole(1, signals), value, ...(value === 'splits' && dice.chance(0.8) && { phase: 4 }) };
  });
  const options: OptimizeOptions = {
    ...{ locks, budget: 40, forceOffs: !kinds.includes('splits') },
    ...{ minCycle: dice.pick(40, 70, 105), maxCycle: dice.pick(110, 120) },
    objective: dice.pick('delay', 'stops', 'fuel', 'personDelay'),
  };
  return { scenario: checked(input), options };
}
