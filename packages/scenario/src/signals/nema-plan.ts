// A free-running actuated signal that any junction can work under, for a map's import and for the editor.
import type { LinkRef, TurnName } from '../model/common.js';
import type { ActuatedSignalInput, PhaseInput } from '../model/input.js';
import { turnDegrees } from '../network/turns.js';

/** Whether a left turn has only a green ball, an arrow as well, or only an arrow. */
export type LeftPhasing = 'permitted' | 'protectedPermitted' | 'protected';

export interface PlannedApproach extends LinkRef {
  /** 0 for an entry link, which can have no detector. */
  length: number;
  mph: number;
  /** Those that the signal stops. */
  movements: TurnName[];
  /** Each lane at the stop line, by its number. */
  lanes: [number, TurnName[]][];
  left: LeftPhasing;
}

/** Seconds of green, for the main street, for any other and for an arrow. */
const GREENS = {
  main: { minGreen: 15, maxGreen: 45 },
  side: { minGreen: 7, maxGreen: 30 },
  arrow: { minGreen: 5, maxGreen: 20 },
};
const DETECTOR_FEET = 40;
const PASSAGE = 2.5;
const [FEET_PER_SECOND, LEFT_TURN_MPH, LANE_WIDTH] = [5280 / 3600, 25, 12];

/** The most that the 32 phases can serve. */
export const MOST_STREETS = 8;

/** Whether a left arrow shows it. */
export const isLeftTurn = (turn: TurnName): boolean => turnDegrees({}, turn) >= 90;

/** Across a junction whose widest approach has so many full lanes. */
export const crossingWidthOf = (lanes: number): number => LANE_WIDTH * (2 + lanes);

const halves = (seconds: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, Math.ceil(2 * seconds) / 2));

/** ITE's intervals: yellow is 1 s + v / 2a with a of 10 ft/s², and red is (W + 20 ft) / v less 1 s. */
function clearance(mph: number, width: number): Pick<PhaseInput, 'yellow' | 'redClearance'> {
  const speed = mph * FEET_PER_SECOND;
  return { yellow: halves(1 + speed / 20, 3, 6), redClearance: halves((width + 20) / speed - 1, 1, 6) };
}

const leftLanesOf = ({ lanes }: Pick<PlannedApproach, 'lanes'>): PlannedApproach['lanes'] =>
  lanes.filter(([, own]) => own.some(isLeftTurn));

/** An arrow is of use only to a left turn that has its lanes to itself, on an approach that goes some other way too. */
export function suitsArrow(approach: Pick<PlannedApproach, 'lanes' | 'movements'>): boolean {
  const lanes = leftLanesOf(approach);
  return lanes.length > 0 && lanes.every(([, own]) => own.every(isLeftTurn)) && !approach.movements.every(isLeftTurn);
}

/** What the lanes alone call for, against so many lanes of opposing through traffic. */
export function phasingByLanes(approach: Pick<PlannedApproach, 'lanes' | 'movements'>, opposing: number): LeftPhasing {
  const isDouble = leftLanesOf(approach).length > 1;
  if (!suitsArrow(approach) || opposing < (isDouble ? 1 : 2)) return 'permitted';
  return isDouble || opposing > 2 ? 'protected' : 'protectedPermitted';
}

function phaseOf(
  { upNode, downNode, length, mph, movements, lanes }: PlannedApproach,
  id: number,
  width: number,
): Omit<PhaseInput, 'minGreen' | 'maxGreen'> {
  const detector = { upNode, downNode, lanes: lanes.map(([lane]) => lane), length: Math.min(DETECTOR_FEET, length) };
  const calling = length > 0 ? { detectors: [detector] } : { recall: 'max' as const };
  return { id, serves: [{ upNode, movements }], ...calling, passage: PASSAGE, ...clearance(mph, width) };
}

/** The phase of an approach's left arrow. */
export function arrowPhaseOf(approach: PlannedApproach, id: number, width: number): PhaseInput {
  const turning = {
    movements: approach.movements.filter(isLeftTurn),
    lanes: leftLanesOf(approach),
    mph: Math.min(approach.mph, LEFT_TURN_MPH),
  };
  return { ...phaseOf({ ...approach, ...turning }, id, width), ...GREENS.arrow };
}

/** The phase of an approach, and that of its arrow if it has one. */
function phasesOf(approach: PlannedApproach, [id, arrowId]: number[], width: number, isPaired: boolean): PhaseInput[] {
  const { movements, lanes, left } = approach;
  const rest = left === 'protected' && {
    movements: movements.filter((turn) => !isLeftTurn(turn)),
    lanes: lanes.filter(([, own]) => !own.some(isLeftTurn)),
  };
  const isMain = id === 2 || id === 6;
  const main: PhaseInput = { ...phaseOf({ ...approach, ...rest }, id, width), ...GREENS[isMain ? 'main' : 'side'] };
  if (isMain) main.recall ??= 'min';
  if (isPaired) main.dualEntry = true;
  return left === 'permitted' ? [main] : [main, arrowPhaseOf(approach, arrowId, width)];
}

/** NEMA's numbers for the two approaches of each street, and for their arrows: 2 and 6, then 4 and 8, then 10 and 14. */
function numbersOf(street: number): number[][] {
  const first = 8 * Math.floor(street / 2) + 2 * (street % 2) + 2;
  return [
    [first, first + 3],
    [first + 4, first - 1],
  ];
}

/** A street is two approaches that face each other, or one that faces none. The main street is first. */
export function nemaPlan(node: number, streets: readonly PlannedApproach[][], width: number): ActuatedSignalInput {
  const phases = streets
    .flatMap((street, i) =>
      street.flatMap((each, side) => phasesOf(each, numbersOf(i)[side], width, street.length > 1)),
    )
    .sort((a, b) => a.id - b.id);
  const rings = [0, 1].map((ring) =>
    streets.map((_, i) => {
      const [through] = numbersOf(i)[ring];
      return [through - 1, through].filter((id) => phases.some((phase) => phase.id === id));
    }),
  );
  return {
    kind: 'actuated',
    node,
    phases,
    ...(streets.length > 2 && { rings: rings.filter((ring) => ring.flat().length > 0) }),
  };
}
