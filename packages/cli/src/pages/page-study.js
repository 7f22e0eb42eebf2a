import { AnalysisError } from '@corsim/analysis';
import { assignTrips } from '../assign/assign.js';
import { verdict } from '../check/check.js';
import { CommandError, ExitCode } from '../errors.js';
import { besideCase } from '../files/names.js';
import { filesOfCase } from '../files/case.js';
import { readCase, readCaseBytes } from '../files/read-case.js';
import { withFiles, withNotices } from '../outcome.js';
import { warnOf } from '../terminal/diagnostics.js';
import { ProgressBar } from '../terminal/progress-bar.js';
import { printLines } from '../terminal/text.js';
import { readSeeds, remarkOnSeedSets } from '../study/seed-files.js';
import { withPool } from '../study/with-pool.js';
import { checkPagePath, fingerprint, fingerprintBases, writePage } from '../study/write-page.js';
/** Any trips are assigned here, once, and not in every run. */
function scenarioOf(input) {
  warnOf(input);
  if (!input.scenario) throw new CommandError(verdict(input).lines[0]);
  const { run } = input.scenario;
  if (run.checkOnly || run.task === 'assign') {
    throw new CommandError(
      `The run type of ${input.path} asks for no simulation. Change it, in columns 7 and 8 of record 02.`,
    );
  }
  const scenario = run.task === 'simulate' ? input.scenario : assignTrips(input, input.scenario).scenario;
  return { ...scenario, run: { ...run, task: 'simulate' } };
}
async function readInput({ role, path }, options) {
  if (/^runs=\d+$/i.test(path))
    throw new CommandError(`Write ${path} as --runs ${path.slice(5)} here.`, ExitCode.wrongCall);
  const bytes = readCaseBytes(path);
  const input = await readCase(path, options, bytes);
  const inputs = [fingerprint(role, path, bytes), ...fingerprintBases(role, input)];
  return { scenario: scenarioOf(input), inputs, paths: filesOfCase(input) };
}
/** What `report` and `compare` share: all that can be wrong is found before the first run. */
export async function runPageStudy(study, options) {
  const { cases, ending, seedCount } = study;
  const { rnsfile, output = besideCase(cases[0].path, ending) } = options;
  const read = [];
  for (const each of cases) read.push(await readInput(each, options));
  const scenarios = read.map(({ scenario }) => scenario);
  const seedSets = rnsfile === undefined ? undefined : readSeeds(rnsfile);
  printLines(process.stderr, remarkOnSeedSets(seedSets, seedCount));
  const seedFiles = rnsfile === undefined ? [] : [rnsfile];
  const inputs = [...read.flatMap((each) => each.inputs), ...seedFiles.map((path) => fingerprint('Seeds', path))];
  const paths = [...read.flatMap((each) => each.paths), ...seedFiles];
  await checkPagePath(output, paths, study.hasDocument);
  const bar = new ProgressBar(process.stderr);
  const start = performance.now();
  const onProgress = (share) => bar.update('Simulating', share, (performance.now() - start) / 1000);
  const { page, document, lines, faults, data } = await withPool(options, (pool) =>
    study.work({ scenarios, seedSets, inputs }, { pool, onProgress }),
  )
    .catch((error) => Promise.reject(error instanceof AnalysisError ? new CommandError(error.message) : error))
    .finally(() => bar.clear());
  const hasFailed = faults.length > 0;
  const outcome = withFiles(
    {
      exitCode: hasFailed ? ExitCode.badInput : ExitCode.ok,
      lines,
      data: { status: hasFailed ? 'failed' : 'simulated', message: faults.join('\n') || undefined, ...data },
    },
    await writePage(page, output, paths, document),
  );
  return withNotices(outcome, ...scenarios);
}
