import type { Scenario } from '@corsim/scenario';
import { Nodes } from '@corsim/scenario/internal';
import { LinkTotal, VEHICLE_TYPE_SLOTS, type Model, type NoticeDetail } from '@corsim/txd';
import { Buses } from './vehicles/buses.js';
import { Clock } from './clock.js';
import { Crossings } from './crossings/crossings.js';
import { Detectors } from './detection/detectors.js';
import { Entries, MOST_ENTERING } from './demand/entries.js';
import { FuelMeter } from './fuel/fuel-meter.js';
import { Lanes } from './network/lanes.js';
import { Links, type LinkShape } from './network/links.js';
import { streamSeed, Random } from './random.js';
import { DRIVER_TYPES, NONE } from './units.js';
import { Platoons } from './vehicles/platoons.js';
import { VehicleTypes } from './vehicles/vehicle-types.js';
import { Fleet, Trait, Vehicles } from './vehicles/vehicles.js';

/** How one model gives a vehicle to the other at an interface node. */
export interface Gateway {
  /** Feet from the start of an empty lane to the first point at which an arriving vehicle would have to stop. */
  clearDistance(lane: number): number;
  /** Takes a vehicle that is in no lane and whose position is already measured along this one. */
  admit(vehicle: number, lane: number): void;
}

/** As many as fit on the roads at a spacing that few networks reach throughout, up to what is cheap to reserve. */
function likelyVehicles({ shapes, descriptions }: Links): number {
  const feet = shapes.reduce((sum, { length, lanes }) => sum + length * lanes.length, 0);
  const entering = descriptions.reduce((sum, { isEntry, model }) => sum + (isEntry ? MOST_ENTERING[model] : 0), 0);
  return Math.min(2 ** 21, 1024 + Math.round(feet / 40) + entering);
}

const Count = { street: 0, freeway: 1, entered: 2, gone: 3 } as const;

/** What the street and freeway models share. */
export class World {
  readonly clock: Clock;
  readonly vehicles: Vehicles;
  readonly types: VehicleTypes;
  readonly nodes: Nodes;
  readonly links: Links;
  readonly lanes: Lanes;
  readonly detectors: Detectors;
  readonly buses: Buses;
  readonly crossings: Crossings;
  readonly fuel: FuelMeter;
  readonly entries: Entries;
  readonly platoons: Platoons;
  /** Vehicles now in each subnetwork. */
  readonly content: Record<Model, number>;
  private readonly counts = new Int32Array(Object.keys(Count).length);

  constructor(
    readonly scenario: Scenario,
    shapes: readonly LinkShape[],
    readonly notify: (notice: NoticeDetail) => void,
  ) {
    this.clock = new Clock(scenario.streets.links.length > 0 ? 1 : 1 / scenario.run.freewayStepsPerSecond);
    this.types = new VehicleTypes(scenario);
    this.nodes = new Nodes(scenario);
    this.links = new Links(shapes, this.nodes);
    this.vehicles = new Vehicles(likelyVehicles(this.links));
    this.lanes = new Lanes(this.links, this.vehicles);
    const lengths = this.types.length.filter((feet) => feet > 0);
    this.detectors = new Detectors(this.lanes, this.vehicles, this.clock, Math.max(...lengths), Math.min(...lengths));
    this.buses = new Buses(scenario, this.links, this.clock);
    this.crossings = new Crossings(this);
    this.fuel = new FuelMeter(this);
    this.entries = new Entries(this);
    this.platoons = new Platoons(this);
    const view = (count: number): PropertyDescriptor => ({
      enumerable: true,
      get: () => this.counts[count],
      set: (value: number) => (this.counts[count] = value),
    });
    this.content = Object.defineProperties(
      { street: 0, freeway: 0 },
      { street: view(Count.street), freeway: view(Count.freeway) },
    );
  }

  /** Vehicles that have come onto the road. */
  get entered(): number {
    return this.counts[Count.entered];
  }

  set entered(vehicles: number) {
    this.counts[Count.entered] = vehicles;
  }

  /** Vehicles that have left it. */
  get gone(): number {
    return this.counts[Count.gone];
  }

  set gone(vehicles: number) {
    this.counts[Count.gone] = vehicles;
  }

  /** A stream, named by `keys`, of the family that drives decisions on the road. */
  trafficStream(...keys: number[]): Random {
    return new Random(streamSeed(this.scenario.run.seeds.traffic, ...keys));
  }

  /** A vehicle that has yet to enter. Its type, its driver and its way all follow from `seed`. */
  createVehicle(model: Model, seed: number, fleet: number): number {
    const vehicle = this.vehicles.allocate(seed);
    this.equip(vehicle, fleet, model === 'freeway');
    return vehicle;
  }

  /** Gives a new vehicle its type and its driver. */
  equip(vehicle: number, fleet: number, isOnFreeway: boolean): void {
    const { vehicles, types } = this;
    const type = types.pickFrom(isOnFreeway ? VEHICLE_TYPE_SLOTS : 0, fleet, vehicles.trait(vehicle, Trait.type));
    vehicles.fleet[vehicle] = fleet;
    vehicles.stoppedAt[vehicle] = this.clock.time;
    vehicles.type[vehicle] = type;
    vehicles.length[vehicle] = types.length[type];
    // An automated vehicle drives as the middling type of driver does.
    vehicles.driver[vehicle] = this.platoons.isAutomated(vehicle)
      ? DRIVER_TYPES / 2
      : vehicles.trait(vehicle, Trait.driver) * DRIVER_TYPES;
  }

  /** Whether it is a truck or a bus. */
  isHeavy(vehicle: number): boolean {
    const like = this.types.fleetLike[this.vehicles.fleet[vehicle]];
    return like === Fleet.truck || like === Fleet.bus;
  }

  /** Counts a vehicle as on the road from this step. */
  launch(vehicle: number): void {
    this.vehicles.id[vehicle] = ++this.counts[Count.entered];
    this.counts[this.countOf(vehicle)]++;
    this.vehicles.movedAt[vehicle] = this.clock.step;
    this.vehicles.stoppedAt[vehicle] = this.clock.time;
    this.vehicles.tripStart[vehicle] = this.vehicles.linkEntryTime[vehicle] = this.clock.time;
  }

  /** Ends the trip of a vehicle that has been taken out of its lane on `link`. */
  retire(vehicle: number, link: number): void {
    const { vehicles } = this;
    if (vehicles.busRoute[vehicle] !== NONE) {
      const persons = this.types.occupancy[vehicles.type[vehicle]];
      this.buses.finishTrip(vehicles.busRoute[vehicle], this.clock.time - vehicles.tripStart[vehicle], persons);
    }
    this.links.add(link, LinkTotal.leftSubnetwork, 1);
    this.counts[Count.gone]++;
    this.counts[this.countOf(vehicle)]--;
    vehicles.free(vehicle);
  }

  /** Gives a vehicle that has been discharged from `lane` to the other model. It keeps its id, driver and length. */
  handOver(vehicle: number, lane: number, gateway: Gateway): void {
    this.links.add(this.lanes.link[lane], LinkTotal.leftSubnetwork, 1);
    this.counts[this.countOf(vehicle)]--;
    this.vehicles.type[vehicle] = this.types.counterpart[this.vehicles.type[vehicle]];
    this.counts[this.countOf(vehicle)]++;
    gateway.admit(vehicle, this.lanes.handOver[lane]);
  }

  /** Adds a vehicle that has left the end of `link` to the link's counts. */
  countExit(vehicle: number, link: number, stopped: boolean): void {
    const { links, vehicles } = this;
    links.add(link, LinkTotal.exited, 1);
    this.fuel.book(vehicle, link);
    // A route of one of the scenario's own fleets has no buses.
    if (vehicles.busRoute[vehicle] === NONE || vehicles.fleet[vehicle] !== Fleet.bus) return;
    links.add(link, LinkTotal.busTrips, 1);
    links.add(link, LinkTotal.busPersons, this.types.occupancy[vehicles.type[vehicle]]);
    links.add(link, LinkTotal.busSeconds, this.clock.time - vehicles.linkEntryTime[vehicle]);
    if (stopped) links.add(link, LinkTotal.busesStopped, 1);
  }

  private countOf(vehicle: number): number {
    return this.vehicles.type[vehicle] < VEHICLE_TYPE_SLOTS ? Count.street : Count.freeway;
  }
}
