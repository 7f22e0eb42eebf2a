import type { Cell, Sheet } from './cells.js';
import { columnLetters, isHeading, missingColumns, readColumns, WANTED_HEADINGS, type Columns } from './columns.js';
import { FIELD_MEASURES, FieldDataError, mapOrRefuse, Remarks, type FieldData, type FieldRow } from './field-data.js';
import { RowReader } from './row-reader.js';
import { readSheets } from './sheets.js';

interface Line {
  place: string;
  cells: Cell[];
}

/** A row of headings, and the rows down to the next. */
interface Table {
  heading: Line;
  lines: Line[];
}

const SUMMARY = /\b((sub)?totals?|sum|average|mean)\b/i;

function tablesOf({ name, rows }: Sheet, showName: boolean, remarks: Remarks): Table[] {
  const tables: Table[] = [];
  for (const [index, cells] of rows.entries()) {
    if (cells.every((cell) => cell === '')) continue;
    const line = { place: showName ? `Sheet "${name}", row ${index + 1}` : `Row ${index + 1}`, cells };
    const hasNumber = cells.some((cell) => /^\d+$/.test(String(cell)));
    if (!hasNumber && isHeading(cells) && missingColumns(cells).length === 0) tables.push({ heading: line, lines: [] });
    else if (tables.length > 0) tables[tables.length - 1].lines.push(line);
  }
  if (tables.length === 0 && rows.length > 0) remarks.add(`Sheet "${name}"`, `not read, as it lacks the headings.`);
  return tables;
}

function whyNoTable(sheets: Sheet[]): string {
  const rows = sheets.flatMap((sheet) => sheet.rows.slice(0, 200).map((cells, index) => ({ cells, index, sheet })));
  const [nearest] = rows
    .filter(({ cells }) => isHeading(cells))
    .sort((a, b) => missingColumns(a.cells).length - missingColumns(b.cells).length);
  if (!rows.some(({ cells }) => cells.some((cell) => cell !== ''))) return 'It is empty.';
  if (!nearest) {
    return `No row has the headings ${WANTED_HEADINGS}, in cells of their own or parted by commas, semicolons or tabs.`;
  }
  const { cells, index, sheet } = nearest;
  const place = sheets.length > 1 ? `Sheet "${sheet.name}", row ${index + 1}` : `Row ${index + 1}`;
  const lacking = missingColumns(cells).join(', and no ') || 'row of its own';
  return `${place}: the headings have no ${lacking}. They are: ${cells.filter(Boolean).join(', ').slice(0, 200)}.`;
}

/** Why a row is not an observation, if it is not. A row with a place and a time always is one. */
function whySkipped({ cells }: Line, { upNode, downNode, startSeconds, endSeconds }: Columns): string | undefined {
  const keys = [upNode, downNode, startSeconds, endSeconds].map((column) => String(cells[column?.index ?? -1] ?? ''));
  const given = keys.filter((key) => /^\W?\d/.test(key)).length;
  if (String(cells[0]).startsWith('#')) return 'skipped as a comment.';
  if (given < keys.length && cells.some((cell) => SUMMARY.test(String(cell)))) return 'skipped as a total.';
  return given === 0 ? 'skipped, having neither nodes nor times.' : undefined;
}

function readTable({ heading, lines }: Table, isText: boolean, remarks: Remarks): FieldRow[] {
  const columns = readColumns(heading.cells, heading.place);
  const used = new Set(Object.values(columns).map(({ index }) => index));
  const observations = lines.filter((line) => {
    const day = String(line.cells[columns.day?.index ?? -1]);
    const cause =
      SUMMARY.test(day) && /^\w+( \w*total)?:?$/i.test(day) ? 'skipped as a total.' : whySkipped(line, columns);
    if (cause) remarks.add(line.place, cause);
    return !cause;
  });
  const reader = new RowReader(
    columns,
    observations.map(({ cells }) => cells),
  );

  const unused = new Set<number>();
  const rows = mapOrRefuse(observations, ({ cells, place }) => {
    // The cells after a stray delimiter would be read under the wrong headings.
    if (isText && cells.slice(heading.cells.length).some((cell) => cell !== '')) {
      throw new FieldDataError(
        `${place} has ${cells.length} cells, but there are ${heading.cells.length} headings. ` +
          'If a number has a comma in it, put it in quotation marks, or save with semicolons between the cells.',
      );
    }
    cells.forEach((cell, index) => cell === '' || used.has(index) || unused.add(index));
    const row = reader.read(cells, place);
    for (const name of FIELD_MEASURES) {
      const cell = cells[columns[name]?.index ?? -1] ?? '';
      const isNone = row[name] === undefined ? cell !== '' : row[name] === 0 && name !== 'volume';
      if (!isNone) continue;
      row[name] = undefined;
      remarks.add(place, `a ${name} of "${cell}" is taken as not measured.`);
    }
    if (FIELD_MEASURES.some((name) => row[name] !== undefined)) return [row];
    remarks.add(place, 'skipped, having no volume, speed or travel time.');
    return [];
  });
  for (const index of unused) {
    const title = heading.cells[index] ? ` ("${heading.cells[index]}")` : '';
    remarks.add(heading.place, `column ${columnLetters(index)}${title} is not used.`);
  }
  return rows;
}

/**
 * Reads counts, speeds and travel times from delimited text or from every sheet of an .xlsx workbook.
 *
 * @throws FieldDataError
 */
export async function readFieldData(input: string | Uint8Array): Promise<FieldData> {
  const sheets = await readSheets(input);
  const remarks = new Remarks();
  const tables = sheets.flatMap((sheet) => tablesOf(sheet, sheets.length > 1, remarks));
  if (tables.length === 0) throw new FieldDataError(whyNoTable(sheets));
  const rows = tables.flatMap((table) => readTable(table, sheets[0].name === undefined, remarks));
  if (rows.length === 0) throw new FieldDataError(...remarks.warnings, 'There are no data under the headings.');
  return { rows, warnings: remarks.warnings };
}
