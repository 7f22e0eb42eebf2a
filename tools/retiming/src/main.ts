import { existsSync } from 'node:fs';
import { threadPool } from '@corsim/study/threads';
import { Command } from 'commander';
import { referencePath } from '../../reference/src/reference.js';
import { type CorridorOptions, surveyCorridors } from './corridors.js';
import { surveyExhaustive, surveySpillback } from './small-cases.js';

const program = new Command('npm run retiming --').description('Measures the signal optimiser.');
program
  .command('exhaustive')
  .description('one and two pretimed signals, against a whole grid')
  .action(surveyExhaustive);
program.command('spillback').description('a short link, against the analytic plan').action(surveySpillback);
program
  .command('corridors')
  .description("real Synchro models, against their agencies' plans")
  .argument('[folders...]', 'only these models')
  .option('--budget <runs>', 'in place of the default', Number)
  .option('--minutes <count>', 'in place of the hour', Number)
  .option('--max-delay <seconds>', 'as for corsim optimize, or Infinity', Number)
  .option('--keep-short-splits', 'as for corsim optimize')
  .option('--stages', 'also measure the plans of the stages between')
  .option('--workers <count>', 'threads to use (default: only this one)', Number)
  .action(async (folders: string[], { workers, ...options }: CorridorOptions & { workers?: number }) => {
    const models = referencePath('imports/utdf');
    if (!existsSync(models)) program.error(`The Synchro models are not distributed, and ${models} does not exist.`);
    const pool = workers === undefined ? undefined : threadPool({ workers });
    await surveyCorridors(folders, { ...options, pool }).finally(() => pool?.close());
  });
await program.parseAsync();
