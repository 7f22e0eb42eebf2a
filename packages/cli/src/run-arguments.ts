import { existsSync } from 'node:fs';
import type { Seeds } from '@corsim/trf';
import { InvalidArgumentError } from 'commander';
import { CommandError, ExitCode } from './errors.js';
import { list } from './terminal/text.js';

/** The words that ask for a file, and what each adds to the case's name. */
export const OUTPUTS = {
  out: { suffix: '.out', description: "CORSIM's printed report" },
  csv: { suffix: '.csv', description: 'the same results, comma-separated' },
  actuations: { suffix: '.actuations.csv', description: 'each time that a detector went on or off' },
} as const;

export type OutputWord = keyof typeof OUTPUTS;

export interface RunArguments {
  path: string;
  outputs: OutputWord[];
}

const WORDS = Object.keys(OUTPUTS) as OutputWord[];

/** Tells the case from the words, which as in RunCORSIM come in any order and letter case. */
export function readRunArguments(args: string[]): RunArguments {
  const outputs = WORDS.filter((word) => args.some((arg) => arg.toLowerCase() === word));
  const others = args.filter((arg) => !Object.hasOwn(OUTPUTS, arg.toLowerCase()));
  if (others.length === 0) throw new CommandError('Name a case to run: corsim CASE.trf out csv', ExitCode.wrongCall);

  const path = others.find((arg) => existsSync(arg)) ?? others[0];
  const stray = others.toSpliced(others.indexOf(path), 1).at(0);
  if (stray !== undefined) {
    throw new CommandError(
      `Unexpected "${stray}". A run takes one case and any of the words ${list(WORDS)}.\n` +
        'Put a path with spaces in quotes, and a command such as check before the case. See corsim --help.',
      ExitCode.wrongCall,
    );
  }
  return { path, outputs };
}

export function parseSeeds(text: string): Seeds {
  // Eight digits are what record 02 holds, so any run can be repeated from a .trf alone.
  const [headway, vehicle, traffic] = /^(\d{1,8}),(\d{1,8}),(\d{1,8})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (headway && vehicle && traffic) return { headway, vehicle, traffic };
  throw new InvalidArgumentError('Give three whole numbers from 1 to 99999999, as in 7981,7781,7581.');
}
