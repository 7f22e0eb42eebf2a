import { EntryQueue, VehicleList, type Gateway, type Random, type World } from '@corsim/core';
import type { MeteringStrategy } from '@corsim/metering';
import { Trips } from './demand/trips.js';
import { Drivers } from './driving/drivers.js';
import { USES_HOV_LANES } from './driving/flags.js';
import { ExitPlans } from './network/exit-plans.js';
import { LaneEnds } from './network/lane-ends.js';
import { FreewayNetwork } from './network/network.js';
import { Segments } from './network/segments.js';
import { FreewayDetectors } from './operations/freeway-detectors.js';
import { Meters } from './operations/meters.js';
import { Zones } from './operations/zones.js';

/** Everything that the phases of a freeway step read and write. */
export class Freeways {
  readonly vehicles: World['vehicles'];
  readonly lanes: World['lanes'];
  readonly links: World['links'];
  readonly clock: World['clock'];
  readonly network: FreewayNetwork;
  readonly segments: Segments;
  readonly laneEnds: LaneEnds;
  readonly exits: ExitPlans;
  readonly drivers: Drivers;
  readonly entries: EntryQueue[];
  readonly trips: Trips;
  readonly zones: Zones;
  readonly detectors: FreewayDetectors;
  readonly meters: Meters;
  readonly random: Random;
  /** The street model, at interface nodes. */
  gateway: Gateway | undefined;
  /** Drivers who found, in their last move, that they might need another lane, and those who only feel like one. */
  readonly changers = new VehicleList();
  readonly restless = new VehicleList();
  /** By lane of an entry link: the clock time from which it admits another vehicle. */
  readonly freeAt: Float64Array;

  constructor(
    readonly world: World,
    meteringStrategies: Readonly<Record<number, MeteringStrategy>>,
  ) {
    ({ vehicles: this.vehicles, lanes: this.lanes, links: this.links, clock: this.clock } = world);
    const network = (this.network = new FreewayNetwork(world));
    const segments = (this.segments = new Segments(world, network));
    this.laneEnds = new LaneEnds(world, network);
    this.exits = new ExitPlans(world, network, segments);
    this.drivers = new Drivers(world, network);
    this.entries = network.links
      .filter((link) => world.links.descriptions[link].isEntry)
      .map((link) => new EntryQueue(world, link));
    this.trips = new Trips(world, segments, this.entries);
    this.zones = new Zones(world, network);
    this.detectors = new FreewayDetectors(world, network, segments);
    this.meters = new Meters(world, network, this.zones, this.detectors, meteringStrategies);
    this.random = world.trafficStream(-3);
    this.freeAt = new Float64Array(world.lanes.count);
  }

  /** Whether a driver has passed the sign for its own exit. */
  isExiting(vehicle: number, link: number): boolean {
    const { vehicles, exits } = this;
    const signs = vehicles.flags[vehicle] & USES_HOV_LANES ? exits.hovSignFeet : exits.signFeet;
    return this.segments.startFeet[link] + vehicles.position[vehicle] >= signs[vehicles.destination[vehicle]];
  }

  /** Where a driver leaves the mainline, in feet from the start of `link`. */
  exitPosition(vehicle: number, link: number): number {
    return this.segments.destinations[this.vehicles.destination[vehicle]].feet - this.segments.startFeet[link];
  }
}
