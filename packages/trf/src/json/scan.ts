import { type Path, pathText } from './paths.js';

export interface Position {
  line: number;
  columns: [number, number];
}

export interface JsonFault extends Position {
  message: string;
  remedy?: string;
}

/** Deeper than any scenario, and far short of the stack's limit. */
const MAX_DEPTH = 64;

const TOKEN =
  /[ \t\r\n]*("(?:[^"\\\p{Cc}]|[\x7f-\x9f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])|(?:true|false|null)\b|[\w.+-]+|[^]|$)/uy;
const SCALAR = /^(".*"|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|true|false|null)$/s;

function hintFor(token: string): string | undefined {
  if (token === '') return 'The file may have been cut off.';
  if (token === '/' || token === '#') return 'JSON has no comments.';
  if (token === '"') return 'Close the text on its own line, and write a backslash as \\\\.';
  if (/^['“”‘’]$/.test(token)) return 'Use straight double quotation marks.';
  return token === '}' || token === ']' ? 'Remove the comma before it, or add what is missing.' : undefined;
}

/**
 * Finds what `JSON.parse` does not tell: where each value is, where and why the text stops being JSON, and members that
 * are given twice.
 */
export class JsonScan {
  readonly repeats: JsonFault[] = [];
  fault?: JsonFault;
  private readonly offsets = new Map<string, [start: number, length: number]>();
  private lineStarts?: number[];
  private token = '';
  private end = 0;

  constructor(private readonly text: string) {
    this.advance();
    if (this.readValue([]) && this.token !== '') this.fail('the end of the file');
  }

  /** The place of a value, or else of the nearest thing that holds it. */
  positionOf(path: Path): Position | undefined {
    const found = this.offsets.get(pathText(path));
    return found ? this.position(...found) : path.length > 1 ? this.positionOf(path.slice(0, -1)) : undefined;
  }

  private position(start: number, length: number): Position {
    const starts = (this.lineStarts ??= [
      0,
      ...[...this.text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length),
    ]);
    const line = starts.findLastIndex((lineStart) => lineStart <= start);
    const column = start - starts[line] + 1;
    return { line: line + 1, columns: [column, column + Math.max(0, length - 1)] };
  }

  private get span(): [number, number] {
    return [this.end - this.token.length, this.token.length];
  }

  private advance(): void {
    TOKEN.lastIndex = this.end;
    this.token = TOKEN.exec(this.text)?.[1] ?? '';
    this.end = TOKEN.lastIndex;
  }

  private accept(token: string): boolean {
    const found = this.token === token;
    if (found) this.advance();
    return found;
  }

  private fail(expected: string): false {
    const { token } = this;
    const invisible =
      /^[\p{C}\p{Z}]$/u.test(token) &&
      `the character U+${token.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
    const found = token === '' ? 'the end of the file' : invisible || token.slice(0, 40);
    this.fault = {
      ...this.position(...this.span),
      message: `This is not valid JSON: expected ${expected}, but found ${found}.`,
      remedy: hintFor(token),
    };
    return false;
  }

  private readValue(path: Path): boolean {
    if (path.length > MAX_DEPTH) return this.fail(`at most ${MAX_DEPTH} levels of nesting`);
    if (this.accept('{')) return this.readObject(path);
    if (this.accept('[')) return this.readList(path);
    if (!SCALAR.test(this.token)) return this.fail('a value');
    this.advance();
    return true;
  }

  private readList(path: Path): boolean {
    if (this.accept(']')) return true;
    let index = 0;
    do {
      const item = [...path, index++];
      this.offsets.set(pathText(item), this.span);
      if (!this.readValue(item)) return false;
    } while (this.accept(','));
    return this.accept(']') || this.fail('a comma or ]');
  }

  private readObject(path: Path): boolean {
    if (this.accept('}')) return true;
    const names = new Set<string>();
    do {
      if (!/^".*"$/s.test(this.token)) return this.fail('a member name in double quotation marks');
      const name = JSON.parse(this.token) as string;
      if (names.has(name))
        this.repeats.push({ ...this.position(...this.span), message: `${this.token} is given twice in one object.` });
      names.add(name);
      this.offsets.set(pathText([...path, name]), this.span);
      this.advance();
      if (!(this.accept(':') || this.fail('a colon')) || !this.readValue([...path, name])) return false;
    } while (this.accept(','));
    return this.accept('}') || this.fail('a comma or }');
  }
}
