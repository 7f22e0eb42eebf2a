import { FIELD_MEASURES, FieldDataError } from './field-data.js';
import type { Cell } from './cells.js';

/** Each column's headings, in lower case and with only their letters. */
const HEADINGS = {
  upNode: /^(up(stream)?(node)?|(from|a)node|usn)$/,
  downNode: /^(down(stream)?(node)?|(to|b)node|dsn)$/,
  startSeconds: /^(start|begin)(seconds?|secs?|s|time|clock)?$/,
  endSeconds: /^end(seconds?|secs?|s|time|clock)?$/,
  volume: /^(volume|count|vehicles)s?$/,
  speed: /^(mean|average|avg)?speeds?$/,
  travelTime: /^(mean|average|avg)?traveltimes?$/,
  movement: /^(movement|turn)$/,
  day: /^(day|date)$/,
  via: /^via(nodes?)?$/,
  name: /^(name|route)$/,
};

export type ColumnName = keyof typeof HEADINGS;

const REQUIRED = ['upNode', 'downNode', 'startSeconds', 'endSeconds'] as const;

/** What a value in some unit is multiplied by. A flow rate has to be turned into vehicles over its span. */
export type Unit = number | 'perHour';

const SECONDS: [RegExp, Unit][] = [
  [/^(s|secs?|seconds?|(h?h)?mm(ss)?|m?mss|clock)$/, 1],
  [/^(mins?|minutes?)$/, 60],
];

const UNITS: Partial<Record<ColumnName, [RegExp, Unit][]>> = {
  startSeconds: SECONDS,
  endSeconds: SECONDS,
  travelTime: SECONDS,
  volume: [
    [/^veh(s|icles)?$/, 1],
    [/^(vph|veh(s|icles)?(per)?(h|hr|hour))$/, 'perHour'],
  ],
  speed: [
    [/^(mph|mih)$/, 1],
    [/^(kmh|kph|kmph|kmhr)$/, 1 / 1.609344],
  ],
};

export interface Column {
  name: ColumnName;
  index: number;
  unit: Unit;
}

export type Columns = Partial<Record<ColumnName, Column>>;

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

export function unitOf(name: ColumnName, text: string): Unit | undefined {
  return UNITS[name]?.find(([pattern]) => pattern.test(lettersOf(text)))?.[1];
}

/** A heading may end in a unit, with or without brackets. One in brackets that is not known gives no `unit`. */
function readHeading(cell: Cell): { name: ColumnName; unit?: Unit } | undefined {
  if (typeof cell !== 'string' || cell.length > 60) return undefined;
  const [, words, bracketed] = /^([^([]*)(.*)$/.exec(cell) ?? [];
  const letters = lettersOf(words);
  for (let end = letters.length; end > 0; end--) {
    const name = (Object.keys(HEADINGS) as ColumnName[]).find((each) => HEADINGS[each].test(letters.slice(0, end)));
    if (!name) continue;
    const rest = letters.slice(end);
    if (rest !== '' && unitOf(name, rest) === undefined) continue;
    return { name, unit: UNITS[name] && rest + bracketed !== '' ? unitOf(name, rest + bracketed) : 1 };
  }
  return undefined;
}

/** Two known headings are more than a title has. */
export const isHeading = (row: readonly Cell[]): boolean => row.filter(readHeading).length >= 2;

/** `A`, `B`, … `AA`. */
export function columnLetters(index: number): string {
  return (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

export const WANTED_HEADINGS = `${REQUIRED.join(', ')} and any of ${FIELD_MEASURES.join(', ')}`;

/** What a row of headings lacks. */
export function missingColumns(row: readonly Cell[]): string[] {
  const names = row.map((cell) => readHeading(cell)?.name);
  const measure = FIELD_MEASURES.some((name) => names.includes(name)) ? [] : [FIELD_MEASURES.join(' or ')];
  return [...REQUIRED.filter((name) => !names.includes(name)), ...measure];
}

export function readColumns(row: readonly Cell[], place: string): Columns {
  const columns: Columns = {};
  for (const [index, cell] of row.entries()) {
    const { name, unit } = readHeading(cell) ?? {};
    if (!name) continue;
    const earlier = columns[name];
    if (earlier) {
      throw new FieldDataError(
        `${place}: columns ${columnLetters(earlier.index)} and ${columnLetters(index)} are both the ${name}. Rename one.`,
      );
    }
    if (unit === undefined) {
      throw new FieldDataError(
        `${place}: the unit of "${cell}" is not known. Volumes are in veh or veh/h, speeds in mph or km/h, and times in s or min.`,
      );
    }
    columns[name] = { name, index, unit };
  }
  return columns;
}
