import { expect, test } from 'vitest';
import { fixed, from, twoStages } from './controller-builders.js';
import { link, run, vehiclesOn } from './running.js';
import { crossroads, WEST } from './street-builders.js';

test('under hcm, those who overflow a pocket keep off the through stop line, and all turn once it is relieved', () => {
  const phases = [fixed(1, 8, [from(WEST, 'left')]), fixed(2, 40, [from(WEST, 'through')]), fixed(4, 30, [])];
  // The arrow serves about 350 veh/h in its two lanes.
  const approach = { flow: 600, shares: { left: 80, through: 20 }, lanes: 1, leftPocket: { lanes: 2, length: 260 } };
  const entries = [{ ...link(8000 + WEST, WEST), vehiclesPerHour: 0 }];
  const input = crossroads({ [WEST]: approach }, twoStages({}, { phases }), {
    run: { driving: 'hcm' },
    later: [{ seconds: 1800, entries }],
  });
  let [longestQueue, secondsAtLine] = [0, 0];
  const { results, notices } = run(input, (view) => {
    const standing = vehiclesOn(view, [WEST, 1]).filter(({ lane, speed }) => lane === 1 && speed === 0);
    longestQueue = Math.max(longestQueue, standing.length);
    secondsAtLine += standing.filter(({ turn, position }) => turn === 0 && position > 860).length;
  });
  expect(longestQueue).toBeGreaterThan(20);
  expect(secondsAtLine).toBe(0);
  expect(notices.filter(({ kind }) => kind === 'missedTurn')).toEqual([]);
  expect(results.streetLink([WEST, 1]).ContentCurrent).toBe(0);
});
