import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { checked, edited } from '../src/editor/working/edited.js';
import { sourceOf } from '../src/editor/working/source.js';

export const examplePath = (name) => new URL(`../../../examples/${name}`, import.meta.url).pathname;

/** A .trf file or scenario JSON, as the editor opens it. */
export function opened(path, content = new Uint8Array(readFileSync(path))) {
  const source = sourceOf({ name: basename(path), format: /\.trf$/i.test(path) ? 'trf' : 'json', content });
  return { source, working: source && checked(source.input) };
}

export function after(working, ...edits) {
  const next = edited(working, edits);
  if ('faults' in next) throw new Error(next.faults[0].message);
  return next;
}

export const set = (value, ...path) => ({ kind: 'set', path, value });
export const onLink = ({ upNode, downNode }, ...path) => ['streets', 'links', { upNode, downNode }, ...path];
