import { columnsName, counted, recordName } from '@corsim/scenario/internal';
import { CARD_WIDTH, cardOf, widenToBytes, withoutFiller } from './card.js';
import { classify } from './classify.js';
import { amount, decodeCard, shortLabel } from './decode.js';
import { columnsOf, type Field } from './field.js';
import { layoutOf, type RecordKind, type RecordValues, type TrfRecord, typeOf } from './record.js';

/** Some of a record's fields. In a repeated field, a repetition that is left out is not touched. */
export type RecordChanges<Kind extends RecordKind> = {
  [Name in keyof RecordValues<Kind>]?: RecordValues<Kind>[Name] extends (infer Item)[]
    ? readonly (Item | undefined)[]
    : RecordValues<Kind>[Name];
};

interface Encoded {
  card: string;
  /** What could not be written, by field. */
  refusals: { name: string; message: string }[];
}

/** What to write in a field's columns, or why it cannot hold the value. */
function fieldText(field: Field, value: unknown, countBytes: boolean): string | { reason: string } {
  if (field.kind === 'text') {
    let text = '';
    for (const character of String(value)
      .slice(0, 2 * field.width)
      .replace(/\p{Cc}/gu, ' ')) {
      const columns = countBytes ? widenToBytes(character) : character;
      if (text.length + columns.length > field.width) break;
      text += columns;
    }
    return text.padEnd(field.width);
  }
  const coded =
    field.kind === 'choice'
      ? Number(Object.keys(field.choices).findLast((code) => field.choices[Number(code)] === value))
      : field.kind === 'decimal'
        ? Number(value)
        : Math.round(Number(value) * field.scale);
  if (!Number.isFinite(coded)) return { reason: `cannot be ${String(value)}` };
  if (field.kind === 'id' && coded !== 0 && (coded < field.min || coded > field.max)) {
    return { reason: `cannot be ${coded}: it runs from ${field.min} to ${field.max}` };
  }
  const blankIsZero = field.kind !== 'decimal' && !field.zeroIsValue;
  if (coded === 0 && blankIsZero && field.kind !== 'choice' && field.fallback !== 0) {
    return {
      reason: `cannot be ${amount(field, Number(value))}: a zero there means ${amount(field, Number(field.fallback))}`,
    };
  }
  const digits = coded === 0 && blankIsZero ? '' : String(coded);
  return digits.length > field.width
    ? { reason: `has no room for ${amount(field, Number(value))}` }
    : digits.padStart(field.width);
}

export const blankCard = (kind: RecordKind): string => String(typeOf(kind)).padStart(CARD_WIDTH);

/** Writes values over a card. Numbers are rounded to the field's step, and text is cut to its width. */
export function encodeCard<Kind extends RecordKind>(
  kind: Kind,
  changes: RecordChanges<Kind>,
  card: string,
  countBytes: boolean,
): Encoded {
  const encoded: Encoded = { card, refusals: [] };
  for (const [name, field] of Object.entries(layoutOf(kind).fields)) {
    const given = (changes as Record<string, unknown>)[name];
    if (given === undefined) continue;
    const values = field.repeated ? (given as unknown[]) : [given];
    const refuse = (columns: [number, number], reason: string): number =>
      encoded.refusals.push({
        name,
        message: `The ${shortLabel(field)} (${recordName(typeOf(kind))}, ${columnsName(columns)}) ${reason}.`,
      });
    if (values.length > field.starts.length)
      refuse(columnsOf(field), `has room for ${counted(field.starts.length, 'value')}, not ${values.length}`);
    values.slice(0, field.starts.length).forEach((value, index) => {
      if (value === undefined) return;
      const [first, last] = columnsOf(field, index);
      const text = fieldText(field, value, countBytes);
      if (typeof text === 'string') encoded.card = encoded.card.slice(0, first - 1) + text + encoded.card.slice(last);
      else refuse([first, last], text.reason);
    });
  }
  return encoded;
}

/** The same but for the trailing blanks of text, and the last bits of a sum. */
function readsAs(read: unknown, given: unknown): boolean {
  if (given === undefined) return true;
  if (Array.isArray(given)) return given.every((each, index) => readsAs((read as unknown[])[index], each));
  return typeof given === 'number' ? Math.abs(given - Number(read)) < 1e-9 : String(given).trimEnd() === String(read);
}

/**
 * Changes fields of a record, in whole units, and leaves every other column as it is.
 *
 * @throws RangeError if the record has no such field or cannot hold a value exactly. The record is then unchanged.
 */
export function updateRecord<Kind extends RecordKind>(
  record: TrfRecord<Kind> & { kind: Kind },
  changes: RecordChanges<Kind>,
): void {
  const { kind, text, line, type } = record as TrfRecord;
  const before = cardOf(text);
  const { card, refusals } = encodeCard(record.kind, changes, before, before !== withoutFiller(before));
  const { values } = decodeCard(kind, card);
  const reasons = refusals.map(({ message }) => message);
  for (const [name, given] of Object.entries(changes)) {
    if (!Object.hasOwn(values, name)) reasons.push(`There is no field "${name}" on ${recordName(type)}.`);
    else if (!readsAs(values[name], given))
      reasons.push(`${name} cannot be ${JSON.stringify(given)}: it would read as ${JSON.stringify(values[name])}.`);
  }
  if (classify(card) !== kind) reasons.push('The change would make it another kind of record.');
  if (reasons.length > 0) throw new RangeError(`Line ${line}: ${reasons[0]}`);
  Object.assign(record, { text: withoutFiller(card), values });
}
