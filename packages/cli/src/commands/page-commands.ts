import type { Command } from 'commander';
import type { Outcome } from '../outcome.js';
import { wholeNumber } from '../run-arguments.js';
import { addPoolOptions } from './pool-options.js';
import type { PoolOptions } from './pool-options.js';

export interface PageCommandOptions extends PoolOptions {
  runs: number;
  output?: string;
  title?: string;
  rnsfile?: string;
}

export interface CompareCommandOptions extends PageCommandOptions {
  independentSeeds?: boolean;
}

const USUAL_RUNS = 10;

/** Every run's readings are kept until the page is written, at up to a few megabytes each. */
const MOST_RUNS = 1000;

/** The commands that end in a page for a client. */
export function addPageCommands(program: Command, start: (command: () => Promise<Outcome>) => Promise<void>): void {
  const pageCommand = (name: string, leastRuns: number, usualPage: string, example: string): Command =>
    addPoolOptions(
      program
        .command(name)
        .option('--runs <count>', 'runs of each case', wholeNumber(leastRuns, MOST_RUNS), USUAL_RUNS)
        .option('-o, --output <page>', `the .html to write, with an .xlsx beside it (default: ${usualPage})`)
        .option('--title <text>', "the page's title")
        .option('--rnsfile <file>', 'a seed file to use in place of the built-in seeds'),
    )
      .option('--json', 'print the result as JSON')
      .addHelpText('after', `\nExample:\n  corsim ${name} ${example}`);

  pageCommand('report', 1, 'CASE.report.html', 'main.trf --runs 10 --output main.html')
    .description('write a page of levels of service, queues, throughput and speeds')
    .argument('<CASE>', 'a .trf file or scenario JSON')
    .action((path: string, options: PageCommandOptions) =>
      start(async () => (await import('./report.js')).report(path, options)),
    );

  pageCommand('compare', 2, 'BASE.compare.html', 'existing.trf retimed.trf widened.trf --runs 20 --output options.html')
    .description('run alternatives on the same seeds, and test how they differ from a base')
    .argument('<BASE>', 'a .trf file or scenario JSON')
    .argument('<ALTERNATIVE...>', 'the cases to compare with it')
    .option('--independent-seeds', 'give each case seeds of its own')
    .action((base: string, alternatives: string[], options: CompareCommandOptions) =>
      start(async () => (await import('./compare.js')).compareCases([base, ...alternatives], options)),
    );
}
