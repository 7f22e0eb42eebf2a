import type { Cell } from './cells.js';

export type DecimalMark = '.' | ',';

const PATTERNS: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?((\d+|[1-9]\d{0,2}([, '’]\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
  ',': /^[+-]?((\d+|[1-9]\d{0,2}([. '’]\d{3})+)(,\d*)?|,\d+)(e[+-]?\d+)?$/i,
};

function readWith(mark: DecimalMark, text: string): number | undefined {
  if (!PATTERNS[mark].test(text)) return undefined;
  return Number(text.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.'));
}

/** The values that a text may have, by decimal mark. `1,234` has two, unless the greater is above `most`. */
export function readingsOf(text: string, most: number): Partial<Record<DecimalMark, number>> {
  const [point, comma] = [readWith('.', text), readWith(',', text)];
  if (point === undefined || comma === undefined || Math.max(point, comma) <= most) return { '.': point, ',': comma };
  return point === comma ? { '.': point, ',': comma } : point < comma ? { '.': point } : { ',': comma };
}

/** The decimal marks of those cells that can be read in only one way. */
export function marksShownBy(cells: readonly Cell[], most: number): DecimalMark[] {
  const marks = new Set<DecimalMark>();
  for (const cell of cells) {
    if (typeof cell === 'number' || !/[.,]/.test(cell)) continue;
    const { '.': point, ',': comma } = readingsOf(cell, most);
    if ((point === undefined) !== (comma === undefined)) marks.add(point === undefined ? ',' : '.');
  }
  return [...marks];
}
