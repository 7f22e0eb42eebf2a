import type { EntryHeadways } from '@corsim/trf';
import { Random } from './random.js';

/** Standard deviation of normal headways, as a share of the mean. CORSIM does not document its own. */
const NORMAL_SPREAD = 0.25;
const SHORTEST_NORMAL_HEADWAY = 0.1;

/** A headway with a mean of about 1. */
function sampleHeadway({ distribution, erlangShape }: EntryHeadways, random: Random): number {
  if (distribution === 'constant') return 1;
  if (distribution === 'normal') return Math.max(SHORTEST_NORMAL_HEADWAY, 1 + NORMAL_SPREAD * random.normal());
  let headway = 0;
  for (let i = 0; i < erlangShape; i++) headway += random.exponential(1 / erlangShape);
  return headway;
}

/**
 * Turns a demand, which builds up in fractions of a vehicle, into whole arrivals. Headways are measured in demand and
 * not in time, so they follow a changing flow. Those of a span are scaled to fill it, so its total does not depend on
 * the seed.
 */
export class Arrivals {
  /** Demand since the last arrival, and the amount at which the next one comes. */
  private demand = 0;
  private headway = Infinity;
  private left = 0;
  private scale = 1;
  private random = new Random(0);

  constructor(private readonly headways: EntryHeadways) {}

  /** Starts a span in which `expected` vehicles are due. The fraction left over from the last one may be carried on. */
  beginSpan(expected: number, seed: number, carry: boolean): void {
    if (!carry) this.demand = 0;
    this.left = Math.floor(this.demand + expected + 1e-6);
    const rehearsal = new Random(seed);
    let sum = 0;
    for (let i = 0; i < this.left; i++) sum += sampleHeadway(this.headways, rehearsal);
    this.scale = this.left / sum;
    this.random = new Random(seed);
    this.drawHeadway();
  }

  /** Adds demand and returns how many vehicles arrive. */
  add(demand: number): number {
    this.demand += demand;
    let arrived = 0;
    while (this.demand >= this.headway - 1e-6) {
      this.demand -= this.headway;
      this.left--;
      arrived++;
      this.drawHeadway();
    }
    return arrived;
  }

  get demandSinceLast(): number {
    return Math.max(0, this.demand);
  }

  get demandUntilNext(): number {
    return this.headway - this.demand;
  }

  private drawHeadway(): void {
    this.headway = this.left > 0 ? this.scale * sampleHeadway(this.headways, this.random) : Infinity;
  }
}
