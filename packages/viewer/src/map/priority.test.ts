import { expect, test } from 'vitest';
import { badgesOf } from './priority.js';

test('a signal has a badge only while it gives priority, shows a queue jump or is preempted', () => {
  const jump = (indication: 'red' | 'green') => [{ link: 0, lane: 1, indication }];
  const priorities = [
    { node: 1, queueJumps: jump('red') },
    { node: 2, queueJumps: jump('green') },
    { node: 3, state: 'earlyGreen' as const, queueJumps: [] },
    { node: 4, state: 'trackClearance' as const, queueJumps: jump('green') },
  ];
  expect(badgesOf({ priorities }).map(({ node, text }) => [node, text])).toEqual([
    [2, 'Queue jump'],
    [3, 'Priority: early green'],
    [4, 'Preempted: track clearance'],
  ]);
  expect(badgesOf(undefined)).toEqual([]);
});
