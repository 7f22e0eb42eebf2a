import { fixed } from '../text/format.js';
import type { Printer } from '../text/printer.js';

/** A measure. Its label is its name split into words unless one is given, and its identifier is its name likewise. */
export type CsvColumn<Name extends string> = Name | { measure: Name; label?: string; identifier?: string };

const ZERO = '       0.000';

export function valueCell(value: number | undefined): string {
  return value ? fixed(value, 3).padStart(12) : ZERO;
}

export function numberCell(value: number): string {
  return String(value).padStart(6);
}

export function nodeCells(link: { upNode: number; downNode: number }): string {
  return `${numberCell(link.upNode)},${numberCell(link.downNode)},`;
}

export function spaced(identifier: string): string {
  return identifier.replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ');
}

export function identifiers(columns: readonly CsvColumn<string>[]): string[] {
  return columns.map((column) => (typeof column === 'string' ? column : (column.identifier ?? column.measure)));
}

export function labels(columns: readonly CsvColumn<string>[]): string[] {
  return identifiers(columns).map((identifier, i) => {
    const column = columns[i];
    return (typeof column === 'object' && column.label) || spaced(identifier);
  });
}

/** `keys` are the columns before the measures. */
export function printHeaders(out: Printer, keys: readonly string[], columns: readonly CsvColumn<string>[]): void {
  const all = [...keys, ...columns];
  out.print(identifiers(all).join(',') + ',', labels(all).join(',') + ',');
}

/** With no values, a row of zeros. */
export function valueCells<Name extends string>(
  columns: readonly CsvColumn<Name>[],
  values: Readonly<Record<Name, number>> | undefined,
): string[] {
  return columns.map((column) => valueCell(values?.[typeof column === 'string' ? column : column.measure]));
}

/** A row whose every field, the last included, is followed by a comma. */
export function valueRow<Name extends string>(
  keys: string,
  columns: readonly CsvColumn<Name>[],
  values: Readonly<Record<Name, number>> | undefined,
): string {
  return keys + valueCells(columns, values).join(',') + ',';
}

export const NODES = ['UpNode', 'DownNode'];
