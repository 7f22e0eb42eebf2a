// Points and lines of points on the map.
import type { Point } from '@corsim/scenario';
import { distance } from './path.js';

export const between = (a: Point, b: Point, share: number): Point => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

export const meanOf = (points: readonly Point[]): Point => ({
  x: points.reduce((total, { x }) => total + x, 0) / points.length,
  y: points.reduce((total, { y }) => total + y, 0) / points.length,
});

/** Degrees counter-clockwise from east. */
export const headingOf = (from: Point, to: Point): number => (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;

/** Degrees to the left, from -180 to 180. */
export const turnBetween = (from: number, to: number): number => ((((to - from) % 360) + 540) % 360) - 180;

export const moved = ({ x, y }: Point, heading: number, feet: number): Point => ({
  x: x + feet * Math.cos((heading * Math.PI) / 180),
  y: y + feet * Math.sin((heading * Math.PI) / 180),
});

export const lengthOfLine = (line: readonly Point[]): number =>
  line.reduce((total, point, i) => total + (i > 0 ? distance(line[i - 1], point) : 0), 0);

export function pointAlong(line: readonly Point[], feet: number): Point {
  for (let i = 1; i < line.length; i++) {
    const length = distance(line[i - 1], line[i]);
    if (feet < length) return between(line[i - 1], line[i], Math.max(0, feet) / (length || 1));
    feet -= length;
  }
  return line[line.length - 1];
}

/** How far along a line its nearest point to another lies, and the feet between the two. */
export function nearestOn(line: readonly Point[], point: Point): { along: number; gap: number } {
  let [best, start] = [{ along: 0, gap: Infinity }, 0];
  for (let i = 1; i < line.length; i++) {
    const [a, b] = [line[i - 1], line[i]];
    const length = distance(a, b);
    const reach = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / (length || 1);
    const feet = Math.min(length, Math.max(0, reach));
    const gap = distance(between(a, b, feet / (length || 1)), point);
    if (gap < best.gap) best = { along: start + feet, gap };
    start += length;
  }
  return best;
}

/** The first of those with the least score. */
export function leastBy<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let [best, least]: [T | undefined, number] = [undefined, Infinity];
  for (const item of items) {
    const own = score(item);
    if (best === undefined || own < least) [best, least] = [item, own];
  }
  return best;
}
