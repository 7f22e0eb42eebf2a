import { type ActuatedSignal, type Phase, phaseTimes } from '@corsim/scenario';
import type { ActuatedController } from '../controller.js';
import { LoneController, outputsOf, seededRandom } from './bench.js';
import { ALL_IDS } from './random-plans.js';

/** Sets what buses and trains ask of a controller in the coming second. */
export type Asker = (controller: ActuatedController, time: number) => void;

const idsOf = (...plans: (ActuatedSignal | undefined)[]) => [
  ...new Set(plans.flatMap((plan) => plan?.phases.map(({ id }) => id) ?? [])),
];

/**
 * What each phase shows at each second, as a string of g, a and r, under random traffic. A vehicle that stops on a
 * detector waits there for green, and `longestWait` is the longest that any did.
 */
export function observe(
  first: ActuatedSignal,
  second: ActuatedSignal | undefined,
  seed: number,
  seconds = 2400,
  ask?: Asker,
) {
  const random = seededRandom(seed);
  const controller = new LoneController(first, random);
  const ids = idsOf(first, second);
  const demand = ALL_IDS.map(() => random() ** 3);
  const waits = ALL_IDS.map(() => 0);
  const shown = ALL_IDS.map(() => '');
  const masks = outputsOf(() => 0);
  let longestWait = 0;
  for (let time = 0; time < seconds; time++) {
    if (second && time === 300) controller.setPlan(second);
    for (const id of ids) {
      const i = id - 1;
      const display = controller.display(id, 'through');
      shown[i] += display[0];
      const exists = [first, second ?? first].every((plan) => plan.phases.some((item) => item.id === id));
      const arrives = random() < demand[i];
      if (display === 'green' || !exists) waits[i] = 0;
      else if (waits[i] > 0 || (arrives && random() < 0.5)) longestWait = Math.max(longestWait, ++waits[i]);
      masks[id] = waits[i] > 0 ? 1023 : arrives ? Math.floor(random() * 1024) : 0;
    }
    ask?.(controller, time);
    controller.advance(masks, time);
  }
  return { shown, longestWait };
}

export function mayRunTogether({ rings, phases }: ActuatedSignal, a: number, b: number): boolean {
  if (![a, b].every((id) => phases.some((item) => item.id === id))) return false;
  if (!rings) return ['15', '16', '25', '26', '37', '38', '47', '48'].includes(`${Math.min(a, b)}${Math.max(a, b)}`);
  const [own, other] = [a, b].map((id) => rings.find((ring) => ring.flat().includes(id))!);
  return own !== other && own.findIndex((ids) => ids.includes(a)) === other.findIndex((ids) => ids.includes(b));
}

/** A free cycle may have every phase in turn, for 35 s and a clearance of 8 s. The dual ring has four turns. */
export const cycleOf = (plan: ActuatedSignal) =>
  plan.coordination?.cycle ?? (plan.rings ? plan.phases.length : 4) * (35 + 8);

/** Each green, yellow or red clearance that was cut short, by a phase that conflicts with it or otherwise. */
export function faultsOf(first: ActuatedSignal, second: ActuatedSignal | undefined, shown: string[]): string[] {
  const faults: string[] = [];
  const ids = idsOf(first, second);
  const conflict = (a: number, b: number) =>
    a !== b && ![first, second ?? first].some((plan) => mayRunTogether(plan, a, b));
  for (const id of ids) {
    const versions = [first, second ?? first].flatMap(({ phases }) => phases.filter((item) => item.id === id));
    // Seen once a second, an interval of n.x seconds lasts n or n + 1.
    const least = (time: (item: Phase) => number) => Math.floor(Math.min(...versions.map(time)) + 1e-9);
    for (const { index, 1: green, 2: amber } of shown[id - 1].matchAll(/(g+)(a*)(?=[rg])(?<!g(?=g))/g)) {
      if (green.length < least((item) => item.minGreen)) faults.push(`green of ${id} at ${index}`);
      if (amber.length < least((item) => item.yellow)) faults.push(`yellow of ${id} at ${index}`);
      const clearAt = index + green.length + least((item) => item.yellow + item.redClearance);
      for (const other of ids.filter((item) => conflict(id, item))) {
        if (/[ga]/.test(shown[other - 1].slice(index, clearAt))) faults.push(`${other} in ${id} at ${index}`);
      }
    }
  }
  return faults;
}

/** How many tenths the greens of a cycle that begins at `from` are off their splits at most, with a call on every phase. */
export function worstSlip(
  first: ActuatedSignal,
  second: ActuatedSignal | undefined,
  from: number,
  ask?: Asker,
): number {
  const plan = second ?? first;
  const controller = new LoneController(first, () => 1);
  const occupied = outputsOf(() => 1023);
  const cycle = Math.round(10 * plan.coordination!.cycle);
  for (let time = 0; time < from + cycle / 10; time++) {
    if (second && time === 300) controller.setPlan(second);
    ask?.(controller, time);
    controller.advance(occupied, time);
  }
  const off = (tick: number, seconds: number) =>
    Math.abs(((tick - Math.round(10 * seconds) + 1.5 * cycle) % cycle) - cycle / 2);
  return Math.max(
    ...phaseTimes(plan).map(({ phase: id, greenStart, end }) => {
      const timer = controller.timerOf(id)!;
      // A phase that is alone in its ring, with no barrier to cross, never ends.
      const isAlone = plan.rings!.some((ring) => String(ring.flat()) === String(id));
      if (isAlone && timer.clearanceEnd < 10 * from) return 0;
      if (timer.greenStart < 10 * from) return Infinity;
      return Math.max(off(timer.greenStart, greenStart), off(timer.clearanceEnd, end));
    }),
  );
}
