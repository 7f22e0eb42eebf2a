import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, ROOT } from '../../../tools/workspace/src/prepare.js';

const node = (...args) => execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8', stdio: 'pipe' });

test('V8 accepts the bytecode that the build saved', ({ skip }) => {
  const saved = readdirSync(join(ROOT, 'packages/cli/dist')).filter((name) => name.endsWith('.bytecode'));
  expect(saved).toHaveLength(1);
  skip(!saved[0].includes(process.version), 'Another version of Node built the command.');
  expect(node('-p', "require('./packages/cli/bin/start.js').script.cachedDataRejected").trim()).toBe('false');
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
