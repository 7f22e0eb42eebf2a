import { groupBy } from '../lists.js';
import { cellOf, refuse, type NumberReader } from './cell-reader.js';
import type { Line } from './cells.js';
import { DAY_SECONDS, endsOf, readClock, readHhmm } from '@corsim/import/internal';
import { timeColumns, type Column } from './columns.js';
import { FieldDataError, type FieldRow, type Remarks } from './field-data.js';
import type { Table } from './tables.js';

type Span = Pick<FieldRow, 'startSeconds' | 'endSeconds' | 'isClock' | 'day'>;

interface Moment {
  seconds: number;
  isClock: boolean;
  date?: string;
}

/** Times that are further apart than this are separate counts, and closer ones are not times. */
const STEP_SECONDS = { least: 10, most: 3600 };

/** The shortest step from one of the times to the next. */
function stepOf(times: readonly number[]): number | undefined {
  const sorted = [...new Set(times)].sort((a, b) => a - b);
  const step = sorted.reduce((least, time, at) => (at > 0 ? Math.min(least, time - sorted[at - 1]) : least), Infinity);
  return step >= STEP_SECONDS.least && step <= STEP_SECONDS.most ? step : undefined;
}

/** As in a title of "15 Minute Counts". */
function stepInNotes(notes: readonly Line[]): number | undefined {
  const text = notes.map(({ cells }) => cells.join(' ')).join('\n');
  const minutes = /\b(\d\d?)[ -]?min(?:ute)?s?\.? (?:count|interval|bin|period|volume|data)/i.exec(text)?.[1];
  return 60 * Number(minutes) || undefined;
}

/** Reads the span of each row of a table, from two columns, from a range in one, or from the step between rows. */
export class SpanReader {
  private readonly columns: Column[];
  private readonly isHhmm: boolean;
  /** The length of the span of each row that has one time. */
  private readonly steps: Map<Line, number>;

  /** @throws FieldDataError if a row has one time, and nothing shows how long its span is. */
  constructor(
    private readonly table: Table,
    private readonly numbers: NumberReader,
    private readonly remarks: Remarks,
  ) {
    this.columns = timeColumns(table.columns);
    this.isHhmm = this.hasBareClocks();
    this.steps = this.findSteps();
  }

  /** @throws FieldDataError */
  read(line: Line): Span {
    const last = this.columns[this.columns.length - 1];
    const moments = this.textsOf(line).map(
      ([column, text]) =>
        this.moment(line, column, text) ??
        refuse(line, column, 'but must be whole seconds from the start of the run, or a clock time such as 07:30.'),
    );
    const [start, end] = moments.length > 1 ? moments : this.around(moments[0], line);
    if (start.isClock !== end.isClock) {
      refuse(line, last, `but the start is ${start.isClock ? 'a clock time' : 'in seconds'}. Write both alike.`);
    }
    const passesMidnight = start.isClock && (end.seconds === 0 || start.seconds - end.seconds > DAY_SECONDS / 2);
    const endSeconds = end.seconds + (passesMidnight ? DAY_SECONDS : 0);
    if (endSeconds <= start.seconds) refuse(line, last, 'which is not after the start.');
    return { startSeconds: start.seconds, endSeconds, isClock: start.isClock, day: start.date };
  }

  private textsOf(line: Line): [Column, string][] {
    const [first] = this.columns;
    if (this.columns.length === 1) return endsOf(String(cellOf(line, first))).map((text) => [first, text]);
    return this.columns.map((column) => [column, String(cellOf(line, column))]);
  }

  private moment(line: Line, column: Column, text: string): Moment | undefined {
    const clock = readClock(text);
    if (clock) return { ...clock, isClock: true };
    const cell = cellOf(line, column);
    const value = this.numbers.read(line, column, typeof cell === 'number' ? cell : text);
    const seconds = (this.isHhmm ? readHhmm(value) : value * Number(column.unit ?? 1)) ?? NaN;
    return Number.isInteger(seconds) && seconds >= 0 ? { seconds, isClock: this.isHhmm } : undefined;
  }

  /** Whether numbers such as 0730 are clock times, which they are only if all of them can be, and seconds would be odd. */
  private hasBareClocks(): boolean {
    if (this.columns.some(({ times }) => times === 'clock')) return true;
    const { lines, isText, heading } = this.table;
    const texts = lines
      .flatMap((line) => this.textsOf(line).map(([, text]) => text))
      .filter((text) => /^\d+$/.test(text));
    const values = texts.map(Number);
    if (values.some((value) => readHhmm(value) === undefined) || values.every((value) => value % 60 === 0))
      return false;
    if (texts.some((text) => /^0\d{3}$/.test(text))) return true;
    // A spreadsheet drops the leading zero. Two columns of text are held against the case's clock later.
    const mayBeSeconds = this.columns.some(({ times }) => times === 'elapsed') || (isText && this.columns.length > 1);
    const startsLate = values.every((value) => value >= 100) || [45, 100].every((value) => values.includes(value));
    if (mayBeSeconds || !startsLate || values.some((value) => value % 5 !== 0)) return false;
    const cause = `times such as ${texts[0]} are read as hours and minutes. If they are seconds, head the column startSeconds.`;
    this.remarks.add(heading.place, cause);
    return true;
  }

  /** The two ends of the span of a row that has one time: its start, unless the heading calls it the end. */
  private around(moment: Moment, line: Line): Moment[] {
    const [column] = this.columns;
    const step = this.steps.get(line) ?? 0;
    const isEnd = column.name === 'endSeconds';
    const length = step % 60 === 0 ? `${step / 60} min` : `${step} s`;
    this.remarks.add(line.place, `the time is taken as the ${isEnd ? 'end' : 'start'} of a span of ${length}.`);
    if (!isEnd) return [moment, { ...moment, seconds: moment.seconds + step }];
    if (!moment.isClock && moment.seconds < step)
      refuse(line, column, `so a span of ${length} would start before the run.`);
    return [{ ...moment, seconds: moment.seconds - step + (moment.seconds < step ? DAY_SECONDS : 0) }, moment];
  }

  /** Each link's rows show their own step. One with a single time has that of the table, or of its title. */
  private findSteps(): Map<Line, number> {
    const { lines, columns, notes } = this.table;
    const timed = lines.flatMap((line) => {
      const [[column, text], other] = this.textsOf(line);
      const moment = other ? undefined : this.moment(line, column, text);
      return moment ? [{ line, seconds: moment.seconds }] : [];
    });
    const stepAmong = (rows: typeof timed): number | undefined => stepOf(rows.map(({ seconds }) => seconds));
    const common = stepAmong(timed) ?? stepInNotes(notes);
    const keyOf = ({ line }: { line: Line }): string =>
      `${cellOf(line, columns.upNode)} ${cellOf(line, columns.downNode)}`;
    return new Map(
      groupBy(timed, keyOf).flatMap((rows) => {
        const step = stepAmong(rows) ?? common ?? this.refuseLoneTimes();
        return rows.map(({ line }) => [line, step] as const);
      }),
    );
  }

  private refuseLoneTimes(): never {
    const lacking = this.columns[0].name === 'endSeconds' ? 'startSeconds' : 'endSeconds';
    throw new FieldDataError(
      `${this.table.heading.place}: the headings have no ${lacking}, and the times do not follow one another in steps of up to an hour. ` +
        'Add that column, or write each time as in 07:30-07:45.',
    );
  }
}
