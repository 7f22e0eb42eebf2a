import type { Pool } from '@corsim/study';
import { threadPool, WorkerSetupError } from '@corsim/study/threads';
import type { ThreadOptions } from '@corsim/study/threads';
import type { PoolOptions } from './pool-options.js';
import { CommandError, ExitCode } from '../errors.js';
import { dieOf, onInterrupt } from '../files/interrupts.js';
import { widenHeaps } from '../run/optimiser.js';
import { printLines } from '../terminal/text.js';

export function explainSetupError(error: unknown): never {
  throw error instanceof WorkerSetupError ? new CommandError(error.message) : error;
}

export function ownThreads(workers: number | undefined, options?: ThreadOptions): Pool {
  const onNotice = (text: string): void => printLines(process.stderr, [text]);
  widenHeaps();
  try {
    return threadPool({ workers, module: new URL('./worker.js', import.meta.url), onNotice, ...options });
  } catch (error) {
    explainSetupError(error);
  }
}

async function lend<T>(pool: Pool, work: (pool: Pool) => Promise<T>): Promise<T> {
  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}

/** Lends `work` the pool that the options ask for, and closes it however the work ends. */
export async function withPool<T>({ workers, queue }: PoolOptions, work: (pool: Pool) => Promise<T>): Promise<T> {
  if (queue === undefined) return lend(ownThreads(workers), work);
  if (workers !== undefined) {
    throw new CommandError('--workers does nothing with --queue. Give it to each `corsim worker`.', ExitCode.wrongCall);
  }
  const { explainQueueError, loadCluster, queueOptions } = await import('./queue.js');
  const { queuePool } = await loadCluster();
  // A progress bar may be on the line.
  const notify = (text: string): void => printLines(process.stderr, [...(process.stderr.isTTY ? [''] : []), text]);
  const pool = await queuePool(queueOptions(queue, notify)).catch(explainQueueError);

  // Threads end with the process, but other machines would go on with its runs.
  let interrupted: Promise<void> | undefined;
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
