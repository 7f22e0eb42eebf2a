import type { Edit, LinkRef, ScenarioInput } from '@corsim/scenario';
import { cloned, differencesAt } from '@corsim/scenario/internal/formats';
import type { Refused } from '../../working/outcome.js';

/** One step for undo, with any link that takes the picked one's place; or the reason why it cannot be taken. */
export type Change = { label: string; edits: Edit[]; remarks?: string[]; picks?: LinkRef } | Refused;

/** The edits that do to an input what `rewrite` does to a copy of it. */
export function rewritten(input: ScenarioInput, rewrite: (copy: ScenarioInput) => void): Edit[] {
  const copy = cloned(input);
  rewrite(copy);
  return differencesAt([], input, copy);
}
