import { wholeNumber } from '../run-arguments.js';
const MAX_WORKERS = 1024;
export function addPoolOptions(command, queue = 'send the runs to the workers of this redis:// queue') {
  return command
    .option('--workers <count>', 'runs to make at once (default: one a core)', wholeNumber(1, MAX_WORKERS))
    .option('--queue <url>', queue);
}
