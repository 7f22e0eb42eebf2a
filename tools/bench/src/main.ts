import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { mean } from '../../calibration/src/numbers.js';
import { hasReference, referencePath } from '../../reference/src/reference.js';
import { freewayNetwork, MAX_FREEWAY_MILES } from './freeway.js';
import { gridNetwork, MAX_GRID_SIZE } from './grid.js';
import { printImporting } from './importing.js';
import { BenchError, execute, isInstalled, median } from './measure.js';
import { range } from './network.js';
import type { Network } from './network.js';
import { printScaling, printStartUp } from './scale.js';
import { copyReferenceCase, runCorsim, runSumo, writeCase, writeSumoCase, type Sample } from './simulators.js';
import { studyRatios } from './study.js';
import { printRow, whole } from './table.js';

interface Options {
  grid: number;
  miles: number;
  minutes: number;
  runs: number;
  only?: 'grid' | 'freeway';
  sumo: boolean;
  study?: boolean;
  scale?: boolean;
  import?: boolean;
  reference?: boolean;
  replications: number;
  keep?: string;
}

const LABEL_WIDTH = 40;

/** The command's runs in each round, before those for which SUMO pauses. */
const FIRST_RUNS = 3;

const upTo =
  (limit: number) =>
  (text: string): number => {
    if (/^[1-9]\d*$/.test(text) && Number(text) <= limit) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 1 to ${limit}.`);
  };

async function compare(kind: string, network: Network, options: Options, folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  console.log();
  printRow(options.reference ? `${kind}.trf` : network.name, [
    'vehicle updates',
    'CPU seconds',
    'updates/CPU s',
    'peak MB',
  ]);

  const copied = options.reference ? copyReferenceCase(kind, folder) : undefined;
  if (!copied) writeCase(network, folder);
  const sumoFiles = options.sumo && (copied ?? writeSumoCase(network, folder));
  // Each round has the samples of each simulator.
  const rounds: Sample[][][] = [];
  while (rounds.length < options.runs) {
    const own: Sample[] = range(FIRST_RUNS).map(() => runCorsim(folder));
    const sumo =
      sumoFiles && (await runSumo(sumoFiles, 60 * options.minutes, folder, () => own.push(runCorsim(folder))));
    rounds.push(sumo ? [own, [sumo]] : [own]);
  }

  const [ours, theirs] = ['corsim', 'SUMO'].slice(0, rounds[0].length).map((name, index) => {
    const middle = (field: keyof Sample): number =>
      median(rounds.map((round) => mean(round[index].map((sample) => sample[field]))));
    const rate = middle('vehicleUpdates') / middle('cpuSeconds');
    const cells = [middle('cpuSeconds').toFixed(3), whole(rate), whole(middle('peakMegabytes'))];
    printRow(`  ${name}`, [whole(middle('vehicleUpdates')), ...cells]);
    return rate;
  });
  if (options.sumo) printRow('  ratio', ['', '', (ours / theirs).toFixed(1)]);
}

function compareOwn(network: Network, { replications, runs }: Options, folder: string): void {
  console.log();
  printRow(network.name.padEnd(LABEL_WIDTH), ['first', 'second', 'ratio']);
  for (const { label, before, after } of studyRatios(network, replications, runs, folder)) {
    printRow(
      `  ${label}`.padEnd(LABEL_WIDTH),
      [before, after, after / before].map((value) => value.toFixed(2)),
    );
  }
}

async function bench(options: Options): Promise<void> {
  if (options.sumo && !['sumo', 'netconvert'].every(isInstalled)) {
    throw new BenchError(
      "SUMO's sumo and netconvert are not on the PATH. Install them (on Debian: `apt-get install sumo`),\n" +
        'or time corsim alone: npm run bench -- --no-sumo',
    );
  }
  if ((options.reference ?? options.import) && !hasReference)
    throw new BenchError(`This needs the files in ${referencePath('')}.`);
  const peer = options.sumo ? `, ${execute('sumo', ['--version'], '.').stdout.split('\n')[0]}` : '';
  console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.versions.node}${peer}`);
  console.log(
    `Whole processes${options.scale ? '' : `, ${options.minutes} simulated minutes`}, median of ${options.runs} rounds.`,
  );

  const networks = {
    grid: (): Network => gridNetwork(options.grid, 60 * options.minutes),
    freeway: (): Network => freewayNetwork(options.miles, 60 * options.minutes),
  };
  const kept = options.keep && resolve(process.env['INIT_CWD'] ?? '.', options.keep);
  const folder = kept || mkdtempSync(join(tmpdir(), 'corsim-bench-'));
  try {
    if (options.import) return printImporting(options.runs, folder);
    if (options.scale) return printScaling(options.runs, folder);
    for (const [kind, network] of Object.entries(networks)) {
      if (kind !== (options.only ?? kind)) continue;
      if (options.study) compareOwn(network(), options, join(folder, kind));
      else await compare(kind, network(), options, join(folder, kind));
    }
    if (options.reference) printStartUp(options.runs, folder);
  } finally {
    if (!kept) rmSync(folder, { recursive: true });
  }
}

const program = new Command('npm run bench --')
  .description('Times corsim and SUMO on the same generated networks. At the default sizes SUMO takes minutes a run.')
  .option('--grid <signals>', 'signals along each side of the grid', upTo(MAX_GRID_SIZE), 10)
  .option('--miles <miles>', 'length of the freeway', upTo(MAX_FREEWAY_MILES), 20)
  .option('--minutes <minutes>', 'simulated time', upTo(166), 60)
  .option('--runs <count>', 'rounds on each network', upTo(99), 3)
  .addOption(new Option('--only <network>', 'leave out the other network').choices(['grid', 'freeway']))
  .option('--no-sumo', 'time corsim alone')
  .addOption(
    new Option('--study', 'instead, measure two workers, tsd and a run ten times as long').implies({ sumo: false }),
  )
  .addOption(new Option('--scale', 'instead, measure grids of 100 to 6,561 signals').implies({ sumo: false }))
  .addOption(new Option('--import', 'instead, measure the import of a city from Synchro').implies({ sumo: false }))
  .addOption(
    new Option('--reference', "use the reference folder's networks, and time a small real case too").conflicts([
      'grid',
      'miles',
      'minutes',
      'study',
      'scale',
    ]),
  )
  .option('--replications <count>', 'runs in the study', upTo(999), 30)
  .option('--keep <folder>', 'leave the generated networks in this folder')
  .parse();

try {
  await bench(program.opts<Options>());
} catch (error) {
  if (!(error instanceof BenchError)) throw error;
  program.error(error.message);
}
