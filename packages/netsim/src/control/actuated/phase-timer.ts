import type { PreemptionEntry } from '@corsim/scenario';
import { PhaseTotal } from '@corsim/txd';
import type { DetectorInput } from './detector-input.js';
import { PedestrianSignal } from './pedestrian-signal.js';
import { allowedGap, initialGreen, type PhaseTiming } from './phase-timing.js';
import { leadingOff, NEVER, sooner, TICKS_PER_SECOND, toTicks } from './ticks.js';

/** What holds or ends a green besides its own detectors. A free controller sets no limit. */
export interface GreenLimits {
  /** The tick from which the phase is forced off. */
  forceOff: number;
  /** Only the force-off ends the green. */
  held: boolean;
  inhibitMax: boolean;
  /** The tick by which a walk that starts now must be clear. */
  walkDeadline: number;
  /** A phase set to rest in walk may do so now. */
  mayRestInWalk: boolean;
  /** A conflicting call waits, though it cannot be served yet. A press then waits for the next green. */
  hasHiddenCall: boolean;
}

export function freeLimits(): GreenLimits {
  return {
    forceOff: NEVER,
    held: false,
    inhibitMax: false,
    walkDeadline: NEVER,
    mayRestInWalk: true,
    hasHiddenCall: false,
  };
}

const NOT_ENDING = -1;

/** The timers and call memory of one phase. The sequencer says when it starts and ends. */
export class PhaseTimer {
  isGreen = false;
  greenStart = 0;
  /** Until then the green is a leading pedestrian interval, and its vehicles are shown red. */
  leadEnd = 0;
  yellowEnd = -NEVER;
  clearanceEnd = -NEVER;
  /** Its initial green and pedestrian intervals are over. */
  minimumServed = false;
  /** This green is a conditional service, which ends with the other ring. */
  isSecondService = false;
  /** Green shown since the totals were last brought up to date. */
  greenTicks = 0;
  /** Set at each tick by priority: a call as from a detector, a green that may not end, and the tick from which it must. */
  isRequested = false;
  isHeldForBus = false;
  cutAt = NEVER;
  /** The green has a reason of its own to end, or had only that of `cutAt`. */
  hasRunOut = false;
  wasCut = false;
  readonly limits = freeLimits();
  readonly pedestrians = new PedestrianSignal();

  private detecting = false;
  private remembered = false;
  private isNewlyPressed = false;
  private hasWalked = false;
  private actuations = 0;
  private initialEnd = 0;
  private gap = 0;
  /** When the conflicting call that runs the maximum and the gap reduction appeared. */
  private conflictStart = NEVER;
  /** When a gap-out takes effect: later than it is found only for last car passage. */
  private gapOutAt = NEVER;
  /** The column of the totals that names why the green may end. */
  private ending: number = NOT_ENDING;

  constructor(
    public timing: PhaseTiming,
    public inputs: readonly DetectorInput[],
    private readonly totals: Float64Array,
    private readonly row: number,
  ) {}

  /** The green has gapped out, maxed out or been forced off, and may end. */
  get isReady(): boolean {
    return this.ending !== NOT_ENDING;
  }

  get hasVehicleCall(): boolean {
    return this.detecting || this.isRequested || this.remembered || this.timing.recall !== 'none';
  }

  get hasPedestrianCall(): boolean {
    const { pedestrians } = this.timing;
    return pedestrians !== undefined && (this.pedestrians.pressed || pedestrians.recall);
  }

  get hasCall(): boolean {
    return this.hasVehicleCall || this.hasPedestrianCall;
  }

  /** The latest tick at which the green becomes ready, however long its detectors stay on. */
  get latestEnd(): number {
    const { held, inhibitMax, forceOff } = this.limits;
    return held || inhibitMax ? forceOff : Math.min(forceOff, this.maximumEnd);
  }

  /** The tick by which the green is sure to be ready, with its minimum and its walk, while a conflicting call waits. */
  readyBy(now: number): number {
    if (this.isHeldForBus) return NEVER;
    return Math.max(this.latestEnd, this.minimumEnd(now));
  }

  /** The tick at which its initial green and its walk are over, if the walk rests no longer. */
  minimumEnd(now: number): number {
    return Math.max(this.initialEnd, this.pedestrians.clearAt(now));
  }

  /** The maximum runs from a conflicting call, or on maximum recall from the start of green (NTCIP 1202). */
  private get maximumEnd(): number {
    return (this.timing.recall === 'max' ? this.greenStart : this.conflictStart) + this.timing.maxGreen;
  }

  /** Calls the walk or, of a phase that has none, the green. */
  pressButton(): void {
    const { pedestrians, remembered } = this;
    const { pressed } = pedestrians;
    if (this.timing.pedestrians) pedestrians.press();
    else if (!this.isGreen) this.remembered = true;
    if (pedestrians.pressed !== pressed || this.remembered !== remembered) this.isNewlyPressed = true;
  }

  dropPriority(): void {
    this.isRequested = this.isHeldForBus = false;
    this.cutAt = NEVER;
  }

  /** Shortens the minimum green and the pedestrian intervals as far as a preemption may. */
  cutShort({ minGreen = Infinity, walk = Infinity, pedestrianClearance = Infinity }: PreemptionEntry): void {
    this.initialEnd = Math.min(this.initialEnd, this.leadEnd + Math.max(1, toTicks(minGreen)));
    this.pedestrians.cutShort(toTicks(walk), toTicks(pedestrianClearance));
  }

  count(column: number, amount = 1): void {
    this.totals[this.row * PhaseTotal.width + column] += amount;
  }

  /** Reads the detectors over so many ticks from `now`, which is that `tenth` of their outputs. No interval ends among them. */
  sense(now: number, outputs: Int32Array, tenth: number, ticks: number): void {
    const { inputs, isGreen } = this;
    let detected = 0;
    for (let i = 0; i < inputs.length; i++) {
      const input = inputs[i];
      detected |= input.read((outputs[input.sensor] >> tenth) & ((1 << ticks) - 1), ticks, isGreen);
      if (!isGreen) this.actuations += input.counted;
    }
    this.detecting = detected >> (ticks - 1) === 1;
    this.isNewlyPressed = false;
    if (isGreen) {
      const isLeading = now < this.leadEnd;
      if (!isLeading) this.greenTicks += ticks;
      if (this.isRequested || isLeading || this.timing.recall === 'max') this.gap = 0;
      else this.gap = detected === 0 ? this.gap + ticks : ticks - 32 + Math.clz32(detected);
    } else if (detected !== 0) {
      const { lock } = this.timing;
      if (lock === 'yellow' || (lock === 'red' && now >= this.yellowEnd)) this.remembered = true;
    }
  }

  /** The ticks from that `tenth` of the outputs in which its call and its gap are sure to look the same to the sequencer. */
  steadyTicks(now: number, outputs: Int32Array, tenth: number): number {
    if (this.isNewlyPressed) return 0;
    if (this.isGreen) return this.timing.redRest ? 0 : this.steadyGapTicks(now, outputs, tenth);
    if (this.remembered || this.timing.recall !== 'none') return TICKS_PER_SECOND;
    const { inputs, detecting } = this;
    let ticks = detecting ? 0 : TICKS_PER_SECOND;
    for (let i = 0; i < inputs.length; i++) {
      const raw = outputs[inputs[i].sensor] >> tenth;
      ticks = detecting ? Math.max(ticks, inputs[i].staysOnFor(raw)) : Math.min(ticks, inputs[i].staysOffFor(raw));
    }
    return ticks;
  }

  /** The next tick at which one of the intervals of the green or the clearance that it is timing may end. */
  nextDue(now: number): number {
    if (!this.isGreen) return sooner(this.clearanceEnd, this.yellowEnd, now);
    let due = sooner(this.pedestrians.nextDue(now), this.greenStart + 1, now);
    due = sooner(sooner(due, this.leadEnd, now), this.initialEnd, now);
    return sooner(sooner(sooner(due, this.gapOutAt, now), this.limits.forceOff, now), this.maximumEnd, now);
  }

  startGreen(now: number, isSecondService: boolean): void {
    const { timing } = this;
    this.isGreen = true;
    this.isSecondService = isSecondService;
    this.greenStart = this.leadEnd = now;
    this.initialEnd = now + (isSecondService ? timing.minConditionalService : initialGreen(timing, this.actuations));
    this.minimumServed = this.remembered = this.hasWalked = this.hasRunOut = this.wasCut = false;
    this.actuations = this.gap = 0;
    this.conflictStart = this.gapOutAt = NEVER;
    this.count(PhaseTotal.greens);
  }

  /** Gives a movement that joins the green late all of the minimum, from the tick `from`. */
  restartMinimum(from: number): void {
    this.initialEnd = Math.max(this.initialEnd, from + this.timing.minGreen);
    this.minimumServed = false;
    this.ending = NOT_ENDING;
  }

  /** Runs the timers of a green up to `now`. */
  timeGreen(now: number, hasConflictingCall: boolean): void {
    // A call seen at the end of a tick was there during it.
    if (!hasConflictingCall) this.conflictStart = NEVER;
    else if (this.conflictStart === NEVER) this.conflictStart = Math.max(this.greenStart, now - 1);

    this.timePedestrians(now, hasConflictingCall);
    // Every green is shown for at least a tick, whatever its minimum.
    if (now < this.initialEnd || now === this.greenStart) return;
    this.timeGap(now, hasConflictingCall);
    this.minimumServed = this.pedestrians.isClear(now);

    let ending = this.minimumServed ? this.reasonToEnd(now) : NOT_ENDING;
    this.hasRunOut = ending !== NOT_ENDING;
    this.wasCut = this.minimumServed && !this.hasRunOut && now >= this.cutAt;
    if (this.wasCut) ending = PhaseTotal.forceOffs;
    if (this.isHeldForBus) ending = NOT_ENDING;
    // The first reason stands while the phase waits at the barrier.
    if (ending === NOT_ENDING || !this.isReady) this.ending = ending;
  }

  startYellow(now: number): void {
    const { timing } = this;
    const ending = this.isReady ? this.ending : PhaseTotal.forceOffs;
    this.count(ending);
    // Traffic that was cut off keeps its place in the next cycle.
    this.remembered = ending !== PhaseTotal.gapOuts && this.inputs.length > 0 && !this.hasGap(now);
    this.isGreen = false;
    this.ending = NOT_ENDING;
    this.yellowEnd = now + timing.yellow;
    this.clearanceEnd = now + timing.clearance;
  }

  private timePedestrians(now: number, hasConflictingCall: boolean): void {
    const times = this.timing.pedestrians;
    const { pedestrians, limits } = this;
    const rests = times !== undefined && times.restInWalk && limits.mayRestInWalk && !hasConflictingCall;
    pedestrians.time(now, rests ? limits.walkDeadline : now);
    if (!times || this.isSecondService || !pedestrians.isClear(now)) return;
    // Recall gives one walk, and no other until a conflicting phase has been served (NTCIP 1202).
    const isCalled = pedestrians.pressed || (times.recall && !this.hasWalked);
    const wanted = rests || (isCalled && (now === this.greenStart || !(hasConflictingCall || limits.hasHiddenCall)));
    if (wanted && now + this.timing.crossing <= limits.walkDeadline) {
      pedestrians.startWalk(now, times);
      if (now === this.greenStart && !this.hasWalked) {
        this.leadEnd += this.timing.leadingInterval;
        this.initialEnd += this.timing.leadingInterval;
      }
      this.hasWalked = true;
      this.count(PhaseTotal.walks);
    }
  }

  private hasGap(now: number): boolean {
    return this.gap > 0 && this.gap >= allowedGap(this.timing, Math.max(0, now - this.conflictStart));
  }

  private steadyGapTicks(now: number, outputs: Int32Array, tenth: number): number {
    const { inputs, timing } = this;
    const hasGap = this.gapOutAt !== NEVER;
    const isSettled = timing.simultaneousGapOut
      ? this.limits.held && !this.isSecondService
      : hasGap && this.conflictStart !== NEVER;
    if (isSettled || now < this.initialEnd || timing.recall === 'max') return TICKS_PER_SECOND;
    let occupied = 0;
    for (let i = 0; i < inputs.length; i++)
      if (hasGap || !inputs[i].callsOnly) occupied |= outputs[inputs[i].sensor] >> tenth;
    if (hasGap) return leadingOff(occupied);
    const allowed = Math.max(1, allowedGap(timing, Math.max(0, now + TICKS_PER_SECOND - this.conflictStart)));
    let ticks = 0;
    for (let { gap } = this; ticks < TICKS_PER_SECOND; ticks++) {
      gap = (occupied >> ticks) & 1 ? 0 : gap + 1;
      if (gap >= allowed) break;
    }
    return ticks;
  }

  private timeGap(now: number, hasConflictingCall: boolean): void {
    const { simultaneousGapOut, lastCarPassage, passage } = this.timing;
    if (this.gapOutAt !== NEVER && hasConflictingCall && !simultaneousGapOut) return;
    if (!this.hasGap(now)) this.gapOutAt = NEVER;
    else this.gapOutAt = lastCarPassage ? now + passage - this.gap : now;
  }

  private reasonToEnd(now: number): number {
    const { held, inhibitMax, forceOff } = this.limits;
    if (this.isSecondService) return now >= this.gapOutAt ? PhaseTotal.gapOuts : PhaseTotal.forceOffs;
    if (!held && now >= this.gapOutAt) return PhaseTotal.gapOuts;
    if (now >= forceOff) return PhaseTotal.forceOffs;
    return !held && !inhibitMax && now >= this.maximumEnd ? PhaseTotal.maxOuts : NOT_ENDING;
  }
}
