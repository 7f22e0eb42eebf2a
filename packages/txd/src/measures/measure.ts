import type { LinkDescription, RunDescription } from '../description.js';
import type { Totals } from '../totals.js';

export interface MeasureDescription {
  readonly unit: string;
  readonly definition: string;
}

/** `Sums` are the few raw totals of one object, gathered from the flat tables. */
export interface Measure<Sums> extends MeasureDescription {
  readonly formula: (sums: Sums) => number;
}

export type Measures<Sums, Name extends string> = Readonly<Record<Name, Measure<Sums>>>;

/** A number for each measure of a class. */
export type Values<Class> = Readonly<Record<keyof Class, number>>;

export type Span = 'cumulative' | 'period' | 'interval';

/** What measures are worked out from. */
export interface Sample {
  readonly description: RunDescription;
  readonly totals: Totals;
  readonly span: Span;
  /** The cumulative totals at the start of the span; absent if it starts with the first period. */
  readonly start?: Totals;
  readonly endSeconds: number;
}

export const FEET_PER_MILE = 5280;
export const MPH_PER_FPS = 3600 / FEET_PER_MILE;

export function measure<Sums>(unit: string, definition: string, formula: (sums: Sums) => number): Measure<Sums> {
  return { unit, definition, formula };
}

/** Fixes the sums of a set of measures, and infers their names. */
export function measuresOver<Sums>(): <Table extends Measures<Sums, string>>(
  table: Table,
) => Measures<Sums, keyof Table & string> {
  return (table) => table;
}

/** The same measures, for sums that hold theirs as a part. */
export function ofPart<Whole, Part, Name extends string>(
  measures: Measures<Part, Name>,
  part: (whole: Whole) => Part,
): Measures<Whole, Name> {
  const lifted = {} as Record<Name, Measure<Whole>>;
  for (const name in measures) {
    const { unit, definition, formula } = measures[name];
    lifted[name] = measure(unit, definition, (whole) => formula(part(whole)));
  }
  return lifted;
}

/** Walking arrays, and filling in a copy of a blank result, is several times quicker than adding each name. */
const listed = new WeakMap<object, { names: string[]; formulas: Measure<never>['formula'][]; blank: object }>();

export function evaluate<Sums, Name extends string>(measures: Measures<Sums, Name>, sums: Sums): Record<Name, number> {
  let list = listed.get(measures);
  if (!list) {
    const names = Object.keys(measures);
    const formulas = Object.values<Measure<Sums>>(measures).map(({ formula }) => formula);
    listed.set(
      measures,
      (list = { names, formulas, blank: Object.fromEntries(names.map((name) => [name, undefined])) }),
    );
  }
  const { names, formulas, blank } = list;
  const values: Record<string, number> = { ...blank };
  for (let i = 0; i < names.length; i++) values[names[i]] = formulas[i](sums as never);
  return values as Record<Name, number>;
}

/** NaN if there is no such measure. */
export function evaluateOne<Sums>(measures: Measures<Sums, string>, name: string, sums: Sums): number {
  return Object.hasOwn(measures, name) ? measures[name].formula(sums) : NaN;
}

/** As in CORSIM's files, a ratio with nothing to divide by is 0. */
export function ratio(numerator: number, denominator: number): number {
  return denominator === 0 ? 0 : numerator / denominator;
}

export function hourly(count: number, seconds: number): number {
  return ratio(3600 * count, seconds);
}

export function sumOf<Item>(items: readonly Item[], value: (item: Item) => number): number {
  let sum = 0;
  for (const item of items) sum += value(item);
  return sum;
}

/** The time that a distance takes at a link's coded free-flow speed. */
export function freeFlowSeconds(link: LinkDescription, feet: number): number {
  return ratio(feet * MPH_PER_FPS, link.freeFlowMph);
}

export type Row<Columns> = Record<Exclude<keyof Columns, 'width'>, number>;

export type TimedRow<Columns> = Row<Columns> & { spanSeconds: number };

/** One row of a flat table, under the names of its columns. */
export function readRow<Columns extends { readonly width: number }>(
  table: Float64Array,
  columns: Columns,
  row: number,
  spanSeconds: number,
): TimedRow<Columns> {
  const sums: Record<string, number> = { spanSeconds };
  for (const name in columns) if (name !== 'width') sums[name] = table[row * columns.width + (columns[name] as number)];
  return sums as TimedRow<Columns>;
}

/** One column of a flat table, added up over some rows. */
export function addRows(table: Float64Array, width: number, rows: readonly number[], column: number): number {
  let sum = 0;
  for (let i = 0; i < rows.length; i++) sum += table[rows[i] * width + column];
  return sum;
}
