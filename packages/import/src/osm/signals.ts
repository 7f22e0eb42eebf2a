// A map has no timing, so a signal is given the usual plan for its lanes.
import { distance } from '@corsim/geometry/internal';
import type { ActuatedSignalInput, TurnName } from '@corsim/scenario';
import { crossingWidthOf, nemaPlan, phasingByLanes, type PlannedApproach, span } from '@corsim/scenario/internal';
import { type Edge, rankAtEnd, type Vertex } from './graph.js';
import type { Network } from './network.js';

/** Pairs of approaches that face each other, and those that face none, the greatest first. */
export function streetsAt(network: Network, { ins }: Vertex): Edge[][] {
  const standing = (edge: Edge): number =>
    rankAtEnd(edge) -
    (network.link(edge).movements.has('through') ? 0.2 : 0) -
    (network.opposite(edge) ? 0.1 : 0) -
    0.01 * network.lanes(edge).lanes.length;
  const sorted = ins.toSorted((a, b) => standing(a) - standing(b));
  return sorted.flatMap((edge, place) => {
    const opposite = network.opposite(edge);
    return !opposite ? [[edge]] : sorted.indexOf(opposite) > place ? [[edge, opposite]] : [];
  });
}

/** The numbers of an approach's lanes, pockets included, each with its movements. A channel passes the signal by. */
function numberedLanes(network: Network, edge: Edge): [number, TurnName[]][] {
  const { lanes, leftPocket, rightPocket, radius } = network.lanes(edge);
  const left = leftPocket?.lanes ?? 0;
  const right = radius ? 0 : (rightPocket?.lanes ?? 0);
  return [
    ...lanes.map((movements, i): [number, TurnName[]] => [i + 1, movements]),
    ...span(8 - left - right, 7).map((lane): [number, TurnName[]] => [
      lane,
      (lane > 7 - left ? leftPocket : rightPocket)!.movements!,
    ]),
  ];
}

function planned(network: Network, edge: Edge): PlannedApproach {
  const { upNode, downNode, length, mph, movements: all } = network.link(edge);
  const lanes = numberedLanes(network, edge);
  const movements = [...all.keys()].filter((name) => name !== 'right' || !network.lanes(edge).radius);
  const opposite = network.opposite(edge);
  const opposing = opposite ? network.lanes(opposite).lanes.filter((lane) => lane.includes('through')).length : 0;
  return { upNode, downNode, length, mph, movements, lanes, left: phasingByLanes({ movements, lanes }, opposing) };
}

export function assumedSignal(network: Network, vertex: Vertex): ActuatedSignalInput {
  const streets = streetsAt(network, vertex).map((street) => street.map((edge) => planned(network, edge)));
  const reach = Math.max(...vertex.places.map((place) => distance(place, vertex)));
  const lanes = Math.max(...vertex.ins.map((edge) => network.lanes(edge).lanes.length));
  return nemaPlan(network.idOf(vertex), streets, 2 * reach + crossingWidthOf(lanes));
}
