import type { Edit, EditStep, ScenarioInput } from '@corsim/scenario';

type Holder = Record<string, unknown>;

const isObject = (value: unknown): value is Holder =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function areEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((each, i) => areEqual(each, b[i]));
  if (!isObject(a) || !isObject(b)) return false;
  for (const name in a) if (!areEqual(a[name], b[name])) return false;
  for (const name in b) if (!(name in a) && b[name] !== undefined) return false;
  return true;
}

/** A list or a part that was made only to be looked into. */
const isHollow = (value: unknown): boolean =>
  value === undefined || (typeof value === 'object' && value !== null && Object.values(value).every(isHollow));

const KEYS = [['id'], ['upNode', 'downNode'], ['node']];

/** Setting one of these on a street makes other things follow, which the operation has seen to itself. */
const LAYOUT = ['lanes', 'leftPocket', 'rightPocket', 'channelizedRight', 'receivers', 'diagonalSide'];

/** Each item by the members that tell it from the others, if they do. */
function keyed(items: unknown[], names: string[]): Map<string, Holder> | undefined {
  const byKey = new Map<string, Holder>();
  for (const item of items) {
    if (!isObject(item) || names.some((name) => typeof item[name] !== 'number')) return undefined;
    byKey.set(names.map((name) => item[name]).join(), item);
  }
  return byKey.size === items.length ? byKey : undefined;
}

function ofItem(before: Holder, after: Holder, path: EditStep[]): Edit[] {
  const names = [...new Set([...Object.keys(before), ...Object.keys(after)])];
  const changed = names.filter((name) => !areEqual(before[name], after[name]));
  if (path[1] === 'links' && changed.some((name) => LAYOUT.includes(name)))
    return [{ kind: 'set', path, value: after }];
  return changed.map((name) =>
    after[name] === undefined
      ? { kind: 'remove', path: [...path, name] }
      : { kind: 'set', path: [...path, name], value: after[name] },
  );
}

function ofList(before: unknown[], after: unknown[], path: EditStep[]): Edit[] {
  for (const names of KEYS) {
    const [old, now] = [keyed(before, names), keyed(after, names)];
    if (!old || !now) continue;
    const pathOf = (item: Holder): EditStep[] => [...path, Object.fromEntries(names.map((name) => [name, item[name]]))];
    const edits: Edit[] = [];
    for (const [key, item] of old) {
      if (!now.has(key)) edits.push({ kind: 'remove', path: pathOf(item) });
      else if (!areEqual(item, now.get(key))) edits.push(...ofItem(item, now.get(key)!, pathOf(item)));
    }
    for (const [key, value] of now) if (!old.has(key)) edits.push({ kind: 'add', path, value });
    return edits;
  }
  return [{ kind: 'set', path, value: after }];
}

function ofPart(before: unknown, after: unknown, path: EditStep[]): Edit[] {
  if (areEqual(before, after) || (before === undefined && isHollow(after))) return [];
  if (after === undefined) return [{ kind: 'remove', path }];
  if (Array.isArray(after)) {
    const old = (before ?? []) as unknown[];
    if (path.join() !== 'periods') return ofList(old, after, path);
    return after.flatMap((period, place) => ofPart(old[place], period, [...path, place]));
  }
  if (!isObject(after)) return [{ kind: 'set', path, value: after }];
  const old = (before ?? {}) as Holder;
  const names = new Set([...Object.keys(old), ...Object.keys(after)]);
  return [...names].flatMap((name) => ofPart(old[name], after[name], [...path, name]));
}

/**
 * The edits that turn one case into another with the same periods, whatever the order of their lists. A link that has a new
 * node so goes to the end, where `editsBetween` would also move every link after it.
 */
export const differences = (before: ScenarioInput, after: ScenarioInput): Edit[] => ofPart(before, after, []);
