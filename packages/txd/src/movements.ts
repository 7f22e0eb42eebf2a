import type { StreetLink, TurnName } from '@corsim/scenario';
import { countsAs, MOVEMENTS } from '@corsim/scenario/internal';
import type { LinkDescription } from './description.js';
import type { MovementName } from './extension.js';

type Links = readonly Pick<LinkDescription, 'furtherMovements'>[];

/** The codes of a frame's `turn`. CORSIM's files keep 5 for a vehicle from a source. */
export const TURN_CODES: Record<Exclude<TurnName, 'diagonal'>, number> = {
  left: 0,
  through: 1,
  right: 2,
  leftDiagonal: 3,
  rightDiagonal: 4,
  uTurn: 6,
  hardLeft: 7,
  hardRight: 8,
};

export const turnCode = ({ diagonalSide = 'right' }: Pick<StreetLink, 'diagonalSide'>, turn: TurnName): number =>
  TURN_CODES[turn === 'diagonal' ? (`${diagonalSide}Diagonal` as const) : turn];

/** The first of the rows that follow those of CORSIM's four movements. */
export const firstFurtherRow = (linkCount: number): number => linkCount * MOVEMENTS.length;

export const movementRowCount = (links: Links): number =>
  links.reduce((count, link) => count + (link.furtherMovements?.length ?? 0), firstFurtherRow(links.length));

/** The movements that a link has totals for: CORSIM's four, whether or not it has them, and its further ones. */
export const movementsWithTotals = ({ furtherMovements = [] }: Links[number]): TurnName[] => [
  ...MOVEMENTS,
  ...furtherMovements.map(({ name }) => name),
];

/** A movement's row in the totals. Undefined for a further movement that the link lacks. */
export function movementRow(links: Links, link: number, movement: TurnName): number | undefined {
  const place = MOVEMENTS.indexOf(movement as MovementName);
  return place >= 0
    ? link * MOVEMENTS.length + place
    : links[link].furtherMovements?.find(({ name }) => name === movement)?.row;
}

/** The rows of some of CORSIM's four movements, with those of the further ones that count as them. */
export function rowsCountedAs(links: Links, link: number, movements: readonly MovementName[]): number[] {
  const rows = movements.map((movement) => movementRow(links, link, movement)!);
  for (const { name, row } of links[link].furtherMovements ?? [])
    if (movements.includes(countsAs(name))) rows.push(row);
  return rows;
}
