import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../workspace/src/prepare.js';
import { scratchFolder } from '../../workspace/src/scratch-folder.js';
import { findPackages } from '../src/packages.js';
import { copySource, run } from './outside.js';

/** Releases one change to the output processor, in a copy in which every package is at 1.0.0. */
async function release(type: string) {
  const root = scratchFolder();
  copySource(root);
  for (const { folder, ...manifest } of findPackages(root)) {
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, version: '1.0.0' }));
  }
  const changesets = join(root, '.changeset');
  for (const file of readdirSync(changesets)) if (file !== 'config.json') rmSync(join(changesets, file));
  writeFileSync(join(changesets, 'change.md'), `---\n'@corsim/outproc': ${type}\n---\n\nRound half up.\n`);

  await run(
    root,
    `node "${join(ROOT, 'node_modules/tsx/dist/cli.mjs')}" "${join(ROOT, 'tools/release/src/version.ts')}"`,
  );
  const raised = findPackages(root).filter(({ version }) => version !== '1.0.0');
  return {
    versions: Object.fromEntries(raised.map(({ name, version }) => [name, version])),
    changelog: (name: string) => readFileSync(join(root, 'packages', name, 'CHANGELOG.md'), 'utf8'),
  };
}

const BUNDLES = { '@corsim/cli': '1.0.1', '@corsim/viewer': '1.0.1' };

test('a fix to @corsim/outproc raises it and the two bundles that hold it, and nothing else', async () => {
  const { versions, changelog } = await release('patch');
  expect(versions).toEqual({ '@corsim/outproc': '1.0.1', ...BUNDLES });
  expect(changelog('outproc')).toMatch(/^## 1\.0\.1\n[^]*Round half up\./m);
  expect(changelog('cli')).toContain('Includes @corsim/outproc 1.0.1.');
});

test('a break in it also raises the libraries whose range it leaves', async () => {
  const dependents = findPackages().filter(({ dependencies = {} }) => '@corsim/outproc' in dependencies);
  const { versions } = await release('major');
  expect(versions['@corsim/study']).toBe('1.0.1');
  expect(versions).toEqual({
    ...Object.fromEntries(dependents.map(({ name }) => [name, '1.0.1'])),
    '@corsim/outproc': '2.0.0',
    ...BUNDLES,
  });
});
