import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMMAND } from '../../../tools/workspace/src/prepare.js';
import { street } from './cases.js';
import { desk } from './command.js';

const onWindows = process.platform === 'win32';
const EARLIER = { 'a.out': 'earlier', 'a.csv': 'earlier', 'a.ts0': 'earlier', 'a.trf': 'earlier' };

function deskWithResults(input = street({ seconds: 600 })) {
  const { list, read, ...rest } = desk({ 'a.json': input, ...EARLIER });
  const contents = () => Object.fromEntries(list().map((name) => [name, read(name)]));
  return { ...rest, list, contents, untouched: { 'a.json': JSON.stringify(input), ...EARLIER } };
}

describe.skipIf(onWindows)('earlier results and the input are left as they were', () => {
  // A limit on the size of files fails a write part of the way through, as a full disk does.
  test.each(['a.json out csv tsd', 'a.json out --workers 1 runs=2', 'convert a.json a.trf'])(
    'when the disk fills during %s',
    (call) => {
      const { path, contents, untouched } = deskWithResults();
      const limited = ['-c', 'ulimit -f 1 && exec "$@"', 'sh', process.execPath, COMMAND, ...call.split(' ')];
      const { status, stderr } = spawnSync('sh', limited, { cwd: path('.'), encoding: 'utf8' });
      expect([status, stderr]).toEqual([1, expect.stringMatching(/Cannot write a\S+: file too large\./)]);
      expect(contents()).toEqual(untouched);
    },
  );

  test('when the folder is read-only', ({ skip }) => {
    const { path, contents, untouched } = deskWithResults();
    // Permissions do not bind root, who therefore runs the command as nobody.
    const options = { cwd: path('.'), encoding: 'utf8', uid: process.getuid() === 0 ? 65534 : undefined } as const;
    const corsim = (...args) => spawnSync(process.execPath, [COMMAND, ...args], options);
    for (const name of Object.keys(EARLIER)) chmodSync(path(name), 0o666);
    chmodSync(path('.'), 0o555);
    const { status, stderr, error } = corsim('a.json', 'out', 'csv');
    chmodSync(path('.'), 0o755);
    skip(error !== undefined || stderr.includes('Cannot find'), 'Only root can reach Node or the checkout.');
    expect([status, stderr]).toEqual([1, 'Cannot write a.out: permission denied.\n']);
    expect(contents()).toEqual(untouched);
  });

  test('when the process is killed, and the next run removes its drafts but not those of one that is running', async () => {
    const long = street({ seconds: 86_400, periods: 300, vehiclesPerHour: 1500 });
    const { start, corsim, list, contents, untouched } = deskWithResults(long);
    const drafts = () => list().filter((name) => name.endsWith('.tmp'));
    const { child, ended } = start('a.json', 'out', 'csv');
    await expect.poll(drafts, { timeout: 100_000 }).toHaveLength(2);
    child.kill('SIGSTOP');
    corsim('config', 'a.json');
    const kept = drafts();
    child.kill('SIGKILL');
    await ended;
    expect([kept.length, drafts()]).toEqual([2, kept]);
    expect(contents()).toMatchObject(untouched);
    corsim('config', 'b.cfg');
    expect(drafts()).toEqual([]);
  });
});

test('a file given by mistake does not replace the report of its case', () => {
  const { corsim, read } = desk({ 'a.tno': '<?xml version="1.0"?>', 'a.out': 'earlier' });
  expect(corsim('a.tno', 'out')).toMatchObject({ status: 1, stderr: expect.stringContaining('network editor') });
  expect(read('a.out')).toBe('earlier');
});

test('a file past the limit is refused unread', () => {
  const { corsim, path } = desk({ 'a.trf': '' });
  truncateSync(path('a.trf'), 400_000_001);
  expect(corsim('check', 'a.trf').stderr).toBe(
    'Cannot read a.trf: it is larger than 400 MB, the limit for such a file.\n',
  );
});

test.skipIf(onWindows)('a pipe is read whole, and one without an end only as far as the limit', () => {
  const { path } = desk({ 'a.json': street() });
  const shell = (line) =>
    spawnSync('sh', ['-c', line, 'sh', process.execPath, COMMAND], { cwd: path('.'), encoding: 'utf8' });
  expect(shell('cat a.json | "$@" check /dev/stdin').stdout).toContain('is valid');
  expect(shell('yes | "$@" a.json --rates /dev/stdin').stderr).toContain('larger than 50 MB');
});

describe('files as people have them', () => {
  const forms = {
    'CR, Latin-1 and a final Ctrl-Z': (text) => Buffer.from(`${text.replace(/\r?\n/g, '\r\r')}\x1a`, 'latin1'),
    'UTF-16 from Notepad': (text) => Buffer.from(`\uFEFF${text.replace(/\r?\n/g, '\r\n')}`, 'utf16le'),
    'UTF-8 with a byte order mark': (text) => Buffer.from(`\uFEFF${text}`),
  };

  test.for(Object.entries(forms))('a case, its configuration, seeds and rates may all be in %s', ([, encode]) => {
    const input = { ...street({ seconds: 120 }), about: { title: ['Côte Rd'] } };
    const texts = {
      'Côte Rd.JSON': JSON.stringify(input, undefined, 2),
      'Côte Rd.CFG': '{\n"version": 1,\n"outputProcessing": false,\n"seeds": {"file": "mes graines é.RNS"}\n}\n',
      'mes graines é.RNS': '1\n11 22 33\n',
      'taux é.json': '{\n"rateSet": "moves"\n}\n',
    };
    const { json, read, path } = desk(
      Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, encode(text)])),
    );
    mkdirSync(path('mes résultats'));
    expect(json('Côte Rd.JSON', 'runs=1', 'out', '--rates', 'taux é.json', '--out-dir', 'mes résultats')).toMatchObject(
      {
        status: 'simulated',
        runs: [{ seeds: { headway: 11, vehicle: 22, traffic: 33 } }],
      },
    );
    expect(Buffer.from(read('mes résultats/Côte Rd_1.out'), 'latin1').toString()).toMatch(/Côte Rd\s[^]*MOVES/i);
  });

  test('a .TRF in such a path gives the same results', () => {
    const { corsim, json } = desk({ 'a.json': street({ seconds: 120 }) });
    corsim('convert', 'a.json', 'étude 1/Côte Rd.TRF');
    const { network, files } = json('étude 1/Côte Rd.TRF', 'CSV');
    expect([network, files]).toEqual([json('a.json').network, [expect.stringMatching(/^étude 1.Côte Rd\.csv$/)]]);
  });
});
