// The names of the turns at a junction, and which approaches face each other.
import { distance, headingOf, nameByAngle, pointAlong, turnBetween } from '@corsim/geometry/internal';
import type { TurnName } from '@corsim/scenario';
import { turnDegrees } from '@corsim/scenario/internal';
import { type Edge, endHeading, firstRoad, lastRoad, lineOf, startHeading, type Turn, type Vertex } from './graph.js';
import { rankOf } from './tags.js';

export type Movements = Map<TurnName, Turn>;

/** Feet outside a roundabout at which a leg's direction is taken, since it flares as it comes nearer. */
const FLARE = 80;
/** Feet between two carriageways that are clearly side by side. */
const APART = 10;

export const degreesOf = (name: TurnName): number => turnDegrees({}, name);

export const arrivalHeading = (edge: Edge): number =>
  edge.to.roundabout ? headingOf(pointAlong(lineOf(edge), edge.length - FLARE), edge.to) : endHeading(edge, 100);

const departureHeading = (edge: Edge): number =>
  edge.from.roundabout ? headingOf(edge.from, pointAlong(lineOf(edge), FLARE)) : startHeading(edge, 100);

/** Degrees to the left. */
export function angleOf(edge: Edge, { to }: Turn): number {
  const angle = turnBetween(arrivalHeading(edge), departureHeading(to));
  return to.to === edge.from || angle < -170 ? 180 : angle;
}

function misfit(edge: Edge, turn: Turn, name: TurnName, usual: number): number {
  if (name === 'uTurn') return usual;
  if (turn.to.to === edge.from) return 1000;
  const [road, next] = [lastRoad(edge), firstRoad(turn.to)];
  // A street that bends through a junction still goes through, and at a fork it is the greater road that does.
  const isSame = road.name !== undefined && road.name === next.name && road.isLink === next.isLink;
  const preference = name === 'through' ? (isSame ? 25 : 0) + next.lanes - Math.max(0, rankOf(next) - rankOf(road)) : 0;
  return usual - preference;
}

/** The names that fit the angles best, in the same order from left to right. */
export function nameTurns(edge: Edge): Movements {
  const { turns, to } = edge;
  if (
    turns.length === 1 &&
    to.ins.every((other) => other === edge || other.from === turns[0].to.to) &&
    to.outs.length <= to.ins.length
  )
    if (turns[0].to.to !== edge.from) return new Map([['through', turns[0]]]);
  return nameByAngle(
    turns,
    (turn) => angleOf(edge, turn),
    (turn, name, usual) => misfit(edge, turn, name, usual),
  );
}

/** Whether the through paths of two one-way roads change sides, as at the crossover of a diverging diamond. */
function crossOver(edge: Edge, other: Edge, movementsOf: (edge: Edge) => Movements): boolean {
  const [onward, back] = [edge, other].map((each) => movementsOf(each).get('through')?.to);
  if (!onward || !back) return false;
  const axis = headingOf(pointAlong(lineOf(edge), edge.length - FLARE), pointAlong(lineOf(onward), FLARE));
  const feetLeftOf = (arriving: Edge, leaving: Edge): number => {
    const [a, b] = [pointAlong(lineOf(leaving), FLARE), pointAlong(lineOf(arriving), arriving.length - FLARE)];
    return distance(a, b) * Math.sin((turnBetween(axis, headingOf(a, b)) * Math.PI) / 180);
  };
  const [before, after] = [-feetLeftOf(edge, back), feetLeftOf(other, onward)];
  return before * after < 0 && Math.min(Math.abs(before), Math.abs(after)) > APART;
}

/** Each approach that has one, with the approach from the other direction. */
export function oppositesAt({ ins }: Vertex, movementsOf: (edge: Edge) => Movements): Map<Edge, Edge> {
  const goesInto = (edge: Edge, other: Edge): boolean => movementsOf(edge).get('through')?.to.to === other.from;
  const pairs = ins.flatMap((edge, i) =>
    ins.slice(i + 1).map((other) => {
      const angle = Math.abs(turnBetween(arrivalHeading(edge), arrivalHeading(other)));
      return { edge, other, fit: angle + 90 * (Number(goesInto(edge, other)) + Number(goesInto(other, edge))) };
    }),
  );
  const opposites = new Map<Edge, Edge>();
  for (const { edge, other, fit } of pairs.sort((a, b) => b.fit - a.fit))
    if (fit > 140 && !crossOver(edge, other, movementsOf) && !opposites.has(edge) && !opposites.has(other))
      opposites.set(edge, other).set(other, edge);
  return opposites;
}
