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
