import { Simulation, SimulationError } from '@corsim/engine';
import { createCsvReport, createOutReport } from '@corsim/report';
import { readScenario } from '@corsim/trf';
import type { Target } from '../target.js';
import { target as json } from './json.js';

/** Enough for vehicles to reach every link of the sample. */
const SECONDS = 150;

/** Whatever the reader accepts, the engine must be able to start on, and the reports to describe. */
export const target: Target = {
  ...json,
  read(input) {
    const { scenario, diagnostics } = readScenario(input);
    if (!scenario || scenario.run.task !== 'simulate') return false;
    scenario.run.warmUp.mode = 'none';
    const options = { scenario, diagnostics, fileName: 'case', runDate: new Date(0), version: '0' };
    const sinks = [createOutReport(options, () => {}), createCsvReport(options, () => {})];
    try {
      const simulation = new Simulation(scenario, { sinks, checkInvariants: true });
      while (simulation.time < SECONDS && simulation.step());
    } catch (error) {
      if (!(error instanceof SimulationError)) throw error;
    }
    return true;
  },
};
