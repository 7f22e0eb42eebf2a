import { expect, test } from 'vitest';
import { planThreads } from './address-space.js';

const GB = 2 ** 30;
const plan = (wanted: number, freeGigabytes: number, hasGuards = true) =>
  planThreads(wanted, { limit: (1 + freeGigabytes) * GB, used: GB, hasGuards });

test('threads are fitted to the room, and never added to', () => {
  expect([0.4, 0.6, 3, 7].map((free) => plan(8, free).threads)).toEqual([0, 1, 4, 8]);
});

test('the kernel is given up only where its reserves could leave the threads short', () => {
  // It cannot start in 7 GB. It leaves 0.5 GB of 10.5 and of 16.5, and at least 5 GB of 15.
  expect([7, 10.5, 16.5, 15].map((free) => plan(4, free).withoutKernel)).toEqual([false, true, true, false]);
  expect(plan(4, 10.5, false).withoutKernel).toBe(false);
});
