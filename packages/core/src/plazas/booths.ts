import { PLAZA_FEET } from '@corsim/scenario/internal';
import { NONE } from '../units.js';
import { drawSeconds } from './errands.js';
import { PLAZA } from './fitted.js';
import { touch } from './paths.js';
import type { Site } from './site.js';
import type { Visitor } from './visitor.js';

interface Booth {
  /** The vehicle whose turn it is, until it has left. */
  serving: Visitor | undefined;
  /** When the last service began and ends, and when the last vehicle really left. */
  beganAt: number;
  doneAt: number;
  leftAt: number;
  /** Seconds of service that are not yet in the totals. */
  unbooked: number;
  /** When it last opened, after a period in which it was closed. */
  openedAt: number;
}

/**
 * The booths or scales of a plaza. A service begins when the last one ends or, if that is later, when the vehicle could
 * have reached the booth. So moving up is a part of the service time, and a busy booth serves one vehicle in each.
 */
export class Booths {
  readonly all: Booth[];

  constructor(
    private readonly site: Site,
    private readonly choosesShortest: boolean,
    private readonly openTo: (visitor: Visitor) => readonly number[],
  ) {
    this.all = site.layout.booths.map(() => ({
      serving: undefined,
      beganAt: -Infinity,
      doneAt: -Infinity,
      leftAt: -Infinity,
      unbooked: 0,
      openedAt: -Infinity,
    }));
  }

  /** `others` are in order from the front. */
  choose(visitor: Visitor, others: readonly Visitor[]): void {
    const { world, layout, settings } = this.site;
    const { time } = world.clock;
    const freeAt = this.all.map(({ doneAt }) => doneAt);
    const counts = this.all.map(() => 0);
    for (const other of others) {
      if (other === visitor || other.booth === NONE || other.isServed) continue;
      counts[other.booth]++;
      if (other.goesAt !== undefined) continue;
      const readyAt = other.readyAt ?? time + this.site.secondsToBooth(other);
      freeAt[other.booth] = Math.max(freeAt[other.booth], readyAt) + other.seconds;
    }
    const arrival = time + this.site.secondsToBooth(visitor);
    const crossingSeconds = visitor.isQueued ? PLAZA.queuedCrossingSeconds : PLAZA.crossingSeconds;
    let least = Infinity;
    for (const booth of visitor.errand.booths) {
      const across = Math.abs(layout.booths[booth] - visitor.narrow) / PLAZA_FEET.booth;
      const cost = this.choosesShortest
        ? counts[booth] + across * PLAZA.crossingVehicles
        : Math.max(arrival, freeAt[booth]) + across * crossingSeconds;
      if (cost < least) [least, visitor.booth] = [cost, booth];
    }
    visitor.wide = layout.booths[visitor.booth];
    const { service } = visitor.errand;
    const seed = world.vehicles.seed[visitor.vehicle] >>> 0;
    if (service)
      visitor.seconds = drawSeconds(
        service,
        world.trafficStream(settings.upNode, settings.downNode, Math.round(layout.line), seed),
      );
  }

  /** Queued drivers move over to a booth beside theirs that has just opened, while its queue is the shorter. */
  spread(inside: readonly Visitor[]): void {
    const { world, layout } = this.site;
    const isNew = ({ openedAt }: Booth): boolean => world.clock.time < openedAt + PLAZA.openingSeconds;
    if (!this.all.some(isNew)) return;
    const waiting = inside.filter(({ isServed }) => !isServed);
    for (const visitor of waiting) {
      if (visitor.goesAt !== undefined || world.vehicles.speed[visitor.vehicle] >= PLAZA.queueSpeed) continue;
      const own = visitor.booth;
      const queueOf = (booth: number): Visitor[] => waiting.filter((other) => other.booth === booth);
      const isBetter = (booth: number): boolean =>
        isNew(this.all[booth]) &&
        queueOf(booth).length < queueOf(own).indexOf(visitor) &&
        queueOf(booth).every(({ position, goesAt }) => position > visitor.position || goesAt === undefined);
      const better = this.openTo(visitor).find((booth) => Math.abs(booth - own) === 1 && isBetter(booth));
      if (better === undefined) continue;
      visitor.wide = layout.booths[better];
      if (inside.some((other) => other !== visitor && touch(this.site, visitor, other)))
        visitor.wide = layout.booths[own];
      else visitor.booth = better;
    }
  }

  /** Gives a visitor in the storage its turn if the booth is free. The first to ask is the first in the queue. */
  offerTurn(visitor: Visitor, readyAt: number): void {
    const booth = this.all[visitor.booth];
    if (booth.serving) return;
    booth.serving = visitor;
    booth.beganAt = Math.max(readyAt, booth.doneAt, booth.leftAt - PLAZA.catchUp);
    booth.doneAt = booth.beganAt + visitor.seconds;
    booth.unbooked += visitor.seconds;
    // One who rolls through keeps the next from the booth for its service time, and is not itself held for that.
    visitor.goesAt = this.site.rollingSpeed(visitor) > 0 ? booth.beganAt : booth.doneAt;
  }

  /** Returns the visitor's wait. */
  release(visitor: Visitor, time: number): number {
    const booth = this.all[visitor.booth];
    booth.serving = undefined;
    booth.leftAt = time;
    visitor.isServed = true;
    const held = this.site.rollingSpeed(visitor) > 0 ? 0 : visitor.seconds;
    return Math.max(0, time - held - (visitor.aloneAt ?? time));
  }

  /** The part of this step for which a booth was serving. */
  takeBusySeconds(place: number): number {
    const booth = this.all[place];
    const { time, stepSeconds } = this.site.world.clock;
    const toCome = Math.max(0, booth.doneAt - Math.max(booth.beganAt, time + stepSeconds));
    const seconds = Math.max(0, Math.min(stepSeconds, booth.unbooked - toCome));
    booth.unbooked -= seconds;
    return seconds;
  }
}
