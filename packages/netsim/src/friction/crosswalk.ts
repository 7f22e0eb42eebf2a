import type { Random } from '@corsim/core/internal';
import { type CrosswalkRef, CrosswalkTraffic } from '@corsim/scenario/internal';
import { CrosswalkTotal } from '@corsim/txd';
import type { Streets } from '../streets.js';
import { ConflictZone } from './conflict-zone.js';
import { DONT_WALK, movementOf, WALK, WalkSignal } from './walk-signal.js';

/** Tells the crosswalks' random streams from the other traffic streams. */
const STREAM = -5;

/** The pedestrians of one crosswalk, from their arrival at the curb until they set off. */
export class Crosswalk {
  readonly zone = new ConflictZone();
  /** The movements that drive over it, and those of them that go into its leg. */
  readonly crossing: number[];
  readonly entering: number[];
  perHour = 0;
  private readonly signal: WalkSignal;
  private readonly random: Random;
  private nextArrival = Infinity;
  private waiting = 0;
  /** The seconds that they have waited so far, together. */
  private waited = 0;

  /** `totals` is its own row. */
  constructor(
    streets: Streets,
    { node, leg }: CrosswalkRef,
    private readonly totals: Float64Array,
  ) {
    const { approaches, links } = streets.network;
    const traffic = new CrosswalkTraffic(
      approaches.get(node)!.map((link) => links[link]),
      leg,
    );
    // Those who leave a roundabout give way at its exit, and not at their own line.
    const circle = streets.roundabouts.circleOf(approaches.get(node)![0]);
    circle?.addCrosswalk(streets.links.find(leg, node), leg, this);
    const streams = traffic.crossing.filter(({ link }) => !circle || link.upNode === leg);
    this.crossing = streams.map((stream) => movementOf(streets, stream));
    this.entering = this.crossing.filter((_, place) => traffic.enters(streams[place]));
    this.signal = new WalkSignal(streets, node, traffic);
    this.random = streets.world.trafficStream(STREAM, node, leg);
  }

  setFlow(now: number, perHour: number): void {
    if (perHour === this.perHour) return;
    this.perHour = perHour;
    this.nextArrival = perHour > 0 ? now + this.headway() : Infinity;
  }

  /** The second from `now`, for all of which the signal shows the same. */
  advance(now: number): void {
    const { totals } = this;
    let waitedInStep = this.waiting;
    for (; this.nextArrival < now + 1; this.nextArrival += this.headway()) {
      this.waiting++;
      waitedInStep += now + 1 - this.nextArrival;
    }
    const shown = this.signal.read(this.waiting > 0);
    this.zone.time(now, shown !== DONT_WALK);
    if (shown !== WALK) this.waited += waitedInStep;
    else if (this.waiting > 0) {
      this.zone.admit(now, this.waiting, this.perHour);
      totals[CrosswalkTotal.crossed] += this.waiting;
      totals[CrosswalkTotal.delaySeconds] += this.waited;
      this.waiting = this.waited = 0;
    }
    totals[CrosswalkTotal.nowWaiting] = this.waiting;
  }

  private headway(): number {
    return this.random.exponential(3600 / this.perHour);
  }
}
