import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { diagnose } from '../diagnostics/reporter.js';
import { characterName } from '../diagnostics/wording.js';
import { LIMITS } from '../limits.js';
import type { Position, Positions } from './positions.js';
import { Tokens } from './tokens.js';

/** Deeper than any scenario, and far short of the stack's limit. */
export const MAX_DEPTH = 64;

const SCALAR = /^("[^]|(-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|true|false|null)$)/;

function hintFor(token: string): string | undefined {
  if (token === '') return 'The file may have been cut off.';
  if (token === '/' || token === '#') return 'JSON has no comments.';
  if (token === '"') return 'Close the text on its own line, and write a backslash as \\\\ and a tab as \\t.';
  if (/^['“”‘’]$/.test(token)) return 'Use straight double quotation marks.';
  return token === '}' || token === ']' ? 'Remove the comma before it, or add what is missing.' : undefined;
}

class SyntaxCheck {
  readonly repeats: Diagnostic[] = [];
  fault?: Diagnostic;

  constructor(
    private readonly tokens: Tokens,
    private readonly positions: Positions,
  ) {
    if (this.readValue(0) && tokens.token !== '') this.fail('the end of the file');
  }

  private get here(): Position {
    return this.positions.at(this.tokens.start, this.tokens.token.length);
  }

  private fail(expected: string): false {
    const { token } = this.tokens;
    const found =
      token === '' ? 'the end of the file' : (token.length <= 2 && characterName(token)) || token.slice(0, 40);
    const message = `This is not valid JSON: expected ${expected}, but found ${found}.`;
    this.fault = diagnose('badJson', this.here, message, hintFor(token));
    return false;
  }

  private readValue(depth: number): boolean {
    const { tokens } = this;
    if (depth > MAX_DEPTH) return this.fail(`at most ${MAX_DEPTH} levels of nesting`);
    if (tokens.accept('{')) return tokens.accept('}') || this.readMembers(depth + 1);
    if (tokens.accept('[')) return tokens.accept(']') || this.readItems(depth + 1);
    return SCALAR.test(tokens.token) ? tokens.accept(tokens.token) : this.fail('a value');
  }

  private readItems(depth: number): boolean {
    do {
      if (!this.readValue(depth)) return false;
    } while (this.tokens.accept(','));
    return this.tokens.accept(']') || this.fail('a comma or ]');
  }

  private readMembers(depth: number): boolean {
    const { tokens, repeats } = this;
    const names = new Set<unknown>();
    do {
      const { token } = tokens;
      if (!/^"[^]/.test(token)) return this.fail('a member name in double quotation marks');
      const name: unknown = JSON.parse(token);
      if (names.has(name) && repeats.length < LIMITS.messages)
        repeats.push(diagnose('duplicate', this.here, `${token.slice(0, 60)} is given twice in one object.`));
      names.add(name);
      tokens.advance();
      if (!(tokens.accept(':') || this.fail('a colon')) || !this.readValue(depth)) return false;
    } while (tokens.accept(','));
    return tokens.accept('}') || this.fail('a comma or }');
  }
}

/** What `JSON.parse` does not tell: where and why the text stops being JSON, or else the members that are given twice. */
export function syntaxErrors(text: string, positions: Positions): Diagnostic[] {
  const { fault, repeats } = new SyntaxCheck(new Tokens(text), positions);
  return fault ? [fault] : repeats;
}
