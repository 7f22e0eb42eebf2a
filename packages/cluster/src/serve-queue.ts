import { randomUUID } from 'node:crypto';
import type { Job, Pool, RunEvent, RunResult } from '@corsim/study';
import type { Replication } from '@corsim/txd';
import { Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { QueueError, readAddress, type QueueOptions } from './address.js';
import { causeOf, connect, within } from './connect.js';
import { cacheJobs } from './job-cache.js';
import {
  encodeResult,
  jobsKey,
  PREFIX,
  progressField,
  queueName,
  repliesKey,
  STUDY_SECONDS,
  type Order,
} from './protocol.js';
import { entryOf, HEARTBEAT_SECONDS, signIn, signOut } from './roll.js';

export interface ServeOptions extends QueueOptions {
  /** Makes the runs, as many at once as its capacity. It must leave this thread free, as `threadPool` does. */
  pool: Pool;
  /** As a run starts, and again with its result. */
  onRun?(replication: Replication, result?: RunResult): void;
}

export interface QueueWorker {
  /** The URL without its user and password. */
  readonly address: string;
  /** Gives the runs in hand back to the queue. The pool is left open. */
  close(): Promise<void>;
}

/** A worker that is silent for this long is taken for dead, and its runs go to others. */
const LOCK_MILLISECONDS = 6000;
const PROGRESS_MILLISECONDS = 500;
const CLOSE_MILLISECONDS = 3000;
/** Jobs that are kept besides those of the runs in hand, for studies and alternatives whose runs take turns. */
const SPARE_JOBS = 8;

/**
 * Makes the runs that `queuePool` sends, until it is closed. If the queue is lost, it waits for it to return.
 *
 * @throws QueueError within seconds if the queue cannot be reached.
 */
export async function serveQueue(options: ServeOptions): Promise<QueueWorker> {
  const { version, pool, onRun, onNotice } = options;
  const address = readAddress(options);
  const redis = await connect(address, { maxRetriesPerRequest: null });
  // Jobs and results have a connection of their own. On a slow line the renewal of a lock would wait behind them, and
  // the run would be given to another worker.
  const freight = await connect(address, { maxRetriesPerRequest: null }).catch((error: unknown) => {
    redis.disconnect();
    throw error;
  });
  const disconnect = (): void => [redis, freight].forEach((each) => each.disconnect());
  const entry = entryOf(randomUUID(), version);
  await signIn(redis, entry).catch((error: unknown) => {
    disconnect();
    throw new QueueError(`Cannot use the queue at ${address.label}: ${causeOf(error, address)}.`);
  });

  const inHand = new Set<(reason: Error) => void>();
  const findJob = cacheJobs(pool.capacity + SPARE_JOBS, async ({ study, job }) => {
    const text = await freight.hget(jobsKey(study), job);
    return text === null ? undefined : JSON.parse(text);
  });

  /** Rejects as soon as the worker is closed. */
  function untilClosed<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      inHand.add(reject);
      work.then(resolve, reject).finally(() => inHand.delete(reject));
    });
  }

  async function reply(by: Redis, { study }: Order, field: string, value: string | Buffer): Promise<void> {
    await Promise.all([by.hset(repliesKey(study), field, value), by.expire(repliesKey(study), STUDY_SECONDS)]);
  }

  async function run(order: Order, job: Job): Promise<RunResult> {
    if (order.version !== version)
      return { error: `A worker of version ${version} refused a run of version ${order.version}.` };
    let reported = performance.now();
    function report(event: RunEvent): void {
      if (!('progress' in event) || performance.now() - reported < PROGRESS_MILLISECONDS || redis.status !== 'ready')
        return;
      reported = performance.now();
      reply(redis, order, progressField(order.number), String(event.progress)).catch(complain);
    }
    return untilClosed(pool.run(job, order.replication, report));
  }

  async function take({ data: order }: { data: Order }): Promise<void> {
    // Without its job, the study has ended.
    if (!(await redis.hexists(jobsKey(order.study), order.job)) || isClosed) return;
    const job = await untilClosed(findJob(order));
    if (!job || isClosed) return;
    onRun?.(order.replication);
    const result = await run(order, job);
    await reply(freight, order, String(order.number), encodeResult(result));
    onRun?.(order.replication, result);
  }

  let isClosed = false;
  let lastNotice = '';
  function notify(text: string): void {
    if (text !== lastNotice && !isClosed) onNotice?.((lastNotice = text));
  }
  function complain(error: unknown): void {
    if (redis.status === 'ready' && error instanceof Error && error.name === 'ReplyError')
      notify(`The queue reports: ${causeOf(error, address)}.`);
  }
  redis.on('close', () => notify(`Lost the queue at ${address.label}. Trying again.`));
  redis.on('ready', () => notify('The queue is back.'));

  const worker = new Worker<Order>(queueName(version), take, {
    connection: redis,
    prefix: PREFIX,
    concurrency: pool.capacity,
    lockDuration: LOCK_MILLISECONDS,
    stalledInterval: LOCK_MILLISECONDS / 2,
    runRetryDelay: LOCK_MILLISECONDS / 6,
  });
  worker.on('error', complain).on('failed', (_, error) => complain(error));
  const heartbeat = setInterval(() => {
    if (redis.status === 'ready') signIn(redis, entry).catch(complain);
  }, 1000 * HEARTBEAT_SECONDS);

  return {
    address: address.label,
    async close(): Promise<void> {
      isClosed = true;
      clearInterval(heartbeat);
      const closed = worker.close(redis.status !== 'ready');
      for (const giveUp of inHand) giveUp(new Error('The worker was stopped.'));
      await within(CLOSE_MILLISECONDS, Promise.all([closed, signOut(redis, entry)])).catch(() => {});
      disconnect();
    },
  };
}
