import { expect, test } from 'vitest';
import { allowForMany, independentDifference, pairedDifference } from './difference.js';

// Student's own data of 1908, on the sleep gained with two drugs.
const FIRST = [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2];
const SECOND = [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4];

test('the paired test gives the textbook interval, 0.70 to 2.46, and p', () => {
  expect(pairedDifference(FIRST, SECOND)).toMatchObject({
    change: expect.closeTo(1.58, 9),
    margin: expect.closeTo(0.87989, 4),
    probability: expect.closeTo(0.002833, 5),
    isSignificant: true,
  });
});

test("Welch's test of the same data finds nothing", () => {
  // The standard error is 0.8491 with 17.8 degrees of freedom, which round down to those of t = 2.110.
  expect(independentDifference(FIRST, SECOND)).toMatchObject({
    margin: expect.closeTo(0.8491 * 2.11, 2),
    isSignificant: false,
  });
});

test('equal runs do not differ, a constant change does, and a pair with a gap is left out', () => {
  expect(pairedDifference([1, 2], [1, 2])).toMatchObject({ change: 0, margin: 0, isSignificant: false });
  expect(independentDifference([3, 3], [3, 3])).toMatchObject({ probability: 1 });
  expect(pairedDifference([1, 2, 90], [2, 3, NaN])).toMatchObject({ base: 1.5, change: 1, isSignificant: true });
  expect(pairedDifference([1, 2], [NaN, NaN])).toMatchObject({ base: 1.5, probability: NaN, isSignificant: false });
});

test("of the nine significant results in Benjamini and Hochberg's example, four are firm", () => {
  const chances = [1, 4, 19, 95, 201, 278, 298, 344, 459, 3240, 4262, 5719, 6528, 7590, 10_000].reverse();
  const differences = chances.map((chance) => ({ probability: chance / 10_000, isFirm: chance < 500 }));
  allowForMany(differences);
  expect(chances.filter((_, place) => differences[place].isFirm)).toEqual([95, 19, 4, 1]);
});
