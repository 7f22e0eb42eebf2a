import { catalogue, type Granularity, type Series, type StudyResults } from '@corsim/txd';
import type { Format } from '../configuration/configuration.js';
import { GRANULARITIES } from '../sampling/plan.js';
import { detailTable, groupSeries, runsTable, summaryTable, type Cell, type Table } from './tables.js';

export interface Worksheet {
  /** One that Excel allows. */
  name: string;
  /** How many columns stay in view. */
  keyColumns: number;
  /** The first is the header. Text is never taken for a formula, and is cut if no cell can hold it. NaN is left blank. */
  rows: (string | number)[][];
}

export interface Sheet extends Worksheet {
  /** What the name may be too short to say. */
  title: string;
}

export interface Limits {
  columns: number;
  /** In one workbook. */
  cells: number;
  sheets: number;
}

/**
 * The columns are Excel's limit. The others keep a workbook quick to write and to open, and since a row has at least
 * five cells, they also keep a sheet under Excel's 1,048,576 rows.
 */
const LIMITS: Limits = { columns: 16_384, cells: 2_000_000, sheets: 1000 };

const NAME_LENGTH = 31;

const SPANS: Record<Granularity, string> = {
  total: 'whole run',
  period: 'each period',
  cumulative: 'cumulative',
  interval: 'each interval',
};

type NamedTable = Pick<Sheet, 'name' | 'title'> & { table: () => Table };

function* tablesOf(results: StudyResults, format: Format): Generator<NamedTable> {
  yield { name: 'Summary', title: 'Every measure, whole run', table: () => summaryTable(results, format) };
  yield { name: 'Runs', title: "Each run's seeds", table: () => runsTable(results) };

  const subject = ({ className, object, measure }: Series): [name: string, title: string] => {
    const described = [object.label, object.name].join(' ').trim();
    if (format.separateSheets) return [`${object.label.replace('Link ', '')} ${measure}`, `${described}: ${measure}`];
    if (format.groupBy === 'link') return [object.label, described];
    const { title } = catalogue[className];
    return [`${title.split(' ')[0]} ${measure}`, `${title}: ${measure}`];
  };
  const groups = groupSeries(results, format);
  const granularities = GRANULARITIES.filter((each) => each !== 'total' && results.moments[each].length > 0);
  for (const places of format.separateSheets ? groups.flat().map((place) => [place]) : groups) {
    const [name, title] = subject(results.series[places[0]]);
    for (const granularity of granularities) {
      yield {
        name: granularities.length > 1 ? `${granularity.slice(0, 3)}. ${name}` : name,
        title: `${title}, ${SPANS[granularity]}`,
        table: () => detailTable(results, places, granularity, format),
      };
    }
  }
}

/** Cuts a table that is too wide or too long into pieces, each with the header and the key columns. */
function* piecesOf({ name, title, table }: NamedTable, limits: Limits): Generator<Sheet> {
  const { header, keyColumns } = table();
  const across = limits.columns - keyColumns;
  let pieces = 0;
  const piece = (rows: Cell[][]): Sheet => ({
    name,
    title: pieces++ ? `${title}, continued` : title,
    keyColumns,
    rows,
  });
  for (let from = keyColumns; from < header.length; from += across) {
    const cut = (row: Cell[]): Cell[] => [...row.slice(0, keyColumns), ...row.slice(from, from + across)];
    let rows = [cut(header)];
    for (const row of table().rows) {
      if ((rows.length + 1) * rows[0].length > limits.cells) {
        yield piece(rows);
        rows = [cut(header)];
      }
      rows.push(cut(row));
    }
    yield piece(rows);
  }
}

/** Excel wants at most 31 characters, and no two names alike but for letter case. No user's text is in a name. */
function withContents(sheets: Sheet[]): Sheet[] {
  const used = new Set<string>();
  const named = sheets.map((sheet) => {
    let name = sheet.name.slice(0, NAME_LENGTH);
    for (let copy = 2; used.has(name.toLowerCase()); copy++) {
      name = `${sheet.name.slice(0, NAME_LENGTH - ` (${copy})`.length)} (${copy})`;
    }
    used.add(name.toLowerCase());
    return { ...sheet, name };
  });
  const rows = [['Sheet', 'Holds'], ...named.map(({ name, title }) => [name, title])];
  return named.toSpliced(named[0].name === 'Summary' ? 1 : 0, 0, { name: 'Contents', title: '', keyColumns: 1, rows });
}

/** The sheets of each workbook. There is more than one only if the results are very large. */
export function* workbooksOf(results: StudyResults, format: Format, limits = LIMITS): Generator<Sheet[]> {
  let sheets: Sheet[] = [];
  let cells = 0;
  for (const table of tablesOf(results, format)) {
    for (const sheet of piecesOf(table, limits)) {
      const size = sheet.rows.length * sheet.rows[0].length;
      if (sheets.length > 0 && (cells + size > limits.cells || sheets.length === limits.sheets)) {
        yield withContents(sheets);
        [sheets, cells] = [[], 0];
      }
      sheets.push(sheet);
      cells += size;
    }
  }
  yield withContents(sheets);
}
