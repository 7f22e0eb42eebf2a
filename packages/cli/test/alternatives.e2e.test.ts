import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BASE } from '../../../tools/workspace/src/two-signals.js';
import { desk, example, exampleText } from './command.js';

const alternative = (base, ...edits) => ({ version: 1, base, edits });
const GROWTH = { kind: 'growth', factor: 1.1 };
const SHORT = { ...BASE, periods: [{ ...BASE.periods[0], seconds: 300 }] };

test("the examples rest on the tutorial's Synchro model, and convert to a whole case", () => {
  const { json, read } = desk();
  expect(json('convert', example('alternatives/mitigated.json'), 'whole.json').diagnostics).toEqual([]);
  const { entries } = JSON.parse(read('whole.json')).periods[0];
  // Five years at 2%, and 45% of 200 trips.
  expect(entries.find(({ upNode }) => upNode === 8003).vehiclesPerHour).toBeCloseTo(820 * 1.02 ** 5 + 90, 1);
});

test('outputs take the name of the alternative, list its base, and never overwrite it', () => {
  const { corsim, read, path } = desk({ 'base.json': SHORT });
  mkdirSync(path('study'));
  writeFileSync(path('study/a.json'), JSON.stringify(alternative('..\\BASE.json', GROWTH)));
  corsim('study/a.json', 'out');
  expect(read('study/a.out')).toContain('BASE FILE NAME : base.json');
  corsim('report', 'study/a.json', '--runs', '2');
  expect(read('study/a.report.html')).toContain('base.json');
  for (const command of ['convert', 'optimize'])
    expect(corsim(command, 'study/a.json', '--output', 'base.json').stderr).toContain('will not be overwritten');
  expect(JSON.parse(read('base.json'))).toEqual(SHORT);
});

test('optimize writes an alternative to the alternative', () => {
  const { corsim, json, read } = desk({ 'base.json': SHORT, 'a.json': alternative('base.json', GROWTH) });
  const { edits } = json('optimize', 'a.json', '--output', 'timed.json', '--budget', '100');
  expect(JSON.parse(read('timed.json'))).toMatchObject({ base: 'a.json', edits });
  expect(corsim('check', 'timed.json').stdout).toMatch(/alternative to a.json, which is one to base.json[^]*is valid/);
});

test('an error in a .trf base has its line', () => {
  const lines = exampleText('arterial.trf').split('\n');
  const place = lines.findIndex((line) => line.slice(78, 80) === '11');
  const broken = lines.with(place, `   x${lines[place].slice(4)}`).join('\n');
  const { corsim } = desk({ 'base.trf': broken, 'a.json': alternative('base.trf', GROWTH) });
  expect(corsim('check', 'a.json').stdout).toContain(`base.trf:${place + 1}:1`);
});
