import { createHash } from 'node:crypto';
import { basename, parse } from 'node:path';
import { ownTitle } from '@corsim/analysis/internal';
import { renderPage, renderWorkbook } from '@corsim/pages';
import type { Page, Provenance } from '@corsim/pages';
import type { Scenario } from '@corsim/scenario';
import { CommandError, ExitCode } from '../errors.js';
import { besideCase } from '../files/names.js';
import type { Case } from '../files/case.js';
import { readCaseBytes } from '../files/read-case.js';
import { writeFiles } from '../files/write-files.js';

/** An input for a page's provenance. Call it before the runs, since the file may be edited while they go on. */
export function fingerprint(role: string, path: string, bytes = readCaseBytes(path)): Provenance['inputs'][number] {
  return { role, name: basename(path), sha256: createHash('sha256').update(bytes).digest('hex') };
}

/** The bases of an alternative, for the same list. `role` is the alternative's own. */
export const fingerprintBases = (role: string, { alternative }: Pick<Case, 'alternative'>): Provenance['inputs'] =>
  alternative?.bases.map((base) => fingerprint(`${role}, base`, base)) ?? [];

export const titleOf = (scenario: Scenario, path: string): string => ownTitle(scenario) ?? parse(path).name;

const workbookOf = (path: string): string => besideCase(path, '.xlsx');
const documentOf = (path: string): string => besideCase(path, '.docx');

/** Finds out before the runs, and not after the last, if a page or its workbook cannot be written. */
export async function checkPagePath(path: string, inputs: string[], hasDocument = false): Promise<void> {
  if (!/\.html?$/i.test(path)) {
    throw new CommandError(`Cannot write a page to ${path}. End its name with .html.`, ExitCode.wrongCall);
  }
  const paths = [path, workbookOf(path), ...(hasDocument ? [documentOf(path)] : [])];
  await writeFiles(inputs, (open) => paths.forEach((each) => open(each).discard()));
}

/** Writes a page, its tables to the .xlsx of the same name, and any document to the .docx. Returns the paths. */
export async function writePage(page: Page, path: string, inputs: string[], document?: Page): Promise<string[]> {
  const { files } = await writeFiles(inputs, async (open) => {
    open(path).write(renderPage(page));
    open(workbookOf(path)).write(await renderWorkbook(page));
    if (document) open(documentOf(path)).write(await (await import('@corsim/pages/word')).renderDocument(document));
  });
  return files;
}
