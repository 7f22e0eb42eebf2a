import type { Command } from 'commander';
import { wholeNumber } from '../run-arguments.js';

/** Where a command's runs are made. `withPool` acts on them. */
export interface PoolOptions {
  workers?: number;
  queue?: string;
}

const MAX_WORKERS = 1024;

export function addPoolOptions(
  command: Command,
  queue = 'send the runs to the workers of this redis:// queue',
): Command {
  return command
    .option('--workers <count>', 'runs to make at once (default: one a core)', wholeNumber(1, MAX_WORKERS))
    .option('--queue <url>', queue);
}
