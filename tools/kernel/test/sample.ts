// A little of everything that the compiler takes.
type Whole = number;

const SCALE = { half: 1 / 2, bits: (1 << 3) | 1 } as const;

class Tally {
  sum = 12.5;
  isOdd = false;

  add(amount: number): void {
    this.sum += amount;
    this.isOdd = !this.isOdd;
  }
}

function halvings(value: number, depth = 0): number {
  return value > 1 ? halvings(value * SCALE.half, depth + 1) : depth;
}

function isBetween(value: number, low: number, high: number): boolean {
  if (value < low) return false;
  return !(value > high);
}

export class Sample {
  readonly reals = new Float64Array(16);
  readonly wholes = new Int32Array(16);
  readonly bytes = new Uint8Array(4);
  readonly signs = new Int8Array(4);
  readonly weights: readonly number[] = [0.25, 2, -3];
  readonly tally = new Tally();
  readonly limit: Whole = 3;
  readonly heard: unknown[] = [];
  listener: ((value: number) => void) | undefined;
  time = 0;

  arithmetic(x: number, y: number): number {
    const { reals, wholes } = this;
    reals[0] = (x + y) * x - y / 3 + x / 4;
    reals[1] = Math.min(x, y, 1.5) + Math.max(x, -y) + 1;
    reals[2] = Math.sqrt(Math.abs(x)) + Math.floor(y) + Math.ceil(x);
    reals[3] = x < y && y <= 2 ? x : x === y || x > 5 ? y : -x;
    wholes[0] = x;
    wholes[1] = this.bytes[0] = this.signs[0] = y | 0;
    reals[4] = this.bytes[0] + this.signs[0];
    return halvings(x);
  }

  bits(a: Whole, b: Whole): number {
    const { wholes } = this;
    wholes[2] = ((a & ~b) ^ (a << (b & 7))) | (b >> 3) | SCALE.bits;
    wholes[3] = Math.imul(a, 0x85ebca6b) + (a >>> 5);
    wholes[4] = (a & 3 || b) % 7;
    wholes[5] = a & 1 && b;
    wholes[6] = Math.clz32(a) + Math.sign(b) * Math.abs(b >> 8) + Math.min(a >> 4, b >> 4) - Math.max(a >> 4, 3);
    wholes[7] = wholes[8]++ - --wholes[9] + (a > b ? 1 : 0);
    return (a >>> 0) / 2;
  }

  flow(x: number, n: Whole): number {
    const { weights, tally, limit: most } = this;
    let total = 0;
    tally.isOdd = false;
    for (let i = 0, j = n; i < weights.length; i++, j >>= 1) {
      if ((j & 3) === 0) continue;
      else if (isBetween(x, i, most) && j > 5) break;
      tally.add(weights[i] * x);
    }
    let rounds = n & 3;
    do total += SCALE.half;
    while (rounds-- > 0);
    while (total < 2) total++;
    let isHeard = tally.isOdd;
    isHeard &&= this.hear(total, x > 0) > 4;
    this.listener?.(x);
    return isHeard ? total : tally.sum + this.time;
  }

  hear(value: number, isPositive: boolean): Whole {
    return this.heard.push([value, isPositive, this.tally.sum++]);
  }

  read(index: Whole): number {
    return this.reals[index];
  }

  product(a: Whole, b: Whole): number {
    const scaled = a * 100_000;
    this.reals[5] = scaled + b;
    this.wholes[10] = (a * b) | 0;
    return a * b;
  }
}
