import { expect, test } from 'vitest';
import { levelOf } from './levels.js';

test.each([
  ['signal', [10, 20, 35, 55, 80]],
  ['sign', [10, 15, 25, 35, 50]],
  ['basic', [11, 18, 26, 35, 45]],
  ['merge', [10, 20, 28, 35, 45]],
  ['diverge', [10, 20, 28, 35, 45]],
  ['weaving', [10, 20, 28, 35, 43]],
])('a %s threshold of the HCM belongs to the better level', (facility, limits) => {
  const levelsAt = (above: number) => limits.map((limit) => levelOf(facility, limit + above)).join('');
  expect([levelsAt(0), levelsAt(0.04), levelsAt(0.1)]).toEqual(['ABCDE', 'ABCDE', 'BCDEF']);
});

test('a movement that no vehicle made has no level', () => {
  expect(levelOf('signal', NaN)).toBeUndefined();
});

test.each(['merge', 'diverge', 'weaving'])(
  'edition 7.1 ends the levels of a %s at 11, 18, 25, 30 and 35',
  (facility) => {
    const levelsAt = (above: number) =>
      [11, 18, 25, 30, 35].map((limit) => levelOf(facility, limit + above, '7.1')).join('');
    expect([levelsAt(0), levelsAt(0.1)]).toEqual(['ABCDE', 'BCDEF']);
    expect(levelOf('basic', 44, '7.1')).toBe('E');
  },
);
