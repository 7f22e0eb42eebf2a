// How one version of some JSON data differs from the last. It means the same whatever later becomes of the edits.
import { isObject } from '@corsim/scenario/internal/formats';

export type Delta =
  | { value: unknown }
  /** Every member in its order, with a delta if it has changed. */
  | { members: [name: string, delta?: Delta][] }
  /** The changed items of a list that is as long as it was. */
  | { items: [place: number, delta: Delta][] }
  | { from: number; removed: number; added: unknown[] };

type Members = Record<string, unknown>;

function listDelta(before: unknown[], after: unknown[]): Delta {
  if (before.length === after.length) {
    const places = [...after.keys()].filter((place) => after[place] !== before[place]);
    return { items: places.map((place) => [place, deltaOf(before[place], after[place])]) };
  }
  const most = Math.min(before.length, after.length);
  let [from, last] = [0, 0];
  while (from < most && before[from] === after[from]) from++;
  while (from + last < most && before.at(-1 - last) === after.at(-1 - last)) last++;
  return { from, removed: before.length - from - last, added: after.slice(from, after.length - last) };
}

/** It is small and quick where the two share their unchanged parts. */
export function deltaOf(before: unknown, after: unknown): Delta {
  if (Array.isArray(before) && Array.isArray(after)) return listDelta(before, after);
  if (!isObject(before) || !isObject(after)) return { value: after };
  const names = Object.keys(after);
  return {
    members: names.map((name) => (after[name] === before[name] ? [name] : [name, deltaOf(before[name], after[name])])),
  };
}

export function withDelta(before: unknown, delta: Delta): unknown {
  if ('value' in delta) return delta.value;
  if ('members' in delta) {
    const old = before as Members;
    return Object.fromEntries(delta.members.map(([name, own]) => [name, own ? withDelta(old[name], own) : old[name]]));
  }
  const list = [...(before as unknown[])];
  if ('from' in delta) return [...list.slice(0, delta.from), ...delta.added, ...list.slice(delta.from + delta.removed)];
  for (const [place, own] of delta.items) list[place] = withDelta(list[place], own);
  return list;
}
