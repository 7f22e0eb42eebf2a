import { BoothTotal } from '@corsim/txd';
import { NONE } from '../units.js';
import type { Visitor } from './visitor.js';

const MAXIMA = [BoothTotal.maxQueue, BoothTotal.maxQueueInPeriod, BoothTotal.maxQueueInInterval];

/** Adds up one plaza's totals. Each array is one row of `BoothTotal`. */
export class Tally {
  private readonly rows: Float64Array[];

  /** A weigh station has no rows for its scales. `payments` are by `Errand.payment`. */
  constructor(
    private readonly whole: Float64Array,
    private readonly booths: readonly Float64Array[] = [],
    private readonly payments: readonly Float64Array[] = [],
  ) {
    this.rows = [whole, ...booths, ...payments];
  }

  pass(visitor: Visitor): void {
    this.add(visitor, BoothTotal.passed, 1);
  }

  serve(visitor: Visitor, wait: number): void {
    this.add(visitor, BoothTotal.served, 1);
    this.add(visitor, BoothTotal.serviceSeconds, visitor.seconds);
    this.add(visitor, BoothTotal.waitSeconds, wait);
  }

  staff(booth: number, openSeconds: number, busySeconds: number): void {
    for (const row of [this.whole, ...this.booths.slice(booth, booth + 1)]) {
      row[BoothTotal.openSeconds] += openSeconds;
      row[BoothTotal.busySeconds] += busySeconds;
    }
  }

  /** Once a step. */
  countQueue(queued: readonly Visitor[], spillsBack: boolean, seconds: number): void {
    for (const row of this.rows) row[BoothTotal.nowQueue] = 0;
    for (const visitor of queued) this.add(visitor, BoothTotal.nowQueue, 1);
    for (const row of this.rows) {
      row[BoothTotal.queueSeconds] += row[BoothTotal.nowQueue] * seconds;
      for (const column of MAXIMA) row[column] = Math.max(row[column], row[BoothTotal.nowQueue]);
    }
    if (spillsBack) this.whole[BoothTotal.spillSeconds] += seconds;
  }

  /** For a step in which the queue reached the signs. */
  cutOff(seconds: number): void {
    this.whole[BoothTotal.cutOffSeconds] += seconds;
  }

  private add({ isInside, booth, errand }: Visitor, column: number, amount: number): void {
    this.whole[column] += amount;
    if (isInside && booth < this.booths.length) this.booths[booth][column] += amount;
    if (errand.payment !== NONE) this.payments[errand.payment][column] += amount;
  }
}
