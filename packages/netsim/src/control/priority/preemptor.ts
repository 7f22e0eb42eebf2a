import { PriorityTotal } from '@corsim/txd';
import type { Coordinator } from '../actuated/coordinator.js';
import { freeLimits } from '../actuated/phase-timer.js';
import { phaseBits } from '../actuated/phase-timing.js';
import type { Sequencer } from '../actuated/sequencer.js';
import { TICKS_PER_SECOND, toTicks } from '../actuated/ticks.js';
import type { PreemptionCall } from './requests.js';
import { Steering } from './steering.js';
import { WaitingCalls } from './waiting-calls.js';

/** The gates are down this long after the lights begin to flash. Track clearance lasts until then, or a queue could form again. */
const GATES_DOWN = toTicks(12);

type Stage = 'toTrack' | 'track' | 'toDwell' | 'dwell' | 'exit';

const SHOWN = {
  toTrack: 'preemptionEntry',
  track: 'trackClearance',
  toDwell: 'preemptionEntry',
  dwell: 'preemptionDwell',
  exit: 'preemptionExit',
} as const;

/** The preemption that has the signal. */
interface Active {
  call: PreemptionCall;
  stage: Stage;
  began: number;
  /** It has reached its track clearance or its dwell. Until then its entry times apply. */
  hasTransferred: boolean;
  /** The tick from which the stage may end. */
  heldUntil: number;
  /** When the gates of its crossing are down, so far as is known. */
  gatesDownAt: number;
  exitPhases: number;
}

const isSame = (a: PreemptionCall, b: PreemptionCall): boolean => a.plan === b.plan && a.dwellPhases === b.dwellPhases;

/** Runs the rings in place of their plan while a preemption is called: entry, track clearance, dwell and exit. */
export class Preemptor {
  private active: Active | undefined = undefined;
  private readonly steering: Steering;
  private readonly waiting: WaitingCalls;
  /** Until this tick the plan would have shown the greens that it had when it was interrupted. */
  private unchangedUntil = 0;

  /** `carried` gives the chosen phases for which an overlap is staying green. */
  constructor(
    private readonly sequencer: Sequencer,
    private readonly coordinator: Coordinator | undefined,
    carried: () => number,
    private readonly totals: Float64Array,
  ) {
    this.steering = new Steering(sequencer, carried);
    this.waiting = new WaitingCalls(sequencer.timers);
  }

  get state(): (typeof SHOWN)[Stage] | undefined {
    const { active } = this;
    return active && (active.stage === 'toDwell' && active.hasTransferred ? SHOWN.dwell : SHOWN[active.stage]);
  }

  /** Takes up the call that ranks first, and says whether a preemption has the signal at this tick. */
  answer(now: number, calls: readonly PreemptionCall[]): boolean {
    const { active, waiting } = this;
    waiting.note(now, active !== undefined && active.call.plan.settings.crossing === undefined);
    let first: PreemptionCall | undefined;
    let own: PreemptionCall | undefined;
    for (const call of calls) {
      const { rank, maxSeconds, crossing } = call.plan.settings;
      if (crossing === undefined && waiting.mustGiveWay(now, toTicks(maxSeconds ?? 0))) continue;
      if (active && active.stage !== 'exit' && isSame(call, active.call)) own = call;
      if (!first || rank < first.plan.settings.rank) first = call;
    }
    if (active) active.call = own ?? { ...active.call, isTrackOpen: false };
    const isOver = !active || active.stage === 'exit' || (!own && active.stage === 'dwell' && now >= active.heldUntil);
    if (isOver && active && active.stage !== 'exit' && calls.some((call) => isSame(call, active.call)))
      this.totals[PriorityTotal.maxOuts]++;
    if (first && (isOver || first.plan.settings.rank < active.call.plan.settings.rank)) this.begin(first, now);
    else if (isOver && active && active.stage !== 'exit') this.beginExit(active, now);
    return this.active !== undefined;
  }

  /** Makes the decisions that the rings would have. */
  tick(now: number): void {
    const { active, steering } = this;
    if (!active) return;
    const { plan, dwellPhases, isTrackOpen } = active.call;
    const entry = active.hasTransferred ? undefined : plan.settings.entry;
    this.totals[PriorityTotal.preemptedSeconds] += 1 / TICKS_PER_SECOND;
    // A second train may be announced before the road has reopened after the first.
    if (active.stage === 'dwell' && isTrackOpen && plan.trackPhases !== 0) this.enter(active, 'toTrack');
    // The call is read once a second, so the lights may begin at any time in the next.
    if (isTrackOpen) active.gatesDownAt = now + GATES_DOWN + TICKS_PER_SECOND;
    if (active.stage === 'track' && now >= Math.max(active.heldUntil, active.gatesDownAt))
      this.enter(active, 'toDwell');

    if (active.stage === 'exit') this.exit(active, now);
    else if (active.stage === 'toTrack' || active.stage === 'track') {
      if (steering.show(plan.trackPhases, now, entry) && active.stage === 'toTrack')
        this.reach(active, 'track', now, plan.trackSeconds);
    } else if (active.stage === 'dwell' && plan.limitedService !== 0) this.serveSome(now);
    else {
      const held = plan.limitedService === 0 ? dwellPhases : plan.limitedService & steering.greens;
      if (steering.show(held, now, entry) && active.stage === 'toDwell')
        this.reach(active, 'dwell', now, plan.settings.minDwell);
    }
  }

  private begin(call: PreemptionCall, now: number): void {
    const { sequencer, coordinator } = this;
    if (!this.active) {
      const greens = sequencer.timers.filter(({ isGreen }) => isGreen);
      this.unchangedUntil = Math.min(...greens.map((timer) => coordinator?.dueAt(timer, now) ?? Infinity));
      this.steering.hasChanged = sequencer.draining || sequencer.crossing;
    }
    sequencer.draining = false;
    sequencer.supervisor = undefined;
    const gatesDownAt = call.plan.settings.crossing === undefined ? now : now + GATES_DOWN;
    this.active = {
      call,
      stage: 'toDwell',
      began: now,
      hasTransferred: false,
      heldUntil: now,
      gatesDownAt,
      exitPhases: 0,
    };
    this.enter(this.active, call.plan.trackPhases === 0 ? 'toDwell' : 'toTrack');
    this.totals[PriorityTotal.preemptions]++;
  }

  private enter(active: Active, stage: Stage): void {
    active.stage = stage;
    this.sequencer.barred = 0;
  }

  private reach(active: Active, stage: Stage, now: number, seconds: number): void {
    const { limitedService } = active.call.plan;
    active.stage = stage;
    active.heldUntil = now + toTicks(seconds);
    if (stage === 'dwell' && limitedService !== 0) {
      this.steering.release(() => true);
      this.steering.hasChanged = true;
      this.sequencer.barred = ~limitedService;
      this.serveSome(now);
    }
    if (active.hasTransferred) return;
    active.hasTransferred = true;
    this.totals[PriorityTotal.transfers]++;
    this.totals[PriorityTotal.transferSeconds] += (now - active.began) / TICKS_PER_SECOND;
  }

  /** Limited service runs free. A coordinated phase keeps its recall and, if it has no detector, runs to its maximum. */
  private serveSome(now: number): void {
    for (const timer of this.sequencer.timers)
      if (timer.timing.isCoordinated && (!timer.isGreen || !timer.hasDetectors)) timer.isRequested = true;
    this.sequencer.tick(now);
  }

  private beginExit(active: Active, now: number): void {
    const { steering, sequencer } = this;
    const { exitPhases = [] } = active.call.plan.settings;
    if (exitPhases.length === 0 && !steering.hasChanged && now < this.unchangedUntil) return this.end();
    const coordinated = sequencer.timers.filter(({ timing }) => timing.isCoordinated);
    this.enter(active, 'exit');
    active.exitPhases =
      phaseBits(exitPhases) ||
      this.waiting.longest() ||
      steering.greens ||
      coordinated.reduce((set, { timing }) => set | timing.bit, 0);
  }

  /** The plan has the rings back once they are committed to the exit phases. */
  private exit({ exitPhases }: Active, now: number): void {
    const { steering, sequencer, coordinator } = this;
    steering.show(exitPhases, now);
    if (!steering.isCommittedTo(exitPhases)) return;
    const exits = sequencer.timers.filter(({ timing }) => timing.bit & exitPhases);
    // With nobody waiting, greens that go on need no new place in the cycle.
    const goesOn = exits.every(({ isGreen }) => isGreen) && this.waiting.longest() === 0;
    steering.release(coordinator && !goesOn ? coordinator.rejoin(exits, now) : (): boolean => true);
    this.end();
  }

  private end(): void {
    const { sequencer } = this;
    for (const timer of sequencer.timers) Object.assign(timer.limits, freeLimits());
    sequencer.supervisor = this.coordinator;
    this.active = undefined;
  }
}
