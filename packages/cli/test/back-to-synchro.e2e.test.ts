import { mkdirSync, renameSync } from 'node:fs';
import { expect, test } from 'vitest';
import { desk, exampleText } from './command.js';

const model = exampleText('mill-road-utdf.csv');
const QUICK = ['--budget', '40', '--signals', '2', '--max-delay', 'none'];

const plansIn = (text: string) =>
  JSON.parse(text).periods.map(({ controls = [] }) =>
    controls.map(({ node, rings, coordination: { cycle, offset, splits } }) => ({
      node,
      rings,
      cycle,
      offset,
      splits,
    })),
  );

test('a Synchro file that is itself the case gets a copy, which imports to the new plan', () => {
  const { json, read } = desk({ 'mill.csv': model });
  const { verdict, files, warnings } = json('optimize', 'mill.csv', '-o', 'timed.json', ...QUICK);
  expect([verdict, files.at(-1), warnings]).toEqual(['improved', 'timed.utdf.csv', []]);
  json('import', 'timed.utdf.csv', '-o', 'again.json');
  expect(plansIn(read('again.json'))).toEqual(plansIn(read('timed.json')));
  const old = new Set(model.split('\n'));
  const changed = read('timed.utdf.csv')
    .split('\n')
    .filter((line) => !old.has(line));
  expect(new Set(changed.map((line) => line.split(',')[1]))).toEqual(new Set(['2']));
}, 300_000);

test('two files give a copy of each, and where they have moved the command asks for them', () => {
  const later = model.replace('Offset,1,0', 'Offset,1,0\nMaster,1,1').replace('VehExt,2,3,', 'VehExt,2,2,');
  const { corsim, json, read, path, list } = desk({ 'am.csv': model, 'pm.csv': later, 'notes.csv': 'a,b' });
  json('import', 'am.csv', 'pm.csv', '-o', 'day.json');
  mkdirSync(path('old'));
  for (const name of ['am.csv', 'pm.csv']) renameSync(path(name), path(`old/${name}`));

  const refused = corsim('optimize', 'day.json', '-o', 'timed.json', '--signals', '99');
  expect(refused.stderr).toContain("am.csv was not found. Name the case's Synchro file with --utdf.");
  expect(corsim('optimize', 'day.json', '-o', 'timed.json', '--utdf', 'notes.csv')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('notes.csv cannot be imported'),
  });
  expect(list()).not.toContain('timed.json');

  const { files } = json(
    'optimize',
    'day.json',
    '-o',
    'timed.json',
    ...QUICK,
    '--utdf',
    'old/am.csv',
    '--utdf',
    'old/pm.csv',
  );
  expect(files.slice(-2)).toEqual(['timed.utdf1.csv', 'timed.utdf2.csv']);
  expect(files.slice(-2).map((name: string) => read(name).includes('Master,1,1'))).toEqual([false, true]);
  json('import', ...files.slice(-2), '-o', 'again.json');
  expect(plansIn(read('again.json'))).toEqual(plansIn(read('timed.json')));
}, 300_000);
