import type { Path } from '../json/paths.js';
import type { LinkRef } from '../model/common.js';
import { isLinkRef, linkKey } from '../network/links.js';
import { type Holder, isHolder } from './draft.js';

export const isOn = (value: unknown, link: LinkRef): boolean =>
  isHolder(value) && isLinkRef(value) && linkKey(value) === linkKey(link);

/** The paths of the objects and lists in a tree that pass a test, last first, so that removing one leaves the rest true. */
export function find(root: unknown, test: (value: Holder, path: Path) => boolean, path: Path = []): Path[] {
  if (!isHolder(root)) return [];
  if (test(root, path)) return [path];
  const keys = Array.isArray(root) ? [...root.keys()] : Object.keys(root);
  return keys.reverse().flatMap((key) => find(root[key], test, [...path, key]));
}
