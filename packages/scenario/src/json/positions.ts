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
    const { entries } = entriesAt(this.text, offset);
    const isObject = entries[0]?.name !== undefined;
    starts = isObject ? new Map(entries.map(({ name, start }) => [name!, start])) : entries.map(({ start }) => start);
    this.children.set(offset, starts);
    return starts;
  }
}

/** A member or an item, as offsets in the text. */
interface Entry {
  name?: string;
  start: number;
  valueStart: number;
  end: number;
}

/** What the object or list at an offset of valid JSON holds, and where it ends. Any other value holds nothing. */
export function entriesAt(text: string, offset: number): { entries: Entry[]; end: number } {
  const tokens = new Tokens(text, offset);
  const entries: Entry[] = [];
  const isObject = tokens.accept('{');
  const isHolder = isObject || tokens.accept('[');
  while (isHolder && !['}', ']', ''].includes(tokens.token)) {
    const { start } = tokens;
    const name = isObject ? (JSON.parse(tokens.token) as string) : undefined;
    if (isObject) skipName(tokens);
    entries.push({ name, start, valueStart: tokens.start, end: skipValue(tokens) });
    tokens.accept(',');
  }
  return { entries, end: tokens.start + tokens.token.length };
}

function skipName(tokens: Tokens): void {
  tokens.advance();
  tokens.accept(':');
}

/** Gives the offset at which the value ends. */
function skipValue(tokens: Tokens): number {
  let depth = 0;
  let end: number;
  do {
    const { token } = tokens;
    if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']') depth--;
    end = tokens.start + token.length;
    tokens.advance();
  } while (depth > 0 && tokens.token !== '');
  return end;
}
