import { bytesOf, type Snapshot } from './snapshot.js';

const BUDGET_BYTES = 256 * 2 ** 20;

/** The seconds of a run that fit in a budget. Those farthest from the one on show are dropped first. */
export class Recording {
  private readonly snapshots = new Map<number, Snapshot>();
  bytes = 0;

  constructor(private readonly budget = BUDGET_BYTES) {}

  at(step: number): Snapshot | undefined {
    return this.snapshots.get(step);
  }

  add(snapshots: Snapshot[], shown: number): void {
    for (const snapshot of snapshots) {
      if (this.snapshots.has(snapshot.step)) continue;
      this.snapshots.set(snapshot.step, snapshot);
      this.bytes += bytesOf(snapshot);
    }
    if (this.bytes <= this.budget) return;
    const steps = [...this.snapshots.keys()].sort((a, b) => Math.abs(a - shown) - Math.abs(b - shown));
    // Clearing a tenth at once keeps the sort rare.
    while (this.bytes > 0.9 * this.budget && steps.length > 3) {
      const step = steps.pop()!;
      this.bytes -= bytesOf(this.snapshots.get(step)!);
      this.snapshots.delete(step);
    }
  }
}
