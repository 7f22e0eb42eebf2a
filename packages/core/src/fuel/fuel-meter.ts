import type { RateRow } from '@corsim/trf';
import { FuelTotal, VEHICLE_TYPE_SLOTS } from '@corsim/txd';
import { NONE } from '../units.js';
import { atSpeed, speedEntry } from '../vehicle-types.js';
import type { World } from '../world.js';
import { CORSIM_RATES } from './corsim-rates.js';
import { MOVES_RATES } from './moves-rates.js';
import type { RateSet } from './rate-set.js';

/** Rates are tabulated for each 2 ft/s of speed and each whole ft/s² of acceleration, as far as these limits. */
const SPEED_STEP = 2;
const SPEEDS = 60;
const HARDEST = 10;
const ACCELERATIONS = 2 * HARDEST + 1;
const QUANTITIES: readonly RateRow['quantity'][] = ['fuel', 'hc', 'co', 'nox'];
const PERFORMANCE_INDICES = 7;

/** Adds up fuel and emissions from each vehicle's speed and acceleration in each step. */
export class FuelMeter {
  readonly totals: Float64Array;
  readonly rateSet: { name: string; co2GramsPerGallon: number };
  private readonly source: RateSet;
  /** By performance index, speed, acceleration and quantity. A cell is worked out when it is first needed. */
  private readonly rates = new Float64Array(PERFORMANCE_INDICES * SPEEDS * ACCELERATIONS * QUANTITIES.length).fill(-1);

  constructor(private readonly world: World) {
    const { rateSet, rates } = world.scenario.environment;
    this.source = rateSet === 'moves' ? MOVES_RATES : CORSIM_RATES;
    const { name, co2GramsPerGallon } = this.source;
    this.rateSet = { name: rates.length > 0 ? `${name}, with the scenario's own rows` : name, co2GramsPerGallon };
    this.totals = new Float64Array(world.links.count * VEHICLE_TYPE_SLOTS * FuelTotal.width);
  }

  measure(): void {
    const { vehicles, lanes, links, types, clock } = this.world;
    const { lane, id, type, speed, acceleration, advance, extent } = vehicles;
    const { totals, rates } = this;
    const { stepSeconds } = clock;
    for (let vehicle = 0; vehicle < extent; vehicle++) {
      if (lane[vehicle] === NONE || id[vehicle] === 0) continue;
      const link = lanes.link[lane[vehicle]];
      const row = type[vehicle];
      const grade = links.gradePercent[link];
      let effort = acceleration[vehicle];
      if (grade !== 0) effort += grade * types.gradeFuel[speedEntry(row, speed[vehicle])];
      const speedStep = Math.min(SPEEDS - 1, (speed[vehicle] / SPEED_STEP + 0.5) | 0);
      const effortStep = Math.max(0, Math.min(ACCELERATIONS - 1, (effort + HARDEST + 0.5) | 0));
      const cell = ((types.performance[row] * SPEEDS + speedStep) * ACCELERATIONS + effortStep) * 4;
      if (rates[cell] < 0) this.fillCell(cell, types.performance[row] + 1, speedStep, effortStep);
      const at = (link * VEHICLE_TYPE_SLOTS + (row % VEHICLE_TYPE_SLOTS)) * FuelTotal.width;
      totals[at + FuelTotal.feet] += advance[vehicle];
      totals[at + FuelTotal.gallons] += rates[cell] * stepSeconds;
      totals[at + FuelTotal.hcGrams] += rates[cell + 1] * stepSeconds;
      totals[at + FuelTotal.coGrams] += rates[cell + 2] * stepSeconds;
      totals[at + FuelTotal.noxGrams] += rates[cell + 3] * stepSeconds;
    }
  }

  private fillCell(cell: number, performanceIndex: number, speedStep: number, effortStep: number): void {
    const speed = speedStep * SPEED_STEP;
    const acceleration = effortStep - HARDEST;
    this.rates.set(this.source.rates(performanceIndex, speed, acceleration), cell);
    for (const own of this.world.scenario.environment.rates) {
      if (own.performanceIndex !== performanceIndex || own.acceleration !== acceleration) continue;
      this.rates[cell + QUANTITIES.indexOf(own.quantity)] = atSpeed(own.rates, speed);
    }
  }
}
