import { threadPool, WorkerSetupError } from '@corsim/study/threads';
import { CommandError, ExitCode } from '../errors.js';
import { dieOf, onInterrupt } from '../files/interrupts.js';
import { printLines } from '../terminal/text.js';
export function explainSetupError(error) {
  throw error instanceof WorkerSetupError ? new CommandError(error.message) : error;
}
export function ownThreads(workers, options) {
  const onNotice = (text) => printLines(process.stderr, [text]);
  try {
    return threadPool({ workers, module: new URL('./worker.js', import.meta.url), onNotice, ...options });
  } catch (error) {
    explainSetupError(error);
  }
}
async function lend(pool, work) {
  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}
/** Lends `work` the pool that the options ask for, and closes it however the work ends. */
export async function withPool({ workers, queue }, work) {
  if (queue === undefined) return lend(ownThreads(workers), work);
  if (workers !== undefined) {
    throw new CommandError('--workers does nothing with --queue. Give it to each `corsim worker`.', ExitCode.wrongCall);
  }
  const { explainQueueError, loadCluster, queueOptions } = await import('./queue.js');
  const { queuePool } = await loadCluster();
  // A progress bar may be on the line.
  const notify = (text) => printLines(process.stderr, [...(process.stderr.isTTY ? [''] : []), text]);
  const pool = await queuePool(queueOptions(queue, notify)).catch(explainQueueError);
  // Threads end with the process, but other machines would go on with its runs.
  let interrupted;
  const release = onInterrupt((signal) => {
    release();
    interrupted = pool.close().then(() => dieOf(signal, 'Its runs were taken off the queue.'));
  });
  try {
    return await lend(pool, work).catch(explainQueueError);
  } finally {
    release();
    await interrupted;
  }
}
