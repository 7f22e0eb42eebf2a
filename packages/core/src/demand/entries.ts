import { LinkTotal, type Model, type NoticeDetail } from '@corsim/txd';
import { draw, mix } from '../random.js';
import { NONE, type Whole } from '../units.js';
import { Fleet, Trait } from '../vehicles/vehicles.js';
import type { Roads } from '../roads.js';

/** What entries need of a `World`. */
interface Host extends Roads {
  notify(notice: NoticeDetail): void;
  equip(vehicle: number, fleet: number, isFreeway: boolean): void;
  launch(vehicle: number): void;
}

const BACKLOG_NOTICE_STEP = 50;

/** No lane gets more than this many vehicles ahead of or behind its share, so a long blockage is not made up for. */
const MOST_LANE_DEBT = 4;

/**
 * More vehicles than an entry can need in a step. A street's has one at the line of each lane and one next in turn. A
 * freeway's has all that a step's travel has room for.
 */
export const MOST_ENTERING: Record<Model, number> = { street: 33, freeway: 200 };

/** What an entry has to be asked for now and then. */
export interface Supply {
  /** Vehicles an hour at this time, and until when that holds. */
  steadyFlow(runTime: number): { vehiclesPerHour: number; until: number };
  /** The demand that brings the next vehicle. */
  nextHeadway(): number;
  /** Says how many are due in this step. */
  dispatchBuses(): number;
  /** The first of those that wait. */
  createBus(): number;
}

/**
 * The vehicles that demand has produced at each entry link and that wait, in order, to enter. Demand builds up in
 * fractions of a vehicle. Headways are measured in it and not in time, so they follow a changing flow.
 */
export class Entries {
  private readonly count: number = this.world.links.count;
  private readonly fleetCount: Whole = this.world.types.fleets.length;
  private readonly areEven: boolean = this.world.scenario.run.entryHeadways.distribution !== 'erlang';
  /** By link, as are all but the last two tables: those generated and not yet on the road, and the buses among them. */
  readonly waiting = new Int32Array(this.count);
  private readonly waitingBuses = new Int32Array(this.count);
  /** Clock time of the latest arrival. */
  readonly lastArrival = new Float64Array(this.count);
  /** Demand since then, and the amount at which the next one comes. */
  readonly demand = new Float64Array(this.count);
  readonly headway = new Float64Array(this.count).fill(Infinity);
  /** The flow, and the run time from which it has to be asked for again. */
  private readonly perSecond = new Float64Array(this.count);
  readonly steadyUntil = new Float64Array(this.count).fill(-Infinity);
  readonly truckPercent = new Float64Array(this.count);
  readonly carpoolPercent = new Float64Array(this.count);
  /** By link and fleet, for the scenario's own. */
  readonly ownFleetPercent = new Float64Array(this.count * this.fleetCount);
  readonly violatorPercent = new Float64Array(this.count);
  readonly vehicleSeed = new Int32Array(this.count);
  readonly hasBuses = new Uint8Array(this.count);
  /** Whether the input divides the entry's traffic among its lanes. */
  readonly hasLaneShares = new Uint8Array(this.count);
  private readonly head = new Int32Array(this.count).fill(NONE);
  private readonly noticedBacklog = new Int32Array(this.count);
  /** Vehicles are numbered from 0 after the warm-up and below 0 in it, so its length does not change who arrives. */
  private readonly arrivedInWarmUp = new Int32Array(this.count);
  private readonly createdInWarmUp = new Int32Array(this.count);
  private readonly arrived = new Int32Array(this.count);
  private readonly created = new Int32Array(this.count);
  /** By lane: its share of the entry's traffic, and the vehicles by which it is short of that. */
  readonly laneShares = new Float64Array(this.world.lanes.count);
  readonly laneDebts = new Float64Array(this.world.lanes.count);
  /** By link, for entry links. */
  readonly supplies: Supply[] = [];

  constructor(private readonly world: Host) {}

  /** Makes sure that no entry will lack a row for a vehicle in this step. */
  reserve(entryCount: number, model: Model = 'freeway'): void {
    this.world.vehicles.reserve(entryCount * MOST_ENTERING[model]);
  }

  /** Adds this step's arrivals. */
  generate(link: number): void {
    const { clock, links } = this.world;
    const { waiting, noticedBacklog } = this;
    const arrived = this.addDemand(link);
    const buses = this.hasBuses[link] === 1 ? this.dispatchBuses(link) : 0;
    links.add(link, LinkTotal.waitingSeconds, waiting[link] * clock.stepSeconds);
    if (arrived + buses === 0) return;
    links.add(link, LinkTotal.generated, arrived + buses);
    waiting[link] += arrived + buses;
    this.waitingBuses[link] += buses;
    if (waiting[link] < noticedBacklog[link] + BACKLOG_NOTICE_STEP) return;
    noticedBacklog[link] += BACKLOG_NOTICE_STEP;
    this.reportBacklog(link);
  }

  /** The vehicle whose turn it is, or NONE. It stays the same until `take` is called. A row must have been reserved. */
  peek(link: number): number {
    if (this.head[link] === NONE && this.waiting[link] > 0 && this.world.vehicles.hasRoom())
      this.head[link] = this.createNext(link);
    return this.head[link];
  }

  /** Gives the vehicle whose turn it is a lane. It still counts as waiting until it is released. */
  take(link: number, slot: number): void {
    const { laneDebts, laneShares } = this;
    const { firstLane } = this.world.links;
    this.head[link] = NONE;
    laneDebts[firstLane[link] + slot]--;
    for (let lane = firstLane[link]; lane < firstLane[link + 1]; lane++)
      laneDebts[lane] = Math.max(-MOST_LANE_DEBT, Math.min(MOST_LANE_DEBT, laneDebts[lane] + laneShares[lane]));
  }

  release(link: number, vehicle: number): void {
    this.waiting[link]--;
    this.world.launch(vehicle);
  }

  secondsToNextArrival(link: number): number {
    return this.perSecond[link] > 0 ? (this.headway[link] - this.demand[link]) / this.perSecond[link] : Infinity;
  }

  /**
   * Whether a driver who crosses an entry's traffic has a gap of this many seconds. Even headways would never leave one, so
   * each of those counts as long enough with the chance e^(−flow · gap) that a random one is.
   */
  leavesGap(link: number, seconds: number): boolean {
    if (this.secondsToNextArrival(link) >= seconds) return true;
    const due = this.perSecond[link] * seconds;
    const chance = 1 / (1 + due * (1 + (due / 2) * (1 + due / 3)));
    return this.areEven && draw(~this.vehicleSeed[link], -1 - this.arrived[link] - this.arrivedInWarmUp[link]) < chance;
  }

  /** Says how many vehicles a step's demand brings. */
  private addDemand(link: number): number {
    const { clock } = this.world;
    const { demand, headway, perSecond } = this;
    const runTime = clock.warmingUp ? 0 : clock.runTime + clock.stepSeconds / 2;
    if (runTime >= this.steadyUntil[link]) this.reviewFlow(link, runTime);
    demand[link] += perSecond[link] * clock.stepSeconds;
    let count = 0;
    for (; demand[link] >= headway[link] - 1e-6; count++) {
      demand[link] -= headway[link];
      headway[link] = this.nextHeadway(link);
    }
    if (count === 0) return 0;
    if (clock.warmingUp) this.arrivedInWarmUp[link] += count;
    else this.arrived[link] += count;
    const ago = perSecond[link] > 0 ? Math.max(0, demand[link]) / perSecond[link] : 0;
    this.lastArrival[link] = clock.time + clock.stepSeconds - ago;
    return count;
  }

  private createNext(link: number): number {
    const { world, arrivedInWarmUp, createdInWarmUp, arrived, created } = this;
    if (this.waitingBuses[link] > 0) {
      this.waitingBuses[link]--;
      return this.createBus(link);
    }
    const isFromWarmUp = createdInWarmUp[link] < arrivedInWarmUp[link];
    if (!isFromWarmUp && created[link] === arrived[link]) return NONE;
    const seed = mix(this.vehicleSeed[link], isFromWarmUp ? -++createdInWarmUp[link] : created[link]++);
    const fleet = this.fleetAt(link, 100 * draw(seed, Trait.fleet));
    const vehicle = world.vehicles.claim(seed);
    world.equip(vehicle, fleet, world.links.isFreeway[link] === 1);
    if (world.types.fleetLike[fleet] === Fleet.auto && 100 * draw(seed, Trait.violator) < this.violatorPercent[link])
      world.vehicles.isViolator[vehicle] = 1;
    return vehicle;
  }

  /** The other fleets take their shares from the start of the scale, in order, and cars have the rest. */
  private fleetAt(link: number, percent: number): number {
    let taken = this.truckPercent[link];
    if (percent < taken) return Fleet.truck;
    taken += this.carpoolPercent[link];
    if (percent < taken) return Fleet.carpool;
    for (let fleet = Fleet.bus + 1; fleet < this.fleetCount; fleet++) {
      taken += this.ownFleetPercent[Math.imul(link, this.fleetCount) + fleet];
      if (percent < taken) return fleet;
    }
    return Fleet.auto;
  }

  private reviewFlow(link: number, runTime: number): void {
    const { vehiclesPerHour, until } = this.supplies[link].steadyFlow(runTime);
    this.perSecond[link] = vehiclesPerHour / 3600;
    this.steadyUntil[link] = until;
  }

  private nextHeadway(link: number): number {
    return this.supplies[link].nextHeadway();
  }

  private dispatchBuses(link: number): Whole {
    return this.supplies[link].dispatchBuses();
  }

  private createBus(link: number): Whole {
    return this.supplies[link].createBus();
  }

  private reportBacklog(link: number): void {
    this.world.notify({ kind: 'entryBackedUp', link, vehicles: this.noticedBacklog[link] });
  }
}
