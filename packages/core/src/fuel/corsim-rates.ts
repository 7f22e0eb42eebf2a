import { CO2_GRAMS_PER_GALLON, HEAVY_VEHICLE_NOTE, MOVES_RATES } from './moves-rates.js';
import type { Rates, RateSet } from './rate-set.js';

/**
 * What a second's fuel and emissions are made of: idling, rolling and air resistance while the throttle is open, and
 * the effort and the power of accelerating. Speed is in hundreds of ft/s and acceleration in ft/s².
 */
export function rateTerms(speed: number, acceleration: number): number[] {
  const v = speed / 100;
  const throttle = acceleration >= -1 ? 1 : 0;
  const a = Math.max(0, acceleration);
  return [1, throttle * v, throttle * v * v * v, a, a * v];
}

/**
 * The weight of each term for fuel, HC, CO and NOx, for performance indices 1 and 2. CORSIM's own tables are not
 * public, so `tools/calibration` fitted these to the link results of one of its runs.
 */
const WEIGHTS: number[][][] = [
  [
    [0.000156, 0.000531, 0.00051, 0.0000451, 0.000559],
    [0.0000515, 0, 0.00339, 0, 0.00293],
    [0, 0.0172, 0.214, 0, 0.224],
    [0, 0.000382, 0.0189, 0.00123, 0.00956],
  ],
  [
    [0.000153, 0.000157, 0.000552, 0.000016, 0.000277],
    [0.0000737, 0.000169, 0.00339, 0, 0.00303],
    [0, 0.0517, 0.192, 0, 0.244],
    [0.000157, 0, 0.0191, 0.000989, 0.00735],
  ],
];

export const CORSIM_RATES: RateSet = {
  name: `fitted to CORSIM 6.0 for cars; ${HEAVY_VEHICLE_NOTE}`,
  co2GramsPerGallon: CO2_GRAMS_PER_GALLON,
  rates(performanceIndex: number, speed: number, acceleration: number): Rates {
    const terms = rateTerms(speed, acceleration);
    const [gallons, hc, co, nox] = WEIGHTS[performanceIndex === 2 ? 1 : 0].map((weights) =>
      weights.reduce((sum, weight, i) => sum + weight * terms[i], 0),
    );
    // No CORSIM result with trucks or buses is at hand, so they burn what they do in the other set.
    return [performanceIndex <= 2 ? gallons : MOVES_RATES.rates(performanceIndex, speed, acceleration)[0], hc, co, nox];
  },
};
