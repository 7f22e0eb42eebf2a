import type { Path } from './paths.js';
import { Tokens } from './tokens.js';

export interface Position {
  line: number;
  columns: [number, number];
}

/** Where each item of a list starts, or the name of each member of an object. */
type Starts = number[] | Map<string, number>;

/** Lines and columns in JSON text. Only the objects and lists that are asked about are indexed. */
export class Positions {
  private lineStarts?: number[];
  private readonly children = new Map<number, Starts>();

  constructor(private readonly text: string) {}

  at(start: number, length: number): Position {
    const starts = (this.lineStarts ??= this.findLines());
    let [line, beyond] = [0, starts.length];
    while (beyond - line > 1) {
      const middle = (line + beyond) >> 1;
      if (starts[middle] <= start) line = middle;
      else beyond = middle;
    }
    const column = start - starts[line] + 1;
    return { line: line + 1, columns: [column, column + Math.max(0, length - 1)] };
  }

  /** The place of a value, or else of the nearest thing that holds it. The text must be valid. */
  of(path: Path): Position | undefined {
    let found: Position | undefined;
    let offset = 0;
    for (const step of path) {
      const starts = this.childrenAt(offset);
      const start = Array.isArray(starts) ? starts[Number(step)] : starts.get(String(step));
      if (start === undefined) break;
      const tokens = new Tokens(this.text, start);
      found = this.at(start, tokens.token.length);
      if (!Array.isArray(starts)) skipName(tokens);
      offset = tokens.start;
    }
    return found;
  }

  private findLines(): number[] {
    const starts = [0];
    for (const ending = /\r\n?|\n/g; ending.test(this.text);) starts.push(ending.lastIndex);
    return starts;
  }

  private childrenAt(offset: number): Starts {
    let starts = this.children.get(offset);
    if (starts) return starts;
    const tokens = new Tokens(this.text, offset);
    this.children.set(offset, (starts = tokens.token === '{' ? new Map() : []));
    if (!tokens.accept('{') && !tokens.accept('[')) return starts;
    while (!['}', ']', ''].includes(tokens.token)) {
      if (Array.isArray(starts)) starts.push(tokens.start);
      else {
        starts.set(JSON.parse(tokens.token) as string, tokens.start);
        skipName(tokens);
      }
      skipValue(tokens);
      tokens.accept(',');
    }
    return starts;
  }
}

function skipName(tokens: Tokens): void {
  tokens.advance();
  tokens.accept(':');
}

function skipValue(tokens: Tokens): void {
  let depth = 0;
  do {
    const { token } = tokens;
    if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']') depth--;
    tokens.advance();
  } while (depth > 0 && tokens.token !== '');
}
