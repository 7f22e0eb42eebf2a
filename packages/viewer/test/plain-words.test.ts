import { expect, it } from 'vitest';
import { arterial } from '../src/editor/junction/testing/cases.js';
import { plainWords } from '../src/editor/working/plain-words.js';

const { scenario } = arterial();
const remedy = (text, path) => plainWords(scenario, 'Wrong.', text, path).replace(/^Wrong\. ?/, '');

it('names links and nodes as the map does', () => {
  expect(plainWords(scenario, 'Link (1,2) has no lane 3 at node 2.')).toMatch(
    /^Main St eastbound \(\D.* to .*\) has no lane 3 at Main St & .*\.$/,
  );
  expect(plainWords(scenario, 'There is no street link (98,99).')).toBe('There is no link from node 98 to node 99.');
});

it('names members as the forms do, and gives their values in words', () => {
  expect(remedy('Give the lane "movements": ["right"].', 'streets.links[2].lanes[0]')).toBe(
    'Give the lane “Movements”: right.',
  );
  expect(remedy('Raise the maximum, or set "inhibitMax".')).toBe('Raise the maximum, or set “Inhibit maximum”.');
  expect(remedy('Give the crossing "advanceSeconds": 12.')).not.toMatch(/"|[a-z][A-Z]/);
});

it('leaves out what could only be typed in a file', () => {
  expect(remedy('Move it. List the lanes, as in [["through", "right"], ["left"]].')).toBe('Move it.');
  expect(remedy('Give each period a duration on record 03.')).toBe('');
});
