import { EditFault } from '@corsim/scenario/internal/formats';
import { answer } from '../../../state/state.js';
import { change } from '../../working/change.js';
import { type Outcome, Refusal } from '../case/outcome.js';

/** Makes a change as one step. It gives the reason if the change is refused, for a box to show beside itself. */
export function attempt(label: string, work: () => Outcome, gesture?: unknown): string | undefined {
  let outcome: Outcome;
  try {
    outcome = work();
  } catch (error) {
    if (error instanceof Refusal || error instanceof EditFault) return error.message;
    throw error;
  }
  change(label, outcome.edits, { remarks: outcome.remarks, gesture });
  return undefined;
}

/** The same, for a control that has no place of its own for the reason. */
export function apply(label: string, work: () => Outcome, gesture?: unknown): void {
  const text = attempt(label, work, gesture);
  if (text) answer.value = { messages: [{ severity: 'error', text }] };
}
