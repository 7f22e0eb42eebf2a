import { expect, test } from 'vitest';
import { placeText, timesText } from './wording.js';

test.each([
  [0, 24, '00:00 to 24:00'],
  [23.5, 24.5, '23:30 to 00:30 on day 2'],
  [25, 25.25, '01:00 to 01:15 on day 2'],
])('hours %d to %d read as %s', (from, to, text) => {
  expect(timesText(0, 3600 * from, 3600 * to)).toBe(text);
});

test('a link is given a direction only if its name has none', () => {
  const names = ['Main St', 'Main St NB', undefined].map((name) =>
    placeText({ upNode: 1, downNode: 2, name, bound: 'EB' }),
  );
  expect(names).toEqual(['Main St EB (1-2)', 'Main St NB (1-2)', 'EB (1-2)']);
});
