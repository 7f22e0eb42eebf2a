import type { Edit } from '@corsim/scenario';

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
