import { counted, recordName } from '@corsim/scenario/internal';
import type { MessageName } from '@corsim/scenario/internal/formats';
import { CARD_WIDTH, ONLY_DATA } from './card.js';
import { isRecordType, type RecordKind } from './record.js';

export interface LineProblem {
  name: MessageName;
  columns: [number, number];
  message: string;
  remedy?: string;
}

const TYPE_COLUMNS: [number, number] = [78, 80];
const METER_LAYOUTS: Record<string, RecordKind> = { 5: '37B', 6: '37C' };

/** The type that ends in a column. Column 78 is part of it only if that makes a known type: record 35 has data there. */
function typeEndingAt(card: string, column: number): (number & RecordKind) | undefined {
  const digits = card.slice(column - 3, column);
  if (!/^[^][ \d]\d$/.test(digits)) return undefined;
  const wide = Number(digits);
  if (isRecordType(wide)) return wide;
  const narrow = Number(digits.slice(1));
  return (narrow === 35 || narrow === 21) && isRecordType(narrow) ? narrow : undefined;
}

/** A title or the run's identification. CORSIM runs without them, so one that is out of line only draws a warning. */
const isLabel = (type: number): boolean => type <= 1;

function shiftedRecord(card: string): LineProblem | undefined {
  const end = card.trimEnd().length;
  const shift = end - CARD_WIDTH;
  if (shift === 0 || Math.abs(shift) > 2) return undefined;
  const type = typeEndingAt(card, end);
  if (type === undefined) return undefined;
  if (!isLabel(type) && !(type === 10 ? /^[ \d]{4}/ : ONLY_DATA).test(card)) return undefined;
  const inPlace = typeEndingAt(card, CARD_WIDTH);
  if (shift > 0 && inPlace !== undefined) {
    // A whole record followed by a sequence number or a remark is not shifted. But 03 a column late reads as a title.
    const digits = Math.max(String(type).length, card[end - 2] === '0' && card[end - 3] === ' ' ? 2 : 1);
    if (end - digits >= CARD_WIDTH || (type === 0 && inPlace === 0)) return undefined;
  }
  const distance = counted(Math.abs(shift), 'column');
  const fault = `${distance} too ${shift > 0 ? 'long' : 'short'}: its type ends in column ${end}, not 80`;
  return {
    name: isLabel(type) ? 'unknownRecord' : 'misaligned',
    columns: [end, end],
    message: `This looks like a ${recordName(type)} that is ${fault}${isLabel(type) ? ', so it is skipped' : ''}.`,
    remedy: `${shift > 0 ? 'Remove' : 'Insert'} ${counted(Math.abs(shift), 'blank')} where the fields start to be out of line.`,
  };
}

/**
 * A column ruler, a line of a sketch, or the labels of a sketch: a short line of numbers with none in columns 1-8, where
 * a record would name its link or node.
 */
const DRAWING = /234567.*234567|[+-](?!\d)|^ {8}.{0,52}$/;

/** The type that a line of numbers ends in. It may touch the field before it, once blanks have been lost. */
function lastType(text: string): number | undefined {
  const last = /\d*$/.exec(text.slice(-4))?.[0] ?? '';
  if (!/\d\s/.test(text) && last.length > 3) return undefined;
  const types = [last.slice(-3), last.slice(-2)].map(Number);
  return types.find((type) => isRecordType(type) && !isLabel(type));
}

/** Further out of line than that, a record is a comment to CORSIM, and may have been meant as one. */
function strayRecord(card: string): LineProblem | undefined {
  const text = card.trimEnd();
  const end = text.length;
  const type = ONLY_DATA.test(text) && !DRAWING.test(text) ? lastType(text) : undefined;
  if (type === undefined) return undefined;
  return {
    name: 'unknownRecord',
    columns: [end, end],
    message: `This looks like a ${recordName(type)} whose type ends in column ${end}, not 80, so it is skipped.`,
    remedy: 'Line it up with the other records. If it is meant as a comment, put a word on the line.',
  };
}

/** A link's name is the only text that stands between the numbers of a record. */
const NAMED_LINK = /^\s*\d+\s*\d[^]{0,80}\s10$/;

function tabbedRecord(card: string): LineProblem | undefined {
  const column = card.indexOf('\t') + 1;
  if (column === 0) return undefined;
  const text = card.slice(0, 2 * CARD_WIDTH).trimEnd();
  if (column > Math.min(text.length, CARD_WIDTH)) return undefined;
  if (!ONLY_DATA.test(text) && !(NAMED_LINK.test(text) && typeEndingAt(card, CARD_WIDTH) !== 10)) return undefined;
  if (typeEndingAt(`  ${text.replaceAll('\t', ' ')}`, text.length + 2) === undefined) return undefined;
  return {
    name: 'misaligned',
    columns: [column, column],
    message: `This record has a tab in column ${column}, so its fields are not in their columns.`,
    remedy: 'Replace the tabs with blanks, so that the record type ends in column 80.',
  };
}

/** The kind of record on a card, what keeps it from being one, or undefined for a comment. */
export function classify(card: string): RecordKind | LineProblem | undefined {
  const problem = tabbedRecord(card) ?? shiftedRecord(card);
  if (problem) return problem;
  const type = typeEndingAt(card, CARD_WIDTH);
  if (type !== undefined) return type === 37 ? (METER_LAYOUTS[card[7]] ?? 37) : type;
  const written = card.slice(77, CARD_WIDTH).trim();
  if (written === '') return strayRecord(card);
  return {
    name: 'unknownRecord',
    columns: TYPE_COLUMNS,
    message: `"${written}" in columns 78-80 is not a record type, so the line is skipped.`,
  };
}
