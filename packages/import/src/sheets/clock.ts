export const DAY_SECONDS = 86_400;

const DATE = /^(\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4})(?:,? |T|$)/;
const TIME = /^(\d{1,2})(?:[:h](\d\d)(?::(\d\d(?:[.,]\d+)?))?)? ?(?:([ap])\.? ?m\.?)?$/i;

/** Reads `7:30`, `07:30:00`, `7:30 pm` or `7h30`, with or without a date before it. A date alone is its midnight. */
export function readClock(text: string): { seconds: number; date?: string } | undefined {
  const [prefix = '', date] = DATE.exec(text) ?? [];
  if (date === text) return /^\d{4}-/.test(date) ? { seconds: 0, date } : undefined;
  const [, hours, minutes, seconds = '0', half] = TIME.exec(text.slice(prefix.length)) ?? [];
  if (minutes === undefined && half === undefined) return undefined;
  const [h, m, s] = [hours, minutes ?? '0', seconds.replace(',', '.')].map(Number);
  if (m >= 60 || s >= 60 || h > (half ? 12 : 24)) return undefined;
  const hour = half ? (h % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : h;
  return { seconds: 3600 * hour + 60 * m + Math.round(s), date };
}

/** Reads `m:ss` or `h:mm:ss`, as a stopwatch shows them. */
export function readDuration(text: string): number | undefined {
  if (!/^\d+(:[0-5]\d){1,2}([.,]\d+)?$/.test(text)) return undefined;
  return text.split(':').reduce((sum, part) => 60 * sum + Number(part.replace(',', '.')), 0);
}

/** `07:30`, or `07:30:15` if it is not a whole minute. */
export function clockText(secondsAfterMidnight: number): string {
  return new Date(1000 * secondsAfterMidnight).toISOString().slice(11, 19).replace(/:00$/, '');
}

/** Reads 730 as 7:30. */
export function readHhmm(value: number): number | undefined {
  const isTime = Number.isInteger(value) && value >= 0 && value <= 2400 && value % 100 < 60;
  return isTime ? 3600 * Math.floor(value / 100) + 60 * (value % 100) : undefined;
}

const RANGE = /^(.*?[\d.m]) ?(?:[-–—]|to) ?(\d{1,2}[:h]\d\d(?::\d\d)?|\d{1,5}) ?([ap]\.? ?m\.?)?$/i;

/** The two ends of `7:30-7:45` or `4:45 to 5:00 pm`, or the text alone if it is one time. */
export function endsOf(text: string): string[] {
  const [, start, end, half = ''] = (text.length < 60 && !readClock(text) && RANGE.exec(text)) || [];
  if (start === undefined) return [text];
  if (half === '' || /m\.?$/i.test(start)) return [start, end + half];
  // The start is in the same half of the day, unless the span crosses noon or midnight.
  const crosses = parseInt(start) % 12 > parseInt(end) % 12;
  return [start + (/^p/i.test(half) === crosses ? 'am' : 'pm'), end + half];
}
