import type { Line } from './cells.js';
import {
  allColumns,
  columnLetters,
  refuseUnit,
  takesUnit,
  timesIn,
  unitOf,
  type Columns,
  type Unit,
} from './columns.js';
import { FIELD_MEASURES, FieldDataError, type FieldMeasure, type Remarks } from './field-data.js';

/**
 * Gives the columns the units of a row that stands under the headings, and says whether the row is one of units.
 *
 * @throws FieldDataError
 */
export function applyUnitsRow({ cells, place }: Line, columns: Columns): boolean {
  const textOf = (index: number): string => String(cells[index] ?? '');
  const stated = allColumns(columns).filter(({ name, index }) => takesUnit(name) && /\p{L}/u.test(textOf(index)));
  const hasNode = [columns.upNode, columns.downNode].some((column) => /\d/.test(textOf(column?.index ?? -1)));
  const isUnit = ({ name, index }: (typeof stated)[number]): boolean =>
    unitOf(name, textOf(index)) !== undefined ||
    /^[([]?(\p{L}+\/\p{L}+|knots?)[)\]]?$/u.test(textOf(index).replace(/^n\/a$/i, ''));
  if (hasNode || !stated.some(isUnit)) return false;
  for (const column of stated) {
    const text = textOf(column.index);
    const where = `${place}, column ${columnLetters(column.index)}`;
    const unit = unitOf(column.name, text);
    if (unit === undefined && column.name === 'speed') refuseUnit(where, text);
    if (unit === undefined && isUnit(column) && !/\/ ?(interval|period)/i.test(text)) refuseUnit(where, text);
    if (unit === undefined) continue;
    if (column.unit !== undefined && column.unit !== unit)
      throw new FieldDataError(`${where}: "${text}" is not the unit that the heading gives. Remove one of them.`);
    Object.assign(column, { unit, times: timesIn(text) ?? column.times });
  }
  return true;
}

/** How a sentence names the unit of each measure. The first group is a number before it, and the second the unit. */
const MENTIONS: Record<FieldMeasure, RegExp> = {
  speed: /(\d ?)?(?<![a-z])(km ?\/ ?hr?|kmh|kph|kmph|(?:km|kilomet(?:re|er)s|miles) per hour|mph|mi\/h)\b/gi,
  volume: /(\d ?)?(?<![a-z])(vph|veh(?:s|icles)? ?(?:\/|per) ?(?:h|hr|hour))\b/gi,
  travelTime: /travel ?times?(?: are)?(?: in |[ :,]*[([]?)()(min(?:ute)?s?|sec(?:ond)?s?|s)\b/gi,
};

const OTHER_SPEEDS = /\b(m\/s|ft\/s|knots)\b/i;

const USUAL: Record<FieldMeasure, string> = { speed: 'mph', volume: 'vehicles in the span', travelTime: 'seconds' };

/** A unit with a number before it, as in a speed limit of 50 km/h, is not said to be that of the data. */
function unitsIn(line: Line, measure: FieldMeasure): { line: Line; text: string; unit?: Unit; isQuantity: boolean }[] {
  const sentence = line.cells.filter((cell) => cell !== '').join(', ');
  const found = [...sentence.matchAll(MENTIONS[measure])].map(([, number, text]) => ({ text, isQuantity: !!number }));
  const other = measure === 'speed' ? OTHER_SPEEDS.exec(sentence) : null;
  if (other) found.push({ text: other[1], isQuantity: false });
  return found.map((each) => ({ ...each, line, unit: unitOf(measure, each.text) }));
}

/** Gives each column that has no unit of its own the one named by the first of `notes` that names any. */
export function applyNotes(notes: readonly Line[], columns: Columns, remarks: Remarks): void {
  for (const measure of FIELD_MEASURES) {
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
