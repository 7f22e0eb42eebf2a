import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Contender } from './contenders.js';
import { execute, measure, median } from './measure.js';
import type { Usage } from './measure.js';
import { range } from './network.js';
import type { Network } from './network.js';

const LONGER = 10;
const EVERY_FILE = ['out', 'csv', 'tid', 'tsd'];

interface Comparison {
  label: string;
  figure: keyof Usage;
  /** The arguments of the two commands; the ratio is the second's figure over the first's. */
  commands: [string[], string[]];
}

export interface Ratio {
  label: string;
  before: number;
  after: number;
}

function comparisons(replications: number): Comparison[] {
  const study = (workers: number): string[] => ['short.json', `runs=${replications}`, '--workers', String(workers)];
  return [
    { label: `Seconds for ${replications} runs: 1 worker, 2`, figure: 'wallSeconds', commands: [study(1), study(2)] },
    { label: 'Seconds: no file, tsd', figure: 'wallSeconds', commands: [['short.json'], ['short.json', 'tsd']] },
    {
      label: `Peak MB, all files: 1 period, ${LONGER}`,
      figure: 'peakMegabytes',
      commands: [
        ['short.json', ...EVERY_FILE],
        ['long.json', ...EVERY_FILE],
      ],
    },
  ];
}

/** What a second worker gains, what the trajectories cost, and how memory grows with the length of a run. */
export function* studyRatios(
  { command }: Contender,
  network: Network,
  replications: number,
  rounds: number,
  folder: string,
): Generator<Ratio> {
  mkdirSync(folder, { recursive: true });
  const short = network.scenario as { periods: { seconds: number }[] };
  const [first] = short.periods;
  const long = { ...short, periods: [first, ...range(LONGER - 1).map(() => ({ seconds: first.seconds }))] };
  // With a configuration of its own, the case does not pick up the user's saved defaults.
  const files = { 'short.json': short, 'long.json': long, 'short.cfg': { version: 1 } };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), JSON.stringify(content));

  function run(args: string[]): Usage {
    const usage = measure([...command, ...args, '--out-dir', 'results'], folder);
    rmSync(join(folder, 'results'), { recursive: true, force: true });
    return usage;
  }

  for (const { label, figure, commands } of comparisons(replications)) {
    const samples = range(rounds).map(() => commands.map((args) => run(args)[figure]));
    const [before, after] = range(2).map((side) => median(samples.map((pair) => pair[side])));
    yield { label, before, after };
  }
}

const STEPS_ALONE = fileURLToPath(new URL('./steps-alone.js', import.meta.url));
const MOST_STEPPED_RUNS = 40;

/** A run's share of all that a study costs, its start and its workbook included, against the run's steps alone. */
export function runOverhead(
  { command }: Contender,
  network: Network,
  runs: number,
  rounds: number,
  folder: string,
): Ratio {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'corridor.json'), JSON.stringify(network.scenario));
  writeFileSync(join(folder, 'corridor.cfg'), JSON.stringify({ version: 1 }));
  const stepping = [STEPS_ALONE, 'corridor.json', String(Math.min(runs, MOST_STEPPED_RUNS))];
  const study = [...command, 'corridor.json', `runs=${runs}`, '--workers', '1', '--out-dir', 'results'];
  const samples = range(rounds).map(() => [
    Number(execute(command[0], stepping, folder).stdout),
    measure(study, folder).cpuSeconds / runs,
  ]);
  const [before, after] = range(2).map((side) => 1000 * median(samples.map((pair) => pair[side])));
  return { label: `CPU ms: steps alone, one of ${runs} runs`, before, after };
}
