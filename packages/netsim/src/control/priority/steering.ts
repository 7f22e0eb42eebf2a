import type { PreemptionEntry } from '@corsim/scenario';
import { freeLimits, type PhaseTimer } from '../actuated/phase-timer.js';
import type { Ring } from '../actuated/ring.js';
import type { Sequencer } from '../actuated/sequencer.js';

/** No walk begins, and none rests. */
const STEERED = { ...freeLimits(), walkDeadline: -1, mayRestInWalk: false };

/** Takes the rings straight to a set of phases, out of their order but through every minimum and clearance. */
export class Steering {
  /** It has ended a green, or has changed what a ring had chosen. */
  hasChanged = false;

  constructor(
    private readonly sequencer: Sequencer,
    private readonly carried: () => number,
  ) {}

  get greens(): number {
    return this.sequencer.rings.reduce((set, { green }) => set | (green?.timing.bit ?? 0), 0);
  }

  /** Runs one tick, and says whether those phases are green and all others are clear. */
  show(phases: number, now: number, entry?: PreemptionEntry): boolean {
    const { sequencer } = this;
    const { rings } = sequencer;
    const targetOf = (ring: Ring): PhaseTimer | undefined =>
      ring.slots.find((timer) => timer && timer.timing.bit & phases);
    const side = sequencer.timers.find(({ timing }) => timing.bit & phases)?.timing.side ?? sequencer.side;
    // An overlap that has stayed green for a phase would lose its yellow if that phase were dropped.
    const kept = this.carried() | (side === sequencer.side ? phases : 0);
    for (const ring of rings) {
      if (!ring.next || ring.next.timing.bit & kept) continue;
      ring.next = undefined;
      this.hasChanged = true;
    }
    this.time(phases, now, entry);

    const mayEnd = ({ green, next }: Ring): boolean => !next && (green?.minimumServed ?? true);
    if (side !== sequencer.side && rings.every(mayEnd)) {
      for (const { green } of rings) green?.startYellow(now);
      sequencer.side = side;
      sequencer.crossing = this.hasChanged = true;
    }
    for (const ring of rings) {
      const target = side === sequencer.side ? targetOf(ring) : undefined;
      const mustWait = side !== sequencer.side && !sequencer.crossing;
      if (mustWait || ring.green === target || ring.green?.minimumServed === false) continue;
      ring.green?.startYellow(now);
      this.hasChanged = true;
    }
    for (const ring of rings) {
      if (side !== sequencer.side || ring.green || ring.next) continue;
      ring.next = targetOf(ring);
      ring.hasServedAgain = false;
      if (ring.next) this.hasChanged = true;
    }
    this.time(phases, now, entry);
    return rings.every((ring) => !ring.next && ring.current === targetOf(ring) && ring.green === ring.current);
  }

  /** Each of those phases is green or chosen, and no other is. */
  isCommittedTo(phases: number): boolean {
    const { rings } = this.sequencer;
    const chosen = rings.reduce((set, { next }) => set | (next?.timing.bit ?? 0), 0);
    return (chosen | this.greens) === phases;
  }

  /** Lets the rings go on in their own order. One that is idle starts from the first phase that `isToCome`. */
  release(isToCome: (timer: PhaseTimer) => boolean): void {
    const { rings, side, timers } = this.sequencer;
    for (const timer of timers) Object.assign(timer.limits, freeLimits());
    for (const ring of rings) ring.resume(side, isToCome);
  }

  private time(phases: number, now: number, entry: PreemptionEntry | undefined): void {
    this.sequencer.proceed(now, false);
    for (const { green } of this.sequencer.rings) {
      if (!green) continue;
      Object.assign(green.limits, STEERED);
      if (entry && (green.timing.bit & phases) === 0) green.cutShort(entry);
      green.timeGreen(now, true);
    }
  }
}
