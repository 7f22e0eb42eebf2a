import { NONE, ROW_WIDTH } from '@corsim/core/internal';
import type { ActuatedSignal, TurnName, PhaseDetector, Protection } from '@corsim/scenario';
import { answersRequests, ringsOf } from '@corsim/scenario/internal';
import { PriorityTotal, type FramePriority } from '@corsim/txd';
import { Overrides } from '../priority/overrides.js';
import { noRequests } from '../priority/requests.js';
import { Coordinator } from './coordinator.js';
import { CycleClock } from './cycle-clock.js';
import { ButtonDemand } from './pedestrian-signal.js';
import { PhaseTimer, freeLimits } from './phase-timer.js';
import { phaseTimings } from './phase-timing.js';
import type { Cabinets, Decider } from './sensing/cabinets.js';
import { Sequencer } from './sequencer.js';
import { SignalHeads, type Indication } from './signal-heads.js';

export interface ControllerOptions {
  /** Clock seconds of a system zero; it may be negative. */
  systemZero: number;
  /** Uniform on [0, 1), for pedestrian arrivals. */
  random: () => number;
  cabinets: Cabinets;
  /** A phase's row of the totals. */
  phaseRow: (phase: number) => number;
  /** A detector's row among the outputs that its cabinet is given. */
  sensorRow: (detector: PhaseDetector) => number;
  /** Its own row of `PriorityTotal`, if it has one. */
  priorityTotals?: Float64Array;
}

/** A plan that waits for its place in the cycle. */
interface PendingPlan {
  signal: ActuatedSignal;
  /** Its phases, their rings and sides or their movements differ, so it can take over only while every movement is red. */
  needsAllRed: boolean;
}

/** What two plans must have in common for one to take over while phases are running. */
function layoutOf(signal: ActuatedSignal): string {
  const places = phaseTimings(signal).map(({ phase, ring, side }) => `${phase.id} ${ring} ${side}`);
  return String([ringsOf(signal)[0].length, ...places.sort()]);
}

/** A NEMA controller of up to four rings: calls and gaps in, indications out. Its cabinet runs it, on a clock that starts at 0. */
export class ActuatedController implements Decider {
  /** Its row of the `Cabinets`. */
  readonly cabinet: number;
  /** What buses, trains and emergency vehicles ask of the next second. */
  requests = noRequests();

  private readonly sequencer = new Sequencer();
  private coordinator: Coordinator | undefined = undefined;
  private overrides: Overrides | undefined = undefined;
  private heads: SignalHeads;
  private pending: PendingPlan | undefined = undefined;
  private buttons: { timer: PhaseTimer; demand: ButtonDemand }[] = [];
  /** The tick of its last decision. */
  private now = 0;
  /** Heads that were replaced in this second had changed. */
  private hadChanged = false;

  constructor(
    private signal: ActuatedSignal,
    private readonly options: ControllerOptions,
  ) {
    this.cabinet = options.cabinets.add(this, signal);
    this.heads = new SignalHeads(signal);
    this.install(signal)?.clock.joinInStep(0);
    this.sequencer.start(signal);
    this.updateHeads();
    this.listen();
    this.heads.publish();
  }

  pressButtons(runTime: number): void {
    for (const { timer, demand } of this.buttons)
      if (demand.isPressed(runTime, this.options.random)) timer.pressButton();
  }

  /** What has been decided at one tick may lead to more at the next. Priority and a change of plan watch every tick. */
  decide(now: number): number {
    const { sequencer, pending } = this;
    const { side, crossing } = sequencer;
    this.now = now;
    const hasMovedOn = this.tick() || side !== sequencer.side || crossing !== sequencer.crossing;
    this.listen();
    const isBusy = hasMovedOn || pending !== undefined || this.overrides !== undefined;
    return isBusy ? now + 1 : Math.min(sequencer.nextDue(now), this.heads.nextDue(now));
  }

  publish(): boolean {
    const hasChanged = this.heads.publish() || this.hadChanged;
    this.hadChanged = false;
    return hasChanged;
  }

  /** The one that is running. */
  get plan(): ActuatedSignal {
    return this.signal;
  }

  /** What priority or a preemption is doing to the plan. */
  get override(): FramePriority['state'] {
    return this.overrides?.state;
  }

  get isPreempted(): boolean {
    return this.overrides?.isPreempted === true;
  }

  phaseDisplay(phase: number): Indication {
    const timer = this.timerOf(phase);
    if (!timer) return 'red';
    return timer.isGreen ? 'green' : this.now < timer.yellowEnd ? 'amber' : 'red';
  }

  timerOf(phase: number): PhaseTimer | undefined {
    for (const timer of this.sequencer.timers) if (timer.timing.id === phase) return timer;
    return undefined;
  }

  /** A movement that no phase serves is red. `downNode` is the signal's own unless given. */
  display(upNode: number, movement: TurnName, downNode?: number): Indication {
    return this.heads.indication(upNode, movement, downNode);
  }

  /** An object that is the same whenever every movement is shown the same. */
  pattern(): object {
    return this.heads.pattern();
  }

  /** Undefined where the plan leaves it to the caller to say whether a green left is protected. */
  protection(upNode: number, movement: TurnName, downNode?: number): Protection | undefined {
    return this.heads.protection(upNode, movement, downNode);
  }

  /** The plan takes over at the next yield point or, if the controller runs free, at the next yellow of phase 2. */
  setPlan(signal: ActuatedSignal): void {
    const needsAllRed = layoutOf(signal) !== layoutOf(this.signal) || !this.heads.isWiredLike(new SignalHeads(signal));
    this.pending = { signal, needsAllRed };
    this.options.cabinets.dueAt[this.cabinet] = 0;
  }

  private listen(): void {
    const { timers } = this.sequencer;
    for (let i = 0; i < timers.length; i++) timers[i].listen(this.now);
  }

  /** Says whether any phase has changed its interval or been chosen. */
  private tick(): boolean {
    const { sequencer, coordinator, now } = this;
    const preemptor = this.overrides?.prepare(now, this.requests);
    if (preemptor) {
      // The background cycle runs on, and a new plan waits.
      if (coordinator && now >= coordinator.clock.end) coordinator.clock.beginCycle(now, false);
      preemptor.tick(now);
      return this.updateHeads();
    }
    const isYieldPoint = coordinator !== undefined && now >= coordinator.clock.end && !sequencer.draining;
    if (isYieldPoint) {
      // A coordinated plan decides this yield itself; a free one takes over just after it.
      if (this.pending?.signal.coordination) this.takeOver(this.pending);
      else coordinator.clock.beginCycle(now, coordinator.isInSyncGreen);
    }
    sequencer.tick(now);
    const hasChanged = this.updateHeads();
    if (this.pending && (isYieldPoint || sequencer.draining || (!coordinator && this.isFreeCycleOver()))) {
      this.takeOver(this.pending);
    }
    return hasChanged;
  }

  /** Phase 2 is ending. A controller that rests, or has no use for phase 2, must not wait for that. */
  private isFreeCycleOver(): boolean {
    const { timers, calls, crossing, rings, hasChosen } = this.sequencer;
    if (calls === 0 && !hasChosen) return true;
    for (const timer of timers) {
      if (timer.timing.id !== 2) continue;
      if (timer.isGreen) return false;
      const { current, next } = rings[timer.timing.ring];
      if (timer === current) return timer.clearanceEnd - timer.timing.clearance === this.now;
      if (timer.hasCall || timer === next) return false;
    }
    return crossing || hasChosen;
  }

  private takeOver({ signal, needsAllRed }: PendingPlan): void {
    const { sequencer } = this;
    sequencer.draining = needsAllRed && !sequencer.isAllRed;
    if (sequencer.draining) return;
    if (needsAllRed) {
      this.hadChanged = this.heads.publish();
      this.heads = new SignalHeads(signal);
    }
    this.heads.retime(signal);
    this.pending = undefined;
    this.options.cabinets.countGreenTime(this.cabinet);
    const coordinator = this.install(signal);
    if (needsAllRed && coordinator && signal.coordination?.splits) sequencer.passCoordinated();
    coordinator?.clock.beginCycle(this.now, coordinator.isInSyncGreen);
  }

  /** Gives the phases their new settings. Intervals that are being timed, and calls that are remembered, carry on. */
  private install(signal: ActuatedSignal): Coordinator | undefined {
    const { sequencer, options, cabinet } = this;
    const { phases, firstPhase, endPhase, hasButtons } = options.cabinets;
    const timings = phaseTimings(signal);
    firstPhase[cabinet] = phases.firstRowOf(signal);
    endPhase[cabinet] = firstPhase[cabinet] + timings.length * ROW_WIDTH;
    const timers = timings.map((timing, place) => {
      const { id } = timing;
      const earlier = this.timerOf(id);
      const row = firstPhase[cabinet] + place * ROW_WIDTH;
      phases.start(row, timing.phase, options.sensorRow, options.phaseRow(id), earlier?.row ?? NONE);
      const timer = earlier ?? new PhaseTimer(timing, phases, row);
      timer.timing = timing;
      timer.row = row;
      Object.assign(timer.limits, freeLimits());
      timer.dropPriority();
      return timer;
    });
    this.buttons = timers.flatMap((timer) => {
      const { pedestrians } = timer.timing;
      return pedestrians ? { timer, demand: new ButtonDemand(pedestrians) } : [];
    });
    hasButtons[cabinet] = Number(this.buttons.some(({ demand }) => demand.isAny));
    sequencer.arrange(signal, timers);
    this.signal = signal;

    const { coordination } = signal;
    this.coordinator = undefined;
    if (coordination && coordination.cycle > 0 && timings.some((timing) => timing.isCoordinated)) {
      const clock = new CycleClock(signal, coordination, timings, options.systemZero);
      this.coordinator = new Coordinator(coordination, clock, sequencer);
    }
    sequencer.supervisor = this.coordinator;
    const totals = options.priorityTotals ?? new Float64Array(PriorityTotal.width);
    const carried = (): number => this.heads.carried();
    this.overrides = answersRequests(signal)
      ? new Overrides(signal, sequencer, this.coordinator, carried, totals, this.overrides)
      : undefined;
    return this.coordinator;
  }

  private updateHeads(): boolean {
    let green = 0;
    let yellow = 0;
    let chosen = 0;
    let leading = 0;
    for (const { current, next } of this.sequencer.rings) {
      if (next) chosen |= next.timing.bit;
      if (current?.isGreen && this.now < current.leadEnd) leading |= current.timing.bit;
      if (current?.isGreen) green |= current.timing.bit;
      else if (current && this.now < current.yellowEnd) yellow |= current.timing.bit;
    }
    const hasChanged = this.heads.update(this.now, green, yellow, chosen, leading);
    const { waiting } = this.heads;
    if (waiting === 0) return hasChanged;
    for (const timer of this.sequencer.timers) if (timer.timing.bit & waiting) timer.restartMinimum(this.now + 1);
    return hasChanged;
  }
}
