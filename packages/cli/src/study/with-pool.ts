import type { Pool } from '@corsim/study';
import { threadPool } from '@corsim/study/threads';
import type { PoolOptions } from '../commands/pool-options.js';

/** Lends `work` the pool that the options ask for, and closes it however the work ends. */
export async function withPool<T>({ workers }: PoolOptions, work: (pool: Pool) => Promise<T>): Promise<T> {
  const pool = threadPool({ workers, module: new URL('./worker.js', import.meta.url) });
  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}
