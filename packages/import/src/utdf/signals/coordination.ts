// The cycle, splits and offset of a pretimed or coordinated controller.
import {
  type ActuatedSignal,
  type ActuatedSignalInput,
  type CoordinationInput,
  type OffsetReference,
  phaseTimes,
} from '@corsim/scenario';
import { listed, sum } from '@corsim/scenario/internal';
import { type Controller, type PlacedPhase, toTenth } from './controller.js';

type Phase = PlacedPhase['phase'];
type Groups = readonly Phase[][][];
type Splits = Map<Phase, number>;

/** By the code in `Referenced To`. */
export const REFERENCES: readonly OffsetReference[] = ['lastGreen', 'yellow', 'endOfRed', 'firstGreen', 'dontWalk'];
/** The code in `Yield` for a yield point of each phase's own. */
const YIELD_BY_PHASE = 2;
/** Seconds of green that a split is given if it has none. */
const LEAST_GREEN = 1;
/** Synchro rounds each time to a tenth, so their sums may be out by this much with nothing amiss. */
const ROUNDING = 0.25;

export const onCycle = (seconds: number, cycle: number): number =>
  toTenth(((toTenth(seconds) % cycle) + cycle) % cycle) % cycle;

const clearanceOf = ({ yellow, redClearance }: Phase): number => yellow + redClearance;

/** From `Start` to `End`, which unlike the maximum has any time that the phase waits at a barrier. */
function codedSplit(controller: Controller, phase: Phase, cycle: number | undefined): number {
  const [start, end] = ['Start', 'End'].map((row) => controller.phaseValue(row, phase.id));
  const timed = phase.maxGreen + clearanceOf(phase);
  const spanned = cycle && start !== undefined && end !== undefined ? onCycle(end - start, cycle) || cycle : timed;
  if (spanned - clearanceOf(phase) > 0.05) return toTenth(spanned);
  const split = toTenth(clearanceOf(phase) + Math.max(LEAST_GREEN, phase.minGreen));
  const message = `The split of phase ${phase.id} of node ${controller.id} leaves it no green, so it is given ${split} s.`;
  controller.note('repaired', 'splits', message, controller.phasePlace('MaxGreen', phase.id));
  return split;
}

/** The last phase of a ring that would reach a barrier early runs on to it. Gives the length of each group. */
function meetAtBarriers(groups: Groups, splits: Splits): number[] {
  return groups.map((rings) => {
    const lengths = rings.map((ring) => sum(ring.map((phase) => splits.get(phase)!)));
    const longest = Math.max(...lengths);
    rings.forEach((ring, index) => {
      const last = ring.at(-1);
      if (last) splits.set(last, toTenth(splits.get(last)! + longest - lengths[index]));
    });
    return longest;
  });
}

/** Tells of the splits that `Start`, `End` and the cycle make other than the maximums and a wait at a barrier explain. */
function noteUnexplained(controller: Controller, groups: Groups, splits: Splits): void {
  const timed = (phase: Phase): number => toTenth(phase.maxGreen + clearanceOf(phase));
  for (const [phase, split] of splits) {
    const rings = groups.find((group) => group.flat().includes(phase))!;
    const lengths = rings.map((ring) => sum(ring.map(timed)));
    const wait = Math.max(...lengths) - lengths[rings.findIndex((ring) => ring.includes(phase))];
    const excess = split - timed(phase);
    if (phase.maxGreen <= 0 || (excess >= -ROUNDING && excess <= wait + ROUNDING)) continue;
    const message = `Phase ${phase.id} of node ${controller.id} has a split of ${split} s, from its Start, its End and the cycle, though its maximum and clearance make ${timed(phase)} s.`;
    controller.note('repaired', 'splits', message, controller.phasePlace('MaxGreen', phase.id));
  }
}

/** Keeps the cycle, which neighbours share, if the coordinated group can give or take the difference. Gives the cycle. */
function fitCycle(controller: Controller, groups: Groups, splits: Splits, main: Phase[], cycle?: number): number {
  const total = toTenth(sum(meetAtBarriers(groups, splits)));
  if (cycle === total) return total;
  const change = toTenth((cycle ?? total) - total);
  const home = groups.find((rings) => rings.flat().includes(main[0]))!;
  const takers = home.flatMap((ring) => ring.find((phase) => main.includes(phase)) ?? ring.slice(-1));
  const fits = takers.every(
    (phase) => splits.get(phase)! + change - clearanceOf(phase) >= Math.max(LEAST_GREEN, phase.minGreen),
  );
  const isKept = cycle !== undefined && (fits || change > 0);
  if (isKept) for (const phase of takers) splits.set(phase, toTenth(splits.get(phase)! + change));
  if (!isKept || Math.abs(change) > ROUNDING) {
    const remedy = isKept ? `phase ${listed(takers.map(({ id }) => id))} makes up the difference` : 'that is its cycle';
    const message = `The splits of node ${controller.id} add up to ${total} s, ${cycle ? `and not to its cycle of ${cycle} s` : 'and it has no cycle'}, so ${remedy}.`;
    controller.note('repaired', 'splits', message, controller.planPlace('Cycle Length'));
  }
  return isKept ? cycle : total;
}

/** Those of `Reference Phase`, as far as they exist and can be green together. */
function referencePhases(controller: Controller, groups: Groups): Phase[] {
  const code = controller.file.timeplans.number('Reference Phase', controller.id) ?? 0;
  const isNamed = ({ id }: Phase): boolean => id === Math.floor(code / 100) || id === code % 100;
  const home = groups.find((rings) => rings.flat().some(isNamed)) ?? [];
  return home.flatMap((ring) => ring.find(isNamed) ?? []);
}

/** The longest phase, of those on recall if any is. */
function longestPhase(controller: Controller, splits: Splits): Phase {
  const rank = (phase: Phase): number => splits.get(phase)! + (phase.recall ? 10_000 : 0);
  const [longest] = [...splits.keys()].sort((a, b) => rank(b) - rank(a));
  const message = `Node ${controller.id} names none of its phases as the reference, so phase ${longest.id} is coordinated.`;
  if (controller.type === 'coordinated')
    controller.note('assumed', 'coordinated phases', message, controller.planPlace('Reference Phase'));
  return longest;
}

/** Undefined if the controller runs free. It settles each phase's `maxGreen`. */
export function readCoordination(controller: Controller, groups: Groups): CoordinationInput | undefined {
  if (controller.type === 'free') return undefined;
  const { file, id } = controller;
  const setting = (row: string, least: number, most: number): number | undefined =>
    file.timeplans.within(row, id, 'DATA', least, most);
  const coded = toTenth(setting('Cycle Length', 1, 999) ?? 0) || undefined;
  const splits: Splits = new Map(groups.flat(2).map((phase) => [phase, codedSplit(controller, phase, coded)]));
  noteUnexplained(controller, groups, splits);
  const named = referencePhases(controller, groups);
  const main = named.length > 0 ? named : [longestPhase(controller, splits)];
  const cycle = fitCycle(controller, groups, splits, main, coded);
  for (const [phase, split] of splits) {
    phase.maxGreen = toTenth(split - clearanceOf(phase));
    const floats = controller.type === 'coordinated' && controller.phaseValue('InhibitMax', phase.id) === 0;
    if (floats && !main.includes(phase)) phase.inhibitMax = false;
  }
  if (controller.type === 'coordinated' && setting('Yield', 0, 2) === YIELD_BY_PHASE) {
    const message = `Node ${id} may yield to any phase from the end of the coordinated green, and does not wait for that phase's scheduled start.`;
    controller.note('assumed', 'yield points by phase', message, controller.planPlace('Yield'));
  }
  return {
    cycle,
    phases: main.map((phase) => phase.id),
    splits: [...splits].map(([phase, seconds]) => ({ phase: phase.id, seconds })).sort((a, b) => a.phase - b.phase),
    offset: onCycle(setting('Offset', -9999, 9999) ?? 0, cycle),
    reference: REFERENCES[Math.round(setting('Referenced To', 0, 4) ?? 0)],
  };
}

/** Where `Start` and `Offset` disagree, `Start` wins, as it does when Synchro reads a file. For a finished signal. */
export function alignToStarts(controller: Controller, signal: ActuatedSignalInput, plan: CoordinationInput): void {
  const { cycle, offset = 0 } = plan;
  // It has all that the times depend on: rings, clearances and walks.
  const lateness = phaseTimes(signal as ActuatedSignal).flatMap(({ phase, greenStart }) => {
    const start = controller.phaseValue('Start', phase);
    return start === undefined ? [] : { phase, late: greenStart - start };
  });
  const anchor = lateness.find(({ phase }) => plan.phases?.includes(phase));
  if (!anchor) return;
  const differ = (a: number, b: number): boolean => Math.min(onCycle(a - b, cycle), onCycle(b - a, cycle)) > ROUNDING;
  plan.offset = onCycle(offset - anchor.late, cycle);
  if (differ(plan.offset, offset)) {
    const message = `The offset of node ${controller.id} is ${plan.offset} s and not ${offset} s, so that phase ${anchor.phase} starts when the file says.`;
    controller.note('repaired', 'offsets', message, controller.planPlace('Offset'));
  }
  const moved = lateness.filter(({ late }) => differ(late, anchor.late)).map(({ phase }) => phase);
  if (moved.length > 0) {
    const message = `Phase ${listed(moved)} of node ${controller.id} starts when its ring and the splits allow, which is not at its Start.`;
    controller.note('repaired', 'splits', message, controller.phasePlace('Start', moved[0]));
  }
}
