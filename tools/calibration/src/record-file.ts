import type { OpenOutput } from '@corsim/txd-write';

/** The pieces of one of the binary files that `write` makes. */
export function recordFile(wanted: string, write: (open: OpenOutput) => unknown): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  write((extension) => ({
    write(bytes): void {
      if (extension === wanted) pieces.push(bytes.slice());
    },
  }));
  return pieces;
}
