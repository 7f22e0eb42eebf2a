import type { Diagnostic, Scenario } from '@corsim/scenario';
import type { TrfFile } from '@corsim/trf';
import type { Notice, Results, RunView, Sink } from '@corsim/txd';
import { onReportsDue } from '../schedule.js';
import { Printer, type Write } from '../text/printer.js';
import { centred } from '../text/table.js';
import { printNetwork, type Derived } from './echo/network.js';
import { printRunControl } from './echo/run-control.js';
import { printBanner, printBases, printListing, printMessages } from './front-pages.js';
import { INITIALIZATION_HEADING, noticeWriter } from './notices.js';
import { printResults } from './results/cumulative.js';
import { isIntermediateDue, printIntermediate } from './results/intermediate.js';
import { printSurveillance } from './results/surveillance.js';
import { printShortLinks } from './short-links.js';

/** What `readScenario` returns, and the facts for the first page. */
export interface InputReportOptions {
  /** Absent if the input was refused. */
  scenario?: Scenario;
  /** The records to list. Scenario JSON has none. */
  file?: TrfFile;
  diagnostics: readonly Diagnostic[];
  fileName: string;
  /** Of the files that an alternative rests on. */
  baseNames?: readonly string[];
  runDate: Date;
  /** Of the program that makes the run. */
  version: string;
}

export interface OutReportOptions extends InputReportOptions {
  scenario: Scenario;
  /** The processor time used so far. Without it the report gives 0, and so is the same on every machine. */
  cpuSeconds?: () => number;
}

function count(diagnostics: readonly Diagnostic[], severity: Diagnostic['severity']): string {
  return String(diagnostics.filter((diagnostic) => diagnostic.severity === severity).length).padStart(3);
}

function printInput(out: Printer, options: InputReportOptions, derived?: Derived): void {
  const { scenario, file, diagnostics } = options;
  printBanner(out, options.fileName, options.runDate, options.version, scenario && (scenario.run.driving ?? 'corsim'));
  printBases(out, options.baseNames ?? []);
  if (file && scenario?.run.reports.listInput !== false) printListing(out, file);
  if (scenario?.run.reports.echoNetwork) {
    printRunControl(out, scenario);
    printNetwork(out, scenario, derived);
  }
  printMessages(out, diagnostics);
  if (!scenario) return;
  out.print(` **** THERE WERE ${count(diagnostics, 'warning')} WARNING MESSAGES IN DATA.`);
  printShortLinks(out, scenario);
}

function printClosing(out: Printer, diagnostics: readonly Diagnostic[]): void {
  out.print(`0***** THERE WERE ${count(diagnostics, 'warning')} WARNING MESSAGES.`, '0LAST CASE PROCESSED');
}

/** Writes CASE.out for an input that is not simulated, because it was refused or is only to be checked. */
export function writeInputReport(options: InputReportOptions, write: Write): void {
  const out = new Printer(write);
  printInput(out, options);
  // Scripts take the closing line for success, so a refused input does not get one.
  if (options.scenario) printClosing(out, options.diagnostics);
  out.flush();
}

function cpuLine(task: string, seconds: number): string {
  return ` TOTAL CPU TIME FOR ${task} = ${seconds.toFixed(2).padStart(11)} SECONDS`;
}

/** A sink that writes CASE.out. Whatever it has been told is written before it returns. */
export function createOutReport(options: OutReportOptions, write: Write): Sink {
  const { scenario, diagnostics, cpuSeconds = (): number => 0 } = options;
  const { reports } = scenario.run;
  const out = new Printer(write);
  let linesOf: (notice: Notice) => string[];
  let periodStart: Results | undefined;
  let cpuAtStart = 0;

  const sink: Sink = {
    start(run: RunView): void {
      printInput(
        out,
        options,
        reports.echoNetwork ? { links: run.description.links, layout: run.layout() } : undefined,
      );
      out.block(INITIALIZATION_HEADING);
      if (scenario.run.warmUp.mode === 'none')
        out.print(centred('THERE IS NO INITIALIZATION: THE NETWORK STARTS EMPTY'));
      out.flush();
      linesOf = noticeWriter(run.description);
      cpuAtStart = cpuSeconds();
    },
    notice(notice: Notice): void {
      out.print(...linesOf(notice));
      out.flush();
    },
    ...onReportsDue(reports.everyIntervals, (moment) => {
      printResults(out, reports, moment, periodStart);
      if (moment.endsPeriod) periodStart = moment.results;
      out.flush();
    }),
    end(run: RunView): void {
      for (const result of run.surveillance()) printSurveillance(out, result, scenario.freeways.incidents);
      const cpu = cpuSeconds();
      out.print(cpuLine('SIMULATION', cpu - cpuAtStart), cpuLine('THIS RUN', cpu));
      printClosing(out, diagnostics);
      out.flush();
    },
  };
  if (reports.intermediate.length > 0) {
    sink.step = (run): void => {
      if (!isIntermediateDue(reports.intermediate, run.time)) return;
      printIntermediate(out, run);
      out.flush();
    };
  }
  return sink;
}
