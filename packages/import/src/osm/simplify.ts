// Takes out of the graph what is no junction, and what no traffic can use.
import type { Account } from '../account.js';
import { type Edge, edgesAt, firstRoad, type Graph, lastRoad, neighboursOf, placeOfWay, type Vertex } from './graph.js';
import { isSignal } from './mapped-controls.js';
import { ROAD_CLASSES } from './options.js';
import { rankOf } from './tags.js';

/** Feet inside the outermost junctions from which a dead end is taken for a real one, and not for the map's edge. */
const EDGE_OF_MAP = 50;

/** The edges that only carry on into one another at a vertex, if that is all that happens there. */
function passingThrough(vertex: Vertex): [Edge, Edge][] {
  const { ins, outs } = vertex;
  if (vertex.isEnd || vertex.roundabout || ins.length !== outs.length || ins.length > 2) return [];
  if (neighboursOf(vertex).size !== 2 || neighboursOf(vertex).has(vertex)) return [];
  const pairs = ins.flatMap((edge) => outs.filter(({ to }) => to !== edge.from).map((to): [Edge, Edge] => [edge, to]));
  const isSameKind = ([edge, next]: [Edge, Edge]): boolean => {
    const [a, b] = [lastRoad(edge), firstRoad(next)];
    const isFreeway = [a, b].some(({ roadClass }) => roadClass === 'motorway');
    return a.isRoundabout === b.isRoundabout && (!isFreeway || (a.roadClass === b.roadClass && a.isLink === b.isLink));
  };
  const isPaired = pairs.length === ins.length && new Set(pairs.flat()).size === 2 * ins.length;
  return isPaired && pairs.every(isSameKind) ? pairs : [];
}

/** Ways break wherever a tag changes. Once there are turns, a vertex stays if it has a U-turn or lacks a way through. */
export function mergeChains(graph: Graph, hasTurns = false): void {
  for (const vertex of graph.vertices) {
    const pairs = passingThrough(vertex);
    if (hasTurns && !pairs.every(([{ turns }, next]) => turns.length === 1 && turns[0].to === next)) continue;
    for (const [edge, next] of pairs) graph.append(edge, next);
  }
}

const isDeadEnd = (vertex: Vertex): boolean =>
  neighboursOf(vertex).size === 1 && vertex.ins.length < 2 && vertex.outs.length < 2;

function isInterior(graph: Graph): (vertex: Vertex) => boolean {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const vertex of graph.vertices) {
    if (neighboursOf(vertex).size < 3) continue;
    [west, east] = [Math.min(west, vertex.x), Math.max(east, vertex.x)];
    [south, north] = [Math.min(south, vertex.y), Math.max(north, vertex.y)];
  }
  return ({ x, y }) => Math.min(x - west, east - x, y - south, north - y) > EDGE_OF_MAP;
}

/** Whether a dead end is of a small two-way street that leaves no signal or roundabout. Any other must lead somewhere. */
function isCulDeSac(vertex: Vertex): boolean {
  const [edge] = vertex.outs;
  if (!edge || vertex.ins.length === 0 || rankOf(firstRoad(edge)) <= ROAD_CLASSES.indexOf('tertiary')) return false;
  const isAtCircle = edgesAt(edge.to).some((other) => firstRoad(other).isRoundabout || other.to === other.from);
  return !isAtCircle && !edge.steps.some(({ to }) => isSignal(to));
}

/** Where the map stops at a fork or a merge, or at the tip of a divided road, each one-way road has an end of its own. */
function partOpenEnds(graph: Graph): void {
  for (const vertex of [...graph.vertices]) {
    const { ins, outs } = vertex;
    const isTip = isDeadEnd(vertex) && [...ins.map(lastRoad), ...outs.map(firstRoad)].every((road) => road.isOneWay);
    if (!isTip && ins.length > 0 && outs.length > 0) continue;
    for (const edge of edgesAt(vertex).slice(1)) {
      const [side, list] = edge.to === vertex ? (['to', 'ins'] as const) : (['from', 'outs'] as const);
      vertex[list] = vertex[list].filter((other) => other !== edge);
      edge[side] = graph.addVertex(vertex.places[0]);
      edge[side][list].push(edge);
    }
  }
}

/** Makes each dead end an entry and exit, or else removes its street. */
export function settleDeadEnds(graph: Graph, account: Account): void {
  partOpenEnds(graph);
  const isInside = isInterior(graph);
  const pending = [...graph.vertices].filter(isDeadEnd);
  const original = new Set(pending);
  for (const vertex of pending) {
    if (vertex.isEnd || !isDeadEnd(vertex)) continue;
    const isClosed = !original.has(vertex) || vertex.places[0].tags?.get('highway')?.startsWith('turning_');
    if (!isCulDeSac(vertex) || !(isClosed || isInside(vertex))) {
      vertex.isEnd = true;
      continue;
    }
    const [edge] = vertex.outs;
    account.add('leftOut', 'culs-de-sac', 'This street is a dead end.', placeOfWay(firstRoad(edge)));
    for (const each of edgesAt(vertex)) graph.remove(each);
    pending.push(edge.to);
  }
}

/** Of a link's eight movements, one is kept for a U-turn. */
const MOST_TURNS = 7;

export function limitTurns(graph: Graph, account: Account): void {
  for (const edge of graph.edges) {
    if (edge.turns.length <= MOST_TURNS) continue;
    edge.turns = edge.turns.sort((a, b) => rankOf(firstRoad(a.to)) - rankOf(firstRoad(b.to))).slice(0, MOST_TURNS);
    const message = `This road ends at a junction with more than ${MOST_TURNS} ways out, and keeps its turns to the greatest.`;
    account.add('leftOut', 'turns', message, placeOfWay(lastRoad(edge)));
  }
}

function reached(starts: Edge[], onwards: (edge: Edge) => Edge[]): Set<Edge> {
  const seen = new Set(starts);
  for (const edge of seen) for (const next of onwards(edge)) seen.add(next);
  return seen;
}

/** Keeps the edges that lie on some legal way from an entry to an exit. */
export function dropUnusable(graph: Graph, account: Account): void {
  const edges = [...graph.edges];
  const entered = reached(
    edges.filter(({ from }) => from.isEnd),
    ({ turns }) => turns.map(({ to }) => to),
  );
  const left = reached(
    edges.filter(({ to }) => to.isEnd),
    (edge) => edge.from.ins.filter(({ turns }) => turns.some(({ to }) => to === edge)),
  );
  const hasJunctions = edges.some(({ from, to }) => !from.isEnd || !to.isEnd);
  const told = new Set<number>();
  for (const edge of edges) {
    // A scrap that the box cuts off at both ends meets nothing.
    const isScrap = edge.from.isEnd && edge.to.isEnd && hasJunctions;
    if (entered.has(edge) && left.has(edge) && !(isScrap && rankOf(firstRoad(edge)) > 0)) continue;
    graph.remove(edge);
    const road = firstRoad(edge);
    const fault = isScrap
      ? 'meets no other'
      : `cannot be ${entered.has(edge) ? 'left for an exit' : 'reached from an entry'}`;
    if (!told.has(road.way)) account.add('leftOut', 'unconnected roads', `This road ${fault}.`, placeOfWay(road));
    told.add(road.way);
  }
}
