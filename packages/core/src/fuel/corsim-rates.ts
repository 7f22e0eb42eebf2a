import { CO2_GRAMS_PER_GALLON, MOVES_RATES } from './moves-rates.js';
import type { Rates, RateSet } from './rate-set.js';

/**
 * What a second's fuel and emissions are made of: idling, rolling and air resistance while the throttle is open, and
 * the effort and the power of accelerating. Speed is in hundreds of ft/s and acceleration in ft/s².
 */
export function rateTerms(speed: number, acceleration: number): number[] {
  const v = speed / 100;
  const throttle = acceleration >= -1 ? 1 : 0;
  const a = Math.max(0, acceleration);
  return [1, throttle * v, throttle * v ** 3, a, a * v];
}

/**
 * The weight of each term for fuel, HC, CO and NOx, for performance indices 1 and 2. CORSIM's own tables are not
 * public, so `tools/calibration` fitted these to the link results of one of its runs.
 */
const WEIGHTS: number[][][] = [
  [
    [0.000142, 0.000553, 0.000616, 0.0000221, 0.000574],
    [0.0000499, 0, 0.00386, 0, 0.00272],
    [0, 0.0121, 0.256, 0, 0.208],
    [0, 0, 0.0212, 0.00117, 0.00886],
  ],
  [
    [0.000134, 0.000204, 0.000577, 0, 0.000298],
    [0.0000725, 0.0000366, 0.00406, 0, 0.00284],
    [0, 0.0418, 0.246, 0, 0.229],
    [0.000289, 0, 0.0203, 0.000534, 0.00754],
  ],
];

export const CORSIM_RATES: RateSet = {
  name: 'fitted to CORSIM 6.0',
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
