import { mkdirSync, mkdtempSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { ROOT } from '../../workspace/src/prepare.js';
import { findPackages, readPackage, typedExports } from '../src/packages.js';
import { installInto, run } from './outside.js';
import { typeErrors } from './type-errors.js';

/** A block of JavaScript or TypeScript, and the text that it prints if that follows at once. */
const EXAMPLE = /^```(js|ts)( no-run)?\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm;

const packages = findPackages();
const project = mkdtempSync(join(tmpdir(), 'corsim-readmes-'));
const readmeOf = (folder: string) => readFileSync(join(folder, 'README.md'), 'utf8');

const examples = packages.flatMap(({ name, folder }) =>
  [...readmeOf(folder).matchAll(EXAMPLE)].map(([, language, noRun, code, output], index) => ({
    name,
    number: index + 1,
    path: join(project, `${basename(folder)}-${index + 1}`, `example.${language}`),
    isRun: !noRun,
    code,
    output,
  })),
);

beforeAll(async () => {
  const nodeTypes = `@types/node@${readPackage(ROOT).devDependencies!['@types/node']}`;
  await installInto(project, [...packages.map(({ name }) => inject('tarballs')[name]), nodeTypes]);
  for (const { path, code } of examples) {
    mkdirSync(join(path, '..'));
    copyFileSync(join(project, 'main.trf'), join(path, '../main.trf'));
    writeFileSync(path, code);
  }
});
afterAll(() => rmSync(project, { recursive: true }));

test('the README of every library has an example that imports it', () => {
  const libraries = packages.filter((found) => typedExports(found).length > 0).map(({ name }) => name);
  const hasExample = (library: string) =>
    examples.some(({ name, code }) => name === library && code.includes(`from '${library}`));
  expect(libraries.filter((library) => !hasExample(library))).toEqual([]);
});

test('the examples and the installed declarations pass strict TypeScript', () => {
  expect(
    typeErrors(
      project,
      examples.map(({ path }) => path),
    ),
  ).toBe('');
});

test.each(examples.filter(({ isRun }) => isRun))('example $number of $name runs', async ({ path, code, output }) => {
  const folder = join(path, '..');
  const compilerOptions = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.ES2022 };
  writeFileSync(join(folder, 'run.js'), ts.transpileModule(code, { compilerOptions }).outputText);
  const printed = await run(folder, 'node run.js');
  if (output !== undefined) expect(printed).toBe(output);
  else expect(printed).not.toMatch(/^$|undefined|NaN/);
});

const commandLines = readmeOf(join(ROOT, 'packages/cli')).match(/^corsim .*?(?= *(#|$))/gm)!;

test.each(commandLines)("the command's README is right about: %s", async (commandLine) => {
  expect(await run(project, `npx --no -- ${commandLine}`)).toContain('main.');
});
