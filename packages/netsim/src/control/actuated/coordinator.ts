import type { Coordination } from '@corsim/scenario';
import type { CycleClock } from './cycle-clock.js';
import type { PhaseTimer } from './phase-timer.js';
import { MOST_PHASES } from './phase-timing.js';
import type { Ring } from './ring.js';
import type { Sequencer, Supervisor } from './sequencer.js';
import { modulo, NEVER, sooner, toTicks } from './ticks.js';
import type { Turn } from './turns.js';

/** Keeps the rings to a background cycle, by holding the coordinated phases, forcing the others off and hiding late calls. */
export class Coordinator implements Supervisor {
  private readonly syncPhases: PhaseTimer[];
  /** Their side of the barriers. */
  private readonly home: number;
  private readonly hasOtherSides: boolean;
  /** Each coordinated phase has a yield point of its own. */
  private readonly hasSplits: boolean;
  private readonly inhibitMax: boolean;
  private readonly floats: boolean;
  /** The phases that run on the way back to the coordinated green, and those of them that share a ring with it. */
  private readonly leading: number;
  private readonly leadingToSync: number;
  /** The phases whose split is too short for their walk, which is given all the same and makes the cycle late. */
  private readonly oversized: number;
  /** Ticks, by phase number. */
  private readonly extensions = new Int32Array(MOST_PHASES + 1);

  constructor(
    private readonly coordination: Coordination,
    readonly clock: CycleClock,
    private readonly sequencer: Sequencer,
  ) {
    const setOf = (test: (turn: Turn) => boolean): number =>
      clock.turns.filter(test).reduce((set, { timing }) => set | timing.bit, 0);
    this.syncPhases = sequencer.timers.filter(({ timing }) => timing.isCoordinated);
    this.home = this.syncPhases[0].timing.side;
    this.hasOtherSides = sequencer.timers.some(({ timing }) => timing.side !== this.home);
    this.hasSplits = coordination.splits !== undefined;
    this.inhibitMax = coordination.inhibitMax;
    this.floats = coordination.forceOffMode === 'floating';
    this.leading = setOf((turn) => turn.isLeading);
    const syncRings = this.syncPhases.map(({ timing }) => timing.ring);
    this.leadingToSync = setOf(({ isLeading, timing }) => isLeading && syncRings.includes(timing.ring));
    this.oversized = setOf(({ timing, green }) => this.hasSplits && timing.crossing > green);
    for (const { phase, extension } of coordination.forceOffs) this.extensions[phase] = toTicks(extension);
  }

  /** Every coordinated phase is green. */
  get isInSyncGreen(): boolean {
    for (const timer of this.syncPhases) if (!timer.isGreen) return false;
    return true;
  }

  servable(now: number, calledOnly: boolean): number {
    const { timers, side, sides } = this.sequencer;
    const open = this.open(now);
    let servable = 0;
    let early = this.leading;
    for (const timer of timers) {
      if (timer.isGreen) continue;
      const { timing } = timer;
      if (timing.isCoordinated) servable |= timing.bit;
      else if (!(open & timing.bit) || (calledOnly && !timer.hasCall)) continue;
      else if (this.fits(timer, now, calledOnly && !timer.hasVehicleCall)) servable |= timing.bit;
      if (now <= this.clock.carriedTo(timing.id)) early &= ~timing.bit;
    }
    // The other sides' turns come before those of the leading phases.
    const mustWait = (servable & ~sides[side]) !== 0 || (this.hasOtherSides && now < this.clock.lastYield);
    return side === this.home && mustWait ? servable & ~early : servable;
  }

  limit(timer: PhaseTimer, now: number): void {
    const { limits, timing } = timer;
    limits.inhibitMax = timing.inhibitMax ?? this.inhibitMax;
    if (this.oversized & timing.bit) this.makeRoomForWalk(timer, now);
    if (timing.isCoordinated) this.hold(timer, now);
    else this.forceOff(timer, now);
  }

  nextDue(now: number): number {
    const { clock } = this;
    let due = clock.nextDue(now);
    for (const timer of this.sequencer.timers) {
      const { id, isCoordinated } = timer.timing;
      due = sooner(sooner(due, clock.carriedTo(id), now), clock.carriedTo(id) + 1, now);
      if (!timer.isGreen && !isCoordinated && timer.hasCall)
        due = sooner(due, this.latestStart(timer, now, !timer.hasVehicleCall) - this.clearanceBefore(timer) + 1, now);
    }
    return due;
  }

  /** The tick at which the background cycle ends a green: its fixed force-off, or its yield point. It may have passed. */
  dueAt(timer: PhaseTimer, now: number): number {
    const { clock } = this;
    const { id } = timer.timing;
    if (timer.timing.isCoordinated) return this.isReleased(timer, now) ? clock.carriedTo(id) : clock.forceOff(id, now);
    return this.hasOutlasted(timer, now)
      ? timer.limits.forceOff
      : Math.max(clock.forceOff(id, now), timer.limits.forceOff);
  }

  /**
   * After a preemption, sets the cycle to where the exit phases begin or, if they are green already, to where they end.
   * Gives a test for the phases whose turn on that side is still to come.
   */
  rejoin(exits: readonly PhaseTimer[], now: number): (timer: PhaseTimer) => boolean {
    const { clock, sequencer } = this;
    const cycle = toTicks(this.coordination.cycle);
    const turnOf = ({ timing }: PhaseTimer): Turn => clock.turns.find((turn) => turn.timing === timing)!;
    // The phases that follow the coordinated ones on their side come after them, although local zero lies between.
    const endOf = ({ timing, to, isLeading }: Turn): number =>
      timing.side === this.home && !isLeading && !timing.isCoordinated ? to + cycle : to;
    const starting = exits.filter(({ isGreen }) => !isGreen);
    const places = (starting.length > 0 ? starting : exits).map((timer) => {
      const { ring } = timer.timing;
      if (timer.isGreen) return { local: endOf(turnOf(timer)), at: now };
      const clearAt = sequencer.crossing ? sequencer.clearAt(now) : sequencer.rings[ring].clearAt(now);
      const at = Math.max(clearAt, timer.yellowEnd + timer.timing.redRevert);
      return { local: endOf(turnOf(timer)) - turnOf(timer).green, at };
    });
    const [{ local, at }] = places.sort((a, b) => modulo(a.local, cycle) - modulo(b.local, cycle));
    clock.rejoin(at - modulo(local, cycle), now);
    return (timer) => endOf(turnOf(timer)) >= local + timer.timing.minGreen;
  }

  /** A green that has outlasted its turn keeps the force-off that it has already passed. */
  private hasOutlasted({ limits, timing, greenStart }: PhaseTimer, now: number): boolean {
    const { clock } = this;
    return now > greenStart && limits.forceOff <= Math.max(clock.zero, Math.min(now - 1, clock.carriedTo(timing.id)));
  }

  private hold(timer: PhaseTimer, now: number): void {
    const { limits } = timer;
    const released = this.isReleased(timer, now);
    limits.held = true;
    // A yield point that is still to come is known, so that a ring with a longer clearance can begin it in time.
    const yieldAt = this.clock.forceOff(timer.timing.id, now + 1);
    limits.forceOff = released ? now : this.hasSplits ? yieldAt : NEVER;
    // A walk that is waiting at the start of green is always given; a later one must not delay the yield point.
    const isOwed = now === timer.greenStart && timer.hasPedestrianCall;
    limits.walkDeadline = isOwed ? NEVER : yieldAt;
    limits.mayRestInWalk = !released;
    limits.hasHiddenCall = this.hasSplits && timer.pedestrians.pressed && this.isOpposed(timer);
  }

  /** Whether a phase that cannot run beside this one has a call. */
  private isOpposed({ timing: { ring, side } }: PhaseTimer): boolean {
    return this.sequencer.timers.some(
      ({ isGreen, hasCall, timing }) => !isGreen && hasCall && (timing.ring === ring || timing.side !== side),
    );
  }

  private forceOff(timer: PhaseTimer, now: number): void {
    const { clock } = this;
    const { limits, timing, greenStart } = timer;
    const { id, lagPhaseHold } = timing;
    limits.held = lagPhaseHold && !timing.leads;
    if (this.hasOutlasted(timer, now)) return;
    limits.forceOff = limits.walkDeadline = clock.forceOff(id, now);
    if (this.oversized & timing.bit && now === greenStart && timer.hasPedestrianCall) limits.walkDeadline = NEVER;
    // Beside the coordinated phases, a ring that has none is kept in step only by fixed force-offs.
    if (this.floats && !(timing.bit & this.leading & ~this.leadingToSync)) {
      limits.forceOff = Math.min(limits.forceOff, greenStart + clock.allowance(id));
    }
    if (timing.leads && !this.sequencer.rings[timing.ring].slots[timing.slot + 1]?.hasCall) {
      limits.forceOff += this.extensions[id];
    }
  }

  /** The rest of the cycle waits for a walk that outlasts its split, so that no later phase loses its turn. */
  private makeRoomForWalk(timer: PhaseTimer, now: number): void {
    if (now !== timer.greenStart || !timer.hasPedestrianCall || timer.isSecondService) return;
    const due = this.clock.forceOff(timer.timing.id, now + 1);
    const overrun = now + timer.timing.crossing - due;
    if (overrun > 0) this.clock.slip(due, overrun);
  }

  /** The phases that the place in the cycle allows to be chosen. */
  private open(now: number): number {
    const { rings, sides } = this.sequencer;
    if (!this.hasSplits && this.isInSyncGreen) return this.mayYield(now) ? this.clock.permitted(now) : 0;
    let open = ~0;
    for (const ring of rings) {
      if (this.isReturning(ring, now)) open &= sides[this.home];
      const { green } = ring;
      const isHeld = this.hasSplits && green?.timing.isCoordinated && !this.isReleased(green, now);
      if (isHeld) open &= ~(ring.phases & sides[this.home]);
    }
    return open;
  }

  /** A coordinated green may end once it has run through its yield point. */
  private isReleased(timer: PhaseTimer, now: number): boolean {
    const yieldAt = this.clock.carriedTo(timer.timing.id);
    return timer.greenStart < yieldAt && now >= yieldAt;
  }

  /** The controller yields once a cycle. */
  private mayYield(now: number): boolean {
    for (const timer of this.syncPhases) if (!this.isReleased(timer, now)) return false;
    return true;
  }

  /** The ring is past the other sides' turns in this cycle, or the cycle has yet to begin. */
  private isReturning(ring: Ring, now: number): boolean {
    if (now < this.clock.zero) return true;
    const timer = ring.next ?? ring.green;
    if (!timer) return false;
    const { isCoordinated, bit, id } = timer.timing;
    const isPastTurn = (timer.isGreen ? timer.greenStart : now) >= this.clock.carriedTo(id);
    // In a ring without a coordinated phase, a leading one may simply be resting from the last cycle.
    return isPastTurn && (isCoordinated || (bit & this.leadingToSync) !== 0);
  }

  /** The phase's minimum, started as soon as the rings can clear, would end by its force-off. */
  private fits(timer: PhaseTimer, now: number, needsWalk: boolean): boolean {
    const { sequencer } = this;
    const { timing } = timer;
    const clearAt = this.isAcross(timer) ? sequencer.clearAt(now) : sequencer.rings[timing.ring].clearAt(now);
    return Math.max(clearAt, timer.yellowEnd + timing.redRevert) <= this.latestStart(timer, now, needsWalk);
  }

  private latestStart({ timing }: PhaseTimer, now: number, needsWalk: boolean): number {
    const walk = needsWalk && !(this.oversized & timing.bit) ? timing.crossing : 0;
    return this.clock.forceOff(timing.id, now) - Math.max(timing.minGreen, walk);
  }

  /** The longest clearance of the greens that would have to end for a phase. */
  private clearanceBefore(timer: PhaseTimer): number {
    let ticks = 0;
    for (const { green } of this.sequencer.rings)
      if (green && (this.isAcross(timer) || green.timing.ring === timer.timing.ring))
        ticks = Math.max(ticks, green.timing.clearance);
    return ticks;
  }

  private isAcross({ timing }: PhaseTimer): boolean {
    return this.sequencer.crossing || timing.side !== this.sequencer.side;
  }
}
