import type { Turn } from './turns.js';

/** A part of the cycle between two force-offs of any ring. */
interface Slice {
  from: number;
  ticks: number;
  /** The largest share of it that may be cut. */
  maxCut: number;
}

/**
 * The splits of a coordinated plan, and how they give and take time in a transition. All rings are stretched along
 * one time axis, so that they still reach the barrier together.
 */
export class Splits {
  readonly spareInSplits: number;
  readonly spareInSyncGreen: number;
  private readonly slices: Slice[];

  constructor(
    readonly cycle: number,
    turns: readonly Turn[],
    maxSubtractPercent: number,
  ) {
    this.slices = slice(turns, cycle, maxSubtractPercent / 100);
    this.spareInSplits = Math.floor(this.cutBefore(cycle, 1) + 1e-6);
    const atYield = turns.filter((turn) => turn.timing.isCoordinated || turn.to > cycle);
    this.spareInSyncGreen = Math.min(...atYield.map((turn) => turn.spare));
  }

  /** Maps a local time of the plan to one of a cycle that is `change` ticks longer. */
  stretch(change: number): (local: number) => number {
    if (change >= 0) return (local) => Math.round(local + (local * change) / this.cycle);
    // Every slice loses the same share, as far as it can; bisection finds the share that adds up.
    let low = 0;
    let high = 1;
    for (let i = 0; i < 50; i++) {
      const share = (low + high) / 2;
      if (this.cutBefore(this.cycle, share) < -change) low = share;
      else high = share;
    }
    return (local) => local - Math.round(this.cutBefore(local, high) + 1e-6);
  }

  private cutBefore(local: number, share: number): number {
    let cut = 0;
    for (const { from, ticks, maxCut } of this.slices) {
      cut += Math.max(0, Math.min(ticks, local - from)) * Math.min(share, maxCut);
    }
    return cut;
  }
}

function slice(turns: readonly Turn[], cycle: number, maxShare: number): Slice[] {
  const ends = turns.map(({ to }) => (to > cycle ? to - cycle : to));
  const edges = [...new Set([0, ...ends])].sort((a, b) => a - b);
  return edges.slice(1).map((to, index) => {
    const from = edges[index];
    // A turn that runs through local zero has a part at each end of the cycle.
    const shares = turns
      .filter((turn) => [0, cycle].some((lap) => turn.from < to + lap && turn.to > from + lap))
      .map((turn) => Math.max(0, Math.min(turn.spare, maxShare * turn.split)) / (turn.to - turn.from));
    return { from, ticks: to - from, maxCut: shares.length > 0 ? Math.min(...shares) : maxShare };
  });
}
