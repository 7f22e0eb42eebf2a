import { PhaseTotal } from '@corsim/txd';
import type { PhaseTimer } from './phase-timer.js';

/** Phases that time one after another. A side is a barrier group: what lies between one barrier and the next. */
export class Ring {
  /** The phases in their order of service. */
  slots: (PhaseTimer | undefined)[] = [];
  /** The set of them. */
  phases = 0;
  /** The phase in green, yellow or red clearance. */
  current: PhaseTimer | undefined = undefined;
  /** The phase chosen to follow, which is served whatever becomes of its call. */
  next: PhaseTimer | undefined = undefined;
  /** It has given a conditional service on this visit to the side. */
  hasServedAgain = false;
  /** The first slot that the ring has neither served nor passed over. */
  private cursor = 0;
  /** The first slot of each side, and then the number of slots. */
  private bounds = [0];

  get green(): PhaseTimer | undefined {
    return this.current?.isGreen ? this.current : undefined;
  }

  /** Nothing is chosen, and any green may end. */
  get isFree(): boolean {
    return this.next === undefined && (this.green?.isReady ?? true);
  }

  /** Takes the phase numbers of each side of a plan, keeping its place on `side` if their order has changed. */
  arrange(sides: readonly number[][], timers: readonly PhaseTimer[], side: number): void {
    this.slots = sides.flat().map((id) => timers.find((timer) => timer.timing.id === id));
    this.phases = this.slots.reduce((set, timer) => set | (timer?.timing.bit ?? 0), 0);
    const bounds = [0];
    for (const ids of sides) bounds.push(bounds[bounds.length - 1] + ids.length);
    if (String(bounds) !== String(this.bounds)) this.cursor = bounds[side];
    this.bounds = bounds;
    const latest = this.next ?? this.green;
    if (latest?.timing.side === side && !this.hasServedAgain) this.cursor = latest.timing.slot + 1;
  }

  /** The tick at which the ring would be clear if its green ended now. */
  clearAt(now: number): number {
    const { current } = this;
    if (!current) return now;
    return current.isGreen ? now + current.timing.clearance : current.clearanceEnd;
  }

  /** The first of the phases in `among` that is still to come on this side. */
  ahead(side: number, among: number): PhaseTimer | undefined {
    for (let slot = this.cursor; slot < this.bounds[side + 1]; slot++) {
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

  /** Passes over the rest of a side, to the start of the next. */
  leave(side: number): void {
    this.skipTo(this.bounds[side + 1]);
    if (side + 2 === this.bounds.length) this.cursor = 0;
    this.hasServedAgain = false;
  }

  /** Moves to a phase, or else to the start of a side, without counting skips. */
  placeAt(side: number, timer?: PhaseTimer): void {
    this.cursor = timer ? timer.timing.slot : this.bounds[side];
  }

  /** Finds its place on a side after a preemption: after its phase or, without one, at the first that `isToCome`. */
  resume(side: number, isToCome: (timer: PhaseTimer) => boolean): void {
    const latest = this.next ?? this.green;
    const first = this.slots.find((timer) => timer?.timing.side === side && isToCome(timer));
    this.cursor = latest ? latest.timing.slot + 1 : (first?.timing.slot ?? this.bounds[side + 1]);
    this.hasServedAgain = false;
  }

  /** The phase that runs first on a side. */
  leaderOf(side: number): PhaseTimer | undefined {
    const timer = this.slots[this.bounds[side]];
    return timer?.timing.side === side ? timer : undefined;
  }

  private skipTo(slot: number): void {
    for (; this.cursor < slot; this.cursor++) this.slots[this.cursor]?.count(PhaseTotal.skips);
  }
}
