// How far a place on a street is from the junctions on each side of it, by which a cross street is placed.
import { lengthOfLine, nearestOn, pointAlong } from '@corsim/geometry/internal';
import type { Point } from '@corsim/scenario';
import type { Layout, Link } from './layout.js';
import { straightOn } from './roads.js';

export interface Spacing {
  node: number;
  feet: number;
  /** Otherwise the road ends there. */
  isJunction: boolean;
  isUpstream: boolean;
}

function spacingFrom(layout: Layout, first: Link, start: number, isUpstream: boolean): Spacing {
  const passed = new Set([first]);
  for (let [link, feet] = [first, start]; ;) {
    const node = isUpstream ? link.upNode : link.downNode;
    const isJunction = layout.legs(node).length > 2;
    const next = isJunction ? undefined : straightOn(layout, link, isUpstream);
    if (!next || passed.has(next)) return { node, feet, isJunction, isUpstream };
    passed.add((link = next));
    feet += lengthOfLine(layout.lineOf(next));
  }
}

/** Along the road, the nearer first. A road that has no junction is measured from its nearer end. */
export function spacingsAt(layout: Layout, link: Link, point: Point): Spacing[] {
  const line = layout.lineOf(link);
  const { along } = nearestOn(line, point);
  const both = [spacingFrom(layout, link, along, true), spacingFrom(layout, link, lengthOfLine(line) - along, false)];
  const junctions = both.sort((a, b) => a.feet - b.feet).filter(({ isJunction }) => isJunction);
  return junctions.length > 0 ? junctions : [both[0]];
}

/** The point moved along the road, so that its spacing is a whole number of steps. */
export function evenlySpaced(layout: Layout, link: Link, point: Point, step: number): Point {
  const [{ feet, isUpstream }] = spacingsAt(layout, link, point);
  const line = layout.lineOf(link);
  const { along } = nearestOn(line, point);
  const shift = (step * Math.round(feet / step) - feet) * (isUpstream ? 1 : -1);
  const [from, to] = [pointAlong(line, along), pointAlong(line, along + shift)];
  return { x: point.x + to.x - from.x, y: point.y + to.y - from.y };
}
