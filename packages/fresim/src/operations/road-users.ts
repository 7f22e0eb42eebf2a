import { Fleet, type World } from '@corsim/core/internal';

// Sets of road users, one bit each.
export const TRUCKS = 1 << Fleet.truck;
export const CARPOOLS = 1 << Fleet.carpool;
export const BUSES = 1 << Fleet.bus;
export const VIOLATORS = 16;
export const EVERYONE = -1;

/** A fleet for which some lane is kept has a bit of its own, from this one on. */
const FIRST_NAMED = 5;

/** Which vehicles are in a set of road users. */
export class RoadUsers {
  /** By fleet. */
  private readonly bits: Int32Array;

  constructor(private readonly world: World) {
    const { scenario, types } = world;
    const named = [
      ...new Set(scenario.periods.flatMap(({ hovLanes }) => hovLanes.flatMap(({ fleets = [] }) => fleets))),
    ];
    this.bits = Int32Array.from(types.fleets, (name, fleet) => {
      const place = fleet > Fleet.bus ? named.indexOf(name) : -1;
      return 1 << (place < 0 ? types.fleetLike[fleet] : FIRST_NAMED + place);
    });
  }

  /** A vehicle's one bit. */
  bitOf(vehicle: number): number {
    const { fleet, isViolator } = this.world.vehicles;
    const bit = this.bits[fleet[vehicle]];
    return isViolator[vehicle] === 1 && bit < VIOLATORS ? VIOLATORS : bit;
  }

  /** A set of CORSIM's fleets, with those that are like them and those that are named. */
  including(set: number, names: readonly string[] = []): number {
    const { fleets, fleetLike } = this.world.types;
    const isIn = (fleet: number): boolean => (set & (1 << fleetLike[fleet])) !== 0 || names.includes(fleets[fleet]);
    return this.bits.reduce((all, bit, fleet) => (isIn(fleet) ? all | bit : all), set);
  }
}
