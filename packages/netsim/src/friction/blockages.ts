import type { Random, World } from '@corsim/core/internal';
import type { LongEvent, Parking, ParkingZone, ShortEvents } from '@corsim/scenario';
import type { FrameIncident } from '@corsim/txd';
import { leftmostSlot } from '../network/lane-sets.js';
import type { StreetNetwork } from '../network/network.js';

/** Feet of lane taken by a stopped or manoeuvring car. */
const CAR_SPACE = 20;

interface Blockage {
  id: number;
  kind: 'longEvent' | 'parking' | 'shortEvent';
  /** Seconds from the start of the first period. */
  startSeconds: number;
  start: number;
  end: number;
  /** Clock time. */
  until: number;
}

/** Blockages that come at random on one link. */
interface Recurring<Settings> {
  link: number;
  settings: Settings;
  random: Random;
  nextAt: number;
  current?: Blockage;
}

/** Short and long events and parking manoeuvres, each of which closes a stretch of one lane for a time. */
export class Blockages {
  private readonly byLane: (Blockage[] | undefined)[];
  private readonly isBlocked: Uint8Array;
  private readonly lanesInUse: number[] = [];
  private count = 0;
  private readonly shortEvents: Recurring<ShortEvents>[];
  private parking: Recurring<Parking>[] = [];
  /** The next to start is last. */
  private readonly longEvents: LongEvent[];

  constructor(
    private readonly world: World,
    private readonly network: StreetNetwork,
    private readonly isObstructed: Uint8Array,
  ) {
    const { shortEvents, longEvents } = world.scenario.streets;
    this.byLane = new Array<Blockage[] | undefined>(network.laneCount).fill(undefined);
    this.isBlocked = new Uint8Array(network.laneCount);
    this.shortEvents = shortEvents.map((settings) => this.recurring(settings, settings.perHour, 0));
    this.longEvents = longEvents.toSorted((a, b) => b.startSeconds - a.startSeconds);
  }

  update(changes: readonly Parking[]): void {
    for (const settings of changes) {
      const added = this.recurring(settings, settings.maneuversPerHour, 1);
      this.parking = this.parking.filter(({ link }) => link !== added.link);
      if (settings.left ?? settings.right) this.parking.push(added);
    }
  }

  advance(): void {
    const { clock } = this.world;
    for (const lane of this.lanesInUse) {
      const blockages = this.byLane[lane] ?? [];
      for (let i = blockages.length - 1; i >= 0; i--) if (blockages[i].until <= clock.time) blockages.splice(i, 1);
      if (blockages.length === 0) this.isBlocked[lane] = 0;
    }
    for (const events of this.shortEvents) while (events.nextAt <= clock.time) this.startShortEvent(events);
    for (const parking of this.parking) while (parking.nextAt <= clock.time) this.startManeuver(parking);
    const { longEvents } = this;
    while (
      !clock.warmingUp &&
      longEvents.length > 0 &&
      clock.hasReached(longEvents[longEvents.length - 1].startSeconds)
    ) {
      this.startLongEvent(longEvents[longEvents.length - 1]);
      longEvents.pop();
    }
  }

  /** Where the next blockage from `position` on begins; infinitely far if there is none. */
  nextStop(lane: number, position: number): number {
    return this.isBlocked[lane] === 0 ? Infinity : Math.max(position, this.nearestStart(lane, position - 0.01));
  }

  /** Whether a lane is blocked beside a vehicle or within `sight` feet ahead of it. */
  isInTheWay(lane: number, vehicle: number, sight: number): boolean {
    const position = this.world.vehicles.position[vehicle];
    return this.isBlocked[lane] === 1 && this.overlaps(lane, position, position + sight);
  }

  states(): FrameIncident[] {
    const { lanes, clock, scenario } = this.world;
    return this.lanesInUse.flatMap((lane) =>
      (this.byLane[lane] ?? []).map(({ id, kind, startSeconds, start, end, until }) => ({
        id,
        link: lanes.link[lane],
        kind,
        position: start,
        length: end - start,
        startSeconds,
        durationSeconds: Math.ceil(clock.runTime + until - clock.time - startSeconds),
        signDistance: scenario.streets.behaviour.laneChanging.lookAheadDistance,
        rubberneckPercent: 0,
        isActive: true,
        lanes: [{ lane: lanes.number[lane], state: 'blocked' }],
      })),
    );
  }

  private nearestStart(lane: number, from: number): number {
    let nearest = Infinity;
    for (const { start } of this.byLane[lane] ?? []) if (start >= from && start < nearest) nearest = start;
    return nearest;
  }

  private overlaps(lane: number, from: number, to: number): boolean {
    for (const { start, end } of this.byLane[lane] ?? []) if (end > from && start <= to) return true;
    return false;
  }

  private recurring<Settings extends ShortEvents | Parking>(
    settings: Settings,
    perHour: number,
    kind: number,
  ): Recurring<Settings> {
    const { links, clock } = this.world;
    const random = this.world.trafficStream(settings.upNode, settings.downNode, kind, clock.step);
    const nextAt = perHour > 0 ? clock.time + random.exponential(3600 / perHour) : Infinity;
    return { link: links.indexOf(settings), settings, random, nextAt };
  }

  /** A link has one short event at a time: a second one only prolongs the first. */
  private startShortEvent(events: Recurring<ShortEvents>): void {
    const { link, settings, random } = events;
    const { links, scenario, clock } = this.world;
    const until =
      clock.time + (settings.meanSeconds * random.pick(scenario.streets.behaviour.shortEventPercents)) / 100;
    const start = random.next() * Math.max(0, links.length[link] - CAR_SPACE);
    if (events.current && events.current.until > clock.time)
      events.current.until = Math.max(events.current.until, until);
    else events.current = this.block('shortEvent', link, this.network.firstFullSlot[link], start, CAR_SPACE, until);
    events.nextAt += random.exponential(3600 / settings.perHour);
  }

  /** Manoeuvres are spread evenly over the curb of both zones, and last from half to one and a half times the mean. */
  private startManeuver(parking: Recurring<Parking>): void {
    const { link, settings, random } = parking;
    const { links, clock } = this.world;
    const rightLength = settings.right?.length ?? 0;
    const along = random.next() * (rightLength + (settings.left?.length ?? 0));
    const isRight = along < rightLength || !settings.left;
    const { setback } = (isRight ? settings.right : settings.left) as ParkingZone;
    const start = links.length[link] - setback - (isRight ? along : along - rightLength) - CAR_SPACE;
    const slot = isRight ? this.network.firstFullSlot[link] : leftmostSlot(this.network.fullLanes[link]);
    this.block(
      'parking',
      link,
      slot,
      Math.max(0, start),
      CAR_SPACE,
      clock.time + settings.meanManeuverSeconds * (0.5 + random.next()),
    );
    parking.nextAt += random.exponential(3600 / settings.maneuversPerHour);
  }

  private startLongEvent(event: LongEvent): void {
    const { links, clock } = this.world;
    const link = links.indexOf(event);
    const slot = this.network.firstFullSlot[link] + event.lane - 1;
    this.block(
      'longEvent',
      link,
      slot,
      event.position ?? links.length[link] / 2,
      event.length || CAR_SPACE,
      clock.time + event.durationSeconds,
    );
  }

  private block(
    kind: Blockage['kind'],
    link: number,
    slot: number,
    start: number,
    length: number,
    until: number,
  ): Blockage {
    const lane = this.world.links.firstLane[link] + slot;
    // Freeway incidents have the first ids.
    const id = this.world.scenario.freeways.incidents.length + ++this.count;
    const blockage = { id, kind, startSeconds: this.world.clock.runTime, start, end: start + length, until };
    if (!this.byLane[lane]) this.lanesInUse.push(lane);
    (this.byLane[lane] ??= []).push(blockage);
    this.isObstructed[link] = this.isBlocked[lane] = 1;
    return blockage;
  }
}
