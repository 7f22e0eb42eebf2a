import { expect, it } from 'vitest';
import { acceleration, freeway } from './freeway-builders.js';
import { expectWithin, link, run } from './running.js';

/** 900 veh/h meet a meter that passes 360, and then 120 do. The ramp has links of 800 and 500 ft before the meter. */
function overloaded(queueOverride?: { distance: number }) {
  const demand = (seconds: number, vehiclesPerHour: number) => ({
    seconds,
    entries: [{ ...link(8302, 302), vehiclesPerHour }],
  });
  const input = freeway(1000, [{}, { auxiliaryLanes: [acceleration(9)] }], {
    on: [{ at: 102, lane: 9, flow: 900 }],
    period: { meters: [{ node: 402, strategy: { kind: 'clockTime', headway: 10 }, queueOverride }] },
    later: [{ seconds: 900 }, demand(300, 900), demand(900, 120), { seconds: 900 }],
  });
  const links = input.freeways!.links!;
  const first = links.find(({ upNode }) => upNode === 302)!;
  links.find(({ upNode }) => upNode === 8302)!.throughNode = 502;
  links.push({ ...first, upNode: 502, length: 500 });
  Object.assign(first, { downNode: 502, throughNode: 402 });
  return run(input).periods.map((period) => ({
    flow: 4 * period.meter(0).VehiclesDischarged,
    greens: period.meter(0).Greens,
    firstLinkMph: period.freewayLink([302, 502]).SpeedAverage,
  }));
}

it('lets demand through while the queue is long, and gives the meter back its headway afterwards', () => {
  expect(overloaded()[1].flow).toBeLessThan(420);
  const [near, far] = [300, 1100].map((distance) => overloaded({ distance }));
  for (const periods of [near, far]) {
    expectWithin(periods[1].flow, 900, 8);
    expectWithin(periods[4].greens, 90, 2);
  }
  // Only the farther one lets the queue onto the link before the meter's own.
  expect(near[1].firstLinkMph).toBeGreaterThan(30);
  expect(far[1].firstLinkMph).toBeLessThan(15);
});
