import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fingerprint, sourceFiles } from './fingerprint.js';
import { scratchFolder } from './scratch-folder.js';

function project() {
  const folder = scratchFolder();
  for (const name of ['src', 'dist']) mkdirSync(join(folder, name));
  const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
  write('src/a.ts', 'one');
  return { folder, write, print: () => fingerprint(sourceFiles(folder)) };
}

test('editing, adding or renaming a source file makes a build stale', () => {
  const { folder, write, print } = project();
  const prints = [print()];
  write('src/a.ts', 'two');
  prints.push(print());
  write('src/b.ts', '');
  prints.push(print());
  renameSync(join(folder, 'src/b.ts'), join(folder, 'src/c.ts'));
  prints.push(print());
  expect(new Set(prints).size).toBe(4);
});

test('tests, documents and build output do not', () => {
  const { write, print } = project();
  const before = print();
  for (const name of ['src/a.test.ts', 'README.md', 'dist/index.js']) write(name, 'text');
  expect(print()).toBe(before);
});
