import type { Point } from '@corsim/scenario';
import { type LinkKey, linkKey, type Nodes } from '@corsim/scenario/internal';
import { CIRCLE_CLEARANCE } from './circles.js';
import { shiftedForks } from './forks.js';
import { edgeAt, LANE_WIDTH } from './lanes.js';
import { beside, clamp, distance, pathThrough, poseAt, sample, turnPath, type Pose } from './path.js';
import type { CircleSketch } from './plan.js';
import { reshape } from './reshape.js';
import type { Road } from './roads.js';

/** The one or two roads between a street node and one of its neighbours. */
export interface Arm {
  inbound?: Road;
  outbound?: Road;
  /** Away from the node, in radians. */
  heading: number;
  /** Feet of pavement on each side of its line, facing away from the node. */
  left: number;
  right: number;
  /** For a branch: feet by which it is moved to its driver's right, and the arm beside which it then lies. */
  shift: number;
  trunk?: Arm;
}

export interface Junction {
  node: number;
  /** Counter-clockwise. */
  arms: Arm[];
}

const CORNER = 14;
const CENTRE_GAP = 0.7;
/** Feet from the middle of a street to that of a median track, and to the far side of its platforms. */
const [TRACK_CENTRE, TRACK_ROOM] = [6.5, 19];

const pocketWidth = (road: Road): number => road.anchor * LANE_WIDTH;
const pocketReach = (road: Road): number => (road.anchor > 0 ? road.length - road.lanes[0].opensAt : 0);

/** How far right of the line between its nodes a street's through lanes begin. */
function offsetOf(road: Road, twin?: Road): number {
  // Nodes lie along the left edge, so that a divided road coded as two one-way streets does not overlap itself.
  if (!twin) return CENTRE_GAP + pocketWidth(road);
  const shared = Math.max(pocketWidth(road), pocketWidth(twin)) / 2;
  if (road.centre?.isTurnLane) return shared;
  // Two left pockets share one median, unless they are so long that they lie side by side.
  const isShared = pocketReach(road) + pocketReach(twin) < road.length - 80;
  return Math.max(CENTRE_GAP + (isShared ? shared : pocketWidth(road)), (road.centre?.width ?? 0) / 2);
}

/** From the node to where an arm is clear of all the others. */
function setbackOf(arm: Arm, arms: Arm[]): number {
  let setback = 0;
  // A U-turn needs an opening as long as it is wide.
  const hasUTurn = ({ inbound }: Arm): unknown => inbound?.outs.some(({ movement }) => movement === 'uTurn');
  const sweep = arms.length === 2 && arms.some(hasUTurn) ? arm.right / 4 : 0;
  for (const other of arms) {
    if ((other.trunk ?? other) === (arm.trunk ?? arm)) continue;
    const cos = Math.cos(other.heading - arm.heading);
    const sin = Math.sin(other.heading - arm.heading);
    const own = sin > 0 ? arm.left : arm.right;
    const facing = sin > 0 ? other.right : other.left;
    const clear = cos < -0.7 ? own * Math.abs(sin) : (facing + own * Math.max(0, cos)) / (Math.abs(sin) + 1e-6);
    // Where a street only changes width, the node is its taper.
    const step = Math.max(Math.abs(arm.left - other.right), Math.abs(arm.right - other.left));
    const taper = arms.length === 2 ? 1.5 * step : 0;
    setback = Math.max(setback, Math.min(Math.max(clear + taper, sweep), 90) + CORNER);
  }
  return setback;
}

/** The mean distance to the start of a street from the stop lines that feed it. */
function crossingInto({ ins, path }: Road): number {
  const start = beside(poseAt(path, 0), LANE_WIDTH / 2);
  const stops = ins.filter(({ from }) => from.model === 'street').map(({ from }) => poseAt(from.path, 1));
  return stops.reduce((sum, stop) => sum + distance(beside(stop, LANE_WIDTH / 2), start) / stops.length, 0);
}

/** Moves each street from its centre line to its own side, and cuts it back from the intersections at its ends. */
export function fitStreets(
  streets: Road[],
  nodes: Nodes,
  circles: readonly CircleSketch[] = [],
  tracks: ReadonlySet<LinkKey> = new Set(),
): Junction[] {
  const byKey = new Map(streets.map((road) => [linkKey(road), road]));
  const offsets = new Map<Road, number>();
  const armsAt = new Map<number, Map<number, Arm>>();
  for (const road of streets) {
    const twin = byKey.get(linkKey({ upNode: road.downNode, downNode: road.upNode }));
    const hasTrack = tracks.has(linkKey(road));
    // Beside a track each side has room for a left pocket, so that the lanes line up across a junction.
    const isApart = hasTrack || (twin && tracks.has(linkKey(twin)));
    const offset = isApart
      ? Math.max(offsetOf(road), offsetOf(twin ?? road)) + (hasTrack ? TRACK_ROOM : 0)
      : offsetOf(road, twin);
    if (hasTrack) road.track = TRACK_CENTRE - offset;
    if (road.centre) road.centre.offset = -offset;
    offsets.set(road, offset);
    road.median = twin || hasTrack ? offset : 0;
    for (const isEnd of [false, true]) {
      const node = isEnd ? road.downNode : road.upNode;
      const neighbour = isEnd ? road.upNode : road.downNode;
      if (!nodes.isInternal(node)) continue;
      const { dx, dy } = poseAt(road.path, isEnd ? 1 : 0);
      const arms = armsAt.get(node) ?? new Map<number, Arm>();
      const arm = arms.get(neighbour) ?? {
        heading: isEnd ? Math.atan2(-dy, -dx) : Math.atan2(dy, dx),
        left: 0,
        right: 0,
        shift: 0,
      };
      arm[isEnd ? 'left' : 'right'] = offset + edgeAt(road, road.lanes.length, isEnd ? road.length : 0);
      arm[isEnd ? 'inbound' : 'outbound'] = road;
      armsAt.set(node, arms.set(neighbour, arm));
    }
  }
  for (const { branch, trunk, isMerge, shift } of shiftedForks(streets, offsets)) {
    const [own, main] = [branch, trunk].map(({ upNode, downNode }) =>
      isMerge ? armsAt.get(downNode)?.get(upNode) : armsAt.get(upNode)?.get(downNode),
    );
    if (own) Object.assign(own, { shift, trunk: main });
  }
  const radii = new Map(circles.map(({ node, diameter }) => [node, diameter / 2]));
  const shiftAt = (node: number, neighbour: number): number => armsAt.get(node)?.get(neighbour)?.shift ?? 0;
  const setback = (node: number, neighbour: number): number => {
    const arms = armsAt.get(node);
    if (radii.has(node)) return radii.get(node)! + CIRCLE_CLEARANCE;
    return arms ? setbackOf(arms.get(neighbour)!, [...arms.values()]) : 0;
  };
  for (const road of streets) {
    const { path, upNode, downNode } = road;
    const [first, last] = [setback(upNode, downNode), setback(downNode, upNode)];
    const room = Math.min(1, (0.85 * path.length) / (first + last || 1));
    const from = (first * room) / path.length;
    // An entry or exit is drawn as long as it takes to be seen, wherever its boundary node lies.
    const stub = (cut: number): number => Math.max(0, (cut + 60) / path.length - 1);
    const start = road.kind === 'entry' ? -stub(last) : road.kind === 'exit' ? first / path.length : from;
    const end = road.kind === 'exit' ? 1 + stub(first) : 1 - (last * (road.kind === 'entry' ? 1 : room)) / path.length;
    const [early, late] = [shiftAt(upNode, downNode), shiftAt(downNode, upNode)];
    const offset = offsets.get(road)!;
    const at = (t: number): Point =>
      beside(poseAt(path, start + (end - start) * t), offset + early + (late - early) * t);
    reshape(road, ['cut', start, end, offset, early, late], () => pathThrough(sample(path.poses.length, at)));
  }
  for (const road of streets) {
    const crossing = crossingInto(road);
    road.box = road.length * clamp(crossing / (crossing + road.path.length), 0, 0.8);
  }
  return [...armsAt].map(([node, arms]) => ({ node, arms: counterClockwise([...arms.values()]) }));
}

const reversed = ({ x, y, dx, dy }: Pose): Pose => ({ x, y, dx: -dx, dy: -dy });

/** The two corners of an arm's mouth, facing away from the node: first the one on the right. */
function mouthOf({ inbound, outbound }: Arm): [Pose, Pose] {
  const arriving = (index: number): Pose =>
    reversed(beside(poseAt(inbound!.path, 1), edgeAt(inbound!, index, inbound!.length)));
  const leaving = (index: number): Pose => beside(poseAt(outbound!.path, 0), edgeAt(outbound!, index, outbound!.box));
  return [
    outbound ? leaving(outbound.lanes.length) : arriving(0),
    inbound ? arriving(inbound.lanes.length) : leaving(0),
  ];
}

/** By where their mouths lie. Their headings will not do: two one-way streets side by side may be coded to converge. */
function counterClockwise(arms: Arm[]): Arm[] {
  if (arms.length < 3) return arms;
  const meanOf = (points: Point[]): Point => ({
    x: points.reduce((sum, { x }) => sum + x, 0) / points.length,
    y: points.reduce((sum, { y }) => sum + y, 0) / points.length,
  });
  const mouths = arms.map((arm) => meanOf(mouthOf(arm)));
  const middle = meanOf(mouths);
  const bearings = new Map(mouths.map(({ x, y }, i) => [arms[i], Math.atan2(y - middle.y, x - middle.x)]));
  return arms.sort((a, b) => bearings.get(a)! - bearings.get(b)!);
}

/** The curb from each arm round to the next. Together they outline the intersection. */
export function curbsOf({ arms }: Junction): Point[][] {
  if (arms.length < 2) return [];
  const mouths = arms.map(mouthOf);
  return mouths.map(([, left], i) => turnPath(reversed(left), mouths[(i + 1) % mouths.length][0]));
}
