import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../workspace/src/scratch-folder.js';
import { fuzz } from './fuzz.js';
import { readerOptions } from './readers.js';

const search = (options) =>
  fuzz({ folder: scratchFolder(), seed: 1, seconds: Infinity, hangSeconds: 60, samples: [], ...options });
const faulty = {
  module: fileURLToPath(new URL('testing/faulty-reader.ts', import.meta.url)),
  watched: /faulty-reader/,
};

test('coverage leads the search to a fault that it does not find without', async () => {
  const { faults } = await search({ ...faulty, executions: 30_000 });
  expect(faults).toMatchObject([{ fault: expect.stringContaining('Found it.') }]);
  expect(readFileSync(faults[0].path, 'latin1')).toMatch(/^BUG/);
  expect((await search({ ...faulty, watched: /^$/, executions: 30_000 })).faults).toEqual([]);
});

test('an input that hangs the reader ends the search, and is kept', async () => {
  const { faults } = await search({
    ...faulty,
    samples: [Buffer.from('never ending')],
    executions: 9,
    hangSeconds: 0.5,
  });
  expect(faults.map(({ path }) => readFileSync(path, 'latin1'))).toEqual(['never ending']);
});

test.each([
  ['trf', 60],
  ['alternative', 60],
  ['run', 12],
  ['tno', 100],
  ['counts', 60],
  ['utdf', 100],
  ['rns', 2000],
  ['cfg', 300],
  ['binary', 2000],
])('the %s reader accepts or diagnoses each of %i changed inputs', async (name, changed) => {
  const options = readerOptions(name);
  // The examples are run first, as they are.
  const executions = changed + options.samples.length;
  const found = await search({ ...options, executions });
  expect(found).toMatchObject({ executions, faults: [] });
  expect(found.accepted).toBeGreaterThan(0);
  expect(found.accepted).toBeLessThan(executions);
});
