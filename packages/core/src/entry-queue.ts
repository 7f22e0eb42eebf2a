import type { EntryDemand } from '@corsim/trf';
import { LinkTotal } from '@corsim/txd';
import { Arrivals } from './arrivals.js';
import { entryFlow, isSameLink, periodStarts, type FlowSchedule } from './flow-schedule.js';
import { draw, mix, streamSeed } from './random.js';
import { NONE } from './units.js';
import { Fleet, Trait } from './vehicles.js';
import type { World } from './world.js';

const BACKLOG_NOTICE_STEP = 50;

/** No lane gets more than this many vehicles ahead of or behind its share, so a long blockage is not made up for. */
const MOST_LANE_DEBT = 4;

type Mix = Pick<EntryDemand, 'truckPercent' | 'carpoolPercent' | 'hovViolatorPercent' | 'lanePercents'>;

/** The vehicles that demand has produced at one entry link and that wait, in order, to enter. */
export class EntryQueue {
  private readonly flow: FlowSchedule;
  private override: number | undefined;
  private period = 0;
  /** Generated and not yet on the road. */
  waiting = 0;
  /** Clock time of the latest arrival. */
  lastArrival = 0;
  /** By lane from the right: its share of the entry's traffic, and the vehicles by which it is short of that. */
  readonly laneShares: Float64Array;
  readonly laneDebts: Float64Array;
  private readonly arrivals: Arrivals;
  private readonly busRoutes: number[];
  private demand: Mix = { truckPercent: 0, carpoolPercent: 0, hovViolatorPercent: 0 };
  private perSecond = 0;
  private head = NONE;
  private readonly waitingBuses: number[] = [];
  /** Vehicles are numbered from 0 after the warm-up and below 0 in it, so its length does not change who arrives. */
  private readonly warmUp = { arrived: 0, created: 0 };
  private readonly run = { arrived: 0, created: 0 };
  private busesCreated = 0;
  private noticedBacklog = 0;
  private readonly vehicleSeed: number;

  constructor(
    private readonly world: World,
    readonly link: number,
  ) {
    const { scenario, links, buses } = world;
    const shape = links.shapes[link];
    this.flow = entryFlow(scenario.periods, shape);
    this.arrivals = new Arrivals(scenario.run.entryHeadways);
    this.busRoutes = buses.routes.flatMap((route, row) => (route.links[0] === link ? [row] : []));
    this.vehicleSeed = streamSeed(scenario.run.seeds.vehicle, shape.upNode, shape.downNode);
    this.laneShares = new Float64Array(shape.lanes.length).fill(1 / shape.lanes.length);
    this.laneDebts = new Float64Array(shape.lanes.length);
  }

  /** Period 0 is begun twice: for the warm-up and after it. */
  beginPeriod(period: number): void {
    const { scenario, links } = this.world;
    const shape = links.shapes[this.link];
    this.demand = scenario.periods[period].entries.find((entry) => isSameLink(entry, shape)) ?? this.demand;
    const percents = this.demand.lanePercents;
    this.laneShares.forEach((_, slot, shares) => {
      shares[slot] = percents ? (percents[slot] ?? 0) / 100 : 1 / shares.length;
    });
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
    const { clock, links, buses } = this.world;
    this.perSecond = this.flowAt(clock.warmingUp ? 0 : clock.runTime + clock.stepSeconds / 2) / 3600;
    let arrived = this.arrivals.add(this.perSecond * clock.stepSeconds);
    if (arrived > 0) {
      (clock.warmingUp ? this.warmUp : this.run).arrived += arrived;
      const ago = this.perSecond > 0 ? this.arrivals.demandSinceLast / this.perSecond : 0;
      this.lastArrival = clock.time + clock.stepSeconds - ago;
    }
    for (const route of this.busRoutes) {
      for (; buses.dispatch(route); arrived++) this.waitingBuses.push(route);
    }
    links.add(this.link, LinkTotal.waitingSeconds, this.waiting * clock.stepSeconds);
    if (arrived === 0) return;
    links.add(this.link, LinkTotal.generated, arrived);
    this.waiting += arrived;
    if (this.waiting >= this.noticedBacklog + BACKLOG_NOTICE_STEP) {
      this.noticedBacklog += BACKLOG_NOTICE_STEP;
      this.world.notify({ kind: 'entryBackedUp', link: this.link, vehicles: this.noticedBacklog });
    }
  }

  /** The vehicle whose turn it is, or NONE. It stays the same until `take` is called. */
  peek(): number {
    if (this.head === NONE && this.waiting > 0) this.head = this.createNext();
    return this.head;
  }

  /** Gives the vehicle whose turn it is a lane. It still counts as waiting until it is released. */
  take(slot: number): void {
    this.head = NONE;
    const { laneDebts, laneShares } = this;
    laneDebts[slot]--;
    for (let i = 0; i < laneDebts.length; i++) {
      laneDebts[i] = Math.max(-MOST_LANE_DEBT, Math.min(MOST_LANE_DEBT, laneDebts[i] + laneShares[i]));
    }
  }

  release(vehicle: number): void {
    this.waiting--;
    this.world.launch(vehicle);
  }

  /** Whether the input divides the entry's traffic among its lanes. */
  get hasLaneShares(): boolean {
    return this.demand.lanePercents !== undefined;
  }

  get secondsToNextArrival(): number {
    return this.perSecond > 0 ? this.arrivals.demandUntilNext / this.perSecond : Infinity;
  }

  /** Vehicles an hour. */
  flowAt(runTime: number): number {
    return this.override ?? this.flow.at(runTime);
  }

  /** Plans the arrivals from now to the end of the warm-up or of the period. */
  private beginSpan(carry: boolean): void {
    const { scenario, links, clock } = this.world;
    const { upNode, downNode } = links.shapes[this.link];
    const start = clock.warmingUp ? clock.time : clock.runTime;
    const end = clock.warmingUp ? scenario.run.warmUp.maxSeconds : periodStarts(scenario.periods)[this.period + 1];
    const isSteady = clock.warmingUp || this.override !== undefined;
    const expected = isSteady ? (this.flowAt(0) * (end - start)) / 3600 : this.flow.vehiclesBetween(start, end);
    this.arrivals.beginSpan(
      expected,
      streamSeed(scenario.run.seeds.headway, upNode, downNode, clock.warmingUp ? ~start : start),
      carry,
    );
  }

  private createNext(): number {
    const { world, demand, warmUp, run } = this;
    const { vehicles } = world;
    const { model } = world.links.shapes[this.link];
    const route = this.waitingBuses.shift();
    if (route !== undefined) {
      const bus = world.createVehicle(model, mix(~this.vehicleSeed, this.busesCreated++), Fleet.bus);
      vehicles.busRoute[bus] = route;
      vehicles.busLeg[bus] = vehicles.busStop[bus] = 0;
      return bus;
    }
    if (warmUp.created === warmUp.arrived && run.created === run.arrived) return NONE;
    const seed = mix(this.vehicleSeed, warmUp.created < warmUp.arrived ? -++warmUp.created : run.created++);
    const percent = 100 * draw(seed, Trait.fleet);
    const isCarpool = percent < demand.truckPercent + demand.carpoolPercent;
    const fleet = percent < demand.truckPercent ? Fleet.truck : isCarpool ? Fleet.carpool : Fleet.auto;
    const vehicle = world.createVehicle(model, seed, fleet);
    if (fleet === Fleet.auto && 100 * draw(seed, Trait.violator) < demand.hovViolatorPercent) {
      vehicles.isViolator[vehicle] = 1;
    }
    return vehicle;
  }
}
