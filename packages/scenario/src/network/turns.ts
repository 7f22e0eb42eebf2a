import type { Movement, TurnName } from '../model/common.js';
import type { Display } from '../model/control.js';
import type { StreetLink } from '../model/streets.js';

/** CORSIM's four, in the order of its columns. */
export const MOVEMENTS: readonly Movement[] = ['left', 'through', 'right', 'diagonal'];

/** Those that CORSIM's files have no place for. */
export const FURTHER_TURNS: readonly TurnName[] = ['uTurn', 'hardLeft', 'leftDiagonal', 'rightDiagonal', 'hardRight'];

export const TURNS: readonly TurnName[] = [...MOVEMENTS, ...FURTHER_TURNS];

/** What decides how a movement is driven. */
export type TurnKind = Movement | 'uTurn';

interface Turn {
  kind: TurnKind;
  /** The usual change of heading, to the left. */
  degrees: number;
  /** The one of CORSIM's four that it is counted with, where there is room for no more. */
  countsAs: Movement;
  words: string;
}

const TURN: Record<TurnName, Turn> = {
  uTurn: { kind: 'uTurn', degrees: 180, countsAs: 'left', words: 'U-turn' },
  hardLeft: { kind: 'left', degrees: 135, countsAs: 'left', words: 'hard left' },
  left: { kind: 'left', degrees: 90, countsAs: 'left', words: 'left' },
  leftDiagonal: { kind: 'diagonal', degrees: 45, countsAs: 'diagonal', words: 'left diagonal' },
  through: { kind: 'through', degrees: 0, countsAs: 'through', words: 'through' },
  diagonal: { kind: 'diagonal', degrees: -45, countsAs: 'diagonal', words: 'diagonal' },
  rightDiagonal: { kind: 'diagonal', degrees: -45, countsAs: 'diagonal', words: 'right diagonal' },
  right: { kind: 'right', degrees: -90, countsAs: 'right', words: 'right' },
  hardRight: { kind: 'right', degrees: -135, countsAs: 'right', words: 'hard right' },
};

type Sided = Pick<StreetLink, 'diagonalSide'>;

export const kindOf = (turn: TurnName): TurnKind => TURN[turn].kind;

export const countsAs = (turn: TurnName): Movement => TURN[turn].countsAs;

/** For a sentence or a table. */
export const turnWords = (turn: TurnName): string => TURN[turn].words;

/** The usual change of heading, in degrees to the left. */
export const turnDegrees = ({ diagonalSide }: Sided, turn: TurnName): number =>
  TURN[turn === 'diagonal' && diagonalSide === 'left' ? 'leftDiagonal' : turn].degrees;

/** Whether a movement crosses or joins the opposing traffic. */
export const bearsLeft = (link: Sided, turn: TurnName): boolean => turnDegrees(link, turn) > 0;

/** The movements that have a receiver. A link to an interface node names none, and all its traffic goes through. */
export function movementsOf({ receivers }: Pick<StreetLink, 'receivers'>): TurnName[] {
  const named = TURNS.filter((turn) => receivers[turn] !== undefined);
  return named.length > 0 ? named : ['through'];
}

export const furtherTurnsOf = ({ receivers }: Pick<StreetLink, 'receivers'>): TurnName[] =>
  FURTHER_TURNS.filter((turn) => receivers[turn] !== undefined);

const GREEN_FOR: Record<Display, readonly TurnKind[]> = {
  amber: [],
  green: ['uTurn', ...MOVEMENTS],
  red: [],
  rightArrow: ['right'],
  leftArrow: ['left', 'uTurn'],
  stop: [],
  diagonalArrow: ['diagonal'],
  throughArrow: ['through'],
  leftAndRightArrows: ['left', 'uTurn', 'right'],
  throughAndRight: ['through', 'right', 'diagonal'],
};

/** Whether a pretimed display gives a movement a green. */
export const isGreenFor = (display: Display, link: Sided, turn: TurnName): boolean =>
  GREEN_FOR[display].includes(kindOf(turn)) && !(display === 'throughAndRight' && bearsLeft(link, turn));

/** On a green, or after a stop. */
export const goesUnder = (display: Display, link: Sided, turn: TurnName): boolean =>
  display === 'stop' || isGreenFor(display, link, turn);

export const isLeftArrow = (display: Display): boolean => display === 'leftArrow' || display === 'leftAndRightArrows';
