import type { Cell } from '../../sheets/cells.js';
import { endsOf, readClock, readHhmm } from '../../sheets/clock.js';
import { dateIn } from './dates.js';

export const DAY_MINUTES = 1440;
const NOON = 720;

export interface Time {
  /** From midnight. */
  minute: number;
  /** If the cell gives a range. */
  end?: number;
  day?: number;
  /** It has no am or pm, and its hour is one of a twelve-hour clock. */
  mayBeAfternoon: boolean;
}

function minuteOf(text: string): number | undefined {
  // A time that has lost its format is a fraction of a day.
  if (/^0[.,]\d{3,}$|^0[.,](25|5|75)$/.test(text)) return Math.round(Number(text.replace(',', '.')) * DAY_MINUTES);
  const seconds = /^\d{1,4}(\.0+)?$/.test(text)
    ? readHhmm(Number(text))
    : readClock(text.replace(/^(\d\d?)\.(\d\d)\b/, '$1:$2'))?.seconds;
  return seconds === undefined ? undefined : Math.round(seconds / 60);
}

/** Reads `7:30`, `0730`, `4:45 pm` or `7:30-7:45`, with or without a date. A time zone is ignored: counts are local. */
export function readTime(cell: Cell, isDayFirst: boolean): Time | undefined {
  if (String(cell).length > 80) return undefined;
  const date = dateIn(cell, isDayFirst);
  const text = date
    ? date.rest.replace(/(:\d\d:\d\d(?:\.\d+)?) ?(z|utc|[-+]\d\d(:?\d\d)?)$/, '$1') || '0:00'
    : String(cell);
  const [minute, end] = endsOf(text).map(minuteOf);
  if (minute === undefined) return undefined;
  const mayBeAfternoon = !date && /^([1-9]|0[1-9]|1[0-2])[:.]\d\d(?!.*m)/i.test(text);
  return { minute, end, day: date?.day, mayBeAfternoon };
}

/** Of an interval. Counters label a quarter of an hour 7:00 to 7:14. */
export function minutesBetween(start: number, end: number): number {
  const minutes = (end - start + DAY_MINUTES) % (end < start && start < NOON + 60 ? NOON : DAY_MINUTES);
  return minutes % 5 === 4 ? minutes + 1 : minutes;
}

/**
 * The minutes to add to each of a table's times, where its rows have no dates: half a day once a twelve-hour clock has
 * passed noon, and a day once any has passed midnight.
 */
export function clockShifts(times: readonly Time[]): number[] {
  const isTwelveHour = times.every(({ mayBeAfternoon }) => mayBeAfternoon);
  const seen = new Set<number>();
  let [shift, before] = [0, -1];
  return times.map(({ minute }) => {
    // A time that has come before starts the rows of another movement or class.
    if (minute < before && seen.has(minute) && minute === times[0].minute) shift = 0;
    else if (isTwelveHour && minute < before - 120 && shift === 0 && minute < times[0].minute) shift = NOON;
    else if (!isTwelveHour && minute === 0 && before >= DAY_MINUTES - 60) shift += DAY_MINUTES;
    seen.add((before = minute));
    return isTwelveHour && minute >= NOON ? 0 : shift;
  });
}

/** The commonest step between the times, and the least of those that are as common. */
export function usualStep(minutes: readonly number[]): number | undefined {
  const sorted = [...new Set(minutes)].sort((a, b) => a - b);
  const steps = new Map<number, number>();
  sorted.slice(1).forEach((minute, at) => steps.set(minute - sorted[at], (steps.get(minute - sorted[at]) ?? 0) + 1));
  return [...steps].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0];
}
