import type { About } from './model/run.js';

/** The notices of one case or of several, each once and on one line. */
export function noticesOf(...cases: { about?: Partial<About> }[]): string[] {
  const lines = cases.flatMap(({ about }) => about?.notices ?? []).map((text) => text.replace(/\s+/g, ' ').trim());
  return [...new Set(lines)].filter((line) => line !== '');
}
