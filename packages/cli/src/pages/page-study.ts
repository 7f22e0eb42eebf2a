import { AnalysisError } from '@corsim/analysis';
import type { RunOptions } from '@corsim/analysis';
import { asksForSimulation, readyToRun } from '@corsim/analysis/internal';
import type { Page, Provenance } from '@corsim/pages';
import type { Scenario, Seeds } from '@corsim/scenario';
import { verdict } from '../check/check.js';
import type { PageCommandOptions } from './options.js';
import { CommandError, ExitCode } from '../errors.js';
import { besideCase } from '../files/names.js';
import { filesOfCase } from '../files/case.js';
import { readCase, readCaseBytes } from '../files/read-case.js';
import type { Case } from '../files/case.js';
import { withFiles, withNotices } from '../outcome.js';
import type { Outcome } from '../outcome.js';
import { warnOf } from '../terminal/diagnostics.js';
import { ProgressBar } from '../terminal/progress-bar.js';
import { printLines } from '../terminal/text.js';
import { readSeeds, remarkOnSeedSets } from '../study/seed-files.js';
import { withPool } from '../study/with-pool.js';
import { checkPagePath, fingerprint, fingerprintBases, writePage } from '../study/write-page.js';

export interface PageStudy {
  /** The cases, and what each is to the study. */
  cases: { role: string; path: string }[];
  /** Of the page, if none is named. */
  ending: string;
  /** Whether its work gives a `document`. */
  hasDocument?: boolean;
  /** How many sets of seeds it uses. */
  seedCount: number;
  work(
    given: { scenarios: Scenario[]; seedSets?: Seeds[]; inputs: Provenance['inputs'] },
    runOptions: RunOptions,
  ): Promise<PageResult>;
}

interface PageResult {
  page: Page;
  /** What goes in a .docx beside the page. */
  document?: Page;
  lines: string[];
  /** A line for each run that failed. */
  faults: string[];
  data: Record<string, unknown>;
}

function explain(error: unknown): never {
  throw error instanceof AnalysisError ? new CommandError(error.message) : error;
}

function scenarioOf(input: Case): Scenario {
  warnOf(input);
  if (!input.scenario) throw new CommandError(verdict(input).lines[0]);
  if (!asksForSimulation(input.scenario)) {
    throw new CommandError(
      `The run type of ${input.path} asks for no simulation. Change it, in columns 7 and 8 of record 02.`,
    );
  }
  try {
    return readyToRun({ name: input.path, scenario: input.scenario });
  } catch (error) {
    explain(error);
  }
}

interface ReadInput {
  scenario: Scenario;
  inputs: Provenance['inputs'];
  paths: string[];
}

async function readInput({ role, path }: PageStudy['cases'][number], options: PageCommandOptions): Promise<ReadInput> {
  if (/^runs=\d+$/i.test(path))
    throw new CommandError(`Write ${path} as --runs ${path.slice(5)} here.`, ExitCode.wrongCall);
  const bytes = readCaseBytes(path);
  const input = await readCase(path, options, bytes);
  const inputs = [fingerprint(role, path, bytes), ...fingerprintBases(role, input)];
  return { scenario: scenarioOf(input), inputs, paths: filesOfCase(input) };
}

/** What `report` and `compare` share: all that can be wrong is found before the first run. */
export async function runPageStudy(study: PageStudy, options: PageCommandOptions): Promise<Outcome> {
  const { cases, ending, seedCount } = study;
  const { rnsfile, output = besideCase(cases[0].path, ending) } = options;
  const read: ReadInput[] = [];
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
  const onProgress = (share: number): void => bar.update('Simulating', share, (performance.now() - start) / 1000);
  const { page, document, lines, faults, data } = await withPool(options, (pool) =>
    study.work({ scenarios, seedSets, inputs }, { pool, onProgress }),
  )
    .catch(explain)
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
