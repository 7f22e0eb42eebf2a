import type { Edit } from '@corsim/scenario';
import type { Pool } from '@corsim/study';
import type { Objective, StageName } from './result.js';

/** The case or the options ask for something that cannot be done. The message says what. */
export class OptimizeError extends Error {
  override readonly name = 'OptimizeError';
}

/** Keeps a value as the case has it. */
export interface Lock {
  /** Of every signal unless given. */
  node?: number;
  /** `sequence` is lead or lag. Locking the cycle of a free signal keeps it free. Everything unless given. */
  value?: 'cycle' | 'offset' | 'splits' | 'sequence';
  /** With `splits`, only this phase's. */
  phase?: number;
}

/** The links that have a street's name, or the shortest way through some nodes. Both directions count, unless it `isOneWay`. */
export type Route = { name: string; nodes?: number[]; isOneWay?: boolean };

export interface OptimizeOptions {
  /** `delay` unless given. `progression` needs `routes`. */
  objective?: Objective;
  routes?: readonly Route[];
  /** The nodes of the signals to retime. By default, all. */
  signals?: readonly number[];
  /** The periods, from 0, in which a new plan starts. One always starts wherever the case gives one of the signals a plan. */
  periods?: readonly number[];
  locks?: readonly Lock[];
  /** Bounds on every cycle, a half cycle too. By default 40 s, and 150 s or the longest that the signals have or need. */
  minCycle?: number;
  maxCycle?: number;
  /** True unless given. */
  halfCycles?: boolean;
  /** Of a pretimed signal, which has none of its own. By default 10 s, or 5 s for turns alone, or what it has if that is less. */
  minGreen?: number;
  /** Lets a split that is already too short for its pedestrians stay as short as it is. */
  keepShortSplits?: boolean;
  /** Seconds a vehicle that no movement may be put above, or further above. 120 unless given, and `Infinity` for no limit. */
  maxDelay?: number;
  /** A free signal that becomes coordinated gets force-offs, which a .trf file can hold, in place of splits. */
  forceOffs?: boolean;
  /** The most runs in all. By default 200 and 40 for each signal, up to 600. */
  budget?: number;
  /** By default the runs are made in this thread. The result does not depend on it. */
  pool?: Pool;
  /** Before the first run. */
  onPlanned?(plan: { signals: number[]; budget: number }): void;
  onProgress?(done: number, budget: number, stage: StageName): void;
  /** After each stage of the search, with its best plan, which has yet to be checked. */
  onPlan?(stage: StageName, edits: Edit[]): void;
}

export const OBJECTIVES: readonly Objective[] = ['delay', 'stops', 'personDelay', 'fuel', 'progression'];
export const LEAST_BUDGET = 40;
export const USUAL_MAX_DELAY = 120;

export const usualBudget = (signals: number): number => Math.min(600, 200 + 40 * signals);

const LOCKABLE = [undefined, 'cycle', 'offset', 'splits', 'sequence'];

export function checkOptions(options: OptimizeOptions): void {
  const { objective = 'delay', routes = [], locks = [], budget = LEAST_BUDGET, minCycle, maxCycle, minGreen } = options;
  const refuse = (message: string): never => {
    throw new OptimizeError(message);
  };
  if (!OBJECTIVES.includes(objective)) refuse(`The objective is one of ${OBJECTIVES.join(', ')}, not ${objective}.`);
  if (objective === 'progression' && routes.length === 0) refuse('Progression needs a route.');
  if (!Number.isInteger(budget) || budget < LEAST_BUDGET)
    refuse(`A budget of ${budget} runs will not do: it must be a whole number from ${LEAST_BUDGET}.`);
  for (const [name, value] of Object.entries({ minCycle, maxCycle, minGreen })) {
    if (value !== undefined && !(Number.isInteger(value) && value >= 1 && value <= 999))
      refuse(`${name} must be whole seconds from 1 to 999, not ${value}.`);
  }
  if (minCycle && maxCycle && minCycle > maxCycle) refuse('The shortest cycle is longer than the longest.');
  if (!((options.maxDelay ?? 1) > 0)) refuse(`The limit on delay must be above 0, not ${options.maxDelay}.`);
  for (const { value, phase } of locks) {
    if (!LOCKABLE.includes(value)) refuse(`The cycle, offset, splits or sequence can be locked, but not ${value}.`);
    if (phase !== undefined && value !== 'splits') refuse('Only a lock on splits can name a phase.');
  }
}
