import { Unreadable } from '../account.js';
import { dateIn, dateWords, weekdayOf } from './read/dates.js';
import { daysOf, NO_DATE, type Site } from './site.js';

const WEEK = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
const SETS = new Map([
  ['weekday', 'mon-fri'],
  ['weekend', 'sat-sun'],
  ['all', 'sun-sat'],
]);

const weekdayNamed = (text: string): number =>
  text.length < 3 ? -1 : WEEK.findIndex((name) => `${name}s`.startsWith(text));

/** A day has to be among the dates, if any are given, and among the days of the week, if any are. */
function dayTest(text: string, isDayFirst: boolean): (day: number) => boolean {
  const dates: [number, number][] = [];
  const weekdays = new Set<number>();
  // PowerShell turns commas into blanks.
  for (const given of text
    .trim()
    .toLowerCase()
    .replace(/ *(\.\.| to ) */g, '..')
    .split(/[\s,;]+/)) {
    const item = SETS.get(given.replace(/s$/, '')) ?? given;
    const names = item.split(/-|\.\./).map(weekdayNamed);
    const ends = item.split('..').map((each) => dateIn(each, isDayFirst));
    if (names.length <= 2 && !names.includes(-1)) {
      const length = (names.at(-1)! - names[0] + 7) % 7;
      for (let step = 0; step <= length; step++) weekdays.add((names[0] + step) % 7);
    } else if (ends.length <= 2 && ends.every((end) => end?.rest === '' && !Number.isNaN(end.day))) {
      dates.push([ends[0]!.day, ends.at(-1)!.day]);
    } else {
      throw new Unreadable(
        `"${given}" names no days. Write them as 2025-10-14, 2025-10-14..2025-10-16, tue-thu or weekdays.`,
      );
    }
  }
  return (day) =>
    (day === NO_DATE
      ? dates.length === 0 && weekdays.size === 7
      : weekdays.size === 0 || weekdays.has(weekdayOf(day))) &&
    (dates.length === 0 || dates.some(([first, last]) => day >= first && day <= last));
}

/** `20 October 2025`, or `12 days from 14 October 2025 to 30 October 2025`. */
export function daysWords(days: readonly number[]): string {
  const dated = [...new Set(days)].filter((day) => day !== NO_DATE).sort((a, b) => a - b);
  if (dated.length < 2) return dated.length === 0 ? 'a day with no date' : dateWords(dated[0]);
  return `${dated.length} days from ${dateWords(dated[0])} to ${dateWords(dated.at(-1)!)}`;
}

/** Each site's days among those that the user asks for. @throws Unreadable if no site has any. */
export function daysAskedFor(sites: readonly Site[], text: string, isDayFirst = false): Map<Site, number[]> {
  const isWanted = dayTest(text, isDayFirst);
  const days = new Map(sites.map((site) => [site, daysOf(site).filter(isWanted)]));
  if ([...days.values()].some(({ length }) => length > 0)) return days;
  throw new Unreadable(`Nothing was counted on "${text}". The counts are of ${daysWords(sites.flatMap(daysOf))}.`);
}
