import type { PhaseTimer } from '../actuated/phase-timer.js';
import { NEVER } from '../actuated/ticks.js';

/** How long each phase's call has waited, so that preemptions starve none. */
export class WaitingCalls {
  /** In the order of the timers: when its call began, and when a vehicle's preemption first held it up. */
  private readonly calledAt: number[];
  private readonly heldUpAt: number[];
  /** The phases that must be served before vehicles may preempt again. */
  private owed = 0;
  private owedUntil = 0;
  /** Long enough for every phase to have its turn twice. A phase that its plan never serves is then waited for no more. */
  private readonly patience: number;

  constructor(private readonly timers: readonly PhaseTimer[]) {
    this.calledAt = timers.map(() => NEVER);
    this.heldUpAt = timers.map(() => NEVER);
    this.patience = 2 * timers.reduce((sum, { timing }) => sum + timing.maxGreen + timing.clearance, 0);
  }

  note(now: number, isPreempted: boolean): void {
    const { timers, calledAt, heldUpAt } = this;
    const hasLapsed = this.owed !== 0 && now >= this.owedUntil;
    for (let i = 0; i < timers.length; i++) {
      const { isGreen, hasCall, timing, minimumServed } = timers[i];
      const waits = !isGreen && (hasCall || timing.isCoordinated);
      calledAt[i] = waits ? Math.min(calledAt[i], now) : NEVER;
      if (!waits || hasLapsed) heldUpAt[i] = NEVER;
      else if (isPreempted) heldUpAt[i] = Math.min(heldUpAt[i], now);
      if (hasLapsed || (isGreen ? minimumServed : !waits)) this.owed &= ~timing.bit;
    }
  }

  /** Once one call has been held up for `most` ticks, it is true until all that were then waiting have been served. */
  mustGiveWay(now: number, most: number): boolean {
    if (this.owed === 0 && now - Math.min(...this.heldUpAt) >= most) {
      this.owed = this.timers.reduce((set, { timing }, i) => (this.calledAt[i] < NEVER ? set | timing.bit : set), 0);
      this.owedUntil = now + this.patience;
    }
    return this.owed !== 0;
  }

  /** The phase that has waited longest, as a set; 0 if none waits. */
  longest(): number {
    const first = Math.min(...this.calledAt);
    return first === NEVER ? 0 : this.timers[this.calledAt.indexOf(first)].timing.bit;
  }
}
