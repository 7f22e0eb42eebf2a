import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { fileTooLarge } from '../diagnostics/too-large.js';
import { LIMITS } from '../limits.js';
import { Positions } from './positions.js';
import { MAX_DEPTH, syntaxErrors } from './syntax.js';

const [QUOTE, BACKSLASH, COLON, COMMA, NEWLINE, RETURN, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [
  ...'"\\:,\n\r[]{}',
].map((character) => character.charCodeAt(0));

/** Counts what the text holds without building any of it. A list or an object counts as one value even when empty. */
function census(text: string): { members: number; values: number; lines: number; deepest: number } {
  let [members, values, newlines, returns, depth, deepest] = [0, 0, 0, 0, 0, 0];
  let inText = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === NEWLINE) newlines++;
    else if (code === RETURN) returns++;
    else if (code === QUOTE) inText = !inText;
    else if (inText) at += Number(code === BACKSLASH);
    else if (code === COLON) members++;
    else if (code === COMMA) values++;
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      values++;
      deepest = Math.max(deepest, ++depth);
    }
  }
  return { members, values, lines: Math.max(newlines, returns), deepest };
}

function memberCount(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += memberCount(item);
  else for (const name in value) count += 1 + memberCount((value as Record<string, unknown>)[name]);
  return count;
}

type ParsedJson = { value: unknown; positions: Positions } | { diagnostics: Diagnostic[] };

/** `JSON.parse` within the limits. The slower check of the syntax runs only if something is known to be wrong. */
export function parseJson(text: string): ParsedJson {
  const { members, values, lines, deepest } = census(text);
  // A value takes two lines at most, one for each bracket.
  if (Math.max(values, lines / 2) > LIMITS.jsonValues) return { diagnostics: [fileTooLarge('jsonValues', 'values')] };
  const positions = new Positions(text);
  if (deepest <= MAX_DEPTH) {
    try {
      const value: unknown = JSON.parse(text);
      // Of two members of one name, only the last has been kept.
      if (memberCount(value) === members) return { value, positions };
    } catch {
      // Its message has no line, and differs from one engine to the next.
    }
  }
  const diagnostics = syntaxErrors(text, positions);
  return diagnostics.length > 0 ? { diagnostics } : { value: JSON.parse(text), positions };
}

/** The value of a file that has no diagnostics of its own. `refuse` makes the error to throw, from a line for each fault. */
export function jsonValueOf(text: string, refuse: (faults: string) => Error): unknown {
  const parsed = parseJson(text);
  if ('value' in parsed) return parsed.value;
  const lines = parsed.diagnostics.map(({ line, columns, message, remedy }) =>
    [line && `Line ${line}, column ${columns?.[0]}:`, message, remedy].filter(Boolean).join(' '),
  );
  throw refuse(lines.join('\n'));
}
