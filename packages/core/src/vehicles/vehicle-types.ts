import type { BySpeed, OwnFleet, Rail, Scenario, VehicleType } from '@corsim/scenario';
import { FLEETS, trainOf, trainTypesOf } from '@corsim/scenario/internal';
import { VEHICLE_TYPE_SLOTS, type FleetName, type Model } from '@corsim/txd';
import { pickWeighted } from '../random.js';
import { NONE } from '../units.js';

export const TYPE_ROWS = 2 * VEHICLE_TYPE_SLOTS;

/** Tables by speed have an entry for each whole ft/s below this. */
const SPEED_STEPS = 128;

/** The row of the performance tables, from 0, of vehicles that burn no fuel. */
export const ELECTRIC = 7;

/** ft/s up to which a train has its full acceleration. Beyond it, its power is constant. */
const TRAIN_BASE_SPEED = 29;

/** Linear between the entries, which are 10 ft/s apart; the last one holds beyond them. */
export function atSpeed(row: BySpeed, speed: number): number {
  const below = Math.min(Math.floor(speed / 10), row.length - 1);
  const above = Math.min(below + 1, row.length - 1);
  return row[below] + (row[above] - row[below]) * (speed / 10 - below);
}

/** Street types take the first rows and freeway types the rest, so a row says which numbering it is in. */
export function typeRow(model: Model, id: number): number {
  return (model === 'street' ? 0 : VEHICLE_TYPE_SLOTS) + id - 1;
}

/** The place, in a table by type and speed, of this type at this speed. */
export function speedEntry(type: number, speed: number): number {
  return type * SPEED_STEPS + (Math.max(0, Math.min(SPEED_STEPS - 1, speed + 0.5)) | 0);
}

export class VehicleTypes {
  readonly length = new Float64Array(TYPE_ROWS);
  readonly occupancy = new Float64Array(TYPE_ROWS);
  /** From 0. */
  readonly performance = new Uint8Array(TYPE_ROWS);
  /** The same vehicle's row in the other model. */
  readonly counterpart = new Uint8Array(TYPE_ROWS);
  /** By `speedEntry`. */
  readonly maxAcceleration = new Float64Array(TYPE_ROWS * SPEED_STEPS);
  readonly gradeAcceleration = new Float64Array(TYPE_ROWS * SPEED_STEPS);
  readonly gradeFuel = new Float64Array(TYPE_ROWS * SPEED_STEPS);
  /** CORSIM's four fleets, and then the scenario's own. */
  readonly fleets: readonly string[];
  /** By fleet: the one of the four whose rules it keeps. */
  readonly fleetLike: Uint8Array;
  /** By transit route: the row of its trains, or NONE. */
  readonly trainOfRoute: Int32Array;
  /** By fleet and then row. */
  private readonly fleetShares: Float64Array;

  constructor(scenario: Scenario) {
    const { fleets: own = [] } = scenario;
    this.fleets = [...FLEETS, ...own.map(({ name }) => name)];
    this.fleetLike = Uint8Array.from([...FLEETS, ...own.map(({ like }) => like)], (name) => FLEETS.indexOf(name));
    this.fleetShares = new Float64Array(this.fleets.length * TYPE_ROWS);
    for (const type of scenario.streets.vehicleTypes) this.add(scenario, 'street', type);
    for (const type of scenario.freeways.vehicleTypes) this.add(scenario, 'freeway', type);
    own.forEach((fleet, place) => this.addFleet(FLEETS.length + place, fleet));
    this.trainOfRoute = new Int32Array(scenario.transit.routes.length).fill(NONE);
    for (const [route, id] of trainTypesOf(scenario))
      this.trainOfRoute[scenario.transit.routes.indexOf(route)] = this.addTrain(typeRow('street', id), route.rail);
  }

  /** The row of a vehicle of this fleet, for `unit` in [0, 1). */
  pick(model: Model, fleet: number, unit: number): number {
    return this.pickFrom(typeRow(model, 1), fleet, unit);
  }

  /** The same, among the rows from `first` on. */
  pickFrom(first: number, fleet: number, unit: number): number {
    return first + Math.max(0, pickWeighted(this.fleetShares, fleet * TYPE_ROWS + first, VEHICLE_TYPE_SLOTS, unit));
  }

  /** For each type number, the fleet in which it or, failing that, its counterpart has the largest share. */
  fleetNames(model: Model): (FleetName | undefined)[] {
    const mainFleet = (row: number): FleetName | undefined => {
      const shares = this.fleets.map((_, fleet) => this.fleetShares[fleet * TYPE_ROWS + row]);
      const most = Math.max(...shares);
      return most > 0 ? FLEETS[this.fleetLike[shares.indexOf(most)]] : undefined;
    };
    return Array.from({ length: VEHICLE_TYPE_SLOTS }, (_, slot) => {
      const row = typeRow(model, slot + 1);
      return this.length[row] > 0 ? (mainFleet(row) ?? mainFleet(this.counterpart[row])) : undefined;
    });
  }

  private addFleet(fleet: number, { types }: OwnFleet): void {
    const first = fleet * TYPE_ROWS;
    const like = this.fleetLike[fleet] * TYPE_ROWS;
    if (types.length === 0) this.fleetShares.copyWithin(first, like, like + TYPE_ROWS);
    for (const { id, percent } of types) {
      const row = typeRow('street', id);
      this.fleetShares[first + row] += percent;
      this.fleetShares[first + this.counterpart[row]] += percent;
    }
  }

  private addTrain(row: number, rail: Rail): number {
    const { length, occupancy, acceleration } = trainOf(rail);
    this.length[row] = length;
    this.occupancy[row] = occupancy;
    this.performance[row] = ELECTRIC;
    this.counterpart[row] = row;
    for (let speed = 0; speed < SPEED_STEPS; speed++)
      this.maxAcceleration[speedEntry(row, speed)] = acceleration * Math.min(1, TRAIN_BASE_SPEED / speed);
    return row;
  }

  private add({ performance }: Scenario, model: Model, type: VehicleType): void {
    const row = typeRow(model, type.id);
    const index = type.performanceIndex - 1;
    this.length[row] = type.length;
    this.occupancy[row] = type.occupancy;
    this.performance[row] = index;
    this.counterpart[row] = typeRow(model === 'street' ? 'freeway' : 'street', type.counterpart);
    FLEETS.forEach((name, fleet) => (this.fleetShares[fleet * TYPE_ROWS + row] = type.fleetPercents[name]));
    for (let speed = 0; speed < SPEED_STEPS; speed++) {
      const entry = speedEntry(row, speed);
      this.maxAcceleration[entry] = atSpeed(performance.maxAcceleration[index], speed);
      this.gradeAcceleration[entry] = atSpeed(performance.gradeAcceleration[index], speed);
      this.gradeFuel[entry] = atSpeed(performance.gradeFuel[index], speed);
    }
  }
}
