import type { LinkRef, LinkShape, NodeKind, Point } from '@corsim/scenario';
import { linkKey, Nodes } from '@corsim/scenario/internal';
import { feetBeyond, fitChannel, placeInSlip, slipOf } from './channels.js';
import { fitCircle, mergeOffset, pathRound, wayBetween } from './circles.js';
import { clearBranchNodes } from './forks.js';
import { joinFreeways } from './joins.js';
import { fitStreets, type Junction } from './junctions.js';
import { edgeAt, laneOffset } from './lanes.js';
import { placeNodes } from './layout.js';
import { beside, clamp, newPose, poseAt, turnPoint, type Pose } from './path.js';
import type { Plan } from './plan.js';
import { Groundwork } from './reshape.js';
import { type Circle, connectRoads, type Road } from './roads.js';

export interface Bounds {
  min: Point;
  max: Point;
}

export interface Network {
  roads: Road[];
  nodes: Map<number, Point>;
  junctions: Junction[];
  /** Each is at one of the junctions. */
  circles?: Circle[];
  find(link: LinkRef): Road | undefined;
  kindOf(node: number): NodeKind;
  nameOf(node: number): string | undefined;
}

const HIGHEST_LEVEL = 12;

/** A freeway is taken to pass over a street, and a ramp over a mainline, unless record 196 says otherwise. */
function stack(roads: Road[], shapes: LinkShape[], find: Network['find']): void {
  for (const road of roads) road.level = road.model === 'street' ? 0 : road.isRamp ? 2 : 1;
  const pairs = shapes.flatMap((shape) => shape.over.map((below) => [find(shape), find(below)]));
  for (let pass = 0; pass < HIGHEST_LEVEL; pass++) {
    for (const [above, below] of pairs) {
      if (above && below) above.level = clamp(below.level + 1, above.level, HIGHEST_LEVEL);
    }
  }
}

export function buildNetwork(plan: Plan): Network {
  return rebuildNetwork(plan, new Groundwork());
}

/** The same network as `buildNetwork` gives, and sooner if the `groundwork` has served for one like it. */
export function rebuildNetwork(plan: Plan, groundwork: Groundwork): Network {
  const listed = new Nodes(plan);
  const roads = connectRoads(plan, listed, groundwork.sections);
  const nodes = placeNodes(roads, plan.drawing.nodes, listed);
  clearBranchNodes(roads, nodes);
  groundwork.lay(roads, nodes, new Map(plan.drawing.shapes.map((shape) => [linkKey(shape), shape])));
  const junctions = fitStreets(
    roads.filter(({ model }) => model === 'street'),
    listed,
    plan.circles,
    new Set(plan.tracks?.map(linkKey)),
  );
  const circles = plan.circles?.map((sketch) => fitCircle(sketch, nodes.get(sketch.node)!, roads));
  plan.streets.forEach((link, row) => fitChannel(link, roads[row], placeOn));
  joinFreeways(roads);
  const byKey = new Map(roads.map((road) => [linkKey(road), road]));
  const find = (link: LinkRef): Road | undefined => byKey.get(linkKey(link));
  stack(roads, plan.drawing.shapes, find);
  return {
    roads,
    nodes,
    junctions,
    ...(circles && { circles }),
    find,
    kindOf: (node) => listed.kindOf(node),
    nameOf: (node) => listed.nameOf(node),
  };
}

/** The place at a position along a road and an offset to its right. */
export function placeOn(road: Road, position: number, offset: number, out: Pose = newPose()): Pose {
  poseAt(road.path, (position - road.box) / (road.length - road.box), out);
  out.x += out.dy * offset;
  out.y -= out.dx * offset;
  return out;
}

export function placeInLane(road: Road, lane: number, position: number, out: Pose = newPose()): Pose {
  if (road.channel && placeInSlip(road, lane, position, out)) return out;
  return placeOn(road, position, laneOffset(road, lane, position), out);
}

const leaving = newPose();
const arriving = newPose();

/**
 * Where a point of a vehicle is. Near the start of a link that depends on the link and lane that it came from: it is
 * in the intersection, or at a negative position still on that link. The point is `back` feet behind the position.
 */
export function locate(
  road: Road,
  lane: number,
  front: number,
  previous: Road | undefined,
  previousLane: number,
  out: Pose,
  back = 0,
): void {
  const way = road.circle && previous && wayBetween(previous, previousLane, road);
  if (way) {
    const path = pathRound(way, previous, previousLane, lane);
    const beyond = (front < road.box ? (front / road.box - 1) * path.length : front - road.box) - back;
    const along = road.box + beyond;
    if (beyond >= 0) placeOn(road, along, laneOffset(road, lane, along) + mergeOffset(way, along), out);
    else if (beyond > -path.length) poseAt(path, 1 + beyond / path.length, out);
    else placeInLane(previous, previousLane, previous.length + path.length + beyond, out);
    return;
  }
  const slip = previous?.channel?.to === road && slipOf(previous, previousLane);
  if (slip && front - back < previous.channel!.joinsAt) {
    const beyond = feetBeyond(slip, previous.channel!.joinsAt, front) - back;
    if (beyond > 0) poseAt(slip.exit, beyond / slip.exit.length, out);
    else placeInLane(previous, previousLane, previous.length + beyond, out);
    return;
  }
  const position = front - back;
  if (position >= road.box || !previous) placeInLane(road, lane, position, out);
  else if (position <= 0) placeInLane(previous, previousLane, previous.length + position, out);
  else {
    placeInLane(previous, previousLane, previous.length, leaving);
    placeInLane(road, lane, road.box, arriving);
    turnPoint(leaving, arriving, position / road.box, out);
  }
}

export function boundsOf(points: Iterable<Point>): Bounds {
  const [min, max] = [
    { x: Infinity, y: Infinity },
    { x: -Infinity, y: -Infinity },
  ];
  for (const { x, y } of points) {
    min.x = Math.min(min.x, x);
    min.y = Math.min(min.y, y);
    max.x = Math.max(max.x, x);
    max.y = Math.max(max.y, y);
  }
  return min.x <= max.x ? { min, max } : { min: { x: 0, y: 0 }, max: { x: 1000, y: 1000 } };
}

/** The road under a point, or the nearest within `tolerance` feet of it. Of two, the higher. */
export function roadAt({ roads }: Network, { x, y }: Point, tolerance: number): Road | undefined {
  let [best, least]: [Road | undefined, number] = [undefined, tolerance];
  for (const road of roads) {
    if (road.kind === 'exit') continue;
    const { poses, length } = road.path;
    const step = length / (poses.length - 1);
    for (let i = 0; i < poses.length; i++) {
      if (Math.abs(poses[i].x - x) + Math.abs(poses[i].y - y) > 2 * (tolerance + step) + 200) continue;
      const position = road.box + ((road.length - road.box) * i) / (poses.length - 1);
      const [left, right] = [edgeAt(road, 0, position), edgeAt(road, road.lanes.length, position)];
      const middle = beside(poses[i], (left + right) / 2);
      const along = Math.abs((x - middle.x) * middle.dx + (y - middle.y) * middle.dy) - step / 2;
      const across = Math.abs((x - middle.x) * middle.dy - (y - middle.y) * middle.dx) - (right - left) / 2;
      const gap = Math.hypot(Math.max(0, along), Math.max(0, across)) - road.level / 100;
      if (gap < least) [best, least] = [road, gap];
    }
  }
  return best;
}
