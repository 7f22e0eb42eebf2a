import { batch } from '@preact/signals';
import type { Edit } from '@corsim/scenario';
import { answer } from '../../state/state.js';
import { picked, working, type Working } from '../state.js';
import { adviceOf } from './advice.js';
import { workingCopy } from './copy.js';
import { checked, edited } from './edited.js';
import { inputOf, moved, withStep } from './history.js';
import { show } from './show.js';

export interface ChangeOptions {
  /** Changes in a row that have the same one, such as the moves of a drag, are undone together. */
  gesture?: unknown;
  /** What else the change did, to be said over the map. */
  remarks?: string[];
}

/** Makes the edits as one step, which `label` names for undo. If they cannot be made it says why, and nothing changes. */
export function change(label: string, edits: readonly Edit[], { gesture, remarks = [] }: ChangeOptions = {}): boolean {
  const [before, copy] = [working.value, workingCopy.value];
  if (!before || !copy) return false;
  const next = edited(before, edits);
  if ('faults' in next) {
    const { text } = adviceOf(next.faults[0], before.scenario);
    answer.value = { messages: [{ severity: 'error', text: `“${label}” was not done. ${text}` }] };
    return false;
  }
  const said = remarks.map((text) => ({ severity: 'information' as const, text }));
  batch(() => {
    if (next !== before) {
      const history = withStep(copy.history, { label, input: next.input, picked: picked.value, gesture });
      show(next);
      workingCopy.value = { ...copy, history };
    }
    if (said.length > 0) answer.value = { messages: said, choices: next === before ? [] : [['Undo', undo]] };
    else if (!answer.value?.isLasting) answer.value = undefined;
  });
  return true;
}

/** Goes back to the case as it was saved, as one more step. */
export function revert(): void {
  const copy = workingCopy.value!;
  const { input } = copy.saved;
  batch(() => {
    show(checked(input, working.value) as Working);
    workingCopy.value = { ...copy, history: withStep(copy.history, { label: 'Discard the changes', input }) };
    answer.value = undefined;
  });
}

function travel(by: -1 | 1): void {
  const copy = workingCopy.value;
  const step = copy?.history.steps[copy.history.made + Math.min(0, by)];
  if (!copy || !step) return;
  const history = moved(copy.history, by);
  batch(() => {
    // Each version passed this check when it was made.
    show(checked(inputOf(history), working.value) as Working, step.picked ?? picked.value);
    workingCopy.value = { ...copy, history };
    if (!answer.value?.isLasting) answer.value = undefined;
  });
}

export function undo(): void {
  travel(-1);
}

export function redo(): void {
  travel(1);
}
