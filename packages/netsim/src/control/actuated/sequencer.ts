import type { ActuatedSignal } from '@corsim/scenario';
import { ringsOf, startingPhasesOf } from '@corsim/scenario/internal';
import type { PhaseTimer } from './phase-timer.js';
import { phaseBit, phaseSet } from './phase-timing.js';
import { Ring } from './ring.js';
import { NEVER, sooner } from './ticks.js';

/** What a coordinator tells the rings. */
export interface Supervisor {
  /** The phases, of those that are not green, that may be chosen now; with `calledOnly`, those with a call. */
  servable(now: number, calledOnly: boolean): number;
  /** Brings a green phase's limits up to date. */
  limit(timer: PhaseTimer, now: number): void;
  /** The next tick at which time alone may change either of those. */
  nextDue(now: number): number;
}

/** The rings and the barriers: which phase follows which. A side is a barrier group. */
export class Sequencer {
  rings: readonly Ring[] = [];
  timers: readonly PhaseTimer[] = [];
  /** The set of the phases on each side. */
  sides: readonly number[] = [];
  /** Absent while the controller runs free. */
  supervisor: Supervisor | undefined = undefined;
  /** End each green after its minimum and start no other, so that the phases can be replaced. */
  draining = false;
  /** The side being served or, while `crossing`, the one about to be. */
  side = 0;
  crossing = false;
  /** The calls that could be served at the last tick. */
  calls = 0;
  /** The phases that a preemption's limited service leaves out. */
  barred = 0;
  /** At a barrier, a green with a shorter clearance goes on until the rings would be clear at the same tick. */
  clearsTogether = false;
  /** That tick, while crossing. */
  private barrierAt = 0;

  get isAllRed(): boolean {
    return this.rings.every(isIdle);
  }

  /** Some ring has chosen its next phase. */
  get hasChosen(): boolean {
    return this.rings.some(hasChosen);
  }

  /** A phase may change its ring or its side only while every ring is idle. */
  arrange(signal: ActuatedSignal, timers: readonly PhaseTimer[]): void {
    const layout = ringsOf(signal);
    const timings = timers.map(({ timing }) => timing);
    this.timers = timers;
    this.clearsTogether = signal.clearTogether === true || signal.coordination?.splits !== undefined;
    this.sides = layout[0].map((_, side) => phaseSet(timings, (timing) => timing.side === side));
    this.side = Math.min(this.side, this.sides.length - 1);
    this.rings = layout.map((_, index) => this.rings[index] ?? new Ring());
    this.rings.forEach((ring, index) => ring.arrange(layout[index], timers, this.side));
  }

  start(signal: ActuatedSignal): void {
    const phases = startingPhasesOf(signal);
    const starting = this.timers.filter(({ timing }) => phases.includes(timing.phase));
    this.side = starting.at(0)?.timing.side ?? this.sides.length - 1;
    this.rings.forEach((ring, index) => {
      const first = starting.find(({ timing }) => timing.ring === index);
      ring.placeAt(this.side, first);
      ring.choose(first);
    });
    this.tick(0);
  }

  /** Puts idle rings where a yield point leaves them. A coordinated green that began now would be held for a whole cycle. */
  passCoordinated(): void {
    const coordinated = this.timers.map(({ timing }) => timing).filter(({ isCoordinated }) => isCoordinated);
    this.side = coordinated[0].side;
    this.rings.forEach((ring, index) => {
      const slot = coordinated.find((timing) => timing.ring === index)?.slot ?? Infinity;
      ring.resume(this.side, ({ timing }) => timing.slot > slot);
    });
  }

  /** Makes every decision that falls due at `now`. */
  tick(now: number): void {
    this.proceed(now);
    this.timeGreens(now);
    if (this.crossing) return this.endGreens(now);
    const { rings } = this;
    if (this.draining) {
      for (const ring of rings) if (ring.green?.minimumServed) ring.green.startYellow(now);
    } else if (rings.some(isFree)) {
      for (const ring of rings) this.decide(ring, now);
      if (this.farCalls() && this.mayCross(now)) this.cross(now);
    }
    // A ring that was resting in red starts its phase at once.
    if (this.proceed(now)) this.timeGreens(now);
  }

  /** The tick at which every ring would be clear if its green ended now. */
  clearAt(now: number): number {
    let latest = now;
    for (const ring of this.rings) latest = Math.max(latest, ring.clearAt(now));
    return latest;
  }

  /** After a tick that moved no ring on: the next at which time alone may call for a decision. */
  nextDue(now: number): number {
    let due = this.supervisor?.nextDue(now) ?? NEVER;
    for (const { current, next, green } of this.rings) {
      if (current) due = Math.min(due, current.nextDue(now));
      if (next) due = sooner(due, next.yellowEnd + next.timing.redRevert, now);
      if (green && this.crossing) due = sooner(due, this.barrierAt - green.timing.clearance, now);
    }
    return this.clearsTogether && !this.crossing && this.farCalls() ? Math.min(due, this.nextInTime(now)) : due;
  }

  /** The next tick at which a ring that is not free may come to be in time for the barrier, as `mayCross` has it. */
  private nextInTime(now: number): number {
    let clearance = 0;
    for (const ring of this.rings) if (ring.isFree) clearance = Math.max(clearance, ring.green?.timing.clearance ?? 0);
    let due = NEVER;
    for (const { green, isFree } of this.rings)
      if (green && !isFree) due = sooner(due, green.readyBy(now) + green.timing.clearance - clearance, now);
    return due;
  }

  private farCalls(): number {
    return this.calls & ~this.sides[this.side];
  }

  private findCalls(now: number): number {
    if (this.draining) return 0;
    if (this.supervisor) return this.supervisor.servable(now, true);
    let calls = 0;
    for (const timer of this.timers) if (!timer.isGreen && timer.hasCall) calls |= timer.timing.bit;
    return calls & ~this.barred;
  }

  private timeGreens(now: number): void {
    this.calls = this.findCalls(now);
    const isEnding = this.draining || this.crossing;
    for (const { green, phases } of this.rings) {
      if (!green) continue;
      this.supervisor?.limit(green, now);
      green.timeGreen(now, isEnding || (this.farCalls() | (this.calls & phases)) !== 0);
    }
  }

  /** Finishes clearances and starts the chosen phases. Says whether any green began. */
  proceed(now: number, mayChoose = true): boolean {
    const { rings } = this;
    for (const ring of rings) {
      if (ring.current && !ring.current.isGreen && now >= ring.current.clearanceEnd) ring.current = undefined;
    }
    if (this.crossing) {
      for (const ring of rings) if (ring.current) return false;
      this.crossing = false;
      if (mayChoose && !this.draining) this.enterSide(now);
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

  /** What one ring can do without crossing a barrier. */
  private decide(ring: Ring, now: number): void {
    if (!ring.isFree) return;
    const { side, calls } = this;
    const { green } = ring;
    const ahead = ring.ahead(side, calls);
    if (ahead) {
      ring.choose(ahead);
    } else if (this.farCalls()) {
      this.serveAgain(ring, now);
    } else if (calls & ring.phases) {
      // Nobody waits across a barrier, so the ring goes round alone.
      this.passOn(ring, side, side);
      ring.choose(ring.ahead(side, calls));
    } else if (green?.timing.redRest && !green.hasCall && !this.supervisor) {
      green.startYellow(now);
    }
    if (ring.next) ring.green?.startYellow(now);
  }

  /** Conditional service: back to the leading phase, in time that another ring is going to use anyway. */
  private serveAgain(ring: Ring, now: number): void {
    const leader = ring.leaderOf(this.side);
    if (!leader?.timing.conditionalService || !leader.hasVehicleCall || leader.isGreen) return;
    if (ring.hasServedAgain || !ring.green || this.barred & leader.timing.bit) return;
    if (this.timers.some(({ timing }) => timing.isCoordinated && timing.side === this.side)) return;
    const end = ring.clearAt(now) + leader.timing.minConditionalService;
    const covers = ({ green }: Ring): boolean =>
      green !== undefined && !green.isReady && !green.isSecondService && end <= green.latestEnd;
    if (!this.rings.some(covers)) return;
    ring.hasServedAgain = true;
    ring.next = leader;
  }

  /** Every ring is free or, where they clear together, is sure to be in time to clear with those that are. */
  private mayCross(now: number): boolean {
    const { rings } = this;
    if (!this.clearsTogether) return rings.every(isFree);
    let barrierAt = now;
    for (const ring of rings) if (ring.isFree) barrierAt = Math.max(barrierAt, ring.clearAt(now));
    for (const ring of rings) {
      if (ring.isFree) continue;
      const { green } = ring;
      if (!green || ring.next || ring.ahead(this.side, this.calls)) return false;
      if (green.readyBy(now) + green.timing.clearance > barrierAt) return false;
    }
    return true;
  }

  /** To the next side that has a call. */
  private cross(now: number): void {
    const { side, sides } = this;
    do this.side = (this.side + 1) % sides.length;
    while ((this.calls & sides[this.side]) === 0);
    this.crossing = true;
    this.barrierAt = this.clearsTogether ? this.clearAt(now) : now;
    this.endGreens(now);
    for (const ring of this.rings) {
      this.passOn(ring, side, this.side);
      ring.choose(ring.ahead(this.side, this.calls));
    }
  }

  /** Ends the greens of the side that is being left, as each falls due. */
  private endGreens(now: number): void {
    for (const { green } of this.rings) {
      if (green?.minimumServed && now + green.timing.clearance >= this.barrierAt) green.startYellow(now);
    }
  }

  /** Takes a ring from one side to the start of another, or all the way round to that of the same one. */
  private passOn(ring: Ring, from: number, to: number): void {
    let side = from;
    do {
      ring.leave(side);
      side = (side + 1) % this.sides.length;
    } while (side !== to);
  }

  /** A ring that had no call when the crossing began takes a later one, or else its dual-entry phase. */
  private enterSide(now: number): void {
    const { rings, side } = this;
    const calls = this.findCalls(now);
    for (const ring of rings) {
      if (!ring.next) ring.choose(ring.ahead(side, calls));
      const entering = rings.find(hasChosen)?.next;
      if (ring.next || !entering) continue;
      let flagged = 0;
      for (const timer of this.timers) if (timer.timing.phase.dualEntry) flagged |= timer.timing.bit;
      flagged &= this.supervisor?.servable(now, false) ?? ~this.barred;
      // NEMA pairs 1 with 5 and 4 with 8, and so 9 with 13.
      const partner = phaseBit(((entering.timing.id - 1) ^ 4) + 1);
      ring.choose(ring.ahead(side, flagged & partner) ?? ring.ahead(side, flagged));
    }
  }
}

const isFree = (ring: Ring): boolean => ring.isFree;
const hasChosen = (ring: Ring): boolean => ring.next !== undefined;
const isIdle = (ring: Ring): boolean => !ring.current && !ring.next;
