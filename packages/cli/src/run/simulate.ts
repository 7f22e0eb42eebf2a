import { setImmediate, setTimeout } from 'node:timers/promises';
import { Simulation } from '@corsim/engine';
import { summarise } from '@corsim/report';
import type { RunSummary } from '@corsim/report';
import type { Scenario, Seeds } from '@corsim/scenario';
import type { Sink } from '@corsim/txd';
import type { BinaryChoice } from './binary-outputs.js';
import { CaseReports } from './case-reports.js';
import { besideCase } from '../files/names.js';
import type { Case } from '../files/case.js';
import { writeFiles } from '../files/write-files.js';
import type { ReportWord } from '../run-arguments.js';
import type { LoadedCode } from './user-code.js';

const SLICE_MILLISECONDS = 80;

export interface RunResult extends RunSummary {
  seeds: Seeds;
  warmUp: { seconds: number; equilibrium: boolean };
  vehicleUpdates: number;
}

/** How each run is made, as plain data. */
export interface RunSettings extends BinaryChoice {
  reports: ReportWord[];
  outDir?: string;
  stepDelayMs?: number;
  checkInvariants?: boolean;
  /** Files that must not be overwritten. */
  inputs: string[];
}

export interface RunHooks extends LoadedCode {
  sinks: Sink[];
  progress(simulation: Simulation): void;
}

export type RunnableCase = Case & { scenario: Scenario };

/** Runs in slices, between which progress is shown and Ctrl-C can be noticed. */
async function simulate(scenario: Scenario, settings: RunSettings, hooks: RunHooks): Promise<RunResult> {
  const { checkInvariants, stepDelayMs } = settings;
  const { Engine = Simulation, extensions, sinks, progress } = hooks;
  let warmUp = { seconds: 0, equilibrium: false };
  const watchWarmUp: Sink = {
    notice(notice): void {
      if (notice.kind === 'warmUpEnded') warmUp = { seconds: notice.time, equilibrium: notice.equilibrium };
    },
  };
  // Any trips have already been assigned.
  const loaded: Scenario = { ...scenario, run: { ...scenario.run, task: 'simulate' } };
  const simulation = new Engine(loaded, { sinks: [...sinks, watchWarmUp], extensions, checkInvariants });
  await simulation.runAsync({
    stepDelayMs,
    yieldEveryMs: SLICE_MILLISECONDS,
    sleep(milliseconds): Promise<void> {
      progress(simulation);
      return milliseconds > 0 ? setTimeout(milliseconds) : setImmediate();
    },
  });
  return { seeds: scenario.run.seeds, warmUp, vehicleUpdates: simulation.vehicleUpdates, ...summarise(simulation) };
}

/** By name, because the engine of `corsim=` has classes of its own. */
function isSimulationError(error: unknown): error is Error {
  return error instanceof Error && ['SimulationError', 'ExtensionError'].includes(error.name);
}

/** Makes one run and writes its files. One that cannot go on gives the reason, and keeps what it had written. */
export async function runOnce(
  input: RunnableCase,
  settings: RunSettings,
  hooks: RunHooks,
): Promise<{ result: RunResult | { error: string }; files: string[] }> {
  const { tsd, tid, sync, outDir } = settings;
  const binary = tsd || tid ? await import('./binary-outputs.js') : undefined;
  let inPlace: string[] = [];
  const interrupted = binary && sync ? 'The files of --sync hold every whole step so far.' : undefined;

  const { result, files } = await writeFiles(
    settings.inputs,
    async (open) => {
      const reports = new CaseReports(input, settings.reports, outDir, open);
      const binaries = binary?.openBinaryOutputs(besideCase(input.path, '', outDir), settings, open);
      inPlace = binaries?.inPlace ?? [];
      const sinks = [...(binaries?.sinks ?? []), ...reports.sinks(input.scenario), ...hooks.sinks];
      try {
        const summary = await simulate(input.scenario, settings, { ...hooks, sinks });
        reports.reportEnd();
        return summary;
      } catch (error) {
        if (!isSimulationError(error)) throw error;
        reports.reportStop(error.message);
        return { error: error.message };
      }
    },
    interrupted,
  );
  return { result, files: [...files, ...inPlace] };
}
