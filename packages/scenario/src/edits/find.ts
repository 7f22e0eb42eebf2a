import type { Path } from '../json/paths.js';
import type { LinkRef } from '../model/common.js';
import { isLinkRef, linkKey } from '../network/links.js';
import { type Holder, isHolder } from './draft.js';

export const isOn = (value: unknown, link: LinkRef): boolean =>
  isHolder(value) && isLinkRef(value) && linkKey(value) === linkKey(link);

/** The paths of the objects and lists in a tree that pass a test, last first, so that removing one leaves the rest true. */
export function find(root: unknown, test: (value: Holder, path: Path) => boolean, path: Path = []): Path[] {
  const found: Path[] = [];
  // One path grows and shrinks, since a large scenario has too many objects for each to have its own.
  const way = [...path];
  function search(holder: Holder): void {
    if (test(holder, way)) return void found.push([...way]);
    for (const key of Array.isArray(holder) ? holder.keys() : Object.keys(holder)) {
      const value = holder[key];
      if (!isHolder(value)) continue;
      way.push(key);
      search(value);
      way.pop();
    }
  }
  if (isHolder(root)) search(root);
  return found.reverse();
}
