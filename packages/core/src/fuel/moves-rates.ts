import { FEET_PER_SECOND_PER_MPH } from '../units.js';
import type { Rates, RateSet } from './rate-set.js';

// The operating-mode method of the US EPA's MOVES, with the passenger-car rates that Z. Wang, G. Wu and G. Scora
// published in MOVESTAR.

const METRES_PER_FOOT = 0.3048;
const MEGAJOULES_PER_GALLON = 127;
export const CO2_GRAMS_PER_GALLON = 71.1 * MEGAJOULES_PER_GALLON;

/** For a rate set's name, since neither has data on heavy vehicles. */
export const HEAVY_VEHICLE_NOTE = "trucks and buses have a car's gases and scaled fuel";

/** The road-load terms A, B and C, the mass in tonnes and the scaling mass. */
type Body = [rolling: number, rotating: number, drag: number, mass: number, scale: number];

const CAR: Body = [0.156461, 0.002002, 0.000493, 1.4788, 1.4788];
const SINGLE_UNIT_TRUCK: Body = [0.561933, 0, 0.001603, 7.64159, 17.1];
const COMBINATION_TRUCK: Body = [1.96354, 0, 0.004031, 29.3275, 17.1];
const BUS: Body = [1.0944, 0, 0.003587, 16.556, 17.1];
const BODIES = [CAR, CAR, SINGLE_UNIT_TRUCK, COMBINATION_TRUCK, COMBINATION_TRUCK, COMBINATION_TRUCK, BUS];

/** The least power in kW a tonne, then megajoules and grams of HC, CO and NOx an hour. */
type Mode = [power: number, energy: number, hc: number, co: number, nox: number];

const BRAKING: Mode = [0, 48.4, 0.0954, 1.98, 0.0695];
const IDLING: Mode = [0, 44.7, 0.0231, 0.342, 0.0295];
const BELOW_25_MPH: Mode[] = [
  [-Infinity, 70.4, 0.0651, 6.8, 0.103],
  [0, 97.2, 0.0498, 11.1, 0.157],
  [3, 135.0, 0.0942, 10.2, 0.369],
  [6, 170.6, 0.128, 14.7, 0.651],
  [9, 203.5, 0.179, 21.3, 1.15],
  [12, 245.7, 0.285, 36, 2.4],
];
const BELOW_50_MPH: Mode[] = [
  [-Infinity, 95.7, 0.0974, 8.87, 0.204],
  [0, 109.0, 0.0894, 11.7, 0.331],
  [3, 132.7, 0.0964, 15.1, 0.501],
  [6, 170.3, 0.184, 22.1, 0.844],
  [9, 227.2, 0.183, 25.1, 1.18],
  [12, 299.5, 0.29, 37.6, 1.86],
  [18, 403.8, 1.96, 128, 6.86],
  [24, 553.2, 3.47, 270, 12],
  [30, 694.6, 5.73, 949, 15.8],
];
const FROM_50_MPH: Mode[] = [
  [-Infinity, 136.4, 0.0935, 6.66, 0.435],
  [6, 218.7, 0.13, 11.4, 1.2],
  [12, 284.9, 0.166, 16.7, 1.68],
  [18, 371.5, 1.32, 117, 5.82],
  [24, 494.8, 1.92, 123, 8.67],
  [30, 630.8, 2.51, 363, 10.9],
];

/** P = (A·v + B·v² + C·v³ + M·v·a) / f in kW a tonne, with v and a in metres. */
function scaledPower([rolling, rotating, drag, mass, scale]: Body, speed: number, acceleration: number): number {
  const v = speed * METRES_PER_FOOT;
  return (v * (rolling + v * (rotating + v * drag) + mass * acceleration * METRES_PER_FOOT)) / scale;
}

function operatingMode(body: Body, speed: number, acceleration: number): Mode {
  const mph = speed / FEET_PER_SECOND_PER_MPH;
  if (acceleration <= -2 * FEET_PER_SECOND_PER_MPH) return BRAKING;
  if (mph < 1) return IDLING;
  const power = scaledPower(body, speed, acceleration);
  const modes = mph < 25 ? BELOW_25_MPH : mph < 50 ? BELOW_50_MPH : FROM_50_MPH;
  return modes.findLast(([least]) => power >= least) ?? modes[0];
}

export const MOVES_RATES: RateSet = {
  name: `EPA MOVES operating modes for cars; ${HEAVY_VEHICLE_NOTE}`,
  co2GramsPerGallon: CO2_GRAMS_PER_GALLON,
  rates(performanceIndex: number, speed: number, acceleration: number): Rates {
    const body = BODIES[performanceIndex - 1];
    const mode = operatingMode(body, speed, acceleration);
    const [, energy, hc, co, nox] = mode;
    // There are no published rates for heavy vehicles. These factors give a combination truck 6 mpg at 65 mph.
    const heavy = body === CAR ? 1 : mode === BRAKING || mode === IDLING ? 2.5 : 6;
    return [(heavy * energy) / MEGAJOULES_PER_GALLON / 3600, hc / 3600, co / 3600, nox / 3600];
  },
};
