import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { ROOT } from '../../../tools/workspace/src/prepare.js';
import { crossing, tnoText } from '../../../tools/reference/src/tno-models.js';
import { desk, exampleText } from './command.js';

const tno = tnoText({ ...crossing({}, { Unheard: 1 }), seconds: [300] });

test('an import writes a case and its account, and replaces neither unasked', () => {
  const { corsim, json, read, list } = desk({ 'a.dat': tno });
  expect(json('import', 'a.dat')).toMatchObject({
    status: 'imported',
    format: 'tno',
    files: ['a.json', 'a.import.txt'],
  });
  expect(read('a.import.txt')).toContain('Left out:\n  a.dat:1 <SurfaceLink/Unheard> of link (1,2)');
  expect(corsim('import', 'a.dat')).toMatchObject({ status: 2, stderr: expect.stringContaining('Add --force') });
  expect(corsim('import', 'a.dat', '-o', 'a.trf', '--force').status).toBe(0);
  expect(list()).toEqual(['a.dat', 'a.import.txt', 'a.json', 'a.trf']);
  const [direct, ...saved] = ['a.dat', 'a.json', 'a.trf'].map((name) => json(name).network);
  expect(direct.vehicleMiles).toBeGreaterThan(5);
  expect(saved).toEqual([direct, direct]);
});

test('an import that fails writes nothing, and gives the place', () => {
  const files = {
    'a.tno': tno.replace('>600<', '>x<'),
    'a.out': 'earlier',
    'b.csv': exampleText('mill-road-utdf.csv'),
  };
  const { corsim, list, read } = desk(files);
  for (const args of [
    ['import', 'a.tno'],
    ['a.tno', 'out'],
  ])
    expect(corsim(...args)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a\.tno:1 .*Flow> of node 8001/),
    });
  expect(corsim('import', 'b.csv', '-o', 'b.trf').stderr).toContain('but JSON can');
  expect(corsim('import', 'b.csv', '--box', '-1,2,3').status).toBe(2);
  expect([list(), read('a.out')]).toEqual([Object.keys(files).sort(), 'earlier']);
});

test('other commands take the file directly, and what they keep of it is JSON', () => {
  const { corsim, json, read } = desk({ 'a.tno': tno, 'b.csv': tno });
  expect(json('b.csv', 'csv').files).toEqual(['b.results.csv']);
  expect(corsim('check', 'a.tno').stdout).toMatch(/^Read:[^]*Left out:[^]*a\.tno is valid/);
  corsim('convert', 'a.tno');
  corsim('a.tno', 'runs=1', 'trf');
  for (const name of ['a.json', 'a_1.json']) expect(JSON.parse(read(name)).streets.links).toHaveLength(4);
});

test("every output prints a case's notices", () => {
  const { corsim, json, read, path } = desk({
    'a.tno': tnoText({ ...crossing({ ControllerID: 1 }), seconds: [300] }),
    'b.tno': tno,
    'field.csv': 'upNode,downNode,startSeconds,endSeconds,volume\n1,2,0,300,50\n',
  });
  const notice = 'The timing of 1 signal is assumed';
  const few = ['--runs', '2', '--workers', '1'];
  const workbook = (name: string) => Buffer.concat(Object.values(unzipSync(readFileSync(path(name))))).toString();
  expect(json('a.tno', 'runs=1').notices).toEqual([expect.stringContaining(notice)]);
  for (const text of [
    corsim('a.tno', 'out', 'csv').stdout,
    corsim('report', 'a.tno', ...few).stdout,
    corsim('compare', 'a.tno', 'b.tno', ...few).stdout,
    corsim('validate', 'a.tno', 'field.csv', '-o', 'v.html', ...few).stdout,
    ...['a.out', 'a.csv', 'a.report.html', 'a.compare.html', 'v.html'].map(read),
    ...['a.stats.xlsx', 'a.report.xlsx'].map(workbook),
  ])
    expect(text).toContain(notice);
});

test('the script of a plain run has none of the importer', () => {
  const { sources } = JSON.parse(readFileSync(join(ROOT, 'packages/cli/dist/start.js.map'), 'utf8'));
  expect(sources.some((source: string) => source.endsWith('read-case.ts'))).toBe(true);
  expect(sources.filter((source: string) => source.includes('/import/src/'))).toEqual([]);
});
