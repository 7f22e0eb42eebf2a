import { Command } from 'commander';
import { addCalibrationCommands } from './calibration/command.js';
import { addExportCommand } from './export/command.js';
import { addImportCommand } from './import/command.js';
import { addOptimizeCommand } from './optimize/command.js';
import { addPageCommands } from './pages/command.js';
import { addPoolOptions } from './study/pool-options.js';
import { addWorkerCommand } from './worker/command.js';
import { addConfigCommand } from './config/command.js';
import { addMeasuresCommand } from './measures/command.js';
import { addViewCommand } from './view/command.js';
import { MAX_RUNS, parsePercent, parseSeeds, readRunArguments, wholeNumber } from './run-arguments.js';
import { hidePasswords } from './terminal/text.js';
import { unitsOption } from './units-option.js';
import { VERSION } from './version.js';
import { drivingOption } from './driving-option.js';
const CASE = 'a .trf file, scenario JSON, or a file that can be imported';
const collect = (value, earlier = []) => [...earlier, value];
const MORE_HELP = `
RunCORSIM's words, in any order and letter case. No report is written unless it is named:
  out           CASE.out, CORSIM's printed report
  csv           CASE.csv, the same results, comma-separated
  actuations    CASE.actuations.csv, each time that a detector went on or off
  tsd           CASE.ts0 and .tsi, every vehicle at every step
  tid           CASE.tid and .tii, link measures for every interval
  runs=N        make N runs, named CASE_1 and so on, and write statistics as CASE.cfg asks
  trf           keep each run's input
  logrns        CASE.rns, the seeds that were used
  rnsfile=FILE  the seeds for the runs
  headway=N vehicle=N traffic=N
                for each seed: 0 keeps the case's, 1 reads it from the file, 2 draws it at random
  step=N        wait N milliseconds after each simulated second
  rte=MODULE [init=NAME] [main=NAME] [shutdown=NAME]
                a run-time extension in JavaScript; there may be several
  corsim=MODULE another engine

Examples:
  corsim main.trf                        simulate and print a summary
  corsim main.trf out csv                also write main.out and main.csv
  corsim main.trf csv --seeds 11,23,37 --out-dir run2
  corsim main.trf runs=30                write main.stats.xlsx
  corsim main.trf --until-error 2%       add runs until the key measures are within 2%
  corsim check main.trf                  list every error and warning
  corsim convert main.trf                write main.json
  corsim import utdf.csv                 make utdf.json of a Synchro model
  corsim assign trips.trf -o loaded.trf  turn a trip table into volumes

Exit codes: 0 done, 1 bad input or a failed run, 2 a wrong call.`;
/** A plain run keeps RunCORSIM's spelling, and the other commands do not. */
function withHint(error) {
  if (error.includes("unknown option '--runs")) return 'error: a plain run takes runs=N, and not --runs N.\n';
  const hasWord = error.includes('too many arguments') && process.argv.some((arg) => /^runs=/i.test(arg));
  return hasWord ? `${error}Only a plain run takes runs=N. Other commands take --runs N.\n` : error;
}
/** Each command's code is loaded only when it is called, which keeps start-up short. */
export function createProgram(perform) {
  const program = addPoolOptions(new Command('corsim'))
    .description('Simulates street and freeway traffic from a CORSIM input file.')
    .usage('CASE [words] [options]\n       corsim COMMAND CASE [options]')
    .argument('[CASE...]', `${CASE}, and the words below`)
    .option('--out-dir <folder>', 'write files here instead of beside the case')
    .option('--seeds <H,V,T>', "replace the case's headway, vehicle and traffic seeds", parseSeeds)
    .addOption(drivingOption())
    .addOption(unitsOption("cases, CORSIM's files (out, csv, tsd, tid)"))
    .option('--rates <set>', 'fuel and emission rates: corsim, moves or a JSON file')
    .option('--sync', 'write tsd and tid files in place, step by step, for a live reader')
    .option('--until-error <percent>', 'add runs until the key measures reach this error', parsePercent)
    .option('--max-runs <count>', 'the cap for --until-error (default: 100)', wholeNumber(2, MAX_RUNS))
    .option('--key-measure <measure>', 'class.Measure or class.Measure@object; may be repeated', collect)
    .option('--config <file>', 'a configuration to use in place of CASE.cfg')
    .option('--processor <module>', 'an output processor of your own')
    .option('--check-invariants', 'verify the state of every vehicle at every step (slower)')
    .option('--json', 'print the result as JSON')
    .version(VERSION)
    .helpCommand(true)
    .addHelpText('after', MORE_HELP)
    .showHelpAfterError('See corsim --help.')
    .configureOutput({ outputError: (text, write) => write(withHint(hidePasswords(text))) })
    .exitOverride();
  const start = (command) => perform(command, program.opts()['json'] === true);
  program.action((args, options) => {
    if (process.argv.length === 2) program.help({ error: true });
    return start(async () => {
      const read = readRunArguments(args);
      return (await import('./run/run.js')).run(read, options);
    });
  });
  // The program reads its own options anywhere on the line, so a command that has one of the same name is handed it.
  program.hook('preSubcommand', (_, command) => {
    for (const option of program.options.filter((each) => each.attributeName() in program.opts())) {
      const name = option.attributeName();
      if (command.options.some(({ long }) => long === option.long)) command.setOptionValue(name, program.opts()[name]);
      else if (name !== 'json')
        program.error(`error: option '${option.long}' is for a run, not for '${command.name()}'`);
    }
  });
  const subcommand = (name, summary, example) =>
    program
      .command(name)
      .description(summary)
      .argument('<CASE>', CASE)
      .addOption(drivingOption())
      .option('--json', 'print the result as JSON')
      .addHelpText('after', `\nExample:\n  corsim ${name} ${example}`);
  subcommand('check', 'list every error and warning, without simulating', 'main.trf').action((path, options) =>
    start(async () => (await import('./check/check.js')).check(path, options)),
  );
  subcommand('convert', 'turn a .trf into scenario JSON, or the reverse', 'main.json edited.trf')
    .argument('[OUTPUT]', 'a .trf or .json to write; by default CASE with the other extension')
    .option('-o, --output <file>', 'the same as OUTPUT')
    .option('--renumber', "give the nodes numbers that CORSIM's files can hold, and list them in a .nodes.csv")
    .action((path, output, options) =>
      start(async () => (await import('./convert/convert.js')).convert(path, output, options)),
    );
  subcommand('assign', "load the case's trip table onto its streets", 'trips.trf --output loaded.trf')
    .option('-o, --output <file>', 'write the resulting case, as .trf or .json')
    .action((path, options) => start(async () => (await import('./assign/assign.js')).assignCase(path, options)));
  addImportCommand(program, start);
  addCalibrationCommands(program, start);
  addOptimizeCommand(program, start);
  addPageCommands(program, start);
  addViewCommand(program, start);
  addExportCommand(program, start);
  addMeasuresCommand(program, start);
  addConfigCommand(program, start);
  addWorkerCommand(program, start);
  return program;
}
