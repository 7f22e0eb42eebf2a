// Makes the splits that a retiming leaves out fit its cycle and the splits that it gives.
import { listed } from '../../diagnostics/wording.js';
import { sum } from '../../lists.js';
import { tenthsOf } from '../../network/split-plan.js';
import { EditFault } from '../draft.js';

/** A phase, or a whole barrier group. */
interface Part {
  seconds: number;
  least: number;
  /** It is coordinated, and so gives or takes whatever the others need or leave. */
  isMain: boolean;
  isGiven?: boolean;
}

export interface Split extends Part {
  phase: number;
}

/** By barrier group and ring, in the order of service. */
export type Sequence = Split[][][];

export const toTenth = (seconds: number): number => tenthsOf(seconds) / 10;

const lengthOf = (parts: readonly Part[]): number => toTenth(sum(parts.map(({ seconds }) => seconds)));

/** Changes the parts in proportion, and by whole seconds where it can. False if they cannot come to `total`. */
function resize(parts: readonly Part[], total: number, mainFirst: boolean): boolean {
  const open = parts.filter(({ isGiven }) => !isGiven);
  const main = open.filter(({ isMain }) => isMain);
  const takers = (mainFirst && main.length > 0 ? main : open).map((part) => ({ part, weight: part.seconds }));
  for (let left; (left = toTenth(total - lengthOf(parts))) !== 0;) {
    const sign = Math.sign(left);
    const behind = ({ part, weight }: (typeof takers)[number]): number => (sign * (part.seconds + sign / 2)) / weight;
    const [taker] = takers
      .filter(({ part }) => sign > 0 || tenthsOf(part.seconds - part.least) > 0)
      .sort((a, b) => behind(a) - behind(b));
    if (!taker) return false;
    const { part } = taker;
    part.seconds = toTenth(part.seconds + sign * Math.min(1, sign * left, sign > 0 ? 1 : part.seconds - part.least));
  }
  return true;
}

/** With no `given` splits, all change in proportion. */
function fit(sequence: Sequence, cycle: number, given: ReadonlyMap<number, number>, name: string): void {
  const mainFirst = given.size > 0;
  const groups = sequence.map((rings): Part => {
    const before = Math.max(...rings.map(lengthOf));
    for (const split of rings.flat())
      if (given.has(split.phase)) Object.assign(split, { seconds: given.get(split.phase), isGiven: true });
    const whole = rings.find((ring) => ring.every(({ isGiven }) => isGiven));
    const leastOf = (ring: Split[]): number => sum(ring.map((each) => (each.isGiven ? each.seconds : each.least)));
    const least = Math.max(...rings.map(leastOf));
    const seconds = whole ? lengthOf(whole) : Math.max(least, before);
    return { seconds, least, isMain: rings.flat().some(({ isMain }) => isMain), isGiven: whole !== undefined };
  });
  if (!resize(groups, cycle, mainFirst)) {
    const total = groups.every(({ isGiven }) => isGiven)
      ? `come to ${lengthOf(groups)} s`
      : `cannot be less than ${lengthOf(groups)} s with their minimum greens, walks and clearances`;
    throw new EditFault(`The splits of ${name} ${total}, but the cycle is ${cycle} s.`);
  }
  for (const [place, rings] of sequence.entries()) {
    const { seconds } = groups[place];
    const unfit = rings.find((ring) => !resize(ring, seconds, mainFirst));
    if (!unfit) continue;
    const phases = `phase${unfit.length > 1 ? 's' : ''} ${listed(unfit.map(({ phase }) => phase))}`;
    throw new EditFault(
      `At ${name}, ${phases} would take ${lengthOf(unfit)} s where there are ${seconds} s. Give the other splits too, or a cycle.`,
    );
  }
}

/** Changes `sequence` in place. `name` is that of the signal, for a message. */
export function fitSplits(sequence: Sequence, cycle: number, given: ReadonlyMap<number, number>, name: string): void {
  if (!sequence.flat(2).every(({ phase }) => given.has(phase))) fit(sequence, cycle, new Map(), name);
  if (given.size > 0) fit(sequence, cycle, given, name);
}
