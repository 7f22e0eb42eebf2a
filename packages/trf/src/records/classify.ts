import type { MessageName } from '../diagnostics/messages.js';
import { counted, recordName } from '../diagnostics/wording.js';
import { CARD_WIDTH } from './card.js';
import { isRecordType, type RecordKind } from './record.js';

export interface LineProblem {
  name: MessageName;
  columns: [number, number];
  message: string;
  remedy?: string;
}

const TYPE_COLUMNS: [number, number] = [78, 80];
const ONLY_DATA = /^[\d\sDTdt+-]+$/;
const METER_LAYOUTS: Record<string, RecordKind> = { 5: '37B', 6: '37C' };

/** The type that ends in a column. Column 78 is part of it only if that makes a known type: record 35 has data there. */
function typeEndingAt(card: string, column: number): (number & RecordKind) | undefined {
  const digits = card.slice(column - 3, column);
  if (!/^.[ \d]\d$/.test(digits)) return undefined;
  const wide = Number(digits);
  if (isRecordType(wide)) return wide;
  const narrow = Number(digits.slice(1));
  return (narrow === 35 || narrow === 21) && isRecordType(narrow) ? narrow : undefined;
}

function shiftedRecord(card: string): LineProblem | undefined {
  const end = card.trimEnd().length;
  const shift = end - CARD_WIDTH;
  if (shift === 0 || Math.abs(shift) > 2 || !/^[ \d]{4}/.test(card)) return undefined;
  const type = typeEndingAt(card, end);
  if (type === undefined || (type > 1 && type !== 10 && !ONLY_DATA.test(card))) return undefined;
  // A whole record followed by a sequence number or a remark is not shifted.
  if (shift > 0 && typeEndingAt(card, CARD_WIDTH) !== undefined && end - String(type).length >= CARD_WIDTH)
    return undefined;
  const distance = counted(Math.abs(shift), 'column');
  return {
    name: 'misaligned',
    columns: [end, end],
    message: `This looks like a ${recordName(type)} that is ${distance} too ${shift > 0 ? 'long' : 'short'}: its type ends in column ${end}, not 80.`,
    remedy: `${shift > 0 ? 'Remove' : 'Insert'} ${counted(Math.abs(shift), 'blank')} where the fields start to be out of line.`,
  };
}

function tabbedRecord(card: string): LineProblem | undefined {
  const column = card.indexOf('\t') + 1;
  const text = card.trimEnd();
  if (column === 0 || column > Math.min(text.length, CARD_WIDTH) || !ONLY_DATA.test(text)) return undefined;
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
  if (written === '') return undefined;
  return {
    name: 'unknownRecord',
    columns: TYPE_COLUMNS,
    message: `"${written}" in columns 78-80 is not a record type, so the line is skipped.`,
  };
}
