import type { Edit } from '@corsim/scenario';
import { EditFault } from '@corsim/scenario/internal/formats';
import type { Working } from '../state.js';
import { adviceOf } from './advice.js';
import { edited, isError } from './edited.js';

/** The edits that make a change, and what it does that was not asked for. */
export interface Outcome {
  edits: Edit[];
  remarks: string[];
}

/** Why a change cannot be made, in words for the user. */
export class Refusal extends Error {}

export const outcomeOf = (edits: Edit[], ...remarks: string[]): Outcome => ({ edits, remarks });

export const joined = (...outcomes: Outcome[]): Outcome => ({
  edits: outcomes.flatMap(({ edits }) => edits),
  remarks: [...new Set(outcomes.flatMap(({ remarks }) => remarks))],
});

export interface Refused {
  refusal: string;
}

/** What some work gives, or why it was refused. */
export function tried<Result>(work: () => Result): Result | Refused {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal || error instanceof EditFault) return { refusal: error.message };
    throw error;
  }
}

/**
 * Some things need room or lanes by rules which only the checks know.
 * @throws Refusal if the edits would give an error to a case that has none.
 */
export function keptValid<Made extends Pick<Outcome, 'edits'>>(before: Working, made: Made): Made {
  const after = before.canRun ? edited(before, made.edits) : undefined;
  if (!after || 'faults' in after || after.canRun) return made;
  const error = after.diagnostics.find(isError)!;
  throw new Refusal(`That would leave an error. ${adviceOf(error, after.scenario).text}`);
}
