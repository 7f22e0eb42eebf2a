import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { execute, isInstalled, measureInTurns } from './measure.js';

const folder = mkdtempSync(join(tmpdir(), 'corsim-turns-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes a dot again and again, until there is a file `NAME.end`. */
const dots = (name) => ['sh', '-c', `until [ -e ${name}.end ]; do printf . >>${name}; done`];

describe.skipIf(!['time', 'gtime'].some(isInstalled))('taking turns, which needs GNU time', () => {
  test("a process does nothing in the other's turns, and goes on after them", async () => {
    const file = join(folder, 'turns');
    writeFileSync(file, '');
    const sizeSoon = () => execute('sleep', ['0.1'], folder) && readFileSync(file).length;
    const turns = [];
    await measureInTurns(dots('turns'), folder, 0.05, () => {
      turns.push([sizeSoon(), sizeSoon()]);
      if (turns.at(-1)[0] > turns[0][0]) writeFileSync(`${file}.end`, '');
    });
    expect(turns.length).toBeGreaterThan(1);
    for (const [early, late] of turns) expect(late).toBe(early);
  });

  test('a failure of either is reported', async () => {
    const failing = ['sh', '-c', 'echo no such network >&2; exit 3'];
    await expect(measureInTurns(failing, folder, 10, () => {})).rejects.toThrow('no such network');
    const fail = () => execute('sh', failing.slice(1), folder);
    await expect(measureInTurns(dots('endless'), folder, 0.05, fail)).rejects.toThrow('no such network');
  });
});
