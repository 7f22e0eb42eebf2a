import { describe, expect, it } from 'vitest';
import { expectWithin, link, run, ten } from './running.js';
import { crossroads, EAST, LEGS, NORTH, randomArrivals, signs, SOUTH, WEST } from './street-builders.js';

function minor(major, { sign = 'stop', behaviour = {}, leg = {}, from = WEST } = {}) {
  const legs = { [from]: { flow: major }, [SOUTH]: { flow: 1500, ...leg } };
  return run(
    crossroads(legs, signs(sign, [SOUTH, NORTH]), {
      run: randomArrivals,
      streets: { behaviour },
      period: { seconds: 3600 },
    }),
  ).results;
}
const capacity = (...given) => minor(...given).streetLink([SOUTH, 1]).Volume;

describe('two-way stop', () => {
  it.each([300, 600])("has Harders' capacity against %i veh/h", (major) => {
    const [gap, flow] = [5, major / 3600];
    const behaviour = { nearSideGaps: ten(gap) };
    const followUp = 3600 / capacity(0, { behaviour });
    expect(followUp).toBeGreaterThan(2);
    expect(followUp).toBeLessThan(4.5);
    expectWithin(
      capacity(major, { behaviour }),
      (major * Math.exp(-flow * gap)) / (1 - Math.exp(-flow * followUp)),
      15,
    );
  });

  it('stops every minor vehicle and hardly any major one', () => {
    const results = minor(600, { leg: { flow: 150 } });
    expect(results.streetLink([SOUTH, 1]).StoppedVehiclesPercent).toBe(100);
    expect(results.streetLink([WEST, 1]).StoppedVehiclesPercent).toBeLessThan(1);
  });

  it.each([
    ['nearSideGaps', WEST, { through: 100 }],
    ['farSideExtraGaps', EAST, { through: 100 }],
    ['rightTurnGaps', WEST, { right: 100 }],
  ])('passes fewer with longer %s', (name, from, shares) => {
    const passed = (gap) => capacity(700, { from, leg: { shares }, behaviour: { [name]: ten(gap) } });
    expect(passed(7)).toBeLessThan(0.8 * passed(3));
  });

  it('heeds only the traffic within the sight distance', () => {
    const passed = (sightDistance) =>
      capacity(700, { leg: { geometry: { sightDistance } }, behaviour: { nearSideGaps: ten(7) } });
    expect(passed(100)).toBeGreaterThan(1.2 * passed(1000));
  });
});

describe('other unsignalised nodes', () => {
  it('needs no stop at a yield sign on an empty road, and passes more than a stop sign', () => {
    expect(minor(0, { sign: 'yield', leg: { flow: 300 } }).streetLink([SOUTH, 1]).StoppedVehiclesPercent).toBeLessThan(
      2,
    );
    expect(capacity(600, { sign: 'yield' })).toBeGreaterThan(capacity(600));
  });

  it("shares an all-way stop evenly, at the HCM's 375 veh/h an approach", () => {
    const { results } = run(
      crossroads(Object.fromEntries(LEGS.map((node) => [node, { flow: 900 }])), signs('stop', LEGS)),
    );
    const volumes = LEGS.map((node) => results.streetLink([node, 1]).Volume);
    for (const volume of volumes) {
      expectWithin(volume, volumes[0], 8);
      expectWithin(volume, 375, 5);
    }
  });

  it('passes fewer unsignalised left turns with longer gaps', () => {
    const passed = (gap) =>
      run(
        crossroads({ [WEST]: { flow: 1500, shares: { left: 100 } }, [EAST]: { flow: 700 } }, undefined, {
          run: randomArrivals,
          streets: { behaviour: { leftTurnGaps: ten(gap) } },
        }),
      ).results.streetLink([WEST, 1]).Volume;
    expect(passed(7)).toBeLessThan(0.8 * passed(3));
  });

  it('merges two uncontrolled streams without losing or starving either', () => {
    const { results } = run(crossroads({ [WEST]: { flow: 600 }, [SOUTH]: { flow: 400, shares: { right: 100 } } }));
    expectWithin(results.streetLink([1, EAST]).Volume, 1000, 3);
  });

  it('takes up a control that a later period gives', () => {
    const later = [
      { seconds: 600, controls: [signs('stop', [WEST])], entries: [{ ...link(8002, WEST), vehiclesPerHour: 300 }] },
    ];
    const { periods } = run(crossroads({ [WEST]: { flow: 300 } }, undefined, { period: { seconds: 600 }, later }));
    const [before, after] = periods.map((period) => period.streetLink([WEST, 1]).StoppedVehiclesPercent);
    expect(before).toBe(0);
    expect(after).toBeGreaterThan(95);
  });
});
