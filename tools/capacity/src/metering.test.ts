import { expect, test } from 'vitest';
import { merge } from './bottlenecks.js';
import { type Check, link, meansOf } from './check.js';
import { freeway } from './freeway.js';

/** A merge of 4,700 veh/h that is a tenth over that for 40 minutes, and then clears. */
function peak(isMetered: boolean) {
  const road = merge(65, 2);
  const input = freeway({ ...road, sections: [{ length: 12_000 }, ...road.sections.slice(1)] }, [
    { seconds: 600, upstream: 3600, on: [600] },
    { seconds: 2400, upstream: 4100, on: [1050] },
    { seconds: 3000, upstream: 2800, on: [400] },
  ]);
  const detectors = [1, 2].map((lane) => ({ ...link(2, 3), lane, position: 900 }));
  input.freeways.detectors = detectors;
  const strategy = { kind: 'alinea' };
  if (isMetered) input.periods[0].meters = [{ node: 202, strategy, detectors, updateSeconds: 30 }];
  return input;
}

test('ALINEA lowers the delay of all vehicles at an overloaded merge, those in its own queue included', () => {
  const delays = {
    targets: [{}, {}],
    measure: (run) => [false, true].map((isMetered) => run(peak(isMetered)).whole.network().DelayAllVehicles),
  } as Check;
  const [free, metered] = meansOf(delays, 'hcm');
  expect(metered).toBeLessThan(0.9 * free);
});
