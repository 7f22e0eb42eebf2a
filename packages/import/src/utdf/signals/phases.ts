// The settings of each phase in [Phases], and the rings that they form.
import type { PhaseInput } from '@corsim/scenario';
import { span } from '@corsim/scenario/internal';
import { type Controller, MOST_PHASES, type PlacedPhase } from './controller.js';

/** Synchro's own, for a new phase. */
const USUAL = { minGreen: 5, maxGreen: 30, passage: 3, yellow: 3.5, redClearance: 1 };

/** By the code in `Recall`: none, minimum, pedestrian, maximum, and rest in walk. */
const RECALLS = ['none', 'min', 'min', 'max', 'min'] as const;

const ringOf = (brp: number): number => Math.floor(brp / 10) % 10;
const barrierOf = (brp: number): number => Math.floor(brp / 100);

/** That of the NEMA dual ring, continued for each further eight phases. */
export function usualBrp(id: number): number {
  const [eight, place] = [Math.floor((id - 1) / 8), (id - 1) % 8];
  return 100 * (2 * eight + (place % 4 < 2 ? 1 : 2)) + (place < 4 ? 10 : 20) + (place % 2) + 1;
}

function brpOf(controller: Controller, id: number): number {
  const brp = controller.phaseValue('BRP', id);
  if (brp !== undefined && Number.isInteger(brp) && ringOf(brp) >= 1 && ringOf(brp) <= 4) return brp;
  const message = `Phase ${id} of node ${controller.id} has no barrier, ring and position, so it takes its place in the NEMA dual ring.`;
  controller.note('assumed', 'the order of phases', message, controller.phasePlace('BRP', id));
  return usualBrp(id);
}

/** An actuated phase for which the file has no timing. */
export function assumedPhase(id: number, brp = usualBrp(id)): PlacedPhase {
  return { phase: { id, serves: [], ...USUAL, dualEntry: id % 2 === 0 }, brp, isAssumed: true };
}

function gapReductionOf(controller: Controller, id: number, maxGap: number): PhaseInput['gapReduction'] {
  const [minGap, seconds] = [controller.phaseValue('MinGap', id), controller.phaseValue('TimeToReduce', id)];
  if (!seconds || minGap === undefined || minGap >= maxGap) return undefined;
  const before = controller.phaseValue('TimeBeforeReduce', id) ?? 0;
  if (before > 0) {
    const message = `The gap of phase ${id} of node ${controller.id} starts to fall at once, and reaches its minimum when the file's does.`;
    controller.note('assumed', 'time before gap reduction', message, controller.phasePlace('TimeBeforeReduce', id));
  }
  return { maxGap, minGap, reductionSeconds: before + seconds };
}

function readPhase(controller: Controller, id: number, maxGreen: number): PlacedPhase {
  const isFixed = controller.type === 'pretimed';
  const given = (row: string, usual: number): number => {
    const seconds = controller.phaseValue(row, id);
    if (seconds !== undefined) return seconds;
    const message = `Phase ${id} of node ${controller.id} has no ${row}, so it is given ${usual} s.`;
    controller.note('assumed', 'phase settings', message, controller.phasePlace(row, id));
    return usual;
  };
  const phase: PlacedPhase['phase'] = {
    id,
    serves: [],
    minGreen: given('MinGreen', USUAL.minGreen),
    maxGreen,
    yellow: given('Yellow', USUAL.yellow),
    redClearance: given('AllRed', USUAL.redClearance),
  };
  const recall = isFixed ? 'max' : RECALLS[Math.round(controller.phaseValue('Recall', id, 0, 4) ?? 0)];
  if (recall !== 'none') phase.recall = recall;
  if (!isFixed) {
    phase.passage = given('VehExt', USUAL.passage);
    const gapReduction = gapReductionOf(controller, id, phase.passage);
    if (gapReduction) phase.gapReduction = gapReduction;
    if (controller.phaseValue('DualEntry', id)) phase.dualEntry = true;
  }
  return { phase, brp: brpOf(controller, id) };
}

/**
 * A phase exists if it has a maximum, which may yet be below its minimum, or below 0. Some writers give 0 for a phase that
 * is not in use, so then it has to be among those that the lanes have `named`.
 */
export function readPhases(controller: Controller, named: readonly number[]): PlacedPhase[] {
  return span(1, MOST_PHASES).flatMap((id) => {
    const maxGreen = controller.phaseValue('MaxGreen', id, -999);
    return maxGreen === undefined || (maxGreen === 0 && !named.includes(id)) ? [] : readPhase(controller, id, maxGreen);
  });
}

/** Synchro lays a cycle out by the maximums, whatever the minimums. A phase with no green at all gets its minimum. */
export function fitMinimum(controller: Controller, phase: PlacedPhase['phase']): void {
  const { id, minGreen, maxGreen } = phase;
  if (maxGreen > 0 && maxGreen >= minGreen) return;
  const green = maxGreen > 0 ? maxGreen : minGreen || USUAL.minGreen;
  const message = `Phase ${id} of node ${controller.id} has a minimum green of ${minGreen} s and a maximum of ${maxGreen} s, so both are ${green} s.`;
  controller.note('repaired', 'a minimum above the maximum', message, controller.phasePlace('MaxGreen', id));
  phase.minGreen = phase.maxGreen = green;
}

/** Whether two phases can be green together. */
export const mayOverlap = (a: PlacedPhase, b: PlacedPhase): boolean =>
  a === b || (barrierOf(a.brp) === barrierOf(b.brp) && ringOf(a.brp) !== ringOf(b.brp));

/** The phases by barrier group, then by ring, in their order. Every group has a list for every ring. */
export function barrierGroups(phases: readonly PlacedPhase[]): PlacedPhase['phase'][][][] {
  const sorted = [...phases].sort((a, b) => a.brp - b.brp);
  const barriers = [...new Set(sorted.map(({ brp }) => barrierOf(brp)))];
  const rings = [...new Set(sorted.map(({ brp }) => ringOf(brp)))].sort();
  return barriers.map((barrier) =>
    rings.map((ring) =>
      sorted.filter(({ brp }) => barrierOf(brp) === barrier && ringOf(brp) === ring).map(({ phase }) => phase),
    ),
  );
}

/** The first place of a barrier group after all of these. */
export const brpAfter = (phases: readonly PlacedPhase[]): number =>
  100 * (Math.max(0, ...phases.map(({ brp }) => barrierOf(brp))) + 1) + 11;
