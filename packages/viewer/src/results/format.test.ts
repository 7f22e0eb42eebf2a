import { expect, it } from 'vitest';
import { wordsOf } from './format.js';

it('spells out a measure and keeps its abbreviations', () => {
  expect(['DelayControlPerVehicle', 'EmissionsRateCO'].map(wordsOf)).toEqual([
    'Delay control per vehicle',
    'Emissions rate CO',
  ]);
});
