import type { PhaseTimer } from './phase-timer.js';
import { MAIN_STREET, RING_PHASES, SIDE_PHASES, isSyncPhase, phaseBit } from './phase-timing.js';
import { Ring } from './ring.js';

/** What a coordinator tells the rings. */
export interface Supervisor {
  /** The phases, of those that are not green, that may be chosen now; with `calledOnly`, those with a call. */
  servable(now: number, calledOnly: boolean): number;
  /** Brings a green phase's limits up to date. */
  limit(timer: PhaseTimer, now: number): void;
}

/** The two rings and the barrier: which phase follows which. */
export class Sequencer {
  readonly rings = [new Ring(), new Ring()] as const;
  timers: readonly PhaseTimer[] = [];
  /** Absent while the controller runs free. */
  supervisor: Supervisor | undefined = undefined;
  /** End each green after its minimum and start no other, so that the phases can be replaced. */
  draining = false;
  /** The side being served or, while `crossing`, the one about to be. */
  side = MAIN_STREET;
  crossing = false;
  /** The calls that could be served at the last tick. */
  calls = 0;

  get isAllRed(): boolean {
    return this.rings.every(isIdle);
  }

  arrange(timers: readonly PhaseTimer[]): void {
    this.timers = timers;
    this.rings.forEach((ring, index) => ring.arrange(timers.filter((timer) => timer.timing.ring === index)));
  }

  /** Starts in 2 and 6, or in what each ring has on the first side that has any phase. */
  start(): void {
    this.side = this.timers.some((timer) => timer.timing.side === MAIN_STREET) ? MAIN_STREET : 1 - MAIN_STREET;
    for (const ring of this.rings) {
      const present = ring.slots.filter((timer) => timer?.timing.side === this.side);
      const first = present.find((timer) => timer && isSyncPhase(timer.timing)) ?? present[0];
      ring.placeAt(first ? first.timing.slot : 2 * this.side);
      ring.choose(first);
    }
    this.tick(0);
  }

  /** Makes every decision that falls due at `now`. */
  tick(now: number): void {
    this.proceed(now);
    this.timeGreens(now);
    if (this.crossing) return;
    const [first, second] = this.rings;
    if (this.draining) {
      for (const ring of this.rings) if (ring.green?.minimumServed) ring.green.startYellow(now);
    } else if (first.isFree || second.isFree) {
      this.decide(0, now);
      this.decide(1, now);
      if (this.farCalls() && first.isFree && second.isFree) this.cross(now);
    }
    // A ring that was resting in red starts its phase at once.
    if (this.proceed(now)) this.timeGreens(now);
  }

  private farCalls(): number {
    return this.calls & SIDE_PHASES[1 - this.side];
  }

  private findCalls(now: number): number {
    if (this.draining) return 0;
    if (this.supervisor) return this.supervisor.servable(now, true);
    let calls = 0;
    for (const timer of this.timers) if (!timer.isGreen && timer.hasCall) calls |= timer.timing.bit;
    return calls;
  }

  private timeGreens(now: number): void {
    this.calls = this.findCalls(now);
    for (let index = 0; index < 2; index++) {
      const { green } = this.rings[index];
      if (!green) continue;
      this.supervisor?.limit(green, now);
      green.timeGreen(now, this.draining || (this.farCalls() | (this.calls & RING_PHASES[index])) !== 0);
    }
  }

  /** Finishes clearances and starts the chosen phases. Says whether any green began. */
  private proceed(now: number): boolean {
    const { rings } = this;
    for (const ring of rings) {
      if (ring.current && !ring.current.isGreen && now >= ring.current.clearanceEnd) ring.current = undefined;
    }
    if (this.crossing) {
      if (rings[0].current || rings[1].current) return false;
      this.crossing = false;
      if (!this.draining) this.enterSide(now);
    }
    let started = false;
    for (const ring of rings) {
      const { next } = ring;
      if (!next || ring.current || now < next.yellowEnd + next.timing.redRevert) continue;
      ring.current = next;
      ring.next = undefined;
      next.startGreen(now, ring.hasServedAgain);
      started = true;
    }
    return started;
  }

  /** What one ring can do without crossing the barrier. */
  private decide(index: number, now: number): void {
    const ring = this.rings[index];
    if (!ring.isFree) return;
    const { side, calls } = this;
    const { green } = ring;
    const ahead = ring.ahead(side, calls);
    if (ahead) {
      ring.choose(ahead);
    } else if (this.farCalls()) {
      this.serveAgain(ring, this.rings[1 - index], now);
    } else if (calls & RING_PHASES[index]) {
      // Nobody waits across the barrier, so the ring goes round alone.
      ring.leave(side);
      ring.leave(1 - side);
      ring.choose(ring.ahead(side, calls));
    } else if (green?.timing.phase.redRest && !green.hasCall && !this.supervisor) {
      green.startYellow(now);
    }
    if (ring.next) ring.green?.startYellow(now);
  }

  /** Conditional service: back to the leading phase, in time that the other ring is going to use anyway. */
  private serveAgain(ring: Ring, other: Ring, now: number): void {
    const leader = ring.slots[2 * this.side];
    if (!leader?.timing.phase.conditionalService || !leader.hasVehicleCall || leader.isGreen) return;
    if (ring.hasServedAgain || !ring.green || (this.supervisor && this.side === MAIN_STREET)) return;
    const extending = other.green;
    if (!extending || extending.isReady || extending.isSecondService) return;
    if (ring.clearAt(now) + leader.timing.minConditionalService > extending.latestEnd) return;
    ring.hasServedAgain = true;
    ring.next = leader;
  }

  private cross(now: number): void {
    const { side } = this;
    this.side = 1 - side;
    this.crossing = true;
    for (const ring of this.rings) {
      ring.green?.startYellow(now);
      ring.leave(side);
      ring.choose(ring.ahead(this.side, this.calls));
    }
  }

  /** A ring that had no call when the crossing began takes a later one, or else its dual-entry phase. */
  private enterSide(now: number): void {
    const { rings, side } = this;
    const calls = this.findCalls(now);
    for (let index = 0; index < 2; index++) {
      const ring = rings[index];
      if (!ring.next) ring.choose(ring.ahead(side, calls));
      const entering = rings[1 - index].next;
      if (ring.next || !entering) continue;
      let flagged = 0;
      for (const timer of this.timers) if (timer.timing.phase.dualEntry) flagged |= timer.timing.bit;
      if (this.supervisor) flagged &= this.supervisor.servable(now, false);
      const partner = phaseBit(((entering.timing.phase.id + 3) % 8) + 1);
      ring.choose(ring.ahead(side, flagged & partner) ?? ring.ahead(side, flagged));
    }
  }
}

function isIdle(ring: Ring): boolean {
  return !ring.current && !ring.next;
}
