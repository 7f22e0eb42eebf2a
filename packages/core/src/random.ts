const GOLDEN_RATIO = 0x9e3779b9 | 0;

/** A 32-bit hash of two whole numbers, with the finaliser of MurmurHash3. */
export function mix(seed: number, key: number): number {
  let hash = (seed + Math.imul(key + 1, GOLDEN_RATIO)) | 0;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** The `index`th number in [0, 1) of the stream `seed`. It needs no state, so no draw can disturb another. */
export function draw(seed: number, index: number): number {
  return (mix(seed, index) >>> 0) / 4294967296;
}

/** The seed of the stream that `keys` name within one of the run's three families. */
export function streamSeed(familySeed: number, ...keys: number[]): number {
  // A node's number may be too large for one round.
  const words = keys.flatMap((key) => (key < 2 ** 32 ? [key] : [key % 2 ** 32, Math.floor(key / 2 ** 32)]));
  return words.reduce(mix, mix(0, familySeed));
}

/** A stream read in order. */
export class Random {
  /** Seed and place, in a typed array so that neither is ever boxed. */
  private readonly state = new Int32Array(2);

  constructor(seed: number) {
    this.state[0] = seed;
  }

  next(): number {
    return draw(this.state[0], this.state[1]++);
  }

  /** The next number, which is used up only if it is wanted. Drawing it anyway is quicker than a branch. */
  nextIf(isWanted: boolean): number {
    const place = this.state[1];
    this.state[1] = place + (isWanted ? 1 : 0);
    return draw(this.state[0], place);
  }

  percent(chance: number): boolean {
    return this.next() * 100 < chance;
  }

  pick(values: readonly number[]): number {
    return values[(this.next() * values.length) | 0];
  }

  /** JavaScript engines differ in the last digit of a logarithm or a cosine. Rounding it off gives all the same run. */
  exponential(mean: number): number {
    return -mean * Math.fround(Math.log(1 - this.next()));
  }

  /** Standard normal, by the Box-Muller transform. */
  normal(): number {
    return Math.sqrt(2 * this.exponential(1)) * Math.fround(Math.cos(2 * Math.PI * this.next()));
  }
}

/** The place, among `count` weights from `offset`, on which `unit` in [0, 1) falls; -1 if they are all zero. */
export function pickWeighted(weights: ArrayLike<number>, offset: number, count: number, unit: number): number {
  let total = 0;
  for (let i = 0; i < count; i++) total += weights[offset + i];
  let remaining = unit * total;
  let picked = -1;
  for (let i = 0; i < count && remaining >= 0; i++) {
    if (weights[offset + i] <= 0) continue;
    picked = i;
    remaining -= weights[offset + i];
  }
  return picked;
}
