import { expect, it } from 'vitest';
import { csvOf, wordsOf } from './format.js';

it('keeps a name as text in a spreadsheet', () => {
  expect(csvOf([['=A1', 'a "b", c', -2, undefined]])).toBe(`"'=A1","a ""b"", c",-2,\r\n`);
});

it('spells out a measure and keeps its abbreviations', () => {
  expect(['DelayControlPerVehicle', 'EmissionsRateCO'].map(wordsOf)).toEqual([
    'Delay control per vehicle',
    'Emissions rate CO',
  ]);
});
