// The roads as a directed graph, which each stage of the import brings nearer to links and nodes.
import {
  between,
  distance,
  headingOf,
  leastBy,
  meanOf,
  nearestOn,
  pointAlong,
  turnBetween,
} from '@corsim/geometry/internal';
import type { Point } from '@corsim/scenario';
import type { SourcePlace } from '../account.js';
import { type Carriageway, rankOf, type Tags } from './tags.js';

/** A node of the map or, without an id, a point at which a road was cut. */
export interface Place extends Point {
  id?: number;
  tags?: Tags;
}

/** From one node of a way to the next. */
export interface Step {
  from: Place;
  to: Place;
  length: number;
  road: Carriageway;
  /** In the order of the way's nodes. */
  isForward: boolean;
}

export interface Vertex extends Point {
  /** The map's nodes that it stands for. It takes the id of the first. */
  places: Place[];
  ins: Edge[];
  outs: Edge[];
  /** Traffic enters and leaves the network here. */
  isEnd?: boolean;
  /** Two links of a freeway's mainline meet here, with any ramps. */
  mainline?: { arriving: Edge; leaving: Edge };
  isInterface?: boolean;
  roundabout?: { diameter: number; lanes: number };
  /** The roads that lay within a junction that has been joined. */
  inner?: Step[];
}

/** A way from the end of one edge into another. */
export interface Turn {
  to: Edge;
  /** Its path through a joined junction. */
  via: Step[];
  /** The length of the slip lane that it takes. */
  slip?: number;
}

export interface Edge {
  from: Vertex;
  to: Vertex;
  steps: Step[];
  length: number;
  /** Empty until the junctions are joined. */
  turns: Turn[];
  kind: 'street' | 'mainline' | 'ramp';
}

/** Feet over which a road's heading at a junction is taken. */
const HEADING_FEET = 60;

const lengthOf = (steps: readonly Step[]): number => steps.reduce((total, { length }) => total + length, 0);

export const lineOf = ({ steps }: Edge): Place[] => [steps[0].from, ...steps.map(({ to }) => to)];
export const firstRoad = ({ steps }: Edge): Carriageway => steps[0].road;
export const lastRoad = ({ steps }: Edge): Carriageway => steps[steps.length - 1].road;
export const middleOf = (edge: Edge): Point => pointAlong(lineOf(edge), edge.length / 2);
export const edgesAt = ({ ins, outs }: Vertex): Edge[] => [...ins, ...outs];
export const neighboursOf = ({ ins, outs }: Vertex): Set<Vertex> =>
  new Set([...ins.map(({ from }) => from), ...outs.map(({ to }) => to)]);
export const rankAtEnd = (edge: Edge): number => rankOf(lastRoad(edge));
export const placeOfWay = ({ way, line }: Carriageway): SourcePlace => ({ line, where: `way ${way}` });

export const startHeading = (edge: Edge, feet = HEADING_FEET): number =>
  headingOf(edge.steps[0].from, pointAlong(lineOf(edge), feet));
export const endHeading = (edge: Edge, feet = HEADING_FEET): number =>
  headingOf(pointAlong(lineOf(edge), edge.length - feet), edge.steps[edge.steps.length - 1].to);

/** The other direction of a street. */
export function twinOf(edge: Edge): Edge | undefined {
  const back = edge.to.outs.filter((other) => other.to === edge.from && other !== edge);
  return back.length < 2 ? back.at(0) : leastBy(back, (other) => distance(middleOf(other), middleOf(edge)));
}

/** Degrees to the left. */
export const angleBetween = (from: Edge, to: Edge, feet?: number): number =>
  turnBetween(endHeading(from, feet), startHeading(to, feet));

/** The value that holds for the most feet. */
export function commonest<T>(steps: readonly Step[], valueOf: (road: Carriageway) => T): T {
  const feet = new Map<T, number>();
  for (const { road, length } of steps) feet.set(valueOf(road), (feet.get(valueOf(road)) ?? 0) + length);
  return leastBy(feet, ([, total]) => -total)![0];
}

const without = <T>(list: T[], item: T): T[] => list.filter((each) => each !== item);

export class Graph {
  readonly vertices = new Set<Vertex>();
  readonly edges = new Set<Edge>();

  addVertex(place: Place): Vertex {
    const vertex = { x: place.x, y: place.y, places: [place], ins: [], outs: [] };
    this.vertices.add(vertex);
    return vertex;
  }

  addEdge(from: Vertex, to: Vertex, steps: Step[], kind: Edge['kind'] = 'street'): Edge {
    const edge = { from, to, steps, length: lengthOf(steps), turns: [], kind };
    from.outs.push(edge);
    to.ins.push(edge);
    this.edges.add(edge);
    return edge;
  }

  remove(edge: Edge): void {
    const { from, to } = edge;
    from.outs = without(from.outs, edge);
    to.ins = without(to.ins, edge);
    for (const before of from.ins) before.turns = before.turns.filter((turn) => turn.to !== edge);
    this.edges.delete(edge);
    for (const vertex of [from, to]) if (vertex.ins.length + vertex.outs.length === 0) this.vertices.delete(vertex);
  }

  /** Makes one edge of two in a row. It is the first that stays, so the turns into it hold. */
  append(edge: Edge, next: Edge): void {
    const middle = edge.to;
    middle.ins = without(middle.ins, edge);
    for (const step of [...(edge.turns.find(({ to }) => to === next)?.via ?? []), ...next.steps]) {
      edge.steps.push(step);
      edge.length += step.length;
    }
    Object.assign(edge, { to: next.to, turns: next.turns });
    next.to.ins.push(edge);
    if (next.to.mainline?.arriving === next) next.to.mainline.arriving = edge;
    this.remove(next);
    if (middle.ins.length + middle.outs.length === 0) this.vertices.delete(middle);
  }

  /** Cuts an edge at a node of the map if one is within `slack`, and returns the second part. */
  split(edge: Edge, feet: number, slack = 0, vertex?: Vertex): Edge {
    const { steps } = edge;
    let index = 0;
    for (; index < steps.length - 1 && feet > steps[index].length; index++) feet -= steps[index].length;
    const step = steps[index];
    let rest: Step[];
    if (index > 0 && feet <= slack && feet <= step.length / 2) rest = steps.splice(index);
    else if (index < steps.length - 1 && step.length - feet <= slack) rest = steps.splice(index + 1);
    else {
      const cut = between(step.from, step.to, Math.min(1, Math.max(0, feet / (step.length || 1))));
      rest = [{ ...step, from: cut, length: distance(cut, step.to) }, ...steps.splice(index).slice(1)];
      steps.push({ ...step, to: cut, length: distance(step.from, cut) });
    }
    const [middle, end] = [vertex ?? this.addVertex(rest[0].from), edge.to];
    const second = this.addEdge(middle, end, rest, edge.kind);
    second.turns = edge.turns;
    end.ins = without(end.ins, edge);
    if (end.mainline?.arriving === edge) end.mainline.arriving = second;
    middle.ins.push(edge);
    Object.assign(edge, { to: middle, length: lengthOf(steps), turns: [{ to: second, via: [] }] });
    if (edge.kind === 'mainline') middle.mainline = { arriving: edge, leaving: second };
    return second;
  }

  /** Cuts both directions of a street at one vertex. */
  splitRoad(edge: Edge, feet: number, slack = 0): Edge {
    const twin = twinOf(edge);
    const second = this.split(edge, feet, slack);
    const middle = second.from;
    if (twin) {
      const { along } = nearestOn(lineOf(twin), middle);
      const back = this.split(twin, Math.min(0.95 * twin.length, Math.max(0.05 * twin.length, along)), 1, middle);
      Object.assign(middle, meanOf([middle, back.steps[0].from]));
    }
    return second;
  }

  /** Gives one vertex all the edges and places of another. */
  absorb(vertex: Vertex, other: Vertex): void {
    for (const edge of other.ins) vertex.ins.push(Object.assign(edge, { to: vertex }));
    for (const edge of other.outs) vertex.outs.push(Object.assign(edge, { from: vertex }));
    vertex.places.push(...other.places);
    if (other.inner) vertex.inner = [...(vertex.inner ?? []), ...other.inner];
    Object.assign(other, { ins: [], outs: [] });
    this.vertices.delete(other);
  }
}
