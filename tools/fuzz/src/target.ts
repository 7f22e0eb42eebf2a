import type { Mutation } from './mutations.js';

/** A reader, and what must hold of it. */
export interface Target {
  /** Good inputs to start from, besides those in files. */
  samples(): Uint8Array[];
  /** Changes that know the format. Changes of single bytes are always made too. */
  mutations: Mutation[];
  /** Returns whether the reader accepted the input, and throws if it neither accepted nor diagnosed it. */
  read(input: Buffer): boolean | Promise<boolean>;
}
