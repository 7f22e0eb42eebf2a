import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hasPowerShell, inPowerShell } from '../../../tools/workspace/src/powershell.js';
import { ROOT } from '../../../tools/workspace/src/prepare.js';
import { street } from './cases.js';
import { desk, example } from './command.js';

const onWindows = process.platform === 'win32';

/** A folder that works as the top of a clone does, with a case in it. */
function clone() {
  const folder = desk({ 'a.json': street({ seconds: 120 }) });
  folder.corsim('convert', 'a.json', 'my-case.trf');
  copyFileSync(example('mill-road-utdf.csv'), folder.path('utdf.csv'));
  for (const name of ['package.json', '.npmrc', 'corsim.js']) copyFileSync(join(ROOT, name), folder.path(name));
  symlinkSync(join(ROOT, 'tools'), folder.path('tools'), 'junction');
  return { ...folder, type: (line: string) => spawnSync(...inPowerShell(line, folder.path('.'))) };
}

/** Types a line that starts the viewer, and gives its address. */
async function startViewer(line: string, cwd: string): Promise<string> {
  const [program, args, options] = inPowerShell(`${line} --no-open`, cwd);
  const child = spawn(program, args, { ...options, detached: !onWindows });
  const closed = once(child, 'close');
  onTestFinished(async () => {
    if (onWindows) execSync(`taskkill /T /F /PID ${child.pid}`);
    else process.kill(-child.pid!, 'SIGKILL');
    await closed;
  });
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  await expect.poll(() => output, { timeout: 100_000 }).toMatch(/http:\S+\//);
  return /http:\S+\//.exec(output)![0];
}

describe.skipIf(!hasPowerShell())('in PowerShell', () => {
  const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
  const lines = [...readme.matchAll(/^```sh\n([^]*?)\n```/gm)].flatMap(([, block]) => block.split('\n'));

  test('every command of the README works', async () => {
    const { type, path, list } = clone();
    let printed = '';
    for (const line of lines) {
      const [, served] = / (?:view|edit) (\S+)/.exec(line) ?? [];
      if (served) {
        const url = await startViewer(line.replace(/ *#.*/, ''), path('.'));
        expect((await (await fetch(`${url}case.json`)).json()).files).toEqual([served]);
        continue;
      }
      // One small test stands for the rest, which include this one.
      const { status, stdout, stderr } =
        line === 'npm test' ? spawnSync(...inPowerShell(`${line} src/fingerprint`, ROOT)) : type(line);
      expect(status, `${line}\n${stderr}`).toBe(0);
      printed += stdout;
    }
    expect(printed).toMatch(/interchange\.trf: 60 min[^]*30 runs[^]*my-case\.trf is valid[^]*passed/);
    expect(list()).toEqual(expect.arrayContaining(['my-case.out', 'my-case.csv', 'my-case.stats.xlsx', 'utdf.json']));
  });

  test.each(['node corsim', 'corsim', "npm start '--'"])('%s gets every option, and a list with commas', (command) => {
    const { type, json } = clone();
    const options = ['a.json', '--rates=moves', '--seeds', '11,23,37'];
    const expected = json(...options);
    expect(expected.seeds).toEqual({ headway: 11, vehicle: 23, traffic: 37 });
    expect(JSON.parse(type(`${command} ${options.join(' ')} --json`).stdout)).toEqual(expected);
  });

  test('a list of parameters arrives whole', () => {
    const { stderr } = clone().type('corsim calibrate none.trf a.csv -o b.trf --fit headway,lost-time,speed');
    expect(stderr).toContain('Cannot read none.trf');
  });

  test('options that npm keeps are not ignored', () => {
    const { status, stdout, stderr } = clone().type('npm start -- a.json --rates=moves --json');
    expect(status).not.toBe(0);
    expect(stdout).not.toContain('a.json:');
    // From version 12, npm itself refuses an option that it does not know.
    if (Number.parseInt(execSync('npm --version', { encoding: 'utf8' })) < 12)
      expect([status, stderr.trim()]).toEqual([
        2,
        expect.stringMatching(/^npm kept --rates, --json .*"node corsim".*$/),
      ]);
  });
});
