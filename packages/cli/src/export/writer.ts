/** Writes one table in one format. */
export interface TableWriter {
  /** Takes a number for each column. */
  add: (row: readonly number[]) => void;
  finish(): void;
}

/** A code that has no word is kept as its number. */
export function wordFor(words: readonly string[], code: number): string {
  return words[code] ?? String(code);
}
