import type { DetectionAlgorithm } from '@corsim/scenario';
import { expect, test } from 'vitest';
import { createIncidentTest } from './algorithms.js';

/** The minutes, from 0, in which the alarm is on. */
function alarms(kind: DetectionAlgorithm['kind'], up: number[], down: number[], parameters: number[] = []): number[] {
  const watch = createIncidentTest({ kind, parameters });
  return up
    .map((_, minute) => minute)
    .filter((minute) =>
      watch.evaluate(60 * minute, { up: up[minute], down: down[minute], earlierDown: down[minute - 2] ?? 0 }),
    );
}

test('California alarms when the road beyond empties, and holds while the relative difference does', () => {
  expect(alarms('california', [12, 12, 30, 40, 40, 40, 15], [12, 12, 8, 6, 6, 6, 12])).toEqual([2, 3, 4, 5]);
});

test('California takes a standing bottleneck for what it is', () => {
  expect(alarms('california', [12, 12, 30, 40, 40], [12, 12, 12, 12, 12])).toEqual([]);
});

test('coded thresholds replace the usual ones, in order', () => {
  expect(alarms('california', [12, 12, 30, 40], [12, 12, 8, 6], [25])).toEqual([3]);
});

test('Payne 8 needs the difference to last into a second minute', () => {
  expect(alarms('payne8', [12, 30, 12, 30, 30, 30, 12], [12, 12, 12, 12, 12, 12, 12])).toEqual([4, 5]);
});

test('Payne 8 stays silent for five minutes after a compression wave', () => {
  const up = [15, 15, 15, 40, 40, 40, 40, 40, 40, 40];
  expect(alarms('payne8', up, [15, 15, 35, 15, 15, 15, 15, 15, 15, 15])).toEqual([8, 9]);
});

test('double exponential smoothing alarms when the tracking signal passes its threshold', () => {
  // The forecasts are 10 and then 22, so the errors are 20 and 8: the signal is 20 / 2 = 10, then 28 / 2.6 = 10.8.
  const up = [10, 10, 10, 10, 10, 10, 30, 30];
  expect([9.9, 10.7, 10.8].map((threshold) => alarms('doubleExponential', up, up, [0.3, 0.1, threshold]))).toEqual([
    [6, 7],
    [7],
    [],
  ]);
});
