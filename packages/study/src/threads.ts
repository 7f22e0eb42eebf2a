import { availableParallelism } from 'node:os';
import { parentPort, Worker, workerData, type WorkerOptions } from 'node:worker_threads';
import type { Replication } from '@corsim/txd';
import {
  CODE_MEGABYTES,
  describeLimit,
  describeNeed,
  planThreads,
  readAddressSpace,
  refuseKernels,
} from './address-space.js';
import { runnerOn, takeTurns, type Pool } from './runs/pool.js';
import { reasonOf, type Job, type Replicate, type RunEvent, type Runner, type RunResult } from './runs/runner.js';

export interface ThreadOptions {
  /** By default, one for each core. Fewer are used if a limit on address space has no room for them. */
  workers?: number;
  /** A module of your own that calls `serveRuns`, for runs that have extensions or write files. */
  module?: URL;
  /** Copied to that module when its thread starts. */
  data?: unknown;
  /** Give each run a new thread, so that what a module remembers from one run cannot change the next. */
  isolate?: boolean;
  /** Of what that limit has cost. */
  onNotice?(text: string): void;
}

/** A worker could not prepare for its runs. The message is that of what it threw. */
export class WorkerSetupError extends Error {
  override readonly name = 'WorkerSetupError';
}

/** The job is left out if it is that of the thread's last run. */
interface Request {
  job?: Job;
  replication: Replication;
}

type Reply = { event: RunEvent } | { result: RunResult } | { setupError: string };

/** How many threads to start, and with which options. */
function fitThreads({
  workers: wanted = availableParallelism(),
  data,
  onNotice,
}: ThreadOptions): [number, WorkerOptions] {
  if (!Number.isInteger(wanted) || wanted < 1) throw new RangeError(`workers must be 1 or more, not ${wanted}.`);
  const space = readAddressSpace();
  if (!space) return [wanted, { workerData: { data } }];

  const { threads, withoutKernel } = planThreads(wanted, space);
  const limit = describeLimit(space);
  if (threads === 0)
    throw new WorkerSetupError(`${limit} leaves no room for a worker. Raise it to ${describeNeed(space)} or more.`);
  if (threads < wanted) onNotice?.(`${limit} leaves room for ${threads} of the ${wanted} workers.`);
  if (withoutKernel) onNotice?.(`${limit} slows the runs, unless NODE_OPTIONS has --disable-wasm-trap-handler.`);
  return [threads, { workerData: { data, withoutKernel }, resourceLimits: { codeRangeSizeMb: CODE_MEGABYTES } }];
}

/**
 * Makes runs on worker threads, which start when they are first needed and stay until it is closed.
 *
 * @throws WorkerSetupError if there is too little address space for one.
 */
export function threadPool(options: ThreadOptions = {}): Pool {
  const { module = new URL('./worker.js', import.meta.url), isolate } = options;
  const [workers, workerOptions] = fitThreads(options);
  const all = new Set<Worker>();
  const idle = new Set<Worker>();
  const lastJobs = new WeakMap<Worker, Job>();
  const turns = takeTurns(workers);

  function start(): Worker {
    const worker = new Worker(module, workerOptions);
    const forget = (): boolean => idle.delete(worker);
    all.add(worker);
    return worker.on('error', forget).on('exit', () => all.delete(worker) && forget());
  }

  /** A thread that dies takes only its own run with it. */
  function ask(worker: Worker, request: Request, report?: (event: RunEvent) => void): Promise<RunResult> {
    return new Promise((resolve, reject) => {
      const died = (error: unknown): void => resolve({ error: reasonOf(error) });
      const exited = (): void => died('Its thread called process.exit, or waited for something that can never happen.');
      const hear = (reply: Reply): void => {
        if ('event' in reply) return report?.(reply.event);
        worker.off('message', hear).off('error', died).off('exit', exited);
        if ('setupError' in reply) return reject(new WorkerSetupError(reply.setupError));
        if (!isolate) idle.add(worker);
        resolve(reply.result);
      };
      worker.on('message', hear).on('error', died).on('exit', exited).postMessage(request);
    });
  }

  return {
    capacity: workers,
    run: (job, replication, report) =>
      turns.take(async () => {
        const [worker = start()] = idle;
        idle.delete(worker);
        const request = { job: lastJobs.get(worker) === job ? undefined : job, replication };
        lastJobs.set(worker, job);
        const result = await ask(worker, request, report);
        if (!idle.has(worker)) await worker.terminate();
        return result;
      }),
    async close(): Promise<void> {
      turns.close();
      await Promise.all([...all].map((worker) => worker.terminate()));
    },
  };
}

/** Makes one job's runs on threads of its own. */
export function threadRunner(job: Job, options?: ThreadOptions): Runner {
  const pool = threadPool(options);
  return { ...runnerOn(pool, job), close: () => pool.close() };
}

/** Each message wakes the other thread, and nobody can follow progress more often than this. */
const PROGRESS_MILLISECONDS = 50;

function thinned(report: (event: RunEvent) => void): (event: RunEvent) => void {
  let lastProgress = -Infinity;
  return (event) => {
    if ('progress' in event) {
      if (performance.now() - lastProgress < PROGRESS_MILLISECONDS) return;
      lastProgress = performance.now();
    }
    report(event);
  };
}

/** For a worker's module: `prepare` is called for each new job, and what it returns makes this thread's runs of it. */
export function serveRuns<Data>(prepare: (job: Job, data: Data) => Replicate | Promise<Replicate>): void {
  if (!parentPort) throw new Error('serveRuns is for a module that threadPool or threadRunner starts.');
  if (workerData?.withoutKernel) refuseKernels();
  const port = parentPort;
  const reply = (message: Reply): void => port.postMessage(message);
  // A thread's output travels apart from its messages, and would be lost if the thread were ended before it arrived.
  const flush = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((resolve) => stream.write('', resolve));
  let prepared: Replicate;

  port.on('message', async ({ job, replication }: Request) => {
    // If the run waits for something that can never happen, the thread now ends, where it would otherwise hang.
    port.unref();
    try {
      if (job) prepared = await prepare(job, workerData.data);
      const result = await prepared(
        replication,
        thinned((event) => reply({ event })),
      );
      await Promise.all([process.stdout, process.stderr].map(flush));
      reply({ result });
    } catch (error) {
      reply({ setupError: reasonOf(error) });
    }
    port.ref();
  });
}
