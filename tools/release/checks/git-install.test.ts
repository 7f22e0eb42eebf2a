import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT } from '../../workspace/src/prepare.js';
import { scratchFolder } from '../../workspace/src/scratch-folder.js';
import { readPackage } from '../src/packages.js';
import { expectWorkingCommand } from './installed-command.js';
import { copySource, installInto, run, userEnvironment } from './outside.js';

/** An environment in which any pnpm that this machine has is hidden behind one that fails. */
function withoutPnpm(): NodeJS.ProcessEnv {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'pnpm'), '#!/bin/sh\nexit 127\n', { mode: 0o755 });
  writeFileSync(join(folder, 'pnpm.cmd'), '@exit /b 127\r\n');
  const path = Object.keys(userEnvironment).find((name) => name.toUpperCase() === 'PATH')!;
  return { ...userEnvironment, [path]: folder + delimiter + userEnvironment[path] };
}

test('npm install of the git repository gives a working corsim', async () => {
  const [repository, project] = [scratchFolder(), scratchFolder()];
  copySource(repository);
  const settings = '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false';
  await run(repository, `git init -q && git add . && git ${settings} commit -q -m source`);

  // The manual's options, less those of a global install.
  const manual = readFileSync(join(ROOT, 'docs/develop/releasing.md'), 'utf8');
  const options = /^npm install --global --install-links (.*) git\+/m.exec(manual)![1].split(' ');
  await installInto(project, [...options, `git+${pathToFileURL(repository).href}`], withoutPnpm());
  await expectWorkingCommand(project, readPackage(ROOT).name);
  expect(await run(project, 'npx --no -- corsim main.trf runs=2')).toContain('main.stats.xlsx');
});
