import { existsSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { desk, exampleText } from './command.js';

const files = { 'main.trf': exampleText('arterial.trf') };
const optimize = (output: string) => [
  'optimize',
  'main.trf',
  '-o',
  output,
  '--budget',
  '40',
  '--lock',
  '1:offset',
  '--route',
  'grand',
];
const filesOf = (name: string) => ['.trf', '.timing.html', '.timing.xlsx'].map((ending) => name + ending);

test('a .trf file is retimed in its timing records alone, and the same after an interruption', async () => {
  const { corsim, json, start, read, path, list } = desk(files);
  const { status, stdout } = corsim(...optimize('timed.trf'), '--workers', '1');
  expect(status).toBe(0);
  expect(stdout).toMatch(/total delay fell by [\d.]+% ± [\d.]+% on 4 fresh sets of seeds/);
  expect(stdout).toMatch(/grand, \d+ to \d+, delay[^]*grand, \d+ to \d+, delay/);
  const [before, after] = ['main.trf', 'timed.trf'].map((name) => read(name).split('\n'));
  const changed = after.filter((line, place) => line !== before[place]);
  expect(after).toHaveLength(before.length);
  expect(changed.filter((line) => !['44', '47'].includes(line.slice(78, 80)))).toEqual([]);
  // Node 1's yield point is in columns 8 to 10.
  expect(changed.find((line) => /^ {3}1.*44\s*$/.test(line))!.slice(7, 10)).toBe('  0');
  expect(json('check', 'timed.trf').diagnostics).toEqual([]);

  const { child, ended } = start(...optimize('again.trf'));
  const saved = () =>
    existsSync(path('again.trf.checkpoint')) ? readFileSync(path('again.trf.checkpoint'), 'utf8') : '';
  await vi.waitUntil(() => saved().split('\n').length > 3, { timeout: 60_000, interval: 10 });
  child.kill('SIGKILL');
  await ended;
  const resumed = json(...optimize('again.trf'));
  expect(resumed).toMatchObject({ status: 'optimized', verdict: 'improved', files: filesOf('again') });
  expect(resumed.resumed).toBeGreaterThan(1);
  expect(read('again.trf')).toBe(read('timed.trf'));
  expect(list()).toEqual([...filesOf('again'), 'main.trf', ...filesOf('timed')].sort());
  expect(read('again.timing.html')).toBe(read('timed.timing.html'));
}, 300_000);

test.each([
  ['-o timed.txt', 2, 'End its name with .trf or .json'],
  ['-o main.trf', 2, 'main.trf'],
  ['-o t.trf --cycle 120:80', 2, 'the shortest and the longest'],
  ['-o t.trf --lock 1:colour', 2, 'Give cycle, offset, splits'],
  ['-o t.trf --objective speed', 2, 'The objectives are'],
  ['-o t.trf --objective progression', 1, 'Progression needs a route.'],
  ['-o t.trf --signals 1,99', 1, 'There is no signal to retime at node 99.'],
  ['-o t.trf --lock 2:split3', 1, 'Node 2 has no phase 3 to lock.'],
  ['-o t.trf --cycle 40', 1, 'Node 1 needs a cycle of'],
])('optimize main.trf %s is refused before any run', (args, status, message) => {
  const { corsim, list } = desk(files);
  expect(corsim('optimize', 'main.trf', ...args.split(' '))).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
  expect(list()).toEqual(['main.trf']);
});
