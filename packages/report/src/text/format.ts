export type Cell = string | number;

/** Writes one line from its values. */
type Format = (...values: Cell[]) => string;

interface Field {
  /** The text between the last field and this one. */
  before: string;
  /** The column at which the field ends. */
  end: number;
  width: number;
  decimals: number;
  left: boolean;
}

const BLANKS = Array.from({ length: 160 }, (_, count) => ' '.repeat(count));
const ZEROS = Array.from({ length: 10 }, (_, decimals) => (0).toFixed(decimals));

/** Like `toFixed`, but never `-0.0`, and quick for the zeros that fill most tables. */
export function fixed(value: number, decimals: number): string {
  if (value === 0) return ZEROS[decimals];
  const text = value.toFixed(decimals);
  return value < 0 && Number(text) === 0 ? ZEROS[decimals] : text;
}

/**
 * Compiles a pattern with printf's `%6d`, `%8.2f`, `%4s` and `%-12s`. Text may stand in a number's field.
 *
 * Where Fortran would run two numbers together or print asterisks, a value gives up decimals to stay in its columns.
 * If it is still too wide it takes blanks from the fields after it, so that they stay in theirs.
 */
export function format(pattern: string): Format {
  const fields: Field[] = [];
  let read = 0;
  let end = 0;
  for (const match of pattern.matchAll(/%(-?)(\d*)(?:\.(\d))?[dfs]/g)) {
    const before = pattern.slice(read, match.index);
    const width = Number(match[2]);
    end += before.length + width;
    fields.push({ before, end, width, decimals: Number(match[3] ?? 0), left: match[1] === '-' });
    read = match.index + match[0].length;
  }
  const after = pattern.slice(read);

  return (...values) => {
    let line = '';
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i];
      const value = values[i];
      line += field.before;
      const gap = i > 0 && field.before === '' && field.width > 1 && !field.left ? 1 : 0;
      const text = typeof value === 'string' ? value : fitted(value, field.decimals, field.width - gap);
      const blanks = BLANKS[Math.max(gap, field.end - line.length - text.length)];
      line += field.left ? text + blanks : blanks + text;
    }
    return line + after;
  };
}

function fitted(value: number, decimals: number, room: number): string {
  const text = fixed(value, decimals);
  const excess = text.length - room;
  return excess > 0 && room > 0 ? fixed(value, Math.max(0, decimals - excess)) : text;
}

/** A link as the reports print it. */
export function linkLabel(link: { upNode: number; downNode: number }): string {
  return `(${String(link.upNode).padStart(4)},${String(link.downNode).padStart(4)})`;
}

/** A user's text may not break a line, or move the printer's carriage. */
export function plainText(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ');
}

export function metres(feet: number): number {
  return feet * 0.3048;
}
