// The part of the map that an edit has changed. Without a GPU, painting all of a city again takes longer than the edit.
import { type Bounds, boundsOf } from '@corsim/geometry';
import { groupBy } from '@corsim/scenario/internal';
import { Mesh, type Rib, type Shape } from './mesh.js';

/** A stroke reaches this many half-widths from its line at a sharp bend. */
const MITRE = 3;

export const widened = ({ min, max }: Bounds, by: number): Bounds => ({
  min: { x: min.x - by, y: min.y - by },
  max: { x: max.x + by, y: max.y + by },
});

function extentOf(shape: Shape): Bounds {
  if (shape.extent) return shape.extent;
  const { ribs } = shape;
  const widest = ribs.reduce((most, { half }) => Math.max(most, Math.abs(half)), 0);
  return (shape.extent = widened(boundsOf(ribs), MITRE * widest));
}

const isSameRib = (a: Rib, b: Rib): boolean =>
  a.x === b.x && a.y === b.y && a.half === b.half && a.square?.dx === b.square?.dx && a.square?.dy === b.square?.dy;

const LOOKS = ['paint', 'level', 'layer', 'pixels', 'dash'] as const;

/** Signs, detectors and roundabouts are painted anew each time, mostly just as they were. */
const lookAlike = (a: Shape, b: Shape | undefined): boolean =>
  a.ribs === b?.ribs ||
  (a.ribs.length === b?.ribs.length &&
    a.isFan === b.isFan &&
    a.ribs.every((rib, place) => isSameRib(rib, b.ribs[place])) &&
    LOOKS.every((name) => a.style[name] === b.style[name]));

const nameOf = ({ ribs: [{ x, y }] }: Shape): number => x * 1e3 + y;

/** The shapes of either list that the other lacks. */
function differing(a: readonly Shape[], b: readonly Shape[]): Shape[] {
  // Nearly all keep their places, counted from the start or from the end.
  const [most, grown] = [Math.min(a.length, b.length), b.length - a.length];
  let first = 0;
  while (first < most && lookAlike(a[first], b[first])) first++;
  const [left, right] = [[] as Shape[], b.slice(first, first + Math.max(0, grown))];
  for (let place = first; place < a.length; place++) {
    const other = place + grown >= first ? b[place + grown] : undefined;
    if (lookAlike(a[place], other)) continue;
    left.push(a[place]);
    if (other) right.push(other);
  }
  const unmatched = groupBy(right, nameOf);
  const gone = left.filter((shape) => {
    const others = unmatched.get(nameOf(shape)) ?? [];
    const place = others.findIndex((other) => lookAlike(shape, other));
    if (place >= 0) others.splice(place, 1);
    return place < 0;
  });
  return [...gone, ...[...unmatched.values()].flat()];
}

/** Where two meshes differ, if they do. */
export function damageBetween(before: Mesh, after: Mesh): Bounds | undefined {
  const extents = differing(before.shapes, after.shapes).map(extentOf);
  return extents.length > 0 ? boundsOf(extents.flatMap(({ min, max }) => [min, max])) : undefined;
}

/** All the shapes that reach into some bounds. */
export function within(mesh: Mesh, { min, max }: Bounds): Mesh {
  const part = new Mesh(mesh.origin);
  for (const shape of mesh.shapes) {
    const own = extentOf(shape);
    if (own.min.x <= max.x && own.max.x >= min.x && own.min.y <= max.y && own.max.y >= min.y) part.shapes.push(shape);
  }
  return part;
}
