import type { ProcessorContext, StudyResults } from '@corsim/txd';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile, { type Cell as ExcelCell } from 'write-excel-file/universal';
import type { Format } from '../configuration/configuration.js';
import { type Body, DECIMAL, type Kind, kindsIn, sheetData, WHOLE } from './sheet-rows.js';
import { workbooksOf, type Worksheet } from './sheets.js';

const HEADER = {
  fontWeight: 'bold',
  backgroundColor: '#DDE5EE',
  wrap: true,
  alignVertical: 'center',
  height: 46,
} as const;
const NUMBER_WIDTH = 13;
const MOST_WIDTH = 70;
const NO_ROWS = '<sheetData/>';

/** Excel calls a workbook with a longer cell damaged. */
const MOST_CHARACTERS = 32_767;
const CUT = '… (cut short: a cell holds no more)';

/** The library asks for A4, which is size 9. */
const onLetterPaper = (xml: string): string =>
  xml.replace(/(<pageSetup [^>]*paperSize=")\d+/, (_, start) => `${start}1`);

function excelText(text: string): string {
  // The library looks text up in a plain object, where it would find "constructor".
  if (text in {}) return `${text} `;
  // Half of a character that takes two places is not left at the end.
  const fitted =
    text.length > MOST_CHARACTERS
      ? text.slice(0, MOST_CHARACTERS - CUT.length).replace(/[\ud800-\udbff]$/, '') + CUT
      : text;
  // Excel reads _x0041_ as A.
  return fitted.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
}

function sampleOf(kind: Kind): ExcelCell {
  return typeof kind === 'string' ? excelText(kind) : kind === WHOLE ? 0 : { value: 0, format: '0.00' };
}

function bodyOf({ rows: [header, ...rows] }: Worksheet): Body {
  const isWhole = header.map((_, column) =>
    rows.every(({ [column]: cell }) => typeof cell === 'string' || !(cell % 1)),
  );
  return {
    rows,
    kindOf(cell, column): Kind | undefined {
      if (typeof cell === 'string') return cell || undefined;
      return !Number.isFinite(cell) ? undefined : isWhole[column] ? WHOLE : DECIMAL;
    },
  };
}

function excelSheet(
  { name, rows, keyColumns }: Worksheet,
  kinds: Kind[],
): { data: ExcelCell[][] } & Record<string, unknown> {
  const [header, ...body] = rows;
  const longest = (column: number): number =>
    body.reduce((most, { [column]: cell }) => Math.max(most, typeof cell === 'string' ? cell.length : 0), 0);
  const lengths = header.map((_, column) => longest(column));
  const isText = (column: number): boolean => lengths[column] > 0 || header[column] === 'Name';
  return {
    sheet: name,
    data: [
      header.map((value, column) => ({
        ...HEADER,
        value: typeof value === 'string' ? excelText(value) : value,
        align: isText(column) ? 'left' : 'right',
      })),
      ...kinds.map((kind) => [sampleOf(kind)]),
    ],
    columns: lengths.map((length, column) => ({
      width: isText(column) ? Math.min(MOST_WIDTH, Math.max(length, 8) + 2) : NUMBER_WIDTH,
    })),
    stickyRowsCount: 1,
    stickyColumnsCount: keyColumns,
    orientation: 'landscape',
  };
}

/**
 * An `.xlsx` file, which is the same bytes for the same sheets.
 *
 * The library's own zip bears the time of day, and starts a thread for every large sheet at once. So it is given the
 * sheets without their rows, which are put back in a second zip with a fixed date.
 */
export async function workbookBytes(sheets: Worksheet[]): Promise<Uint8Array> {
  const bodies = sheets.map(bodyOf);
  const kinds = bodies.map(kindsIn);
  const rows = new Map<string, string>();
  const transform = (xml: string, _: unknown, { sheetId }: { sheetId: string }): string =>
    onLetterPaper(
      xml.replace(/<sheetData>.*<\/sheetData>/s, (samples) => {
        const place = Number(sheetId) - 1;
        rows.set(`xl/worksheets/sheet${sheetId}.xml`, sheetData(samples, kinds[place], bodies[place]));
        return NO_ROWS;
      }),
    );
  const features = [{ files: { transform: { 'xl/worksheets/sheet{id}.xml': { transform } } } }];
  const blob = await writeXlsxFile(
    sheets.map((sheet, place) => excelSheet(sheet, kinds[place])),
    { features, fontFamily: 'Arial', fontSize: 10 },
  ).toBlob();

  const files = unzipSync(new Uint8Array(await blob.arrayBuffer()));
  for (const [path, data] of rows) files[path] = strToU8(strFromU8(files[path]).replace(NO_ROWS, () => data));
  return zipSync(files, { level: 3, mtime: new Date(2000, 0, 1) });
}

export async function writeXlsx(
  results: StudyResults,
  format: Format,
  write: ProcessorContext['write'],
): Promise<void> {
  let part = 0;
  for (const sheets of workbooksOf(results, format)) {
    write(++part === 1 ? '.stats.xlsx' : `.stats.${part}.xlsx`, await workbookBytes(sheets));
  }
}
