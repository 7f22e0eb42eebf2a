import type { Edit, EditStep } from '@corsim/scenario';
import { isEqual } from '@corsim/scenario/internal/formats';

type Members = Record<string, unknown>;

const isObject = (value: unknown): value is Members => typeof value === 'object' && value !== null;

function listDifferences(path: readonly EditStep[], before: unknown[], after: unknown[]): Edit[] | undefined {
  if (![...before, ...after].every((item) => isObject(item) && !Array.isArray(item))) return undefined;
  const [olds, news] = [before, after] as Members[][];
  if (path.at(-1) !== 'phases') {
    return olds.length === news.length
      ? olds.flatMap((old, at) => differences([...path, at], old, news[at]))
      : undefined;
  }
  const twinIn = (list: Members[], { id }: Members): Members | undefined => list.find((each) => each['id'] === id);
  return [
    ...olds.flatMap((old) => differences([...path, { id: old['id'] }], old, twinIn(news, old))),
    ...news.filter((item) => !twinIn(olds, item)).map((value): Edit => ({ kind: 'add', path, value })),
  ];
}

/** The edits that turn one value into another. They name only what differs, so the rest stays as its file has it. */
export function differences(path: readonly EditStep[], before: unknown, after: unknown): Edit[] {
  if (isEqual(before, after)) return [];
  if (after === undefined) return [{ kind: 'remove', path }];
  const whole: Edit[] = [{ kind: 'set', path, value: after }];
  if (Array.isArray(before) && Array.isArray(after)) return listDifferences(path, before, after) ?? whole;
  if (!isObject(before) || !isObject(after)) return whole;
  return Object.keys({ ...before, ...after }).flatMap((name) =>
    differences([...path, name], before[name], after[name]),
  );
}
