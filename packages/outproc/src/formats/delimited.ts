import type { ProcessorContext, StudyResults } from '@corsim/txd';
import type { Format } from '../configuration/configuration.js';
import { GRANULARITIES } from '../sampling/plan.js';
import { detailTable, groupSeries, runsTable, summaryTable, type Cell, type Table } from './tables.js';

/** Twelve digits hide the noise of binary fractions. */
export function numberText(value: number): string {
  return Number.isFinite(value) ? String(Number(value.toPrecision(12))) : '';
}

function cellText(cell: Cell, separator: string): string {
  if (typeof cell === 'number') return numberText(cell);
  // A spreadsheet takes text that starts with one of these for a formula, even in quotation marks.
  const text = /^\s*[=+\-@]/.test(cell) ? `'${cell}` : cell;
  // Where the list separator is a semicolon, a spreadsheet would start a new cell at one.
  return text.includes(separator) || /[";\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A file for each table, with one header, so that pandas and R read each as it is. */
export function writeDelimited(
  results: StudyResults,
  format: Format,
  kind: 'csv' | 'text',
  write: ProcessorContext['write'],
): void {
  const [extension, separator] = kind === 'csv' ? ['csv', ','] : ['txt', '\t'];
  const line = (cells: Cell[]): string => `${cells.map((cell) => cellText(cell, separator)).join(separator)}\r\n`;
  // Excel reads UTF-8 only after a byte order mark, which some other readers dislike, so it comes only if needed.
  const mark = results.series.some(({ object }) => /\P{ASCII}/u.test(object.name ?? '')) ? '\uFEFF' : '';

  function writeTable(part: string, { header, rows }: Table): void {
    const ending = `.stats${part}.${extension}`;
    write(ending, mark + line(header));
    for (const row of rows) write(ending, line(row));
  }

  writeTable('', summaryTable(results, format));
  const places = groupSeries(results, format).flat();
  for (const granularity of GRANULARITIES.filter((each) => each !== 'total' && results.moments[each].length > 0)) {
    writeTable(`.${granularity}`, detailTable(results, places, granularity, format));
  }
  writeTable('.runs', runsTable(results));
}
