import type { Bounds } from '@corsim/geometry';
import { between, distance } from '@corsim/geometry/internal';
import type { Drawing, Edit, Point } from '@corsim/scenario';
import { rounded } from '../sketch/sketch.js';

export type Background = NonNullable<Drawing['background']>;

const PATH = ['drawing', 'background'];

export const placeEdit = ({ path, min, max }: Background): Edit => ({
  kind: 'set',
  path: PATH,
  value: { path, min: rounded(min), max: rounded(max) },
});

export const removalEdit: Edit = { kind: 'remove', path: PATH };

/** As large as fits in the middle of a part of the map. `aspect` is its height over its width. */
export function fittedInto({ min, max }: Bounds, path: string, aspect: number): Background {
  const middle = between(min, max, 0.5);
  const half = Math.min(max.x - min.x, (max.y - min.y) / aspect) / 2;
  return {
    path,
    min: { x: middle.x - half, y: middle.y - half * aspect },
    max: { x: middle.x + half, y: middle.y + half * aspect },
  };
}

/** So that two points of it are so many feet apart. The first stays where it is. */
export function scaled({ path, min, max }: Background, from: Point, to: Point, feet: number): Background {
  const factor = feet / distance(from, to);
  return { path, min: between(from, min, factor), max: between(from, max, factor) };
}

export function shifted({ path, min, max }: Background, from: Point, to: Point): Background {
  const shift = ({ x, y }: Point): Point => ({ x: x + to.x - from.x, y: y + to.y - from.y });
  return { path, min: shift(min), max: shift(max) };
}
