import { AnalysisError, retimingPage, traceRoutes } from '@corsim/analysis';
import { optimize, OptimizeError } from '@corsim/optimize';
import { pick } from '@corsim/scenario/internal';
import { editFile, scenarioToTrf } from '@corsim/trf';
import { changesLines, staysAlternative, writeChanges } from '../alternatives/write-changes.js';
import { withCheckpoint } from '../calibration/checkpoint-file.js';
import { verdict } from '../check/check.js';
import { CommandError, ExitCode } from '../errors.js';
import { tidyAway } from '../files/drafts.js';
import { besideCase } from '../files/names.js';
import { filesOfCase } from '../files/case.js';
import { readCase, readCaseBytes } from '../files/read-case.js';
import { formatOf, toJson, writeCase } from '../files/write-case.js';
import { writeFiles } from '../files/write-files.js';
import { withFiles, withNotices } from '../outcome.js';
import { drivingLine } from '../run/summary.js';
import { withPool } from '../study/with-pool.js';
import { checkPagePath, fingerprint, fingerprintBases, titleOf, writePage } from '../study/write-page.js';
import { fullListing, warnOf } from '../terminal/diagnostics.js';
import { ProgressBar } from '../terminal/progress-bar.js';
import { number, paragraphs, plural, printLines } from '../terminal/text.js';
import { VERSION } from '../version.js';
import { findSources, utdfPath, writeUtdf } from './back-to-synchro.js';
import { optimizationLines } from './summary.js';
const STAGES = {
  existing: 'Measuring',
  analytic: 'Planning',
  proposals: 'Racing',
  choices: 'Choosing',
  refinement: 'Refining',
  selection: 'Selecting',
  check: 'Checking',
};
function choicesOf(options, { periods }) {
  const { route: routes, lock: locks, cycle, output } = options;
  return {
    ...pick(options, 'objective', 'signals', 'halfCycles', 'minGreen', 'keepShortSplits', 'maxDelay', 'budget'),
    ...{ routes, locks, minCycle: cycle?.[0], maxCycle: cycle?.[1], forceOffs: formatOf(output) === '.trf' },
    periods: options.periods === 'all' ? [...periods.keys()] : options.periods?.map((period) => period - 1),
  };
}
/** Finds out before the runs, and not after the last, if the output cannot be written. */
async function checkOutput(input, scenario, paths, inputs) {
  if (formatOf(paths[0]) === '.trf' && !input.file && scenarioToTrf(scenario).text === undefined)
    throw new CommandError(
      `A .trf file cannot hold this case. Name a .json in place of ${paths[0]}.`,
      ExitCode.wrongCall,
    );
  await writeFiles(inputs, (open) => paths.forEach((each) => open(each).discard()));
}
/** In the case's own format only the timing differs. In the other, it is converted. */
async function writeTimed(source, { edits }, output, input) {
  if (staysAlternative(input, output)) return writeChanges(edits, output, input, 'Timed by corsim optimize.');
  const isConverted = formatOf(output) !== (input.file ? '.trf' : '.json');
  const from = isConverted ? toJson(input.scenario) : source;
  const { bytes, scenario, diagnostics } = editFile(from, edits);
  if (!bytes || !scenario) {
    printLines(process.stderr, fullListing(diagnostics, input.path));
    throw new CommandError(`${output} was not written: it cannot hold the new timing, but a .json can.`);
  }
  if (isConverted) await writeCase(scenario, output, input);
  else await writeFiles([input.path], (open) => open(output).write(edits.length > 0 ? bytes : source));
}
async function searchWithProgress(scenario, options, checkpoint) {
  const bar = new ProgressBar(process.stderr);
  const start = performance.now();
  const given = {
    ...choicesOf(options, scenario),
    onPlanned: ({ signals, budget }) =>
      printLines(process.stderr, [`Retiming ${plural(signals.length, 'signal')} in at most ${plural(budget, 'run')}.`]),
    onProgress: (done, budget, stage) =>
      bar.update(`${STAGES[stage]} ${done}`, done / budget, (performance.now() - start) / 1000),
  };
  try {
    return await withPool(options, async (plain) => {
      const result = await withCheckpoint(checkpoint, plain, async (pool) => ({
        ...(await optimize(scenario, { ...given, pool })),
        resumed: pool.resumed,
      }));
      return { result, traced: await traceRoutes(result, scenario, { pool: plain }) };
    });
  } catch (error) {
    throw error instanceof OptimizeError || error instanceof AnalysisError ? new CommandError(error.message) : error;
  } finally {
    bar.clear();
  }
}
export async function optimizeCase(path, options) {
  const { output } = options;
  formatOf(output);
  const bytes = readCaseBytes(path);
  const input = await readCase(path, options, bytes);
  warnOf(input);
  const { scenario } = input;
  if (!scenario) return verdict(input);
  // Another program's file is retimed as the JSON that importing it gives.
  const source = input.imported?.input ? Buffer.from(toJson(input.imported.input)) : bytes;
  const checkpoint = `${output}.checkpoint`;
  const pagePath = besideCase(output, '.timing.html');
  const synchro = await findSources(filesOfCase(input), scenario, options.utdf);
  const inputs = [...filesOfCase(input), ...synchro.files.map(({ name }) => name)];
  await checkOutput(
    input,
    scenario,
    [output, checkpoint, ...(synchro.files.length > 0 ? [utdfPath(output)] : [])],
    inputs,
  );
  await checkPagePath(pagePath, inputs);
  const fingerprints = [fingerprint('Case', path, bytes), ...fingerprintBases('Case', input)];
  printLines(process.stderr, synchro.warnings);
  const { result, traced } = await searchWithProgress(scenario, options, checkpoint);
  await writeTimed(source, result, output, input);
  const utdf = await writeUtdf(synchro.files, scenario, result, output);
  const warnings = [...result.warnings, ...synchro.warnings, ...utdf.warnings];
  const page = retimingPage({ ...result, warnings }, scenario, traced, {
    title: options.title ?? titleOf(scenario, path),
    inputs: fingerprints,
    version: VERSION,
    units: options.units,
  });
  const files = [output, ...(await writePage(page, pagePath, inputs)), ...utdf.files];
  if (!tidyAway(checkpoint))
    printLines(process.stderr, [`${checkpoint} is no longer needed, but could not be removed.`]);
  const { driving = 'corsim' } = scenario.run;
  const needsFlag =
    options.driving !== undefined && driving !== ((await readCase(output)).scenario?.run.driving ?? 'corsim');
  const earlier = result.resumed > 0 ? `, ${number(result.resumed)} of them from the checkpoint` : '';
  const lines = paragraphs(
    [`${path} searched in ${plural(result.runsMade, 'run')}${earlier}.`, drivingLine(driving)],
    optimizationLines({ ...result, warnings }, options.units),
    changesLines(input, output, result.edits),
    needsFlag ? [`Run ${output} with --driving ${driving}: it was timed that way, and does not say so itself.`] : [],
  );
  const data = { status: 'optimized', case: path, driving, ...result, warnings };
  return withNotices(withFiles({ exitCode: ExitCode.ok, lines, data }, files), scenario);
}
