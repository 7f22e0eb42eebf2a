// A day is a number of days from 1 January 1970.
import type { Cell } from '../../sheets/cells.js';

const DAY_MILLISECONDS = 86_400_000;

/** Excel's number for 1 January 1970. */
const EXCEL_EPOCH = 25_569;

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const MONTH = `(${MONTHS.map((name) => name.slice(0, 3)).join('|')})[a-z]*\\.?`;

const YEAR_FIRST = /\b(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)|^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const YEAR_LAST = /\b(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)/;
const DAY_AND_MONTH = new RegExp(`\\b(\\d\\d?)(?:st|nd|rd|th)?[- ]${MONTH},?[- ](\\d{4}|\\d\\d)(?![\\d:])`, 'i');
const MONTH_AND_DAY = new RegExp(`\\b${MONTH} (\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})(?!\\d)`, 'i');

const monthOf = (name: string): number => MONTHS.findIndex((each) => each.toLowerCase().startsWith(name)) + 1;

function dayOf(year: number, month: number, date: number): number {
  const moment = new Date(Date.UTC(year < 100 ? year + (year < 70 ? 2000 : 1900) : year, month - 1, date));
  const exists = moment.getUTCMonth() === month - 1 && moment.getUTCDate() === date;
  return exists ? moment.getTime() / DAY_MILLISECONDS : NaN;
}

/** The date in a text, and what is left of it. The day is NaN if the calendar has no such date. */
export function dateIn(cell: Cell, isDayFirst = false): { day: number; rest: string } | undefined {
  const text = String(cell).slice(0, 100).toLowerCase();
  const found = (
    match: RegExpExecArray,
    year: string,
    month: string | number,
    date: string,
  ): ReturnType<typeof dateIn> => ({
    day: dayOf(Number(year), Number(month), Number(date)),
    rest: text.slice(match.index + match[0].length).replace(/^(t|,? )/, ''),
  });
  let match;
  if ((match = YEAR_FIRST.exec(text)))
    return found(match, match[1] ?? match[4], match[2] ?? match[5], match[3] ?? match[6]);
  if ((match = YEAR_LAST.exec(text)))
    return isDayFirst ? found(match, match[4], match[3], match[1]) : found(match, match[4], match[1], match[3]);
  if ((match = DAY_AND_MONTH.exec(text))) return found(match, match[3], monthOf(match[2]), match[1]);
  if ((match = MONTH_AND_DAY.exec(text))) return found(match, match[3], monthOf(match[1]), match[2]);
  // A date that has lost its format is Excel's number for it, and the fraction is the time.
  if (!/^[3-6]\d{4}(\.\d+)?$/.test(text)) return undefined;
  return { day: Math.floor(Number(text)) - EXCEL_EPOCH, rest: text.replace(/^\d+/, '').replace('.', '0.') };
}

/** What the dates among these cells show of their order. `unclear` is one that could be read both ways. */
export function dateOrderOf(rows: readonly (readonly Cell[])[]): { isDayFirst: boolean; unclear?: string } {
  let [unclear, isDotted]: [string | undefined, boolean] = [undefined, false];
  for (const row of rows) {
    for (const cell of row) {
      const match = typeof cell === 'string' && cell.length >= 6 && cell.length < 100 && YEAR_LAST.exec(cell);
      if (!match || YEAR_FIRST.test(cell)) continue;
      const [first, second] = [Number(match[1]), Number(match[3])];
      if (first > 12 !== second > 12) return { isDayFirst: first > 12 };
      if (first !== second) unclear ??= match[0];
      isDotted ||= match[2] === '.';
    }
  }
  return { isDayFirst: isDotted, unclear };
}

/** 0 is Sunday. */
export const weekdayOf = (day: number): number => new Date(day * DAY_MILLISECONDS).getUTCDay();

/** `2025-10-20`. */
export const isoDate = (day: number): string => new Date(day * DAY_MILLISECONDS).toISOString().slice(0, 10);

/** `20 October 2025`. */
export function dateWords(day: number): string {
  const moment = new Date(day * DAY_MILLISECONDS);
  return `${moment.getUTCDate()} ${MONTHS[moment.getUTCMonth()]} ${moment.getUTCFullYear()}`;
}
