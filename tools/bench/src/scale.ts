// How cost changes with the size of a case, from the smallest real one to a million vehicles.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { referencePath } from '../../reference/src/reference.js';
import type { Contender } from './contenders.js';
import { filledNetwork, gridNetwork } from './grid.js';
import { execute, measure, median } from './measure.js';
import { range, type Network } from './network.js';
import { runCorsim } from './simulators.js';
import { printRow, whole } from './table.js';

const GRIDS: { size: number; network(size: number): Network }[] = [
  { size: 10, network: (size) => gridNetwork(size, 3600) },
  { size: 32, network: (size) => gridNetwork(size, 3600) },
  { size: 180, network: (size) => filledNetwork(size, 900, 9) },
];

export function printScaling(contender: Contender, rounds: number, parent: string): void {
  printRow('signals', ['most vehicles', 'ns/update', 'fullest second', 'peak MB', 'check ms/signal']);
  for (const { size, network } of GRIDS) {
    const folder = join(parent, `grid-${size}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'network.json'), JSON.stringify(network(size).scenario));
    const samples = range(rounds).map(() => runCorsim(contender, folder, 'network.json'));
    const checks = range(rounds).map(() => measure([...contender.command, 'check', 'network.json'], folder));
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

/** An update in a real city of actuated signals, against one in the reference grid. */
export function printCity(contenders: Contender[], rounds: number, folder: string): void {
  const importing = ['import', referencePath('imports/utdf/tempe-city/utdf.csv'), '--output', 'city.json', '--force'];
  measure([...contenders[0].command, ...importing], folder);
  copyFileSync(referencePath('bench/grid.trf'), join(folder, 'grid.trf'));
  console.log();
  printRow('ns/update', ['grid.trf', 'tempe-city', 'ratio']);
  for (const contender of contenders) {
    const costOf = (file: string): number => {
      const { cpuSeconds, vehicleUpdates } = runCorsim(contender, folder, file);
      return (1e9 * cpuSeconds) / vehicleUpdates;
    };
    const samples = range(rounds).map(() => ['grid.trf', 'city.json'].map(costOf));
    const [grid, city] = range(2).map((side) => median(samples.map((pair) => pair[side])));
    printRow(`  ${contender.name}`, [whole(grid), whole(city), (city / grid).toFixed(2)]);
  }
}

/** A small real case from start to finish, against Node starting and doing nothing. */
export function printStartUp({ command: [node, script] }: Contender, rounds: number, folder: string): void {
  const riverWest = referencePath('cases/river-west/RiverWest789.trf');
  const commands = [
    ['-e', '0'],
    [script, riverWest, 'out', 'csv', '--out-dir', folder],
  ];
  const milliseconds = (args: string[]): number => {
    const start = performance.now();
    execute(node, args, folder);
    return performance.now() - start;
  };
  const samples = range(5 * rounds).map(() => commands.map(milliseconds));
  const [idle, run] = range(2).map((side) => median(samples.map((pair) => pair[side])));
  console.log();
  printRow('elapsed ms', ['node -e 0', 'river-west', 'ratio']);
  printRow('', [whole(idle), whole(run), (run / idle).toFixed(1)]);
}
