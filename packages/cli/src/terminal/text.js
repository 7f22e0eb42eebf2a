/** `1,234.5`. Intl would do the same, but loading it takes as long as a small run. */
export function number(value, decimals = 0) {
  // A half rounds up, as on the pages, even where the nearest double lies just below it.
  const [whole, fraction] = (value * (1 + Number.EPSILON)).toFixed(decimals).split('.');
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ',');
  return fraction === undefined ? grouped : `${grouped}.${fraction}`;
}
export function plural(count, noun) {
  return `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
}
/** `a`, `a and b`, `a, b and c`. */
export function list(items) {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}
/** Lines of aligned columns: the first to the left and the rest to the right. */
export function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const align = (cell, column) => (column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]));
  return rows.map((row) => row.map(align).join('  ').trimEnd());
}
/** Joins groups of lines with blank lines, leaving out the empty groups. */
export function paragraphs(...groups) {
  return groups.filter((group) => group.length > 0).flatMap((group, index) => (index === 0 ? group : ['', ...group]));
}
/** Text quoted from an input file must not be able to move the cursor or ring the bell. */
export function printLines(stream, lines) {
  if (lines.length > 0) stream.write(`${lines.join('\n').replace(/[^\P{Cc}\n\t]/gu, '?')}\n`);
}
/** A message about a wrong call may quote a queue's address that was put in the wrong place. */
export const hidePasswords = (text) => text.replace(/(rediss?:\/*).*@/gi, '$1***@');
/** A number, or a dash where there is none. */
export const figure = (value, decimals) => (Number.isFinite(value) ? number(value, decimals) : '-');
