import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT } from './prepare.js';
import { scratchFolder } from './scratch-folder.js';

function npmStart(cwd: string, args: string) {
  return spawnSync(`npm --prefix "${join(ROOT, '.')}" start ${args}`, { cwd, shell: true, encoding: 'utf8' });
}

test('npm start simulates the interchange', () => {
  const { status, stdout } = npmStart(ROOT, '');
  expect(status).toBe(0);
  expect(stdout).toMatch(/interchange\.trf: 60 min[^]*^Streets[^]*^Freeways/m);
});

test("npm start takes paths from the user's folder, and passes on clean JSON and the exit code", () => {
  const folder = scratchFolder();
  copyFileSync(join(ROOT, 'examples/interchange.trf'), join(folder, 'mine.trf'));
  expect(JSON.parse(npmStart(folder, '-- convert mine.trf --json').stdout).files).toEqual(['mine.json']);
  expect(readdirSync(folder).sort()).toEqual(['mine.json', 'mine.trf']);
  expect([npmStart(folder, '-- none.trf').status, npmStart(folder, '-- --none').status]).toEqual([1, 2]);
});

const libraries = readdirSync(join(ROOT, 'packages')).filter((name) => !/^(cli|viewer|\..*)$/.test(name));

test.each(libraries)('the build of %s loads in plain Node and exports what its source does', async (name) => {
  const folder = join(ROOT, 'packages', name);
  const script = `console.log(JSON.stringify(Object.keys(await import('@corsim/${name}'))))`;
  const built = spawnSync(process.execPath, ['--input-type=module', '--eval', script], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(built.stderr).toBe('');
  const source = await import(pathToFileURL(join(folder, 'src/index.ts')).href);
  expect(JSON.parse(built.stdout)).toEqual(Object.keys(source).sort());
  expect(['index.d.ts', 'index.js.map'].filter((file) => !existsSync(join(folder, 'dist', file)))).toEqual([]);
});
