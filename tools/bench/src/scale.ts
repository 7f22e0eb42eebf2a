// How cost changes with the size of a case, from the smallest real one to the largest grid that the node numbers allow.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { referencePath } from '../../reference/src/reference.js';
import { COMMAND } from '../../workspace/src/prepare.js';
import { gridNetwork, MAX_GRID_SIZE } from './grid.js';
import { execute, measure, median } from './measure.js';
import { range } from './network.js';
import { runCorsim, writeCase } from './simulators.js';
import { printRow, whole } from './table.js';

/** The last is loaded until it holds over 200,000 vehicles. */
const GRIDS = [
  { size: 10, seconds: 3600, vehiclesPerHour: 600 },
  { size: 32, seconds: 3600, vehiclesPerHour: 600 },
  { size: MAX_GRID_SIZE, seconds: 2400, vehiclesPerHour: 1500 },
];

export function printScaling(rounds: number, parent: string): void {
  printRow('signals', ['most vehicles', 'ns/update', 'fullest second', 'peak MB', 'check ms/signal']);
  for (const { size, seconds, vehiclesPerHour } of GRIDS) {
    const folder = join(parent, `grid-${size}`);
    mkdirSync(folder, { recursive: true });
    writeCase(gridNetwork(size, seconds, vehiclesPerHour), folder);
    const samples = range(rounds).map(() => runCorsim(folder));
    const checks = range(rounds).map(() => measure([process.execPath, COMMAND, 'check', 'network.trf'], folder));
    const { peakVehicles, vehicleUpdates } = samples[0];
    const perUpdate = median(samples.map(({ cpuSeconds }) => cpuSeconds)) / vehicleUpdates;
    printRow(`  ${whole(size * size)}`, [
      whole(peakVehicles),
      whole(1e9 * perUpdate),
      `${(perUpdate * peakVehicles).toFixed(4)} s`,
      whole(median(samples.map(({ peakMegabytes }) => peakMegabytes))),
      ((1000 * median(checks.map(({ cpuSeconds }) => cpuSeconds))) / size ** 2).toFixed(2),
    ]);
  }
}

/** A small real case from start to finish, against Node starting and doing nothing. */
export function printStartUp(rounds: number, folder: string): void {
  const riverWest = referencePath('cases/river-west/RiverWest789.trf');
  const commands = [
    ['-e', '0'],
    [COMMAND, riverWest, 'out', 'csv', '--out-dir', folder],
  ];
  const milliseconds = (args: string[]): number => {
    const start = performance.now();
    execute(process.execPath, args, folder);
    return performance.now() - start;
  };
  const samples = range(5 * rounds).map(() => commands.map(milliseconds));
  const [idle, run] = range(2).map((side) => median(samples.map((pair) => pair[side])));
  console.log();
  printRow('elapsed ms', ['node -e 0', 'river-west', 'ratio']);
  printRow('', [whole(idle), whole(run), (run / idle).toFixed(1)]);
}
