import { expect, test } from 'vitest';
import { bundleChangesets } from './bundles.js';

const on = (...names: string[]) => Object.fromEntries(names.map((name) => [name, 'workspace:^']));
const packages = [
  {
    name: '@a/command',
    bin: { a: 'a.js' },
    dependencies: on('@a/site'),
    devDependencies: on('@a/engine', '@a/files', '@a/queue'),
    peerDependenciesMeta: { '@a/queue': { optional: true } },
  },
  { name: '@a/site', exports: { './index.html': './index.html' }, devDependencies: on('@a/engine') },
  { name: '@a/engine', dependencies: on('@a/model') },
  { name: '@a/files', devDependencies: on('@a/engine') },
  { name: '@a/model' },
  { name: '@a/queue' },
].map((manifest) => ({ ...manifest, version: '1.0.0', folder: '' }));

const rebuilt = (name: string) => bundleChangesets(packages, [{ name, newVersion: '1.0.1' }]);

test('a release deep inside both bundles rebuilds them, but not a library that only tests with it', () => {
  expect([...rebuilt('@a/model')]).toEqual([
    ['rebuild-command.md', "---\n'@a/command': patch\n---\n\nIncludes @a/model 1.0.1.\n"],
    ['rebuild-site.md', "---\n'@a/site': patch\n---\n\nIncludes @a/model 1.0.1.\n"],
  ]);
});

test('a bundle is left alone by a package that it lacks, or installs beside itself', () => {
  expect([...rebuilt('@a/files').keys()]).toEqual(['rebuild-command.md']);
  expect([rebuilt('@a/site').size, rebuilt('@a/queue').size]).toEqual([0, 0]);
});
