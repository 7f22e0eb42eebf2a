import { between, distance, lengthOfLine } from '@corsim/geometry/internal';
import type { Point } from '@corsim/scenario';

/** Where two lines cross, each with its feet along the first. */
export function crossingsOf(line: readonly Point[], other: readonly Point[]): { at: Point; along: number }[] {
  const found: { at: Point; along: number }[] = [];
  for (let i = 1; i < line.length; i++) {
    const [a, b] = [line[i - 1], line[i]];
    for (let k = 1; k < other.length; k++) {
      const [c, d] = [other[k - 1], other[k]];
      const area = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
      const own = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / area;
      const theirs = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / area;
      if (own >= 0 && own <= 1 && theirs >= 0 && theirs <= 1)
        found.push({ at: between(a, b, own), along: lengthOfLine(line.slice(0, i)) + own * distance(a, b) });
    }
  }
  return found;
}
