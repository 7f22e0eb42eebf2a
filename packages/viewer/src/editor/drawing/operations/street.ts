import { distance, leastBy, nearestOn, turnBetween } from '@corsim/geometry/internal';
import type { Point } from '@corsim/scenario';
import { reverseOf } from '@corsim/scenario/internal';
import { Refusal } from '../../working/outcome.js';
import { type Demand, openEnd } from '../junctions/ends.js';
import { settle } from '../junctions/settle.js';
import { type Layout, waysOn } from '../sketch/layout.js';
import { SHORTEST_LINK } from '../sketch/lengths.js';
import { crossingsOf } from '../sketch/lines.js';
import type { Sketch } from '../sketch/sketch.js';
import { makeEnd, split } from '../sketch/split.js';

export interface RoadOptions {
  name: string;
  /** In each direction. */
  lanes: number;
  mph: number;
  isOneWay: boolean;
}

/** Feet from a street's line within which a point is on it. */
const ON_STREET = 15;
/** Degrees between two legs, below which one would lie on the other. */
const LEAST_ANGLE = 15;

/** The nodes that a street can be joined to: its own, and the boundaries of entries and exits that have no road. */
function streetNodes(layout: Layout): number[] {
  const nodes = new Set(layout.streets.flatMap((link) => [link.upNode, link.downNode, ...waysOn(link)]));
  return [...nodes].filter((node) => layout.places.has(node) && !layout.kinds.isInterface(node));
}

/** The street node at a point. It is made if there is none, in the street that passes there if one does. */
export function streetNodeAt(sketch: Sketch, at: Point): number {
  const gapOf = (node: number): number => distance(sketch.at(node), at);
  const near = leastBy(
    streetNodes(sketch).filter((node) => gapOf(node) < (sketch.kinds.isBoundary(node) ? 2 : SHORTEST_LINK)),
    gapOf,
  );
  if (near !== undefined && sketch.kinds.isInternal(near)) return near;
  if (near !== undefined) {
    const [inner] = sketch.legs(near);
    return sketch.boundaryAt(inner) === near ? inner : makeEnd(sketch, near);
  }
  const link = sketch.nearest('street', at, ON_STREET);
  if (!link) return sketch.newNode('internal', at);
  if ((link.length ?? 0) < 2 || [link.upNode, link.downNode].some((end) => gapOf(end) < SHORTEST_LINK))
    throw new Refusal('That is too near the end of a ramp for a junction.');
  return split(sketch, link, at);
}

/** Where a straight piece meets other streets, in order. One that passes close to a node goes through it. */
function meetings(sketch: Sketch, from: Point, to: Point): Point[] {
  const line = [from, to];
  const nodes = streetNodes(sketch).flatMap((node) => {
    const { along, gap } = nearestOn(line, sketch.at(node));
    return gap < ON_STREET && sketch.kinds.isInternal(node) ? { at: sketch.at(node), along } : [];
  });
  const crossings = sketch.lines('street').flatMap((other) => crossingsOf(line, other.line));
  return [...nodes, ...crossings].sort((a, b) => a.along - b.along).map(({ at }) => at);
}

export function refuseOverlap(sketch: Sketch, node: number, leg: number): void {
  const own = sketch.bearing(node, leg);
  if (
    sketch
      .legs(node)
      .some((other) => other !== leg && Math.abs(turnBetween(own, sketch.bearing(node, other))) < LEAST_ANGLE)
  )
    throw new Refusal('That would lie on top of another road. Meet it at a wider angle.');
}

/** Draws a street through points, with a junction wherever it meets another. */
export function drawStreet(sketch: Sketch, points: Point[], { name, lanes, mph, isOneWay }: RoadOptions): void {
  const chain: number[] = [];

  const demands = new Map<number, Demand | undefined>();
  function join(upNode: number, downNode: number): void {
    const ref = { upNode, downNode };
    if (sketch.link(ref)) return;
    for (const node of [upNode, downNode]) if (!demands.has(node)) demands.set(node, openEnd(sketch, node));
    const twin = sketch.street(reverseOf(ref));
    const length = twin?.length ?? Math.round(distance(sketch.at(upNode), sketch.at(downNode)));
    sketch.addStreet({ ...ref, ...(name && { name }), length, lanes, freeFlowMph: mph });
    if (twin) sketch.shape(ref, sketch.lineOf(twin).toReversed());
  }
  for (let i = 1; i < points.length; i++) {
    for (const at of [points[i - 1], ...meetings(sketch, points[i - 1], points[i]), points[i]]) {
      const last = chain.at(-1);
      if (last !== undefined && distance(sketch.at(last), at) < SHORTEST_LINK) continue;
      const node = streetNodeAt(sketch, at);
      if (node === last) continue;
      chain.push(node);
      if (last === undefined) continue;
      const isNew = !sketch.legs(last).includes(node);
      join(last, node);
      if (!isOneWay) join(node, last);
      if (isNew) refuseOverlap(sketch, last, node);
      if (isNew) refuseOverlap(sketch, node, last);
    }
  }
  if (demands.size === 0)
    throw new Refusal(chain.length > 1 ? 'There is a street there already.' : 'That is too short for a street.');

  // A road that only goes on takes its traffic with it to its new end.
  const [start, end] = [chain[0], chain.at(-1)!];
  const carried = (node: number, other: number): Demand | undefined =>
    sketch.legs(node).length === 1 && sketch.legs(other).length === 2 ? demands.get(other) : undefined;
  const given = new Map([
    [start, carried(start, end)],
    [end, carried(end, start)],
  ]);
  for (const [node, demand] of demands)
    settle(sketch, node, given.get(node) ?? (given.get(start + end - node) ? undefined : demand));
}
