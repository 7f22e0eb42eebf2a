import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { mean } from '../../calibration/src/numbers.js';
import { hasReference, referencePath } from '../../reference/src/reference.js';
import { contendersOf, type Contender } from './contenders.js';
import { freewayNetwork, MAX_FREEWAY_MILES } from './freeway.js';
import { MAX_GRID_SIZE } from './grid-plan.js';
import { actuatedNetwork, gridNetwork } from './grid.js';
import { printImporting } from './importing.js';
import { BenchError, execute, isInstalled, median } from './measure.js';
import { range } from './network.js';
import type { Network } from './network.js';
import { printCity, printScaling, printStartUp } from './scale.js';
import { copyReferenceCase, runCorsim, runSumo, writeCase, writeSumoCase, type Sample } from './simulators.js';
import { runOverhead, studyRatios, type Ratio } from './study.js';
import { printRow, whole } from './table.js';

interface Options {
  grid: number;
  miles: number;
  minutes: number;
  runs: number;
  turn: number;
  only?: 'grid' | 'freeway' | 'actuated';
  sumo: boolean;
  study?: boolean;
  scale?: boolean;
  import?: boolean;
  city?: boolean;
  corridor?: number;
  installed?: boolean;
  node?: string;
  against?: string;
  reference?: boolean;
  replications: number;
  keep?: string;
}

const LABEL_WIDTH = 40;
const CORRIDOR_SIGNALS = 10;

/** Long enough that refilling the processor's caches costs SUMO nothing measurable. */
const SUMO_TURN_SECONDS = 4;

/** The command's runs in each round, before those for which SUMO pauses. */
const FIRST_RUNS = 3;

const upTo =
  (limit: number) =>
  (text: string): number => {
    if (/^[1-9]\d*$/.test(text) && Number(text) <= limit) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 1 to ${limit}.`);
  };

async function compare(
  kind: string,
  network: Network,
  contenders: Contender[],
  options: Options,
  folder: string,
): Promise<void> {
  const isReference = options.reference && kind !== 'actuated';
  mkdirSync(folder, { recursive: true });
  console.log();
  printRow(isReference ? `${kind}.trf` : network.name, [
    'vehicle updates',
    'CPU seconds',
    'updates/CPU s',
    'peak MB',
    ...(options.sumo ? ['times SUMO'] : []),
  ]);

  const copied = isReference ? copyReferenceCase(kind, folder) : undefined;
  if (!copied) writeCase(network, folder);
  const sumoFiles = options.sumo && (copied ?? writeSumoCase(network, folder));
  // Each round has the samples of each simulator.
  const rounds: Sample[][][] = [];
  while (rounds.length < options.runs) {
    const own = contenders.map((): Sample[] => []);
    const takeTurn = (): void =>
      contenders.forEach((contender, index) => own[index].push(runCorsim(contender, folder)));
    range(FIRST_RUNS).forEach(takeTurn);
    const sumo = sumoFiles && (await runSumo(sumoFiles, 60 * options.minutes, folder, options.turn, takeTurn));
    rounds.push(sumo ? [...own, [sumo]] : own);
  }

  const middle = (index: number, field: keyof Sample): number =>
    median(rounds.map((round) => mean(round[index].map((sample) => sample[field]))));
  const rateOf = (index: number): number => middle(index, 'vehicleUpdates') / middle(index, 'cpuSeconds');
  [...contenders.map(({ name }) => name), ...(options.sumo ? ['SUMO'] : [])].forEach((name, index) =>
    printRow(`  ${name}`, [
      whole(middle(index, 'vehicleUpdates')),
      middle(index, 'cpuSeconds').toFixed(3),
      whole(rateOf(index)),
      whole(middle(index, 'peakMegabytes')),
      ...(options.sumo ? [(rateOf(index) / rateOf(contenders.length)).toFixed(1)] : []),
    ]),
  );
}

function printRatios(title: string, ratios: Iterable<Ratio>): void {
  console.log();
  printRow(title.padEnd(LABEL_WIDTH), ['first', 'second', 'ratio']);
  for (const { label, before, after } of ratios) {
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
  if ((options.reference ?? options.import ?? options.city) && !hasReference)
    throw new BenchError(`This needs the files in ${referencePath('')}.`);
  const peer = options.sumo ? `, ${execute('sumo', ['--version'], '.').stdout.split('\n')[0]}` : '';
  console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.versions.node}${peer}`);
  console.log(
    `Whole processes${options.scale ? '' : `, ${options.minutes} simulated minutes`}, median of ${options.runs} rounds.`,
  );

  const networks = {
    grid: (): Network => gridNetwork(options.grid, 60 * options.minutes),
    freeway: (): Network => freewayNetwork(options.miles, 60 * options.minutes),
    actuated: (): Network => actuatedNetwork(options.grid, options.grid, 60 * options.minutes),
  };
  const [kept, node, against] = [options.keep, options.node, options.against].map(
    (path) => path && resolve(process.env['INIT_CWD'] ?? '.', path),
  );
  const folder = kept || mkdtempSync(join(tmpdir(), 'corsim-bench-'));
  try {
    mkdirSync(folder, { recursive: true });
    const contenders = contendersOf({ ...options, node, against }, folder);
    const [own] = contenders;
    const { runs, replications, corridor } = options;
    if (options.import) return printImporting(own, runs, folder);
    if (options.scale) return printScaling(own, runs, folder);
    if (options.city) return printCity(contenders, runs, folder);
    if (corridor) {
      const network = actuatedNetwork(CORRIDOR_SIGNALS, 1, 60 * options.minutes);
      return printRatios(network.name, [runOverhead(own, network, corridor, runs, folder)]);
    }
    for (const [kind, network] of Object.entries(networks)) {
      if (kind !== (options.only ?? kind)) continue;
      if (options.study) printRatios(kind, studyRatios(own, network(), replications, runs, join(folder, kind)));
      else await compare(kind, network(), contenders, options, join(folder, kind));
    }
    if (options.reference) printStartUp(own, runs, folder);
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
  .option('--turn <seconds>', 'how long SUMO runs between runs of ours', upTo(600), SUMO_TURN_SECONDS)
  .addOption(new Option('--only <network>', 'leave out the other networks').choices(['grid', 'freeway', 'actuated']))
  .option('--no-sumo', 'time corsim alone')
  .addOption(
    new Option('--study', 'instead, measure two workers, tsd and a run ten times as long').implies({ sumo: false }),
  )
  .addOption(new Option('--scale', 'instead, measure grids of up to a million vehicles').implies({ sumo: false }))
  .addOption(new Option('--import', 'instead, measure the import of a city from Synchro').implies({ sumo: false }))
  .addOption(new Option('--city', 'instead, hold a real city against the reference grid').implies({ sumo: false }))
  .addOption(
    new Option('--corridor <runs>', "instead, hold a run in a study of ten signals against the run's steps")
      .argParser(upTo(999))
      .implies({ sumo: false }),
  )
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
  .option('--installed', 'time the command as npm installs it from its tarball')
  .option('--node <program>', 'time it on this Node as well')
  .option('--against <script>', "time another build's bin/corsim.js as well")
  .option('--keep <folder>', 'leave the generated networks in this folder')
  .parse();

try {
  await bench(program.opts<Options>());
} catch (error) {
  if (!(error instanceof BenchError)) throw error;
  program.error(error.message);
}
