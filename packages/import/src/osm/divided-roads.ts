// The two carriageways of a divided street become the two directions of one, with the same nodes. A side street that
// meets only one of them then has a node of both, and still only the turns that it had.
import { distance, leastBy, meanOf, nearestOn } from '@corsim/geometry/internal';
import { angleBetween, type Edge, firstRoad, type Graph, lastRoad, lineOf, twinOf, type Vertex } from './graph.js';

/** Feet between the two carriageways, and along them between two nodes that are taken to be abreast. */
const [WIDEST_MEDIAN, ABREAST] = [150, 60];
/** Feet between the two cut ends of one street, which a box may cut at a slant. */
const ENDS_APART = 300;

const isHalf = (edge: Edge): boolean =>
  !twinOf(edge) && edge.steps.every(({ road }) => road.isOneWay && road.roadClass !== 'motorway');

/** The carriageway that leaves a vertex beside one that arrives. */
function otherHalf(arriving: Edge): Edge | undefined {
  const { name, roadClass } = lastRoad(arriving);
  const bend = (edge: Edge): number => 180 - Math.abs(angleBetween(arriving, edge, 150));
  const halves = arriving.to.outs.filter(
    (edge) => isHalf(edge) && (name ? firstRoad(edge).name === name : firstRoad(edge).roadClass === roadClass),
  );
  const half = leastBy(halves, bend);
  return half && bend(half) < 45 ? half : undefined;
}

const isPlain = (vertex: Vertex): boolean => !vertex.mainline && !vertex.roundabout;

/** Gives two carriageways a common node at their far end, and returns it. */
function zip(graph: Graph, arriving: Edge, leaving: Edge): Vertex | undefined {
  const [a, b] = [arriving.from, leaving.to];
  if (!isPlain(a) || !isPlain(b)) return undefined;
  const [onLeaving, onArriving] = [nearestOn(lineOf(leaving), a), nearestOn(lineOf(arriving), b)];
  const overhang = Math.max(leaving.length - onLeaving.along, onArriving.along);
  const isAbreast = a.isEnd ? distance(a, b) < ENDS_APART : overhang < ABREAST && distance(a, b) < WIDEST_MEDIAN;
  if (isAbreast && a.isEnd === b.isEnd) {
    if ([...a.outs, ...b.outs].some(({ from, to }) => to !== from && (to === a || to === b))) return undefined;
    Object.assign(a, meanOf([a, b]));
    graph.absorb(a, b);
    return a;
  }
  const [vertex, edge, { along, gap }] =
    arriving.length < leaving.length ? [a, leaving, onLeaving] : [b, arriving, onArriving];
  if ((vertex.isEnd && a.isEnd !== b.isEnd) || gap > WIDEST_MEDIAN || along < 20 || along > edge.length - 20)
    return undefined;
  const second = graph.split(edge, along, 0, vertex);
  // Where one carriageway runs on further than the other to the map's edge, the street ends with the shorter.
  if (vertex.isEnd) graph.remove(edge === leaving ? second : edge);
  return Object.assign(vertex, meanOf([vertex, second.steps[0].from]));
}

export function pairCarriageways(graph: Graph): void {
  const pending = [...graph.vertices];
  // Each pairing makes a vertex's edges twins, but a tangle could go on splitting them.
  const most = pending.length + 4 * graph.edges.size;
  for (let i = 0; i < Math.min(most, pending.length); i++) {
    if (pending[i].mainline) continue;
    for (const arriving of [...pending[i].ins]) {
      const leaving = arriving.to === pending[i] && isHalf(arriving) && otherHalf(arriving);
      const next = leaving && zip(graph, arriving, leaving);
      if (next) pending.push(next);
    }
  }
}
