// `released/` holds what a user of dce2a90 has: its exports, a script and what that printed, and files that it wrote.
// None of them is ever written again.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { ROOT } from '../../workspace/src/prepare.js';
import { findPackages, readPackage } from '../src/packages.js';
import { installInto, run, userEnvironment } from './outside.js';
import { typeErrors } from './type-errors.js';

const project = mkdtempSync(join(tmpdir(), 'corsim-released-'));
const read = (name: string) => readFileSync(join(project, name), 'latin1');
const corsim = (line: string) =>
  run(project, `npx --no -- corsim ${line}`, { ...userEnvironment, CORSIM_HOME: join(project, 'home') });

beforeAll(async () => {
  const nodeTypes = `@types/node@${readPackage(ROOT).devDependencies!['@types/node']}`;
  await installInto(project, [...findPackages().map(({ name }) => inject('tarballs')[name]), nodeTypes]);
  cpSync(join(ROOT, 'tools/release/checks/released'), project, { recursive: true });
});
afterAll(() => rmSync(project, { recursive: true }));

test('every export is still there, and the script still passes strict TypeScript', async () => {
  const entries = Object.entries(JSON.parse(read('exports.json')));
  const importsOf = (kind: string) =>
    entries.flatMap(([entry, names], i) =>
      (names[kind].match(/\w+/g) ?? []).map(
        (name) => `import ${kind === 'types' ? 'type ' : ''}{ ${name} as ${name}_${i} } from '${entry}';`,
      ),
    );
  expect(importsOf('values').length + importsOf('types').length).toBe(524);
  writeFileSync(join(project, 'values.js'), importsOf('values').join('\n'));
  writeFileSync(join(project, 'types.ts'), importsOf('types').join('\n'));
  await run(project, 'node values.js');
  expect(
    typeErrors(
      project,
      ['values.js', 'types.ts', 'script.js'].map((name) => join(project, name)),
    ),
  ).toBe('');
});

test('the script prints what it printed', async () => {
  expect(await run(project, 'node script.js')).toBe(read('script.txt'));
});

test('a scenario and a .trf file open whole', async () => {
  await corsim('convert interchange.json from-json.trf');
  expect(read('from-json.trf')).toBe(read('interchange.trf'));
  await corsim('convert interchange.trf from-trf.json');
  expect(JSON.parse(read('from-trf.json'))).toMatchObject(JSON.parse(read('interchange.json')));
});

test('a configuration and a seed file are used', async () => {
  const printed = await corsim('short.json runs=3 rnsfile=short.rns logrns --config interchange.cfg --out-dir again');
  expect(printed).toContain('Measures and format from interchange.cfg');
  expect(read('again/short.rns')).toBe(read('short.rns'));
});

test.each(['short.ts0', 'short.tid'])('%s gives the same table', async (name) => {
  await corsim(`export ${name} --output ${name}.new.csv`);
  expect(read(`${name}.new.csv`)).toBe(read(`${name}.csv`));
});
