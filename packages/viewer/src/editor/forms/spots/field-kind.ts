import type { MemberSchema } from '@corsim/scenario/internal/forms';
import type { Quantity } from '../../fields/quantity.js';
import { isChosen } from './summary.js';

export type FieldKind =
  | 'fixed'
  | 'choice'
  | 'flag'
  | 'clock'
  | 'text'
  | 'number'
  | 'object'
  | 'route'
  | 'extent'
  | 'checks'
  | 'numbers'
  | 'rows'
  | 'list';

/** A set of more than these is a list. */
const FEW: readonly unknown[] = ['lane', 'phase', 'fleet', undefined];
const MOST_COLUMNS = 3;

export const isNumber = (schema: MemberSchema): boolean =>
  (schema.type === 'number' || schema.type === 'integer') && !isChosen(schema);

const isNumbers = ({ items, minItems, maxItems }: MemberSchema): boolean =>
  items !== undefined && minItems !== undefined && minItems === maxItems && (isNumber(items) || isNumbers(items));

/** The names of nodes, and of the links to them, are long. */
export const namesNode = ({ refersTo, maximum }: MemberSchema): boolean =>
  refersTo !== undefined && maximum === Number.MAX_SAFE_INTEGER;

/** Whether a list's items are so small that each can be a row of a table. */
function isRow(item: MemberSchema): boolean {
  const cells = item.properties ? Object.values(item.properties) : [item];
  const isCell = (cell: MemberSchema): boolean => !cell.properties && !cell.items && !cell.anyOf;
  return cells.length <= MOST_COLUMNS && cells.every(isCell) && (cells.length === 1 || !cells.some(namesNode));
}

/** What a member is edited with. */
export function fieldKindOf(schema: MemberSchema): FieldKind {
  const { type, items } = schema;
  if (schema.const !== undefined) return 'fixed';
  if (isChosen(schema)) return 'choice';
  if (type === 'boolean') return 'flag';
  if (type === 'string') return schema.pattern ? 'clock' : 'text';
  if (type === 'object') return 'object';
  if (!items) return 'number';
  if (schema.refersTo) return schema.refersTo === 'routePath' ? 'route' : 'extent';
  if (isChosen(items) && !schema.ordered && FEW.includes(items.refersTo)) return 'checks';
  if (isNumbers(schema)) return 'numbers';
  return isRow(items) ? 'rows' : 'list';
}

export const quantityOf = ({ type, unit, minimum, exclusiveMinimum, maximum }: MemberSchema): Quantity => ({
  unit,
  min: minimum ?? exclusiveMinimum,
  excludesMin: minimum === undefined && exclusiveMinimum !== undefined,
  max: maximum,
  isWhole: type === 'integer',
});
