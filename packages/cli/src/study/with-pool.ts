import type { Pool } from '@corsim/study';
import { threadPool } from '@corsim/study/threads';
import type { PoolOptions } from '../commands/pool-options.js';
import { CommandError, ExitCode } from '../errors.js';
import { printLines } from '../terminal/text.js';

export const ownThreads = (workers: number | undefined): Pool =>
  threadPool({ workers, module: new URL('./worker.js', import.meta.url) });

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
  return queuePool(queueOptions(queue, notify))
    .then((pool) => lend(pool, work))
    .catch(explainQueueError);
}
