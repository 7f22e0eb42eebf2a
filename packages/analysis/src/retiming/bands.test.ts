import { expect, test } from 'vitest';
import { bandsThrough } from './bands.js';
import { stretchesOf } from './traces.js';

test('a band is what is left of each green once it is moved back by the travel time', () => {
  const greens = (...times: number[][]) => times.map(([from, to]) => ({ from, to }));
  const signals = [
    { travel: 10, greens: greens([0, 40], [90, 130]) },
    { travel: 30, greens: greens([30, 70], [150, 170]) },
    { travel: 55, greens: greens([40, 75]) },
  ];
  expect(bandsThrough(signals)).toEqual(greens([10, 30]));
});

test.each([
  [8, 1000, [[0, 7]]],
  [
    10,
    1000,
    [
      [0, 7],
      [7, 9],
    ],
  ],
  [
    5,
    6000,
    [
      [0, 2],
      [2, 4],
    ],
  ],
  [
    3,
    20_000,
    [
      [0, 1],
      [1, 2],
    ],
  ],
  [1, 0, [[0, 0]]],
])('%i signals %i ft apart are drawn in stretches that leave no link out', (count, feet, stretches) => {
  expect(stretchesOf(Array.from({ length: count }, (_, place) => ({ place, feet: place * feet })))).toEqual(stretches);
});
