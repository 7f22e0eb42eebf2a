import { between, distance, headingOf, lengthOfLine, moved, nearestOn } from '@corsim/geometry/internal';
import type { LinkRef, Point } from '@corsim/scenario';
import { reverseOf } from '@corsim/scenario/internal';
import { Refusal } from '../../working/outcome.js';
import type { Layout, Link } from '../sketch/layout.js';
import { resize, SHORTEST_LINK } from '../sketch/lengths.js';
import type { Sketch } from '../sketch/sketch.js';

/** Feet from the straight line within which a bend is none. */
const STRAIGHT = 5;

/** A link that is coded longer or shorter than it is drawn stays so, in proportion. */
function follow(sketch: Sketch, link: Link, drawnFeet: number, nowFeet: number): void {
  const coded = link.length ?? 0;
  if (sketch.kinds.isEntry(link)) return;
  const feet = drawnFeet < 1 ? coded : Math.abs(coded - drawnFeet) <= 1 ? nowFeet : (coded * nowFeet) / drawnFeet;
  if (feet < Math.min(coded, SHORTEST_LINK)) throw new Refusal('That would leave a link too short to hold a vehicle.');
  resize(sketch, link, Math.max(1, feet));
}

/** A point that keeps its place beside a line from one node to another, as those move. */
function carried(point: Point, [from, to]: Point[], [newFrom, newTo]: Point[]): Point {
  const heading = headingOf(from, point) + headingOf(newFrom, newTo) - headingOf(from, to);
  return moved(newFrom, heading, (distance(from, point) * distance(newFrom, newTo)) / (distance(from, to) || 1));
}

/** The nodes that move as one with a node: the boundaries that hang on it. */
const boundariesOf = (layout: Layout, node: number): number[] =>
  layout.legs(node).filter((leg) => layout.kinds.isBoundary(leg) && layout.legs(leg).length === 1);

export function moveNode(sketch: Sketch, node: number, to: Point): void {
  const from = sketch.at(node);
  const links = [...sketch.into(node), ...sketch.outOf(node)];
  const endsOf = ({ upNode, downNode }: LinkRef): Point[] => [sketch.at(upNode), sketch.at(downNode)];
  const before = links.map((link) => ({ link, ends: endsOf(link), feet: lengthOfLine(sketch.lineOf(link)) }));
  const end = sketch.boundaryAt(node);
  sketch.place(node, to);
  for (const leg of boundariesOf(sketch, node))
    sketch.place(leg, { x: sketch.at(leg).x + to.x - from.x, y: sketch.at(leg).y + to.y - from.y });
  for (const { link, ends, feet } of before) {
    const { controlPoints, curve } = sketch.shapeOf(link) ?? {};
    const now = endsOf(link);
    if (controlPoints)
      sketch.curve(
        link,
        controlPoints.map((point) => carried(point, ends, now)),
      );
    // An arc is drawn from its length, so it keeps its form by growing with its chord.
    if (curve) follow(sketch, link, distance(ends[0], ends[1]), distance(now[0], now[1]));
    else follow(sketch, link, feet, lengthOfLine(sketch.lineOf(link)));
    if (curve && link.length === Math.floor(distance(now[0], now[1]))) resize(sketch, link, link.length + 1);
  }
  if (end !== undefined) pointAway(sketch, node);
}

/** The entry and the exit at a road's end go on in its direction. */
function pointAway(sketch: Sketch, node: number): void {
  const boundary = sketch.boundaryAt(node);
  if (boundary === undefined || !boundariesOf(sketch, node).includes(boundary)) return;
  const inner = sketch.legs(node).find((leg) => leg !== boundary)!;
  const feet = distance(sketch.at(node), sketch.at(boundary));
  sketch.place(boundary, moved(sketch.at(node), sketch.bearing(node, inner) + 180, feet));
}

/** The control points of the parabola from one point to another whose middle is at a third. None, if it is straight. */
export function bendThrough(from: Point, to: Point, middle: Point): Point[] | undefined {
  if (nearestOn([from, to], middle).gap < STRAIGHT) return undefined;
  const apex = between(between(from, to, 0.5), middle, 2);
  return [between(from, apex, 2 / 3), between(to, apex, 2 / 3)];
}

/** Bends a link, and the one that runs the other way, so that its middle is at a point. */
export function bendLink(sketch: Sketch, ref: LinkRef, middle: Point): void {
  for (const link of [ref, reverseOf(ref)].flatMap((each) => sketch.link(each) ?? [])) {
    const feet = lengthOfLine(sketch.lineOf(link));
    sketch.curve(link, bendThrough(sketch.at(link.upNode), sketch.at(link.downNode), middle));
    follow(sketch, link, feet, lengthOfLine(sketch.lineOf(link)));
  }
  for (const node of [ref.upNode, ref.downNode]) pointAway(sketch, node);
}
