import { PhaseTotal } from '@corsim/txd';
import type { PhaseTimer } from './phase-timer.js';

/** Up to four phases that time one after another, two on each side of the barrier. */
export class Ring {
  /** The phases in their order of service. */
  slots: (PhaseTimer | undefined)[] = [];
  /** The phase in green, yellow or red clearance. */
  current: PhaseTimer | undefined = undefined;
  /** The phase chosen to follow, which is served whatever becomes of its call. */
  next: PhaseTimer | undefined = undefined;
  /** It has given a conditional service on this visit to the side. */
  hasServedAgain = false;
  /** The first slot that the ring has neither served nor passed over. */
  private cursor = 0;

  get green(): PhaseTimer | undefined {
    return this.current?.isGreen ? this.current : undefined;
  }

  /** Nothing is chosen, and any green may end. */
  get isFree(): boolean {
    return this.next === undefined && (this.green?.isReady ?? true);
  }

  /** Takes the phases of a plan, keeping its place if their order has changed. */
  arrange(timers: readonly PhaseTimer[]): void {
    this.slots = [0, 1, 2, 3].map((slot) => timers.find((timer) => timer.timing.slot === slot));
    const latest = this.next ?? this.green;
    if (latest && !this.hasServedAgain) this.cursor = latest.timing.slot + 1;
  }

  /** The tick at which the ring would be clear if its green ended now. */
  clearAt(now: number): number {
    const { current } = this;
    if (!current) return now;
    return current.isGreen ? now + current.timing.clearance : current.clearanceEnd;
  }

  /** The first of the phases in `among` that is still to come on this side. */
  ahead(side: number, among: number): PhaseTimer | undefined {
    for (let slot = this.cursor; slot < 2 * side + 2; slot++) {
      const timer = this.slots[slot];
      if (timer && timer.timing.bit & among) return timer;
    }
    return undefined;
  }

  /** Commits to a phase that is still to come. */
  choose(timer: PhaseTimer | undefined): void {
    if (!timer) return;
    this.skipTo(timer.timing.slot);
    this.cursor++;
    this.next = timer;
  }

  /** Passes over the rest of a side, to the start of the other. */
  leave(side: number): void {
    this.skipTo(2 * side + 2);
    this.cursor %= 4;
    this.hasServedAgain = false;
  }

  /** Moves to a slot without counting skips. */
  placeAt(slot: number): void {
    this.cursor = slot;
  }

  private skipTo(slot: number): void {
    for (; this.cursor < slot; this.cursor++) this.slots[this.cursor]?.count(PhaseTotal.skips);
  }
}
