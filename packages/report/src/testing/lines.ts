/** The lines from the first that holds `from` up to the next that holds `to`. */
export function between(lines: string[], from: string, to: string) {
  const start = lines.findIndex((line) => line.includes(from));
  const end = lines.findIndex((line, i) => i > start && line.includes(to));
  if (start < 0 || end < 0) throw new Error(`No lines lie between "${from}" and "${to}".`);
  return lines.slice(start, end).map((line) => line.trimEnd());
}

/** A line with each number reduced to where it ends and how many decimals it has. */
export function shapeOf(line: string) {
  return line
    .replace(
      /( *-?\d+)(\.\d+)?/g,
      (_, whole, fraction = '') => '#'.padStart(whole.length) + fraction.replace(/\d/g, '#'),
    )
    .trimEnd();
}

/** The pairs of lines that differ in layout, or in a number by more than its last digit plus a share of its size. */
export function disagreements(ours: string[], theirs: string[], share = 0) {
  const numbers = (line: string) => line.match(/-?\d+(\.\d+)?/g) ?? [];
  return Array.from({ length: Math.max(ours.length, theirs.length) }, (_, i) => [
    ours[i] ?? 'none',
    theirs[i] ?? 'none',
  ]).filter(
    ([a, b]) =>
      shapeOf(a) !== shapeOf(b) ||
      numbers(b).some((text, i) => {
        const lastDigit = text.includes('.') ? 1.01 * 10 ** -text.split('.')[1].length : 0;
        return Math.abs(Number(numbers(a)[i]) - Number(text)) > lastDigit + share * Math.abs(Number(text));
      }),
  );
}

/** The cells of the rows of a table that `printTable` laid out. */
export function rowsOf(lines: string[], title: string) {
  const start = lines.findIndex((line) => line.trim() === title);
  if (start < 0) throw new Error(`There is no table "${title}".`);
  const rule = lines.findIndex((line, i) => i > start + 1 && /^ +-[- ]*$/.test(line));
  const end = lines.findIndex((line, i) => i > rule && !/^ +\S/.test(line));
  const spans = [...lines[rule].matchAll(/-+/g)];
  return lines
    .slice(rule + 1, end)
    .map((line) => spans.map((span) => line.slice(span.index, span.index + span[0].length).trim()));
}
