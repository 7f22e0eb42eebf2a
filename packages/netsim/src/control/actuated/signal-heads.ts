import type { TurnName, Phase } from '@corsim/scenario';
import { countsAs } from '@corsim/scenario/internal';
import { phaseBit } from './phase-timing.js';

export type Indication = 'red' | 'amber' | 'green';

/** What one movement of one approach is shown. Sets of phases are bit masks. */
interface Head {
  upNode: number;
  movement: TurnName;
  servedBy: number;
  /** For a left turn, the phases under which it has to give way. */
  opposedBy: number;
  /** The phases whose yellow it is showing at the end of its protected green. */
  yellowArrow: number;
  indication: Indication;
  /** The indication at the last `publish`. */
  published: Indication;
}

/** Turns the state of the phases into an indication for each movement. */
export class SignalHeads {
  private readonly heads: Head[] = [];
  private green = 0;
  private yellow = 0;
  private next = 0;

  constructor(phases: readonly Phase[]) {
    const serving = (test: (upNode: number, movements: TurnName[]) => boolean): number =>
      phases
        .filter((phase) => phase.serves.some(({ upNode, movements }) => test(upNode, movements)))
        .reduce((set, phase) => set | phaseBit(phase.id), 0);

    for (const { upNode, movements } of phases.flatMap((phase) => phase.serves)) {
      for (const movement of movements) {
        if (this.find(upNode, movement)) continue;
        const servedBy = serving((node, served) => node === upNode && served.includes(movement));
        // The only other through traffic that can run with a left turn is the opposing one.
        const opposedBy =
          countsAs(movement) === 'left' ? serving((node, served) => node !== upNode && served.includes('through')) : 0;
        this.heads.push({ upNode, movement, servedBy, opposedBy, yellowArrow: 0, indication: 'red', published: 'red' });
      }
    }
  }

  indication(upNode: number, movement: TurnName): Indication {
    return this.find(upNode, movement)?.indication ?? 'red';
  }

  /** Every movement belongs to the same phases in both. */
  isWiredLike(other: SignalHeads): boolean {
    return (
      this.heads.length === other.heads.length &&
      this.heads.every(({ upNode, movement, servedBy }) => other.find(upNode, movement)?.servedBy === servedBy)
    );
  }

  /** Takes the phases that are green, in yellow, and chosen to follow. */
  update(green: number, yellow: number, next: number): void {
    if (green === this.green && yellow === this.yellow && next === this.next) return;
    const newlyYellow = yellow & ~this.yellow;
    this.green = green;
    this.yellow = yellow;
    this.next = next;
    for (const head of this.heads) {
      const { servedBy, opposedBy } = head;
      const losesProtection = ((green | yellow) & opposedBy) === 0 && (next & opposedBy) !== 0;
      if (losesProtection) head.yellowArrow |= newlyYellow & servedBy;
      head.yellowArrow &= yellow;
      const overlaps = head.indication === 'green' && (next & servedBy) !== 0;
      if (head.yellowArrow) head.indication = 'amber';
      else if (green & servedBy || overlaps) head.indication = 'green';
      else head.indication = yellow & servedBy ? 'amber' : 'red';
    }
  }

  /** Says whether any indication differs from that at the last call. */
  publish(): boolean {
    let changed = false;
    for (const head of this.heads) {
      if (head.indication !== head.published) changed = true;
      head.published = head.indication;
    }
    return changed;
  }

  private find(upNode: number, movement: TurnName): Head | undefined {
    for (const head of this.heads) if (head.upNode === upNode && head.movement === movement) return head;
    return undefined;
  }
}
