import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, truncateSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, ROOT } from '../../../tools/workspace/src/prepare.js';

const node = (...args) =>
  execFileSync(process.execPath, args, {
    cwd: ROOT,
    env: { ...process.env, NODE_OPTIONS: '' },
    encoding: 'utf8',
    stdio: 'pipe',
  });

const bytecodeIn = (cli: string) => readdirSync(join(cli, 'dist')).filter((name) => /bytecode|\.tmp$/.test(name));
const isRejected = (cli: string) =>
  node('-p', 'require(process.argv[1]).script.cachedDataRejected', join(cli, 'bin/start.js')).trim();

test('V8 accepts the bytecode that the build saved', ({ skip }) => {
  const cli = join(ROOT, 'packages/cli');
  expect(bytecodeIn(cli)).not.toEqual([]);
  skip(!bytecodeIn(cli).some((name) => name.includes(process.version)), 'Another version of Node built the command.');
  expect(isRejected(cli)).toBe('false');
});

test('a Node that has no bytecode, or only part of it, keeps that of its first plain run, and of nothing else', ({
  onTestFinished,
}) => {
  const cli = mkdtempSync(join(tmpdir(), 'corsim-start-'));
  onTestFinished(() => rmSync(cli, { recursive: true }));
  const filter = (path: string) => !/\.(bytecode|map)$/.test(path);
  for (const name of ['bin', 'dist', 'package.json'])
    cpSync(join(ROOT, 'packages/cli', name), join(cli, name), { recursive: true, filter });
  symlinkSync(join(ROOT, 'packages/cli/node_modules'), join(cli, 'node_modules'), 'junction');
  const [command, example] = [join(cli, 'bin/corsim.js'), join('examples', 'interchange.trf')];

  node(command, 'check', example);
  node('--no-lazy-feedback-allocation', command, example);
  expect(bytecodeIn(cli)).toEqual([]);

  const first = node(command, example, '--json');
  expect(bytecodeIn(cli)).toEqual([`start-${process.version}-${process.platform}-${process.arch}.bytecode`]);
  expect(isRejected(cli)).toBe('false');
  expect(node(command, example, '--json')).toBe(first);

  truncateSync(join(cli, 'dist', bytecodeIn(cli)[0]), 100_000);
  expect(isRejected(cli)).toBe('true');
  expect(node(command, example, '--json')).toBe(first);
  expect(isRejected(cli)).toBe('false');
});

test('a plain run loads neither edits nor alternatives', () => {
  const script = readFileSync(join(ROOT, 'packages/cli/dist/start.script'), 'utf8');
  expect(script.match(/function (readScenario|readAlternative|makeEdits|addTrips)\(/g)).toEqual([
    'function readScenario(',
  ]);
});

test('the command gives the same results with neither its bytecode nor WebAssembly', () => {
  const args = [COMMAND, join('examples', 'interchange.trf'), '--json'];
  const withoutKernel = 'data:text/javascript,delete globalThis.WebAssembly';
  // V8 refuses bytecode that was saved under other flags.
  const plain = JSON.parse(node('--no-lazy-feedback-allocation', '--import', withoutKernel, ...args));
  expect(plain.vehicleUpdates).toBeGreaterThan(100_000);
  expect(JSON.parse(node(...args))).toEqual(plain);
});
