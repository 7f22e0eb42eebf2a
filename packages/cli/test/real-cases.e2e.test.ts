import { describe, expect, test } from 'vitest';
import { hasReference, referencePath } from '../../../tools/reference/src/reference.js';
import { desk } from './command.js';

// These go through the built command, which is many times faster than the source is under vitest.
describe.skipIf(!hasReference)('reference: a real case runs to its end with the invariants held', () => {
  test.each([
    ['four-leg/four-leg.trf', 3600],
    ['monza/monza-week-exte.trf', 86_400],
    ['zhonghuan/tyZhonghuanp1.trf', 1980],
    ['freeway-incident-sample/incd1.trf', 3600],
    ['river-east/RiverEast_all.trf', 1980],
  ])('%s', { timeout: 300_000 }, (path, seconds) => {
    const { json, list } = desk();
    const summary = json(referencePath(`cases/${path}`), 'out', 'csv', '--out-dir', '.', '--check-invariants');
    expect(summary).toMatchObject({ status: 'simulated', seconds });
    expect(summary.network.vehicleMiles).toBeGreaterThan(0);
    expect(list()).toHaveLength(2);
  });
});
