import { columnsOf, ROW_WIDTH } from '@corsim/core/internal';
import type { ActuatedSignal } from '@corsim/scenario';
import { TICKS_PER_SECOND } from '../ticks.js';
import { PhaseInputs } from './phase-inputs.js';

/** The part of a controller that runs only when it has something to do. */
export interface Decider {
  /** At the start of a second. */
  pressButtons(runTime: number): void;
  /** Gives the next tick at which time alone may call for a decision. */
  decide(now: number): number;
  /** At the end of a second in which it has decided. Says whether a display has changed. */
  publish(): boolean;
}

/**
 * What every actuated controller does in every second: it keeps time and reads its detectors. That gives the results of
 * deciding at every tick, but passes over those at which nothing that a decision rests on can have changed. A
 * controller is a row.
 */
export class Cabinets {
  private readonly column = columnsOf(Int32Array, this.plans.length);
  /** Its clock, in ticks. */
  readonly now = this.column();
  /** Before this tick, only a detector or a button can give it anything to decide. */
  readonly dueAt = this.column();
  /** Whether a display changed in its last second. */
  readonly hasChanged = this.column();
  /** Whether pedestrians come to its buttons by themselves. */
  readonly hasButtons = this.column();
  /** Its rows of `phases`. */
  readonly firstPhase = this.column();
  readonly endPhase = this.column();
  readonly phases: PhaseInputs;
  private readonly deciders: Decider[] = [];
  /** By the plan with which one began: its place among those. */
  private readonly byPlan = new Map<ActuatedSignal, number>();

  /** It has room for all the plans. `totals` has rows of `PhaseTotal`. */
  constructor(
    private readonly plans: readonly ActuatedSignal[],
    totals: Float64Array,
  ) {
    const phases = plans.flatMap((plan) => plan.phases);
    const detectors = phases.reduce((count, phase) => count + phase.detectors.length, 0);
    this.phases = new PhaseInputs(phases.length, detectors, totals);
  }

  /** Gives a new controller its row, with its clock at 0. */
  add(decider: Decider, plan: ActuatedSignal): number {
    const place = this.byPlan.get(plan) ?? this.deciders.length;
    this.byPlan.set(plan, place);
    this.deciders[place] = decider;
    const cabinet = place * ROW_WIDTH;
    this.now[cabinet] = this.dueAt[cabinet] = this.hasChanged[cabinet] = 0;
    return cabinet;
  }

  /**
   * Runs one second. `outputs` has each sensor's raw output over that second, with bit i set if it was on during tenth i.
   * `runTime` is the seconds since the end of the warm-up, or -1 during it.
   */
  advance(cabinet: number, outputs: Int32Array, runTime: number): void {
    const { phases, firstPhase, endPhase, now } = this;
    if (this.hasButtons[cabinet] === 1) this.pressButtons(cabinet, runTime);
    let hasDecided = false;
    for (let tenth = 0; tenth < TICKS_PER_SECOND;) {
      const quiet = this.quietTicks(cabinet, outputs, tenth);
      const ticks = Math.min(quiet + 1, TICKS_PER_SECOND - tenth) | 0;
      for (let phase = firstPhase[cabinet]; phase < endPhase[cabinet]; phase += ROW_WIDTH)
        phases.sense(phase, outputs, tenth, ticks);
      now[cabinet] += ticks;
      tenth = (tenth + ticks) | 0;
      if (ticks <= quiet) break;
      this.decide(cabinet);
      hasDecided = true;
    }
    this.countGreenTime(cabinet);
    this.hasChanged[cabinet] = hasDecided && this.publish(cabinet) ? 1 : 0;
  }

  countGreenTime(cabinet: number): void {
    for (let phase = this.firstPhase[cabinet]; phase < this.endPhase[cabinet]; phase += ROW_WIDTH)
      this.phases.countGreenTime(phase);
  }

  /** The ticks from that `tenth` of the outputs that need no decision. They may be more than the second has left. */
  private quietTicks(cabinet: number, outputs: Int32Array, tenth: number): number {
    let ticks = this.dueAt[cabinet] - this.now[cabinet] - 1;
    for (let phase = this.firstPhase[cabinet]; phase < this.endPhase[cabinet] && ticks > 0; phase += ROW_WIDTH)
      ticks = Math.min(ticks, this.phases.steadyTicks(phase, outputs, tenth));
    return Math.max(0, ticks);
  }

  private pressButtons(cabinet: number, runTime: number): void {
    this.deciders[cabinet / ROW_WIDTH].pressButtons(runTime);
  }

  private decide(cabinet: number): void {
    this.dueAt[cabinet] = this.deciders[cabinet / ROW_WIDTH].decide(this.now[cabinet]);
  }

  private publish(cabinet: number): boolean {
    return this.deciders[cabinet / ROW_WIDTH].publish();
  }
}
