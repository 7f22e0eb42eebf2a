import type { ScenarioInput } from '@corsim/scenario';
import type { Picked } from '../state.js';

export interface Step {
  label: string;
  /** The case after it. */
  input: ScenarioInput;
  /** What was picked as it was made, which undoing it shows again. */
  picked?: Picked;
  gesture?: unknown;
}

/** Every version of a case. They share all that they have in common, so none is ever dropped to save room. */
export interface History {
  first: ScenarioInput;
  steps: readonly Step[];
  /** How many of the steps are made. The rest have been undone. */
  made: number;
}

export const historyOf = (first: ScenarioInput): History => ({ first, steps: [], made: 0 });

export const inputOf = ({ first, steps, made }: History): ScenarioInput => steps[made - 1]?.input ?? first;

/** A step of the same gesture as the last takes its place. What was undone can then no longer be redone. */
export function withStep(history: History, step: Step): History {
  const last = history.made === history.steps.length ? history.steps.at(-1) : undefined;
  const isMerged = step.gesture !== undefined && step.gesture === last?.gesture;
  const kept = history.steps.slice(0, history.made - Number(isMerged));
  return { ...history, steps: [...kept, isMerged ? { ...step, picked: last!.picked } : step], made: kept.length + 1 };
}

/** A step back, or with 1 forwards. That ends any gesture. */
export function moved(history: History, by: -1 | 1): History {
  const made = history.made + by;
  if (made < 0 || made > history.steps.length) return history;
  return { ...history, steps: history.steps.map(({ gesture, ...step }) => step), made };
}

/** Puts another input in the place of the present one, which is no step of its own. */
export function amended(history: History, input: ScenarioInput): History {
  const { steps, made } = history;
  return made === 0
    ? { ...history, first: input }
    : { ...history, steps: steps.with(made - 1, { ...steps[made - 1], input }) };
}
