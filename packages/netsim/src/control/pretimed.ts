import type { PretimedSignal, StreetLink } from '@corsim/scenario';
import type { Controller } from './indications.js';
import { approachDisplay, type ApproachDisplay } from './pretimed-plan.js';

const DEFAULT_MIN_MAIN_GREEN = 10;

const modulo = (value: number, cycle: number): number => ((value % cycle) + cycle) % cycle;

const cycleOf = (plan: PretimedSignal): number => plan.intervals.reduce((sum, { seconds }) => sum + seconds, 0);

/**
 * Seconds to add to the first interval of each of the next `cycles` cycles, so that a plan that takes over at `time`
 * gets into step with its offset. They are cut instead if that is the shorter way and the main green can bear it.
 */
function offsetCorrections(plan: PretimedSignal, time: number, cycles: number): number[] {
  const cycle = cycleOf(plan);
  const late = modulo(plan.offset - time, cycle);
  const spread = (seconds: number): number[] =>
    Array.from({ length: cycles }, (_, i) => Math.floor(seconds / cycles) + (i < Math.round(seconds % cycles) ? 1 : 0));
  const cuts = spread(cycle - late);
  const canCut = plan.intervals[0].seconds - cuts[0] >= (plan.minMainGreen ?? DEFAULT_MIN_MAIN_GREEN);
  return cycle - late < late && canCut ? cuts.map((cut) => -cut) : spread(late);
}

/** A fixed-time signal. Its first interval begins whenever the clock, less the offset, is a whole number of cycles. */
export class PretimedController implements Controller {
  /** The place of the present interval in the running plan. */
  interval = 0;
  /** When that ends. */
  endsAt: number;
  private displays: ApproachDisplay[][];
  private nextPlan: PretimedSignal | undefined;
  private corrections: number[] = [];

  constructor(
    public plan: PretimedSignal,
    readonly approaches: readonly number[],
    private readonly streets: readonly StreetLink[],
    time: number,
    private readonly transitionCycles: number,
  ) {
    this.displays = this.displaysOf(plan);
    this.endsAt = time - modulo(time - plan.offset, cycleOf(plan)) + plan.intervals[0].seconds;
    this.advance(time);
  }

  /** The plan takes over when the first interval next begins. Its approaches must be in the same order. */
  setPlan(plan: PretimedSignal): void {
    this.nextPlan = plan;
  }

  advance(time: number): boolean {
    if (time < this.endsAt) return false;
    while (time >= this.endsAt) {
      this.interval = (this.interval + 1) % this.plan.intervals.length;
      if (this.interval === 0) this.beginCycle();
      this.endsAt += this.plan.intervals[this.interval].seconds;
    }
    return true;
  }

  pattern(): object {
    return this.displays[this.interval];
  }

  show(approach: number, head: number): number {
    return this.displays[this.interval][approach].shown[head];
  }

  hasLeftArrow(approach: number): boolean {
    return this.displays[this.interval][approach].hasLeftArrow;
  }

  amberSeconds(approach: number): number {
    return this.displays[this.interval][approach].amberSeconds;
  }

  private beginCycle(): void {
    if (this.nextPlan) {
      this.plan = this.nextPlan;
      this.nextPlan = undefined;
      this.displays = this.displaysOf(this.plan);
      this.corrections = offsetCorrections(this.plan, this.endsAt, this.transitionCycles);
    }
    this.endsAt += this.corrections.shift() ?? 0;
  }

  private displaysOf(plan: PretimedSignal): ApproachDisplay[][] {
    return plan.intervals.map((_, interval) =>
      this.streets.map((street, approach) => approachDisplay(plan, interval, approach, street)),
    );
  }
}
