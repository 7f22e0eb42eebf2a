import { Simulation } from '@corsim/engine';
import type { Scenario } from '@corsim/scenario';
import type { Sink } from '@corsim/txd';
import type { Source } from './protocol.js';
import { packFrame } from './snapshot.js';

export function simulationSource(scenario: Scenario, sinks: Sink[] = []): Source {
  const simulation = new Simulation(scenario, { sinks });
  let step = 0;
  return {
    get step(): number {
      return step;
    },
    get finished(): boolean {
      return simulation.finished;
    },
    get warmingUp(): boolean {
      return simulation.warmingUp && scenario.run.warmUp.mode !== 'none';
    },
    advance(): void {
      simulation.step();
      step++;
    },
    snapshot: () => packFrame(simulation.frame(), step),
    abort(): void {
      simulation.abort();
      simulation.step();
    },
  };
}
