// What an alternative asks of an edit beyond its form: that it still means the same once the base is corrected.
import { listed } from '../diagnostics/wording.js';
import { type Draft, EditFault, type Holder, isHolder } from '../edits/draft.js';
import type { Edit, EditStep } from '../edits/edit.js';

/** The lists whose items have no name but their order. */
export const ORDERED: readonly EditStep[] = ['periods', 'lanes', 'intervals', 'permissives'];

const NAMES = ['id', 'node', 'upNode', 'downNode', 'phase', 'name', 'route', 'station', 'origin', 'atSeconds'];

function checkNames(draft: Draft, path: readonly EditStep[]): void {
  for (const [place, step] of path.entries()) {
    if (typeof step !== 'number' || ORDERED.includes(path[place - 1])) continue;
    const item = draft.get(path.slice(0, place + 1));
    if (!isHolder(item) || Array.isArray(item)) continue;
    const all = NAMES.filter((name) => name in item);
    const names = all.length > 0 ? all : Object.keys(item).slice(0, 1);
    const members: Holder = Object.fromEntries(names.map((name) => [name, item[name]]));
    throw new EditFault(
      `It picks one of the ${String(path[place - 1])} by its place, which a correction to the base may change. Write ${JSON.stringify(members)} for ${step}.`,
    );
  }
}

/** @throws EditFault */
export function checkLasting(draft: Draft, edit: Edit): void {
  if ('path' in edit) checkNames(draft, edit.path);
  if (edit.kind !== 'setControl' || edit.period !== undefined) return;
  const { node } = edit.control;
  const later: number[] = [];
  for (let period = 1; draft.get(['periods', period]); period++)
    if (draft.get(['periods', period, 'controls', { node }])) later.push(period);
  if (later.length === 0) return;
  throw new EditFault(
    `The base gives node ${node} another control in ${listed(later.map((period) => `periods[${period}]`))}. Add "period": "all" to replace every one, or "period": 0 for the first alone.`,
  );
}
