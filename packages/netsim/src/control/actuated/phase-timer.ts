import type { PreemptionEntry } from '@corsim/scenario';
import { PhaseTotal } from '@corsim/txd';
import { PedestrianSignal } from './pedestrian-signal.js';
import { allowedGap, initialGreen, type PhaseTiming } from './phase-timing.js';
import { IS_EXTENDED, IS_GREEN, IS_SHOWN, LOCKS, type PhaseInputs, Watch } from './sensing/phase-inputs.js';
import { NEVER, sooner, TICKS_PER_SECOND, toTicks } from './ticks.js';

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

/** Ticks for which a gap that is being reduced is watched for at the least that it will become in them. */
const GAP_REVIEW = 2 * TICKS_PER_SECOND;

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
  /** Set at each tick by priority: a call as from a detector, a green that may not end, and the tick from which it must. */
  isRequested = false;
  isHeldForBus = false;
  cutAt = NEVER;
  /** The green has a reason of its own to end, or had only that of `cutAt`. */
  hasRunOut = false;
  wasCut = false;
  readonly limits = freeLimits();
  readonly pedestrians = new PedestrianSignal();

  private hasWalked = false;
  private initialEnd = 0;
  /** When the conflicting call that runs the maximum and the gap reduction appeared. */
  private conflictStart = NEVER;
  /** When a gap-out takes effect: later than it is found only for last car passage. */
  private gapOutAt = NEVER;
  /** The column of the totals that names why the green may end. */
  private ending: number = NOT_ENDING;

  /** `row` is its own among the `inputs`. */
  constructor(
    public timing: PhaseTiming,
    private readonly inputs: PhaseInputs,
    public row: number,
  ) {}

  /** The green has gapped out, maxed out or been forced off, and may end. */
  get isReady(): boolean {
    return this.ending !== NOT_ENDING;
  }

  get hasVehicleCall(): boolean {
    const { inputs, row } = this;
    return (inputs.detecting[row] | inputs.remembered[row]) === 1 || this.isRequested || this.timing.recall !== 'none';
  }

  get hasDetectors(): boolean {
    return this.timing.phase.detectors.length > 0;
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
    const { pedestrians, inputs, row } = this;
    const { pressed } = pedestrians;
    const remembered = inputs.remembered[row];
    if (this.timing.pedestrians) pedestrians.press();
    else if (!this.isGreen) inputs.remembered[row] = 1;
    if (pedestrians.pressed !== pressed || inputs.remembered[row] !== remembered) inputs.isNewlyPressed[row] = 1;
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

  count(column: number): void {
    this.inputs.count(this.row, column, 1);
  }

  /** After a decision: tells its inputs how to read the detectors until the next, and what would call for one. */
  listen(now: number): void {
    const { inputs, row, timing } = this;
    if (!this.isGreen) {
      inputs.state[row] = timing.lock === 'yellow' || (timing.lock === 'red' && now >= this.yellowEnd) ? LOCKS : 0;
      inputs.watch[row] = timing.recall === 'none' ? Watch.call : Watch.nothing;
      return;
    }
    const isLeading = now < this.leadEnd;
    const isExtended = this.isRequested || isLeading || timing.recall === 'max';
    inputs.state[row] = IS_GREEN | (isLeading ? 0 : IS_SHOWN) | (isExtended ? IS_EXTENDED : 0);
    inputs.watch[row] = this.watchInGreen(now);
    inputs.allowedGap[row] = Math.max(1, allowedGap(timing, Math.max(0, now + GAP_REVIEW - this.conflictStart)));
  }

  /** The next tick at which one of the intervals of the green or the clearance that it is timing may end. */
  nextDue(now: number): number {
    if (!this.isGreen) return sooner(this.clearanceEnd, this.yellowEnd, now);
    let due = sooner(this.pedestrians.nextDue(now), this.greenStart + 1, now);
    due = sooner(sooner(due, this.leadEnd, now), this.initialEnd, now);
    const isReducing = this.timing.gapReduction && this.conflictStart !== NEVER;
    if (isReducing && this.watchInGreen(now) === Watch.gap) due = Math.min(due, now + GAP_REVIEW);
    return sooner(sooner(sooner(due, this.gapOutAt, now), this.limits.forceOff, now), this.maximumEnd, now);
  }

  startGreen(now: number, isSecondService: boolean): void {
    const { timing, inputs, row } = this;
    this.isGreen = true;
    this.isSecondService = isSecondService;
    this.greenStart = this.leadEnd = now;
    this.initialEnd =
      now + (isSecondService ? timing.minConditionalService : initialGreen(timing, inputs.actuations[row]));
    this.minimumServed = this.hasWalked = this.hasRunOut = this.wasCut = false;
    inputs.remembered[row] = inputs.actuations[row] = inputs.gap[row] = 0;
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
    this.inputs.remembered[this.row] = Number(ending !== PhaseTotal.gapOuts && this.hasDetectors && !this.hasGap(now));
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
    const gap = this.inputs.gap[this.row];
    return gap > 0 && gap >= allowedGap(this.timing, Math.max(0, now - this.conflictStart));
  }

  private watchInGreen(now: number): number {
    const { timing } = this;
    if (timing.redRest) return Watch.anything;
    const hasGap = this.gapOutAt !== NEVER;
    const isSettled = timing.simultaneousGapOut
      ? this.limits.held && !this.isSecondService
      : hasGap && this.conflictStart !== NEVER;
    if (isSettled || now < this.initialEnd || timing.recall === 'max') return Watch.nothing;
    return hasGap ? Watch.arrival : Watch.gap;
  }

  private timeGap(now: number, hasConflictingCall: boolean): void {
    const { simultaneousGapOut, lastCarPassage, passage } = this.timing;
    if (this.gapOutAt !== NEVER && hasConflictingCall && !simultaneousGapOut) return;
    if (!this.hasGap(now)) this.gapOutAt = NEVER;
    else this.gapOutAt = lastCarPassage ? now + passage - this.inputs.gap[this.row] : now;
  }

  private reasonToEnd(now: number): number {
    const { held, inhibitMax, forceOff } = this.limits;
    if (this.isSecondService) return now >= this.gapOutAt ? PhaseTotal.gapOuts : PhaseTotal.forceOffs;
    if (!held && now >= this.gapOutAt) return PhaseTotal.gapOuts;
    if (now >= forceOff) return PhaseTotal.forceOffs;
    return !held && !inhibitMax && now >= this.maximumEnd ? PhaseTotal.maxOuts : NOT_ENDING;
  }
}
