import { columnLetters } from '@corsim/import/internal';
import type { Line } from './cells.js';
import { allColumns, takesUnit, timesIn, unitOf, type Column, type Columns, type Unit } from './columns.js';
import { isOfApproach, LINK_MEASURES, QUEUES, type Remarks } from './field-data.js';

/** Written like a unit, whether or not it is a known one. */
const LIKE_A_UNIT = /^[([]?(?!n\/a$)(\p{L}+\/\p{L}+|knots?)[)\]]?$/iu;

/** Gives the columns the units of a row that stands under the headings, and says whether the row is one of units. */
export function applyUnitsRow({ cells, place }: Line, columns: Columns, remarks: Remarks): boolean {
  const textOf = (column: Column | undefined): string => String(cells[column?.index ?? -1] ?? '');
  const stated = allColumns(columns).filter((column) => takesUnit(column.name) && /\p{L}/u.test(textOf(column)));
  const isUnit = (column: Column): boolean =>
    unitOf(column.name, textOf(column)) !== undefined || LIKE_A_UNIT.test(textOf(column));
  if (!stated.some(isUnit)) return false;
  for (const column of stated) {
    const text = textOf(column);
    const where = `${place}, column ${columnLetters(column.index)}`;
    const unit = unitOf(column.name, text);
    if (column.unit !== undefined) {
      if (unit !== column.unit) remarks.add(where, `"${text}" is not the unit of the heading, which is the one used.`);
    } else if (unit !== undefined) {
      Object.assign(column, { unit, times: timesIn(text) ?? column.times });
    } else if (column.name === 'speed' && isUnit(column)) {
      remarks.add(where, `the unit "${text}" is not known. Give speeds in mph or km/h.`);
      delete columns.speed;
    } else if (isOfApproach(column.name)) {
      remarks.add(where, `the unit "${text}" is not known.`);
      delete columns[column.name];
    } else {
      remarks.add(where, `"${text}" is not a known unit, and is ignored.`);
    }
  }
  return true;
}

const MENTIONED = [...LINK_MEASURES, ...QUEUES];
type Mentioned = (typeof MENTIONED)[number];

const QUEUE_MENTION =
  /queues?(?: lengths?)?(?: are)?(?: in |[ :,]*[([])()(ft|feet|m|met(?:re|er)s|veh(?:icles)?|cars)\b/gi;

/** How a sentence names the unit of each measure. The first group is a number before it, and the second the unit. */
const MENTIONS: Record<Mentioned, RegExp> = {
  queueMean: QUEUE_MENTION,
  queue95: QUEUE_MENTION,
  queueMax: QUEUE_MENTION,
  speed: /(\d ?)?(?<![a-z])(km ?\/ ?hr?|kmh|kph|kmph|(?:km|kilomet(?:re|er)s|miles) per hour|mph|mi\/h)\b/gi,
  volume: /(\d ?)?(?<![a-z])(vph|veh(?:s|icles)? ?(?:\/|per) ?(?:h|hr|hour))\b/gi,
  travelTime: /travel ?times?(?: are)?(?: in |[ :,]*[([]?)()(min(?:ute)?s?|sec(?:ond)?s?|s)\b/gi,
};

const OTHER_SPEEDS = /\b(m\/s|ft\/s|knots)\b/i;

const USUAL: Record<Mentioned, string> = {
  speed: 'mph',
  volume: 'vehicles in the span',
  travelTime: 'seconds',
  queueMean: 'feet',
  queue95: 'feet',
  queueMax: 'feet',
};

/** A unit with a number before it, as in a speed limit of 50 km/h, is not said to be that of the data. */
function unitsIn(line: Line, measure: Mentioned): { line: Line; text: string; unit?: Unit; isQuantity: boolean }[] {
  const sentence = line.cells.filter((cell) => cell !== '').join(', ');
  const found = [...sentence.matchAll(MENTIONS[measure])].map(([, number, text]) => ({ text, isQuantity: !!number }));
  const other = measure === 'speed' ? OTHER_SPEEDS.exec(sentence) : null;
  if (other) found.push({ text: other[1], isQuantity: false });
  return found.map((each) => ({ ...each, line, unit: unitOf(measure, each.text) }));
}

/** Gives each column that has no unit of its own the one named by the first of `notes` that names any. */
export function applyNotes(notes: readonly Line[], columns: Columns, remarks: Remarks): void {
  for (const measure of MENTIONED) {
    const open = allColumns(columns).filter(({ name, unit }) => name === measure && unit === undefined);
    if (open.length === 0) continue;
    const mentions = notes.flatMap((line) => unitsIn(line, measure));
    const first = mentions.find(({ isQuantity }) => !isQuantity);
    const isPlain = mentions.every(
      ({ line, unit, isQuantity }) => line !== first?.line || isQuantity || unit === first.unit,
    );
    if (first?.unit !== undefined && isPlain) {
      for (const column of open) column.unit = first.unit;
      continue;
    }
    const doubt = mentions.find(({ unit }) => unit !== 1);
    if (!doubt) continue;
    const cause = `it mentions ${doubt.text}, but the ${measure} is read in ${USUAL[measure]}. Put its unit in its heading.`;
    remarks.add(doubt.line.place, cause);
  }
}
