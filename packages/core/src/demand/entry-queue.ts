import type { BusRoute } from '@corsim/scenario';
import { isInMedian, isSameLink } from '@corsim/scenario/internal';
import type { Entries } from './entries.js';
import { entryFlow, periodStarts, type FlowSchedule } from './flow-schedule.js';
import { Headways } from './headways.js';
import { mix, streamSeed } from '../random.js';
import { DRIVER_TYPES, NONE } from '../units.js';
import { Fleet } from '../vehicles/vehicles.js';
import type { World } from '../world.js';

/** One entry link: what the scenario asks of it, and a view of its row in the world's `entries`. */
export class EntryQueue {
  private readonly entries: Entries;
  private readonly flow: FlowSchedule;
  private override: number | undefined;
  private period = 0;
  private readonly headways: Headways;
  private readonly busRoutes: number[];
  /** The routes of the buses that wait. */
  private readonly waitingBuses: number[] = [];
  private busesCreated = 0;

  constructor(
    private readonly world: World,
    readonly link: number,
  ) {
    const { scenario, links, buses } = world;
    const entries = (this.entries = world.entries);
    const shape = links.shapes[link];
    this.flow = entryFlow(scenario.periods, shape);
    this.headways = new Headways(scenario.run.entryHeadways);
    // Trains in a median are not among the entry's traffic, and the streets dispatch them.
    const isApart = ({ rail }: BusRoute): boolean => rail !== undefined && isInMedian(rail, shape);
    this.busRoutes = buses.routes.flatMap((route, row) =>
      route.links[0] === link && !isApart(scenario.transit.routes[row]) ? [row] : [],
    );
    this.laneShares.fill(1 / this.laneShares.length);
    entries.vehicleSeed[link] = streamSeed(scenario.run.seeds.vehicle, shape.upNode, shape.downNode);
    entries.hasBuses[link] = Number(this.busRoutes.length > 0);
    entries.supplies[link] = {
      steadyFlow: (runTime) => ({
        vehiclesPerHour: this.flowAt(runTime),
        until: this.override === undefined ? this.flow.steadyUntil(runTime) : Infinity,
      }),
      nextHeadway: () => this.headways.next(),
      dispatchBuses: () => this.dispatchBuses(),
      createBus: () => this.createOnRoute(this.waitingBuses.splice(0, 1)[0]),
    };
  }

  /** Generated and not yet on the road. */
  get waiting(): number {
    return this.entries.waiting[this.link];
  }

  set waiting(vehicles: number) {
    this.entries.waiting[this.link] = vehicles;
  }

  /** Clock time of the latest arrival. */
  get lastArrival(): number {
    return this.entries.lastArrival[this.link];
  }

  set lastArrival(time: number) {
    this.entries.lastArrival[this.link] = time;
  }

  /** By lane from the right: its share of the entry's traffic. */
  get laneShares(): Float64Array {
    return this.ownLanes(this.entries.laneShares);
  }

  /** By lane from the right: the vehicles by which it is short of its share. */
  get laneDebts(): Float64Array {
    return this.ownLanes(this.entries.laneDebts);
  }

  /** Whether the input divides the entry's traffic among its lanes. */
  get hasLaneShares(): boolean {
    return this.entries.hasLaneShares[this.link] === 1;
  }

  get secondsToNextArrival(): number {
    return this.entries.secondsToNextArrival(this.link);
  }

  /** Period 0 is begun twice: for the warm-up and after it. */
  beginPeriod(period: number): void {
    const { entries, link, laneShares } = this;
    const { scenario, links, types } = this.world;
    const demand = scenario.periods[period].entries.find((entry) => isSameLink(entry, links.shapes[link]));
    if (demand) {
      const percents = demand.lanePercents;
      entries.truckPercent[link] = demand.truckPercent;
      entries.carpoolPercent[link] = demand.carpoolPercent;
      types.fleets.forEach((name, fleet) => {
        const share = demand.fleets?.find((each) => each.name === name);
        entries.ownFleetPercent[link * types.fleets.length + fleet] = share?.percent ?? 0;
      });
      entries.violatorPercent[link] = demand.hovViolatorPercent;
      entries.hasLaneShares[link] = Number(percents !== undefined);
      laneShares.set(laneShares.map((_, slot) => (percents ? (percents[slot] ?? 0) / 100 : 1 / laneShares.length)));
    }
    this.period = period;
    this.beginSpan(period > 0);
  }

  /** Vehicles an hour in place of the scenario's, or undefined to go back to those. */
  overrideFlow(vehiclesPerHour: number | undefined): void {
    if (vehiclesPerHour === this.override) return;
    this.override = vehiclesPerHour;
    this.beginSpan(true);
  }

  /** Adds this step's arrivals. */
  generate(): void {
    this.entries.generate(this.link);
  }

  /** The vehicle whose turn it is, or NONE. It stays the same until `take` is called. */
  peek(): number {
    this.world.vehicles.reserve(1);
    return this.entries.peek(this.link);
  }

  /** Gives the vehicle whose turn it is a lane. It still counts as waiting until it is released. */
  take(slot: number): void {
    this.entries.take(this.link, slot);
  }

  release(vehicle: number): void {
    this.entries.release(this.link, vehicle);
  }

  /** Vehicles an hour. */
  flowAt(runTime: number): number {
    return this.override ?? this.flow.at(runTime);
  }

  /** The bus or train of a route that has been dispatched. */
  createOnRoute(route: number): number {
    const { world, entries, link } = this;
    const { vehicles, types } = world;
    const seed = mix(~entries.vehicleSeed[link], this.busesCreated++);
    const { fleet } = world.scenario.transit.routes[route];
    const fleetRow = fleet === undefined ? Fleet.bus : types.fleets.indexOf(fleet);
    const bus = world.createVehicle(world.links.shapes[link].model, seed, fleetRow);
    const train = types.trainOfRoute[route];
    if (train !== NONE) {
      vehicles.type[bus] = train;
      vehicles.length[bus] = types.length[train];
      vehicles.driver[bus] = DRIVER_TYPES / 2;
    }
    vehicles.busRoute[bus] = route;
    world.buses.assign(bus, route);
    vehicles.busLeg[bus] = vehicles.busStop[bus] = 0;
    return bus;
  }

  private ownLanes(table: Float64Array): Float64Array {
    const { firstLane, shapes } = this.world.links;
    const count = shapes[this.link].lanes.filter(({ isTrack }) => !isTrack).length;
    return table.subarray(firstLane[this.link], firstLane[this.link] + count);
  }

  /** Plans the arrivals from now to the end of the warm-up or of the period. A fraction left over may be carried on. */
  private beginSpan(carry: boolean): void {
    const { entries, link } = this;
    const { scenario, links, clock } = this.world;
    const { upNode, downNode } = links.shapes[link];
    const start = clock.warmingUp ? clock.time : clock.runTime;
    const end = clock.warmingUp ? scenario.run.warmUp.maxSeconds : periodStarts(scenario.periods)[this.period + 1];
    const isSteady = clock.warmingUp || this.override !== undefined;
    const expected = isSteady ? (this.flowAt(0) * (end - start)) / 3600 : this.flow.vehiclesBetween(start, end);
    if (!carry) entries.demand[link] = 0;
    this.headways.beginSpan(
      Math.floor(entries.demand[link] + expected + 1e-6),
      streamSeed(scenario.run.seeds.headway, upNode, downNode, clock.warmingUp ? ~start : start),
    );
    entries.headway[link] = this.headways.next();
    entries.steadyUntil[link] = -Infinity;
  }

  private dispatchBuses(): number {
    const before = this.waitingBuses.length;
    for (const route of this.busRoutes) while (this.world.buses.dispatch(route)) this.waitingBuses.push(route);
    return this.waitingBuses.length - before;
  }
}
