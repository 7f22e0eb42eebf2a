import { existsSync } from 'node:fs';
import { accountLines, accountSummary, importFiles } from '@corsim/import';
import { isAlternative } from '@corsim/scenario';
import { MESSAGES } from '@corsim/scenario/internal/formats';
import { wholeCaseLines } from '../alternatives/write-changes.js';
import { verdict } from '../check/check.js';
import { renumbered } from '../convert/renumber.js';
import { CommandError, ExitCode } from '../errors.js';
import { besideCase } from '../files/names.js';
import { readCase, readCaseBytes } from '../files/read-case.js';
import { isSameFile } from '../files/same-file.js';
import { formatOf, toJson, writeCase } from '../files/write-case.js';
import { withFiles, withNotices } from '../outcome.js';
import { countDiagnostics, fullListing, warnOf } from '../terminal/diagnostics.js';
import { paragraphs, printLines } from '../terminal/text.js';
import { VERSION } from '../version.js';
const [ACCOUNT, NODE_TABLE] = ['.import.txt', '.nodes.csv'];
const COUNTS_REPLACE =
  'The counts take the place of any growth and trips that its edits gave. To keep those, add the counts to its base.';
const sourceOf = (path) => ({ name: path, content: readCaseBytes(path) });
/** A case that counts are added to keeps its own file. */
function defaultOutput([path]) {
  const output = besideCase(path.replace(/(\.osm)\.(pbf|xml)$/i, '$1'), '.json');
  return isSameFile(output, path) ? besideCase(path, '.counts.json') : output;
}
function checkOutputs(outputs, inputs, force = false) {
  for (const output of outputs) {
    if (inputs.some((input) => isSameFile(input, output)))
      throw new CommandError(`${output} is an input, and will not be overwritten.`, ExitCode.wrongCall);
    if (!force && existsSync(output))
      throw new CommandError(
        `${output} already exists. Add --force to replace it, or name another --output.`,
        ExitCode.wrongCall,
      );
  }
}
function refusal(paths, { format, notes, diagnostics }) {
  // The notes have the name of the file that each error is in.
  const ofChecks = diagnostics.filter(({ code }) => code !== MESSAGES.cannotImport.code);
  warnOf({ path: paths[0], diagnostics: ofChecks });
  printLines(process.stderr, accountLines(notes.filter(({ kind }) => kind === 'error')));
  return {
    exitCode: ExitCode.badInput,
    lines: [`Nothing was imported: ${countDiagnostics(diagnostics)}.`],
    data: { status: 'refused', sources: paths, format, notes, diagnostics },
  };
}
function accountText(sources, output, { notes, diagnostics }) {
  const lines = paragraphs(
    [`How ${output} was imported, by corsim ${VERSION}, from:`, ...sources.map((path) => `  ${path}`)],
    accountLines(notes),
    [`Checked: ${countDiagnostics(diagnostics)}.`, ...fullListing(diagnostics, output)],
  );
  return `${lines.join('\n').replace(/[^\P{Cc}\n\t]/gu, '?')}\n`;
}
export async function importCase(paths, options) {
  const { output = defaultOutput(paths), force, renumber, counts = [], sites, ...choices } = options;
  const isTrf = formatOf(output) === '.trf';
  const networks = paths.map(sourceOf);
  const alternative = isAlternative(networks[0].content) ? await readCase(paths[0]) : undefined;
  if (alternative) {
    warnOf(alternative);
    if (!alternative.scenario) return verdict(alternative);
    networks[0].content = Buffer.from(toJson(alternative.alternative.input));
  }
  const sources = [
    ...paths,
    ...(alternative?.alternative?.bases ?? []),
    ...counts,
    ...(sites === undefined ? [] : [sites]),
  ];
  const [accountPath, tablePath] = [ACCOUNT, NODE_TABLE].map((ending) => besideCase(output, ending));
  checkOutputs([output, accountPath, ...(renumber ? [tablePath] : [])], sources, force);
  const result = await importFiles(networks, {
    ...choices,
    counts: counts.map(sourceOf),
    sites: sites === undefined ? undefined : sourceOf(sites),
    // It is the only way that a .trf file can have.
    driving: choices.driving ?? (isTrf ? 'corsim' : undefined),
  });
  const { format, input, scenario, notes } = result;
  if (!input || !scenario) return refusal(sources, result);
  const numbered = renumber ? renumbered(scenario, paths[0], tablePath) : undefined;
  const companions = { [accountPath]: accountText(sources, output, result), ...numbered?.companions };
  const inexact = await writeCase(numbered?.scenario ?? input, output, { path: paths[0] }, companions);
  const diagnostics = [...result.diagnostics, ...inexact];
  const needsHcm = isTrf && (format === 'utdf' || format === 'osm') && choices.driving === undefined;
  const outcome = {
    exitCode: ExitCode.ok,
    lines: paragraphs(accountSummary(notes), [
      ...(numbered?.lines ?? []),
      `${output} is valid: ${countDiagnostics(result.diagnostics)}. ${accountPath} has every note and warning, with its place.`,
      ...(alternative ? [...wholeCaseLines(alternative, output), COUNTS_REPLACE] : []),
      ...(needsHcm ? ['A .trf file cannot say that its driving is hcm, so run it with --driving hcm.'] : []),
    ]),
    data: { status: 'imported', sources, format, case: output, notes, diagnostics, renumbered: numbered?.changes },
  };
  return withFiles(withNotices(outcome, scenario), [output, ...Object.keys(companions)]);
}
