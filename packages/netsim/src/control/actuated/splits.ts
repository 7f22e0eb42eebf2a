import type { Coordination } from '@corsim/scenario';
import { MAIN_STREET, initialGreen, isSyncPhase, type PhaseTiming } from './phase-timing.js';
import { NEVER, toTicks } from './ticks.js';

/** A phase's turn at full demand, in ticks from local zero. */
interface Turn {
  timing: PhaseTiming;
  /** The force-off of what runs before it, and its own. */
  from: number;
  to: number;
  /** Green beyond the longest minimum that the phase can have. */
  spare: number;
  split: number;
}

/** A part of the cycle between two force-offs of either ring. */
interface Slice {
  from: number;
  ticks: number;
  /** The largest share of it that may be cut. */
  maxCut: number;
}

/**
 * The splits of a coordinated plan, and how they give and take time in a transition. Both rings are stretched along
 * one time axis, so that they still reach the barrier together.
 */
export class Splits {
  readonly cycle: number;
  /** Ticks from local zero, by phase number. */
  readonly forceOffs: number[];
  readonly spareInSplits: number;
  readonly spareInSyncGreen: number;
  private readonly slices: Slice[];

  constructor(coordination: Coordination, timings: readonly PhaseTiming[], maxSubtractPercent: number) {
    this.cycle = toTicks(coordination.cycle);
    this.forceOffs = new Array<number>(9).fill(this.cycle);
    for (const { phase, seconds } of coordination.forceOffs) {
      if (phase % 4 !== 2) this.forceOffs[phase] = toTicks(seconds);
    }
    const turns = timings.map((timing) => this.turnOf(timing, timings));
    this.slices = slice(turns, maxSubtractPercent / 100);
    this.spareInSplits = Math.floor(this.cutBefore(this.cycle, 1) + 1e-6);
    this.spareInSyncGreen = Math.min(...turns.filter((turn) => isSyncPhase(turn.timing)).map((turn) => turn.spare));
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

  private turnOf(timing: PhaseTiming, timings: readonly PhaseTiming[]): Turn {
    let from = 0;
    let greenStart = 0;
    const stage = stageOf(timing);
    for (const other of timings) {
      const sameRing = other.ring === timing.ring;
      let end: number;
      if (stageOf(other) < stage || (stageOf(other) === stage && sameRing && other.slot < timing.slot)) {
        end = this.forceOffs[other.phase.id];
      } else if (isSyncPhase(other) && (sameRing || stage > 0)) {
        end = 0;
      } else {
        continue;
      }
      from = Math.max(from, end);
      greenStart = Math.max(greenStart, end + other.clearance);
    }
    const to = this.forceOffs[timing.phase.id];
    const spare = Math.max(0, to - greenStart - Math.max(initialGreen(timing, NEVER), timing.crossing));
    return { timing, from, to, spare, split: to - greenStart + timing.clearance };
  }
}

/** From local zero: 0 the lagging lefts, 1 the side street, 2 the leading lefts and the coordinated phases. */
function stageOf(timing: PhaseTiming): number {
  if (timing.side !== MAIN_STREET) return 1;
  return timing.leads || isSyncPhase(timing) ? 2 : 0;
}

function slice(turns: readonly Turn[], maxShare: number): Slice[] {
  const edges = [...new Set([0, ...turns.map((turn) => turn.to)])].sort((a, b) => a - b);
  return edges.slice(1).map((to, index) => {
    const from = edges[index];
    const shares = turns
      .filter((turn) => turn.from < to && turn.to > from)
      .map((turn) => Math.max(0, Math.min(turn.spare, maxShare * turn.split)) / (turn.to - turn.from));
    return { from, ticks: to - from, maxCut: shares.length > 0 ? Math.min(...shares) : maxShare };
  });
}
