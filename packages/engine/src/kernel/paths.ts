import type { Path } from './image.js';

export type Fields = Record<string, unknown>;

/** Undefined if anything on the way is absent. */
export function valueAt(root: object, path: Path): unknown {
  return path.reduce<unknown>((owner, name) => (owner as Fields | undefined)?.[name], root);
}

/** The object that has the last property of a path, and that property's name. */
export function fieldAt(root: object, path: Path): [owner: Fields, name: string] {
  return [valueAt(root, path.slice(0, -1)) as Fields, path[path.length - 1]];
}
