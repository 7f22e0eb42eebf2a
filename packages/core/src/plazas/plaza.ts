import { PLAZA_FEET } from '@corsim/scenario/internal';
import type { WaitCause } from '@corsim/txd';
import type { InvariantChecker } from '../invariants.js';
import { FEET_PER_SECOND_PER_MPH, NONE, ROUNDING } from '../units.js';
import { Approach } from './approach.js';
import { Booths } from './booths.js';
import type { Errands } from './errands.js';
import { PLAZA } from './fitted.js';
import { Motion } from './motion.js';
import { touch } from './paths.js';
import type { Site } from './site.js';
import type { Tally } from './tally.js';
import type { Visitor } from './visitor.js';

/** Feet from the signs within which the back of a queue slows those who have not yet passed them. */
const AT_THE_SIGNS = 100;

const fromTheFront = (a: Visitor, b: Visitor): number => b.position - a.position || a.id - b.id;

/** One toll plaza or weigh station. Its vehicles leave their lanes where the fan begins, and it moves them until they are back. */
export class Plaza {
  /** Those that are in no lane, from the front. */
  inside: Visitor[] = [];
  private readonly approach: Approach;
  private readonly booths: Booths;
  private readonly motion: Motion;
  private readonly roadQueueSpeed: number;

  constructor(
    readonly site: Site,
    readonly errands: Errands,
    private readonly tally: Tally,
    sites: readonly Site[],
  ) {
    const { settings, world, link } = site;
    this.approach = new Approach(site, errands, tally, sites);
    this.booths = new Booths(site, 'queueChoice' in settings && settings.queueChoice === 'shortest', ({ errand }) =>
      errands.boothsFor(errand),
    );
    this.motion = new Motion(site);
    const freeSpeed = world.links.shapes[link].freeFlowMph * FEET_PER_SECOND_PER_MPH;
    this.roadQueueSpeed = Math.min(PLAZA.roadQueueSpeed, 0.8 * site.speed, freeSpeed / 2);
  }

  beginPeriod(period: number): void {
    const wasOpen = this.errands.isOpen;
    if (this.errands.beginPeriod(period)) this.approach.reassign();
    wasOpen.forEach((was, booth) => {
      if (!was && this.errands.isOpen[booth]) this.booths.all[booth].openedAt = this.site.world.clock.time;
    });
  }

  steer(): void {
    this.approach.steer(this.inside);
  }

  /** Between the road's lane changes and its movement. */
  move(): void {
    const { layout } = this.site;
    this.approach.review();
    this.booths.spread(this.inside);
    const isInTheWay = ({ isStopping, slot, position }: Visitor): boolean =>
      isStopping || (slot !== NONE && slot < layout.boothLanes && position < layout.wideFrom);
    const file = [...this.inside, ...[...this.approach.visitors.values()].filter(isInTheWay)].sort(fromTheFront);
    for (const visitor of file) if (!visitor.isInside && visitor.isStopping) this.receive(visitor, file);
    file.forEach((visitor, place) => (visitor.isInside ? this.drive(file, place) : this.motion.restrain(file, place)));
    for (const visitor of this.inside) visitor.position = visitor.nextPosition;
    this.inside.sort(fromTheFront);
    this.count();
  }

  /** After the road's movement, puts back into their lanes those that can go. */
  discharge(): void {
    this.inside = this.inside.filter(
      (visitor) => visitor.position < this.site.layout.narrowAt || !this.rejoin(visitor),
    );
  }

  /** Undefined for a vehicle that stands for something other than this plaza. */
  holdUpOf(vehicle: number): WaitCause | number | undefined {
    const own = this.inside.find((visitor) => visitor.vehicle === vehicle);
    if (own) return own.blocker !== NONE ? own.blocker : own.isServed ? 'gap' : 'booth';
    const coming = this.approach.visitors.get(vehicle);
    const isHeld = coming && coming.blocker !== NONE && coming.position >= this.site.throat;
    return isHeld ? coming.blocker : undefined;
  }

  check(checker: InvariantChecker): void {
    const { world, layout, link } = this.site;
    for (const [place, own] of this.inside.entries()) {
      let overlaps = false;
      for (let next = place + 1; this.inside[next]?.position > world.vehicles.rear(own.vehicle); next++)
        overlaps ||= touch(this.site, own, this.inside[next]);
      const isUnpaid = !own.isServed && own.position > layout.line + ROUNDING;
      const fault =
        checker.faultInMotion(own.vehicle) ?? (overlaps ? 'overlaps another' : isUnpaid && 'has run its booth');
      if (fault)
        checker.fail(`vehicle ${own.id} at ${own.position} ft in the plaza on link ${world.links.name(link)} ${fault}`);
    }
  }

  /** Has a visitor on the road choose its booth when it is near, and leave its lane once it is in the fan. */
  private receive(visitor: Visitor, file: readonly Visitor[]): void {
    const { world, layout, road } = this.site;
    const { vehicles, lanes } = world;
    const { vehicle, position } = visitor;
    const speed = vehicles.speed[vehicle];
    if (layout.start - position > Math.max(PLAZA.choiceFeet, PLAZA.choiceSeconds * speed)) return;
    // One who is waiting at the mouth goes on looking.
    if (visitor.booth === NONE || (speed < PLAZA.queueSpeed && position < layout.start))
      this.booths.choose(visitor, file);
    if (position < layout.start) return;
    if (this.inside.some((other) => touch(this.site, visitor, other))) return;
    this.approach.visitors.delete(vehicle);
    road.release(vehicle);
    lanes.remove(vehicle);
    vehicles.platoonPlace[vehicle] = 0;
    visitor.isInside = true;
    visitor.aloneAt ??= world.clock.time + this.site.secondsToBooth(visitor);
    this.inside.push(visitor);
  }

  private drive(file: readonly Visitor[], place: number): void {
    const { world, layout, road, lanes } = this.site;
    const { time, stepSeconds } = world.clock;
    const visitor = file[place];
    const { vehicle, position } = visitor;
    if (!visitor.isServed && position >= layout.wideFrom)
      this.booths.offerTurn(visitor, (visitor.readyAt ??= time + this.site.secondsToBooth(visitor)));
    this.motion.drive(file, place);
    road.book(vehicle, lanes[visitor.slot]);
    const { goesAt = Infinity, nextPosition } = visitor;
    if (visitor.isServed || goesAt >= time + stepSeconds || nextPosition <= layout.line) return;
    const crossedAt = time + (stepSeconds * (layout.line - position)) / (nextPosition - position);
    this.tally.serve(visitor, this.booths.release(visitor, Math.max(goesAt, crossedAt)));
    this.chooseWayOut(visitor);
  }

  /** The lane in line with its booth, unless another is much freer or suits its route better. */
  private chooseWayOut(visitor: Visitor): void {
    const { layout, road, lanes } = this.site;
    const inLine = ((visitor.booth + 0.5) * layout.boothLanes) / layout.booths.length - 0.5;
    const costs = lanes.slice(0, layout.boothLanes).map((lane, slot) => {
      const bound = this.inside.filter((other) => other !== visitor && other.isServed && other.slot === slot).length;
      return bound + PLAZA.detourVehicles * (Math.abs(slot - inLine) + road.changesFrom(visitor.vehicle, lane));
    });
    visitor.slot = costs.indexOf(Math.min(...costs));
    visitor.narrow = PLAZA_FEET.lane * (layout.isBeside ? 1 : -visitor.slot);
  }

  private rejoin({ vehicle, position, slot }: Visitor): boolean {
    const { world, layout, road } = this.site;
    const { vehicles, lanes, clock } = world;
    const lane = this.site.lanes[slot];
    const leader = lanes.leaderAt(lane, position);
    const follower = lanes.followerOf(lane, leader);
    if (layout.isBeside) {
      const [distance, room] = [layout.end - position, layout.end - layout.narrowAt];
      const traffic = Math.min(vehicles.desiredSpeed[vehicle], follower === NONE ? 0 : vehicles.speed[follower]);
      const isReady =
        vehicles.speed[vehicle] >= PLAZA.mergeSpeedShare * traffic || distance < (1 - PLAZA.mergeLaneShare) * room;
      if (!isReady || !road.findsGap(vehicle, lane, distance, room)) return false;
    }
    if (leader !== NONE && vehicles.rear(leader) < position) return false;
    if (follower !== NONE && vehicles.position[follower] > vehicles.rear(vehicle)) return false;
    lanes.insert(vehicle, lane, leader);
    if (layout.isBeside) vehicles.changedAt[vehicle] = clock.time;
    return true;
  }

  private count(): void {
    const { world, layout, throat } = this.site;
    const { vehicles, clock } = world;
    const queued: Visitor[] = [];
    const hasVehicles = layout.booths.map(() => false);
    for (const visitor of this.inside) {
      if (visitor.isServed) continue;
      hasVehicles[visitor.booth] = true;
      if ((visitor.isQueued ||= visitor.nextSpeed < PLAZA.queueSpeed)) queued.push(visitor);
    }
    let [spillsBack, reachesSigns] = [false, false];
    for (const visitor of this.approach.visitors.values()) {
      const { vehicle, errand, isStopping } = visitor;
      if (!isStopping && (errand.way === 'open' || visitor.slot === NONE)) continue;
      const isSlow = vehicles.speed[vehicle] < this.roadQueueSpeed;
      if (!(visitor.isQueued ||= isSlow && vehicles.acceleration[vehicle] <= 0)) continue;
      visitor.aloneAt ??= clock.time + this.site.secondsToBooth(visitor);
      spillsBack ||= isStopping && isSlow && visitor.position >= throat;
      reachesSigns ||= isSlow && visitor.position < visitor.seenFrom + AT_THE_SIGNS;
      queued.push(visitor);
    }
    this.tally.countQueue(queued, spillsBack, clock.stepSeconds);
    // Without a queue at the plaza, one who is slow so far back is slow for something else.
    if (spillsBack && reachesSigns) this.tally.cutOff(clock.stepSeconds);
    hasVehicles.forEach((has, booth) => {
      const busy = this.booths.takeBusySeconds(booth);
      this.tally.staff(booth, has || this.errands.isOpen[booth] ? clock.stepSeconds : busy, busy);
    });
  }
}
