import { columnLetters } from '@corsim/import/internal';
import type { TurnName } from '@corsim/scenario';
import { FieldDataError, isOfApproach, LINK_MEASURES, MEASURE_COLUMNS } from './field-data.js';
import type { Cell } from './cells.js';
import { turnNamed } from './turns.js';

/** The statistic may stand before the queue or after it. */
function queueHeading(statistic: string): RegExp {
  const queue = '(backof)?queues?(length)?s?';
  return new RegExp(`^((${statistic})(${queue}|q)|(${queue}|q)(${statistic}))$`);
}

/** Each column's headings, in lower case and with only their letters. */
const HEADINGS = {
  upNode: /^(up(stream)?(node)?|(from|a)node|usn)$/,
  downNode: /^(down(stream)?(node)?|(to|b)node|dsn)$/,
  startSeconds: /^(start|begin)(seconds?|secs?|s|time|clock)?$/,
  endSeconds: /^end(seconds?|secs?|s|time|clock)?$/,
  volume: /^(volume|count|vehicles)s?$/,
  speed: /^(mean|average|avg)?speeds?$/,
  travelTime: /^(mean|average|avg)?traveltimes?$/,
  queueMean: new RegExp(`^(backof)?queues?(length)?s?$|${queueHeading('(mean|average|avg)(max(imum)?)?').source}`),
  queue95: queueHeading('p?95(th)?(percentile|percent|pctl?|ile)?'),
  queueMax: queueHeading('max(imum)?|longest'),
  saturationFlow: /^(mean|average|avg)?sat(uration)?flows?(rate)?$/,
  delay: /^(mean|average|avg)?(control|approach)?delays?$/,
  movement: /^(movement|turn)$/,
  day: /^(day|date)$/,
  via: /^via(nodes?)?$/,
  name: /^(name|route)$/,
  time: /^(time(ofday|stamp|period|interval)?|datetime|interval)$/,
  total: /^total(volume|count|vehicles)?$/,
  class: /^((veh(icle)?)?class(ification)?|veh(icle)?type)$/,
  lane: /^lane(no|number|id)?$/,
};

export type ColumnName = keyof typeof HEADINGS;

/** These are common headings of other things too, so one that makes no sense is left unused. */
const INCIDENTAL: readonly ColumnName[] = ['time', 'total', 'class', 'lane'];

/** What a value in some unit is multiplied by. A flow rate has to be turned into vehicles over its span, and a queue in vehicles stays so. */
export type Unit = number | 'perHour' | 'queued';

const SECONDS: [RegExp, Unit][] = [
  [/^(s|secs?|seconds?|(h?h)?mm(ss)?|m?mss|clock)$/, 1],
  [/^(mins?|minutes?)$/, 60],
];

const VEHICLES: [RegExp, Unit][] = [
  [/^veh(s|icles)?$/, 1],
  [/^(vph|veh(s|icles)?(per)?(h|hr|hour))$/, 'perHour'],
];

const QUEUE_UNITS: [RegExp, Unit][] = [
  [/^(ft|feet|foot)$/, 1],
  [/^(m|met(re|er)s?)$/, 1 / 0.3048],
  [/^(veh(s|icles)?|cars)((per)?(ln|lane))?$/, 'queued'],
];

const UNITS: Partial<Record<ColumnName, [RegExp, Unit][]>> = {
  startSeconds: SECONDS,
  endSeconds: SECONDS,
  time: SECONDS,
  travelTime: SECONDS,
  volume: VEHICLES,
  total: VEHICLES,
  queueMean: QUEUE_UNITS,
  queue95: QUEUE_UNITS,
  queueMax: QUEUE_UNITS,
  saturationFlow: [[/^(v|veh(s|icles)?)(p|per)?(h|hr|hour)(g|(of)?green)?((p|per)?(l|ln|lane))?(g|(of)?green)?$/, 1]],
  delay: [
    [/^((s|secs?|seconds?)((per)?veh(icle)?)?|perveh(icle)?(s|secs?)?|m?mss)$/, 1],
    [/^(mins?|minutes?)((per)?veh(icle)?)?$/, 60],
  ],
  speed: [
    [/^(mph|mih|milesperhour)$/, 1],
    [/^(kmh|kph|kmph|kmhr|(km|kilomet(re|er)s)perhour)$/, 1 / 1.609344],
  ],
};

export interface Column {
  /** What its values are. A column of turns holds volumes. */
  name: ColumnName;
  index: number;
  /** Undefined until something states it. */
  unit?: Unit;
  /** Whether the heading says that its times are of the clock, or a number of seconds or minutes. */
  times?: 'clock' | 'elapsed';
}

export interface Columns extends Partial<Record<ColumnName, Column>> {
  /** Where each turn has a column of its own. */
  turns: (Column & { turn: TurnName })[];
}

export const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

export function unitOf(name: ColumnName, text: string): Unit | undefined {
  return UNITS[name]?.find(([pattern]) => pattern.test(lettersOf(text)))?.[1];
}

export const takesUnit = (name: ColumnName): boolean => name in UNITS;

export function timesIn(text: string): Column['times'] {
  if (/h:?mm|clock/i.test(text)) return 'clock';
  return /(s|sec|min|minute)$/.test(lettersOf(text)) ? 'elapsed' : undefined;
}

interface Heading {
  name: ColumnName;
  turn?: TurnName;
  /** As written, or blank. */
  unitText: string;
}

/** As in `Queue (95th percentile, ft)`. */
const BRACKETED_STATISTIC = /^(queue[^([]*)[([]((?:95|max|mean|av)[^,)\]]*)[,)\]]/i;

/** A heading may end in a unit, with or without brackets. */
function readHeading(cell: Cell): Heading | undefined {
  if (typeof cell !== 'string' || cell.length > 60) return undefined;
  const [, words, bracketed] = /^([^([]*)(.*)$/.exec(cell.replace(BRACKETED_STATISTIC, '$1 $2 ')) ?? [];
  const letters = lettersOf(words);
  for (let end = letters.length; end > 0; end--) {
    const start = letters.slice(0, end);
    const turn = cell.includes('%') ? undefined : turnNamed(start);
    const name = turn ? 'volume' : (Object.keys(HEADINGS) as ColumnName[]).find((each) => HEADINGS[each].test(start));
    if (!name) continue;
    const rest = letters.slice(end);
    if (rest !== '' && unitOf(name, rest) === undefined) continue;
    const unitText = takesUnit(name) ? rest + bracketed : '';
    const isForeign =
      (turn || INCIDENTAL.includes(name) || isOfApproach(name)) &&
      unitText !== '' &&
      unitOf(name, unitText) === undefined;
    return isForeign ? undefined : { name, turn, unitText };
  }
  return undefined;
}

/** The headings of a row that are used, with their places. */
function headingsOf(row: readonly Cell[]): (Heading & { index: number })[] {
  const all = row.flatMap((cell, index) => {
    const heading = readHeading(cell);
    return heading ? [{ ...heading, index }] : [];
  });
  const has = (...names: ColumnName[]): boolean => all.some(({ name, turn }) => !turn && names.includes(name));
  const turns = all.filter(({ turn }) => turn);
  // A lone T or D may stand for anything.
  const isWide = !has('movement') && (turns.length > 1 || turns.some(({ index }) => String(row[index]).length > 2));
  return all.flatMap((heading) => {
    const { name, turn } = heading;
    if (turn) return isWide ? [heading] : [];
    if (INCIDENTAL.includes(name) && all.find((other) => other.name === name) !== heading) return [];
    if (name === 'time') return has('startSeconds', 'endSeconds') ? [] : [heading];
    if (name !== 'total') return [heading];
    return has('volume') || (!isWide && has(...LINK_MEASURES)) ? [] : [{ ...heading, name: 'volume' as const }];
  });
}

/** Why a heading that speaks of a queue, a saturation flow or a delay may not have been understood. */
export function hintFor(heading: Cell = ''): string {
  const text = String(heading);
  if (/queue/i.test(text))
    return ' A queue is a number under "mean queue", "95th percentile queue" or "max queue", in ft, m or veh.';
  if (/\bsat(uration|\b)/i.test(text)) return ' A saturation flow is a number in veh/h/ln.';
  return /delay/i.test(text) ? ' A delay is a number under "control delay", in s/veh.' : '';
}

/** Two known headings are more than a title has. */
export const isHeading = (row: readonly Cell[]): boolean => row.filter(readHeading).length >= 2;

export const WANTED_HEADINGS = `upNode, downNode, startSeconds, endSeconds and any of ${MEASURE_COLUMNS.join(', ')}`;

const NEEDED: readonly (readonly ColumnName[])[] = [
  ['upNode'],
  ['downNode'],
  ['startSeconds', 'endSeconds', 'time'],
  MEASURE_COLUMNS,
];

/** What a row of headings lacks. */
export function missingColumns(row: readonly Cell[]): string[] {
  const names = headingsOf(row).map(({ name }) => name);
  return NEEDED.filter((choices) => !choices.some((name) => names.includes(name))).map((each) => each.join(' or '));
}

function refuseUnit(place: string, text: Cell): never {
  throw new FieldDataError(
    `${place}: the unit of "${text}" is not known. Volumes are in veh or veh/h, speeds in mph or km/h, and times in s or min.`,
  );
}

export function readColumns(row: readonly Cell[], place: string): Columns {
  const columns: Columns = { turns: [] };
  for (const { name, turn, unitText, index } of headingsOf(row)) {
    const earlier = turn ? undefined : columns[name];
    if (earlier) {
      throw new FieldDataError(
        `${place}: columns ${columnLetters(earlier.index)} and ${columnLetters(index)} are both the ${name}. Rename one.`,
      );
    }
    const unit = unitText === '' ? undefined : (unitOf(name, unitText) ?? refuseUnit(place, row[index]));
    const column = { name, index, unit, times: timesIn(String(row[index])) };
    if (turn) columns.turns.push({ ...column, turn });
    else columns[name] = column;
  }
  return columns;
}

export function allColumns({ turns, ...named }: Columns): Column[] {
  return [...Object.values(named), ...turns];
}

/** One or two. */
export const timeColumns = ({ startSeconds, endSeconds, time }: Columns): Column[] =>
  [startSeconds, endSeconds, time].filter((column) => column !== undefined);
