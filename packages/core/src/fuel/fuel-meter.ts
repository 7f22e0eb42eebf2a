import type { RateRow } from '@corsim/scenario';
import { FuelTotal, VEHICLE_TYPE_SLOTS } from '@corsim/txd';
import { ROW_WIDTH } from '../rows.js';
import { NONE } from '../units.js';
import { atSpeed, ELECTRIC, speedEntry } from '../vehicles/vehicle-types.js';
import type { Roads } from '../roads.js';
import { CORSIM_RATES } from './corsim-rates.js';
import { MOVES_RATES } from './moves-rates.js';
import type { RateSet } from './rate-set.js';

/** Rates are tabulated for each 2 ft/s of speed and each whole ft/s² of acceleration, as far as these limits. */
const SPEED_STEP = 2;
const SPEEDS = 60;
const HARDEST = 10;
const QUANTITIES: readonly RateRow['quantity'][] = ['fuel', 'hc', 'co', 'nox'];
const SPEED_CELLS = (2 * HARDEST + 1) * 4;

/** Adds up fuel and emissions from each vehicle's speed and acceleration in each step. */
export class FuelMeter {
  readonly rateSet: { name: string; co2GramsPerGallon: number };
  /** Adds a step's use to each vehicle's own sums, which are much nearer to hand than its link's. */
  readonly measure = (): void => this.measureVehicles();
  private readonly hasGrades: boolean;
  private readonly booked: Float64Array;
  private withPending: Float64Array | undefined;
  private readonly source: RateSet;
  /** By performance index, speed, acceleration and quantity. A cell is worked out when it is first needed. */
  private readonly rates = new Float64Array((ELECTRIC + 1) * SPEEDS * SPEED_CELLS).fill(
    -1,
    0,
    ELECTRIC * SPEEDS * SPEED_CELLS,
  );

  constructor(private readonly world: Roads) {
    const { rateSet, rates } = world.scenario.environment;
    this.source = rateSet === 'moves' ? MOVES_RATES : CORSIM_RATES;
    const { name, co2GramsPerGallon } = this.source;
    this.rateSet = { name: rates.length > 0 ? `${name}, with the scenario's own rows` : name, co2GramsPerGallon };
    this.hasGrades = world.links.gradePercent.some((grade) => grade !== 0);
    this.booked = new Float64Array(world.links.count * VEHICLE_TYPE_SLOTS * FuelTotal.width);
  }

  /** Moves the sums of a vehicle that is leaving `link` into the totals. */
  book(vehicle: number, link: number): void {
    const { vehicles } = this.world;
    this.add(this.booked, vehicle, link);
    vehicles.fuelFeet[vehicle] = vehicles.gallons[vehicle] = 0;
    vehicles.hcGrams[vehicle] = vehicles.coGrams[vehicle] = vehicles.noxGrams[vehicle] = 0;
  }

  /** With the sums of the vehicles still on the road. Asking changes nothing, not even the order of later additions. */
  totals(inBays: readonly { bus: number; link: number }[]): Float64Array {
    const { vehicles, lanes } = this.world;
    const totals = (this.withPending ??= new Float64Array(this.booked.length));
    totals.set(this.booked);
    for (let vehicle = 0; vehicle < vehicles.extent; vehicle += ROW_WIDTH) {
      if (vehicles.lane[vehicle] !== NONE) this.add(totals, vehicle, lanes.link[vehicles.lane[vehicle]]);
    }
    for (const { bus, link } of inBays) this.add(totals, bus, link);
    return totals;
  }

  private add(totals: Float64Array, vehicle: number, link: number): void {
    const { vehicles, clock } = this.world;
    const at = (link * VEHICLE_TYPE_SLOTS + (vehicles.type[vehicle] % VEHICLE_TYPE_SLOTS)) * FuelTotal.width;
    totals[at + FuelTotal.feet] += vehicles.fuelFeet[vehicle];
    totals[at + FuelTotal.gallons] += vehicles.gallons[vehicle] * clock.stepSeconds;
    totals[at + FuelTotal.hcGrams] += vehicles.hcGrams[vehicle] * clock.stepSeconds;
    totals[at + FuelTotal.coGrams] += vehicles.coGrams[vehicle] * clock.stepSeconds;
    totals[at + FuelTotal.noxGrams] += vehicles.noxGrams[vehicle] * clock.stepSeconds;
  }

  private measureVehicles(): void {
    const { vehicles, types } = this.world;
    const { id, type, speed, acceleration, advance, gallons, hcGrams, coGrams, noxGrams, fuelFeet, extent } = vehicles;
    const { rates, hasGrades } = this;
    for (let vehicle = 0; vehicle < extent; vehicle += ROW_WIDTH) {
      if (id[vehicle] === 0) continue;
      const effort = hasGrades ? acceleration[vehicle] + this.climbing(vehicle) : acceleration[vehicle];
      const speedStep = Math.max(0, Math.min(SPEEDS - 1, speed[vehicle] / SPEED_STEP + 0.5)) | 0;
      const effortStep = Math.max(0, Math.min(2 * HARDEST, effort + (HARDEST + 0.5))) | 0;
      const cell = (types.performance[type[vehicle]] * SPEEDS + speedStep) * SPEED_CELLS + effortStep * 4;
      if (rates[cell] < 0) this.fillCell(cell);
      fuelFeet[vehicle] += advance[vehicle];
      gallons[vehicle] += rates[cell];
      hcGrams[vehicle] += rates[cell + 1];
      coGrams[vehicle] += rates[cell + 2];
      noxGrams[vehicle] += rates[cell + 3];
    }
  }

  /** The acceleration that would take as much effort as the grade does. */
  private climbing(vehicle: number): number {
    const { vehicles, lanes, links, types } = this.world;
    if (vehicles.lane[vehicle] === NONE) return 0;
    const entry = speedEntry(vehicles.type[vehicle], vehicles.speed[vehicle]);
    return links.gradePercent[lanes.link[vehicles.lane[vehicle]]] * types.gradeFuel[entry];
  }

  private fillCell(cell: number): void {
    const performanceIndex = Math.floor(cell / (SPEEDS * SPEED_CELLS)) + 1;
    const speed = (Math.floor(cell / SPEED_CELLS) % SPEEDS) * SPEED_STEP;
    const acceleration = (cell % SPEED_CELLS) / QUANTITIES.length - HARDEST;
    this.rates.set(this.source.rates(performanceIndex, speed, acceleration), cell);
    for (const own of this.world.scenario.environment.rates) {
      if (own.performanceIndex !== performanceIndex || own.acceleration !== acceleration) continue;
      this.rates[cell + QUANTITIES.indexOf(own.quantity)] = atSpeed(own.rates, speed);
    }
  }
}
