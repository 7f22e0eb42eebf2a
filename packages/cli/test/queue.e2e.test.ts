import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ROOT } from '../../../tools/workspace/src/prepare.js';
import { closedPort, hasRedis, startRedis } from '../../../tools/workspace/src/redis-server.js';
import { badlyTimedCrossing, street } from './cases.js';
import { desk } from './command.js';

const PASSWORD = 'open/sesame';
const soon = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 5 });

/** For the commands of the desks that are made after it. */
function setVariable(name: string, value: string) {
  vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

async function startWorker(url: string) {
  const { child, ended } = desk().start('worker', '--queue', url, '--workers', '1');
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk));
  await Promise.race([once(child.stdout, 'data'), ended]);
  expect(log).toContain('Serving redis');
  return { child, ended, log: () => log };
}

test.each([['a.json', 'runs=2'], ['worker']])('%s names a queue that it cannot reach', async (...args) => {
  const port = await closedPort();
  const { corsim, list } = desk({ 'a.json': street() });
  expect(corsim(...args, '--queue', `redis://:sesame@127.0.0.1:${port}`)).toMatchObject({
    status: 1,
    stderr: `Cannot use the queue at redis://127.0.0.1:${port}: nothing is listening there.\n`,
  });
  expect(list()).toEqual(['a.json']);
});

test.each([
  ['a.json runs=2 out rte=x.js --queue URL', 'cannot be used with out and rte=.'],
  ['a.json runs=2 --workers 2 --queue URL', '--workers does nothing with --queue'],
  ['a.json runs=2 URL', 'Unexpected "redis://***@127.0.0.1'],
  ['worker --qeue=URL', "unknown option '--qeue=redis://***@127.0.0.1"],
])('corsim %s is a wrong call, and shows no password', async (line, message) => {
  const url = `redis://:sesame@127.0.0.1:${await closedPort()}`;
  const { status, stderr } = desk({ 'a.json': street() }).corsim(...line.replace('URL', url).split(' '));
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).not.toContain('sesame');
});

test('installed with only its own dependencies, the command says what --queue needs', async () => {
  const [source, { path }] = [join(ROOT, 'packages/cli'), desk()];
  for (const part of ['bin', 'dist', 'package.json']) cpSync(join(source, part), path(part), { recursive: true });
  mkdirSync(path('node_modules/@corsim'), { recursive: true });
  for (const name of Object.keys(JSON.parse(readFileSync(path('package.json'), 'utf8')).dependencies)) {
    symlinkSync(join(source, 'node_modules', name), path(`node_modules/${name}`), 'junction');
  }
  const args = ['bin/corsim.js', 'worker', '--queue', `redis://127.0.0.1:${await closedPort()}`];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: path('.'), encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringContaining('npm install @corsim/cluster')]);
});

describe.skipIf(!hasRedis())('with Redis', () => {
  test('two workers behind TLS and a password give the same bytes as threads, and never log the password', async () => {
    const { port, certificate } = await startRedis({ password: PASSWORD, tls: true });
    const [open, locked] = ['', `:${encodeURIComponent(PASSWORD)}@`].map(
      (login) => `rediss://${login}127.0.0.1:${port}`,
    );
    const refusal = (url: string) => desk().corsim('worker', '--queue', url).stderr;
    expect(refusal(locked)).toContain('its certificate is not trusted');
    setVariable('NODE_EXTRA_CA_CERTS', certificate);
    expect(refusal(open)).toContain('it needs a password');
    expect(refusal(locked.replace('open', 'shut'))).toBe(
      `Cannot use the queue at ${open}: it refused the user or the password.\n`,
    );
    expect(refusal(locked.replace('rediss', 'redis'))).toContain('Only rediss:// uses TLS');

    const workers = await Promise.all([startWorker(locked), startWorker(locked)]);
    setVariable('CORSIM_QUEUE_PASSWORD', PASSWORD);
    const [base, other] = [badlyTimedCrossing(), badlyTimedCrossing()];
    base.periods[0].seconds = other.periods[0].seconds = 360;
    other.periods[0].controls[0].intervals[0].seconds = 40;
    const [here, there] = [0, 1].map(() => desk({ 'a.json': base, 'b.json': other }));
    for (const line of ['a.json runs=4', 'report a.json --runs 3', 'compare a.json b.json --runs 3']) {
      expect(here.corsim(...line.split(' '), '--workers', '1').status).toBe(0);
      expect(there.corsim(...line.split(' '), '--queue', open)).toMatchObject({ status: 0, stderr: '' });
    }
    expect(there.list()).toEqual(here.list());
    expect(here.list()).toHaveLength(8);
    for (const name of here.list()) expect(there.read(name) === here.read(name), name).toBe(true);

    for (const { child, ended, log } of workers) {
      child.kill('SIGTERM');
      await ended;
      expect(log()).toMatch(/Run \d finished/);
      expect(log()).not.toContain('sesame');
    }
  });

  test('a worker that is killed in mid-run loses nothing', async () => {
    const url = `redis://127.0.0.1:${(await startRedis()).port}`;
    const [here, there] = [0, 1].map(() => desk({ 'a.json': street({ seconds: 7200 }) }));
    const victim = await startWorker(url);
    victim.child.stderr.once('data', () => victim.child.kill('SIGKILL'));
    const study = there.start('a.json', 'runs=3', '--queue', url);
    await victim.ended;
    expect(victim.log()).toMatch(/Run 1 started[^\n]*\n$/);

    const heir = await startWorker(url);
    expect((await study.ended).status).toBe(0);
    await soon(() => expect(heir.log()).toContain('Run 1 finished'));
    here.corsim('a.json', 'runs=3', '--workers', '1');
    expect(there.read('a.stats.xlsx') === here.read('a.stats.xlsx')).toBe(true);
  });
});
