import type { GapReduction, Phase, VariableInitial } from '@corsim/scenario';
import { TICKS_PER_SECOND, toTicks } from './ticks.js';

/** Sets of phases are bit masks, with phase 1 in the lowest bit. */
export function phaseBit(id: number): number {
  return 1 << (id - 1);
}

/** The phases of each ring, and of each side of the barrier. */
export const RING_PHASES = [0b0000_1111, 0b1111_0000] as const;
export const SIDE_PHASES = [0b0011_0011, 0b1100_1100] as const;

/** The side of the barrier that holds phases 1, 2, 5 and 6. */
export const MAIN_STREET = 0;

/** A phase's place in the dual ring, and its times in ticks. */
export interface PhaseTiming {
  phase: Phase;
  bit: number;
  ring: number;
  side: number;
  /** Runs first in its pair. */
  leads: boolean;
  /** Order in its ring, 0 to 3. */
  slot: number;
  minGreen: number;
  maxGreen: number;
  passage: number;
  yellow: number;
  /** Yellow and red clearance together. */
  clearance: number;
  redRevert: number;
  minConditionalService: number;
  /** Walk and flashing don't walk together; 0 without a pedestrian signal. */
  crossing: number;
}

export function phaseTimings(phases: readonly Phase[]): PhaseTiming[] {
  const lags = (id: number): boolean => phases.some((phase) => phase.id === id && phase.lag);
  return phases.map((phase) => {
    const isOdd = phase.id % 2 === 1;
    const odd = isOdd ? phase.id : phase.id - 1;
    const oddLeads = !lags(odd) || lags(odd + 1);
    const leads = isOdd === oddLeads;
    const side = ((phase.id - 1) >> 1) & 1;
    const { pedestrians } = phase;
    return {
      phase,
      bit: phaseBit(phase.id),
      ring: (phase.id - 1) >> 2,
      side,
      leads,
      slot: 2 * side + (leads ? 0 : 1),
      minGreen: toTicks(phase.minGreen),
      maxGreen: toTicks(phase.maxGreen),
      passage: toTicks(phase.passage),
      yellow: toTicks(phase.yellow),
      clearance: toTicks(phase.yellow) + toTicks(phase.redClearance),
      redRevert: toTicks(phase.redRevert),
      minConditionalService: toTicks(phase.minConditionalService || phase.minGreen),
      crossing: pedestrians ? toTicks(pedestrians.walk) + toTicks(pedestrians.clearance) : 0,
    };
  });
}

/** Phases 2 and 6 are the ones that a coordinated controller keeps in step. */
export function isSyncPhase(timing: PhaseTiming): boolean {
  return timing.phase.id % 4 === 2;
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
  const reduction = timing.phase.gapReduction;
  if (!reduction || !reduces(reduction)) return timing.passage;
  const { maxGap, minGap } = reduction;
  const spans = waited / Math.max(1, toTicks(reduction.reductionSeconds));
  const cut = reduction.method === 'linear' ? (maxGap - minGap) * spans : reduction.reduceBy * Math.floor(spans);
  // Gaps come in hundredths; the allowance keeps 0.1 + 0.2 from rounding up a whole tick.
  return Math.ceil(Math.max(minGap, maxGap - cut) * TICKS_PER_SECOND - 1e-6);
}

function reduces({ method, maxGap, minGap, reduceBy, reductionSeconds }: GapReduction): boolean {
  return maxGap > minGap && reductionSeconds > 0 && (method === 'linear' || reduceBy > 0);
}
