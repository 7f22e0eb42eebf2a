// A map has no timing. This is a free-running actuated signal that any junction can work under.
import { distance } from '@corsim/geometry/internal';
import type { ActuatedSignalInput, PhaseInput, TurnName } from '@corsim/scenario';
import { span } from '@corsim/scenario/internal';
import { type Edge, rankAtEnd, type Vertex } from './graph.js';
import { degreesOf } from './movements.js';
import type { Network } from './network.js';

/** Seconds of green, for the main street, for any other and for an arrow. */
const GREENS = {
  main: { minGreen: 15, maxGreen: 45 },
  side: { minGreen: 7, maxGreen: 30 },
  arrow: { minGreen: 5, maxGreen: 20 },
};
const DETECTOR_FEET = 40;
const PASSAGE = 2.5;
const [FEET_PER_SECOND, LEFT_TURN_MPH, LANE_WIDTH] = [5280 / 3600, 25, 12];

const halves = (seconds: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, Math.ceil(2 * seconds) / 2));

/** ITE's intervals: yellow is 1 s + v / 2a with a of 10 ft/s², and red is (W + 20 ft) / v less 1 s. */
function clearance(mph: number, width: number): Pick<PhaseInput, 'yellow' | 'redClearance'> {
  const speed = mph * FEET_PER_SECOND;
  return { yellow: halves(1 + speed / 20, 3, 6), redClearance: halves((width + 20) / speed - 1, 1, 6) };
}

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

const isLeft = (name: TurnName): boolean => degreesOf(name) >= 90;

/** The phase of an approach, and that of its arrow if it has one. */
function phasesOf(network: Network, edge: Edge, [id, arrowId]: number[], width: number): PhaseInput[] {
  const { upNode, downNode, length, mph, movements } = network.link(edge);
  const lanes = numberedLanes(network, edge);
  const names = [...movements.keys()].filter((name) => name !== 'right' || !network.lanes(edge).radius);
  const opposite = network.opposite(edge);
  const opposing = opposite ? network.lanes(opposite).lanes.filter((lane) => lane.includes('through')).length : 0;
  const leftLanes = lanes.filter(([, own]) => own.some(isLeft));
  const hasOwnLanes = leftLanes.length > 0 && leftLanes.every(([, own]) => own.every(isLeft));
  const hasArrow = hasOwnLanes && !names.every(isLeft) && opposing >= (leftLanes.length > 1 ? 1 : 2);
  const isArrowOnly = hasArrow && (leftLanes.length > 1 || opposing > 2);
  const phase = (
    own: number,
    served: TurnName[],
    sensed: typeof lanes,
    speed: number,
  ): Omit<PhaseInput, 'minGreen' | 'maxGreen'> => ({
    id: own,
    serves: [{ upNode, movements: served }],
    detectors: [{ upNode, downNode, lanes: sensed.map(([lane]) => lane), length: Math.min(DETECTOR_FEET, length) }],
    passage: PASSAGE,
    ...clearance(speed, width),
  });
  const sensed = hasArrow && isArrowOnly ? lanes.filter((lane) => !leftLanes.includes(lane)) : lanes;
  const main: PhaseInput = {
    ...phase(id, isArrowOnly ? names.filter((name) => !isLeft(name)) : names, sensed, mph),
    ...(id === 2 || id === 6 ? { ...GREENS.main, recall: 'min' } : GREENS.side),
    ...(opposite && { dualEntry: true }),
  };
  if (!hasArrow) return [main];
  return [main, { ...phase(arrowId, names.filter(isLeft), leftLanes, Math.min(mph, LEFT_TURN_MPH)), ...GREENS.arrow }];
}

/** NEMA's numbers for the two approaches of each street, and for their arrows: 2 and 6, then 4 and 8, then 10 and 14. */
function numbersOf(street: number): number[][] {
  const first = 8 * Math.floor(street / 2) + 2 * (street % 2) + 2;
  return [
    [first, first + 3],
    [first + 4, first - 1],
  ];
}

/** The most that the 32 phases can serve. */
export const MOST_STREETS = 8;

export function assumedSignal(network: Network, vertex: Vertex): ActuatedSignalInput {
  const streets = streetsAt(network, vertex);
  const reach = Math.max(...vertex.places.map((place) => distance(place, vertex)));
  const width = 2 * reach + LANE_WIDTH * (2 + Math.max(...vertex.ins.map((edge) => network.lanes(edge).lanes.length)));
  const phases = streets
    .flatMap((street, i) => street.flatMap((edge, side) => phasesOf(network, edge, numbersOf(i)[side], width)))
    .sort((a, b) => a.id - b.id);
  const rings = [0, 1].map((ring) =>
    streets.map((_, i) => {
      const [through] = numbersOf(i)[ring];
      return [through - 1, through].filter((id) => phases.some((phase) => phase.id === id));
    }),
  );
  return {
    kind: 'actuated',
    node: network.idOf(vertex),
    phases,
    ...(streets.length > 2 && { rings: rings.filter((ring) => ring.flat().length > 0) }),
  };
}
