import { FEET_PER_SECOND_PER_MPH, NONE, type World } from '@corsim/core/internal';
import type { Incident } from '@corsim/scenario';
import type { Drivers } from '../driving/drivers.js';
import { FITTED } from '../fitted.js';
import type { FreewayNetwork } from '../network/network.js';
import { isPresentAt, isTravelLane } from '../network/shapes.js';
import { type Zones, ZoneSwitch } from './zones.js';

/** The cars that a truck or a bus counts as. */
const HEAVY_CARS = 2;
/** Feet that a car takes, with the Pitt model's constant distance. */
const CAR_SPACE = 25.5;
/** The bounds of the factor on the spacing, against its first value. */
const [CLOSEST, WIDEST] = [0.35, 6];

/** The Highway Capacity Manual's discharge from each open lane of an urban work zone, by day and beside a barrier. */
const workZoneCapacity = (lanes: number, open: number): number => 2093 - 154 * Math.min(2, lanes / open ** 2);

/** A stretch of one link that carries no more than its capacity. */
interface Bottleneck {
  link: number;
  /** Where its traffic is counted. */
  position: number;
  /** Cars a second in all its lanes, and how many of those there are. */
  flow: number;
  lanes: number;
  isInForce(): boolean;
  within: ZoneSwitch;
  /** The road before and after it, where the spacing is only ever closer. */
  approach: ZoneSwitch;
  /** The factor on the spacing that gives about that flow, and the cars a lane that have passed beyond it. */
  spacing: number;
  excess: number;
}

/**
 * Links and work zones with a given capacity. Drivers there keep the spacing that gives it. Merging and the mix of vehicles
 * would leave that some way off, so the spacing is trimmed by the running excess of the flow, until there is none.
 */
export class Capacities {
  /** By lane: whether a capacity ever sets the spacing at its start. */
  readonly isRegulated: Uint8Array;
  private readonly all: Bottleneck[] = [];

  constructor(
    private readonly world: World,
    private readonly network: FreewayNetwork,
    private readonly drivers: Drivers,
    private readonly zones: Zones,
  ) {
    this.isRegulated = new Uint8Array(world.lanes.count);
    for (const link of network.links) {
      const { laneCapacity, length } = network.input(link);
      if (laneCapacity && length > 0) this.add(link, 0, length, this.throughLanes(link), laneCapacity, () => true);
    }
    for (const incident of world.scenario.freeways.incidents) this.addIncident(incident);
  }

  /** Counts the last step's traffic, and sets the spacing for the next. */
  advance(): void {
    const { spacing } = this.zones;
    for (const each of this.all) {
      const isOn = each.isInForce();
      each.within.set(isOn);
      each.approach.set(isOn);
      if (!isOn) continue;
      const { passed, isQueued } = this.observe(each);
      const excess = each.excess + (passed - each.flow * this.world.clock.stepSeconds) / each.lanes;
      // A flow that is short for want of traffic is no reason to close up.
      const least = isQueued ? FITTED.capacityResponse * Math.log(CLOSEST) : Math.min(0, each.excess);
      each.excess = Math.max(least, Math.min(FITTED.capacityResponse * Math.log(WIDEST), excess));
      // JavaScript engines differ in the last digit of a power.
      const factor = each.spacing * Math.fround(Math.exp(each.excess / FITTED.capacityResponse));
      for (const zone of each.within.rows) spacing[zone] = factor;
      for (const zone of each.approach.rows) spacing[zone] = Math.min(1, factor);
    }
  }

  /** The fewest that the link has anywhere. */
  private throughLanes(link: number): number {
    const shapes = this.network.shapesOf(link).filter(({ kind }) => kind === 'through');
    const places = shapes.flatMap(({ start, end }) => [start, end]);
    return Math.min(...places.map((place) => shapes.filter((shape) => isPresentAt(shape, place)).length));
  }

  private addIncident(incident: Incident): void {
    const { clock, links } = this.world;
    const { position, length, startSeconds, durationSeconds, blockedLanes, rubberneckPercent } = incident;
    const link = links.indexOf(incident);
    const present = this.network.shapesOf(link).filter((shape) => isTravelLane(shape) && isPresentAt(shape, position));
    const blocked = blockedLanes.map((number) => this.network.laneAt(link, number, position));
    const open = present.filter((shape) => !blocked.includes(this.network.indexOf(link, shape))).length;
    const isWorkZone = this.drivers.driving.hasWorkZones && open < present.length && rubberneckPercent === 0;
    const capacity = incident.laneCapacity ?? (isWorkZone ? workZoneCapacity(present.length, open) : undefined);
    const isInForce = (): boolean =>
      clock.hasReached(startSeconds) && !clock.hasReached(startSeconds + durationSeconds);
    if (capacity && open > 0) this.add(link, position, position + length, open, capacity, isInForce);
  }

  private add(
    link: number,
    start: number,
    end: number,
    lanes: number,
    capacity: number,
    isInForce: () => boolean,
  ): void {
    const { zones, drivers, network, world } = this;
    const own = world.links.lanesOf(link);
    const rule = { kind: 'capacity' } as const;
    const within = own.flatMap((lane) => zones.createAlong(rule, lane, start, end, 0));
    // Drivers who had to drop back at once on leaving it would make a bottleneck of their own.
    const approach = own.flatMap((lane) => [
      ...zones.create(rule, lane, start - FITTED.capacityApproach, start, 0),
      ...zones.createAlong(rule, lane, end, end + FITTED.capacityApproach, 0),
    ]);
    for (const zone of [...within, ...approach]) if (zone.start <= 0) this.isRegulated[zone.lane] = 1;
    const { freeFlowMph, sensitivityPercent } = network.input(link);
    const { sensitivities } = drivers.behaviour;
    const usual = (sensitivities.reduce((sum, each) => sum + each) * sensitivityPercent) / (100 * sensitivities.length);
    const needed = 3600 / capacity - CAR_SPACE / (freeFlowMph * FEET_PER_SECOND_PER_MPH);
    this.all.push({
      link,
      position: Math.min(end, world.links.length[link]) / 2 + start / 2,
      flow: (capacity * lanes) / 3600,
      lanes,
      isInForce,
      within: new ZoneSwitch(zones, within),
      approach: new ZoneSwitch(zones, approach),
      spacing: Math.max(0.3, needed) / Math.max(0.1, usual),
      excess: 0,
    });
  }

  private observe({ link, position, approach }: Bottleneck): { passed: number; isQueued: boolean } {
    const { world } = this;
    const { vehicles, lanes, links } = world;
    const passes = (vehicle: number, front: number): number =>
      front > position && front - vehicles.advance[vehicle] <= position ? (world.isHeavy(vehicle) ? HEAVY_CARS : 1) : 0;
    let passed = 0;
    for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1]; lane++) {
      // On a short link, one may have passed the place and left within the step.
      if (lanes.lastDeparted(lane) !== NONE) passed += passes(lanes.lastDeparted(lane), lanes.departedPosition(lane));
      for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle])
        passed += passes(vehicle, vehicles.position[vehicle]);
    }
    return { passed, isQueued: approach.rows.some((zone) => this.hasQueue(zone)) };
  }

  /** Whether the traffic in a zone is held back, or waits at an entry to come into it. */
  private hasQueue(zone: number): boolean {
    const { vehicles, lanes, entries } = this.world;
    const { zones } = this;
    const lane = zones.laneOf(zone);
    if (entries.waiting[lanes.link[lane]] > 1) return true;
    let [count, shares] = [0, 0];
    for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
      if (vehicles.position[vehicle] < zones.start[zone] || vehicles.position[vehicle] > zones.end[zone]) continue;
      count++;
      shares += vehicles.speed[vehicle] * vehicles.usualPace[vehicle];
    }
    return count > 2 && shares < count * this.drivers.driving.recoveredShare;
  }
}
