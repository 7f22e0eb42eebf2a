import { columnLetters } from '@corsim/import/internal';
import type { Scenario } from '@corsim/scenario';
import { ByLink } from '@corsim/scenario/internal';
import type { Sheet } from './cells.js';
import { allColumns, hintFor, isHeading, missingColumns, WANTED_HEADINGS } from './columns.js';
import { combine } from './combine.js';
import { FieldDataError, mapOrRefuse, NoFieldTable, Remarks, type FieldData } from './field-data.js';
import { RowReader, type Observation } from './row-reader.js';
import { readFieldSheets } from './sheets.js';
import { hasTable, tablesOf, type Table } from './tables.js';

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
  return `${place}: the headings have no ${lacking}. They are: ${cells.filter(Boolean).join(', ').slice(0, 200)}.${[...new Set(cells.map((cell) => hintFor(cell)))].join('')}`;
}

/** A hidden sheet is often an old copy, so it is read only where there is no other. */
function sheetsToRead(sheets: readonly Sheet[], remarks: Remarks): Sheet[] {
  const withTables = sheets.filter(hasTable);
  const visible = withTables.filter(({ isHidden }) => !isHidden);
  for (const sheet of sheets) {
    const place = `Sheet "${sheet.name}"`;
    if (!withTables.includes(sheet)) {
      if (sheet.rows.length > 0) remarks.add(place, 'not read, as it lacks the headings.');
    } else if (sheet.isHidden) {
      const outcome =
        visible.length > 0 ? 'not read, as it is hidden.' : 'hidden, but read, as no other has the headings.';
      remarks.add(place, outcome);
    }
  }
  return visible.length > 0 ? visible : withTables;
}

function readTable(table: Table, remarks: Remarks): Observation[] {
  const { heading, columns, lines, isText } = table;
  const used = new Set(allColumns(columns).map(({ index }) => index));
  const reader = new RowReader(table, remarks);
  if (columns.queueMean && !/mean|av/i.test(String(heading.cells[columns.queueMean.index]))) {
    remarks.add(
      heading.place,
      'the queue is taken as the mean of each cycle\'s longest. Head it "mean queue", "95th percentile queue" or "max queue" to say which it is.',
    );
  }
  const unused = new Set<number>();
  const rows = mapOrRefuse(lines, (line) => {
    const { cells, place } = line;
    // The cells after a stray delimiter would be read under the wrong headings.
    if (isText && cells.slice(heading.cells.length).some((cell) => cell !== '')) {
      throw new FieldDataError(
        `${place} has ${cells.length} cells, but there are ${heading.cells.length} headings. ` +
          'If a number has a comma in it, put it in quotation marks, or save with semicolons between the cells.',
      );
    }
    cells.forEach((cell, index) => cell === '' || used.has(index) || unused.add(index));
    return reader.read(line);
  });
  for (const index of unused) {
    const title = heading.cells[index] ? ` ("${heading.cells[index]}")` : '';
    remarks.add(heading.place, `column ${columnLetters(index)}${title} is not used.${hintFor(heading.cells[index])}`);
  }
  return rows;
}

/** A sheet may give the date on each day's first row only. */
function readSheet(sheet: Sheet, showName: boolean, remarks: Remarks): Observation[] {
  let day: string | undefined;
  return tablesOf(sheet, showName, remarks).flatMap((table) => {
    const rows = readTable(table, remarks);
    if (!table.columns.day && rows.every((row) => row.day === undefined)) return rows;
    for (const row of rows) day = row.day ??= day;
    return rows;
  });
}

/**
 * Reads counts, speeds, travel times, queues, saturation flows and delays from delimited text or from every sheet of an
 * .xlsx workbook. U-turns are added to the left turns, except on those links of `scenario` that have a U-turn.
 *
 * @throws FieldDataError
 */
export async function readFieldData(input: string | Uint8Array, scenario?: Scenario): Promise<FieldData> {
  const sheets = await readFieldSheets(input);
  const remarks = new Remarks();
  const chosen = sheetsToRead(sheets, remarks);
  if (chosen.length === 0) throw new NoFieldTable(whyNoTable(sheets));
  const observations = chosen.flatMap((sheet) => readSheet(sheet, sheets.length > 1, remarks));
  const links = ByLink.of(scenario?.streets.links ?? []);
  const rows = combine(observations, remarks, (link) => links.get(link)?.receivers.uTurn !== undefined);
  if (rows.length === 0) throw new FieldDataError(...remarks.warnings, 'There are no data under the headings.');
  return { rows, warnings: remarks.warnings };
}
