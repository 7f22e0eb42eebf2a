import { expect, test } from 'vitest';
import { Dice } from '../testing/random-cases.js';
import { slopesOf } from './ridge.js';

function samplesOf(slopes: number[]) {
  const dice = new Dice(7);
  return Array.from({ length: 80 }, () => {
    const features = slopes.map(() => dice.whole(-4, 4));
    return {
      features,
      weight: 1,
      value: features.reduce((total, each, at) => total + each * slopes[at], dice.next() - 0.5),
    };
  });
}

test('slopes are recovered from noisy pairs', () => {
  slopesOf(samplesOf([1, -0.5, 0]), 3).forEach((slope, at) => expect(slope).toBeCloseTo([1, -0.5, 0][at], 1));
});

test('noise alone gives next to no slope', () => {
  expect(Math.max(...slopesOf(samplesOf([0, 0, 0]), 3).map(Math.abs))).toBeLessThan(0.02);
});
