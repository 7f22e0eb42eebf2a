import type { Cell, Line } from './cells.js';
import { columnLetters, DAY_SECONDS } from '@corsim/import/internal';
import { allColumns, type Column, type ColumnName, type Columns } from './columns.js';
import { FieldDataError, isQueue } from './field-data.js';
import { marksShownBy, readingsOf, type DecimalMark } from './numbers.js';

/** More than any real value, which settles whether 45.125 is a fraction or thousands. */
const MOST: Partial<Record<ColumnName, number>> = {
  upNode: Number.MAX_SAFE_INTEGER,
  downNode: Number.MAX_SAFE_INTEGER,
  startSeconds: 7 * DAY_SECONDS,
  endSeconds: 7 * DAY_SECONDS,
  time: 7 * DAY_SECONDS,
  volume: 400_000,
  speed: 200,
  travelTime: 10_000,
  queueMean: 50_000,
  queue95: 50_000,
  queueMax: 50_000,
  saturationFlow: 20_000,
  delay: 10_000,
};

export const mostOf = ({ name }: Column): number => MOST[name] ?? Infinity;

const NO_VALUE = /^([-–—.?*]*|#?n\/?a|nan|null|none|missing)$/i;

export const cellOf = ({ cells }: Line, column: Column | undefined): Cell => cells[column?.index ?? -1] ?? '';

export function textOf(line: Line, column: Column | undefined): string | undefined {
  const text = String(cellOf(line, column));
  return NO_VALUE.test(text) ? undefined : text;
}

export function refuse(line: Line, column: Column, cause: string): never {
  const text = String(cellOf(line, column));
  const found = text === '' ? 'blank' : `"${text.slice(0, 40)}"`;
  throw new FieldDataError(
    `${line.place}, column ${columnLetters(column.index)}: ${column.name} is ${found}, ${cause}`,
  );
}

/** Reads the numbers of one table. A column's other cells show its decimal mark, or failing that the other columns do. */
export class NumberReader {
  private readonly marks = new Map<Column, DecimalMark[]>();

  constructor(columns: Columns, lines: readonly Line[]) {
    for (const column of allColumns(columns).filter(({ name }) => name in MOST)) {
      const cells = lines.map((line) => cellOf(line, column));
      this.marks.set(column, marksShownBy(cells, mostOf(column)));
    }
  }

  /** NaN if the cell is not a number. */
  read(line: Line, column: Column, cell = cellOf(line, column)): number {
    if (typeof cell === 'number') return cell;
    const readings = readingsOf(cell.replace('−', '-'), mostOf(column));
    const { '.': point, ',': comma } = readings;
    if (point === undefined || comma === undefined || point === comma) return point ?? comma ?? NaN;
    const own = this.marks.get(column) ?? [];
    const marks = own.length > 0 ? own : [...new Set([...this.marks.values()].flat())];
    if (marks.length === 1) return readings[marks[0]] ?? NaN;
    if (column.name !== 'travelTime' && column.name !== 'delay' && !isQueue(column.name)) return Math.max(point, comma);
    return refuse(line, column, `which could be ${point} or ${comma}. Write it without a thousands separator.`);
  }
}
