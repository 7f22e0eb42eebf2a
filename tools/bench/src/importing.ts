// The cost of importing a city from Synchro, beside that of simulating its hour, and for files of several such cities.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { referencePath } from '../../reference/src/reference.js';
import type { Contender } from './contenders.js';
import { measure, median } from './measure.js';
import { range } from './network.js';
import { printRow } from './table.js';

const CITY = 'imports/utdf/tempe-city/utdf.csv';
const COPIES = [1, 2, 4, 8];
/** Above every id of the city. */
const ID_STEP = 100_000;
/** The rows whose cells are nodes. */
const NODE_ROW = /^(Up ID|Up Node|Dest Node|Node \d+)$/;

/** Each row once for each copy, with other node ids. */
function repeated(text: string, copies: number): string {
  let section = '';
  const lines = text.split(/\r?\n/).flatMap((line) => {
    const cells = line.split(',');
    if (line.startsWith('[')) section = cells[0];
    const idColumn = section === '[Nodes]' ? 0 : 1;
    if (section === '[Network]' || !/^\d+$/.test(cells[idColumn] ?? '')) return line;
    const isId = (cell: string, column: number): boolean =>
      Number(cell) > 0 && (column === idColumn || NODE_ROW.test(cells[0]));
    return range(copies).map((copy) =>
      cells.map((cell, column) => (isId(cell, column) ? Number(cell) + copy * ID_STEP : cell)).join(),
    );
  });
  return lines.join('\n');
}

export function printImporting({ command }: Contender, runs: number, folder: string): void {
  const cpuOf = (...words: string[]): number =>
    median(range(runs).map(() => measure([...command, ...words], folder).cpuSeconds));
  const text = readFileSync(referencePath(CITY), 'latin1');
  console.log();
  printRow('tempe-city', ['MB', 'CPU seconds', 'for each MB']);
  for (const copies of COPIES) {
    const content = repeated(text, copies);
    writeFileSync(join(folder, `city${copies}.csv`), content, 'latin1');
    const [megabytes, seconds] = [content.length / 1e6, cpuOf('import', `city${copies}.csv`, '--force')];
    printRow(`  import ${copies}`, [megabytes.toFixed(1), seconds.toFixed(2), (seconds / megabytes).toFixed(2)]);
  }
  const city = JSON.parse(readFileSync(join(folder, 'city1.json'), 'utf8')) as { run: object };
  writeFileSync(join(folder, 'hour.json'), JSON.stringify({ ...city, run: { ...city.run, warmUp: { mode: 'none' } } }));
  printRow('  its hour alone', ['', cpuOf('hour.json').toFixed(2), '']);
}
