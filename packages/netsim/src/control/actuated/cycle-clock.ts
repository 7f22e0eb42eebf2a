import type { ActuatedSignal, Coordination, PlanTransition } from '@corsim/scenario';
import { MOST_PHASES, phaseBit, type PhaseTiming } from './phase-timing.js';
import { Splits } from './splits.js';
import { modulo, NEVER, sooner, toTicks } from './ticks.js';
import { chooseCorrection, chooseRecovery, cutLimitOf } from './transition.js';
import { planTurns, type Turn } from './turns.js';

const unchanged = (local: number): number => local;

/** After priority or a preemption, the controller is back in step within so many cycles. */
const RECOVERY_CYCLES = 3;

/** The background cycle: when this cycle's yield point, force-offs and permissive periods fall. */
export class CycleClock {
  /** The tick of this cycle's local zero, the first yield point. It lies ahead while the controller dwells. */
  zero = 0;
  /** The tick of the next local zero. */
  end = 0;
  /** The tick of this cycle's last yield point. */
  lastYield = 0;
  readonly turns: readonly Turn[];
  private readonly transition: PlanTransition;
  private readonly splits: Splits;
  /** A tick at which the plan is at local zero. */
  private readonly planZero: number;
  /** By phase number: ticks, as `forceOff`, `carriedTo` and `allowance` give them. */
  private readonly forceOffs = new Int32Array(MOST_PHASES + 1);
  private readonly carried = new Int32Array(MOST_PHASES + 1);
  private readonly allowances = new Int32Array(MOST_PHASES + 1);
  private readonly permissives: { begin: number; end: number; phases: number }[];
  private wasOutOfStep = false;
  /** The tick by which it must be back in step, while it is recovering. */
  private recoverBy = NEVER;

  constructor(
    signal: ActuatedSignal,
    private readonly coordination: Coordination,
    timings: readonly PhaseTiming[],
    systemZero: number,
  ) {
    const { turns, yieldPoint } = planTurns(signal, coordination, timings);
    this.turns = turns;
    this.transition = signal.transition;
    this.splits = new Splits(toTicks(coordination.cycle), turns, signal.transition.maxSubtractPercent);
    this.planZero = toTicks(systemZero + yieldPoint);
    this.permissives = coordination.permissives.map(({ phases }) => ({
      begin: 0,
      end: 0,
      phases: phases.reduce((set, id) => set | phaseBit(id), 0),
    }));
  }

  /** Joins the plan in step, part of the way through a cycle. */
  joinInStep(now: number): void {
    this.beginCycle(now - modulo(now - this.planZero, this.splits.cycle), false);
  }

  /** Takes `now` as a yield point, and stretches or shrinks the cycle if the plan's own lies elsewhere. */
  beginCycle(now: number, canDwell: boolean, isPartWay = false): void {
    const { cycle, spareInSplits, spareInSyncGreen } = this.splits;
    const error = modulo(this.planZero - now, cycle);
    let stretch = unchanged;
    this.zero = now;
    this.end = now + cycle;
    if (error > 0) {
      const step = { cycle, error, spareInSplits, spareInSyncGreen, isRetry: this.wasOutOfStep };
      const { ticks, place } =
        this.recoverBy === NEVER
          ? chooseCorrection(this.transition, step)
          : chooseRecovery(this.transition, step, this.recoverBy - now, isPartWay);
      this.end += ticks;
      if (place === 'allPhases') stretch = this.splits.stretch(ticks);
      else if (place === 'thisSyncGreen' && canDwell) this.zero += ticks;
    }
    this.schedule(stretch, error > 0 || this.wasOutOfStep);
    this.wasOutOfStep = error > 0;
    if (this.lateness === 0) this.recoverBy = NEVER;
  }

  /** The force-off of a phase that runs or starts at `now`. Of a coordinated phase, its next yield point. */
  forceOff(phase: number, now: number): number {
    return now <= this.carried[phase] ? this.carried[phase] : this.forceOffs[phase];
  }

  /**
   * The end of a turn that began in the last cycle, which for a coordinated phase is this cycle's yield point. It is
   * before any tick if the phase has no such turn.
   */
  carriedTo(phase: number): number {
    return this.carried[phase];
  }

  /** The green that a phase's split gives it in this cycle. */
  allowance(phase: number): number {
    return this.allowances[phase];
  }

  /** Puts back all that falls due from the tick `from`. The next cycles make up the time, by the plan's transition. */
  slip(from: number, ticks: number): void {
    const { forceOffs, carried } = this;
    for (let id = 1; id <= MOST_PHASES; id++) {
      // What runs through the next local zero is laid out from there, so they move together.
      if (forceOffs[id] >= Math.min(from, this.end)) forceOffs[id] += ticks;
      if (carried[id] >= from) carried[id] += ticks;
    }
    if (this.lastYield >= from) this.lastYield += ticks;
    this.end += ticks;
  }

  /** The ticks by which priority may still hold this cycle back: as many as the next two can make up. */
  get roomToRunLate(): number {
    const { cycle, spareInSplits } = this.splits;
    return Math.max(0, (RECOVERY_CYCLES - 1) * cutLimitOf(this.transition, cycle, spareInSplits) - this.lateness);
  }

  /** Stops the cycle for the tick `now`, while a green is extended. */
  holdBack(now: number): void {
    this.slip(now, 1);
    for (const window of this.permissives) {
      if (window.begin >= now) window.begin++;
      if (window.end >= now) window.end++;
    }
    this.recoverFrom(now);
  }

  /** Ends the cycle before its time, for an early green. */
  endNow(now: number): void {
    this.end = now;
    this.recoverFrom(now);
  }

  /** Brings forward a coordinated phase's yield point that comes after local zero. */
  yieldNow(phase: number, now: number): void {
    this.carried[phase] = now;
    const yields = this.turns.filter(({ timing }) => timing.isCoordinated).map(({ timing }) => this.carried[timing.id]);
    this.lastYield = Math.max(this.zero, ...yields);
  }

  /** Begins a cycle whose local zero would have been at `zero`, as a preemption ends at `now`. */
  rejoin(zero: number, now: number): void {
    this.recoverFrom(now);
    this.beginCycle(zero, false, true);
  }

  /** The phases that the coordinated ones may give way to now. */
  permitted(now: number): number {
    if (this.permissives.length === 0) return ~0;
    let permitted = 0;
    for (const { begin, end, phases } of this.permissives) if (now >= begin && now <= end) permitted |= phases;
    return permitted;
  }

  /** The next local zero, last yield point, or edge of a permissive period. */
  nextDue(now: number): number {
    let due = sooner(sooner(this.end, this.zero, now), this.lastYield, now);
    for (const { begin, end } of this.permissives) due = sooner(sooner(due, begin, now), end + 1, now);
    return due;
  }

  /** Of the next local zero, against the plan's nearest. Below 0 if it is early. */
  private get lateness(): number {
    const half = this.splits.cycle >> 1;
    return modulo(this.end - this.planZero + half, this.splits.cycle) - half;
  }

  private recoverFrom(now: number): void {
    this.recoverBy = now + RECOVERY_CYCLES * this.splits.cycle;
  }

  private schedule(stretch: (local: number) => number, isUneven: boolean): void {
    const { zero, end, permissives } = this;
    const { cycle } = this.splits;
    this.lastYield = zero;
    for (const { timing, to, green } of this.turns) {
      const { id } = timing;
      const isCarried = to > cycle || timing.isCoordinated;
      this.carried[id] = isCarried ? zero + stretch(to - cycle) : -NEVER;
      this.forceOffs[id] = isCarried ? end + to - cycle : zero + stretch(to);
      if (this.coordination.splits && !isCarried) this.forceOffs[id] = Math.min(this.forceOffs[id], end);
      // A turn that spans two cycles of different lengths is left to its fixed force-off.
      this.allowances[id] = isCarried ? (isUneven ? NEVER : green) : stretch(to) - stretch(to - green);
      if (timing.isCoordinated) this.lastYield = Math.max(this.lastYield, this.carried[id]);
    }
    for (let i = 0; i < permissives.length; i++) {
      const { begin, end } = this.coordination.permissives[i];
      permissives[i].begin = zero + stretch(toTicks(begin));
      permissives[i].end = zero + stretch(toTicks(end));
    }
  }
}
