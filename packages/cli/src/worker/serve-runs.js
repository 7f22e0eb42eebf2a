import { CommandError, ExitCode } from '../errors.js';
import { onInterrupt } from '../files/interrupts.js';
import { explainQueueError, loadCluster, queueOptions } from '../study/queue.js';
import { ownThreads } from '../study/with-pool.js';
import { seedsText } from '../run/summary.js';
import { plural, printLines } from '../terminal/text.js';
const log = (text) => printLines(process.stderr, [`${new Date().toISOString()} ${text}`]);
/** The outcome is printed at once, and the connection then keeps the process alive. */
export async function serve({ queue, workers }) {
  if (queue === undefined)
    throw new CommandError('Name the queue: corsim worker --queue redis://HOST:PORT', ExitCode.wrongCall);
  const { serveQueue } = await loadCluster();
  const options = queueOptions(queue, log);
  const pool = ownThreads(workers);
  const worker = await serveQueue({
    ...options,
    pool,
    onRun({ run, seeds }, result) {
      if (!result) log(`Run ${run} started, with seeds ${seedsText(seeds)}.`);
      else log('error' in result ? `Run ${run} failed: ${result.error}` : `Run ${run} finished.`);
    },
  }).catch(explainQueueError);
  const release = onInterrupt(async () => {
    release();
    await Promise.all([worker.close(), pool.close()]);
    log('Stopped. Any runs in hand go back to the queue.');
    process.exit();
  });
  const { address } = worker;
  const { version } = options;
  return {
    exitCode: ExitCode.ok,
    lines: [
      `Serving ${address} with version ${version}, ${plural(pool.capacity, 'run')} at a time.`,
      'Press Ctrl+C to stop.',
    ],
    data: { status: 'serving', address, version, workers: pool.capacity },
  };
}
