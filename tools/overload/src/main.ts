import type { Driving } from '@corsim/trf';
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { measureCapacity } from './capacity.js';
import { generate, KIND_NAMES, type Kind } from './kinds.js';
import { curves, relief, weaves } from './surveys.js';
import { loadedInput } from './trial.js';
import { OVERLOAD } from './verdict.js';

const SURVEYS = { relief, weaves, curves };

function whole(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1.');
}

const program = new Command('npm run overload --')
  .description('Overloads generated bottlenecks and relieves them. Exits 1 if one loses its flow or does not clear.')
  .addArgument(new Argument('[kinds...]', 'all of them unless named').choices(KIND_NAMES))
  .addOption(new Option('--survey <survey>', 'what to measure').choices(Object.keys(SURVEYS)).default('relief'))
  .addOption(new Option('--driving <way>', 'the way of driving').choices(['corsim', 'hcm']))
  .option('--each <count>', 'scenarios of each kind', whole, 313)
  .option('--seed <seed>', 'that of the first', whole, 1)
  .option('--check-invariants', 'assert them at every step, which is slower')
  .option('--print', 'print the first scenario at its overload, as JSON for corsim, and run nothing else')
  .parse();

const { survey, each, seed, driving, checkInvariants, print } = program.opts<{
  survey: keyof typeof SURVEYS;
  each: number;
  seed: number;
  driving?: Driving;
  checkInvariants?: boolean;
  print?: boolean;
}>();
const kinds = program.args.length > 0 ? (program.args as Kind[]) : KIND_NAMES;

if (print) {
  const bottleneck = generate(kinds[0], seed, driving);
  console.log(JSON.stringify(loadedInput(bottleneck, OVERLOAD * measureCapacity(bottleneck)), undefined, 2));
} else {
  const seeds = Array.from({ length: each }, (_, i) => seed + i);
  const exceptions = SURVEYS[survey](kinds, seeds, { driving, checkInvariants });
  console.log(['', ...exceptions].join('\n'));
  if (exceptions.length > 0) process.exitCode = 1;
}
