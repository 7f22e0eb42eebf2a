import type { World } from '@corsim/core/internal';
import { LinkTotal } from '@corsim/txd';

/** The vehicles that are due out of sources and driveways. They count as waiting to enter, as those at an entry do. */
export class SourceQueues {
  /** By link, as is whether it has ever had any. */
  private readonly waiting: Float64Array;
  private readonly isUsed: Uint8Array;

  constructor(private readonly links: World['links']) {
    this.waiting = new Float64Array(links.count);
    this.isUsed = new Uint8Array(links.count);
  }

  get total(): number {
    return this.waiting.reduce((sum, vehicles) => sum + vehicles, 0);
  }

  /** Books one source's step, in which its queue went from `before` to `after`. */
  note(link: number, before: number, after: number): void {
    if (before + after === 0) return;
    this.links.add(link, LinkTotal.generated, after - before);
    this.links.add(link, LinkTotal.waitingSeconds, after);
    this.waiting[link] += after - before;
    this.isUsed[link] = 1;
  }

  takeStock(): void {
    const { links, waiting, isUsed } = this;
    for (let link = 0; link < links.count; link++)
      if (isUsed[link] === 1) links.totals[link * LinkTotal.width + LinkTotal.nowWaiting] = waiting[link];
  }
}
