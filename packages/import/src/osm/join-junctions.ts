// Divided roads cross at two or four nodes, and a roundabout is a ring of them. Each becomes one vertex, with a turn
// wherever a legal path crossed it. Nodes are joined only along a road, never for being near each other.
import { distance, leastBy, meanOf } from '@corsim/geometry/internal';
import type { Account } from '../account.js';
import { setMainlineTurns } from './freeway-parts.js';
import {
  angleBetween,
  commonest,
  type Edge,
  edgesAt,
  firstRoad,
  type Graph,
  lastRoad,
  placeOfWay,
  type Step,
  type Turn,
  type Vertex,
} from './graph.js';
import { highwayOf, signalsAt } from './mapped-controls.js';
import type { Restrictions } from './restrictions.js';
import type { SlipLanes } from './slip-lanes.js';
import { rankOf } from './tags.js';

/** Feet of road that join two nodes: of any kind, beside a one-way road or a signal, and between two signals. */
const [ANY_NODES, DIVIDED_NODES, SIGNAL_NODES] = [50, 115, 150];
/** Feet of road that join two nodes of a circle under signals, which would lose its shape with more. */
const RING_NODES = 70;
/** Feet across a junction, and across one whose roads are mapped as lying within it. */
const [WIDEST, WIDEST_MAPPED] = [200, 420];
const MOST_NODES = 24;
/** Of a roundabout's outer curb, in feet. */
const DIAMETER = { least: 45, mini: 70, signalled: 200, most: 600 };
const LANE_WIDTH = 16;
/** The most paths that are tried from one approach, however tangled its junction. */
const MOST_PATHS = 2000;

type Cluster = Vertex[];

const isRing = ({ steps }: Edge): boolean => steps.every(({ road }) => road.isRoundabout);

function ringsOf(graph: Graph): Cluster[] {
  const seen = new Set<Vertex>();
  const rings: Cluster[] = [];
  for (const start of graph.vertices) {
    if (seen.has(start) || !start.outs.some(isRing)) continue;
    const ring = new Set([start]);
    for (const vertex of ring) for (const { from, to } of edgesAt(vertex).filter(isRing)) ring.add(from).add(to);
    for (const vertex of ring) seen.add(vertex);
    const members = [...ring];
    const steps = members.flatMap(({ outs }) => outs.filter(isRing)).flatMap((edge) => edge.steps);
    const lanes = Math.min(
      2,
      commonest(steps, (road) => road.lanes),
    );
    const diameter = steps.reduce((feet, { length }) => feet + length, 0) / Math.PI + lanes * LANE_WIDTH;
    const isClosed = members.every((vertex) => vertex.outs.some(isRing) && !vertex.mainline);
    // A circle under signals is a ring of junctions, at which entering traffic does not give way.
    const isSignalled =
      diameter > DIAMETER.signalled && members.filter((vertex) => signalsAt(vertex).length > 0).length > 2;
    if (!isClosed || isSignalled || diameter > DIAMETER.most || members.length > MOST_NODES) continue;
    for (const vertex of members) vertex.roundabout = { diameter: Math.max(DIAMETER.least, diameter), lanes };
    rings.push(members);
  }
  return rings;
}

function reachOf(edge: Edge): number {
  const ends = [edge.from, edge.to];
  if (edge.steps.every(({ road }) => road.isInJunction)) return WIDEST_MAPPED;
  if (isRing(edge)) return RING_NODES;
  const signals = ends.filter((vertex) => signalsAt(vertex).length > 0).length;
  const oneWays = ends.filter(({ ins }) => ins.some((each) => lastRoad(each).isOneWay)).length;
  return signals === 2 ? SIGNAL_NODES : signals + oneWays > 0 ? DIVIDED_NODES : ANY_NODES;
}

function clustersOf(graph: Graph): Set<Cluster> {
  const clusters = new Map([...graph.vertices].map((vertex) => [vertex, [vertex]]));
  for (const ring of ringsOf(graph)) for (const vertex of ring) clusters.set(vertex, ring);
  const isFree = (vertex: Vertex): boolean => !vertex.isEnd && !vertex.mainline && !vertex.roundabout;
  const short = [...graph.edges].filter((edge) => isFree(edge.from) && isFree(edge.to) && edge.length <= reachOf(edge));
  for (const edge of short.sort((a, b) => a.length - b.length)) {
    const [own, other] = [clusters.get(edge.from)!, clusters.get(edge.to)!];
    const widest = Math.max(WIDEST, reachOf(edge));
    if (own === other || own.length + other.length > MOST_NODES) continue;
    if (own.some((a) => other.some((b) => distance(a, b) > widest))) continue;
    own.push(...other);
    for (const vertex of other) clusters.set(vertex, own);
  }
  return new Set(clusters.values());
}

/** The shortest legal path from an approach to each way out. */
function turnsFrom(approach: Edge, inner: Set<Edge>, restrictions: Restrictions, slips: SlipLanes): Turn[] {
  const turns = new Map<Edge, Turn & { feet: number }>();
  const pending = [{ path: [approach], via: [] as Step[], feet: 0, slip: undefined as number | undefined }];
  const arrival = approach.steps.slice(-MOST_NODES);
  for (const { path, via, feet, slip } of pending) {
    const last = path[path.length - 1];
    for (const next of last.to.outs) {
      const isBack = next.steps[0].to === last.steps[last.steps.length - 1].from;
      if (isBack || (inner.has(next) && path.some(({ to }) => to === next.to))) continue;
      const ownSlip = slips.past(last, next) ?? slip;
      const steps = [...arrival, ...via, ...next.steps.slice(0, MOST_NODES)];
      // The turn at the corner is often banned, because it is made on the slip lane.
      if (ownSlip === undefined && restrictions.bans(steps, arrival.length + via.length)) continue;
      if (!inner.has(next)) {
        if (feet < (turns.get(next)?.feet ?? Infinity)) turns.set(next, { to: next, via, slip: ownSlip, feet });
      } else if (pending.length < MOST_PATHS)
        pending.push({ path: [...path, next], via: [...via, ...next.steps], feet: feet + next.length, slip: ownSlip });
    }
  }
  return [...turns.values()];
}

const isReversal = (edge: Edge, { to }: Turn): boolean => {
  if (edge.to.roundabout) return to.to === edge.from;
  const angle = Math.abs(angleBetween(edge, to));
  return angle > 160 || (angle > 125 && (to.to === edge.from || lastRoad(edge).name === (firstRoad(to).name ?? 0)));
};

/** A U-turn is kept where a lane is marked for it, and at an opening in a median that serves nothing else. */
function dropUTurns(approaches: Edge[]): void {
  const isOpening = approaches.every((edge) =>
    edge.turns.every((turn) => isReversal(edge, turn) || Math.abs(angleBetween(edge, turn.to)) < 30),
  );
  for (const edge of approaches) {
    const { arrows, isLink } = lastRoad(edge);
    const isMarked = arrows?.[0].includes('reverse') || (isLink && edge.turns.length === 1);
    const hasCrossover = ({ via }: Turn): boolean => isOpening && via.some(({ road }) => road.isLink);
    edge.turns = edge.turns.filter((turn) => !isReversal(edge, turn) || isMarked || hasCrossover(turn));
  }
}

const isAcross = (edge: Edge, next: Edge): boolean =>
  lastRoad(edge).name !== firstRoad(next).name && Math.abs(Math.abs(angleBetween(edge, next)) - 90) < 50;

function join(graph: Graph, cluster: Cluster, inner: Set<Edge>): Vertex {
  const steps = [...inner].flatMap((edge) => edge.steps);
  const rank = (vertex: Vertex): number => Math.min(...edgesAt(vertex).map((edge) => rankOf(firstRoad(edge))));
  // The middle is where the roads cross, and not where one of them only parts in two.
  const crossings = cluster.filter(({ ins, outs }) => ins.some((edge) => outs.some((next) => isAcross(edge, next))));
  const ring = steps.filter(({ road }) => road.isRoundabout).map(({ to }) => to);
  const middle = meanOf(cluster[0].roundabout ? ring : crossings.length > 0 ? crossings : cluster);
  const main = leastBy(cluster, (vertex) => 1000 * rank(vertex) + distance(vertex, middle))!;
  for (const vertex of cluster) if (vertex !== main) graph.absorb(main, vertex);
  for (const edge of inner) graph.remove(edge);
  return Object.assign(main, middle, { inner: steps });
}

export function joinJunctions(graph: Graph, restrictions: Restrictions, slips: SlipLanes, account: Account): void {
  const found = [...clustersOf(graph)].map((cluster) => {
    const inner = new Set(cluster.flatMap(({ outs }) => outs).filter(({ to }) => cluster.includes(to)));
    const approaches = cluster.flatMap(({ ins }) => ins).filter((edge) => !inner.has(edge));
    const loops = [...inner].filter((edge) => edge.length > WIDEST_MAPPED && !isRing(edge));
    return { cluster, inner, approaches, loops };
  });
  for (const { cluster, inner, approaches, loops } of found) {
    for (const loop of loops) {
      const message = 'This road leaves a junction and comes back to it.';
      account.add('leftOut', 'loops', message, placeOfWay(firstRoad(loop)));
      graph.remove(loop);
    }
    if (cluster[0].isEnd) continue;
    if (cluster[0].mainline) {
      setMainlineTurns(cluster[0]);
      continue;
    }
    for (const edge of approaches) edge.turns = turnsFrom(edge, inner, restrictions, slips);
    dropUTurns(approaches);
  }
  for (const { cluster, inner } of found) {
    const vertex = inner.size > 0 ? join(graph, cluster, inner) : cluster[0];
    if (vertex.places.some((place) => highwayOf(place) === 'mini_roundabout'))
      vertex.roundabout ??= { diameter: DIAMETER.mini, lanes: 1 };
  }
}
