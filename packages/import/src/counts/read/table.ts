// The rows under one set of headings.
import { groupBy } from '@corsim/scenario/internal';
import type { Cell } from '../../sheets/cells.js';
import { COUNT_LIMITS } from '../limits.js';
import { figure, NO_DATE, QUARTER_MINUTES } from '../site.js';
import { CellReader, type Line, type Source } from './cell-reader.js';
import { dateIn } from './dates.js';
import type { Header } from './header.js';
import type { Labels } from './labels.js';
import type { SiteTally, Tally } from './tally.js';
import { clockShifts, DAY_MINUTES, minutesBetween, readTime, usualStep, type Time } from './times.js';
import type { NamedMovement } from './words.js';

interface Row extends Line {
  time: Time;
  day?: number;
  minutes?: number;
  site: SiteTally;
}

const NUMBER = /^\d{1,15}(\.\d+)?(e\+?\d)?$|^\d(\.\d+)?e\+0\d$/i;
const SUMMARY = /\b((sub)?totals?|sum|average|mean|phf|peak|percent|approach)\b|%/i;

export class Table {
  private readonly rows: Row[] = [];
  private readonly reader: CellReader;
  private timeColumn: number | undefined;

  constructor(
    private readonly header: Header,
    private labels: Labels,
    private readonly source: Source,
    private readonly tally: Tally,
  ) {
    this.reader = new CellReader(header, source, labels.class);
    this.timeColumn = header.roles.start ?? header.roles.end;
  }

  /** Takes the row if it is an interval's. */
  take(cells: readonly Cell[], line: number): boolean {
    const { roles, movements } = this.header;
    const { isDayFirst } = this.source;
    const keys = cells.slice(0, movements[0]?.index ?? 0);
    const isSummary = keys.some((cell, at) => at !== roles.name && at !== roles.leg && SUMMARY.test(String(cell)));
    if (isSummary) return false;
    if (this.timeColumn === undefined) {
      const isTime = (cell: Cell, at: number): boolean =>
        !Object.values(roles).includes(at) && readTime(cell, isDayFirst) !== undefined;
      this.timeColumn = keys.some(isTime) ? keys.findLastIndex(isTime) : roles.date;
      if (keys.filter((cell) => /^\d\d?:\d\d/.test(String(cell))).length === 2 && this.timeColumn !== undefined) {
        roles.end = this.timeColumn;
        roles.start = this.timeColumn = keys.findIndex((cell) => /^\d\d?:\d\d/.test(String(cell)));
      }
    }
    const cell = cells[this.timeColumn ?? -1] ?? '';
    const time = readTime(cell, isDayFirst);
    if (!time) return this.refuseIfCounts(cells, line);
    const date = this.reader.carry(cells, 'date') ?? this.labels.date;
    const dated = date === undefined ? undefined : dateIn(date, isDayFirst);
    const day = time.day ?? dated?.day;
    if (Number.isNaN(day) || (day === undefined && /\d[-/.]\d/.test(String(date))))
      this.reader.refuse(
        `"${time.day === undefined ? date : cell}" is not a date. Write it as 2025-10-20.`,
        line,
        roles.date,
      );
    const end =
      roles.start !== undefined && roles.end !== undefined ? readTime(cells[roles.end] ?? '', isDayFirst) : undefined;
    const last = end?.minute ?? time.end;
    const minutes =
      last === undefined ? Number(cells[roles.minutes ?? -1]) || undefined : minutesBetween(time.minute, last);
    this.rows.push({ cells, line, time, day, minutes, site: this.siteOf(cells, line) });
    return true;
  }

  /** A date on a line of its own holds for the rows below. */
  redate(date: Cell): void {
    this.labels = { ...this.labels, date };
  }

  /** Adds its rows to the tally, and says how many it had. */
  finish(): number {
    const { roles, streets } = this.header;
    for (const [site, rows] of groupBy(this.rows, (row) => row.site)) {
      for (const [direction, street] of streets) site.streets.set(direction, street);
      const hasDates =
        roles.date !== undefined || rows.some(({ time, day }) => time.day !== undefined || day !== rows[0].day);
      const shifts = hasDates ? [] : clockShifts(rows.map(({ time }) => time));
      const afternoon = rows[shifts.indexOf(DAY_MINUTES / 2)] as Row | undefined;
      if (afternoon)
        this.reader.remark(
          'assumed',
          'times',
          'The times have no am or pm. From here they are taken as pm.',
          afternoon.line,
        );
      const starts = rows.map(({ time, day = NO_DATE }, at) => day * DAY_MINUTES + time.minute + (shifts[at] ?? 0));
      const usual = rows.every(({ minutes }) => minutes) ? 0 : this.intervalOf(starts, rows[0].line);
      const isEnding = roles.start === undefined && roles.end !== undefined;
      // The shortest come first, so that an hour's total among its quarters is the one that is left out.
      rows
        .map((row, at) => ({ row, minutes: row.minutes || usual, start: starts[at] - (isEnding ? usual : 0) }))
        .sort((a, b) => a.minutes - b.minutes)
        .forEach(({ row, start, minutes }, _, [shortest]) => {
          if (minutes <= COUNT_LIMITS.intervalMinutes && Number.isInteger(minutes) && minutes > 0)
            this.add(row, start, minutes);
          else if (minutes === shortest.minutes) this.refuseInterval(minutes, row.line);
          else this.reader.remark('leftOut', 'totals', 'A row of over an hour is taken as a total.', row.line);
        });
    }
    return this.rows.length;
  }

  private intervalOf(starts: readonly number[], line: number): number {
    const [step, stated] = [usualStep(starts), this.labels.minutes];
    if (step !== undefined && step <= COUNT_LIMITS.intervalMinutes) return Math.min(step, stated ?? step);
    if (stated !== undefined) return stated;
    if (step !== undefined) this.refuseInterval(step, line);
    this.reader.remark('assumed', 'times', 'A lone row does not say how long it is, and is taken as 15 minutes.', line);
    return QUARTER_MINUTES;
  }

  private refuseInterval(minutes: number, line: number): never {
    const remedy =
      'An interval is of whole minutes, up to 60. Give its end in a column "end", or a title such as "60 Minute Counts".';
    this.reader.refuse(`The counts seem to be of ${figure(minutes)} minutes. ${remedy}`, line, this.timeColumn);
  }

  private add(row: Row, start: number, minutes: number): void {
    const { roles, movements, strays, crossings, width } = this.header;
    const { cells, line, site } = row;
    const isSparse = movements.length === 0;
    const ofRow = this.reader.classOf(row);
    const named = isSparse ? this.reader.movementOf(row) : undefined;
    const columns = isSparse ? (named ? [{ ...named, index: roles.count! }] : []) : movements;
    const others = [...strays.flatMap(({ indexes }) => indexes), ...crossings];
    // A blank is 0 beside other counts, but a row of blanks is an outage.
    const isBlank = [...columns.map(({ index }) => index), ...others].every((index) => (cells[index] ?? '') === '');
    if (cells.length > width && roles.date !== undefined) this.checkWidth(row);
    const direction = columns.some((column) => !column.direction) ? this.reader.approachOf(row) : undefined;
    for (const column of columns) {
      const movement = { direction, ...column, class: column.class ?? ofRow };
      if (!movement.direction) continue;
      if (movement.class.kind === 'other') {
        this.reader.leaveOutPeople(line);
        continue;
      }
      const vehicles = isBlank ? undefined : this.reader.countIn(row, column.index);
      const outcome = site.add(movement as Required<NamedMovement>, { start, minutes, isSparse }, vehicles);
      if (outcome === 'same')
        this.reader.remark('leftOut', 'totals', 'A count that repeats or adds up others is not added to them.', line);
      if (outcome === 'different')
        this.reader.remark(
          'repaired',
          'counted twice',
          'This time already has another count, as when the clocks go back. The first is kept.',
          line,
        );
    }
    const holdsCount = (index: number): boolean => Number(cells[index]) > 0;
    if (crossings.some(holdsCount)) this.reader.leaveOutPeople(line);
    for (const { name, indexes } of strays)
      if (indexes.some(holdsCount))
        this.reader.remark(
          'leftOut',
          'no approach',
          `The turns under "${name}" belong to no approach.`,
          line,
          indexes[0],
        );
  }

  /** The counts after a stray delimiter would be read under the wrong headings. */
  private checkWidth({ cells, line }: Row): void {
    const { width, movements } = this.header;
    const extra = cells.findIndex((cell, at) => at >= width && /^\d+$/.test(String(cell)));
    if (extra < 0 || movements.length === 0) return;
    const message = 'A number stands beyond the last heading. If a count has a comma in it, the row is read wrongly.';
    this.reader.remark('leftOut', 'no heading', message, line, extra);
  }

  private siteOf(cells: readonly Cell[], line: number): SiteTally {
    const { northSouth, eastWest, ...labels } = this.labels;
    const { roles } = this.header;
    const streets = northSouth && eastWest && `${northSouth} & ${eastWest}`;
    const [ownId, ownName] = [this.reader.carry(cells, 'id'), this.reader.carry(cells, 'name')];
    const hasOwn = (roles.id ?? roles.name) !== undefined;
    const [id, name] = (hasOwn ? [ownId, ownName] : [labels.id, labels.name ?? streets]).map((each) =>
      each?.toString(),
    );
    // A column headed "site" may hold either.
    const isId = id === undefined && NUMBER.test(name ?? '');
    const plain = (text?: string): string | undefined => (NUMBER.test(text ?? '') ? String(Number(text)) : text);
    const named = isId ? { id: plain(name) } : { id: plain(id), name };
    return this.tally.siteOf({ ...named, aliases: this.source.aliases, place: this.reader.placeOf(line) });
  }

  /** A row of counts whose time is garbled must not pass for a total. */
  private refuseIfCounts(cells: readonly Cell[], line: number): false {
    const { movements, roles } = this.header;
    const text = String(cells[this.timeColumn ?? -1] ?? '');
    const indexes = movements.length > 0 ? movements.map(({ index }) => index) : [roles.count!];
    if (
      !indexes.some((index) => /^\d+$/.test(String(cells[index]))) ||
      cells.some((cell) => SUMMARY.test(String(cell)))
    )
      return false;
    if (/^[\d#][^a-z]*([ap]m)?$/i.test(text))
      this.reader.refuse(
        `"${text.slice(0, 40)}" is not a time of day. Write it as 16:45 or 4:45 pm.`,
        line,
        this.timeColumn,
      );
    this.reader.remark('leftOut', 'totals', 'A row of numbers that has no time is taken as a total.', line);
    return false;
  }
}
