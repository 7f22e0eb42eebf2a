import { expect, test } from 'vitest';
import { nonNegativeLeastSquares } from './least-squares.js';

const fit = (line: (x: number) => number) =>
  nonNegativeLeastSquares([1, 2, 3].map((x) => ({ terms: [1, x], value: line(x), weight: 1 })));

test('a line with positive coefficients is recovered', () => {
  expect(fit((x) => 2 + 3 * x)).toEqual([expect.closeTo(2), expect.closeTo(3)]);
});

test('a falling line gets no slope, and its mean', () => {
  expect(fit((x) => 10 - x)).toEqual([expect.closeTo(8), 0]);
});
