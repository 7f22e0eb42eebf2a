import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { ROOT } from '../../workspace/src/prepare.js';
import { scratchFolder } from '../../workspace/src/scratch-folder.js';
import { findPackages, withDependencies } from '../src/packages.js';
import { expectWorkingCommand } from './installed-command.js';
import { installInto, run, userEnvironment } from './outside.js';

const tarballs = inject('tarballs');

const EDIT = `
import { readFileSync, writeFileSync } from 'node:fs';
import { parseTrf, updateRecord, writeTrfBytes } from '@corsim/trf';

const file = parseTrf(readFileSync('main.trf'));
updateRecord(file.records.find(({ kind }) => kind === 50), { vehiclesPerHour: 1234 });
writeFileSync('edited.trf', writeTrfBytes(file));
`;

test('@corsim/trf, with only the model beside it, parses, edits and writes a file', async () => {
  const folder = scratchFolder();
  await installInto(folder, [tarballs['@corsim/trf'], tarballs['@corsim/scenario']]);
  expect(readdirSync(join(folder, 'node_modules/@corsim'))).toEqual(['scenario', 'trf']);

  writeFileSync(join(folder, 'edit.js'), EDIT);
  await run(folder, 'node edit.js');
  const [before, after] = ['main.trf', 'edited.trf'].map((name) => readFileSync(join(folder, name), 'utf8'));
  // The flow of record 50 is in columns 9 to 12.
  expect(after).not.toBe(before);
  expect(after).toBe(before.replace(/^([ \d]{8}).{4}(.{65} 50)$/m, (_, link, rest) => `${link}1234${rest}`));
});

test('@corsim/cli runs an example, serves the viewer and uses a processor installed beside it', async () => {
  const folder = scratchFolder();
  const names = withDependencies(['@corsim/cli'], findPackages()).map(({ name }) => name);
  await installInto(
    folder,
    [...names, 'corsim-markdown-processor'].map((name) => tarballs[name]),
  );
  await expectWorkingCommand(folder, '@corsim/cli');

  await run(folder, 'npx --no -- RunCORSIM main.trf runs=2 --processor corsim-markdown-processor');
  expect(readFileSync(join(folder, 'main.summary.md'), 'utf8')).toContain('Runs: 2 finished, 0 failed.');
});

test("the manual's steps put both names of a clone's command on the path", async () => {
  const prefix = scratchFolder();
  const manual = readFileSync(join(ROOT, 'docs/run/command-line.md'), 'utf8');
  for (const step of /^## Install$[^]*?^```sh\n([^]*?)\n```/m.exec(manual)![1].split('\n'))
    await run(ROOT, step, { ...userEnvironment, npm_config_prefix: prefix });

  for (const name of ['corsim', 'RunCORSIM']) {
    const command = join(prefix, process.platform === 'win32' ? '' : 'bin', name);
    expect(await run(prefix, `"${command}" check "${join(ROOT, 'examples/interchange.trf')}"`)).toContain('is valid');
  }
});
