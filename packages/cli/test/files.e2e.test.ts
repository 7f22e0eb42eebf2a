import { chmodSync, linkSync, lstatSync, mkdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { street } from './cases.js';
import { desk } from './command.js';

const onWindows = process.platform === 'win32';
const ignoresPermissions = onWindows || process.getuid?.() === 0;

test.each([
  ['a missing case', ['b.trf'], 'Cannot read b.trf: there is no such file or folder.\n'],
  ['a folder as the case', ['a.csv'], 'Cannot read a.csv: it is a folder.\n'],
  ['a folder in the place of an output', ['a.json', 'out', 'csv'], 'Cannot write a.csv: it is a folder.\n'],
  [
    'a file as the output folder',
    ['a.json', 'out', '--out-dir', 'a.json'],
    expect.stringMatching(/^Cannot write .*\n$/),
  ],
])('%s is explained in one line, and nothing is left behind', (_, args, stderr) => {
  const { corsim, list, path } = desk({ 'a.json': street() });
  mkdirSync(path('a.csv'));
  expect(corsim(...args)).toMatchObject({ status: 1, stdout: '', stderr });
  expect(list()).toEqual(['a.csv', 'a.json']);
});

test('a failure is JSON too under --json', () => {
  expect(desk().json('b.trf')).toEqual({ status: 'failed', message: expect.stringContaining('b.trf') });
});

test.skipIf(ignoresPermissions)('a read-only folder or file is refused', () => {
  const { corsim, path, read } = desk({ 'a.json': street(), 'a.out': 'earlier' });
  mkdirSync(path('locked'), 0o555);
  chmodSync(path('a.out'), 0o444);
  for (const folder of ['locked', '.']) {
    const result = corsim('a.json', 'out', '--out-dir', folder);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('permission denied') });
  }
  expect(read('a.out')).toBe('earlier');
});

test('an input is never overwritten, under any of its names', () => {
  const { corsim, path, read } = desk({ 'a.csv': street(), 'b.json': street(), 'b.csv': {} });
  linkSync(path('b.json'), path('alias.json'));
  for (const call of [
    'a.csv csv',
    'b.json csv --rates b.csv',
    'convert b.json ./b.json',
    'convert b.json alias.json',
  ]) {
    expect(corsim(...call.split(' '))).toMatchObject({ status: 2, stderr: expect.stringContaining('is an input') });
  }
  expect(['a.csv', 'b.json', 'b.csv'].map((name) => JSON.parse(read(name)))).toEqual([street(), street(), {}]);
});

test.skipIf(onWindows)('an output that is a link is written through it', () => {
  const { corsim, path, read } = desk({ 'a.json': street(), 'latest.txt': '' });
  symlinkSync('latest.txt', path('a.out'));
  corsim('a.json', 'out');
  expect(lstatSync(path('a.out')).isSymbolicLink()).toBe(true);
  expect(read('latest.txt')).toContain('LAST CASE PROCESSED');
});

test.skipIf(onWindows).each(['SIGINT', 'SIGTERM'] as const)('%s leaves earlier files as they were', async (signal) => {
  const long = street({ seconds: 86_400, periods: 19, vehiclesPerHour: 1500 });
  const { start, list, read } = desk({ 'a.json': long, 'a.out': 'earlier' });
  const { child, ended } = start('a.json', 'out', 'csv');
  await expect.poll(list, { timeout: 60_000 }).toHaveLength(4);
  child.kill(signal);
  expect(await ended).toMatchObject({ signal, stderr: 'Interrupted. No file was written.\n' });
  expect(list()).toEqual(['a.json', 'a.out']);
  expect(read('a.out')).toBe('earlier');
});

test('a closed pipe is no error, and the files are still written', async () => {
  const { start, list } = desk({ 'a.json': street() });
  const { child, ended } = start('a.json', 'csv');
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
  expect(list()).toEqual(['a.csv', 'a.json']);
});
