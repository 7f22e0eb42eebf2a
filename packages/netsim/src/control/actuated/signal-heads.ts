import type { ActuatedSignal, Protection, TurnName } from '@corsim/scenario';
import { type HeadWiring, headWirings, sameWiring } from './head-wiring.js';
import { MOST_PHASES, phaseBit } from './phase-timing.js';
import { NEVER, sooner, toTicks } from './ticks.js';

export type Indication = 'red' | 'amber' | 'green';

/** What one movement of one approach is shown. Sets of phases are bit masks. */
interface Head {
  wiring: HeadWiring;
  /** The phases that are in yellow, as its trailing green makes them seem. */
  yellow: number;
  /** The phases whose yellow it is showing at the end of its protected green. */
  yellowArrow: number;
  /** The tick until which an amber that has begun is kept. */
  amberUntil: number;
  indication: Indication;
  /** Undefined where that is left to what the opposing traffic is shown. */
  protection: Protection | undefined;
  /** Those two at the last `publish`. */
  published: Indication;
  publishedProtection: Protection | undefined;
}

const codeOf = ({ indication, protection }: Head): number =>
  (indication === 'red' ? 0 : indication === 'amber' ? 1 : 2) + (!protection ? 0 : protection === 'protected' ? 3 : 6);

/** Turns the state of the phases into an indication for each movement. */
export class SignalHeads {
  /** The green phases with a left turn that is still held for a leading walk. */
  waiting = 0;
  private readonly heads: Head[];
  private readonly node: number;
  private green = 0;
  private yellow = 0;
  private next = 0;
  /** The phases that are timing a leading pedestrian interval, and those that have one. */
  private leading = 0;
  private mayLead = 0;
  /** By phase number, in ticks: when its last green ended, and its yellow. */
  private readonly endedAt = new Int32Array(MOST_PHASES + 1).fill(-NEVER);
  private readonly yellows = new Int32Array(MOST_PHASES + 1);
  /** The last tick at which a trailing green or a yellow may change a head though no phase changes. */
  private timedUntil = -NEVER;
  /** The first such tick. */
  private dueAt = NEVER;
  private isPublished = false;
  private readonly patterns = new Map<string, object>();

  constructor(signal: ActuatedSignal) {
    this.node = signal.node;
    this.heads = headWirings(signal).map((wiring): Head => {
      const indication = wiring.isFree ? 'green' : 'red';
      return {
        wiring,
        yellow: 0,
        yellowArrow: 0,
        amberUntil: -NEVER,
        indication,
        protection: undefined,
        published: 'red',
        publishedProtection: undefined,
      };
    });
    this.retime(signal);
  }

  /** Takes the times of a plan that is wired like its own. */
  retime({ phases }: ActuatedSignal): void {
    this.mayLead = 0;
    this.dueAt = 0;
    for (const { id, yellow, pedestrians } of phases) {
      this.yellows[id] = toTicks(yellow);
      if (pedestrians?.leadingInterval) this.mayLead |= phaseBit(id);
    }
  }

  indication(upNode: number, movement: TurnName, downNode = this.node): Indication {
    return this.find(upNode, downNode, movement)?.indication ?? 'red';
  }

  protection(upNode: number, movement: TurnName, downNode = this.node): Protection | undefined {
    return this.find(upNode, downNode, movement)?.protection;
  }

  /** Every movement belongs to the same phases in both, and in the same way. */
  isWiredLike(other: SignalHeads): boolean {
    return (
      this.heads.length === other.heads.length &&
      this.heads.every(({ wiring }) => {
        const theirs = other.find(wiring.upNode, wiring.downNode, wiring.movement);
        return theirs !== undefined && sameWiring(wiring, theirs.wiring);
      })
    );
  }

  /** Takes the phases that are green, in yellow and chosen to follow, and those greens that only pedestrians have yet. Says whether any of those has changed. */
  update(now: number, green: number, yellow: number, next: number, leading: number): boolean {
    const isSame = green === this.green && yellow === this.yellow && next === this.next && leading === this.leading;
    if (isSame && (now > this.timedUntil || now < this.dueAt)) return false;
    this.dueAt = isSame ? NEVER : now + 1;
    this.isPublished = false;
    const ended = this.green & ~this.leading & ~green;
    this.green = green;
    this.yellow = yellow;
    this.next = next;
    this.leading = leading;
    this.waiting = 0;
    for (const head of this.heads) if (!head.wiring.isFree) this.updateHead(head, now, ended);
    return !isSame;
  }

  /** The next tick at which it has something to do though no phase changes. */
  nextDue(now: number): number {
    return this.waiting !== 0 ? now + 1 : this.dueAt <= this.timedUntil ? this.dueAt : NEVER;
  }

  /** An object that is the same whenever the heads show the same. */
  pattern(): object {
    const key = String.fromCharCode(...this.heads.map(codeOf));
    if (!this.patterns.has(key)) this.patterns.set(key, {});
    return this.patterns.get(key)!;
  }

  /** The chosen phases for which a movement is staying green through a clearance. */
  carried(): number {
    const green = this.green & ~this.leading;
    const staying = this.heads.filter(({ indication, wiring }) => indication === 'green' && !(green & wiring.servedBy));
    return staying.reduce((set, { wiring }) => set | wiring.servedBy, 0) & this.next;
  }

  /** Says whether any indication differs from that at the last call. */
  publish(): boolean {
    if (this.isPublished) return false;
    this.isPublished = true;
    let changed = false;
    for (const head of this.heads) {
      if (head.indication !== head.published || head.protection !== head.publishedProtection) changed = true;
      head.published = head.indication;
      head.publishedProtection = head.protection;
    }
    return changed;
  }

  private updateHead(head: Head, now: number, ended: number): void {
    let green = this.green & ~this.leading;
    let { yellow } = this;
    for (const { id, ticks } of head.wiring.trails) {
      const bit = phaseBit(id);
      if (ended & bit) this.endedAt[id] = now;
      const yellowEnd = this.endedAt[id] + ticks + this.yellows[id];
      this.timedUntil = Math.max(this.timedUntil, yellowEnd);
      this.dueAt = sooner(sooner(this.dueAt, this.endedAt[id] + ticks, now), yellowEnd, now);
      if (now < this.endedAt[id] + ticks) green |= bit;
      yellow = now < yellowEnd && !(green & bit) ? yellow | bit : yellow & ~bit;
    }
    const { indication: before, protection, yellowArrow } = head;
    // A turn that was held for a walk may have no green to end.
    this.show(head, green, before === 'red' ? 0 : yellow);
    if (head.wiring.finishesYellow) this.finishYellow(head, now, before, yellow);
    // What a head shows depends on what it showed.
    const isSame = head.indication === before && head.protection === protection && head.yellowArrow === yellowArrow;
    this.dueAt = sooner(this.dueAt, isSame && head.yellow === yellow ? head.amberUntil : now + 1, now);
    head.yellow = yellow;
  }

  /** A parent in another ring may turn green during the yellow, which is then shown in full first. */
  private finishYellow(head: Head, now: number, before: Indication, yellow: number): void {
    if (before === 'green' && head.indication === 'amber') {
      const ending = yellow & ~head.yellow & head.wiring.servedBy;
      head.amberUntil = ending === 0 ? now : now + this.shortestYellow(ending);
      this.timedUntil = Math.max(this.timedUntil, head.amberUntil);
    }
    if (now < head.amberUntil) head.indication = 'amber';
  }

  private shortestYellow(phases: number): number {
    let ticks = NEVER;
    for (let id = 1; id <= MOST_PHASES; id++) if (phases & phaseBit(id)) ticks = Math.min(ticks, this.yellows[id]);
    return ticks;
  }

  private show(head: Head, green: number, yellow: number): void {
    const { servedBy, protectedBy, permittedBy, opposedBy, movement } = head.wiring;
    const coming = this.next | this.leading;
    const walksFirst = coming & this.mayLead;
    // A turn is stopped for a leading walk, so it does not stay green on the way to a phase that may begin with one.
    const next = movement === 'through' ? coming : coming & ~walksFirst;
    const newlyYellow = yellow & ~head.yellow;
    const losesProtection = ((green | yellow) & opposedBy) === 0 && (coming & opposedBy) !== 0;
    if (losesProtection) head.yellowArrow |= newlyYellow & servedBy & ~protectedBy & ~permittedBy;
    if (head.wiring.givesWay && ((green | next) & protectedBy) === 0) head.yellowArrow |= newlyYellow & protectedBy;
    head.yellowArrow &= yellow;

    const wasGreen = head.indication === 'green';
    // A left turn that would go with the ball crosses the walk that is beside the opposing traffic.
    const waitsForWalk = !wasGreen && (walksFirst & opposedBy) !== 0 && (green & protectedBy) === 0;
    if (waitsForWalk) this.waiting |= this.green & servedBy;
    if (head.yellowArrow) head.indication = 'amber';
    else if ((green & servedBy && !waitsForWalk) || (wasGreen && next & servedBy)) head.indication = 'green';
    else head.indication = yellow & servedBy ? 'amber' : 'red';

    // Through a clearance it goes on as it was.
    if (head.yellowArrow || (green & servedBy) === 0) return;
    if (green & protectedBy || (head.protection === 'protected' && next & protectedBy)) head.protection = 'protected';
    else head.protection = green & servedBy & ~permittedBy ? undefined : 'permitted';
  }

  private find(upNode: number, downNode: number, movement: TurnName): Head | undefined {
    for (const head of this.heads) {
      const { wiring } = head;
      if (wiring.upNode === upNode && wiring.movement === movement && wiring.downNode === downNode) return head;
    }
    return undefined;
  }
}
