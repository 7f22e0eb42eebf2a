/** A code that has no word is kept as its number. */
export function wordFor(words, code) {
  return words[code] ?? String(code);
}
