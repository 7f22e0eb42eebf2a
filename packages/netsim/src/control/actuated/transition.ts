import type { PlanTransition } from '@corsim/scenario';
import { TICKS_PER_SECOND } from './ticks.js';

/** How one cycle departs from its plan in order to get into step. */
export interface Correction {
  /** Added to the cycle; negative to shorten it. */
  ticks: number;
  /** The coordinated green that is ending, every phase, or the coordinated green that ends the cycle. */
  place: 'thisSyncGreen' | 'allPhases' | 'nextSyncGreen';
}

/** All in ticks. */
export interface StepError {
  cycle: number;
  /** From this yield point forward to the plan's next one. */
  error: number;
  /** The most that all the phases together can give up in a cycle. */
  spareInSplits: number;
  /** The most that the coordinated green alone can give up. */
  spareInSyncGreen: number;
  /** An earlier cycle has already tried to remove this error. */
  isRetry: boolean;
}

/** Adding is the last resort of every method, so it must always gain something. */
function addLimitOf(transition: PlanTransition, cycle: number): number {
  return Math.max(TICKS_PER_SECOND, Math.floor((cycle * transition.maxAddPercent) / 100));
}

export function chooseCorrection(transition: PlanTransition, step: StepError): Correction {
  const { cycle, error } = step;
  const excess = cycle - error;
  const addLimit = addLimitOf(transition, cycle);
  const cutLimit = cutLimitOf(transition, cycle, step.spareInSplits);
  const add: Correction = { ticks: Math.min(error, addLimit), place: 'allPhases' };
  const subtract: Correction = { ticks: -Math.min(excess, cutLimit), place: 'allPhases' };

  switch (transition.method) {
    case 'add':
      return add;
    case 'dwell':
      return { ticks: add.ticks, place: 'thisSyncGreen' };
    case 'subtract':
      return cutLimit > 0 ? subtract : add;
    case 'shortWay': {
      const cyclesSaved = Math.ceil(error / addLimit) - Math.ceil(excess / cutLimit);
      return cyclesSaved > 0 || (cyclesSaved === 0 && excess < error) ? subtract : add;
    }
    case 'immediate':
      if (excess >= error || step.isRetry) return { ticks: error, place: 'nextSyncGreen' };
      return { ticks: excess <= step.spareInSyncGreen ? -excess : 0, place: 'nextSyncGreen' };
  }
}

/** The most by which one cycle may be shortened. */
export function cutLimitOf(transition: PlanTransition, cycle: number, spareInSplits: number): number {
  return Math.min(spareInSplits, Math.floor((cycle * transition.maxSubtractPercent) / 100));
}

/**
 * After priority or a preemption, whatever the plan's method: the short way if that gets into step within `ticksLeft`,
 * and otherwise by adding as much as it takes to. A cycle that is joined part of the way through can only be lengthened, at its end.
 */
export function chooseRecovery(
  transition: PlanTransition,
  step: StepError,
  ticksLeft: number,
  isPartWay: boolean,
): Correction {
  const { cycle, error } = step;
  const excess = cycle - error;
  const cutLimit = cutLimitOf(transition, cycle, step.spareInSplits);
  const cyclesToCut = Math.floor((ticksLeft + excess) / cycle) - Number(isPartWay);
  if (excess < error && excess <= cutLimit * cyclesToCut)
    return isPartWay
      ? { ticks: 0, place: 'nextSyncGreen' }
      : { ticks: -Math.min(excess, cutLimit), place: 'allPhases' };
  const addLimit = addLimitOf(transition, cycle);
  if (error <= addLimit) return { ticks: error, place: 'nextSyncGreen' };
  const cycles = Math.max(1, Math.floor((ticksLeft - error) / cycle));
  return { ticks: Math.max(addLimit, Math.ceil(error / cycles)), place: isPartWay ? 'nextSyncGreen' : 'allPhases' };
}
