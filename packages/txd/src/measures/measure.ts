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

/** Fixes the sums of a set of measures, and infers their names. */
export function measuresOver<Sums>(): <Name extends string>(
  rows: Record<Name, readonly [unit: string, definition: string, formula: (sums: Sums) => number]>,
) => Measures<Sums, Name> {
  return <Name extends string>(rows: Record<Name, readonly [string, string, (sums: Sums) => number]>) => {
    const measures = {} as Record<Name, Measure<Sums>>;
    for (const name in rows) {
      const [unit, definition, formula] = rows[name];
      measures[name] = { unit, definition, formula };
    }
    return measures;
  };
}

/** The same measures, for sums that hold theirs as a part. */
export function ofPart<Whole, Part, Name extends string>(
  measures: Measures<Part, Name>,
  part: (whole: Whole) => Part,
): Measures<Whole, Name> {
  const lifted = {} as Record<Name, Measure<Whole>>;
  for (const name in measures) {
    const { formula } = measures[name];
    lifted[name] = { ...measures[name], formula: (whole) => formula(part(whole)) };
  }
  return lifted;
}

export function evaluate<Sums, Name extends string>(measures: Measures<Sums, Name>, sums: Sums): Record<Name, number> {
  const values = {} as Record<Name, number>;
  for (const name in measures) values[name] = measures[name].formula(sums);
  return values;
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

/** Some rows of a flat table, added up under the names of its columns. */
export function readRows<Columns extends { readonly width: number }>(
  table: Float64Array,
  columns: Columns,
  rows: readonly number[],
): Row<Columns> {
  const sums: Record<string, number> = { ...columns };
  for (const name in columns) {
    if (name === 'width') continue;
    const column = sums[name];
    let sum = 0;
    for (let i = 0; i < rows.length; i++) sum += table[rows[i] * columns.width + column];
    sums[name] = sum;
  }
  return sums as Row<Columns>;
}
