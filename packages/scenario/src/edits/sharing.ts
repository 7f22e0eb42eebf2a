import { type Holder, isHolder } from './draft.js';

/** A deep copy of what is known to be plain JSON data. It is several times as fast as a round trip through text. */
export function cloned<T>(value: T): T {
  if (!isHolder(value)) return value;
  if (Array.isArray(value)) return value.map(cloned) as T;
  const copy: Holder = { ...value };
  for (const name in copy) if (isHolder(copy[name])) copy[name] = cloned(copy[name]);
  return copy as T;
}

function sharedItems(next: unknown[], previous: readonly unknown[]): boolean {
  const grown = next.length - previous.length;
  let [isSame, shift] = [grown === 0, 0];
  for (let place = 0; place < next.length; place++) {
    const item = next[place];
    // After an item that was added or removed, the rest lie that much further on or back.
    if (shift !== grown && isEqual(item, previous[place - grown])) shift = grown;
    const old = previous[place - shift];
    next[place] = sharing(item, old);
    isSame &&= next[place] === old;
  }
  return isSame;
}

function sharedMembers(next: Holder, previous: Holder): boolean {
  const names = Object.keys(previous);
  let [isSame, count] = [true, 0];
  for (const name in next) {
    if (isHolder(next[name])) next[name] = sharing(next[name], previous[name]);
    isSame &&= next[name] === previous[name] && names[count] === name;
    count++;
  }
  return isSame && count === names.length;
}

/** Whether two pieces of JSON data say the same, in whatever order their members come. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isHolder(a) || !isHolder(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  if (Array.isArray(a)) {
    for (let place = 0; place < a.length; place++) if (!isEqual(a[place], b[place])) return false;
    return a.length === b['length'];
  }
  for (const name in a) if (a[name] !== b[name] && !isEqual(a[name], b[name])) return false;
  for (const name in b) if (a[name] === undefined && b[name] !== undefined) return false;
  return true;
}

/**
 * Gives `next`, which is used up, the very objects of `previous` wherever they are equal. So many versions take little
 * more room than one, and what has not changed is known by its identity.
 */
export function sharing<T>(next: T, previous: unknown): T {
  if (next === previous || !isHolder(next) || !isHolder(previous)) return next;
  if (Array.isArray(next) !== Array.isArray(previous)) return next;
  const isSame = Array.isArray(next)
    ? sharedItems(next, previous as unknown as unknown[])
    : sharedMembers(next, previous);
  return isSame ? (previous as T) : next;
}
