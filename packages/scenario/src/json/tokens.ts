/** Any text splits into these, so that what is not JSON can be named. */
const TOKEN =
  /[ \t\r\n]*("[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*){0,100000}"|[\w.+-]+|[^]|$)/uy; // eslint-disable-line no-control-regex

/** A cursor over JSON text. `token` is empty at the end. */
export class Tokens {
  token = '';

  constructor(
    private readonly text: string,
    private end = 0,
  ) {
    this.advance();
  }

  get start(): number {
    return this.end - this.token.length;
  }

  advance(): void {
    TOKEN.lastIndex = this.end;
    this.token = TOKEN.exec(this.text)?.[1] ?? '';
    this.end = TOKEN.lastIndex;
  }

  accept(token: string): boolean {
    const found = this.token === token;
    if (found) this.advance();
    return found;
  }
}
