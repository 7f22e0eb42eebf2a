import type { Command } from 'commander';
import type { Outcome } from '../outcome.js';
import { wholeNumber } from '../run-arguments.js';
import type { ViewOptions } from './options.js';
import { drivingOption } from '../driving-option.js';

const EXAMPLES = `
Examples:
  corsim view main.trf   watch a run; saving main.trf reloads it
  corsim view main.ts0   replay a recorded run, with main.trf beside it
  corsim view            choose an example`;

export function addViewCommand(program: Command, start: (command: () => Promise<Outcome>) => Promise<void>): void {
  program
    .command('view')
    .description('watch the traffic and explore the results in a browser')
    .argument('[CASE]', 'a .trf file, scenario JSON or a file that can be imported, or a .ts0 or .tid beside its .trf')
    .addOption(drivingOption())
    .option('--port <number>', 'by default, any that is free', wholeNumber(1, 65_535))
    .option('--no-open', 'print the address without opening a browser')
    .option('--json', 'print the address as JSON')
    .addHelpText('after', EXAMPLES)
    .action((path: string | undefined, options: ViewOptions) =>
      start(async () => (await import('./view.js')).view(path, options)),
    );
}
