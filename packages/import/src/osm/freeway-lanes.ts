// The map gives only a count of lanes along a freeway. Here that becomes through lanes, auxiliary lanes, adds and drops.
import { turnBetween } from '@corsim/geometry/internal';
import type { FreewayLinkInput } from '@corsim/scenario';
import { type Edge, edgesAt, endHeading, firstRoad, lastRoad, startHeading, type Vertex } from './graph.js';

const [MOST_THROUGH, MOST_AUXILIARY] = [5, 3];
/** Feet of an acceleration and a deceleration lane, where the map has none or a shorter one. */
const [ACCELERATION, DECELERATION] = [600, 400];
const [FIRST_LEFT, FIRST_RIGHT] = [6, 9];
/** Feet before which drivers know of an exit and of a lane's end, if the freeway is that long. */
const [EXIT_SIGN, DROP_SIGN] = [2500, 1500];

type Lanes = Pick<FreewayLinkInput, 'throughLanes' | 'auxiliaryLanes' | 'addsAndDrops' | 'receivingLane'>;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** A ramp's lanes at its start and at its end. One that ends on a street or at the map's edge keeps those that it has. */
function rampLanes(edge: Edge): [number, number] {
  const before = edge.from.mainline ? undefined : edge.from.ins.find(({ kind }) => kind === 'ramp');
  const roads = [before ? lastRoad(before) : firstRoad(edge), lastRoad(edge)];
  const [start, end] = roads.map(({ lanes }) => Math.min(MOST_AUXILIARY, lanes));
  return [start, edge.to.isInterface || edge.to.isEnd ? start : end];
}

export const rampAt = (vertex: Vertex, side: 'ins' | 'outs'): Edge | undefined =>
  vertex.mainline && vertex[side].find(({ kind }) => kind === 'ramp');

function isOnLeft(vertex: Vertex, ramp: Edge): boolean {
  const { arriving, leaving } = vertex.mainline!;
  const feet = Math.min(250, ...edgesAt(vertex).map(({ length }) => length));
  return ramp.from === vertex
    ? turnBetween(startHeading(leaving, feet), startHeading(ramp, feet)) > 0
    : turnBetween(endHeading(arriving, feet), endHeading(ramp, feet)) < 0;
}

/** The lanes that carry on past an end of a mainline link. */
function mappedAt(vertex: Vertex, edge: Edge): number {
  if (!vertex.mainline) return (vertex === edge.from ? firstRoad(edge) : lastRoad(edge)).lanes;
  return Math.min(lastRoad(vertex.mainline.arriving).lanes, firstRoad(vertex.mainline.leaving).lanes);
}

export const hasTooManyLanes = (edge: Edge): boolean =>
  edge.kind === 'mainline' && mappedAt(edge.from, edge) > MOST_THROUGH;

/** Feet from one end for which the road has more than so many lanes. */
function feetAbove({ steps }: Edge, lanes: number, end: 'start' | 'end'): number {
  let feet = 0;
  for (const { road, length } of end === 'start' ? steps : steps.toReversed()) {
    if (road.lanes <= lanes) break;
    feet += length;
  }
  return feet;
}

interface Section {
  /** Through lanes at the start and at the end. */
  first: number;
  last: number;
  auxiliaryLanes: NonNullable<Lanes['auxiliaryLanes']>;
  feederLane?: number;
}

function sectionOf(edge: Edge, length: number): Section {
  const [before, after] = [mappedAt(edge.from, edge), mappedAt(edge.to, edge)];
  const narrowest = edge.steps.reduce((least, { road }) => Math.min(least, road.lanes), Infinity);
  const [start, end, whole] = [before, after, narrowest].map((lanes) => Math.min(MOST_THROUGH, lanes));
  const [onRamp, offRamp] = [rampAt(edge.from, 'ins'), rampAt(edge.to, 'outs')];
  const [entersLeft, exitsLeft] = [onRamp && isOnLeft(edge.from, onRamp), offRamp && isOnLeft(edge.to, offRamp)];
  const joining = onRamp ? rampLanes(onRamp)[1] : 0;
  const exiting = offRamp ? rampLanes(offRamp)[0] : 0;
  // One lane of an exit of several may also be a through lane.
  const leaving = exitsLeft
    ? exiting
    : clamp(lastRoad(edge).lanes - after, Math.max(exiting - 1, Math.sign(exiting)), exiting);
  const [rightIn, rightOut] = [entersLeft ? 0 : joining, exitsLeft ? 0 : leaving];
  // A ramp's lanes that stay as through lanes, through lanes that become exit only, and lanes from ramp to ramp.
  const gained = clamp(Math.min(whole, end) - start, 0, rightIn);
  const exitOnly = clamp(Math.min(whole, start) - end, 0, Math.min(rightOut, MOST_AUXILIARY - rightIn));
  const weaving = clamp(narrowest - Math.max(before, after), 0, Math.min(rightIn - gained, rightOut - exitOnly));
  const full = exitOnly + weaving;

  const wanted = [
    joining > gained + weaving ? Math.max(ACCELERATION, feetAbove(edge, before + gained + weaving, 'start')) : 0,
    leaving > full ? Math.max(DECELERATION, feetAbove(edge, after + full, 'end')) : 0,
  ];
  const [speeding, slowing] = wanted.map((feet) =>
    Math.floor(feet * Math.min(1, (0.9 * length) / (wanted[0] + wanted[1]))),
  );
  const auxiliaryLanes: Section['auxiliaryLanes'] = [];
  const add = (kind: 'full' | 'acceleration' | 'deceleration', from: number, count: number, feet?: number): void => {
    for (let i = 0; i < count; i++) auxiliaryLanes.push({ lane: from + i, kind, ...(feet && { length: feet }) });
  };
  add('full', FIRST_RIGHT, full);
  add('acceleration', entersLeft ? FIRST_LEFT : FIRST_RIGHT + full, joining - gained - weaving, speeding);
  add('deceleration', exitsLeft ? FIRST_LEFT : FIRST_RIGHT + full, leaving - full, slowing);
  const feederLane = offRamp && (exitsLeft ? FIRST_LEFT : FIRST_RIGHT + leaving - 1);
  return { first: start + gained - exitOnly, last: end, auxiliaryLanes, feederLane };
}

/** The number of the lane that is so many from the left edge of the through lanes, counting from 1. */
const laneAt = (place: number, through: number): number =>
  place <= through ? through - place + 1 : FIRST_RIGHT + place - through - 1;

/** Feet of mainline before a link, as far back as any sign needs. */
function feetBefore(edge: Edge, lengthOf: (edge: Edge) => number): number {
  let feet = 0;
  for (let at = edge; at.kind === 'mainline' && at.from.mainline && feet < EXIT_SIGN; feet += lengthOf(at))
    at = at.from.mainline.arriving;
  return feet;
}

export function freewayLanesOf(
  edge: Edge,
  lengthOf: (edge: Edge) => number,
): Lanes & { exit?: { feederLane: number; signDistance: number } } {
  const length = lengthOf(edge);
  const [rampFirst, rampLast] = edge.kind === 'ramp' ? rampLanes(edge) : [];
  const { first, last, auxiliaryLanes, feederLane }: Section =
    rampFirst && rampLast ? { first: rampFirst, last: rampLast, auxiliaryLanes: [] } : sectionOf(edge, length);
  const room = feetBefore(edge, lengthOf);
  const addsAndDrops = Array.from({ length: Math.abs(last - first) }, (_, i) => {
    const mapped =
      last > first ? edge.length - feetAbove(edge, first + i, 'end') : feetAbove(edge, first - i - 1, 'start');
    const position = Math.round(
      length * clamp(mapped / (edge.length || 1), last > first ? 0.05 : 0.4, last > first ? 0.6 : 0.95),
    );
    return last > first
      ? { kind: 'add' as const, lane: 1, position }
      : { kind: 'drop' as const, lane: 1, position, signDistance: Math.min(DROP_SIGN, room + position) };
  });

  const { mainline } = edge.to;
  let receivingLane = 1;
  if (mainline) {
    const next = sectionOf(mainline.leaving, lengthOf(mainline.leaving));
    const passing = Math.min(MOST_THROUGH, mappedAt(edge.to, edge));
    if (edge.kind === 'mainline') receivingLane = laneAt(passing, next.first);
    else receivingLane = isOnLeft(edge.to, edge) ? FIRST_LEFT : laneAt(passing + last, next.first);
  }
  return {
    throughLanes: first,
    ...(auxiliaryLanes.length > 0 && { auxiliaryLanes }),
    ...(addsAndDrops.length > 0 && { addsAndDrops }),
    ...(receivingLane !== 1 && { receivingLane }),
    ...(feederLane && { exit: { feederLane, signDistance: Math.min(EXIT_SIGN, room + length) } }),
  };
}
