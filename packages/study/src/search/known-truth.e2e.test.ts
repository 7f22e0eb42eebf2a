import type { ScenarioInput } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import type { FieldData } from '../field/field-data.js';
import { readFieldData } from '../field/read-field-data.js';
import { arterial, bottleneck, observe } from '../testing/known-truth.js';
import { threadPool } from '../threads.js';
import { calibrate } from './calibrate.js';

const DAYS = [101, 201, 301, 401, 501];

/** The command's bundled engine is several times as fast as the source is under vitest. */
async function calibrated(input: ScenarioInput, field: FieldData, budget?: number) {
  const pool = threadPool({ workers: 1, module: new URL('../../../cli/dist/worker.js', import.meta.url) });
  return calibrate(JSON.stringify(input), field, { pool, edition: 2004, budget }).finally(() => pool.close());
}

describe('from counts and speeds made with known parameters', () => {
  test('an arterial passes the 2004 tests on fresh seeds, with its discharge headway within 0.1 s', async () => {
    const field = await readFieldData(observe(arterial({ dischargeHeadway: 2.3, freeFlowMph: 35 }), DAYS));
    const { before, after, fitted } = await calibrated(arterial(), field, 240);
    expect([before.passed, after.passed]).toEqual([false, true]);
    const { dischargeHeadway, freeFlowMph } = fitted.scenario.streets.links.find(({ upNode }) => upNode === 2)!;
    expect(Math.abs(dischargeHeadway - 2.3)).toBeLessThan(0.101);
    expect(Math.abs(freeFlowMph - 35)).toBeLessThanOrEqual(2);
  });

  test('a freeway bottleneck passes them, with its queue discharge within 5%', async () => {
    const field = await readFieldData(observe(bottleneck({ sensitivityPercent: 160, freeFlowMph: 60 }), DAYS));
    const { before, after, fitted } = await calibrated(bottleneck(), field);
    expect([before.passed, after.passed]).toEqual([false, true]);
    expect(Math.abs(fitted.scenario.freeways.links[1].freeFlowMph - 60)).toBeLessThanOrEqual(2);
    const last = after.series
      .find(({ site, measure }) => site === 'Link 4-5' && measure === 'volume')!
      .points.slice(-3);
    const [counted, simulated] = (['field', 'model'] as const).map((key) =>
      last.reduce((sum, point) => sum + point[key], 0),
    );
    expect(Math.abs(simulated / counted - 1)).toBeLessThan(0.05);
  }, 300_000);
});
