import type { Movement } from '@corsim/trf';
import { DAY_SECONDS, readClock, readDuration } from './clock.js';
import { columnLetters, unitOf, type ColumnName, type Columns, type Unit } from './columns.js';
import { FIELD_MEASURES, FieldDataError, type FieldMeasure, type FieldRow } from './field-data.js';
import { marksShownBy, readingsOf, type DecimalMark } from './numbers.js';
import type { Cell } from './cells.js';

/** More than any real value, which settles whether 45.125 is a fraction or thousands. */
const MOST = {
  upNode: 8999,
  downNode: 8999,
  startSeconds: 7 * DAY_SECONDS,
  endSeconds: 7 * DAY_SECONDS,
  volume: 400_000,
  speed: 200,
  travelTime: 10_000,
};

type Numeric = keyof typeof MOST;

const NO_VALUE = /^([-–—.?]*|#?n\/?a|nan|null|none|missing)$/i;

/** A count sheet may put the direction first, as in NBL. */
const MOVEMENTS: [RegExp, Movement | undefined][] = [
  [/^(all|total|link|approach)$/, undefined],
  [/^([nsew]b)?(l|lt|left(turn)?)$/, 'left'],
  [/^([nsew]b)?(t|th|thru|through|straight)$/, 'through'],
  [/^([nsew]b)?(r|rt|right(turn)?)$/, 'right'],
  [/^([nsew]b)?(d|diag|diagonal)$/, 'diagonal'],
];

/** Turns the rows under one set of headings into values. */
export class RowReader {
  private readonly marks = new Map<Numeric, DecimalMark[]>();
  private cells: readonly Cell[] = [];
  private place = '';

  constructor(
    private readonly columns: Columns,
    rows: readonly Cell[][],
  ) {
    for (const name of Object.keys(MOST) as Numeric[]) {
      const index = columns[name]?.index;
      const cells = index === undefined ? [] : rows.map((row) => row[index] ?? '');
      this.marks.set(name, marksShownBy(cells, MOST[name]));
    }
  }

  /** @throws FieldDataError */
  read(cells: readonly Cell[], place: string): FieldRow {
    [this.cells, this.place] = [cells, place];
    const row: FieldRow = { place, upNode: this.node('upNode'), downNode: this.node('downNode'), ...this.span() };
    for (const name of FIELD_MEASURES) row[name] = this.measure(name, row.endSeconds - row.startSeconds);
    if (this.columns.day) row.day = this.text('day')?.replace(/[ T]0?0:00(:00)?$/, '');
    return { ...row, movement: this.movement(), via: this.via(), name: this.text('name') };
  }

  private cell(name: ColumnName): Cell {
    return this.cells[this.columns[name]?.index ?? -1] ?? '';
  }

  private text(name: ColumnName): string | undefined {
    const text = String(this.cell(name));
    return NO_VALUE.test(text) ? undefined : text;
  }

  private refuse(name: ColumnName, cause: string): never {
    const text = String(this.cell(name));
    const column = columnLetters(this.columns[name]?.index ?? 0);
    const found = text === '' ? 'blank' : `"${text.slice(0, 40)}"`;
    throw new FieldDataError(`${this.place}, column ${column}: ${name} is ${found}, ${cause}`);
  }

  /** The column's other cells show its decimal mark, or failing that the other columns do. */
  private number(name: Numeric, cell = this.cell(name)): number | undefined {
    if (typeof cell === 'number') return cell;
    const readings = readingsOf(cell.replace('−', '-'), MOST[name]);
    const { '.': point, ',': comma } = readings;
    if (point === undefined || comma === undefined || point === comma) return point ?? comma;
    const own = this.marks.get(name) ?? [];
    const marks = own.length > 0 ? own : [...new Set([...this.marks.values()].flat())];
    if (marks.length === 1) return readings[marks[0]];
    if (name !== 'travelTime') return Math.max(point, comma);
    return this.refuse(name, `which could be ${point} or ${comma}. Write it without a thousands separator.`);
  }

  private node(name: 'upNode' | 'downNode'): number {
    if (this.cell(name) === '') this.refuse(name, 'but every row needs it. Unmerge the cells, and fill it down.');
    const node = this.number(name) ?? NaN;
    if (Number.isInteger(node) && node >= 1 && node <= MOST[name]) return node;
    return this.refuse(name, `but must be a node number from 1 to ${MOST[name]}.`);
  }

  private moment(name: 'startSeconds' | 'endSeconds'): { seconds: number; isClock: boolean; date?: string } {
    const clock = readClock(String(this.cell(name)));
    if (clock) return { ...clock, isClock: true };
    const seconds = (this.number(name) ?? NaN) * Number(this.columns[name]?.unit);
    if (Number.isInteger(seconds) && seconds >= 0) return { seconds, isClock: false };
    return this.refuse(name, 'but must be whole seconds from the start of the run, or a clock time such as 07:30.');
  }

  private span(): Pick<FieldRow, 'startSeconds' | 'endSeconds' | 'isClock' | 'day'> {
    const [start, end] = [this.moment('startSeconds'), this.moment('endSeconds')];
    if (start.isClock !== end.isClock) {
      this.refuse('endSeconds', `but the start is ${start.isClock ? 'a clock time' : 'in seconds'}. Write both alike.`);
    }
    const passesMidnight = start.isClock && (end.seconds === 0 || start.seconds - end.seconds > DAY_SECONDS / 2);
    const endSeconds = end.seconds + (passesMidnight ? DAY_SECONDS : 0);
    if (endSeconds <= start.seconds) this.refuse('endSeconds', 'which is not after the start.');
    return { startSeconds: start.seconds, endSeconds, isClock: start.isClock, day: start.date };
  }

  private measure(name: FieldMeasure, spanSeconds: number): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const duration = name === 'travelTime' ? readDuration(text) : undefined;
    const [, digits, suffix] = /^(.*\d) ?([a-z][a-z/.]*)$/i.exec(text) ?? [];
    let unit: Unit | undefined = suffix ? unitOf(name, suffix) : this.columns[name]?.unit;
    if (unit === 'perHour') unit = spanSeconds / 3600;
    const value = duration ?? (this.number(name, digits) ?? NaN) * (unit ?? NaN);
    if (Number.isNaN(value)) this.refuse(name, 'which is not a number. Leave the cell blank if there is no value.');
    if (value < 0) this.refuse(name, 'but cannot be negative. Leave the cell blank if there is no value.');
    if (value <= MOST[name]) return value;
    const hint = duration === undefined ? '' : ' Excel takes 2:30 for hours and minutes: write 0:02:30, or seconds.';
    return this.refuse(name, `but cannot be above ${MOST[name]}.${hint}`);
  }

  private movement(): Movement | undefined {
    const letters =
      this.text('movement')
        ?.toLowerCase()
        .replace(/[\s._-]/g, '') ?? 'all';
    const found = MOVEMENTS.find(([pattern]) => pattern.test(letters));
    if (found) return found[1];
    return this.refuse('movement', 'but must be left, through, right or diagonal, or blank for the whole link.');
  }

  private via(): number[] | undefined {
    const nodes = this.text('via')?.split(/[\s,;>-]+/);
    if (nodes?.some((node) => !/^\d{1,4}$/.test(node))) this.refuse('via', 'but must be node numbers, as in 2 3 14.');
    return nodes?.map(Number);
  }
}
