export type Write = (text: string) => void;

const CHUNK_CHARACTERS = 1 << 16;

/** Gathers CRLF lines into chunks, so that a report is neither held whole nor written a line at a time. */
export class Printer {
  readonly #write: Write;
  #pending = '';

  constructor(write: Write) {
    this.#write = write;
  }

  print(...lines: string[]): void {
    for (const line of lines) this.#pending += line + '\r\n';
    if (this.#pending.length >= CHUNK_CHARACTERS) this.flush();
  }

  /** Prints a template literal that opens with a line break, which lets a heading stand in its true columns. */
  block(text: string): void {
    this.print(...text.split('\n').slice(1));
  }

  flush(): void {
    if (this.#pending === '') return;
    const text = this.#pending;
    this.#pending = '';
    this.#write(text);
  }
}

export function pagesOf<Item>(items: readonly Item[], perPage: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / perPage) }, (_, page) =>
    items.slice(page * perPage, (page + 1) * perPage),
  );
}
