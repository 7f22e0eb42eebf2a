import { span } from '../lists.js';
import type { TurnName } from '../model/common.js';
import type { StreetLane, StreetLink } from '../model/streets.js';
import { bearsLeft, furtherTurnsOf, kindOf, movementsOf, TURNS } from './turns.js';

/** What decides the meaning of a link's channelization codes. */
export type Approach = Pick<
  StreetLink,
  'receivers' | 'diagonalSide' | 'leftPocket' | 'rightPocket' | 'channelizedRight'
>;

type Side = 'left' | 'right';

export const RESERVATIONS: Record<string, StreetLane['reservedFor']> = {
  2: 'buses',
  5: 'carpools',
  6: 'busesAndCarpools',
};
export const EXCLUSIVE: Record<string, TurnName> = { 1: 'left', 4: 'right', T: 'through', D: 'diagonal' };
export const CLOSED = '3';
const TURN_ONLY = { left: '1', right: '4' };
export const TURN_SHARED = { left: '8', right: '7' };

const POCKET_TURNS: Record<Side, TurnName[]> = { left: ['left', 'uTurn', 'hardLeft'], right: ['right', 'hardRight'] };

/** The movements for which a pocket is meant, whether or not the link has them. */
export function pocketTurns(link: Approach, side: Side): readonly TurnName[] {
  const pocket = side === 'left' ? link.leftPocket : link.rightPocket;
  return pocket ? (pocket.movements ?? POCKET_TURNS[side]) : [];
}

/** The side of the pocket that serves a movement, if one does. */
export const pocketSideOf = (link: Approach, turn: TurnName): Side | undefined =>
  (['left', 'right'] as const).find((side) => pocketTurns(link, side).includes(turn));

/** Pocket lanes are numbered down from 7, the left pocket first. */
export function pocketLanes(link: Approach, side: Side): number[] {
  const left = link.leftPocket?.lanes ?? 0;
  return side === 'left' ? span(8 - left, 7) : span(8 - left - (link.rightPocket?.lanes ?? 0), 7 - left);
}

export function laneNumbers(link: StreetLink): number[] {
  return [...span(1, link.lanes.length), ...pocketLanes(link, 'right'), ...pocketLanes(link, 'left')];
}

export const isReserved = ({ reservedFor, fleets = [] }: Partial<StreetLane>): boolean =>
  reservedFor !== undefined || fleets.length > 0;

const isUnmarked = (code: string): boolean => code === '0' || code in RESERVATIONS;

/** The codes of the open lanes on one side of a lane. */
function beside(codes: readonly string[], index: number, side: Side): string[] {
  return (side === 'left' ? codes.slice(index + 1) : codes.slice(0, index)).filter((code) => code !== CLOSED);
}

function unmarkedMovements(link: Approach, codes: readonly string[], index: number): TurnName[] {
  const movements: TurnName[] = ['through'];
  for (const turn of ['left', 'right', ...furtherTurnsOf(link)] as const) {
    const isOutermost = beside(codes, index, bearsLeft(link, turn) ? 'left' : 'right').length === 0;
    if (isOutermost && !pocketSideOf(link, turn)) movements.push(turn);
  }
  const side = link.diagonalSide;
  if (side) {
    const outermost = beside(codes, index, side).every((code) => code !== '0');
    const markedElsewhere = codes.some((code) => code === 'D' || code === TURN_SHARED[side]);
    const otherwiseIdle = movements.every((movement) => link.receivers[movement] === undefined);
    if ((outermost && !markedElsewhere) || otherwiseIdle) movements.push('diagonal');
  }
  const isIdle = movements.every((movement) => link.receivers[movement] === undefined);
  return isIdle ? [...movements, ...furtherTurnsOf(link).filter((turn) => kindOf(turn) === 'diagonal')] : movements;
}

function sharedTurnMovements(link: Approach, codes: readonly string[], side: Side): TurnName[] {
  if (link.diagonalSide !== side) return [side, 'through'];
  const opposite = TURN_SHARED[side === 'left' ? 'right' : 'left'];
  const throughElsewhere = codes.some((code) => isUnmarked(code) || code === 'T' || code === '9' || code === opposite);
  return throughElsewhere ? [side, 'diagonal'] : [side, 'diagonal', 'through'];
}

/** Code 9: every movement that crosses the path of no neighbouring lane. */
function freeMovements(link: Approach, codes: readonly string[], index: number): TurnName[] {
  // Where traffic can only turn, a neighbour is a turn lane without being marked as one.
  const allTurn = link.receivers.through === undefined && link.receivers.diagonal === undefined;
  const turns = (['left', 'right'] as const).filter((side) =>
    beside(codes, index, side).every(
      (code) => code === TURN_ONLY[side] || (allTurn && ['0', '9', TURN_SHARED[side]].includes(code)),
    ),
  );
  const side = link.diagonalSide;
  const diagonal =
    side && beside(codes, index, side).every((code) => [TURN_ONLY[side], TURN_SHARED[side], 'D'].includes(code));
  return diagonal ? ['through', 'diagonal', ...turns] : ['through', ...turns];
}

function movementsFor(link: Approach, codes: readonly string[], index: number): TurnName[] {
  const code = codes[index];
  if (code === CLOSED) return [];
  if (Object.keys(link.receivers).length === 0) return ['through'];
  if (code in EXCLUSIVE) return [EXCLUSIVE[code]];
  let wanted: TurnName[];
  if (isUnmarked(code)) wanted = unmarkedMovements(link, codes, index);
  else if (code === '9') wanted = freeMovements(link, codes, index);
  else wanted = sharedTurnMovements(link, codes, code === TURN_SHARED.left ? 'left' : 'right');
  const served = movementsOf(link).filter((movement) => wanted.includes(movement));
  // An empty list would close a marked lane. Keeping what it asks for lets the checks report it.
  return served.length > 0 || code === '0' ? served : [wanted[0]];
}

/** A network has thousands of links but few layouts, so each is worked out once. */
const knownLayouts = new Map<string, TurnName[][]>();
const MAX_KNOWN_LAYOUTS = 10_000;

function movementsByLane(link: Approach, codes: readonly string[]): TurnName[][] {
  let key = `${codes.join('')} ${link.diagonalSide} ${pocketTurns(link, 'left')} ${pocketTurns(link, 'right')} `;
  for (let index = 0; index < TURNS.length; index++) key += link.receivers[TURNS[index]] === undefined ? '-' : 'x';
  let movements = knownLayouts.get(key);
  if (movements) return movements;
  movements = codes.map((_, index) => movementsFor(link, codes, index));
  if (knownLayouts.size < MAX_KNOWN_LAYOUTS) knownLayouts.set(key, movements);
  return movements;
}

/** The lanes that channelization codes describe, lane 1 first. */
export function resolveLanes(link: Approach, codes: readonly string[]): StreetLane[] {
  return movementsByLane(link, codes).map((movements, index) => {
    const code = codes[index];
    const lane: StreetLane = { movements: movements.slice(), channelized: code !== '0' };
    if (code in RESERVATIONS) lane.reservedFor = RESERVATIONS[code];
    return lane;
  });
}
