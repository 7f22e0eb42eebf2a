import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { closedPort, hasRedis, startRedis } from '../../../tools/workspace/src/redis-server.js';
import { readAddress } from './address.js';
import { queuePool, serveQueue } from './index.js';
import { decodeResult, encodeResult, jobsKey, PREFIX, queueName, repliesKey } from './protocol.js';

const version = '1.0.0';
const urlOf = (port: number) => `redis://127.0.0.1:${port}`;
const runOf = (run: number) => ({ run, seeds: { headway: 1, vehicle: 1, traffic: 1 } });
const soon = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000 });

/** Multiplies the job's number by the run's. */
const multiplier = { capacity: 2, run: async (job, { run }) => ({ values: [Float64Array.of(job.number * run)] }) };

async function closing(opening) {
  const opened = await opening;
  onTestFinished(() => opened.close());
  return opened;
}

function clientOf(port: number) {
  const redis = new Redis({ host: '127.0.0.1', port });
  onTestFinished(() => redis.disconnect());
  return redis;
}

/** A way to the server that keeps what each connection carried, both ways. */
async function tap(port: number) {
  const lines: { text: string }[] = [];
  const server = createServer((near) => {
    const [far, line] = [connect(port, '127.0.0.1'), { text: '' }];
    lines.push(line);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on('data', (bytes) => (line.text += bytes.toString('latin1'))).on('error', () => to.destroy());
      from.pipe(to);
    }
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return { url: urlOf(server.address().port), lines };
}

test('a result keeps every bit of its numbers', () => {
  const result = { values: [Float64Array.of(9, NaN, -0, 0.1 + 0.2, -Infinity).subarray(1), new Float64Array()] };
  expect(decodeResult(encodeResult(result))).toEqual(result);
  expect(decodeResult(encodeResult({ error: 'two\nlines' }))).toEqual({ error: 'two\nlines' });
});

test('an address gives its login, and a label without it', () => {
  expect(readAddress({ url: 'rediss://ann:p%40ss%2F@[::1]:7000/3', password: 'other', version })).toMatchObject({
    label: 'rediss://[::1]:7000/3',
    redis: { host: '::1', port: 7000, db: 3, username: 'ann', password: 'p@ss/', tls: {} },
  });
});

test.each([
  'secret',
  'http://:secret@host',
  'redis://ann:12/secret@host',
  'redis://ann:1#secret@host',
  'redis://:secret%@host',
])('the address %s is refused without being quoted', (url) =>
  expect(() => readAddress({ url, version })).toThrow(/^The queue's address cannot be read(?!.*secret)/),
);

test('a port where nothing listens, or nothing answers, is named with the cause', async () => {
  const port = await closedPort();
  await expect(queuePool({ url: urlOf(port), version })).rejects.toThrow(
    `Cannot use the queue at ${urlOf(port)}: nothing is listening there.`,
  );
  const silent = createServer((socket) => socket.resume()).listen(0, '127.0.0.1');
  onTestFinished(() => void silent.close());
  await once(silent, 'listening');
  await expect(serveQueue({ url: urlOf(silent.address().port), version, pool: multiplier })).rejects.toThrow(
    'did not answer within 5 s',
  );
});

describe.skipIf(!hasRedis())('with Redis', () => {
  test('runs of several jobs wait for a worker, come back to their askers, and leave nothing behind', async () => {
    const { port } = await startRedis();
    const onNotice = vi.fn();
    const pool = await queuePool({ url: urlOf(port), version, onNotice });
    const [ten, hundred] = [{ number: 10 }, { number: 100 }];
    const results = Promise.all([ten, hundred, ten].map((job, place) => pool.run(job, runOf(place + 1))));
    await soon(() => expect(onNotice).toHaveBeenCalledWith(`Waiting for a worker of version 1.0.0 at ${urlOf(port)}.`));

    await closing(serveQueue({ url: urlOf(port), version, pool: multiplier }));
    expect((await results).map(({ values }) => values[0][0])).toEqual([10, 200, 30]);
    expect(await pool.run(ten, runOf(7))).toEqual({ values: [Float64Array.of(70)] });
    await pool.close();
    const redis = clientOf(port);
    await soon(async () => expect((await redis.keys('*')).filter((key) => /study|[\da-f]{12}/.test(key))).toEqual([]));
  });

  test("a worker downloads each job once, and neither jobs nor results go by its locks' connection", async () => {
    const { port } = await startRedis();
    const { url, lines } = await tap(port);
    await closing(serveQueue({ url, version, pool: multiplier }));
    const pool = await closing(queuePool({ url: urlOf(port), version }));
    const jobs = [10, 100].map((number) => ({ number, scenario: `Scenario ${number}` }));
    const results = await Promise.all([1, 2, 3, 4, 5, 6].map((run) => pool.run(jobs[run % 2], runOf(run))));
    expect(results.map(({ values }) => values[0][0])).toEqual([100, 20, 300, 40, 500, 60]);

    const carried = (pattern: RegExp) => lines.flatMap(({ text }, line) => (text.match(pattern) ?? []).map(() => line));
    const [downloads, uploads, locks] = [/Scenario/g, /"lengths"/g, /:stalled/g].map(carried);
    expect([downloads.length, uploads.length, locks.length > 0]).toEqual([2, 6, true]);
    expect([...downloads, ...uploads].filter((line) => locks.includes(line))).toEqual([]);
  });

  test('closing a pool rejects its runs, and takes them off the queue', async () => {
    const { port } = await startRedis();
    const queue = await closing(new Queue(queueName(version), { connection: clientOf(port), prefix: PREFIX }));
    const pool = await queuePool({ url: urlOf(port), version });
    const run = pool.run({}, runOf(1)).catch(String);
    await soon(async () => expect(await queue.count()).toBe(1));
    await pool.close();
    expect([await run, await queue.count()]).toEqual(['Error: The study was stopped.', 0]);
  });

  test('workers of another version make no run, and the study says so', async () => {
    const { port } = await startRedis();
    const run = vi.fn();
    await closing(serveQueue({ url: urlOf(port), version: '2.0.0', pool: { capacity: 1, run } }));
    const pool = await closing(queuePool({ url: urlOf(port), version }));
    await expect(pool.run({}, runOf(1))).rejects.toThrow('are of version 2.0.0, and refuse the runs of version 1.0.0');

    // Nor if the order is put on their own queue.
    const redis = clientOf(port);
    const queue = await closing(new Queue(queueName('2.0.0'), { connection: redis, prefix: PREFIX }));
    await redis.hset(jobsKey('s'), 'j', '{}');
    await queue.add('run', { version, study: 's', number: 1, job: 'j', replication: runOf(1) });
    await soon(async () => expect(await redis.hget(repliesKey('s'), '1')).toContain('refused a run of version 1.0.0'));
    expect(run).not.toHaveBeenCalled();
  });

  test('a run outlives a worker that is stopped and a server that restarts empty', async () => {
    const server = await startRedis();
    const url = urlOf(server.port);
    const run = vi.fn(() => new Promise(() => {}));
    const stuck = await serveQueue({ url, version, pool: { capacity: 1, run } });
    const pool = await closing(queuePool({ url, version }));
    const result = pool.run({ number: 6 }, runOf(7));
    await soon(() => expect(run).toHaveBeenCalled());
    await stuck.close();
    await server.kill();

    const again = await startRedis({ port: server.port });
    await closing(serveQueue({ url, version, pool: multiplier }));
    expect(await result).toEqual({ values: [Float64Array.of(42)] });

    // The worker finds the server again too.
    await again.kill();
    await startRedis({ port: server.port });
    expect(await pool.run({ number: 2 }, runOf(4))).toEqual({ values: [Float64Array.of(8)] });
  });

  test('a server that is full ends the study with its reason', async () => {
    const { port } = await startRedis();
    const pool = await closing(queuePool({ url: urlOf(port), version }));
    await clientOf(port).config('SET', 'maxmemory', '1');
    await expect(pool.run({}, runOf(1))).rejects.toThrow(/^Cannot go on with the queue at .*maxmemory/);
  });
});
