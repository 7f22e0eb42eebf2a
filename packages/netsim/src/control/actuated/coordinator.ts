import type { Coordination } from '@corsim/scenario';
import type { CycleClock } from './cycle-clock.js';
import type { PhaseTimer } from './phase-timer.js';
import { MAIN_STREET, SIDE_PHASES, isSyncPhase } from './phase-timing.js';
import type { Ring } from './ring.js';
import type { Sequencer, Supervisor } from './sequencer.js';
import { NEVER, toTicks } from './ticks.js';

/** Keeps the rings to a background cycle, by holding phases 2 and 6, forcing the others off and hiding late calls. */
export class Coordinator implements Supervisor {
  private readonly syncPhases: PhaseTimer[];
  /** Main-street lefts that run just before the coordinated green. */
  private readonly leadingLefts: number;
  /** Ticks, by phase number. */
  private readonly extensions = new Int32Array(9);

  constructor(
    private readonly coordination: Coordination,
    readonly clock: CycleClock,
    private readonly sequencer: Sequencer,
  ) {
    const { timers } = sequencer;
    this.syncPhases = timers.filter((timer) => isSyncPhase(timer.timing));
    this.leadingLefts = timers
      .filter(({ timing }) => timing.side === MAIN_STREET && timing.leads && !isSyncPhase(timing))
      .reduce((set, { timing }) => set | timing.bit, 0);
    for (const { phase, extension } of coordination.forceOffs) this.extensions[phase] = toTicks(extension);
  }

  /** Every coordinated phase is green. */
  get isInSyncGreen(): boolean {
    for (const timer of this.syncPhases) if (!timer.isGreen) return false;
    return true;
  }

  servable(now: number, calledOnly: boolean): number {
    const { rings, timers, side } = this.sequencer;
    let open = ~0;
    if (this.isInSyncGreen) open = this.mayYield(now) ? this.clock.permitted(now) : 0;
    else if (this.isReturning(rings[0], now) || this.isReturning(rings[1], now)) open = SIDE_PHASES[MAIN_STREET];

    let servable = 0;
    for (const timer of timers) {
      if (timer.isGreen) continue;
      const { timing } = timer;
      if (isSyncPhase(timing)) servable |= timing.bit;
      else if (!(open & timing.bit) || (calledOnly && !timer.hasCall)) continue;
      else if (this.fits(timer, now, calledOnly && !timer.hasVehicleCall)) servable |= timing.bit;
    }
    // The side street's turn comes before that of the leading lefts.
    return side === MAIN_STREET && servable & ~SIDE_PHASES[MAIN_STREET] ? servable & ~this.leadingLefts : servable;
  }

  limit(timer: PhaseTimer, now: number): void {
    const { clock } = this;
    const { limits, timing } = timer;
    const { id, lagPhaseHold } = timing.phase;
    limits.inhibitMax = this.coordination.inhibitMax;
    if (isSyncPhase(timing)) {
      const released = this.isReleased(timer, now);
      limits.held = true;
      limits.forceOff = released ? now : NEVER;
      // A walk that is waiting at the start of green is always given; a later one must not delay the yield point.
      const isOwed = now === timer.greenStart && timer.hasPedestrianCall;
      limits.walkDeadline = isOwed ? NEVER : now < clock.zero ? clock.zero : clock.end;
      limits.mayRestInWalk = !released;
      return;
    }
    limits.held = lagPhaseHold && !timing.leads;
    // A green that has outlasted its cycle keeps the force-off that it has already passed.
    if (now > timer.greenStart && limits.forceOff <= clock.zero) return;
    limits.forceOff = limits.walkDeadline = clock.forceOff(id);
    if (timing.leads && !this.sequencer.rings[timing.ring].slots[timing.slot + 1]?.hasCall) {
      limits.forceOff += this.extensions[id];
    }
  }

  /** A coordinated green may end once it has run through a local zero. */
  private isReleased(timer: PhaseTimer, now: number): boolean {
    return timer.greenStart < this.clock.zero && now >= this.clock.zero;
  }

  /** The controller yields once a cycle. */
  private mayYield(now: number): boolean {
    for (const timer of this.syncPhases) if (!this.isReleased(timer, now)) return false;
    return true;
  }

  /** The ring is past the side street's turn in this cycle. */
  private isReturning(ring: Ring, now: number): boolean {
    const timer = ring.next ?? ring.green;
    if (!timer) return false;
    if (isSyncPhase(timer.timing)) return !timer.isGreen || !this.isReleased(timer, now);
    // In a ring without a coordinated phase, a left may simply be resting from the last cycle.
    return (timer.timing.bit & this.leadingLefts) !== 0 && ring.slots[1] !== undefined;
  }

  /** The phase's minimum, started as soon as the rings can clear, would end by its force-off. */
  private fits(timer: PhaseTimer, now: number, needsWalk: boolean): boolean {
    const { rings, side, crossing } = this.sequencer;
    const { timing } = timer;
    let start = Math.max(rings[timing.ring].clearAt(now), timer.yellowEnd + timing.redRevert);
    if (crossing || timing.side !== side) start = Math.max(start, rings[1 - timing.ring].clearAt(now));
    return start + Math.max(timing.minGreen, needsWalk ? timing.crossing : 0) <= this.clock.forceOff(timing.phase.id);
  }
}
