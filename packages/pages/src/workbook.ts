import { workbookBytes, type Worksheet } from '@corsim/outproc';
import { isTable, shownSections, type Page } from './page.js';
import { provenanceTables } from './provenance.js';
import { cellsOf, type Table } from './table.js';

const NAME_LENGTH = 31;

/** Excel refuses some characters in a sheet's name, and two names that differ only in letter case. */
function nameFor(wanted: string, taken: Set<string>): string {
  const plain = wanted.replace(/[\\/?*[\]:'\p{Cc}]/gu, ' ').trim() || 'Table';
  for (let count = 1; ; count++) {
    const ending = count > 1 ? ` ${count}` : '';
    const name = plain.slice(0, NAME_LENGTH - ending.length).trim() + ending;
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}

function sheetOf({ columns, rows }: Table, name: string): Worksheet {
  const body = rows.map(cellsOf);
  const hasMargin = columns.map((_, at) => body.some((cells) => cells[at]?.margin !== undefined));
  const headings = columns.map(({ group, heading }) => (group === undefined ? heading : `${group}: ${heading}`));
  const header = columns.flatMap(({ unit }, at) => [
    unit ? `${headings[at]} (${unit})` : headings[at],
    ...(hasMargin[at] ? [`${headings[at]} ±95%`] : []),
  ]);
  const bounded = [...columns.keys()].filter((at) => body.some((cells) => cells[at]?.isLeast !== undefined));
  header.push(...bounded.map((at) => `${headings[at]} may be more`));
  const hasMarks = body.some((cells) => cells.some(({ isMarked }) => isMarked));
  if (hasMarks) header.push('Over a threshold');
  const values = body.map((cells) => [
    ...columns.flatMap((_, at) => [cells[at]?.value ?? NaN, ...(hasMargin[at] ? [cells[at]?.margin ?? NaN] : [])]),
    ...bounded.map((at) => (cells[at]?.isLeast ? 'Yes' : 'No')),
    ...(hasMarks ? [headings.filter((_, at) => cells[at]?.isMarked).join('; ')] : []),
  ]);
  return { name, keyColumns: columns.filter(({ isKey }) => isKey).length, rows: [header, ...values] };
}

/** A page's tables as an `.xlsx`: contents, a sheet for each, and the provenance. */
export function renderWorkbook(page: Page): Promise<Uint8Array> {
  const { notices = [], provenance } = page;
  const tables = shownSections(page)
    .flatMap(({ blocks }) => blocks.filter(isTable))
    .filter(({ rows, only }) => rows.length > 0 && only !== 'page')
    .concat(provenanceTables(provenance));
  const taken = new Set(['contents', 'history']);
  const sheets = tables.map((table) => sheetOf(table, nameFor(table.sheet ?? table.title, taken)));
  const contents = tables.map(({ title, note = '' }, place) => [sheets[place].name, title, note]);
  return workbookBytes([
    {
      name: 'Contents',
      keyColumns: 1,
      rows: [['Sheet', 'Table', 'Note'], ...notices.map((text) => ['', 'Notice', text]), ...contents],
    },
    ...sheets,
  ]);
}
