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

const EDIT_EXAMPLES = `
Examples:
  corsim edit main.trf   change it on the map; saving changes only the edited lines
  corsim edit new.json   start an empty case
  corsim edit utdf.csv   edit a Synchro model, and save it as utdf.json`;

const withServerOptions = (command: Command): Command =>
  command
    .option('--port <number>', 'by default, one that is free', wholeNumber(1, 65_535))
    .option('--no-open', 'print the address without opening a browser')
    .option('--json', 'print the address as JSON');

export function addViewCommand(program: Command, start: (command: () => Promise<Outcome>) => Promise<void>): void {
  const view = program
    .command('view')
    .description('watch the traffic and explore the results in a browser')
    .argument('[CASE]', 'a .trf file, scenario JSON or a file that can be imported, or a .ts0 or .tid beside its .trf')
    .addOption(drivingOption());
  withServerOptions(view)
    .addHelpText('after', EXAMPLES)
    .action((path: string | undefined, options: ViewOptions) =>
      start(async () => (await import('./view.js')).view(path, options)),
    );

  withServerOptions(program.command('edit'))
    .description('draw or change a network on the map in a browser, and save it in place')
    .argument('<CASE>', 'a .trf file, scenario JSON, a file that can be imported, or the name of a new case')
    .addHelpText('after', EDIT_EXAMPLES)
    .action((path: string, options: ViewOptions) => start(async () => (await import('./view.js')).edit(path, options)));
}
