import { PLAZA_FEET } from '@corsim/scenario/internal';
import { JAM_GAP, NONE } from '../units.js';
import { safeSpeed, stoppingDistance } from '../vehicles/braking.js';
import type { Errands } from './errands.js';
import { PLAZA } from './fitted.js';
import type { Feeder } from './plaza-road.js';
import type { Site } from './site.js';
import type { Tally } from './tally.js';
import { NO_ERRAND, Visitor } from './visitor.js';

/**
 * A driver in the wrong lane stops this far before the throat if it needs a booth, and before the fan if it needs the
 * open road. So two who want each other's lanes do not stand side by side.
 */
const WAITING_PLACE = 15;

/** A lane on the way to a plaza. `from` is where the signs begin, in feet along the plaza's link. */
interface Stretch {
  lane: number;
  feet: number;
  from: number;
}

/** The road up to a plaza and past it, on which drivers sort themselves into lanes. */
export class Approach {
  /** Those on the road, by vehicle. */
  readonly visitors = new Map<number, Visitor>();
  private readonly stretches: Stretch[] = [];

  /** Signs reach back no further than the plaza before, of `sites`. */
  constructor(
    private readonly site: Site,
    private readonly errands: Errands,
    private readonly tally: Tally,
    sites: readonly Site[],
  ) {
    const { world, road, layout, settings } = site;
    const signAt = layout.start - (settings.signDistance ?? PLAZA.signDistance);
    const feeders: Feeder[] = [{ link: site.link, feet: 0 }];
    for (const { link, feet } of feeders) {
      const ends = sites.filter((other) => other.link === link).map((other) => other.layout.end - feet);
      const from = Math.max(signAt, ...ends.filter((end) => end < layout.start));
      for (const lane of world.links.lanesOf(link)) this.stretches.push({ lane, feet, from });
      for (const before of from < -feet ? road.feedersOf(link) : []) {
        if (!feeders.some((known) => known.link === before))
          feeders.push({ link: before, feet: feet + world.links.length[before] });
      }
    }
  }

  /** Finds the vehicles on the approach, and has each make for its lanes. It comes before the lane changes. */
  steer(inside: readonly Visitor[]): void {
    const { world, road, layout } = this.site;
    const { vehicles, lanes, clock } = world;
    for (const { lane, feet, from } of this.stretches) {
      for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
        const position = vehicles.position[vehicle] - feet;
        if (position < from) break;
        if (position < layout.line) this.see(vehicle, position);
        else if (!layout.isBeside && position - vehicles.length[vehicle] < layout.narrowAt) this.holdLane(vehicle);
      }
    }
    for (const visitor of this.visitors.values()) {
      if (visitor.seenAt === clock.step) {
        this.admit(visitor, inside);
        this.sort(visitor, inside);
        continue;
      }
      this.visitors.delete(visitor.vehicle);
      if (vehicles.id[visitor.vehicle] !== visitor.id || visitor.errand === NO_ERRAND) continue;
      road.release(visitor.vehicle);
      const isPast =
        lanes.link[vehicles.lane[visitor.vehicle]] === this.site.link &&
        vehicles.position[visitor.vehicle] >= layout.line;
      if (isPast) this.tally.pass(visitor);
    }
  }

  /** Notes the lane that each visitor has come to, and whether that takes it to the booths. */
  review(): void {
    const { layout } = this.site;
    for (const visitor of this.visitors.values()) {
      const { booths, way } = visitor.errand;
      const slot = (visitor.slot = this.slotOf(visitor.vehicle));
      const goesOn = way === 'open' && slot >= layout.lanes - layout.openLanes;
      visitor.isStopping = slot !== NONE && slot < layout.boothLanes && booths.length > 0 && !goesOn;
      visitor.narrow = -PLAZA_FEET.lane * slot;
      if (!visitor.isStopping) visitor.booth = NONE;
      if (visitor.booth === NONE) visitor.wide = visitor.narrow;
    }
  }

  /** Gives the visitors their errands under a new period's rules. One that is too near to act on that keeps its way of paying. */
  reassign(): void {
    const { world, throat, road } = this.site;
    for (const visitor of this.visitors.values()) {
      const { vehicle, errand: old } = visitor;
      if (world.vehicles.id[vehicle] !== visitor.id) continue;
      const errand = this.errands.of(vehicle);
      const isFar =
        visitor.position + 2 * stoppingDistance(world.vehicles.speed[vehicle], PLAZA.braking) < throat - WAITING_PLACE;
      const isAlike = errand.payment === old.payment && errand.booths.length > 0 && old.booths.length > 0;
      if (!isFar && !isAlike) continue;
      if (old !== NO_ERRAND) road.release(vehicle);
      visitor.errand = errand;
      visitor.booth = NONE;
    }
  }

  private see(vehicle: number, position: number): void {
    const { vehicles, clock } = this.site.world;
    let visitor = this.visitors.get(vehicle);
    if (visitor?.id !== vehicles.id[vehicle]) {
      visitor = new Visitor(vehicle, vehicles.id[vehicle], this.errands.of(vehicle));
      visitor.seenFrom = position;
      this.visitors.set(vehicle, visitor);
    }
    visitor.position = position;
    visitor.seenAt = clock.step;
  }

  private slotOf(vehicle: number): number {
    const { world, road, link, lanes } = this.site;
    const lane = world.vehicles.lane[vehicle];
    return lanes.indexOf(world.lanes.link[lane] === link ? lane : road.laneReached(vehicle, link));
  }

  /** A station that closes when it is full lets in as many trucks as its storage holds, counting those on their way in. */
  private admit(visitor: Visitor, inside: readonly Visitor[]): void {
    const { world, layout } = this.site;
    if (visitor.errand.way !== 'either' || visitor.isAdmitted || visitor.position < layout.start - PLAZA.fullSignFeet)
      return;
    if (this.slotOf(visitor.vehicle) === NONE) return;
    const admitted = [...inside, ...this.visitors.values()].filter((other) => other.isAdmitted && !other.isServed);
    const feet = [visitor, ...admitted].reduce((sum, { vehicle }) => sum + world.vehicles.length[vehicle] + JAM_GAP, 0);
    visitor.isAdmitted = admitted.length === 0 || feet <= (layout.line - layout.wideFrom) * layout.booths.length;
    if (!visitor.isAdmitted) this.wavePast(visitor);
  }

  private wavePast(visitor: Visitor): void {
    visitor.errand = { ...visitor.errand, booths: [], way: 'open' };
    visitor.isAdmitted = false;
  }

  private sort(visitor: Visitor, inside: readonly Visitor[]): void {
    const { world, road, layout, lanes, throat, link, settings } = this.site;
    const { vehicle, position, errand } = visitor;
    const isInThroat = position >= throat && (!layout.isBeside || position < layout.wideFrom);
    if (errand === NO_ERRAND) return isInThroat ? this.holdLane(vehicle) : undefined;
    const slot = this.slotOf(vehicle);
    if (slot === NONE) return road.release(vehicle);
    const [first, last] =
      errand.way === 'open' ? [layout.lanes - layout.openLanes, layout.lanes - 1] : [0, layout.boothLanes - 1];
    road.confine(vehicle, lanes[slot], lanes[first], lanes[last]);
    const changes = Math.max(first - slot, slot - last);
    const isDeadEnd = errand.way === 'booth' || errand.booths.length === 0;
    if (changes <= 0 || (position >= throat && !isDeadEnd)) {
      if (changes > 0 && errand.way === 'either') this.wavePast(visitor);
      return isInThroat ? this.holdLane(vehicle) : undefined;
    }
    const side = slot < first ? 1 : -1;
    const distance = Math.max(0, (side > 0 && isDeadEnd ? layout.start : throat) - WAITING_PLACE - position);
    const { vehicles, clock } = world;
    const speed = vehicles.speed[vehicle];
    if (
      side > 0 &&
      isDeadEnd &&
      speed === 0 &&
      position >= throat &&
      clock.time - vehicles.stoppedAt[vehicle] > PLAZA.tagPatience
    )
      visitor.errand = { ...errand, booths: this.errands.isOpen.flatMap((isOpen, booth) => (isOpen ? [booth] : [])) };
    // The rear of one that has left the road is in no lane's list.
    const isBeside = (other: Visitor): boolean =>
      other.slot === slot + side && vehicles.rear(other.vehicle) < position + JAM_GAP;
    const room = settings.signDistance ?? PLAZA.signDistance;
    if (position >= throat && inside.some(isBeside)) this.holdLane(vehicle);
    else road.urge(vehicle, { side, changes, distance, room, isDeadEnd }, link);
    const reached = this.slotOf(vehicle);
    if (!isDeadEnd || (reached >= first && reached <= last)) return;
    const stopping = safeSpeed(distance, speed, 0, 0, PLAZA.firmBraking, clock.stepSeconds);
    vehicles.capSpeed(vehicle, stopping < 1 ? 0 : stopping);
  }

  private holdLane(vehicle: number): void {
    const { vehicles, clock } = this.site.world;
    vehicles.nextChangeAt[vehicle] = Math.max(vehicles.nextChangeAt[vehicle], clock.time + clock.stepSeconds / 2);
  }
}
