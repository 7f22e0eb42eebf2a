// Where each link starts and ends, and the line that it follows.
import {
  between,
  curveOf,
  distance,
  evenly,
  headingOf,
  leastBy,
  moved,
  nearestOn,
  turnBetween,
} from '@corsim/geometry/internal';
import type { Point } from '@corsim/scenario';
import { groupBy } from '@corsim/scenario/internal';
import {
  type Edge,
  edgesAt,
  endHeading,
  firstRoad,
  type Graph,
  lastRoad,
  lineOf,
  middleOf,
  startHeading,
  type Step,
  twinOf,
  type Vertex,
} from './graph.js';
import { throughLanesOf } from './street-lanes.js';
import { rankOf } from './tags.js';

/** Feet by which a link's curve may miss its road, and the shortest link that is cut in two to do better. */
const [TOLERANCE, SHORTEST_CUT] = [12, 400];
/** Feet that a number of lanes must last to have a link of its own. */
const LANE_STRETCH = 600;
/** Feet between two roads that can be the directions of one street. */
const WIDEST_STREET = 170;
const SHORTEST_APPROACH = 150;
const HALF_LANE = 6;

/** A link is known by its two nodes, so of two roads between the same pair, one needs a node in its middle. */
function partParallels(graph: Graph): void {
  for (const vertex of graph.vertices) {
    for (const edge of [...vertex.outs]) {
      const twin = twinOf(edge);
      const isApart = twin && distance(middleOf(edge), middleOf(twin)) > WIDEST_STREET;
      if (twin && (isApart || edge.kind !== 'street' || twin.kind !== 'street' || twinOf(twin) !== edge))
        graph.split(edge, edge.length / 2, edge.length / 8);
    }
    for (const edges of groupBy(vertex.outs, ({ to }) => to).values())
      for (const edge of edges.sort((a, b) => a.length - b.length).slice(1))
        graph.splitRoad(edge, edge.length / 2, edge.length / 8);
  }
}

/** The feet along a street at which its through lanes change in number, for long enough on both sides. */
function laneChangeOn({ steps, length }: Edge): number | undefined {
  let [feet, since] = [0, 0];
  for (let i = 1; i < steps.length; i++) {
    feet += steps[i - 1].length;
    const lanes = throughLanesOf(steps[i].road);
    if (lanes === throughLanesOf(steps[i - 1].road)) continue;
    let lasts = 0;
    for (let k = i; k < steps.length && throughLanesOf(steps[k].road) === lanes; k++) lasts += steps[k].length;
    if (Math.min(feet - since, lasts, length - feet) >= LANE_STRETCH) return feet;
    since = feet;
  }
  return undefined;
}

/** The feet along a road to its node that is furthest from its chord, of those that leave both parts room for a queue. */
function sharpestBendOn(edge: Edge): number {
  const chord = [edge.steps[0].from, edge.steps[edge.steps.length - 1].to];
  const room = Math.max(SHORTEST_APPROACH, edge.length / 5);
  let feet = 0;
  const nodes = edge.steps
    .map(({ to, length }) => ({ to, along: (feet += length) }))
    .filter(({ along }) => along >= room && along <= edge.length - room);
  return leastBy(nodes, ({ to }) => -nearestOn(chord, to).gap)?.along ?? edge.length / 2;
}

/** Adds the nodes that links need between the junctions. */
export function cutIntoLinks(graph: Graph): void {
  partParallels(graph);
  const pending = [...graph.edges];
  for (const edge of pending) {
    const change = edge.kind === 'street' ? laneChangeOn(edge) : undefined;
    if (change === undefined && (edge.length < SHORTEST_CUT || curveOf(lineOf(edge)).error < TOLERANCE)) continue;
    const { from } = graph.splitRoad(edge, change ?? sharpestBendOn(edge), 1);
    pending.push(...edgesAt(from));
  }
}

/** The map has the middle of a one-way road, and a drawing its left edge. */
function leftEdgeOf(vertex: Vertex): Point {
  const legs = [
    ...vertex.ins.map((edge) => ({ edge, road: lastRoad(edge), heading: endHeading(edge) })),
    ...vertex.outs.map((edge) => ({ edge, road: firstRoad(edge), heading: startHeading(edge) })),
  ].sort((a, b) => rankOf(a.road) - rankOf(b.road) || a.road.lanes - b.road.lanes);
  const axes: number[] = [];
  let point: Point = vertex;
  for (const { edge, road, heading } of vertex.roundabout ? [] : legs) {
    if (axes.some((axis) => Math.abs(turnBetween(2 * axis, 2 * heading)) < 100)) continue;
    axes.push(heading);
    if (!twinOf(edge)) point = moved(point, heading + 90, HALF_LANE * throughLanesOf(road));
  }
  return { x: point.x, y: point.y };
}

export function placeNodes(graph: Graph): void {
  for (const vertex of graph.vertices) Object.assign(vertex, leftEdgeOf(vertex));
  // A box may cut a street just outside a junction, and leave no room for its queue.
  for (const vertex of graph.vertices) {
    if (!vertex.isEnd) continue;
    const [edge] = edgesAt(vertex);
    const [other, heading] = edge.to === vertex ? [edge.from, endHeading(edge)] : [edge.to, startHeading(edge) + 180];
    const lacking = SHORTEST_APPROACH + (other.roundabout?.diameter ?? 0) - distance(vertex, other);
    if (lacking > 0 && edge.length < 2 * SHORTEST_APPROACH) Object.assign(vertex, moved(vertex, heading, lacking));
  }
}

/** From node to node. The two directions of a street share the line between them. */
export function centreLineOf(edge: Edge): Point[] {
  const twin = twinOf(edge);
  const back = twin && evenly(lineOf(twin).reverse());
  const line = evenly(lineOf(edge)).map((point, i) => (back ? between(point, back[i], 0.5) : point));
  const last = line.length - 1;
  // The road is carried straight on to where it is abreast of its node, and the step aside is spread along all of it.
  const [start, end] = [[edge.from, line[0], line[2]] as const, [edge.to, line[last], line[last - 2]] as const].map(
    ([node, tip, inner]) => {
      const heading = headingOf(inner, tip);
      const ahead = distance(tip, node) * Math.cos((turnBetween(heading, headingOf(tip, node)) * Math.PI) / 180);
      const abreast = moved(tip, heading, Math.max(0, ahead));
      return { x: node.x - abreast.x, y: node.y - abreast.y };
    },
  );
  const shifted = line.map(({ x, y }, i) => {
    const step = between(start, end, i / last);
    return { x: x + step.x, y: y + step.y };
  });
  return [edge.from, ...shifted, edge.to];
}

const CELL = 400;

function crosses(a: Step, b: Step): boolean {
  const side = ({ from, to }: Step, { x, y }: Point): number =>
    Math.sign((to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x));
  return side(a, b.from) * side(a, b.to) < 0 && side(b, a.from) * side(b, a.to) < 0;
}

function cellsOf({ from, to, length }: Step): Set<string> {
  const count = Math.ceil((4 * length) / CELL) || 1;
  const points = Array.from({ length: count + 1 }, (_, i) => between(from, to, i / count));
  return new Set(points.map(({ x, y }) => `${Math.floor(x / CELL)} ${Math.floor(y / CELL)}`));
}

/** For each edge with a bridge, the edges that pass under it. */
export function overpassesOf(graph: Graph): Map<Edge, Set<Edge>> {
  const parts = [...graph.edges].flatMap((edge) =>
    edge.steps.flatMap((step) => [...cellsOf(step)].map((cell) => ({ edge, step, cell }))),
  );
  const over = new Map<Edge, Set<Edge>>();
  for (const near of groupBy(parts, ({ cell }) => cell).values()) {
    for (const own of near.filter(({ step }) => step.road.layer !== 0)) {
      for (const other of near) {
        const rise = own.step.road.layer - other.step.road.layer;
        if (rise === 0 || own.edge === other.edge || !crosses(own.step, other.step)) continue;
        const [above, below] = rise > 0 ? [own.edge, other.edge] : [other.edge, own.edge];
        if (!over.get(below)?.has(above)) over.set(above, (over.get(above) ?? new Set<Edge>()).add(below));
      }
    }
  }
  return over;
}
