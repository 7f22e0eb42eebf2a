import type { ActuatedSignal, Coordination, PlanTransition } from '@corsim/scenario';
import { MOST_PHASES, phaseBit, type PhaseTiming } from './phase-timing.js';
import { Splits } from './splits.js';
import { modulo, NEVER, toTicks } from './ticks.js';
import { chooseCorrection } from './transition.js';
import { planTurns, type Turn } from './turns.js';

const unchanged = (local: number): number => local;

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
  beginCycle(now: number, canDwell: boolean): void {
    const { cycle, spareInSplits, spareInSyncGreen } = this.splits;
    const error = modulo(this.planZero - now, cycle);
    let stretch = unchanged;
    this.zero = now;
    this.end = now + cycle;
    if (error > 0) {
      const step = { cycle, error, spareInSplits, spareInSyncGreen, isRetry: this.wasOutOfStep };
      const { ticks, place } = chooseCorrection(this.transition, step);
      this.end += ticks;
      if (place === 'allPhases') stretch = this.splits.stretch(ticks);
      else if (place === 'thisSyncGreen' && canDwell) this.zero += ticks;
    }
    this.schedule(stretch, error > 0 || this.wasOutOfStep);
    this.wasOutOfStep = error > 0;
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

  /** The phases that the coordinated ones may give way to now. */
  permitted(now: number): number {
    if (this.permissives.length === 0) return ~0;
    let permitted = 0;
    for (const { begin, end, phases } of this.permissives) if (now >= begin && now <= end) permitted |= phases;
    return permitted;
  }

  private schedule(stretch: (local: number) => number, isUneven: boolean): void {
    const { zero, end, permissives } = this;
    const { cycle } = this.splits;
    this.lastYield = zero;
    for (const { timing, to, green } of this.turns) {
      const { id } = timing.phase;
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
