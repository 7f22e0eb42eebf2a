import type { PedestrianPhase } from '@corsim/scenario';
import { NEVER, sooner, toTicks } from './ticks.js';

/** Those who come to a phase's button. */
export class ButtonDemand {
  /** With exponential headways, a second holds at least one arrival with probability 1 - exp(-rate). */
  private readonly chance: number;
  private readonly isScheduled: boolean;

  constructor(private readonly demand: PedestrianPhase) {
    this.chance = 1 - Math.exp(-demand.perHour / 3600);
    this.isScheduled = demand.headway > 0 || demand.continuous.length > 0;
  }

  get isAny(): boolean {
    return this.chance > 0 || this.isScheduled;
  }

  /** Whether anyone presses it in the second up to `runTime`, which is negative during the warm-up. */
  isPressed(runTime: number, random: () => number): boolean {
    if (this.chance > 0 && random() < this.chance) return true;
    if (runTime < 0 || !this.isScheduled) return false;
    const { startSeconds, headway, continuous } = this.demand;
    const sinceFirst = runTime - startSeconds;
    if (headway > 0 && sinceFirst >= 0 && sinceFirst % headway < 1) return true;
    for (const span of continuous) if (runTime >= span.startSeconds && runTime < span.endSeconds) return true;
    return false;
  }
}

/** The walk and flashing don't walk of one phase, and the memory of its button. */
export class PedestrianSignal {
  /** A press is waiting for a walk. */
  pressed = false;
  /** How many have begun. */
  walks = 0;
  private walking = false;
  private walkStart = 0;
  private walkEnd = 0;
  private clearanceEnd = 0;
  private clearanceTicks = 0;
  private restUntil = 0;

  get isWalking(): boolean {
    return this.walking;
  }

  press(): void {
    if (!this.walking) this.pressed = true;
  }

  startWalk(now: number, times: PedestrianPhase): void {
    this.pressed = false;
    this.walking = true;
    this.walks++;
    this.walkStart = now;
    this.walkEnd = now + toTicks(times.walk);
    this.clearanceTicks = toTicks(times.clearance);
  }

  /** Ends a walk that has run its time, unless it may rest and still be clear by `restUntil`. */
  time(now: number, restUntil: number): void {
    this.restUntil = restUntil;
    if (!this.walking || now < this.walkEnd || now + this.clearanceTicks < restUntil) return;
    this.walking = false;
    this.clearanceEnd = now + this.clearanceTicks;
  }

  /** The next tick at which the walk or its clearance may end. */
  nextDue(now: number): number {
    if (!this.walking) return sooner(NEVER, this.clearanceEnd, now);
    return Math.max(now + 1, this.walkEnd, this.restUntil - this.clearanceTicks);
  }

  /** Limits the walk and the flashing don't walk that are being timed to so many ticks. */
  cutShort(walk: number, clearance: number): void {
    const cut = Math.max(0, this.clearanceTicks - clearance);
    this.walkEnd = Math.min(this.walkEnd, this.walkStart + walk);
    this.clearanceTicks -= cut;
    if (!this.walking) this.clearanceEnd -= cut;
  }

  /** The tick at which the crossing will be clear, if the walk rests no longer. */
  clearAt(now: number): number {
    return this.walking ? Math.max(now, this.walkEnd) + this.clearanceTicks : this.clearanceEnd;
  }

  isClear(now: number): boolean {
    return !this.walking && now >= this.clearanceEnd;
  }
}
