import { Command } from 'commander';
import type { AssignOptions } from './commands/assign.js';
import type { ConvertOptions } from './commands/convert.js';
import { addExportCommand } from './commands/export-command.js';
import type { RunOptions } from './commands/run.js';
import type { Outcome } from './outcome.js';
import { OUTPUTS, parseSeeds, readRunArguments } from './run-arguments.js';
import { VERSION } from './version.js';

/** Carries out a command and prints its outcome. */
type Perform = (command: () => Promise<Outcome>, json: boolean) => Promise<void>;

const CASE = 'a .trf file or scenario JSON';

const WORD_HELP = Object.entries(OUTPUTS).map(
  ([word, { suffix, description }]) => `  ${word.padEnd(12)}CASE${suffix.padEnd(17)}${description}`,
);

const MORE_HELP = `
Words, in any order. No file is written unless it is named:
${WORD_HELP.join('\n')}

Examples:
  corsim main.trf                        simulate and print a summary
  corsim main.trf out csv                also write main.out and main.csv
  corsim main.trf csv --seeds 11,23,37 --out-dir run2
  corsim check main.trf                  list every error and warning
  corsim convert main.trf                write main.json
  corsim assign trips.trf -o loaded.trf  turn a trip table into volumes

Exit codes: 0 done, 1 bad input or a failed run, 2 a wrong call.`;

/** Each command's code is loaded only when it is called, which keeps start-up short. */
export function createProgram(perform: Perform): Command {
  const program = new Command('corsim')
    .description('Simulates street and freeway traffic from a CORSIM input file.')
    .usage('CASE [out] [csv] [actuations] [options]\n       corsim COMMAND CASE [options]')
    .argument('[CASE...]', `${CASE}, and the words below`)
    .option('--out-dir <folder>', 'write files here instead of beside the case')
    .option('--seeds <H,V,T>', "replace the case's headway, vehicle and traffic seeds", parseSeeds)
    .option('--rates <set>', 'fuel and emission rates: corsim, moves or a JSON file')
    .option('--check-invariants', 'verify the state of every vehicle at every step (slower)')
    .option('--json', 'print the result as JSON')
    .version(VERSION)
    .helpCommand(true)
    .addHelpText('after', MORE_HELP)
    .showHelpAfterError('See corsim --help.')
    .exitOverride();

  const start = (command: () => Promise<Outcome>): Promise<void> => perform(command, program.opts()['json'] === true);

  program.action((args: string[], options: RunOptions) => {
    if (process.argv.length === 2) program.help({ error: true });
    return start(async () => {
      const { path, outputs } = readRunArguments(args);
      return (await import('./commands/run.js')).run(path, outputs, options);
    });
  });

  // Options of the program are accepted anywhere on the line, but only --json means anything to another command.
  program.hook('preSubcommand', (_, command) => {
    const stray = program.options.find(
      (option) => option.long !== '--json' && option.attributeName() in program.opts(),
    );
    if (stray) program.error(`error: option '${stray.long}' is for a run, not for '${command.name()}'`);
  });

  const subcommand = (name: string, summary: string, example: string): Command =>
    program
      .command(name)
      .description(summary)
      .argument('<CASE>', CASE)
      .option('--json', 'print the result as JSON')
      .addHelpText('after', `\nExample:\n  corsim ${name} ${example}`);

  subcommand('check', 'list every error and warning, without simulating', 'main.trf').action((path: string) =>
    start(async () => (await import('./commands/check.js')).check(path)),
  );

  subcommand('convert', 'turn a .trf into scenario JSON, or the reverse', 'main.json edited.trf')
    .argument('[OUTPUT]', 'a .trf or .json to write; by default CASE with the other extension')
    .option('-o, --output <file>', 'the same as OUTPUT')
    .action((path: string, output: string | undefined, options: ConvertOptions) =>
      start(async () => (await import('./commands/convert.js')).convert(path, output, options)),
    );

  subcommand('assign', "load the case's trip table onto its streets", 'trips.trf --output loaded.trf')
    .option('-o, --output <file>', 'write the resulting case, as .trf or .json')
    .action((path: string, options: AssignOptions) =>
      start(async () => (await import('./commands/assign.js')).assignCase(path, options)),
    );

  addExportCommand(program, start);

  return program;
}
