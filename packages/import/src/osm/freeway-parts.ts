// Which roads the freeway model takes. It has mainlines, and ramps that neither fork nor merge. Whatever else an
// interchange has is made of street links at the ramps' speed, between interface nodes.
import { leastBy } from '@corsim/geometry/internal';
import { angleBetween, type Edge, edgesAt, firstRoad, type Graph, lastRoad, type Vertex } from './graph.js';
import type { Carriageway } from './tags.js';

/** Feet of an off-ramp and of an on-ramp that are a street, at the least, if the ramp is long enough. */
const [TERMINAL_FEET, ON_RAMP_FEET] = [400, 200];

const isMotorway = ({ roadClass, isLink, isOneWay }: Carriageway): boolean =>
  roadClass === 'motorway' && !isLink && isOneWay;

/** A mainline passes through a vertex that has at most one more road in and one more out, all of them one-way. */
export function findMainlines(graph: Graph): void {
  for (const vertex of graph.vertices) {
    const { ins, outs } = vertex;
    vertex.mainline = undefined;
    if (vertex.isEnd || vertex.roundabout || ins.length > 2 || outs.length > 2) continue;
    if (!ins.every((edge) => lastRoad(edge).isOneWay) || !outs.every((edge) => firstRoad(edge).isOneWay)) continue;
    const pairs = ins.flatMap((arriving) => outs.map((leaving) => ({ arriving, leaving })));
    const score = ({ arriving, leaving }: (typeof pairs)[number]): number => {
      const [a, b] = [lastRoad(arriving), firstRoad(leaving)];
      const isAllMotorway = isMotorway(a) && isMotorway(b);
      const bend = Math.abs(angleBetween(arriving, leaving, 300));
      return bend - (isAllMotorway ? 1000 : 0) - (a.name === b.name ? 100 : 0) - 30 * (a.lanes + b.lanes);
    };
    const best = leastBy(pairs, score);
    if (!best || edgesAt(vertex).some(({ from, to }) => from === to)) continue;
    const motorways = [lastRoad(best.arriving), firstRoad(best.leaving)].filter(isMotorway).length;
    const isFreeway = [...ins.map(lastRoad), ...outs.map(firstRoad)].every((road) => road.roadClass === 'motorway');
    // Where a freeway ends in a fork of ramps, or begins as they merge, the larger ramp is its mainline.
    if (motorways === 2 || (motorways === 1 && isFreeway)) vertex.mainline = best;
  }
}

/** On a mainline the roads say where traffic may go, whatever the restrictions. */
export function setMainlineTurns({ ins, outs, mainline }: Vertex): void {
  for (const edge of ins)
    edge.turns = outs
      .filter((to) => edge === mainline!.arriving || to === mainline!.leaving)
      .map((to) => ({ to, via: [] }));
}

function roleAt(vertex: Vertex, edge: Edge): Edge['kind'] | undefined {
  const { mainline } = vertex;
  if (mainline) return mainline.arriving === edge || mainline.leaving === edge ? 'mainline' : 'ramp';
  return vertex.isEnd && edgesAt(vertex).length === 1 ? undefined : 'street';
}

/** Feet before its end at which a ramp has the lanes that it has there. */
function widenedFeet(edge: Edge): number {
  const start = edge.steps.findLastIndex(({ road }) => road.lanes <= firstRoad(edge).lanes);
  return edge.steps.slice(start + 1).reduce((feet, { length }) => feet + length, 0);
}

function divide(graph: Graph, edge: Edge, feet: number, kinds: [Edge['kind'], Edge['kind']]): Edge {
  edge.kind = 'street';
  const second = graph.split(edge, feet, Math.min(40, edge.length / 10));
  [edge.kind, second.kind] = kinds;
  second.from.isInterface = true;
  return second;
}

/** The freeway model follows each mainline from its start, and a ring road has none. So a ring is opened at one vertex. */
function openRings(graph: Graph): void {
  const seen = new Set<Vertex>();
  for (const start of graph.vertices) {
    for (let at = start; at.mainline && !seen.has(at);) {
      seen.add(at);
      const { leaving } = at.mainline;
      if (leaving.to.mainline?.arriving !== leaving) break;
      at = leaving.to;
      if (at === start) start.mainline = undefined;
    }
  }
}

/** Gives each edge its kind, and puts an interface wherever that changes. */
export function partFreeways(graph: Graph): void {
  findMainlines(graph);
  openRings(graph);
  for (const vertex of graph.vertices) if (vertex.mainline) setMainlineTurns(vertex);
  for (const edge of [...graph.edges]) {
    const [first, last] = [roleAt(edge.from, edge), roleAt(edge.to, edge)];
    const isFreeway = edge.steps.every(({ road }) => isMotorway(road));
    const atEdge = (other?: Edge['kind']): Edge['kind'] =>
      isFreeway && (other ?? 'street') === 'street' ? 'mainline' : (other ?? 'street');
    const [start, end] = [first ?? atEdge(last), last ?? atEdge(first)];
    const { length } = edge;
    if (start === end) edge.kind = start;
    else if (start === 'street') divide(graph, edge, Math.min(ON_RAMP_FEET, 0.4 * length), [start, end]);
    else if (end === 'street') {
      const feet = Math.max(TERMINAL_FEET, widenedFeet(edge) + 100);
      divide(graph, edge, Math.max(0.3 * length, length - feet), [start, end]);
    } else {
      const feet = Math.min(300, length / 3);
      const street = divide(graph, edge, (length - feet) / 2, [start, 'street']);
      divide(graph, graph.split(street, feet / 2), feet / 2, ['street', end]);
    }
  }
}
