import type { Coordinator } from '../actuated/coordinator.js';
import type { PhaseTimer } from '../actuated/phase-timer.js';
import type { Sequencer } from '../actuated/sequencer.js';
import { NEVER } from '../actuated/ticks.js';

/** A green that has been told to end early, and the tick at which it would have. */
interface Cut {
  timer: PhaseTimer;
  due: number;
  /** That tick is fixed in the cycle, so what earlier greens gave up is part of the cut and does not add to it. */
  isFixed: boolean;
}

/** Ends the greens that run before some phases early, by so many ticks in all. Each still has its minimum and its walk. */
export class EarlyGreen {
  /** By ring: the ticks by which it is ahead. */
  private readonly gained: number[];
  /** The ticks by which the whole background cycle has been brought forward. */
  private shifted = 0;
  private collected = 0;
  private side: number;
  private cuts: Cut[] = [];

  constructor(
    private readonly phases: number,
    private readonly most: number,
    private readonly sequencer: Sequencer,
    private readonly coordinator: Coordinator | undefined,
  ) {
    this.gained = sequencer.rings.map(() => 0);
    this.side = sequencer.side;
  }

  /** The ticks that have been gained since it was last asked. */
  collect(now: number): number {
    const { gained, sequencer } = this;
    for (const { timer, due, isFixed } of this.cuts) {
      if (timer.isGreen || !timer.wasCut) continue;
      const { ring } = timer.timing;
      const cut = Math.max(0, due - (now - 1));
      gained[ring] = Math.max(gained[ring], (isFixed ? this.shifted : gained[ring]) + cut);
    }
    this.cuts = [];
    const ahead = Math.min(this.most, Math.max(...gained));
    // The rings cross a barrier together.
    if (sequencer.side !== this.side && !sequencer.crossing) {
      this.side = sequencer.side;
      gained.fill(ahead);
    }
    const fresh = ahead - this.collected;
    this.collected = ahead;
    return fresh;
  }

  /** `spared` are the phases that other buses have asked for. */
  cut(now: number, spared: number): void {
    const { coordinator, most, gained } = this;
    for (const { green } of this.sequencer.rings) {
      if (!green || green.timing.bit & spared || !this.isInTheWay(green)) continue;
      const fixed = coordinator?.dueAt(green, now) ?? NEVER;
      const due = Math.min(fixed, green.latestEnd);
      const cutAt = Math.min(fixed - (most - this.shifted), due - (most - gained[green.timing.ring]));
      if (green.timing.isCoordinated) {
        if (now >= cutAt && now < due) this.yieldEarly(green, now, due, spared);
      } else {
        green.cutAt = cutAt;
        this.cuts.push({ timer: green, due, isFixed: due === fixed });
      }
    }
  }

  /** Not if the bus's phase is still to come beside it. */
  private isInTheWay({ timing }: PhaseTimer): boolean {
    const { rings, side, crossing } = this.sequencer;
    if (crossing) return false;
    const comes = (ring: (typeof rings)[number]): boolean =>
      ((ring.next?.timing.bit ?? 0) & this.phases) !== 0 || ring.ahead(side, this.phases) !== undefined;
    return !rings.some((ring, index) => index !== timing.ring && comes(ring));
  }

  private yieldEarly(timer: PhaseTimer, now: number, due: number, spared: number): void {
    const { coordinator, gained, sequencer } = this;
    // While a transition dwells, the cycle has yet to begin.
    if (!coordinator || !timer.minimumServed || now < coordinator.clock.zero) return;
    const { clock } = coordinator;
    const { id } = timer.timing;
    if (now < clock.carriedTo(id)) {
      clock.yieldNow(id, now);
      gained[timer.timing.ring] = Math.max(gained[timer.timing.ring], this.shifted + due - now);
      return;
    }
    // The cycle's first yield point brings all the rest with it, so nothing may be left to serve before it.
    const mayEnd = ({ green, next }: (typeof sequencer.rings)[number]): boolean =>
      !next && (!green || (green.minimumServed && (green.timing.bit & spared) === 0));
    if (due !== clock.end || !coordinator.isInSyncGreen || sequencer.calls !== 0 || !sequencer.rings.every(mayEnd))
      return;
    for (const { green } of sequencer.rings) if (green && green.limits.forceOff <= due) green.limits.forceOff = now;
    clock.endNow(now);
    this.shifted += due - now;
    gained.fill(Math.max(this.shifted, ...gained));
  }
}
