import { setImmediate, setTimeout } from 'node:timers/promises';
import { Simulation } from '@corsim/engine';
import { summarise } from '@corsim/report';
import { CaseReports } from './case-reports.js';
import { besideCase } from '../files/names.js';
import { writeFiles } from '../files/write-files.js';
const SLICE_MILLISECONDS = 80;
/** Runs in slices, between which progress is shown and Ctrl-C can be noticed. */
async function simulate(scenario, settings, hooks) {
  const { checkInvariants, stepDelayMs } = settings;
  const { Engine = Simulation, extensions, sinks, progress } = hooks;
  let warmUp = { seconds: 0, equilibrium: false };
  const watchWarmUp = {
    notice(notice) {
      if (notice.kind === 'warmUpEnded') warmUp = { seconds: notice.time, equilibrium: notice.equilibrium };
    },
  };
  // Any trips have already been assigned.
  const loaded = { ...scenario, run: { ...scenario.run, task: 'simulate' } };
  const simulation = new Engine(loaded, { sinks: [...sinks, watchWarmUp], extensions, checkInvariants });
  await simulation.runAsync({
    stepDelayMs,
    yieldEveryMs: SLICE_MILLISECONDS,
    sleep(milliseconds) {
      progress(simulation);
      return milliseconds > 0 ? setTimeout(milliseconds) : setImmediate();
    },
  });
  return { seeds: scenario.run.seeds, warmUp, vehicleUpdates: simulation.vehicleUpdates, ...summarise(simulation) };
}
/** By name, because the engine of `corsim=` has classes of its own. */
function isSimulationError(error) {
  return error instanceof Error && ['SimulationError', 'ExtensionError'].includes(error.name);
}
/** Makes one run and writes its files. One that cannot go on gives the reason, and keeps what it had written. */
export async function runOnce(input, settings, hooks) {
  const { tsd, tid, sync, outDir } = settings;
  const binary = tsd || tid ? await import('./binary-outputs.js') : undefined;
  let inPlace = [];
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
