import type { EntryHeadways } from '@corsim/scenario';
import { Random } from '../random.js';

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

/** The headways of one entry, in vehicles of demand. Those of a span are scaled to fill it, whatever the seed. */
export class Headways {
  private left = 0;
  private scale = 1;
  private random = new Random(0);

  constructor(private readonly headways: EntryHeadways) {}

  beginSpan(vehicles: number, seed: number): void {
    const rehearsal = new Random(seed);
    let sum = 0;
    for (let i = 0; i < vehicles; i++) sum += sampleHeadway(this.headways, rehearsal);
    this.left = vehicles;
    this.scale = vehicles / sum;
    this.random = new Random(seed);
  }

  /** Infinite once the span's vehicles have all come. */
  next(): number {
    return this.left-- > 0 ? this.scale * sampleHeadway(this.headways, this.random) : Infinity;
  }
}
