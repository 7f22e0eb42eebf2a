import { distance, headingOf, leastBy, moved, turnBetween } from '@corsim/geometry/internal';
import type { FreewayLinkInput, LinkRef, Point } from '@corsim/scenario';
import { lanesAtEnd, lanesAtStart, linkRef, onward } from '@corsim/scenario/internal';
import { Refusal } from '../../working/outcome.js';
import { addBoundary, type Demand, feed, openEnd } from '../junctions/ends.js';
import { completed, SHORTEST_LINK } from '../sketch/lengths.js';
import { crossingsOf } from '../sketch/lines.js';
import type { Sketch } from '../sketch/sketch.js';
import { makeEnd, STUB } from '../sketch/split.js';
import type { RoadOptions } from './street.js';

/** Feet from the middle of a freeway to the left edge of each carriageway, and within which two ends are those of one freeway. */
const [HALF_MEDIAN, ABREAST] = [20, 150];
export const MOST_THROUGH_LANES = 5;

const into = (sketch: Sketch, node: number): FreewayLinkInput[] =>
  sketch.freeways.filter(({ downNode }) => downNode === node);

/** Gives a freeway link that nothing leads into an entry, with the lanes that no ramp feeds. */
export function enterFreeway(sketch: Sketch, link: FreewayLinkInput, demand?: Demand): void {
  const { upNode, downNode, kind, freeFlowMph, throughLanes = 1, auxiliaryLanes = [] } = link;
  const fed = into(sketch, upNode).reduce((lanes, ramp) => lanes + lanesAtEnd(completed(ramp)).length, 0);
  const lanes = Math.max(1, Math.min(MOST_THROUGH_LANES, lanesAtStart(completed(link)).length - fed));
  const right = auxiliaryLanes.filter((each) => each.lane >= 9 && each.kind !== 'deceleration').length;
  const outer = Math.min(right, lanes - throughLanes);
  const entry = sketch.addFreeway({
    upNode: addBoundary(sketch, upNode, demand?.boundary),
    downNode: upNode,
    kind,
    throughLanes: lanes,
    throughNode: downNode,
    receivingLane: outer > 0 ? 8 + outer : undefined,
    freeFlowMph,
  });
  if (fed > 0) sketch.place(entry.upNode, moved(sketch.at(upNode), sketch.bearing(upNode, downNode) + 180, STUB));
  feed(sketch, entry, lanes, kind === 'ramp' ? kind : 'freeway', demand);
}

export function leaveFreeway(sketch: Sketch, link: FreewayLinkInput, boundary?: number): void {
  link.throughNode = addBoundary(sketch, link.downNode, boundary);
  sketch.place(
    link.throughNode,
    moved(sketch.at(link.downNode), sketch.bearing(link.downNode, link.upNode) + 180, STUB),
  );
  delete link.receivingLane;
}

/** The node near a point at which a mainline begins or ends. */
function endNear(sketch: Sketch, at: Point, side: 'entry' | 'exit'): number | undefined {
  const { kinds } = sketch;
  const ends = sketch.freeways.flatMap((link) => {
    const boundary = side === 'entry' ? link.upNode : (link.throughNode ?? 0);
    const gap = Math.min(distance(sketch.at(link.downNode), at), distance(sketch.at(boundary), at));
    return link.kind !== 'ramp' && kinds.isBoundary(boundary) && gap < ABREAST
      ? { node: link.downNode, boundary, gap }
      : [];
  });
  const end = leastBy(ends, ({ gap }) => gap);
  return end && (sketch.boundaryAt(end.node) === undefined ? makeEnd(sketch, end.boundary) : end.node);
}

/** Lanes begin or end along a link, so that it has so many at its end. */
function taper(link: FreewayLinkInput, lanes: number): void {
  const change = lanes - link.throughLanes!;
  if (change === 0) return;
  link.addsAndDrops = Array.from({ length: Math.abs(change) }, (_, i) => ({
    kind: change > 0 ? 'add' : 'drop',
    lane: 1,
    position: Math.round(link.length! * (0.5 + i / 10)),
  }));
}

function leadsTo(sketch: Sketch, from: number, to: number): boolean {
  const chain = new Set(sketch.freeways.filter(({ upNode, kind }) => upNode === from && kind !== 'ramp'));
  for (const link of chain) chain.add(sketch.freeway(onward(link, link.throughNode ?? 0)) ?? link);
  return from === to || [...chain].some(({ downNode }) => downNode === to);
}

/** One direction, between the ends of other freeways if it has any. */
function drawCarriageway(
  sketch: Sketch,
  points: Point[],
  ends: (number | undefined)[],
  options: RoadOptions,
): FreewayLinkInput[] {
  const [start, end] = ends;
  if (start !== undefined && end !== undefined && leadsTo(sketch, end, start))
    throw new Refusal('A freeway cannot be a closed loop.');
  const nodes = points.map(
    (at, i) => (i === 0 ? start : i === points.length - 1 ? end : undefined) ?? sketch.newNode('internal', at),
  );
  const [leaving, entering] = ends.map((node) => (node === undefined ? undefined : openEnd(sketch, node)));
  const [before] = into(sketch, nodes[0]);
  const after = sketch.freeways.find(({ upNode }) => upNode === end);
  let lanes = before ? Math.min(MOST_THROUGH_LANES, lanesAtEnd(completed(before)).length) : options.lanes;
  const links = nodes.slice(1).map((downNode, i) => {
    const length = Math.round(distance(sketch.at(nodes[i]), sketch.at(downNode)));
    if (length < SHORTEST_LINK) throw new Refusal('That is too short for a freeway.');
    const { name, mph } = options;
    const link = sketch.addFreeway({
      upNode: nodes[i],
      downNode,
      ...(name && { name }),
      length,
      throughLanes: lanes,
      freeFlowMph: mph,
      throughNode: nodes[i + 2] ?? after?.downNode,
    });
    lanes =
      after && downNode === end ? Math.min(MOST_THROUGH_LANES, lanesAtStart(completed(after)).length) : options.lanes;
    taper(link, lanes);
    return link;
  });
  const last = links.at(-1)!;
  if (before) before.throughNode = nodes[1];
  else enterFreeway(sketch, links[0], entering);
  if (after)
    last.receivingLane = after.auxiliaryLanes?.findLast(({ lane, kind }) => lane >= 9 && kind !== 'deceleration')?.lane;
  else leaveFreeway(sketch, last, leaving?.boundary);
  for (const trip of sketch.input.periods.flatMap(({ freewayTrips = [] }) => freewayTrips)) {
    if (!before && trip.origin === end) trip.origin = nodes[0];
    if (!after && trip.destination === start) trip.destination = last.downNode;
  }
  return links;
}

/** The same line, so many feet to its right. */
function offset(points: Point[], feet: number): Point[] {
  return points.map((at, i) => {
    const [before, after] = [
      i > 0 ? headingOf(points[i - 1], at) : undefined,
      points[i + 1] && headingOf(at, points[i + 1]),
    ];
    const heading = before === undefined ? after : before + turnBetween(before, after ?? before) / 2;
    return moved(at, heading - 90, feet);
  });
}

/** Draws a freeway through points, over any road in its way. At the end of another, it carries that one on. */
export function drawFreeway(sketch: Sketch, points: Point[], options: RoadOptions): void {
  if (points.length < 2) throw new Refusal('That is too short for a freeway.');
  const lines = options.isOneWay ? [points] : [offset(points, HALF_MEDIAN), offset(points.toReversed(), HALF_MEDIAN)];
  // Both are looked for first, or the second direction would find the ends of the first.
  const ends = lines.map((line) => [endNear(sketch, line[0], 'exit'), endNear(sketch, line.at(-1)!, 'entry')]);
  const joined = ends.flat().filter((node) => node !== undefined);
  if (new Set(joined).size < joined.length) throw new Refusal('That is too short for a freeway.');
  const others = sketch.lines('freeway');
  const links = lines.flatMap((line, i) => drawCarriageway(sketch, line, ends[i], options));
  for (const link of links) {
    const isApart = ({ upNode, downNode }: LinkRef): boolean => upNode !== link.downNode && downNode !== link.upNode;
    const over = others.flatMap((other) =>
      isApart(other.link) && crossingsOf(sketch.lineOf(link), other.line).length > 0 ? linkRef(other.link) : [],
    );
    if (over.length > 0) (sketch.input.drawing!.shapes ??= []).push({ ...linkRef(link), over });
  }
}
