import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import type { Job, Pool, RunEvent, RunResult } from '@corsim/study';
import type { Replication } from '@corsim/txd';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { QueueError, readAddress, type Address, type QueueOptions } from './address.js';
import { causeOf, connect, within } from './connect.js';
import { decodeResult, jobsKey, PREFIX, queueName, repliesKey, STUDY_SECONDS, type Order } from './protocol.js';
import { versionsPresent } from './roll.js';

const POLL_MILLISECONDS = 40;
/** Between looks for lost runs and for workers. */
const AUDIT_MILLISECONDS = 1000;
/** Long enough for a server to restart. */
const OUTAGE_MILLISECONDS = 20_000;
/** Workers that are started together with a study have this many audits in which to appear. */
const AUDITS_OF_GRACE = 5;
/** A run that is lost this often is taken to be what kills its workers. */
const MOST_SENDINGS = 5;

interface Pending {
  order: Order;
  job: Job;
  isSent: boolean;
  sendings: number;
  report?(event: RunEvent): void;
  resolve(result: RunResult): void;
  reject(error: Error): void;
}

const idOf = ({ study, number }: Order): string => `${study}-${number}`;

/** One loop does all the talking, and each of its steps can be repeated, so it picks up wherever a connection broke. */
class QueuePool implements Pool {
  /** More than the cores of any likely cluster. */
  readonly capacity = 1024;
  private readonly study = randomUUID();
  private readonly queue: Queue<Order>;
  private readonly pending = new Map<number, Pending>();
  private readonly jobNames = new WeakMap<Job, string>();
  /** The jobs that the server has. */
  private readonly stored = new Set<string>();
  private orders = 0;
  private lonelyAudits = 0;
  private hasHadWorker = false;
  private ended: Error | undefined;
  private readonly loop: Promise<void>;

  constructor(
    private readonly redis: Redis,
    private readonly address: Address,
    private readonly options: QueueOptions,
  ) {
    const defaultJobOptions = { removeOnComplete: true, removeOnFail: true };
    this.queue = new Queue(queueName(options.version), { connection: redis, prefix: PREFIX, defaultJobOptions });
    // The loop meets the same errors.
    this.queue.on('error', () => {});
    this.loop = this.work();
  }

  run(job: Job, replication: Replication, report?: (event: RunEvent) => void): Promise<RunResult> {
    if (this.ended) return Promise.reject(this.ended);
    const number = ++this.orders;
    const name = this.jobNames.get(job) ?? String(number);
    this.jobNames.set(job, name);
    const order = { version: this.options.version, study: this.study, number, job: name, replication };
    return new Promise((resolve, reject) =>
      this.pending.set(number, { order, job, isSent: false, sendings: 0, report, resolve, reject }),
    );
  }

  async close(): Promise<void> {
    this.end(new Error('The study was stopped.'));
    const tidy = async (): Promise<void> => {
      await this.loop;
      await this.redis.del(jobsKey(this.study), repliesKey(this.study));
      await Promise.all([...this.pending.values()].map(({ order }) => this.queue.remove(idOf(order))));
      await this.queue.close();
    };
    // What cannot be removed now expires, or is dropped by the worker that takes it.
    await within(2 * AUDIT_MILLISECONDS, tidy()).catch(() => {});
    this.redis.disconnect();
  }

  private end(error: Error): void {
    this.ended ??= error;
    for (const { reject } of this.pending.values()) reject(this.ended);
  }

  private async work(): Promise<void> {
    let lastAudit = performance.now();
    let firstFault: number | undefined;
    while (!this.ended) {
      await setTimeout(POLL_MILLISECONDS);
      if (this.pending.size === 0 || this.ended) continue;
      try {
        await this.send();
        if (performance.now() - lastAudit > AUDIT_MILLISECONDS) {
          await this.audit();
          lastAudit = performance.now();
        }
        await this.collect();
        firstFault = undefined;
      } catch (error) {
        if (firstFault === undefined && !isFinal(error))
          this.options.onNotice?.(`Lost the queue at ${this.address.label}. Trying again.`);
        firstFault ??= performance.now();
        if (isFinal(error) || performance.now() - firstFault > OUTAGE_MILLISECONDS) this.end(this.explain(error));
      }
    }
  }

  private explain(error: unknown): QueueError {
    if (error instanceof QueueError) return error;
    const cause = isFinal(error)
      ? causeOf(error, this.address)
      : `it has not answered for ${OUTAGE_MILLISECONDS / 1000} s`;
    return new QueueError(`Cannot go on with the queue at ${this.address.label}: ${cause}.`);
  }

  private async send(): Promise<void> {
    const unsent = [...this.pending.values()].filter(({ isSent }) => !isSent);
    if (unsent.length === 0) return;
    for (const { order, job } of unsent) {
      if (this.stored.has(order.job)) continue;
      await this.redis.hset(jobsKey(this.study), order.job, JSON.stringify(job));
      await this.redis.expire(jobsKey(this.study), STUDY_SECONDS);
      this.stored.add(order.job);
    }
    // BullMQ ignores a second job with the same id.
    await this.queue.addBulk(unsent.map(({ order }) => ({ name: 'run', data: order, opts: { jobId: idOf(order) } })));
    for (const each of unsent) [each.isSent, each.sendings] = [true, each.sendings + 1];
  }

  private async collect(): Promise<void> {
    const replies = Object.entries(await this.redis.hgetallBuffer(repliesKey(this.study)));
    if (replies.length === 0) return;
    for (const [field, bytes] of replies) {
      const pending = this.pending.get(Number.parseInt(field));
      if (field.endsWith('%')) pending?.report?.({ progress: Number(bytes.toString()) });
      else if (pending) this.finish(pending, decodeResult(bytes));
    }
    await this.redis.hdel(repliesKey(this.study), ...replies.map(([field]) => field));

    const needed = new Set([...this.pending.values()].map(({ order }) => order.job));
    const spent = [...this.stored].filter((name) => !needed.has(name));
    for (const name of spent) this.stored.delete(name);
    if (spent.length > 0) await this.redis.hdel(jobsKey(this.study), ...spent);
  }

  private finish({ order, resolve }: Pending, result: RunResult): void {
    this.pending.delete(order.number);
    resolve(result);
  }

  /**
   * BullMQ hands a dead worker's runs to another. This sends again those that have left the queue with no result: a
   * worker was stopped, or the server restarted empty.
   */
  private async audit(): Promise<void> {
    await this.redis.expire(jobsKey(this.study), STUDY_SECONDS);
    const sent = [...this.pending.values()].filter(({ isSent }) => isSent);
    const states = await Promise.all(sent.map(({ order }) => this.queue.getJobState(idOf(order))));
    // A result is stored before its order leaves the queue.
    await this.collect();
    for (const [place, lost] of sent.entries()) {
      if (states[place] !== 'unknown' || !this.pending.has(lost.order.number)) continue;
      lost.isSent = false;
      this.stored.delete(lost.order.job);
      if (lost.sendings === MOST_SENDINGS)
        this.finish(lost, { error: `It was sent ${MOST_SENDINGS} times, and no worker finished it.` });
    }
    this.checkWorkers(await versionsPresent(this.redis));
  }

  private checkWorkers(versions: string[]): void {
    const { version, onNotice } = this.options;
    const { label } = this.address;
    const isServed = versions.includes(version);
    this.hasHadWorker ||= isServed;
    this.lonelyAudits = isServed ? 0 : this.lonelyAudits + 1;
    if (this.lonelyAudits === 2) onNotice?.(`Waiting for a worker of version ${version} at ${label}.`);
    if (this.lonelyAudits >= AUDITS_OF_GRACE && versions.length > 0 && !this.hasHadWorker) {
      throw new QueueError(
        `The workers at ${label} are of version ${versions.join(' and ')}, and refuse the runs of version ${version}. Use the same version on every machine.`,
      );
    }
  }
}

/** The server answered and refused, as when it is full or read-only, so waiting will not help. */
function isFinal(error: unknown): boolean {
  if (!(error instanceof Error)) return true;
  return error instanceof QueueError || (error.name === 'ReplyError' && !/^(LOADING|BUSY)/.test(error.message));
}

/**
 * A pool whose runs are made by the workers of `serveQueue`, wherever they are. With no worker, the runs wait.
 *
 * @throws QueueError within seconds if the queue cannot be reached. A run rejects with one if the queue is lost for
 *   long, or has only workers of other versions.
 */
export async function queuePool(options: QueueOptions): Promise<Pool> {
  const address = readAddress(options);
  const redis = await connect(address, {
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    socketTimeout: OUTAGE_MILLISECONDS / 2,
  });
  return new QueuePool(redis, address, options);
}
