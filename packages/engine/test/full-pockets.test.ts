import { expect, test } from 'vitest';
import { fixed, from, twoStages } from './controller-builders.js';
import { link, run, vehiclesOn } from './running.js';
import { crossroads, WEST } from './street-builders.js';

test('under hcm, only a turner who has waited a minute goes on beside a full pocket to the line, and the queue clears', () => {
  const phases = [fixed(1, 8, [from(WEST, 'left')]), fixed(2, 40, [from(WEST, 'through')]), fixed(4, 30, [])];
  // The arrow serves about 350 veh/h in its two lanes.
  const approach = { flow: 600, shares: { left: 80, through: 20 }, lanes: 1, leftPocket: { lanes: 2, length: 260 } };
  const entries = [{ ...link(8000 + WEST, WEST), vehiclesPerHour: 0 }];
  const input = crossroads({ [WEST]: approach }, twoStages({}, { phases }), {
    run: { driving: 'hcm' },
    later: [{ seconds: 1800, entries }],
  });
  const firstStop = new Map<number, number>();
  const hasty = new Set<number>();
  const beside = new Set<number>();
  const { results } = run(input, (view) => {
    for (const { id, lane, turn, speed, position } of vehiclesOn(view, [WEST, 1])) {
      if (lane !== 1 || turn !== 0 || speed > 0) continue;
      if (!firstStop.has(id)) firstStop.set(id, view.time);
      // The pocket runs from 620 ft to the line at 880.
      if (position > 860 && view.time - firstStop.get(id)! < 60) hasty.add(id);
      else if (position > 620) beside.add(id);
    }
  });
  expect([...hasty]).toEqual([]);
  expect(beside.size).toBeGreaterThan(5);
  expect(results.streetLink([WEST, 1]).ContentCurrent).toBe(0);
});
