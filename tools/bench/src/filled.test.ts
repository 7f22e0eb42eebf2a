import { expect, test } from 'vitest';
import { simulate } from '../../../packages/engine/src/index.js';
import { resultsOf } from '../../../packages/txd/src/index.js';
import { filledNetwork } from './grid.js';

// It has enough vehicles for the streets to read ahead, and for a frame to be made in several parts.
test('a filled grid has most of nine vehicles on each block, and a frame has each of them once, in order', () => {
  const run = simulate(filledNetwork(14, 120, 9).scenario as never, { checkInvariants: true });
  const { count, id, link, lane, position } = run.frame().vehicles;
  expect(count).toBe(resultsOf(run).streetSubnetwork().ContentCurrent);
  expect(run.peak('street').vehicles).toBeGreaterThan(0.8 * 14 * 14 * 4 * 9);
  expect(new Set(id.subarray(0, count)).size).toBe(count);
  const rows = Array.from({ length: count }, (_, row) => row);
  expect(rows.toSorted((a, b) => link[a] - link[b] || lane[a] - lane[b] || position[b] - position[a])).toEqual(rows);
});
