import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, existsSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMAND, ROOT } from '../../../tools/workspace/src/prepare.js';
import { street } from './cases.js';
import { desk } from './command.js';

const SHORT = street({ seconds: 120 });

describe('companion files', () => {
  const configuration = (file: string) => ({ version: 1, outputProcessing: false, seeds: { file } });

  test("a configuration and its seeds are found in any letter case, and by Windows's backslashes", () => {
    const { json, path } = desk({ 'Main.json': SHORT, 'MAIN.Cfg': configuration('seeds\\am.rns') });
    mkdirSync(path('Seeds'));
    writeFileSync(path('Seeds/AM.RNS'), '1\n11 22 33\n');
    expect(json('Main.json', 'runs=1').runs).toMatchObject([{ seeds: { headway: 11, vehicle: 22, traffic: 33 } }]);
  });

  test("a recording's index is found in any letter case", () => {
    const { corsim, path } = desk({ 'a.json': SHORT });
    corsim('a.json', 'tsd');
    renameSync(path('a.tsi'), path('A.Tsi'));
    // Only the index can tell that a file holds fewer steps than were written.
    writeFileSync(path('a.json'), JSON.stringify(street({ seconds: 60 })));
    corsim('a.json', 'tsd', '--out-dir', 'short');
    renameSync(path('short/a.ts0'), path('a.ts0'));
    expect(corsim('export', 'a.ts0').stderr).toMatch(/^A\.Tsi lists 12\d steps, but the data end/i);
  });

  test('none is guessed where names differ only in letter case', ({ skip }) => {
    const { corsim, json, path } = desk({ 'Main.json': SHORT, 'main.cfg': { version: 1 }, 'MAIN.CFG': { version: 1 } });
    skip(existsSync(path('main.json')), 'This file system ignores letter case.');
    expect(corsim('Main.json', 'runs=1')).toMatchObject({
      status: 1,
      stderr: 'Cannot tell which is Main.cfg: MAIN.CFG and main.cfg differ only in letter case. Rename one.\n',
    });
    // Now main.cfg is another case's.
    writeFileSync(path('main.json'), JSON.stringify(SHORT));
    expect(json('Main.json', 'runs=1')).not.toHaveProperty('configuration');
  });
});

describe.skipIf(process.platform !== 'linux')('under ulimit -v', () => {
  /** With room for this much more than Node takes to start. */
  function limited(megabytes: number, cwd: string, line: string) {
    const size = `/VmSize:\\s+(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]`;
    const own = Number(spawnSync(process.execPath, ['-p', size], { encoding: 'utf8' }).stdout);
    const script = `ulimit -c 0 && ulimit -v ${own + 1024 * megabytes} && exec "$@"`;
    return spawnSync('sh', ['-c', script, 'sh', process.execPath, COMMAND, ...line.split(' ')], {
      cwd,
      encoding: 'utf8',
    });
  }

  test('a study uses the workers that there is room for, and gives the same bytes', () => {
    const [free, bound] = [0, 1].map(() => desk({ 'a.json': SHORT }));
    free.corsim('a.json', 'runs=8', '--workers', '1');
    const { status, stdout, stderr } = limited(2200, bound.path('.'), 'a.json runs=8 --workers 8');
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/^The limit .* leaves room for 2 of the 8 workers\.\n$/),
    ]);
    expect(stdout).toContain('8 runs on 2 workers');
    expect(bound.read('a.stats.xlsx') === free.read('a.stats.xlsx')).toBe(true);
  });

  test("the kernel does not take the room that the workers' heaps need", () => {
    const memory = 'export function init() { new WebAssembly.Memory({ initial: 1 }); }';
    const { path } = desk({ 'a.json': SHORT, 'memory.mjs': memory });
    const { status, stderr } = limited(10_240 + 900, path('.'), 'a.json runs=4 --workers 4');
    expect([status, stderr]).toEqual([0, expect.stringContaining('--disable-wasm-trap-handler')]);
    expect(limited(10_240 + 900, path('.'), 'a.json runs=1 rte=memory.mjs').stderr).toContain('leaves no room for it');
  });

  test.each(['a.json runs=2', 'report a.json'])('%s is refused in one line if there is room for none', (line) => {
    const { path, list } = desk({ 'a.json': SHORT });
    expect(limited(480, path('.'), line)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^The limit .* leaves no room for a worker\. Raise it to [\d.]+ GB or more\.\n$/),
    });
    expect(list()).toEqual(['a.json']);
  });
});

describe("another build's checkpoint", () => {
  const FIELD = 'up,down,startSeconds,endSeconds,volume,speed\n1,2,0,300,50,24\n';
  const CALL = 'calibrate a.json field.csv -o b.json --fit speed --runs 1 --budget 20 --workers 1 --json'.split(' ');

  /** A copy of the command. Each calibration meets this checkpoint, and gives the version that the copy says it has. */
  function installation(checkpoint: string) {
    const { path, read, list } = desk({ 'a.json': street({ seconds: 300 }), 'field.csv': FIELD });
    const source = join(ROOT, 'packages/cli');
    for (const part of ['bin', 'dist', 'package.json']) cpSync(join(source, part), path(part), { recursive: true });
    symlinkSync(join(source, 'node_modules'), path('node_modules'), 'junction');
    function calibrate() {
      writeFileSync(path('b.json.checkpoint'), checkpoint);
      const result = spawnSync(process.execPath, ['bin/corsim.js', ...CALL], { cwd: path('.'), encoding: 'utf8' });
      return { ...result, version: /with those of (\S+),/.exec(result.stderr)?.[1] };
    }
    return { path, read, list, calibrate };
  }

  test('is kept and named, and a build is known by its engine but not by its bytecode', () => {
    // Headings once had the version's number alone.
    const saved = '{"format":"corsim-checkpoint","version":1,"program":"0.1.0"}\n{"run":"0f 1 2 3","values":[[4]]}';
    const { path, read, list, calibrate } = installation(saved);
    const first = calibrate();
    expect(JSON.parse(first.stdout)).toMatchObject({ status: 'calibrated', resumed: 0 });
    expect(first.stderr).toMatch(
      /b\.json\.checkpoint is from corsim 0\.1\.0, .*\nIt is kept as b\.json\.old\.checkpoint\./,
    );
    expect(first.version).toMatch(/^[\d.]+\+[\da-f]{8}$/);

    writeFileSync(path('dist/start-v99.0.0-win32-x64.bytecode'), 'Of another machine');
    expect(calibrate().version).toBe(first.version);
    appendFileSync(path('dist/start.script'), '\n// Another engine');
    expect([undefined, first.version]).not.toContain(calibrate().version);

    const kept = list().filter((name) => name.endsWith('.checkpoint'));
    expect(kept.map(read)).toEqual([saved, saved, saved]);
  });
});
