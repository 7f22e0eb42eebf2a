import { createHash } from 'node:crypto';
import { basename, parse } from 'node:path';
import { renderPage, renderWorkbook } from '@corsim/pages';
import { CommandError, ExitCode } from '../errors.js';
import { besideCase } from '../files/names.js';
import { readCaseBytes } from '../files/read-case.js';
import { writeFiles } from '../files/write-files.js';
/** An input for a page's provenance. Call it before the runs, since the file may be edited while they go on. */
export function fingerprint(role, path, bytes = readCaseBytes(path)) {
  return { role, name: basename(path), sha256: createHash('sha256').update(bytes).digest('hex') };
}
/** The bases of an alternative, for the same list. `role` is the alternative's own. */
export const fingerprintBases = (role, { alternative }) =>
  alternative?.bases.map((base) => fingerprint(`${role}, base`, base)) ?? [];
/** The first line of the case's own title that has words, or else its file's name. */
export const titleOf = ({ about }, path) => about.title.find((line) => /\p{L}/u.test(line))?.trim() ?? parse(path).name;
const workbookOf = (path) => besideCase(path, '.xlsx');
const documentOf = (path) => besideCase(path, '.docx');
/** Finds out before the runs, and not after the last, if a page or its workbook cannot be written. */
export async function checkPagePath(path, inputs, hasDocument = false) {
  if (!/\.html?$/i.test(path)) {
    throw new CommandError(`Cannot write a page to ${path}. End its name with .html.`, ExitCode.wrongCall);
  }
  const paths = [path, workbookOf(path), ...(hasDocument ? [documentOf(path)] : [])];
  await writeFiles(inputs, (open) => paths.forEach((each) => open(each).discard()));
}
/** Writes a page, its tables to the .xlsx of the same name, and any document to the .docx. Returns the paths. */
export async function writePage(page, path, inputs, document) {
  const { files } = await writeFiles(inputs, async (open) => {
    open(path).write(renderPage(page));
    open(workbookOf(path)).write(await renderWorkbook(page));
    if (document) open(documentOf(path)).write(await (await import('@corsim/pages/word')).renderDocument(document));
  });
  return files;
}
