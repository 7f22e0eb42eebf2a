import type { Edit, EditStep, LinkRef, ScenarioInput } from '@corsim/scenario';
import { cloned, isEqual } from '@corsim/scenario/internal/formats';
import { isObject } from '../spots/spot.js';

/** One step for undo, with any link that takes the picked one's place; or the reason why it cannot be taken. */
export type Change = { label: string; edits: Edit[]; remarks?: string[]; picks?: LinkRef } | { refusal: string };

function listEdits(before: unknown[], after: unknown[], path: EditStep[]): Edit[] {
  if (before.length === after.length)
    return before.flatMap((item, place) => editsBetween(item, after[place], [...path, place]));
  if (before.length < after.length && isEqual(before, after.slice(0, before.length)))
    return after.slice(before.length).map((value) => ({ kind: 'add', path, value }));
  const removals: Edit[] = [];
  let kept = 0;
  for (const [place, item] of before.entries()) {
    if (kept < after.length && isEqual(item, after[kept])) kept++;
    else removals.unshift({ kind: 'remove', path: [...path, place] });
  }
  return kept === after.length ? removals : [{ kind: 'set', path, value: after }];
}

export function editsBetween(before: unknown, after: unknown, path: EditStep[] = []): Edit[] {
  if (isEqual(before, after)) return [];
  if (after === undefined) return [{ kind: 'remove', path }];
  if (Array.isArray(before) && Array.isArray(after)) return listEdits(before, after, path);
  if (!isObject(before) || !isObject(after)) return [{ kind: 'set', path, value: after }];
  const names = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...names].flatMap((name) => editsBetween(before[name], after[name], [...path, name]));
}

/** The edits that do to an input what `rewrite` does to a copy of it. */
export function rewritten(input: ScenarioInput, rewrite: (copy: ScenarioInput) => void): Edit[] {
  const copy = cloned(input);
  rewrite(copy);
  return editsBetween(input, copy);
}

/** Takes items out of a list in place, and gives how many. */
export function removeWhere<Item>(list: Item[] | undefined, goes: (item: Item) => boolean): number {
  const kept = list?.filter((item) => !goes(item)) ?? [];
  const count = (list?.length ?? 0) - kept.length;
  if (count > 0) list!.splice(0, list!.length, ...kept);
  return count;
}
