import {
  distance,
  headingOf,
  leastBy,
  lengthOfLine,
  moved,
  nearestOn,
  pointAlong,
  turnBetween,
} from '@corsim/geometry/internal';
import { computed } from '@preact/signals';
import type { Point } from '@corsim/scenario';
import { sum } from '@corsim/scenario/internal';
import { scaleBar } from '../../../map/scale-bar.js';
import { units } from '../../state.js';
import type { Link, Model } from '../sketch/layout.js';
import { SHORTEST_LINK } from '../sketch/lengths.js';
import { crossingsOf } from '../sketch/lines.js';
import { chainOf } from '../sketch/roads.js';
import { evenlySpaced } from '../sketch/spacing.js';
import { layout, type Pointer, reach } from './state.js';
import { handleAt, linkUnder, NODE_PIXELS } from './targets.js';

export interface Snap {
  at: Point;
  /** Whether it is on a road or a node that is there already. */
  isJoined: boolean;
  /** For a street's first point: the street that it lies on or beside, along which it is measured. */
  beside?: Link;
}

const ANGLE_PIXELS = 8;
const MOST_DEGREES = 5;
const [BESIDE_PIXELS, MOST_BESIDE] = [300, 8];

export const streetLines = computed(() => layout.value.lines('street'));

/** The directions that a piece from a point is drawn to: those of the compass, and along or square to the road that it leaves. */
function headingsFrom(from: Point, before: Point | undefined, model: Model): number[] {
  const link = before ? undefined : layout.value.nearest(model, from, SHORTEST_LINK);
  const line = link && layout.value.lineOf(link);
  const along = line ? nearestOn(line, from).along : 0;
  const own = before
    ? headingOf(before, from)
    : line && headingOf(pointAlong(line, along - 5), pointAlong(line, along + 5));
  return [
    ...[0, 90, 180, 270].flatMap((turn) => (own === undefined ? [] : own + turn)),
    0,
    45,
    90,
    135,
    180,
    225,
    270,
    315,
  ];
}

function nearHeading(at: Point, drawn: Point[], model: Model): number | undefined {
  const from = drawn.at(-1);
  if (!from) return undefined;
  const off = (heading: number): number => Math.abs(turnBetween(heading, headingOf(from, at)));
  const best = leastBy(headingsFrom(from, drawn.at(-2), model), off)!;
  return off(best) < MOST_DEGREES && (distance(from, at) * off(best) * Math.PI) / 180 < reach(ANGLE_PIXELS)
    ? best
    : undefined;
}

/** The nearest street that a point lies square to. One that runs towards the point is passed over. */
function streetBeside(at: Point): Link | undefined {
  const square = streetLines.value.flatMap(({ link, line }) => {
    const { along, gap } = nearestOn(line, at);
    return gap < reach(BESIDE_PIXELS) && along > 0 && along < lengthOfLine(line) - 1 ? { link, gap } : [];
  });
  // A cross street is spaced along the longer road, though another cross street may be nearer.
  const lengthOf = (link: Link): number =>
    sum(chainOf(layout.value, link).map((each) => lengthOfLine(layout.value.lineOf(each))));
  const near = square.sort((a, b) => a.gap - b.gap).slice(0, MOST_BESIDE);
  return leastBy(near, ({ link, gap }) => gap / lengthOf(link) ** 2)?.link;
}

/** Where a click goes, after the points that are drawn so far: to a node, a street, a plain angle and a round length. Alt leaves it free. */
export function snap({ at, altKey }: Pointer, drawn: Point[], model: Model): Snap {
  if (altKey) return { at, isJoined: false };
  const { kinds } = layout.value;
  const handle = handleAt(
    at,
    (each) => each.model === model && !kinds.isInterface(each.node),
    Math.max(reach(NODE_PIXELS), SHORTEST_LINK),
  );
  const isEnd = (node: number): boolean => kinds.isBoundary(node) || layout.value.boundaryAt(node) !== undefined;
  if (handle && (model === 'street' || isEnd(handle.node))) return { at: handle.at, isJoined: true };
  const [from, heading] = [drawn.at(-1), nearHeading(at, drawn, model)];
  const link = model === 'street' ? linkUnder(at, model) : undefined;
  const step = scaleBar(1 / reach(1), units.value === 'metric').feet / 20;
  const beside = !from && model === 'street' ? (link ?? streetBeside(at)) : undefined;
  if (beside) {
    const spaced = evenlySpaced(layout.value, beside, at, step);
    return { at: link ? layout.value.onLine(link, spaced) : spaced, isJoined: link !== undefined, beside };
  }
  if (link) {
    const ray = from && heading !== undefined ? [from, moved(from, heading, 2 * distance(from, at))] : [];
    const square = crossingsOf(ray, layout.value.lineOf(link)).find(
      (each) => distance(each.at, at) < reach(NODE_PIXELS) + SHORTEST_LINK,
    );
    return { at: square?.at ?? layout.value.onLine(link, at), isJoined: true };
  }
  if (!from) return { at, isJoined: false };
  return {
    at: moved(from, heading ?? headingOf(from, at), step * Math.round(distance(from, at) / step)),
    isJoined: false,
  };
}
