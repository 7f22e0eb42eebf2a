// Nodes lie along the left edge of a road, so a branch that is coded from the same node would be drawn on top of it.
import type { Point } from '@corsim/scenario';
import { groupBy, linkKey, reverseOf } from '@corsim/scenario/internal';
import { edgeAt, LANE_WIDTH } from './lanes.js';
import { beside, distance, poseAt, towards } from './path.js';
import type { Road } from './roads.js';

/** Radians. Roads that part at more than this are soon clear of each other. */
const SLIGHT = 0.45;
const GORE = 3;
/** Feet between two roads that run side by side. */
const VERGE = 12;

/** A one-way road that leaves or joins a larger one. */
interface Fork {
  branch: Road;
  trunk: Road;
  /** They share their downstream node, and not their upstream one. */
  isMerge: boolean;
}

export interface ShiftedFork extends Fork {
  /** Feet to the right by which that end of the branch must move to lie beside the trunk. */
  shift: number;
}

/** Each one-way road with every larger one that starts or ends where it does, the largest first. */
function forksOf(roads: Road[]): Fork[] {
  const keys = new Set(roads.map(linkKey));
  const oneWay = new Set(roads.filter((road) => !keys.has(linkKey(reverseOf(road)))));
  const forks: Fork[] = [];
  for (const isMerge of [false, true]) {
    const isThrough = (road: Road): boolean =>
      (isMerge ? road.outs : road.ins).some(({ movement }) => movement === 'through');
    const size = (road: Road): number =>
      (!oneWay.has(road) ? 100 : road.isRamp ? -100 : 0) + 2 * road.lanes.length + Number(isThrough(road));
    for (const group of groupBy(roads, (road) => (isMerge ? road.downNode : road.upNode)).values()) {
      if (group.length < 2 || !group.some((road) => oneWay.has(road))) continue;
      group.sort((a, b) => size(b) - size(a));
      for (let place = 1; place < group.length; place++)
        for (const trunk of oneWay.has(group[place]) ? group.slice(0, place) : [])
          forks.push({ branch: group[place], trunk, isMerge });
    }
  }
  return forks;
}

/** The roads that carry straight on from one, away from its fork. */
function* onwards(first: Road, isMerge: boolean): Generator<Road> {
  const seen = new Set<Road>();
  for (let road: Road | undefined = first; road && !seen.has(road);) {
    seen.add(road);
    yield road;
    const ways: Road['ins'] = isMerge ? road.ins : road.outs;
    const way = ways.length === 1 ? ways[0] : ways.find(({ angle }) => angle === 0);
    road = isMerge ? way?.from : way?.to;
  }
}

/** The place just off the right edge of a trunk for a point that lies on its pavement. */
function offTrunk(point: Point, { trunk, isMerge }: Fork, nodes: Map<number, Point>): Point | undefined {
  for (const road of onwards(trunk, isMerge)) {
    const [from, to] = [nodes.get(road.upNode)!, nodes.get(road.downNode)!];
    const { dx, dy } = towards(from, to);
    const [east, north] = [point.x - from.x, point.y - from.y];
    const [ahead, right] = [east * dx + north * dy, east * dy - north * dx];
    if (isMerge ? ahead < 0 : ahead > distance(from, to)) continue;
    const isAbreast = ahead >= 0 && ahead <= distance(from, to);
    const clear = road.lanes.filter(({ number }) => number === 0).length * LANE_WIDTH + VERGE;
    return isAbreast && right > 0 && right < clear ? beside({ ...point, dx, dy }, clear - right) : undefined;
  }
  return undefined;
}

/** Moves the nodes of each branch on the right off the pavement of its trunk, for as long as it runs alongside. */
export function clearBranchNodes(roads: Road[], nodes: Map<number, Point>): void {
  for (const fork of forksOf(roads)) {
    const { branch, isMerge } = fork;
    if (branch.isRamp && (isMerge ? branch.outs : branch.ins).some(({ angle }) => angle > 0)) continue;
    for (const road of onwards(branch, isMerge)) {
      const node = isMerge ? road.upNode : road.downNode;
      const clear = (isMerge ? road.ins : road.outs).length < 2 && offTrunk(nodes.get(node)!, fork, nodes);
      if (!clear) break;
      nodes.set(node, clear);
    }
  }
}

/** The streets that fork at a slight angle. `offsets` has how far right of its nodes each street's through lanes begin. */
export function shiftedForks(streets: Road[], offsets: Map<Road, number>): ShiftedFork[] {
  const slight = new Map<string, Fork & { rightwards: number }>();
  for (const fork of forksOf(streets)) {
    const { branch, trunk, isMerge } = fork;
    const [own, main] = [branch, trunk].map(({ path }) => poseAt(path, Number(isMerge)));
    const turn = Math.atan2(main.dy * own.dx - main.dx * own.dy, main.dx * own.dx + main.dy * own.dy);
    // A street that joins from the right is heading leftwards.
    const rightwards = isMerge ? -turn : turn;
    // On the left of a two-way street is the oncoming traffic, which the branch has to cross.
    if (Math.abs(turn) > SLIGHT || (rightwards < 0 && trunk.median > 0)) continue;
    const key = `${branch.row} ${isMerge}`;
    if (!slight.has(key)) slight.set(key, { ...fork, rightwards });
  }

  // Several branches on one side lie in the order of their angles.
  const taken = new Map<string, number>();
  return [...slight.values()]
    .sort((a, b) => Math.abs(a.rightwards) - Math.abs(b.rightwards))
    .map(({ branch, trunk, isMerge, rightwards }) => {
      const side = rightwards < 0 ? -1 : 1;
      const edgeOf = (road: Road, hand: number): number =>
        offsets.get(road)! + edgeAt(road, hand < 0 ? 0 : road.lanes.length, isMerge ? road.length : 0);
      const key = `${trunk.row} ${isMerge} ${side}`;
      const shift = (taken.get(key) ?? edgeOf(trunk, side)) + side * GORE - edgeOf(branch, -side);
      taken.set(key, edgeOf(branch, side) + shift);
      return { branch, trunk, isMerge, shift };
    });
}
