import { describe, expect, test } from 'vitest';
import { hasReference } from '../../reference/src/reference.js';
import { RIVER_EAST, RIVER_WEST } from './cases.js';
import { sum } from './numbers.js';
import { laneShares, runRiver, secondRankErrors } from './river.js';

describe.skipIf(!hasReference)("reference: the mean of five runs has CORSIM's", () => {
  test.each([RIVER_WEST, RIVER_EAST])('delays, lane changes, flows by lane and jammed entries on %s', (base) => {
    const river = runRiver(base);
    const errors = secondRankErrors(river);
    expect(errors).toHaveLength(9);
    for (const { name, error, limit } of errors) expect(Math.abs(error), name).toBeLessThan(limit);
    const shares = laneShares(river);
    expect(sum(shares.map(({ agreeing }) => agreeing)) / sum(shares.map(({ of }) => of))).toBeGreaterThan(0.85);
  });
});
