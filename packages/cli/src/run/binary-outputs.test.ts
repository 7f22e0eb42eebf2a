import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Simulation } from '@corsim/engine';
import { readScenario } from '@corsim/trf';
import { readTimeSteps } from '@corsim/txd-write';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../tools/workspace/src/scratch-folder.js';
import { openBinaryOutputs } from './binary-outputs.js';
import type { BinaryChoice } from './binary-outputs.js';
import { writeFiles } from '../files/write-files.js';

const { scenario } = readScenario(readFileSync(new URL('../../../../examples/interchange.trf', import.meta.url)));
const stepsIn = (path: string) => [...readTimeSteps(readFileSync(path))].length;

/** Aborts a run at this time, after a look at what it has written. */
function runUntil(seconds: number, base: string, choice: BinaryChoice, look = () => {}) {
  return writeFiles([], (open) => {
    const { sinks, inPlace } = openBinaryOutputs(base, choice, open);
    const simulation = new Simulation(scenario!, { sinks });
    while (simulation.time < seconds) simulation.step();
    look();
    simulation.abort();
    simulation.step();
    return inPlace;
  });
}

test('files take the place of earlier ones only when the run has ended, and hold all its steps', async () => {
  const base = join(scratchFolder(), 'main');
  writeFileSync(`${base}.ts0`, 'earlier');
  const { files, result } = await runUntil(200, base, { tsd: true, tid: true }, () => {
    expect(readFileSync(`${base}.ts0`, 'utf8')).toBe('earlier');
  });
  expect(files).toEqual(['.ts0', '.tsi', '.tid', '.tii'].map((extension) => base + extension));
  expect(result).toEqual([]);
  expect(stepsIn(`${base}.ts0`)).toBe(200);
});

test('with sync they can be read during the run, and end up with the same bytes', async () => {
  const folder = scratchFolder();
  const [live, plain] = [join(folder, 'new', 'live'), join(folder, 'plain')];
  const { files, result } = await runUntil(200, live, { tsd: true, sync: true }, () => {
    expect(stepsIn(`${live}.ts0`)).toBe(199);
  });
  await runUntil(200, plain, { tsd: true });
  expect([files, result]).toEqual([[], [`${live}.ts0`, `${live}.tsi`]]);
  expect(readdirSync(join(folder, 'new')).sort()).toEqual(['live.ts0', 'live.tsi']);
  expect(readFileSync(`${live}.ts0`).equals(readFileSync(`${plain}.ts0`))).toBe(true);
});

test('a run that stops in its warm-up leaves earlier results alone', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'main.tid'), 'earlier');
  await runUntil(0, join(folder, 'main'), { tsd: true, tid: true });
  expect(readdirSync(folder)).toEqual(['main.tid']);
  expect(readFileSync(join(folder, 'main.tid'), 'utf8')).toBe('earlier');
});

test('even with sync, an input is not overwritten', async () => {
  const base = join(scratchFolder(), 'main');
  writeFileSync(`${base}.tid`, 'a case');
  const opening = writeFiles([`${base}.tid`], (open) => openBinaryOutputs(base, { tid: true, sync: true }, open));
  await expect(opening).rejects.toThrow('is an input');
  expect(readFileSync(`${base}.tid`, 'utf8')).toBe('a case');
});
