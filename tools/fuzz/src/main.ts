import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { ROOT } from '../../workspace/src/prepare.js';
import { fuzz } from './fuzz.js';
import { READER_NAMES, readerOptions } from './readers.js';
import type { ReaderName } from './readers.js';

const HANG_SECONDS = 3;

function positive(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a number above 0.');
}

const program = new Command('npm run fuzz --')
  .description('Searches for an input that a reader neither accepts nor diagnoses. Exits 1 if it finds one.')
  .addArgument(new Argument('<reader>').choices(READER_NAMES))
  .argument('[samples...]', 'files of your own to start from, besides the examples')
  .option('--minutes <count>', 'how long to search', positive, 10)
  .option('--seed <number>', 'of the random changes', positive, 1)
  .option('--folder <folder>', 'where the corpus and the faults are kept', join(ROOT, 'node_modules/.cache/fuzz'))
  .parse();

const [name, ...paths] = program.args as [ReaderName, ...string[]];
const { minutes, seed, folder } = program.opts<{ minutes: number; seed: number; folder: string }>();
const reader = readerOptions(name);
const found = await fuzz({
  ...reader,
  samples: [...reader.samples, ...paths.map((path) => readFileSync(path))],
  folder: join(folder, name),
  seed,
  seconds: 60 * minutes,
  executions: Infinity,
  hangSeconds: HANG_SECONDS,
});

for (const { path, fault } of found.faults) console.log(`${path}\n${fault.slice(0, 1000)}\n`);
console.log(
  `${name}: ${found.executions} inputs in ${Math.round(found.cpuSeconds)} s of CPU, ${found.accepted} accepted. ` +
    `${found.branchesTaken} of ${found.branches} branches taken. Faults: ${found.faults.length}.`,
);
if (found.faults.length > 0) process.exitCode = 1;
