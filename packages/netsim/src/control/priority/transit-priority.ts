import type { TransitPriority } from '@corsim/scenario';
import { PriorityTotal } from '@corsim/txd';
import type { Coordinator } from '../actuated/coordinator.js';
import type { PhaseTimer } from '../actuated/phase-timer.js';
import type { Sequencer } from '../actuated/sequencer.js';
import { NEVER, TICKS_PER_SECOND, toTicks } from '../actuated/ticks.js';
import { EarlyGreen } from './early-green.js';
import type { BusRequest } from './requests.js';

/** A bus that is within so many seconds of the stop line when the yellow begins goes on. */
const TOO_NEAR_TO_STOP = 2;

/** Green extension and early green. It runs before the rings at each tick, and tells their greens to hold or to end. */
export class Priority {
  /** What it did at the last tick. */
  state: 'greenExtension' | 'earlyGreen' | undefined = undefined;
  /** The phases that have been extended and are still green, and the ticks that they have had between them. */
  private extendedPhases = 0;
  private extended = 0;
  private early: { request: BusRequest; green: EarlyGreen } | undefined = undefined;

  constructor(
    private readonly settings: TransitPriority,
    private readonly sequencer: Sequencer,
    private readonly coordinator: Coordinator | undefined,
    private readonly totals: Float64Array,
    /** The last tick of the last grant, which a change of plan carries over. */
    public grantedAt: number,
  ) {}

  tick(now: number, requests: readonly BusRequest[]): void {
    this.state = undefined;
    if (requests.length === 0 && !this.early && this.extendedPhases === 0) return;
    let green = 0;
    for (const ring of this.sequencer.rings) green |= ring.green?.timing.bit ?? 0;
    if ((green & this.extendedPhases) === 0) this.extendedPhases = this.extended = 0;
    const wanted = requests.reduce((set, { phases }) => set | phases, 0);
    const waiting = requests.filter(({ phases }) => (phases & green) === 0);
    for (const timer of this.sequencer.timers)
      if (waiting.some(({ phases }) => phases & timer.timing.bit)) timer.isRequested = true;
    this.extend(now, requests);
    this.hasten(now, waiting, wanted);
    if (this.state) this.grantedAt = now;
  }

  /** A preemption ends any grant. */
  interrupt(): void {
    this.state = this.early = undefined;
    this.extendedPhases = this.extended = 0;
  }

  private mayGrant(request: BusRequest, now: number): boolean {
    return request.isGranted || now > this.grantedAt + toTicks(this.settings.lockOutSeconds);
  }

  /** A green is held only for a bus that can get through in what is left of the extension. */
  private extend(now: number, requests: readonly BusRequest[]): void {
    const { sequencer, coordinator } = this;
    const left = toTicks(this.settings.maxExtension) - this.extended;
    if (left <= 0 || sequencer.crossing || sequencer.draining) return;
    let isPastDue = false;
    for (const { green } of sequencer.rings) {
      if (!green) continue;
      const room = coordinator ? coordinator.clock.roomToRunLate + Math.max(0, this.ticksToDue(green, now)) : left;
      const most = Math.min(left, room);
      const near = requests.filter(
        ({ phases, secondsAway }) =>
          phases & green.timing.bit && most > 0 && toTicks(secondsAway - TOO_NEAR_TO_STOP) < most,
      );
      const allowed = near.filter((request) => this.mayGrant(request, now));
      green.isHeldForBus = allowed.length > 0;
      if (near.length === 0 || !this.wouldEnd(green, now)) continue;
      if (!green.isHeldForBus) {
        for (const request of near) request.metLockOut = true;
        continue;
      }
      for (const request of allowed) request.isGranted = true;
      this.extendedPhases |= green.timing.bit;
      this.state = 'greenExtension';
      isPastDue ||= this.ticksToDue(green, now) <= 0;
    }
    if (!this.state) return;
    if (this.extended++ === 0) this.totals[PriorityTotal.extensions]++;
    this.totals[PriorityTotal.extensionSeconds] += 1 / TICKS_PER_SECOND;
    // The rest of the cycle waits too, so that no phase loses its turn.
    if (isPastDue) coordinator?.clock.holdBack(now);
  }

  /** Where the rings clear together, one with a shorter clearance settles its end as soon as the longest must begin. */
  private leadOf({ timing }: PhaseTimer, now: number): number {
    const { sequencer } = this;
    const isLast = sequencer.rings[timing.ring].ahead(sequencer.side, this.called()) === undefined;
    return sequencer.clearsTogether && isLast ? sequencer.clearAt(now) - now - timing.clearance : 0;
  }

  /** Until the background cycle would end a green. */
  private ticksToDue(timer: PhaseTimer, now: number): number {
    return (this.coordinator?.dueAt(timer, now) ?? NEVER) - now - this.leadOf(timer, now);
  }

  private called(): number {
    const { timers } = this.sequencer;
    const waits = ({ isGreen, hasCall, timing }: PhaseTimer): boolean => !isGreen && (hasCall || timing.isCoordinated);
    return timers.reduce((set, timer) => (waits(timer) ? set | timer.timing.bit : set), 0);
  }

  /** Without the bus, the green would end at this tick. */
  private wouldEnd(timer: PhaseTimer, now: number): boolean {
    const { rings, side, sides, calls } = this.sequencer;
    const isOver = (green: PhaseTimer): boolean =>
      now >= green.minimumEnd(now) &&
      (green.hasRunOut || now + this.leadOf(green, now) >= green.latestEnd || this.ticksToDue(green, now) <= 0);
    if (!isOver(timer)) return false;
    // A coordinator hides the calls until the yield point has come.
    const { isCoordinated, phase } = timer.timing;
    const isYielding =
      isCoordinated && now + this.leadOf(timer, now) >= (this.coordinator?.clock.forceOff(phase.id, now) ?? NEVER);
    const waiting = isYielding ? this.called() : calls;
    const own = rings[timer.timing.ring];
    if (own.ahead(side, waiting)) return true;
    if ((waiting & ~sides[side]) === 0) return (waiting & own.phases) !== 0;
    return rings.every((ring) => !ring.next && !ring.ahead(side, waiting) && (!ring.green || isOver(ring.green)));
  }

  /** One bus at a time has the greens before its own cut short, and has that once. */
  private hasten(now: number, waiting: readonly BusRequest[], wanted: number): void {
    const { settings, sequencer, totals } = this;
    const gained = this.early?.green.collect(now) ?? 0;
    if (this.early && gained > 0) {
      if (!this.early.request.hasHadEarlyGreen) totals[PriorityTotal.earlyGreens]++;
      this.early.request.isGranted = this.early.request.hasHadEarlyGreen = true;
      totals[PriorityTotal.earlySeconds] += gained / TICKS_PER_SECOND;
    }
    if (this.early && !(waiting.includes(this.early.request) && this.mayGrant(this.early.request, now)))
      this.early = undefined;
    if (settings.maxEarlyGreen === 0) return;
    for (const request of waiting) {
      if (this.early || request.hasHadEarlyGreen) continue;
      if (!this.mayGrant(request, now)) request.metLockOut = true;
      else {
        const green = new EarlyGreen(request.phases, toTicks(settings.maxEarlyGreen), sequencer, this.coordinator);
        this.early = { request, green };
      }
    }
    this.early?.green.cut(now, wanted);
    if (this.early?.request.hasHadEarlyGreen) this.state ??= 'earlyGreen';
  }
}
