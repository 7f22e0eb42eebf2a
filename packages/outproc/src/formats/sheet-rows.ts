// The library takes microseconds over each cell, and a study has millions. So it is given each kind of cell once, and what
// it makes of that is repeated.

import { columnLetters } from '@corsim/scenario/internal';
import type { Cell } from './tables.js';

/** Text, which is its own kind, or the way in which a number is shown. */
export type Kind = string | typeof WHOLE | typeof DECIMAL;
export const WHOLE = 0;
export const DECIMAL = 1;

/** The rows under a sheet's header. `kindOf` gives undefined for a cell that is left empty. */
export interface Body {
  rows: readonly (readonly Cell[])[];
  kindOf(cell: Cell, column: number): Kind | undefined;
}

/** In the order in which they first appear. */
export function kindsIn({ rows, kindOf }: Body): Kind[] {
  const kinds = new Set<Kind | undefined>();
  for (const row of rows) for (let column = 0; column < row.length; column++) kinds.add(kindOf(row[column], column));
  return [...kinds].filter((kind) => kind !== undefined);
}

/** A sheet's `sheetData`, from the library's for its header and then a row with one cell for each of the `kinds`. */
export function sheetData(samples: string, kinds: readonly Kind[], { rows, kindOf }: Body): string {
  const [header, ...samplesOfKinds] = samples.match(/<row [^>]*\/>|<row .*?<\/row>/gs) ?? [];
  const markup = new Map(
    kinds.map((kind, i) => {
      const [, opening, value] = /<c r="\w+("[^>]*><v>)(.*?)<\/v>/.exec(samplesOfKinds[i])!;
      return [kind, typeof kind === 'string' ? opening + value : opening];
    }),
  );
  const starts: string[] = [];
  const lines = rows.map((row, place) => {
    const number = String(place + 2);
    const cells: string[] = [];
    for (let column = 0; column < row.length; column++) {
      const kind = kindOf(row[column], column);
      if (kind === undefined) continue;
      starts[column] ??= `<c r="${columnLetters(column)}`;
      cells.push(`${starts[column]}${number}${markup.get(kind)}${typeof kind === 'string' ? '' : row[column]}</v></c>`);
    }
    return cells.length > 0 ? `<row r="${number}">${cells.join('')}</row>` : `<row r="${number}"/>`;
  });
  return `<sheetData>${header}${lines.join('')}</sheetData>`;
}
