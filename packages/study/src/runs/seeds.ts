import type { SeedSource } from '@corsim/outproc';
import type { Seeds } from '@corsim/scenario';

/** In the order of an .rns file's columns. */
export const SEED_NAMES = ['headway', 'vehicle', 'traffic'] as const;

/** The most that the eight columns of record 02 hold, so that any run can be repeated from a .trf alone. */
export const MAX_SEED = 99_999_999;

/** Each of the three seeds comes from the file unless it is said otherwise here. */
export interface SeedOptions extends Partial<Record<keyof Seeds, SeedSource>> {
  /** The sets of a seed file; by default, those of `random.rns`. */
  sets?: readonly Seeds[];
}

/** The finaliser of MurmurHash3, which gives unrelated results for neighbouring numbers. */
function scramble(value: number): number {
  let hash = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

/** Odd, as CORSIM prefers them, so that a seed file serves both programs. */
const toSeed = (bits: number): number => (bits % MAX_SEED) | 1;

function seedsFrom(seed: (name: keyof Seeds, column: number) => number): Seeds {
  return { headway: seed('headway', 0), vehicle: seed('vehicle', 1), traffic: seed('traffic', 2) };
}

/**
 * Gives each run its seeds, counting runs from 1. Past the end of the file they are pseudo-random and depend only on
 * the file, so that the study can still be repeated. `random.rns` is the start of what an empty file gives.
 */
export function seedSequence(own: Seeds, { sets = [], ...sources }: SeedOptions = {}): (run: number) => Seeds {
  const key = sets.flatMap((set) => SEED_NAMES.map((name) => set[name])).reduce((a, b) => scramble(a + b), 0x5eed);
  return (run) =>
    seedsFrom((name, column) => {
      if (sources[name] === 'constant') return own[name];
      if (sources[name] === 'random') return toSeed(Math.floor(Math.random() * 2 ** 32));
      return sets[run - 1]?.[name] ?? toSeed(scramble(scramble(key) + 3 * run + column));
    });
}
