/** x, y, heading (2), half-length, half-width, level, shape and colour. */
export const SPRITE_WORDS = 9;

export const Shape = { car: 0, truck: 1, bus: 2, block: 3, lamp: 4, arrow: 5, hatch: 6, boat: 7 } as const;

/** The things that change from one picture to the next, ready for the GPU. */
export class Sprites {
  floats = new Float32Array(1024 * SPRITE_WORDS);
  private words = new Uint32Array(this.floats.buffer);
  count = 0;

  add(
    x: number,
    y: number,
    dx: number,
    dy: number,
    length: number,
    width: number,
    level: number,
    shape: number,
    colour: number,
  ): void {
    const at = this.count++ * SPRITE_WORDS;
    if (at === this.floats.length) {
      const words = new Uint32Array(2 * at);
      words.set(this.words);
      this.words = words;
      this.floats = new Float32Array(words.buffer);
    }
    const { floats } = this;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = dx;
    floats[at + 3] = dy;
    floats[at + 4] = length / 2;
    floats[at + 5] = width / 2;
    floats[at + 6] = level;
    floats[at + 7] = shape;
    this.words[at + 8] = colour;
  }

  lookOf(index: number): { level: number; colour: number } {
    return { level: this.floats[index * SPRITE_WORDS + 6], colour: this.words[index * SPRITE_WORDS + 8] };
  }

  /** Puts the latest sprite in the place of another. */
  moveLastTo(index: number): void {
    const at = --this.count * SPRITE_WORDS;
    this.words.copyWithin(index * SPRITE_WORDS, at, at + SPRITE_WORDS);
  }
}
