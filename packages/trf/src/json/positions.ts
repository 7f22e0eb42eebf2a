import type { Path } from './paths.js';
import { Tokens } from './tokens.js';

export interface Position {
  line: number;
  columns: [number, number];
}

/** Where a member's name or a list's item is, and where its value starts. */
interface Child {
  start: number;
  length: number;
  valueStart: number;
}

/** Lines and columns in JSON text. Only the objects and lists that are asked about are indexed. */
export class Positions {
  private lineStarts?: number[];
  private readonly children = new Map<number, Map<string, Child>>();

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
    let found: Child | undefined;
    for (const step of path) {
      const child = this.childrenAt(found?.valueStart ?? 0).get(String(step));
      if (!child) break;
      found = child;
    }
    return found && this.at(found.start, found.length);
  }

  private findLines(): number[] {
    const starts = [0];
    for (const ending = /\r\n?|\n/g; ending.test(this.text);) starts.push(ending.lastIndex);
    return starts;
  }

  private childrenAt(offset: number): Map<string, Child> {
    let children = this.children.get(offset);
    if (children) return children;
    this.children.set(offset, (children = new Map()));
    const tokens = new Tokens(this.text, offset);
    const isObject = tokens.accept('{');
    if (!isObject && !tokens.accept('[')) return children;
    while (!['}', ']', ''].includes(tokens.token)) {
      const { start, token } = tokens;
      if (isObject && tokens.accept(token)) tokens.accept(':');
      const step = isObject ? (JSON.parse(token) as string) : String(children.size);
      children.set(step, { start, length: token.length, valueStart: tokens.start });
      skipValue(tokens);
      tokens.accept(',');
    }
    return children;
  }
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
