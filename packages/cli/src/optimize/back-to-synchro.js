// The new timing of a case that came from Synchro, as copies of its UTDF files.
import { existsSync } from 'node:fs';
import { dirname, join, win32 } from 'node:path';
import { applyEdits } from '@corsim/scenario';
import { CommandError, ExitCode } from '../errors.js';
import { besideCase } from '../files/names.js';
import { readCaseBytes } from '../files/read-case.js';
import { writeFiles } from '../files/write-files.js';
/** Each of several Synchro files is imported as this much of the run. */
const FILE_SECONDS = 3600;
export const utdfPath = (output, number) => besideCase(output, `.utdf${number ?? ''}.csv`);
async function timingIn(file, scenario, period) {
  return (await import('@corsim/import')).timingAsUtdf(file, scenario, period);
}
/** A case has each name as it was typed, which may have been in another folder or on another machine. */
function locate(name, caseFiles) {
  if (caseFiles.includes(name)) return name;
  const besideCases = (path) => caseFiles.map((each) => join(dirname(each), path));
  return [...besideCases(name), name, ...besideCases(win32.basename(name))].find((path) => existsSync(path));
}
/** Those that the user names have to fit the case. Those that the case names are only looked for. */
export async function findSources(caseFiles, scenario, given) {
  const names = scenario.about.synchroFiles ?? [];
  const without = (reason) => ({
    files: [],
    warnings: [`The timing is not written as UTDF. ${reason} Name the case's Synchro file with --utdf.`],
  });
  const files = [];
  for (const name of given ?? names) {
    const path = given ? name : locate(name, caseFiles);
    if (path === undefined) return without(`${name} was not found.`);
    const file = { name: path, content: readCaseBytes(path) };
    const { content, warnings } = await timingIn(file, scenario, 0);
    if (!content && given) throw new CommandError(warnings[0], ExitCode.wrongCall);
    if (!content) return without(warnings[0]);
    files.push(file);
  }
  return { files, warnings: [] };
}
/** A file holds one plan. So there is a copy for each plan, of each file in whose hour that runs. */
export async function writeUtdf(sources, scenario, { plans, edits }, output) {
  const hourOf = (seconds) => Math.min(sources.length - 1, Math.floor(seconds / FILE_SECONDS));
  const copies = plans.flatMap(({ firstPeriod, startSeconds, endSeconds }) =>
    sources.slice(hourOf(startSeconds), hourOf(endSeconds - 1) + 1).map((source) => ({ source, firstPeriod })),
  );
  if (copies.length === 0) return { files: [], warnings: [] };
  const timed = applyEdits(scenario, edits).scenario;
  const written = await Promise.all(copies.map(({ source, firstPeriod }) => timingIn(source, timed, firstPeriod)));
  const { files } = await writeFiles(
    sources.map(({ name }) => name),
    (open) => {
      for (const [place, { content }] of written.entries())
        if (content) open(utdfPath(output, written.length > 1 ? place + 1 : undefined)).write(content);
    },
  );
  return { files, warnings: [...new Set(written.flatMap(({ warnings }) => warnings))] };
}
