import { cellOf, textOf } from './cell-reader.js';
import type { Line, Sheet } from './cells.js';
import { allColumns, isHeading, missingColumns, readColumns, timeColumns, type Columns } from './columns.js';
import { APPROACH_COLUMNS, LINK_MEASURES, type Remarks } from './field-data.js';
import { applyNotes, applyUnitsRow } from './units.js';

/** A row of headings, and the observations down to the next. */
export interface Table {
  heading: Line;
  columns: Columns;
  lines: Line[];
  /** The sheet's titles and notes: those above the headings, nearest first, and then those at its foot. */
  notes: Line[];
  /** By observation: the day that stands alone on a row just above it. */
  days: Map<Line, string>;
  isText: boolean;
}

const SUMMARY = /\b((sub)?totals?|sum|average|mean)\b/i;
const ERROR_VALUE = /^#([A-Z/0]+[!?]|N\/A)$/;

const DAY =
  /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}$|^(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?\b.{0,20}$|^day \d+$/i;

/** Above a table, and again below it. */
const MOST_NOTES = 50;

const Skipped = {
  comment: 'skipped as a comment.',
  total: 'skipped as a total.',
  note: 'skipped, having neither nodes nor times.',
};

/** Why a row is not an observation, if it is not. A row with a place and a time always is one. */
function whySkipped(line: Line, columns: Columns): string | undefined {
  const keys = [columns.upNode, columns.downNode, ...timeColumns(columns)].map((each) => String(cellOf(line, each)));
  const given = keys.filter((key) => /^\W?\d/.test(key)).length;
  const [first, day] = [String(line.cells[0]), String(cellOf(line, columns.day))];
  if (SUMMARY.test(day) && /^\w+( \w*total)?:?$/i.test(day)) return Skipped.total;
  if (first.startsWith('#') && !(ERROR_VALUE.test(first) && given > 0)) {
    // A site's name may start with the sign, as in "#1 Main St". A node or a day does not.
    const isLabel = allColumns(columns).every(
      ({ name, index }) => index > 0 || ['name', 'lane', 'class'].includes(name),
    );
    if (!isLabel || given < keys.length) return Skipped.comment;
  }
  if (given < keys.length && line.cells.some((cell) => SUMMARY.test(String(cell)))) return Skipped.total;
  return given === 0 ? Skipped.note : undefined;
}

const isHeadingRow = ({ cells }: Line): boolean =>
  !cells.some((cell) => /^\d+$/.test(String(cell))) && isHeading(cells) && missingColumns(cells).length === 0;

function linesOf({ name, rows, hiddenRows }: Sheet, showName: boolean): Line[] {
  return rows.flatMap((cells, index) => {
    if (cells.every((cell) => cell === '')) return [];
    const place = showName ? `Sheet "${name}", row ${index + 1}` : `Row ${index + 1}`;
    return [{ place, cells, isHidden: hiddenRows?.has(index) }];
  });
}

export const hasTable = (sheet: Sheet): boolean => linesOf(sheet, false).some(isHeadingRow);

/** The day on a row that has nothing else. */
function loneDay(line: Line, { day }: Columns): string | undefined {
  const text = line.cells.filter(Boolean).length === 1 ? textOf(line, day) : undefined;
  return text !== undefined && DAY.test(text) ? text : undefined;
}

function remarkOn(line: Line, remarks: Remarks): void {
  if (line.isHidden) remarks.add(line.place, 'hidden in the workbook, but read.');
  if (/^#(?! ?\d)/.test(String(line.cells[0])))
    remarks.add(line.place, 'it starts with #, but has a place and a time, so it is read.');
}

/** Beside a column of measures, one that is headed like a turn but holds words is something else. */
function dropWordyTurns({ columns, lines }: Table): void {
  if (!LINK_MEASURES.some((name) => columns[name])) return;
  columns.turns = columns.turns.filter(
    (column) => !lines.some((line) => /^\p{L}+$|%/u.test(textOf(line, column) ?? '')),
  );
}

/** Beside counts or speeds, a queue or a delay that is only ever described, as "long", is a remark. */
function dropWordyApproaches({ columns, lines }: Table): void {
  if (columns.turns.length === 0 && !LINK_MEASURES.some((name) => columns[name])) return;
  for (const name of APPROACH_COLUMNS)
    if (!lines.some((line) => /^\W?\d/.test(textOf(line, columns[name]) ?? ''))) delete columns[name];
}

/** Headings that are repeated on each page seldom have their row of units repeated too. */
function inheritUnits({ heading, columns }: Table, before: Table | undefined): void {
  if (!before || String(before.heading.cells) !== String(heading.cells)) return;
  const earlier = allColumns(before.columns);
  for (const column of allColumns(columns)) column.unit ??= earlier.find(({ index }) => index === column.index)?.unit;
  if (!before.columns.speed) delete columns.speed;
}

/** @throws FieldDataError */
export function tablesOf(sheet: Sheet, showName: boolean, remarks: Remarks): Table[] {
  const tables: Table[] = [];
  const notes: Line[] = [];
  const isText = sheet.name === undefined;
  let previous: Line | undefined;
  let day: string | undefined;
  for (const line of linesOf(sheet, showName)) {
    const table = tables.at(-1);
    const cause = table && whySkipped(line, table.columns);
    if (isHeadingRow(line)) {
      const columns = readColumns(line.cells, line.place);
      const above = notes.slice(-MOST_NOTES).reverse();
      tables.push({ heading: line, columns, lines: [], notes: above, days: new Map(), isText });
    } else if (!table) {
      notes.push(line);
    } else if (cause === undefined) {
      table.lines.push(line);
      if (day !== undefined) table.days.set(line, day);
      day = undefined;
      remarkOn(line, remarks);
    } else if (cause === Skipped.note && loneDay(line, table.columns) !== undefined) {
      day = loneDay(line, table.columns);
    } else if (table.heading !== previous || !applyUnitsRow(line, table.columns, remarks)) {
      if (cause !== Skipped.total) notes.push(line);
      remarks.add(line.place, cause);
    }
    previous = line;
  }
  tables.forEach((table, index) => inheritUnits(table, tables[index - 1]));
  // What follows a table that is not the last is the title of the next.
  const last = tables.at(-1);
  const footnotes = notes.slice(last?.notes.length ? notes.indexOf(last.notes[0]) + 1 : 0).slice(0, MOST_NOTES);
  for (const table of tables) {
    dropWordyTurns(table);
    dropWordyApproaches(table);
    table.notes.push(...footnotes);
    applyNotes(table.notes, table.columns, remarks);
  }
  return tables;
}
