import { EntryQueue, type Gateway, type Random, type Shortlist, type Whole, type World } from '@corsim/core/internal';
import type { MeteringStrategy } from '@corsim/metering';
import { Trips } from './demand/trips.js';
import { Drivers } from './driving/drivers.js';
import { Need, Opening, Outlook, View } from './driving/findings.js';
import { USES_HOV_LANES } from './driving/flags.js';
import { ExitPlans } from './network/exit-plans.js';
import { LaneEnds } from './network/lane-ends.js';
import { FreewayNetwork } from './network/network.js';
import { Segments } from './network/segments.js';
import { Capacities } from './operations/capacities.js';
import { FreewayDetectors } from './operations/freeway-detectors.js';
import { Meters } from './operations/meters.js';
import { RoadUsers } from './operations/road-users.js';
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
  readonly entryLinks: Int32Array;
  readonly trips: Trips;
  readonly zones: Zones;
  readonly users: RoadUsers;
  readonly capacities: Capacities;
  readonly detectors: FreewayDetectors;
  readonly meters: Meters;
  readonly random: Random;
  /** The street model, at interface nodes. */
  gateway: Gateway | undefined;
  /** Drivers who found, in their last move, that they might need another lane, and those who only feel like one. */
  readonly changers: Shortlist;
  readonly restless: Shortlist;
  /** By lane of an entry link: the clock time from which it admits another vehicle. */
  readonly freeAt: Float64Array;
  readonly view = new View();
  readonly outlook = new Outlook();
  readonly need = new Need();
  readonly opening = new Opening();
  readonly traderOpening = new Opening();
  readonly partnerOpening = new Opening();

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
    this.entryLinks = Int32Array.from(this.entries, ({ link }) => link);
    this.trips = new Trips(world, segments, this.entries);
    this.zones = new Zones(world, network);
    this.users = new RoadUsers(world);
    this.capacities = new Capacities(world, network, this.drivers, this.zones);
    this.detectors = new FreewayDetectors(world, network, segments);
    this.meters = new Meters(world, network, this.zones, this.detectors, meteringStrategies);
    this.random = world.trafficStream(-3);
    this.changers = world.vehicles.createShortlist();
    this.restless = world.vehicles.createShortlist();
    this.freeAt = new Float64Array(world.lanes.count);
  }

  /** Whether a driver has passed the sign for its own exit. */
  isExiting(vehicle: number, link: number): boolean {
    const { vehicles, exits } = this;
    const destination = vehicles.destination[vehicle];
    const usesHov = (vehicles.flags[vehicle] & USES_HOV_LANES) !== 0;
    const sign = usesHov ? exits.hovSignFeet[destination] : exits.signFeet[destination];
    return this.segments.startFeet[link] + vehicles.position[vehicle] >= sign;
  }

  /** Whether a driver has passed the sign for its exit, and needs no change from `lane` to take it. */
  leadsToExit(vehicle: number, lane: number): boolean {
    return (
      this.isExiting(vehicle, this.lanes.link[lane]) &&
      this.exits.changesTo(this.vehicles.destination[vehicle], lane) === 0
    );
  }

  /** Where a driver leaves the mainline, in feet from the start of `link`. */
  exitPosition(vehicle: number, link: number): number {
    return this.exits.feet[this.vehicles.destination[vehicle]] - this.segments.startFeet[link];
  }

  /** The destination of a bus that comes onto a segment by `origin`: the exit that its route takes. */
  routeDestination(bus: number, origin: number): Whole {
    const { vehicles, segments, network, world } = this;
    const route = vehicles.busRoute[bus];
    const { links, nodes } = world.buses.routes[route];
    const { segment, link } = segments.origins[origin];
    const { destinations } = segments.all[segment];
    let leg = (vehicles.busLeg[bus] = world.buses.locate(route, link, vehicles.busLeg[bus]));
    const leavesAt = (i: number): boolean =>
      network.isFreeway(links[i]) && network.input(links[i]).offRamp?.node === nodes[i + 2];
    while (leg < links.length && network.isFreeway(links[leg]) && !leavesAt(leg)) leg++;
    return leg < links.length && leavesAt(leg) ? segments.exitAt[links[leg]] : destinations[destinations.length - 1];
  }

  /** Reports a vehicle that left `lane` by an exit that was not its own, or else missed its own. */
  reportWrongWay(vehicle: number, lane: number, hasLeft: boolean): void {
    const { vehicles, lanes, segments, world } = this;
    const trip = {
      vehicle: vehicles.id[vehicle],
      origin: segments.origins[vehicles.origin[vehicle]].node,
      destination: segments.destinations[vehicles.destination[vehicle]].node,
      lane: lanes.number[lane],
    };
    const { node } = segments.destinations[segments.exitAt[lanes.link[lane]]];
    world.notify(hasLeft ? { kind: 'forcedExit', ...trip, node } : { kind: 'missedExit', ...trip });
  }
}
