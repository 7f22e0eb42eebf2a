import type { Coordination, PlanTransition } from '@corsim/scenario';
import { phaseBit, type PhaseTiming } from './phase-timing.js';
import { Splits } from './splits.js';
import { modulo, toTicks } from './ticks.js';
import { chooseCorrection } from './transition.js';

const unchanged = (local: number): number => local;

/** The background cycle: when this cycle's yield point, force-offs and permissive periods fall. */
export class CycleClock {
  /** The tick of this cycle's local zero. It lies ahead while the controller dwells. */
  zero = 0;
  /** The tick of the next yield point. */
  end = 0;
  private readonly splits: Splits;
  /** A tick at which the plan is at local zero. */
  private readonly planZero: number;
  private readonly forceOffs: Int32Array;
  private readonly permissives: { begin: number; end: number; phases: number }[];
  private wasOutOfStep = false;

  constructor(
    private readonly coordination: Coordination,
    private readonly transition: PlanTransition,
    timings: readonly PhaseTiming[],
    systemZero: number,
  ) {
    this.splits = new Splits(coordination, timings, transition.maxSubtractPercent);
    this.planZero = toTicks(systemZero + coordination.yieldPoint);
    this.forceOffs = new Int32Array(this.splits.forceOffs.length);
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
    this.wasOutOfStep = error > 0;
    this.schedule(stretch);
  }

  forceOff(phase: number): number {
    return this.forceOffs[phase];
  }

  /** The phases that the coordinated ones may give way to now. */
  permitted(now: number): number {
    if (this.permissives.length === 0) return ~0;
    let permitted = 0;
    for (const { begin, end, phases } of this.permissives) if (now >= begin && now <= end) permitted |= phases;
    return permitted;
  }

  private schedule(stretch: (local: number) => number): void {
    const { zero, forceOffs, permissives } = this;
    for (let id = 1; id < forceOffs.length; id++) forceOffs[id] = zero + stretch(this.splits.forceOffs[id]);
    for (let i = 0; i < permissives.length; i++) {
      const { begin, end } = this.coordination.permissives[i];
      permissives[i].begin = zero + stretch(toTicks(begin));
      permissives[i].end = zero + stretch(toTicks(end));
    }
  }
}
