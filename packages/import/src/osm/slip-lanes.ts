// A right-turn slip lane is mapped as a short one-way road. It becomes the channelized right turn of its junction.
import { turnBetween } from '@corsim/geometry/internal';
import {
  angleBetween,
  type Edge,
  edgesAt,
  firstRoad,
  type Graph,
  lastRoad,
  type Place,
  startHeading,
  endHeading,
} from './graph.js';

/** Feet. */
const [LONGEST_SLIP, LONGEST_CORNER] = [450, 650];
const MOST_EDGES = 4;

/** By the ways that meet at a corner, and its node: the length of the slip lane that cuts it off. */
export class SlipLanes {
  private readonly byCorner = new Map<Place, { from: number; to: number; feet: number }[]>();

  add(from: Edge, to: Edge, feet: number): void {
    const corner = to.steps[0].from;
    const slip = { from: lastRoad(from).way, to: firstRoad(to).way, feet };
    this.byCorner.set(corner, [...(this.byCorner.get(corner) ?? []), slip]);
  }

  past(from: Edge, to: Edge): number | undefined {
    const slips = this.byCorner.get(to.steps[0].from);
    const slip = slips?.find((each) => each.from === lastRoad(from).way && each.to === firstRoad(to).way);
    return slip && angleBetween(from, to) < 0 ? slip.feet : undefined;
  }
}

/** The two edges of the right turn that a slip lane cuts off, on the way round from its start to its end. */
function cornerOf(slip: Edge, path: Edge[] = [], feet = 0): [Edge, Edge] | undefined {
  const at = path.at(-1)?.to ?? slip.from;
  if (at === slip.to) {
    const angles = path.slice(1).map((edge, i) => angleBetween(path[i], edge));
    const corner = angles.indexOf(Math.min(...angles));
    const isCorner = angles[corner] < -40 && angles.every((angle, i) => i === corner || Math.abs(angle) < 40);
    return isCorner ? [path[corner], path[corner + 1]] : undefined;
  }
  if (path.length === MOST_EDGES) return undefined;
  for (const edge of at.outs) {
    if (edge === slip || edge.to === path.at(-1)?.from || feet + edge.length > LONGEST_CORNER) continue;
    if (firstRoad(edge).isRoundabout || edge.to.mainline) continue;
    const corner = cornerOf(slip, [...path, edge], feet + edge.length);
    if (corner) return corner;
  }
  return undefined;
}

export function removeSlipLanes(graph: Graph): SlipLanes {
  const slips = new SlipLanes();
  for (const edge of graph.edges) {
    const { from, to, steps, length } = edge;
    if (length > LONGEST_SLIP || from.mainline || to.mainline || from === to) continue;
    if (!steps.every(({ road }) => road.isOneWay && !road.isRoundabout && (road.isLink || !road.name))) continue;
    // It has to leave its street and join the other at a glancing angle, or it is a street in its own right.
    const isFed = from.ins.some((before) => Math.abs(angleBetween(before, edge, 20)) < 60);
    const isJoined = to.outs.some((after) => Math.abs(angleBetween(edge, after, 20)) < 70);
    if (!isFed || !isJoined || turnBetween(startHeading(edge, 20), endHeading(edge, 20)) > 10) continue;
    const corner = edgesAt(from).length > 2 && cornerOf(edge);
    if (!corner) continue;
    slips.add(...corner, length);
    graph.remove(edge);
  }
  return slips;
}
