import type { World } from '@corsim/core/internal';
import { LinkTotal } from '@corsim/txd';

/** The vehicles that are due out of sources and driveways. They count as waiting to enter, as those at an entry do. */
export class SourceQueues {
  /** By link, for those that have ever had one. */
  private readonly waiting = new Map<number, number>();

  constructor(private readonly links: World['links']) {}

  get total(): number {
    return [...this.waiting.values()].reduce((sum, vehicles) => sum + vehicles, 0);
  }

  /** Books one source's step, in which its queue went from `before` to `after`. */
  note(link: number, before: number, after: number): void {
    if (before + after === 0) return;
    this.links.add(link, LinkTotal.generated, after - before);
    this.links.add(link, LinkTotal.waitingSeconds, after);
    this.waiting.set(link, (this.waiting.get(link) ?? 0) + after - before);
  }

  takeStock(): void {
    for (const [link, vehicles] of this.waiting)
      this.links.totals[link * LinkTotal.width + LinkTotal.nowWaiting] = vehicles;
  }
}
