import type { Edit, LinkRef, ScenarioInput } from '@corsim/scenario';
import { cloned, differencesAt } from '@corsim/scenario/internal/formats';

/** One step for undo, with any link that takes the picked one's place; or the reason why it cannot be taken. */
export type Change = { label: string; edits: Edit[]; remarks?: string[]; picks?: LinkRef } | { refusal: string };

/** The edits that do to an input what `rewrite` does to a copy of it. */
export function rewritten(input: ScenarioInput, rewrite: (copy: ScenarioInput) => void): Edit[] {
  const copy = cloned(input);
  rewrite(copy);
  return differencesAt([], input, copy);
}

/** Takes items out of a list in place, and gives how many. */
export function removeWhere<Item>(list: Item[] | undefined, goes: (item: Item) => boolean): number {
  const kept = list?.filter((item) => !goes(item)) ?? [];
  const count = (list?.length ?? 0) - kept.length;
  if (count > 0) list!.splice(0, list!.length, ...kept);
  return count;
}
