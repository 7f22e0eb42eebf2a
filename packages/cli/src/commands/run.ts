import type { AssignmentReport } from '@corsim/assign';
import { SimulationError } from '@corsim/engine';
import type { Scenario, Seeds } from '@corsim/trf';
import { CaseReports } from '../case-reports.js';
import { ExitCode } from '../errors.js';
import { readCase } from '../files/read-case.js';
import type { Case } from '../files/read-case.js';
import { writeFiles } from '../files/write-files.js';
import { failed, withFiles } from '../outcome.js';
import type { Outcome } from '../outcome.js';
import { chooseRates, isRateSet } from '../rates.js';
import type { OutputWord } from '../run-arguments.js';
import { simulate } from '../simulate.js';
import { warnOf } from '../terminal/diagnostics.js';
import { headingLines, summaryLines } from '../terminal/summary.js';
import { list, paragraphs } from '../terminal/text.js';
import { assignmentOutcome, assignTrips, describeAssignment } from './assign.js';
import { verdict } from './check.js';

export interface RunOptions {
  outDir?: string;
  seeds?: Seeds;
  rates?: string;
  checkInvariants?: boolean;
}

/** A case with the options applied and, if its run type asks for that, its trips assigned. */
interface ReadyCase extends Case {
  assignment?: AssignmentReport[];
}

function prepare(input: Case, { seeds, rates }: RunOptions): ReadyCase {
  if (!input.scenario) return input;
  const run = { ...input.scenario.run, ...(seeds && { seeds }) };
  const environment = rates === undefined ? input.scenario.environment : chooseRates(input.scenario, rates);
  const scenario = { ...input.scenario, run, environment };
  if (run.checkOnly || run.task === 'simulate') return { ...input, scenario };

  // Assigning here, and not in the engine, lets the .out echo the volumes and turns that are simulated.
  const assigned = assignTrips(input, scenario);
  return { ...input, scenario: { ...assigned.scenario, run }, assignment: assigned.periods };
}

function withoutSimulation(input: ReadyCase, words: OutputWord[], reports: CaseReports): Outcome {
  reports.reportInputOnly();
  const outcome = input.assignment ? assignmentOutcome(input, input.assignment) : verdict(input);
  const skipped = words.filter((word) => word !== 'out');
  const consequence = skipped.length > 0 ? `, so nothing is written for ${list(skipped)}` : '';
  const reason = input.scenario ? [`The run type asks for no simulation${consequence}.`] : [];
  return { ...outcome, lines: [...outcome.lines, ...reason] };
}

async function withSimulation(
  input: ReadyCase,
  scenario: Scenario,
  reports: CaseReports,
  { checkInvariants = false }: RunOptions,
): Promise<Outcome> {
  const { path, diagnostics, assignment } = input;
  const start = performance.now();
  try {
    const loaded: Scenario = { ...scenario, run: { ...scenario.run, task: 'simulate' } };
    const result = await simulate(loaded, reports.sinks(scenario), checkInvariants);
    return {
      exitCode: ExitCode.ok,
      lines: paragraphs(
        headingLines(input, scenario, result, (performance.now() - start) / 1000),
        assignment?.map(describeAssignment) ?? [],
        summaryLines(result),
      ),
      data: { status: 'simulated', case: path, ...result, assignment, diagnostics },
    };
  } catch (error) {
    if (!(error instanceof SimulationError)) throw error;
    reports.reportStop(error.message);
    return failed(`${path}: ${error.message}`, ExitCode.badInput);
  }
}

export async function run(path: string, words: OutputWord[], options: RunOptions): Promise<Outcome> {
  const read = readCase(path);
  warnOf(read);
  const input = prepare(read, options);
  const { scenario } = input;
  const { rates, outDir } = options;

  const inputs = rates === undefined || isRateSet(rates) ? [path] : [path, rates];
  const { result, files } = await writeFiles(inputs, (open) => {
    const reports = new CaseReports(input, words, outDir, open);
    return scenario && !scenario.run.checkOnly && scenario.run.task !== 'assign'
      ? withSimulation(input, scenario, reports, options)
      : withoutSimulation(input, words, reports);
  });
  const outcome = withFiles(result, files);
  if (words.length > 0 || outcome.data.status !== 'simulated') return outcome;
  return { ...outcome, lines: [...outcome.lines, '', 'No file was written. For full reports, add the words: out csv'] };
}
