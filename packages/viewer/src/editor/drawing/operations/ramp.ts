import { between, distance, headingOf, lengthOfLine, moved, pointAlong, turnBetween } from '@corsim/geometry/internal';
import type { FreewayLinkInput, LinkRef, Point } from '@corsim/scenario';
import { lanesAtEnd, lanesAtStart, linkRef } from '@corsim/scenario/internal';
import { Refusal } from '../../working/outcome.js';
import { type Demand, openEnd } from '../junctions/ends.js';
import { settle } from '../junctions/settle.js';
import { completed, fitOn, SHORTEST_LINK } from '../sketch/lengths.js';
import type { Sketch } from '../sketch/sketch.js';
import { split } from '../sketch/split.js';
import { enterFreeway, leaveFreeway } from './freeway.js';
import { refuseOverlap, streetNodeAt } from './street.js';

/** A place on a ramp's way. Its first and its last may be on a road. */
export interface RampPoint {
  at: Point;
  on?: 'street' | LinkRef;
}

/** Feet of an acceleration and of a deceleration lane, of a ramp's street end, and between two ramps' noses. */
const [ACCELERATION, DECELERATION, TERMINAL, NOSES] = [800, 500, 250, 100];
const [RAMP_MPH, TERMINAL_MPH, EXIT_PERCENT] = [45, 35, 6];
const [FIRST_RIGHT, LAST_RIGHT] = [9, 11];
/** Degrees at which a ramp leaves its freeway. */
const DIVERGENCE = 8;

const mainlineAt = (sketch: Sketch, node: number): (FreewayLinkInput | undefined)[] =>
  (['downNode', 'upNode'] as const).map((end) =>
    sketch.freeways.find((link) => link[end] === node && link.kind !== 'ramp' && !sketch.kinds.isEntry(link)),
  );

/** The node of a mainline at which a ramp can leave or join, near a point. */
function noseAt(sketch: Sketch, ref: LinkRef, at: Point): number {
  const link = sketch.freeway(ref);
  if (!link || link.kind === 'ramp' || sketch.kinds.isEntry(link))
    throw new Refusal('A ramp leaves or joins a freeway’s main lanes, not another ramp.');
  const place = sketch.onLine(link, at);
  const near = [link.upNode, link.downNode].find((node) => distance(sketch.at(node), place) < NOSES);
  if (near === undefined && (link.length ?? 0) > 1) return split(sketch, link, at);
  if (near !== undefined && sketch.legs(near).length === 2 && mainlineAt(sketch, near).every(Boolean)) return near;
  throw new Refusal('That is too near another ramp, or the end of the freeway.');
}

/** A lane outside all the others at one end of a link. With one at the other end close by, the two become a weaving lane. */
function addLane(sketch: Sketch, link: FreewayLinkInput, kind: 'acceleration' | 'deceleration'): number {
  const there = (kind === 'acceleration' ? lanesAtStart : lanesAtEnd)(completed(link));
  const lane = Math.max(FIRST_RIGHT - 1, ...there) + 1;
  if (lane > LAST_RIGHT) throw new Refusal('The freeway has no room for another lane there.');
  const [feet, wanted] = [link.length ?? 0, kind === 'acceleration' ? ACCELERATION : DECELERATION];
  const lanes = (link.auxiliaryLanes ??= []);
  const other = lanes.findIndex((each) => each.lane === lane);
  if (other >= 0 && (lanes[other].length ?? feet) + wanted > feet) lanes[other] = { lane, kind: 'full' };
  else lanes.push({ lane, kind, length: Math.min(wanted, Math.ceil(0.8 * feet)) });
  fitOn(sketch, link);
  return lane;
}

/** The cubic curves of a smooth line through points, which leaves and arrives at the given headings. */
function smoothed(places: Point[], first?: number, last?: number): Point[][] {
  const chord = (i: number): number => headingOf(places[i], places[i + 1]);
  const headings = places.map((_, i) => {
    if (i === 0) return first ?? chord(0);
    return i === places.length - 1 ? (last ?? chord(i - 1)) : chord(i - 1) + turnBetween(chord(i - 1), chord(i)) / 2;
  });
  return places.slice(1).map((to, i) => {
    const third = distance(places[i], to) / 3;
    return [moved(places[i], headings[i], third), moved(to, headings[i + 1], -third)];
  });
}

/** Such as `West ramp`, by the side of the freeway that it lies on. */
const nameOf = (heading: number): string =>
  `${['South', 'East', 'North', 'West'][(Math.round(heading / 90) + 8) % 4]} ramp`;

/**
 * Builds a ramp through points. `terminals` collects the street nodes that have then to be settled.
 * `joint` is where its street end meets it, if not on the way to the next point.
 */
export function buildRamp(
  sketch: Sketch,
  points: RampPoint[],
  terminals: Map<number, Demand | undefined>,
  joint?: Point,
): void {
  const ends = [points[0], points.at(-1)!];
  if (points.length < 2 || !ends.some(({ on }) => typeof on === 'object'))
    throw new Refusal('A ramp begins or ends on a freeway.');
  // The first nose may split the link that the second is on.
  const again = ({ at, on }: RampPoint): LinkRef =>
    sketch.freeway(on as LinkRef) ?? sketch.nearest('freeway', at, Infinity)!;
  const [start, end] = ends.map((point) =>
    !point.on
      ? sketch.newNode('internal', point.at)
      : point.on === 'street'
        ? streetNodeAt(sketch, point.at)
        : noseAt(sketch, again(point), point.at),
  );
  const [leaves, joins] = ends.map(({ on }) => typeof on === 'object');
  const line = [sketch.at(start), ...points.slice(1, -1).map(({ at }) => at), sketch.at(end)];
  if (start === end || lengthOfLine(line) < TERMINAL) throw new Refusal('That is too short for a ramp.');

  const jointOn = (terminal: Point, next: Point): number =>
    sketch.newNode(
      'interface',
      joint ?? pointAlong([terminal, next], Math.min(TERMINAL, 0.4 * distance(terminal, next))),
    );
  const first = ends[0].on === 'street' ? jointOn(line[0], line[1]) : start;
  const last = ends[1].on === 'street' ? jointOn(line.at(-1)!, line.at(-2)!) : end;
  // A meter needs a node on the ramp.
  const vias =
    line.length === 2 && (joins || !leaves) ? [between(sketch.at(first), sketch.at(last), 0.5)] : line.slice(1, -1);
  const nodes = [first, ...vias.map((at) => sketch.newNode('internal', at)), last];

  const [before] = leaves ? mainlineAt(sketch, start) : [];
  const [, after] = joins ? mainlineAt(sketch, end) : [];
  const [away, onto] = [
    before && sketch.bearing(start, before.upNode) + 180,
    after && sketch.bearing(end, after.downNode),
  ];
  const curves = smoothed(
    nodes.map((node) => sketch.at(node)),
    away !== undefined ? away - DIVERGENCE : first === start ? undefined : headingOf(line[0], sketch.at(first)),
    onto !== undefined ? onto + DIVERGENCE : last === end ? undefined : headingOf(sketch.at(last), line.at(-1)!),
  );
  const name = nameOf((away ?? onto)!);
  const feetOf = (ref: LinkRef): number => {
    const feet = Math.round(lengthOfLine(sketch.lineOf(ref)));
    if (feet < SHORTEST_LINK) throw new Refusal('Those points are too close together for a ramp.');
    return feet;
  };
  const links = curves.map((curve, i) => {
    const ref = { upNode: nodes[i], downNode: nodes[i + 1] };
    sketch.curve(ref, curve);
    sketch.shape(ref, sketch.lineOf(ref));
    return sketch.addFreeway({
      ...ref,
      name,
      kind: 'ramp',
      length: feetOf(ref),
      freeFlowMph: RAMP_MPH,
      throughNode: nodes[i + 2],
    });
  });
  const streetEnd = (ref: LinkRef, terminal: number, far: number): void => {
    if (!terminals.has(terminal)) terminals.set(terminal, openEnd(sketch, terminal));
    sketch.addStreet({ ...ref, name, length: feetOf(ref), freeFlowMph: TERMINAL_MPH });
    refuseOverlap(sketch, terminal, far);
  };

  if (before) {
    before.offRamp = { node: nodes[1], feederLane: addLane(sketch, before, 'deceleration') };
    (sketch.input.periods[0].exits ??= []).push({ ...linkRef(before), percent: EXIT_PERCENT });
  } else if (first === start) enterFreeway(sketch, links[0]);
  else streetEnd({ upNode: start, downNode: first }, start, first);
  if (after)
    Object.assign(links.at(-1)!, {
      throughNode: after.downNode,
      receivingLane: addLane(sketch, after, 'acceleration'),
    });
  else if (last === end) leaveFreeway(sketch, links.at(-1)!);
  else streetEnd({ upNode: last, downNode: end }, end, last);
}

/** Draws a ramp from or to a freeway, on its right. Its other end is on a street, on a freeway, or at the edge of the network. */
export function drawRamp(sketch: Sketch, points: RampPoint[]): void {
  const terminals = new Map<number, Demand | undefined>();
  buildRamp(sketch, points, terminals);
  for (const [node, demand] of terminals) settle(sketch, node, demand);
}
