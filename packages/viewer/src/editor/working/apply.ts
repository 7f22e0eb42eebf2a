import { answer } from '../../state/state.js';
import { working } from '../state.js';
import { change } from './change.js';
import { keptValid, type Outcome, tried } from './outcome.js';

/** Says over the map why something was not done. */
export function refuse(text: string): void {
  answer.value = { messages: [{ severity: 'warning', text }] };
}

/** Makes a change as one step. It gives the reason if the change is refused, for a box to show beside itself. */
export function attempt(label: string, work: () => Outcome, gesture?: unknown): string | undefined {
  const outcome = tried(() => keptValid(working.value!, work()));
  if ('refusal' in outcome) return outcome.refusal;
  change(label, outcome.edits, { remarks: outcome.remarks, gesture });
  return undefined;
}

/** The same, for a control that has no place of its own for the reason. */
export function apply(label: string, work: () => Outcome, gesture?: unknown): void {
  const reason = attempt(label, work, gesture);
  if (reason) refuse(reason);
}
