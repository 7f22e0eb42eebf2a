import type { ActuatedSignal, GapReduction, Phase, VariableInitial } from '@corsim/scenario';
import { mainPhasesOf, ringPlacesOf, ringsOf } from '@corsim/scenario/internal';
import { TICKS_PER_SECOND, toTicks } from './ticks.js';

/** Sets of phases are bit masks, with phase 1 in the lowest bit. */
export function phaseBit(id: number): number {
  return 1 << (id - 1);
}

export function phaseBits(ids: readonly number[]): number {
  return ids.reduce((set, id) => set | phaseBit(id), 0);
}

/** The highest phase number. */
export const MOST_PHASES = 32;

/** Those that are read at every tick. A scenario's phases come in many shapes, which makes them slow to read. */
type Settings = Pick<
  Phase,
  | 'id'
  | 'recall'
  | 'lock'
  | 'redRest'
  | 'lagPhaseHold'
  | 'inhibitMax'
  | 'simultaneousGapOut'
  | 'lastCarPassage'
  | 'conditionalService'
  | 'pedestrians'
  | 'gapReduction'
>;

/** A phase's place in the rings, and its times in ticks. */
export interface PhaseTiming extends Settings {
  phase: Phase;
  bit: number;
  ring: number;
  /** Its barrier group. */
  side: number;
  /** Runs first of its ring's phases in that group. */
  leads: boolean;
  /** Order in its ring. */
  slot: number;
  /** The plan keeps it in step. */
  isCoordinated: boolean;
  minGreen: number;
  maxGreen: number;
  passage: number;
  yellow: number;
  /** Yellow and red clearance together. */
  clearance: number;
  redRevert: number;
  minConditionalService: number;
  /** The green that a walk needs; 0 without a pedestrian signal. */
  crossing: number;
  leadingInterval: number;
}

export function phaseTimings(signal: ActuatedSignal): PhaseTiming[] {
  const [rings, places] = [ringsOf(signal), ringPlacesOf(signal)];
  const coordinated = signal.coordination ? mainPhasesOf(signal) : [];
  return signal.phases.map((phase) => {
    const { ring, barrier, position } = places.get(phase.id)!;
    const { pedestrians, gapReduction } = phase;
    const leadingInterval = toTicks(pedestrians?.leadingInterval ?? 0);
    return {
      phase,
      id: phase.id,
      recall: phase.recall,
      lock: phase.lock,
      redRest: phase.redRest,
      lagPhaseHold: phase.lagPhaseHold,
      inhibitMax: phase.inhibitMax,
      simultaneousGapOut: phase.simultaneousGapOut,
      lastCarPassage: phase.lastCarPassage,
      conditionalService: phase.conditionalService,
      pedestrians,
      gapReduction: gapReduction && reduces(gapReduction) ? gapReduction : undefined,
      bit: phaseBit(phase.id),
      ring,
      side: barrier,
      leads: position === 0,
      slot: rings[ring].flat().indexOf(phase.id),
      isCoordinated: coordinated.includes(phase),
      minGreen: toTicks(phase.minGreen),
      maxGreen: toTicks(phase.maxGreen),
      passage: toTicks(phase.passage),
      yellow: toTicks(phase.yellow),
      clearance: toTicks(phase.yellow) + toTicks(phase.redClearance),
      redRevert: toTicks(phase.redRevert),
      minConditionalService: toTicks(phase.minConditionalService || phase.minGreen),
      crossing: Math.max(
        pedestrians ? toTicks(pedestrians.walk) + toTicks(pedestrians.clearance) : 0,
        leadingInterval && leadingInterval + toTicks(phase.minGreen),
      ),
      leadingInterval,
    };
  });
}

/** The set of the phases that pass a test. */
export function phaseSet(timings: readonly PhaseTiming[], test: (timing: PhaseTiming) => boolean): number {
  return timings.reduce((set, timing) => (test(timing) ? set | timing.bit : set), 0);
}

/** Ticks of initial green for a queue that made so many actuations. */
export function initialGreen(timing: PhaseTiming, actuations: number): number {
  const { variableInitial, minGreen } = timing.phase;
  if (!variableInitial) return timing.minGreen;
  const seconds = Math.min(variableInitial.maxInitial, queueSeconds(variableInitial, minGreen, actuations));
  return Math.max(timing.minGreen, toTicks(seconds));
}

function queueSeconds(initial: VariableInitial, minGreen: number, actuations: number): number {
  switch (initial.method) {
    case 'extensible':
      return actuations * initial.secondsPerActuation;
    case 'added':
      return minGreen + Math.max(0, actuations - initial.actuations) * initial.secondsPerActuation;
    case 'computed':
      return initial.actuations > 0 ? (initial.maxInitial * actuations) / initial.actuations : 0;
  }
}

/** The gap, in ticks, that ends a green once a conflicting call has waited so many ticks. */
export function allowedGap(timing: PhaseTiming, waited: number): number {
  const reduction = timing.gapReduction;
  if (!reduction) return timing.passage;
  const { maxGap, minGap } = reduction;
  const spans = waited / Math.max(1, toTicks(reduction.reductionSeconds));
  const cut = reduction.method === 'linear' ? (maxGap - minGap) * spans : reduction.reduceBy * Math.floor(spans);
  // Gaps come in hundredths; the allowance keeps 0.1 + 0.2 from rounding up a whole tick.
  return Math.ceil(Math.max(minGap, maxGap - cut) * TICKS_PER_SECOND - 1e-6);
}

function reduces({ method, maxGap, minGap, reduceBy, reductionSeconds }: GapReduction): boolean {
  return maxGap > minGap && reductionSeconds > 0 && (method === 'linear' || reduceBy > 0);
}
