// A turn lane behind an island, or a service lane, is mapped as a road of its own beside its street, between the same
// two junctions. It becomes part of that street: a pocket, if it has a turn that the street lacks.
import { distance } from '@corsim/geometry/internal';
import { groupBy } from '@corsim/scenario/internal';
import type { Account } from '../account.js';
import { angleBetween, type Edge, firstRoad, type Graph, lastRoad, middleOf, placeOfWay, type Turn } from './graph.js';
import { type Arrow, type Carriageway, rankOf } from './tags.js';

/** Feet of such a lane, and from its middle to that of its street. */
const [LONGEST, FURTHEST] = [900, 110];

const isBeside = (lane: Edge, street: Edge): boolean =>
  lane.length < LONGEST &&
  lane.steps.every(({ road }) => road.isOneWay) &&
  Math.max(...[lane, street].map(({ length }) => length)) < 1.5 * Math.min(lane.length, street.length) &&
  distance(middleOf(lane), middleOf(street)) < FURTHEST &&
  lastRoad(lane).layer === lastRoad(street).layer;

const arrowsOf = ({ arrows, lanes }: Carriageway): Arrow[][] => arrows ?? Array.from({ length: lanes }, () => []);

function addPocket(street: Edge, lane: Edge, turns: Turn[]): void {
  const angles = turns.map(({ to }) => angleBetween(street, to));
  const isLeft = angles.every((angle) => angle > 30 || angle < -160);
  if (!isLeft && !angles.every((angle) => angle < -30)) return;
  const own = arrowsOf(lastRoad(lane)).map((): Arrow[] => [isLeft ? 'left' : 'right']);
  street.steps = street.steps.map((step) => {
    // The turn is not made from the street, whatever its own arrows say.
    const kept = arrowsOf(step.road).map((marks) => marks.filter((arrow) => arrow !== own[0][0]));
    const arrows = isLeft ? [...own, ...kept] : [...kept, ...own];
    return { ...step, road: { ...step.road, arrows, lanes: arrows.length } };
  });
}

function fold(graph: Graph, street: Edge, lane: Edge): void {
  const further = lane.turns.filter((turn) => !street.turns.some(({ to }) => to === turn.to));
  if (further.length > 0) addPocket(street, lane, further);
  street.turns.push(...further);
  for (const { turns } of street.from.ins) {
    const turn = turns.find(({ to }) => to === lane);
    if (turn && !turns.some(({ to }) => to === street)) turn.to = street;
  }
  graph.remove(lane);
}

export function foldParallels(graph: Graph, account: Account): void {
  for (const vertex of graph.vertices) {
    for (const [end, edges] of groupBy(vertex.outs, ({ to }) => to)) {
      if (vertex.mainline || end.mainline) continue;
      const standing = (edge: Edge): number => 10 * rankOf(lastRoad(edge)) - lastRoad(edge).lanes;
      const [street, ...others] = edges.sort((a, b) => standing(a) - standing(b));
      for (const lane of others.filter((other) => isBeside(other, street))) {
        const message = `This road runs beside way ${firstRoad(street).way}, and is made part of it.`;
        account.add('repaired', 'parallel roads', message, placeOfWay(firstRoad(lane)));
        fold(graph, street, lane);
      }
    }
  }
}
