import { Random } from '../../../packages/core/src/random.js';

/** The choices that make one scenario, all from its seed. */
export class Dice {
  private readonly random: Random;

  constructor(seed: number) {
    this.random = new Random(seed);
  }

  /** A whole number; both ends are possible. */
  between(least: number, most: number): number {
    return least + Math.floor(this.random.next() * (most - least + 1));
  }

  pick<const Choice>(...choices: Choice[]): Choice {
    return choices[this.between(0, choices.length - 1)];
  }

  flip(): boolean {
    return this.pick(true, false);
  }

  /** Half of all scenarios have no trucks. */
  truckPercent(): number {
    return this.pick(0, this.between(1, 15));
  }
}
