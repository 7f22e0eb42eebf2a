// Lays a plan's splits out round its cycle. The engine, the checks and the reports share it.
import type { ActuatedSignal, Coordination, OffsetReference, Phase } from '../model/control.js';
import { barrierGroupsOf, mainPhasesOf } from './rings.js';

/** When a phase runs if every phase uses all of its split. */
export interface PhaseTimes {
  phase: number;
  greenStart: number;
  /** Its force-off or, of a coordinated phase, its yield point. */
  yellowStart: number;
  /** The end of its red clearance. */
  end: number;
}

/** A controller counts whole tenths of a second, and their sums are exact. */
export const tenthsOf = (seconds: number): number => Math.round(10 * seconds);

/** Tenths from the start of the coordinated phases' barrier group. */
export interface SplitPlan {
  times: Map<Phase, PhaseTimes>;
  /** The controller's local zero: the first yield point or, if that is sooner, the first yellow before the barrier. */
  firstYield: number;
  /** Added to any of those, gives tenths from system zero. */
  shift: number;
}

export function splitOf({ splits = [] }: Coordination, { id }: Phase): number {
  return splits.find(({ phase }) => phase === id)?.seconds ?? 0;
}

/** The seconds that a phase takes at full demand: its split, or else its maximum green and its clearance. */
export function fullSplitOf({ coordination }: ActuatedSignal, phase: Phase): number {
  return coordination?.splits ? splitOf(coordination, phase) : phase.maxGreen + phase.yellow + phase.redClearance;
}

function referencePoint(reference: OffsetReference, main: readonly Phase[], times: SplitPlan['times']): number {
  const each = (point: (times: PhaseTimes, phase: Phase) => number): number[] =>
    main.map((phase) => point(times.get(phase)!, phase));
  switch (reference) {
    case 'firstGreen':
      return Math.min(...each(({ greenStart }) => greenStart));
    case 'lastGreen':
      return Math.max(...each(({ greenStart }) => greenStart));
    case 'yellow':
      return Math.min(...each(({ yellowStart }) => yellowStart));
    case 'endOfRed':
      return Math.min(...each(({ end }) => end));
    case 'dontWalk':
      return Math.min(...each(({ yellowStart }, phase) => yellowStart - tenthsOf(phase.pedestrians?.clearance ?? 0)));
  }
}

/** Undefined unless the signal is coordinated by splits. */
export function splitPlanOf(signal: ActuatedSignal): SplitPlan | undefined {
  const { coordination } = signal;
  const main = mainPhasesOf(signal);
  if (!coordination?.splits || main.length === 0) return undefined;
  const groups = barrierGroupsOf(signal);
  const home = groups.findIndex((group) => group.flat().includes(main[0]));
  const times = new Map<Phase, PhaseTimes>();
  let barrier = 0;
  for (const group of [...groups.slice(home), ...groups.slice(0, home)]) {
    const ends = group.map((ring) =>
      ring.reduce((start, phase) => {
        const seconds = start + splitOf(coordination, phase);
        const end = tenthsOf(seconds);
        const yellowStart = end - tenthsOf(phase.yellow) - tenthsOf(phase.redClearance);
        times.set(phase, { phase: phase.id, greenStart: tenthsOf(start), yellowStart, end });
        return seconds;
      }, barrier),
    );
    barrier = Math.max(...ends);
  }
  const { offset = 0, reference = 'firstGreen' } = coordination;
  const shift = tenthsOf(offset) - referencePoint(reference, main, times);
  const last = groups[home].flatMap((ring) => ring.slice(-1));
  return { times, firstYield: referencePoint('yellow', [...main, ...last], times), shift };
}

/**
 * When each phase of a checked signal runs at full demand, in seconds from system zero and within the cycle, in the
 * order of `phases`. Empty unless the signal is coordinated by `splits`.
 */
export function phaseTimes(signal: ActuatedSignal): PhaseTimes[] {
  const plan = splitPlanOf(signal);
  if (!plan) return [];
  const cycle = tenthsOf(signal.coordination!.cycle);
  const onClock = (tenths: number): number => ((((tenths + plan.shift) % cycle) + cycle) % cycle) / 10;
  return signal.phases.map((each) => {
    const { phase, greenStart, yellowStart, end } = plan.times.get(each)!;
    return { phase, greenStart: onClock(greenStart), yellowStart: onClock(yellowStart), end: onClock(end) };
  });
}
