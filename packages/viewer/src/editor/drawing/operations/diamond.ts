import { type Bounds, boundsOf } from '@corsim/geometry';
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
import type { FreewayLinkInput, Point } from '@corsim/scenario';
import { Refusal } from '../../working/outcome.js';
import type { Demand } from '../junctions/ends.js';
import { employLanes } from '../junctions/lanes.js';
import { settle } from '../junctions/settle.js';
import { laneCountOf, type Layout, type Link } from '../sketch/layout.js';
import { crossingsOf } from '../sketch/lines.js';
import { chainOf } from '../sketch/roads.js';
import type { Sketch } from '../sketch/sketch.js';
import { buildRamp } from './ramp.js';

/** Where a street passes one direction of a freeway. */
export interface Overpass {
  at: Point;
  street: Link;
  freeway: Link;
}

/** One direction's half of a diamond: its two noses, its terminal, and the freeway's heading there. */
export interface Half {
  exit: Point;
  terminal: Point;
  entrance: Point;
  heading: number;
}

/** Feet from the overpass to a terminal and to a nose, and the least that will do. */
const [TERMINAL, NOSE] = [
  { usual: 250, least: 120 },
  { usual: 1300, least: 500 },
];
/** Feet of freeway that are left beyond a nose and of street beyond a terminal, and the most between a freeway's two directions. */
const [FREEWAY_LEFT, STREET_LEFT, WIDEST_MEDIAN] = [300, 80, 400];
const [SQUARE_FEET, POCKET_FEET] = [250, 150];

const overlap = (a: Bounds, b: Bounds): boolean =>
  a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;

/** Those that have no ramp's terminal beside them yet. */
export function overpassesOf(layout: Layout): Overpass[] {
  const mainlines = layout
    .lines('freeway')
    .flatMap((each) =>
      (each.link as FreewayLinkInput).kind === 'ramp' ? [] : { ...each, bounds: boundsOf(each.line) },
    );
  const isInterface = (node: number): boolean => layout.kinds.isInterface(node);
  const ramps = layout.streets.filter(({ upNode, downNode }) => isInterface(upNode) || isInterface(downNode));
  const terminals = ramps.map(({ upNode, downNode }) => layout.at(isInterface(upNode) ? downNode : upNode));
  return layout.lines('street').flatMap(({ link, line }) => {
    const bounds = boundsOf(line);
    return (ramps.includes(link) ? [] : mainlines.filter((other) => overlap(bounds, other.bounds)))
      .flatMap((other) => crossingsOf(line, other.line).map(({ at }) => ({ at, street: link, freeway: other.link })))
      .filter(({ at }) => terminals.every((terminal) => distance(terminal, at) > 2 * TERMINAL.usual));
  });
}

const lineAlong = (layout: Layout, chain: Link[]): Point[] => chain.flatMap((link) => layout.lineOf(link));

function halfAt(layout: Layout, { at, street, freeway }: Overpass): Half {
  const chain = chainOf(layout, freeway);
  const [main, cross] = [lineAlong(layout, chain), lineAlong(layout, chainOf(layout, street))];
  const [along, across] = [nearestOn(main, at).along, nearestOn(cross, at).along];
  const heading = headingOf(pointAlong(main, along - 10), pointAlong(main, along + 10));
  const noses = chain.flatMap(({ downNode }) =>
    layout.legs(downNode).length > 2 ? nearestOn(main, layout.at(downNode)).along : [],
  );
  const [exit, entrance] = [-1, 1].map((way) => {
    const room = Math.min(
      ...[0, lengthOfLine(main), ...noses].map((stop) => way * (stop - along)).filter((feet) => feet >= 0),
    );
    if (room - FREEWAY_LEFT < NOSE.least)
      throw new Refusal('The freeway has no room for ramps there. Draw it further on each side, clear of other ramps.');
    return pointAlong(main, along + way * Math.min(NOSE.usual, room - FREEWAY_LEFT));
  });
  const skew = turnBetween(heading, headingOf(pointAlong(cross, across - 10), pointAlong(cross, across + 10)));
  const room = (skew < 0 ? lengthOfLine(cross) - across : across) - STREET_LEFT;
  if (room < TERMINAL.least)
    throw new Refusal('The street has no room for the ramps to meet it. Draw it further on each side.');
  const feet = Math.min(room, TERMINAL.usual / Math.max(0.5, Math.abs(Math.sin((skew * Math.PI) / 180))));
  return { exit, entrance, heading, terminal: pointAlong(cross, across + (skew < 0 ? feet : -feet)) };
}

/** The halves of a diamond at the overpass that is nearest to a point: two, unless the freeway runs only one way. */
export function planDiamond(layout: Layout, at: Point, overpasses = overpassesOf(layout)): Half[] {
  const first = leastBy(overpasses, (each) => distance(each.at, at));
  if (!first) throw new Refusal('Draw a street across a freeway first.');
  const [own, street] = [chainOf(layout, first.freeway), chainOf(layout, first.street)];
  const others = overpasses.filter(
    (each) =>
      street.includes(each.street) && !own.includes(each.freeway) && distance(each.at, first.at) < WIDEST_MEDIAN,
  );
  const half = halfAt(layout, first);
  const facing = others
    .map((each) => halfAt(layout, each))
    .find(({ heading }) => Math.abs(turnBetween(heading, half.heading)) > 120);
  return facing ? [half, facing] : [half];
}

/** A half's way from nose to nose. Its ramps meet the street square to the freeway's line. */
export const courseOf = ({ exit, terminal, entrance, heading }: Half): Point[] => [
  exit,
  moved(terminal, heading, -Math.min(SQUARE_FEET, 0.3 * distance(exit, terminal))),
  terminal,
  moved(terminal, heading, Math.min(SQUARE_FEET, 0.3 * distance(entrance, terminal))),
  entrance,
];

/** The off-ramp's right turn and the left turn onto the on-ramp wait out of the way. */
function addPockets(sketch: Sketch, node: number): void {
  if (sketch.controlsAt(node).some(({ kind }) => kind !== 'signs')) return;
  for (const link of sketch.approaches(node)) {
    const { left = 0, right } = link.receivers ?? {};
    const side = sketch.kinds.isInterface(link.upNode)
      ? left && right && 'right'
      : sketch.kinds.isInterface(left) && 'left';
    const length = Math.min(POCKET_FEET, Math.round(0.6 * (link.length ?? 0)));
    if (
      !side ||
      length < 50 ||
      link.leftPocket ||
      link.rightPocket ||
      (link.lanes !== undefined && link.lanes !== laneCountOf(link)) ||
      laneCountOf(link) > 6
    )
      continue;
    link[`${side}Pocket`] = { lanes: 1, length };
    employLanes(sketch, link);
  }
}

/** Joins a street to the freeway that it crosses. */
export function drawDiamond(sketch: Sketch, at: Point): void {
  const terminals = new Map<number, Demand | undefined>();
  for (const half of planDiamond(sketch, at)) {
    const [exit, arriving, terminal, leaving, entrance] = courseOf(half);
    const onFreeway = (place: Point): { at: Point; on: Link } => ({
      at: place,
      on: sketch.nearest('freeway', place, Infinity)!,
    });
    buildRamp(sketch, [onFreeway(exit), { at: terminal, on: 'street' }], terminals, arriving);
    buildRamp(sketch, [{ at: terminal, on: 'street' }, onFreeway(entrance)], terminals, leaving);
  }
  for (const [node, demand] of terminals) {
    settle(sketch, node, demand);
    addPockets(sketch, node);
  }
}
