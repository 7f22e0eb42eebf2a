import type { ProcessorContext, StudyResults } from '@corsim/txd';
import { csvRow } from '@corsim/txd/internal';
import type { Format } from '../configuration/configuration.js';
import { GRANULARITIES } from '../sampling/plan.js';
import { detailTable, groupSeries, runsTable, summaryTable, type Cell, type Table } from './tables.js';

/** A file for each table, with one header, so that pandas and R read each as it is. */
export function writeDelimited(
  results: StudyResults,
  format: Format,
  kind: 'csv' | 'text',
  write: ProcessorContext['write'],
): void {
  const [extension, separator] = kind === 'csv' ? ['csv', ','] : ['txt', '\t'];
  const line = (cells: Cell[]): string => `${csvRow(cells, { separator })}\r\n`;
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
