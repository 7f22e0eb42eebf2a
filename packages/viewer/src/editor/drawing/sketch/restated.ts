import { isEqual, isObject } from '@corsim/scenario/internal/formats';

const idOf = (item: unknown): unknown => (isObject(item) ? item['id'] : undefined);

/**
 * `given` with the changes that make `after` of `whole`, which is `given` with its defaults. So what it spells out and
 * what it leaves to the defaults stay as they were.
 */
export function restated(given: unknown, whole: unknown, after: unknown): unknown {
  if (isEqual(whole, after)) return given;
  if (Array.isArray(given) && Array.isArray(whole) && Array.isArray(after) && given.length === whole.length)
    return after.map((item) => {
      const place = whole.findIndex((old) =>
        idOf(item) === undefined ? isEqual(old, item) : idOf(old) === idOf(item),
      );
      return place < 0 ? item : restated(given[place], whole[place], item);
    });
  if (!isObject(given) || !isObject(whole) || !isObject(after)) return after;
  const members = Object.keys({ ...given, ...after }).map((name) => [
    name,
    restated(given[name], whole[name], after[name]),
  ]);
  return Object.fromEntries(members.filter(([, value]) => value !== undefined));
}
