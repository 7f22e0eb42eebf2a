// One controller's timing as cells of [Timeplans] and [Phases].
import { type ActuatedSignal, type Coordination, type Phase, phaseTimes } from '@corsim/scenario';
import { barrierGroupsOf, clearanceOf, fullSplitOf, mainPhasesOf, sum } from '@corsim/scenario/internal';
import type { UtdfFile } from '../file.js';
import { toTenth } from '../signals/controller.js';
import { onCycle, REFERENCES } from '../signals/coordination.js';
import { usualBrp } from '../signals/phases.js';
import type { Cells } from './cells.js';

/** Codes in `Control Type`, and in `Recall`. */
const [PRETIMED, ACTUATED, COORDINATED] = [0, 1, 3];
const MAX_RECALL = 3;

/** What the optimiser leaves alone, but a user may have changed. */
const SETTINGS: Record<string, (phase: Phase) => number | undefined> = {
  MinGreen: ({ minGreen }) => minGreen,
  VehExt: ({ passage }) => passage,
  Yellow: ({ yellow }) => yellow,
  AllRed: ({ redClearance }) => redClearance,
  Walk: ({ pedestrians }) => pedestrians?.walk,
  DontWalk: ({ pedestrians }) => pedestrians?.clearance,
};

export interface Target {
  file: UtdfFile;
  cells: Cells;
  /** The controller's `INTID`. */
  id: number;
  /** What the file imports as. It has the same phases as the new timing, in the same rings and barrier groups. */
  old: ActuatedSignal;
}

export const orderOf = (signal: ActuatedSignal): number[][] =>
  barrierGroupsOf(signal).flatMap((rings) => rings.map((ring) => ring.map(({ id }) => id)));

/** The same for signals that run the same cycle, offset, splits and order. */
export function planOf(signal: ActuatedSignal): string {
  const splits = barrierGroupsOf(signal)
    .flat(2)
    .map((phase) => toTenth(fullSplitOf(signal, phase)));
  const times = phaseTimes(signal).sort((a, b) => a.phase - b.phase);
  const main =
    signal.coordination &&
    mainPhasesOf(signal)
      .map(({ id }) => id)
      .sort();
  return JSON.stringify([orderOf(signal), splits, times, main]);
}

export const settingsOf = (signal: ActuatedSignal): string =>
  JSON.stringify(
    barrierGroupsOf(signal)
      .flat(2)
      .map((phase) => Object.values(SETTINGS).map((read) => read(phase))),
  );

function namedPhases({ file, id }: Target): number[] {
  const code = file.timeplans.number('Reference Phase', id) ?? 0;
  return [Math.floor(code / 100), code % 100].filter(Boolean);
}

/** Synchro lays out a free signal too: every phase at its maximum, and the last of a ring running on to the barrier. */
function freeLayout(target: Target, signal: ActuatedSignal): Coordination {
  const groups = barrierGroupsOf(signal);
  const lengthOf = (ring: Phase[]): number => sum(ring.map((phase) => fullSplitOf(signal, phase)));
  const lengths = groups.map((rings) => Math.max(...rings.map(lengthOf)));
  const splits = groups.flatMap((rings, group) =>
    rings.flatMap((ring) =>
      ring.map((phase) => ({
        phase: phase.id,
        seconds: toTenth(fullSplitOf(signal, phase) + (phase === ring.at(-1) ? lengths[group] - lengthOf(ring) : 0)),
      })),
    ),
  );
  const named = namedPhases(target).filter((id) => splits.some(({ phase }) => phase === id));
  const setting = (row: string): number => target.file.timeplans.number(row, target.id) ?? 0;
  const cycle = toTenth(sum(lengths));
  return {
    ...{ cycle, splits, yieldPoint: 0, forceOffs: [], permissives: [], inhibitMax: true },
    phases: named.length > 0 ? named : [splits[0].phase],
    offset: onCycle(setting('Offset'), cycle),
    reference: REFERENCES[setting('Referenced To')],
  };
}

function writePlan(target: Target, signal: ActuatedSignal, { cycle, offset = 0, reference }: Coordination): void {
  const { file, cells, id, old } = target;
  const set = (row: string, value: number): void => cells.set(file.timeplans, row, id, 'DATA', value);
  set('Cycle Length', cycle);
  set('Offset', offset);
  if (!signal.coordination) return old.coordination && set('Control Type', ACTUATED);
  if (!old.coordination && file.timeplans.number('Control Type', id) !== PRETIMED) set('Control Type', COORDINATED);
  if (reference !== old.coordination?.reference || !reference)
    set('Referenced To', REFERENCES.indexOf(reference ?? 'firstGreen'));
  const main = mainPhasesOf(signal).map((phase) => phase.id);
  const named = namedPhases(target).filter((each) => signal.phases.some((phase) => phase.id === each));
  const [last, first = 0] = main.toSorted((a, b) => b - a);
  if (String(named.sort()) !== String(main.sort())) set('Reference Phase', 100 * first + last);
}

/** The phases of a ring between two barriers exchange the places that the file gave them. */
function writeOrder({ file, cells, id, old }: Target, signal: ActuatedSignal): void {
  const before = orderOf(old);
  for (const [place, ring] of orderOf(signal).entries()) {
    if (String(ring) === String(before[place])) continue;
    const codes = before[place].map((phase) => file.phases.number('BRP', id, `D${phase}`) ?? usualBrp(phase));
    const areDistinct = new Set(codes).size === codes.length;
    for (const [at, phase] of ring.entries())
      cells.set(file.phases, 'BRP', id, `D${phase}`, areDistinct ? codes[at] : codes[0] - (codes[0] % 10) + at + 1);
  }
}

function writePhases({ file, cells, id, old }: Target, signal: ActuatedSignal, plan: Coordination): void {
  const { cycle, offset = 0 } = plan;
  const oldCycle = file.timeplans.number('Cycle Length', id) || cycle;
  const isSameOrder = String(orderOf(signal)) === String(orderOf(old));
  const allTimes = phaseTimes({ ...signal, coordination: plan });
  for (const [place, phase] of signal.phases.entries()) {
    const before = old.phases.find((each) => each.id === phase.id)!;
    const get = (row: string): number | undefined => file.phases.number(row, id, `D${phase.id}`);
    const set = (row: string, value: number): void => cells.set(file.phases, row, id, `D${phase.id}`, value);
    for (const [row, read] of Object.entries(SETTINGS)) {
      const value = read(phase);
      if (value !== undefined && value !== read(before)) set(row, value);
    }

    // A phase that waits at a barrier has a maximum below its split's green, and keeps it while nothing moves.
    const green = toTenth(fullSplitOf(signal, phase) - clearanceOf(phase));
    const isKept = isSameOrder && green === before.maxGreen && !signal.coordination === !old.coordination;
    if (!isKept || get('Start') === undefined || get('End') === undefined) set('MaxGreen', green);

    const { greenStart, yellowStart, end } = allTimes[place];
    const yield170 = yellowStart - onCycle((get('Yield') ?? 0) - (get('Yield170') ?? 0), oldCycle);
    const times = { Start: greenStart, End: end, Yield: yellowStart, Yield170: yield170 };
    for (const [row, seconds] of Object.entries(times)) {
      if (get(row) !== undefined) set(row, onCycle(seconds, cycle));
      if (get(`Local${row}`) !== undefined) set(`Local${row}`, onCycle(seconds - offset, cycle));
    }

    if (!signal.coordination || old.coordination) continue;
    // What a free signal has in these cells would make a coordinated one run otherwise than it was simulated.
    if (!mainPhasesOf(signal).includes(phase)) set('InhibitMax', Number(phase.inhibitMax ?? plan.inhibitMax));
    else if (!get('Recall')) set('Recall', MAX_RECALL);
  }
}

/** For a signal that runs free, or is coordinated by splits. */
export function writeController(target: Target, signal: ActuatedSignal): void {
  const plan = signal.coordination ?? freeLayout(target, signal);
  writePlan(target, signal, plan);
  writeOrder(target, signal);
  writePhases(target, signal, plan);
}
