// The page's one pool of workers. A task has a worker to itself, and its runs take turns on the others.
import type { Job, RunEvent, RunResult } from '@corsim/study';
import { takeTurns } from '@corsim/study/internal';
import type { Replication } from '@corsim/txd';
import type { FromWorker, RunRequest, ToWorker } from './protocol.js';
import type { NewsOf, RequestOf, TaskName, ValueOf } from './tasks.js';

/** Each holds a whole network, and a browser gives a page only so much memory. */
const MOST_AT_ONCE = 8;
/** A worker whose code is warm starts the next run sooner, but it keeps its memory. */
const IDLE_MS = 120_000;

export const capacity = Math.min(MOST_AT_ONCE, navigator.hardwareConcurrency || 2);

const turns = takeTurns(capacity);
const idle = { runs: new Map<Worker, number>(), others: new Map<Worker, number>() };
const lastJobs = new WeakMap<Worker, Job>();

type Bench = (typeof idle)['runs'];

function take(bench: Bench): Worker {
  const [worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })] = bench.keys();
  clearTimeout(bench.get(worker));
  bench.delete(worker);
  return worker;
}

function putBack(bench: Bench, worker: Worker): void {
  bench.set(
    worker,
    window.setTimeout(() => bench.delete(worker) && worker.terminate(), IDLE_MS),
  );
}

/** A worker that never started gives an event with no message. */
const failureOf = ({ message }: Partial<ErrorEvent>): string =>
  message
    ? `A worker of this page stopped: ${message}`
    : 'A worker of this page could not be started. Check that the viewer’s server is still running, and that there is memory to spare.';

export interface Watch<News> {
  /** It ends the task's worker, and those that are making its runs. */
  signal?: AbortSignal;
  onNews?(news: News): void;
}

/** A worker is used again only after a task that went well. */
function ask<Value, News>(
  bench: Bench,
  task: TaskName,
  requestFor: (worker: Worker) => unknown,
  { signal, onNews }: Watch<News>,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const worker = take(bench);
    const own = new AbortController();
    const send = (message: ToWorker): void => worker.postMessage(message);
    function fail(reason: unknown): void {
      if (own.signal.aborted) return;
      own.abort();
      worker.terminate();
      reject(reason);
    }
    let job: Job;
    function hear(data: FromWorker): void {
      if ('news' in data) return onNews?.(data.news as News);
      if ('error' in data) return fail(new Error(data.error));
      if ('value' in data) {
        own.abort();
        putBack(bench, worker);
        return resolve(data.value as Value);
      }
      const { ticket, replication } = data;
      job = data.job ?? job;
      run(job, replication, { signal: own.signal, onNews: (event) => send({ ticket, event }) }).then(
        (result) => send({ ticket, result }),
        fail,
      );
    }
    const untilDone = { signal: own.signal };
    signal?.addEventListener('abort', () => fail(signal.reason), untilDone);
    worker.addEventListener('message', ({ data }) => hear(data), untilDone);
    worker.addEventListener('error', (event) => fail(new Error(failureOf(event))), untilDone);
    worker.addEventListener('messageerror', () => fail(new Error('A worker’s results were too large.')), untilDone);
    send({ task, request: requestFor(worker), capacity });
  });
}

function run(job: Job, replication: Replication, watch: Watch<RunEvent>): Promise<RunResult> {
  function requestFor(worker: Worker): RunRequest {
    const isKnown = lastJobs.get(worker) === job;
    lastJobs.set(worker, job);
    return { job: isKnown ? undefined : job, replication };
  }
  return turns.take(() => ask(idle.runs, 'replicate', requestFor, watch));
}

export function perform<Name extends TaskName>(
  task: Name,
  request: RequestOf<Name>,
  watch: Watch<NewsOf<Name>> = {},
): Promise<ValueOf<Name>> {
  return ask(idle.others, task, () => request, watch);
}
