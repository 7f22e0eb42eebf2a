import { addPoolOptions } from '../study/pool-options.js';
const WORKER_HELP = `
It needs the package @corsim/cluster. CORSIM_QUEUE_PASSWORD gives a password, and rediss:// uses TLS.

Example:
  corsim worker --queue redis://queue.example.com:6379`;
export function addWorkerCommand(program, start) {
  addPoolOptions(program.command('worker'), 'the redis:// queue to serve')
    .description('make the runs that other machines send to a queue, until it is stopped')
    .option('--json', 'print the address and version as JSON')
    .addHelpText('after', WORKER_HELP)
    .action((options) => start(async () => (await import('./serve-runs.js')).serve(options)));
}
