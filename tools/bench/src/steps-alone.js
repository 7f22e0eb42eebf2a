// Prints the CPU seconds that the steps of a case take in the built engine, once that is warm: `steps-alone.js CASE RUNS`.
import { readFileSync } from 'node:fs';
import { loadScenario, Simulation } from '../../../packages/engine/dist/index.js';

const WARMING_RUNS = 10;

const scenario = loadScenario(readFileSync(process.argv[2], 'utf8'));
const runs = Number(process.argv[3]);
let microseconds = 0;
for (let run = -WARMING_RUNS; run < runs; run++) {
  const seed = 2 * (run + WARMING_RUNS) + 1;
  const seeds = { headway: seed, vehicle: seed, traffic: seed };
  // A study that takes no measure of fuel does not work it out.
  const simulation = new Simulation({ ...scenario, run: { ...scenario.run, seeds } }, { withoutFuel: true });
  // The first step also joins the kernel to the run.
  simulation.step();
  const start = process.cpuUsage();
  simulation.run();
  const { user, system } = process.cpuUsage(start);
  if (run >= 0) microseconds += user + system;
}
console.log(microseconds / 1e6 / runs);
