import {
  type Connection,
  laneOffset,
  locate,
  newPose,
  placeInLane,
  type Pose,
  type Road,
  slipOf,
} from '@corsim/geometry';
import { TURN_CODES, turnCode } from '@corsim/txd/internal';

const CAR_LENGTH = 20;
/** Short links let a vehicle cross several nodes in a second. */
const MOST_NODES = 6;

/** Where a vehicle's front bumper is, and what it came from. */
export interface Place {
  road: Road;
  lane: number;
  position: number;
  previous: Road | undefined;
  previousLane: number;
}

/** The part of a second's move that lies on one road. It starts at `position`. */
export interface Leg extends Place {
  feet: number;
  /** The position at which the lane has its number. */
  numberedAt: number;
}

const rear = newPose();

/** The middle of a vehicle, and its heading. */
export function placeBody({ road, lane, position, previous, previousLane }: Place, length: number, out: Pose): void {
  const isStraight = position - length >= road.box && !road.circle && !road.channel && !previous?.channel;
  if (length <= CAR_LENGTH && isStraight) placeInLane(road, lane, position, out);
  else {
    // A long or turning vehicle lies along the chord between its bumpers.
    locate(road, lane, position, previous, previousLane, out);
    locate(road, lane, position, previous, previousLane, rear, length);
    const span = Math.sqrt((out.x - rear.x) ** 2 + (out.y - rear.y) ** 2);
    out.dx = span > 0 ? (out.x - rear.x) / span : 1;
    out.dy = span > 0 ? (out.y - rear.y) / span : 0;
  }
  out.x -= (out.dx * length) / 2;
  out.y -= (out.dy * length) / 2;
}

/** The roads from one to another, both included, by the fewest nodes. */
function roadsBetween(from: Road, to: Road): Road[] | undefined {
  const ways = [[from]];
  for (const way of ways) {
    const last = way[way.length - 1];
    if (last === to) return way;
    if (way.length < MOST_NODES) for (const out of last.outs) ways.push([...way, out.to]);
  }
  return undefined;
}

function legsAlong(start: Place, roads: Road[], lanes: number[], end: number): Leg[] {
  return roads.map((road, i) => {
    const position = i === 0 ? start.position : 0;
    const numberedAt = i === roads.length - 1 ? end : road.length;
    const [previous, previousLane] = i === 0 ? [start.previous, start.previousLane] : [roads[i - 1], lanes[i - 1]];
    return { road, lane: lanes[i], position, previous, previousLane, feet: numberedAt - position, numberedAt };
  });
}

/** Whether a vehicle's rear may still be in the slip of a channel, where it is drawn slower than its position changes. */
const isLeavingSlip = ({ road, position, previous, previousLane }: Place): boolean =>
  previous?.channel?.to === road &&
  position < previous.channel.joinsAt + CAR_LENGTH &&
  !!slipOf(previous, previousLane);

/**
 * A second's move, in the lanes in which it ends. Undefined if no road leads from one place to the other, or if a straight
 * line is the truer.
 */
export function trackBetween(from: Place, to: Place): Leg[] | undefined {
  if (isLeavingSlip(from) || isLeavingSlip(to)) return undefined;
  if (from.road === to.road) return legsAlong(from, [to.road], [to.lane], to.position);
  const before = to.previous && roadsBetween(from.road, to.previous);
  const roads = before ? [...before, to.road] : roadsBetween(from.road, to.road);
  if (!roads) return undefined;
  const lanes = roads.map((road, i) =>
    road === to.road ? to.lane : i === roads.length - 2 ? to.previousLane : from.lane,
  );
  return legsAlong(from, roads, lanes, to.position);
}

const codeOf = ({ movement, angle }: Connection): number =>
  turnCode({ diagonalSide: angle > 0 ? 'left' : 'right' }, movement);

/** A vehicle that is `feet` beyond the end of a road is in a roundabout, and bound for an exit from the network. */
export function placeInCircle(from: Road, lane: number, feet: number, turn: number): Place | undefined {
  const road = from.outs.find((out) => codeOf(out) === turn)?.to;
  if (!road?.circle || feet <= 0) return undefined;
  return { road, lane: 1, position: (road.box * feet) / (2 * road.circle.radius), previous: from, previousLane: lane };
}

/** The move of a vehicle that is gone a second later: so many feet on, by way of its turn. */
export function trackOut(from: Place, turn: number, feet: number): Leg[] {
  const [roads, lanes] = [[from.road], [from.lane]];
  let end = from.position + feet;
  for (let road = from.road; end > road.length && road.outs.length > 0 && roads.length < MOST_NODES;) {
    const wanted = road === from.road ? turn : TURN_CODES.through;
    const way = road.outs.find((out) => codeOf(out) === wanted) ?? road.outs[0];
    const [lane, shift] = [lanes[lanes.length - 1], laneOffset(way.to, way.toLane, 0)];
    const offset = laneOffset(road, lane, road.length) - laneOffset(road, way.lane, road.length) + shift;
    end -= road.length;
    roads.push((road = way.to));
    lanes.push(throughLaneNear(road, offset, 0));
  }
  return legsAlong(from, roads, lanes, end);
}

function throughLaneNear(road: Road, offset: number, position: number): number {
  const gapOf = (lane: number): number => Math.abs(laneOffset(road, lane, position) - offset);
  const count = road.lanes.filter(({ number }) => number === 0).length;
  let nearest = 1;
  for (let lane = 2; lane <= count; lane++) if (gapOf(lane) < gapOf(nearest)) nearest = lane;
  return nearest;
}

/** Through lanes are numbered afresh where one is added or dropped. */
function laneAt({ road, lane, numberedAt }: Leg, position: number): number {
  if (road.model === 'street' || lane > 5) return lane;
  for (const { number, start, end } of road.lanes) {
    if (number === 0 && ((start > position && start <= numberedAt) || (end >= position && end < numberedAt)))
      return throughLaneNear(road, laneOffset(road, lane, numberedAt), position);
  }
  return lane;
}

/** The middle and heading of a vehicle that is a fraction `t` of the way along its track. */
export function placeOnTrack(legs: Leg[], t: number, length: number, out: Pose): void {
  let feet = 0;
  for (const leg of legs) feet += t * leg.feet;
  let i = 0;
  while (i < legs.length - 1 && feet > legs[i].feet) feet -= legs[i++].feet;
  const { road, previous, previousLane } = legs[i];
  const position = legs[i].position + feet;
  placeBody({ road, lane: laneAt(legs[i], position), position, previous, previousLane }, length, out);
}
