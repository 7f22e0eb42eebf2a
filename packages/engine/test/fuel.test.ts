import { describe, expect, it } from 'vitest';
import { freeway } from './freeway-builders.js';
import { expectWithin, run, ten } from './running.js';
import { street, streetSignal } from './street-builders.js';

const cruise = (rateSet, section = {}, rates = []) =>
  run(
    freeway(600, [section], {
      environment: { rateSet, rates },
      freeways: { behaviour: { freeFlowPercents: ten(100) } },
    }),
  ).results;

describe('fuel and emissions', () => {
  it("gives a car at 65 mph the rates of MOVES's mode 37", () => {
    // Its power is 12.4 kW a tonne.
    const fuel = cruise('moves').fuel();
    expectWithin(fuel.MilesPerGallon, 65 / (284.9 / 127), 3);
    expectWithin(fuel.GramsPerMileNOx, 1.68 / 65, 3);
    expectWithin(fuel.GramsPerMileCO2, (284.9 * 71.1) / 65, 3);
  });

  it('uses rates of your own', () => {
    const rates = [1, 2].map((performanceIndex) => ({
      quantity: 'fuel',
      performanceIndex,
      acceleration: 0,
      rates: Array(12).fill(0.001),
    }));
    expectWithin(cruise('corsim', {}, rates).fuel().MilesPerGallon, 65 / 3.6, 3);
  });

  it.each(['corsim', 'moves'])('burns more uphill and at a signal with the %s rates', (rateSet) => {
    const gallons = (controls) =>
      run(street(400, [{}, {}], { environment: { rateSet }, period: { controls } })).results.fuel()
        .FuelConsumptionTotal;
    expect(gallons([streetSignal(2, 27, 30)])).toBeGreaterThan(1.1 * gallons([]));
    expect(cruise(rateSet, { gradePercent: 4 }).fuel().MilesPerGallon).toBeLessThan(
      0.9 * cruise(rateSet).fuel().MilesPerGallon,
    );
  });
});
