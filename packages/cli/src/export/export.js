import { extname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { linkTable, stepTables } from '@corsim/txd-write';
import { CommandError, ExitCode } from '../errors.js';
import { besideCase } from '../files/names.js';
import { writeFiles } from '../files/write-files.js';
import { withFiles } from '../outcome.js';
import { ProgressBar } from '../terminal/progress-bar.js';
import { plural, printLines } from '../terminal/text.js';
import { FORMATS } from './options.js';
import { csvWriter } from './csv.js';
import { BinarySource, DamagedFile } from './source.js';
const SLICE_MILLISECONDS = 80;
function wrongCall(message) {
  return new CommandError(message, ExitCode.wrongCall);
}
function choose(path, options) {
  const extension = extname(path).toLowerCase();
  if (extension !== '.ts0' && extension !== '.tid') {
    throw wrongCall(`Cannot export ${path}. Name a .ts0 or a .tid, which a run writes for the words tsd and tid.`);
  }
  const { table = extension === '.tid' ? 'links' : 'vehicles', partial = false } = options;
  if ((table === 'links') !== (extension === '.tid')) {
    throw wrongCall(`The ${table} table is in a ${table === 'links' ? '.tid' : '.ts0'}, not in ${path}.`);
  }
  const named = FORMATS.find((format) => extname(options.output ?? '').toLowerCase() === `.${format}`);
  const { format = named ?? 'csv' } = options;
  if (named && named !== format) throw wrongCall(`--format ${format} does not suit the name ${options.output}.`);
  // Not CASE.csv, which is the run's report.
  return { table, format, partial, output: options.output ?? besideCase(path, `.${table}.${format}`) };
}
async function openWriter(columns, { format, output }, open) {
  if (format === 'csv') return csvWriter(columns, open(output, 'latin1').write);
  return (await import('./parquet.js')).parquetWriter(columns, open(output));
}
/** Works in slices, between which the progress bar is drawn and Ctrl-C can be noticed. Returns the count of rows. */
async function writeTable(source, parts, table, choices) {
  let rows = 0;
  await writeFiles(source.paths, async (open) => {
    const writer = await openWriter(table.columns, choices, open);
    const add = (row) => {
      rows++;
      writer.add(row);
    };
    const bar = new ProgressBar(process.stderr);
    const start = performance.now();
    let sliceStart = start;
    try {
      for (const part of parts) {
        table.addRows(part, add);
        if (performance.now() - sliceStart < SLICE_MILLISECONDS) continue;
        sliceStart = performance.now();
        bar.update('Exporting', source.progress, (sliceStart - start) / 1000);
        await setImmediate();
      }
    } catch (error) {
      if (!(error instanceof DamagedFile) || rows === 0) throw error;
      if (!choices.partial) {
        throw new CommandError(`${error.message}\n  Add --partial to export the ${plural(rows, 'row')} before that.`);
      }
      source.warnings.push(error.message);
    } finally {
      bar.clear();
    }
    writer.finish();
  });
  return rows;
}
export async function exportFile(path, options) {
  const choices = choose(path, options);
  const { table, format, output } = choices;
  const source = new BinarySource(path);
  const rows = await (table === 'links'
    ? writeTable(source, source.intervals(), linkTable, choices)
    : writeTable(source, source.steps(), stepTables[table], choices));
  const { warnings } = source;
  printLines(
    process.stderr,
    warnings.map((warning) => `warning: ${warning}`),
  );
  const lines = [`The ${table} table of ${path} has ${plural(rows, 'row')}.`];
  const data = { status: 'converted', file: path, table, format, rows, warnings };
  return withFiles({ exitCode: ExitCode.ok, lines, data }, [output]);
}
