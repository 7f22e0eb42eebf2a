import { fixed, linkLabel, plainText, type Cell } from './format.js';
import type { Printer } from './printer.js';

const PAGE_COLUMNS = 132;

export interface Column<Row> {
  heading: string;
  cell: (row: Row) => Cell | undefined;
  decimals: number;
}

/** `|` parts the lines of a heading, and a cell that is undefined prints as a dash. */
export function column<Row>(heading: string, cell: Column<Row>['cell'], decimals = 0): Column<Row> {
  return { heading, cell, decimals };
}

export const LINK = column('LINK', linkLabel);

function indent(width: number): string {
  return ' '.repeat(Math.max(1, Math.floor((PAGE_COLUMNS - width) / 2)));
}

export function centred(text: string): string {
  return indent(text.length) + text;
}

export function yesOrNo(value: boolean): string {
  return value ? 'YES' : 'NO';
}

/** A list in one cell. */
export function listed(items: readonly Cell[]): string | undefined {
  return items.length > 0 ? items.join(' ') : undefined;
}

/** `busesAndCarpools` as `BUSES AND CARPOOLS`. */
export function words(name: string): string {
  return name.replace(/[A-Z]|\d+/g, ' $&').toUpperCase();
}

/** Prints a table for which CORSIM's layout is not known, in the style of those that are; or nothing, with no rows. */
export function printTable<Row>(
  out: Printer,
  title: string,
  rows: readonly Row[],
  columns: readonly Column<Row>[],
): void {
  if (rows.length === 0) return;
  const depth = Math.max(...columns.map(({ heading }) => heading.split('|').length));
  const laidOut = columns.map(({ heading, cell, decimals }) => {
    const headings = heading.split('|');
    const cells = rows.map((row) => {
      const value = cell(row) ?? '-';
      return typeof value === 'number' ? fixed(value, decimals) : plainText(value);
    });
    const width = [...headings, ...cells].reduce((widest, text) => Math.max(widest, text.length), 0);
    const lines = [...Array<string>(depth - headings.length).fill(''), ...headings, '-'.repeat(width), ...cells];
    return lines.map((text) => text.padStart(width));
  });
  const line = (at: number): string => laidOut.map((lines) => lines[at]).join('  ');
  const margin = indent(line(0).length);
  out.print('', '', centred(title), centred('-'.repeat(title.length)), '');
  for (let at = 0; at < laidOut[0].length; at++) out.print((margin + line(at)).trimEnd());
}

export type Setting = readonly [name: string, value: Cell | readonly Cell[] | undefined];

/** Prints named values, one a line. */
export function printSettings(out: Printer, title: string, settings: readonly Setting[]): void {
  const width = Math.max(...settings.map(([name]) => name.length));
  printTable(
    out,
    title,
    settings.filter(([, value]) => value !== undefined),
    [
      column('PARAMETER'.padEnd(width), ([name]) => name.padEnd(width)),
      column('VALUE', ([, value]) => [value].flat().join(' ')),
    ],
  );
}
