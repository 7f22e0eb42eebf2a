import { plainText } from '@corsim/scenario/internal';
import Papa from 'papaparse';
import { Unreadable } from '../account.js';
import { tidy, type Sheet } from './cells.js';

const DELIMITERS = [',', ';', '\t', '|'];

/** How well a text's first rows make sense when they are split in one way. The best decides the delimiter. */
export type Sense = (rows: string[][]) => number;

/** `isCut` says that the text is only the start of a file. */
export function readDelimited(text: string, senseOf: Sense, isCut = false): Sheet {
  if (text.includes('\0')) throw new Unreadable('This is a binary file, not CSV or an .xlsx workbook.');
  const lines = text.replace(/\r*\n|\r/g, '\n');
  const parse = (delimiter: string, preview = 0): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(lines, { delimiter, newline: '\n', preview, transform: tidy });
  const senses = DELIMITERS.map((each) => senseOf(parse(each, 200).data));
  const { data, errors } = parse(DELIMITERS[senses.indexOf(Math.max(...senses))]);
  const unclosed = errors.find(({ type }) => type === 'Quotes');
  if (!unclosed || isCut) return { rows: data };
  throw new Unreadable(
    `Row ${(unclosed.row ?? 0) + 1}: a quotation mark opens a cell, but none closes it just before the next delimiter.`,
  );
}

const startsWith = (input: string | Uint8Array, ...bytes: number[]): boolean =>
  typeof input !== 'string' && bytes.every((byte, at) => input[at] === byte);

export const isZip = (input: string | Uint8Array): boolean => startsWith(input, 0x50, 0x4b, 3, 4);

export const isOldWorkbook = (input: string | Uint8Array): boolean => startsWith(input, 0xd0, 0xcf, 0x11, 0xe0);

/**
 * The content, and not a file's name, tells a workbook from text.
 *
 * @throws Unreadable
 */
export async function readSheets(input: string | Uint8Array, senseOf: Sense): Promise<Sheet[]> {
  if (typeof input !== 'string' && isZip(input)) return (await import('./workbook.js')).readWorkbook(input);
  if (isOldWorkbook(input)) {
    throw new Unreadable(
      'This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, with File, Save As in Excel.',
    );
  }
  return [readDelimited(plainText(input), senseOf)];
}
