import { plainText } from '@corsim/trf';
import Papa from 'papaparse';
import { tidy, type Sheet } from './cells.js';
import { isHeading, missingColumns } from './columns.js';
import { FieldDataError } from './field-data.js';

const DELIMITERS = [',', ';', '\t', '|'];

function readDelimited(text: string): Sheet {
  if (text.includes('\0')) throw new FieldDataError('This is a binary file, not CSV or an .xlsx workbook.');
  const lines = text.replace(/\r*\n|\r/g, '\n');
  const parse = (delimiter: string, preview = 0): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(lines, { delimiter, newline: '\n', preview, transform: tidy });
  const headings = DELIMITERS.map((each) => parse(each, 200).data.filter(isHeading));
  const whole = headings.findIndex((rows) => rows.some((row) => missingColumns(row).length === 0));
  const delimiter = DELIMITERS[whole] ?? DELIMITERS[headings.findIndex(({ length }) => length > 0)] ?? DELIMITERS[0];
  const { data, errors } = parse(delimiter);
  const unclosed = errors.find(({ type }) => type === 'Quotes');
  if (!unclosed) return { rows: data };
  throw new FieldDataError(
    `Row ${(unclosed.row ?? 0) + 1}: a quotation mark opens a cell, but none closes it just before the next delimiter.`,
  );
}

/** The content, and not a file's name, tells a workbook from text. */
export async function readSheets(input: string | Uint8Array): Promise<Sheet[]> {
  if (typeof input !== 'string') {
    const startsWith = (...bytes: number[]): boolean => bytes.every((byte, at) => input[at] === byte);
    if (startsWith(0x50, 0x4b, 3, 4)) return (await import('./workbook.js')).readWorkbook(input);
    if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
      throw new FieldDataError('This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.');
    }
  }
  return [readDelimited(plainText(input))];
}
