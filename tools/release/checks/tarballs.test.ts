import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import ts from 'typescript';
import { describe, expect, inject, test } from 'vitest';
import { findPackages, typedExports } from '../src/packages.js';

const packageNameOf = (specifier: string) => /^(@[^/]+\/)?[^/]+/.exec(specifier)![0];

describe.each(findPackages())('the tarball of $name', (source) => {
  const bytes = new Uint8Array(readFileSync(inject('tarballs')[source.name]));
  const unpacked = createPackageFromTarballData(bytes);
  const top = `/node_modules/${source.name}/`;
  const files = unpacked.listFiles().map((path) => path.slice(top.length));
  const read = (file: string) => unpacked.readFile(top + file);
  const manifest = JSON.parse(read('package.json'));

  test('says what it is, and has its licence and the changelog of this version', () => {
    expect(manifest).toMatchObject({
      description: expect.any(String),
      keywords: expect.arrayContaining(['corsim']),
      license: 'Apache-2.0',
      type: 'module',
      engines: { node: '>=20' },
    });
    expect(read('LICENSE')).toContain('Apache License');
    expect(read('README.md')).toMatch(/independent\s+implementation/);
    expect(read('CHANGELOG.md').split('\n')).toContain(`## ${manifest.version}`);
    expect(files.filter((file) => /^(src|test|api)\/|\.test\./.test(file))).toEqual([]);
  });

  test('passes publint', async () => {
    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
    expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);
  });

  const entrypoints = typedExports(source).map(({ subpath }) => subpath);
  test.runIf(entrypoints.length > 0)('passes are-the-types-wrong, as an ES module', async () => {
    const analysis = await checkPackage(unpacked, { entrypoints });
    expect(analysis.types).toEqual({ kind: 'included' });
    // These two ways of resolving are for `require`.
    const problems = analysis.problems.filter(({ resolutionKind }) => !/^node(10|16-cjs)$/.test(resolutionKind));
    expect(problems).toEqual([]);
  });

  test('has source maps that hold their sources', () => {
    // The code of the command's first chunk is in a script, and the module only passes on its exports.
    const scripts = files
      .filter((file) => /^dist\/.*\.js$/.test(file))
      .map((file) => (file === 'dist/start.js' ? 'dist/start.script' : file));
    expect(scripts).not.toEqual([]);
    for (const script of scripts) {
      const map = /^\/\/# sourceMappingURL=(.*)$/m.exec(read(script))?.[1];
      expect(map, script).toBeDefined();
      const { sources, sourcesContent } = JSON.parse(read(posix.join(posix.dirname(script), map!)));
      expect(sourcesContent.filter(Boolean), script).toHaveLength(sources.length);
    }
  });

  // A package that is installed beside another would hide one that is missing here.
  test('depends on every package that its code and types import', () => {
    const declared = { ...manifest.dependencies, ...manifest.peerDependencies, ...manifest.optionalDependencies };
    const imported = files
      .filter((file) => /\.(js|d\.ts)$/.test(file))
      .flatMap((file) => ts.preProcessFile(read(file)).importedFiles.map(({ fileName }) => fileName))
      .filter((specifier) => !specifier.startsWith('.') && !isBuiltin(specifier))
      .map(packageNameOf);
    expect(imported.filter((name) => name !== source.name && !(name in declared))).toEqual([]);
  });
});
