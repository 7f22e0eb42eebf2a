import { countsAsFieldData, formatNote } from '@corsim/import';
import { groupBy } from '@corsim/scenario/internal';
import { CalibrationError, FieldDataError, readFieldData } from '@corsim/study/calibration';
import { NoFieldTable } from '@corsim/study/internal';
import { CommandError, ExitCode } from '../errors.js';
import { readBytes } from '../files/read-bytes.js';
const MOST_FIELD_BYTES = 50_000_000;
export const inFile = (path, message) => message.replace(/^/gm, () => `${path}: `);
/** Puts the file's name before each line of what the library says about it. */
export async function about(path, read) {
  try {
    return await read();
  } catch (error) {
    const isOfFile = error instanceof FieldDataError || error instanceof CalibrationError;
    throw isOfFile ? new CommandError(inFile(path, error.message)) : error;
  }
}
const sourceFile = (name) => ({ name, content: readBytes(name, MOST_FIELD_BYTES) });
async function readCounts(sheets, scenario, options, isAlone) {
  const { days, dayFirst } = options;
  const sites = options.sites === undefined ? undefined : sourceFile(options.sites);
  const { rows, notes } = await countsAsFieldData(scenario, sheets, { sites, days, dayFirst });
  const error = notes.find(({ kind }) => kind === 'error');
  const sheet = error?.topic === 'no counts' && sheets.find(({ name }) => name === error.file);
  if (sheet) throw new CommandError(inFile(sheet.name, `${sheet.fault}\n${error.message}`));
  if (error) throw new CommandError(formatNote(error));
  const remarks = notes.filter(({ kind }) => kind !== 'read');
  // One line stands for each topic, but every site that is left out has its own.
  const groups = groupBy(remarks, ({ topic, message }) => (topic === 'sites' ? message : topic));
  const warnings = [...groups.values()].map(([first, ...rest]) => {
    const line = formatNote(isAlone && first.file === sheets[0].name ? { ...first, file: undefined } : first);
    return rest.length > 0 ? `${line} (And ${rest.length} more of this kind.)` : line;
  });
  return { rows, warnings };
}
/** Each file has rows by link, or turning counts by junction. Among several, a row's place names its file. */
export async function readField(paths, scenario, options) {
  const parts = [];
  const others = [];
  for (const file of paths.map(sourceFile)) {
    const named = (text) => (paths.length > 1 ? inFile(file.name, text) : text);
    await about(file.name, async () => {
      try {
        const { rows, warnings } = await readFieldData(file.content, scenario);
        parts.push({ rows: rows.map((row) => ({ ...row, place: named(row.place) })), warnings: warnings.map(named) });
      } catch (error) {
        if (!(error instanceof NoFieldTable)) throw error;
        others.push({ ...file, fault: error.message });
      }
    });
  }
  if (others.length > 0) parts.push(await readCounts(others, scenario, options, paths.length === 1));
  else if ((options.sites ?? options.days ?? options.dayFirst) !== undefined)
    throw new CommandError(
      '--sites, --days and --day-first are only for turning counts, and none are given.',
      ExitCode.wrongCall,
    );
  return { rows: parts.flatMap(({ rows }) => rows), warnings: parts.flatMap(({ warnings }) => warnings) };
}
