import type { AssignmentReport } from '@corsim/assign';
import type { ExtensionMessage } from '@corsim/txd';
import { isBytecodeWanted, keepBytecode } from './bytecode.js';
import { CaseReports } from './case-reports.js';
import { ExitCode } from '../errors.js';
import { readCase } from '../files/read-case.js';
import type { Case } from '../files/case.js';
import { writeFiles } from '../files/write-files.js';
import { fitOptimiser, holdOptimiser, limitGarbage, releaseOptimiser } from './optimiser.js';
import { failed, withFiles, withNotices } from '../outcome.js';
import type { Outcome } from '../outcome.js';
import { chooseRates } from './rates.js';
import type { RunArguments } from '../run-arguments.js';
import { runOnce } from './simulate.js';
import type { RunnableCase, RunSettings } from './simulate.js';
import { warnOf } from '../terminal/diagnostics.js';
import { ProgressBar } from '../terminal/progress-bar.js';
import { headingLines, messageLine, summaryLines } from './summary.js';
import { list, paragraphs, printLines } from '../terminal/text.js';
import type { LoadedCode } from './user-code.js';
import { withSeeds } from './with-seeds.js';
import { verdict } from '../check/check.js';
import { checkCall, settingsOf } from './options.js';
import type { RunOptions } from './options.js';
import { converterFor, type Converter } from '../units-option.js';

/** The file is not a case, or cannot be imported. */
const NOT_A_CASE = [9001, 9011];

/** A case with the options applied and, if its run type asks for that, its trips assigned. */
interface ReadyCase extends Case {
  assignment?: AssignmentReport[];
}

/** Few cases need it, so it is not loaded at start-up. */
const assignCommand = (): Promise<typeof import('../assign/assign.js')> => import('../assign/assign.js');

async function prepare(read: Case, { seeds, rates }: RunOptions): Promise<ReadyCase> {
  if (!read.scenario) return read;
  const environment = rates === undefined ? read.scenario.environment : chooseRates(read.scenario, rates);
  const input = withSeeds({ ...read, scenario: { ...read.scenario, environment } }, seeds ?? read.scenario.run.seeds);
  const { run } = input.scenario;
  if (run.checkOnly || run.task === 'simulate') return input;

  releaseOptimiser();
  // Assigning here, and not in the engine, lets the .out echo the volumes and turns that are simulated.
  const assigned = (await assignCommand()).assignTrips(read, input.scenario);
  return { ...input, scenario: { ...assigned.scenario, run }, assignment: assigned.periods };
}

function isRunnable(input: ReadyCase): input is ReadyCase & RunnableCase {
  return input.scenario !== undefined && !input.scenario.run.checkOnly && input.scenario.run.task !== 'assign';
}

async function withoutSimulation(input: ReadyCase, { words }: RunArguments, settings: RunSettings): Promise<Outcome> {
  // A file given by mistake has the name of the case, whose report is to be left alone.
  if (NOT_A_CASE.includes(input.diagnostics[0]?.code)) return verdict(input);
  const { files } = await writeFiles(settings.inputs, (open) =>
    new CaseReports(input, settings.reports, settings.outDir, open).reportInputOnly(),
  );
  const outcome = input.assignment
    ? (await assignCommand()).assignmentOutcome(input, input.assignment)
    : verdict(input);
  const skipped = words.filter((word) => word !== 'out');
  const consequence = skipped.length > 0 ? `, so nothing is written for ${list(skipped)}` : '';
  const reason = input.scenario ? [`The run type asks for no simulation${consequence}.`] : [];
  return withFiles({ ...outcome, lines: [...outcome.lines, ...reason] }, files);
}

async function loadCode(args: RunArguments): Promise<LoadedCode> {
  if (args.corsim === undefined && args.extensions.length === 0) return {};
  const { findUserCode, loadUserCode } = await import('./user-code.js');
  return loadUserCode(findUserCode(args));
}

async function runSingle(
  input: ReadyCase & RunnableCase,
  args: RunArguments,
  settings: RunSettings,
  shown: Converter,
): Promise<Outcome> {
  const { path, scenario, diagnostics, assignment } = input;
  const code = await loadCode(args);
  const bar = new ProgressBar(process.stderr);
  const start = performance.now();
  const elapsedSeconds = (): number => (performance.now() - start) / 1000;
  const message = (sent: ExtensionMessage): void => {
    bar.clear();
    printLines(process.stderr, [messageLine(sent)]);
  };
  const { result, files } = await runOnce(input, settings, {
    ...code,
    sinks: [{ message }],
    progress(run): void {
      if (!isBytecodeWanted()) limitGarbage();
      bar.update(run.warmingUp ? 'Warming up' : 'Simulating', run.progress, elapsedSeconds());
    },
  }).finally(() => bar.clear());

  if (args.words.includes('logrns')) {
    const { logSeeds } = await import('../study/seed-files.js');
    files.push(await logSeeds(path, [scenario.run.seeds], settings, args.rnsfile));
  }
  if ('error' in result) return withFiles(failed(`${path}: ${result.error}`, ExitCode.badInput), files);
  if (!code.Engine) keepBytecode();
  const lines = paragraphs(
    headingLines(input, scenario, result, elapsedSeconds()),
    assignment?.map((await assignCommand()).describeAssignment) ?? [],
    summaryLines(result, shown),
    files.length === 0 ? ['No file was written. For full reports, add the words: out csv'] : [],
  );
  const data = {
    status: 'simulated',
    case: path,
    bases: input.alternative?.bases,
    ...result,
    assignment,
    diagnostics,
  } as const;
  return withFiles({ exitCode: ExitCode.ok, lines, data }, files);
}

export async function run(args: RunArguments, options: RunOptions): Promise<Outcome> {
  const isStudy = args.runs !== undefined || options.untilError !== undefined;
  checkCall(args, options, isStudy);
  if (isStudy || !isBytecodeWanted()) holdOptimiser();
  const read = await readCase(args.path, options);
  warnOf(read);
  const input = await prepare(read, options);
  const settings = settingsOf(args, options);
  settings.inputs.push(...(read.alternative?.bases ?? []));
  if (!isRunnable(input)) return withoutSimulation(input, args, settings);
  if (settings.tsd || settings.tid) {
    const { checkBinaryLimits } = await import('./binary-outputs.js');
    printLines(process.stderr, checkBinaryLimits(input.path, input.scenario, settings));
  }
  if (args.extensions.length > 0) releaseOptimiser();
  if (!isStudy) fitOptimiser(input.scenario, settings);
  const outcome = isStudy
    ? await (await import('./run-study.js')).runSeveral(input, args, options, settings)
    : await runSingle(input, args, settings, await converterFor(options.units));
  return withNotices(outcome, input.scenario);
}
