import { setImmediate } from 'node:timers/promises';
import { Simulation } from '@corsim/engine';
import { summarise } from '@corsim/report';
import type { RunSummary } from '@corsim/report';
import type { Scenario, Seeds } from '@corsim/trf';
import type { Sink } from '@corsim/txd';
import { ProgressBar } from './terminal/progress-bar.js';

const SLICE_MILLISECONDS = 80;

export interface RunResult extends RunSummary {
  seeds: Seeds;
  warmUp: { seconds: number; equilibrium: boolean };
  vehicleUpdates: number;
}

/** Runs in slices, between which the progress bar is drawn and Ctrl-C can be noticed. */
export async function simulate(scenario: Scenario, sinks: Sink[], checkInvariants: boolean): Promise<RunResult> {
  let warmUp = { seconds: 0, equilibrium: false };
  const watchWarmUp: Sink = {
    notice(notice): void {
      if (notice.kind === 'warmUpEnded') warmUp = { seconds: notice.time, equilibrium: notice.equilibrium };
    },
  };
  const simulation = new Simulation(scenario, { sinks: [...sinks, watchWarmUp], checkInvariants });

  const bar = new ProgressBar(process.stderr);
  const start = performance.now();
  try {
    while (!simulation.finished) {
      const sliceEnd = performance.now() + SLICE_MILLISECONDS;
      while (simulation.step() && performance.now() < sliceEnd);
      const label = simulation.warmingUp ? 'Warming up' : 'Simulating';
      bar.update(label, simulation.progress, (performance.now() - start) / 1000);
      await setImmediate();
    }
  } finally {
    bar.clear();
  }
  return { seeds: scenario.run.seeds, warmUp, vehicleUpdates: simulation.vehicleUpdates, ...summarise(simulation) };
}
