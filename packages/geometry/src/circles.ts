import type { Point, TurnName } from '@corsim/scenario';
import { CIRCULATING_WIDTH, feetRound, Track } from '@corsim/scenario/internal';
import { LANE_WIDTH, laneIndex, laneOffset } from './lanes.js';
import { beside, clamp, distance, type Path, pathThrough, type Pose, poseAt, sample, turnPath } from './path.js';
import type { CircleSketch } from './plan.js';
import { pinRoad } from './reshape.js';
import type { Circle, CircleWay, Road } from './roads.js';

/** Feet beyond the outer curb at which a leg ends, and over which its two directions part round their island. */
export const [CIRCLE_CLEARANCE, SPLITTER_LENGTH] = [3, 110];
/** Feet by which each direction moves to its right there, and the radians by which it bends into the circle. */
const [SPLAY, DEFLECTION] = [8, 0.2];
/** Feet over which an acceleration lane closes. */
export const MERGE_TAPER = 60;

function turned({ x, y, dx, dy }: Pose, left: number): Pose {
  const [cos, sin] = [Math.cos(left), Math.sin(left)];
  return { x, y, dx: dx * cos - dy * sin, dy: dx * sin + dy * cos };
}

function splay(road: Road, end: 'start' | 'end'): void {
  const old = poseAt(road.path, end === 'start' ? 0 : 1);
  const target = turned(beside(old, SPLAY), end === 'start' ? DEFLECTION : -DEFLECTION);
  pinRoad(road, end, target, Math.min(SPLITTER_LENGTH, road.path.length / 2));
}

/** Joins the streets, which have been cut back to it, to a circle. */
export function fitCircle(sketch: CircleSketch, centre: Point, roads: readonly Road[]): Circle {
  const { node, diameter, tracks } = sketch;
  const circle: Circle = { node, centre, radius: diameter / 2, tracks, entries: [] };
  for (const { toNode, join } of sketch.exits) {
    const road = roads.find(({ upNode, downNode }) => upNode === node && downNode === toNode)!;
    splay(road, 'start');
    road.box = road.kind === 'exit' ? road.length / 4 : join;
    road.circle = circle;
  }
  for (const { upNode, circulatingLanes, ways } of sketch.entries) {
    const road = roads.find((each) => each.upNode === upNode && each.downNode === node)!;
    splay(road, 'end');
    const movementsAt = (index: number): TurnName[] =>
      ways.filter(({ lane }) => laneIndex(road, lane, road.length) === index).map(({ movement }) => movement);
    road.lanes = road.lanes.map((lane, index) => ({ ...lane, movements: movementsAt(index) }));
    const exitOf = (movement: TurnName): Road => road.outs.find((out) => out.movement === movement)!.to;
    const own = ways.map(({ movement, ...way }): CircleWay => ({ ...way, to: exitOf(movement), paths: new Map() }));
    circle.entries.push({ road, circulatingLanes, ways: own });
  }
  return circle;
}

/** To the middle of a track. */
export const trackRadius = ({ radius, tracks }: Circle, track: number): number =>
  radius - CIRCULATING_WIDTH * (track === Track.inner ? tracks - 0.5 : 0.5);

export const angleOn = ({ centre }: Circle, { x, y }: Point): number => Math.atan2(y - centre.y, x - centre.x);

export function poseOn({ centre }: Circle, radius: number, angle: number): Pose {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: centre.x + radius * cos, y: centre.y + radius * sin, dx: -sin, dy: cos };
}

/** The way that a driver in `lane` of one road takes to another: its own or, from the wrong lane, any. */
export function wayBetween(from: Road, lane: number, to: Road): CircleWay | undefined {
  const ways = to.circle?.entries.find(({ road }) => road === from)?.ways.filter((way) => way.to === to);
  return ways?.find((way) => way.lane === lane) ?? ways?.[0];
}

/** Feet to the right of its lane that a vehicle from a free bypass is, at a position along the road beyond. */
export function mergeOffset({ mergeFeet, to }: CircleWay, position: number): number {
  return mergeFeet > 0 ? LANE_WIDTH * clamp(1 - (position - to.box - mergeFeet) / MERGE_TAPER, 0, 1) : 0;
}

function pointsRound(circle: Circle, track: number, start: Pose, end: Pose): Point[] {
  const first = angleOn(circle, start);
  const sweep = feetRound(first, angleOn(circle, end), 2 * Math.PI);
  // On a small circle, a sharp turn's exit may lie no further round than its entry.
  if (track === Track.bypass && sweep > 1.5 * Math.PI) return turnPath(start, end);
  if (track === Track.bypass) {
    const [near, far] = [start, end].map((point) => distance(circle.centre, point));
    const bulge = Math.max(0, circle.radius + LANE_WIDTH - (near + far) / 2);
    return sample(16, (t) =>
      poseOn(circle, near + (far - near) * t + bulge * Math.sin(Math.PI * t), first + sweep * t),
    );
  }
  const radius = trackRadius(circle, track);
  const blend = Math.min(sweep / 2, (1.1 * (circle.radius - radius) + 14) / radius);
  const arc = sample(Math.ceil(sweep * 10), (t) => poseOn(circle, radius, first + blend + (sweep - 2 * blend) * t));
  return [...turnPath(start, arc[0]), ...arc, ...turnPath(arc[arc.length - 1], end)];
}

/** From the yield line of one lane to where a lane of the exit begins. */
export function pathRound(way: CircleWay, from: Road, fromLane: number, toLane: number): Path {
  const { to, track, paths } = way;
  const key = `${fromLane} ${toLane}`;
  let path = paths.get(key);
  if (path) return path;
  const start = beside(poseAt(from.path, 1), laneOffset(from, fromLane, from.length));
  const end = beside(poseAt(to.path, 0), laneOffset(to, toLane, to.box) + mergeOffset(way, to.box));
  paths.set(key, (path = pathThrough(pointsRound(to.circle!, track, start, end))));
  return path;
}
