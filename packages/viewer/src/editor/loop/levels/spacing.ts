// Which badges there is room for.
import type { Point } from '@corsim/scenario';

/** In pixels. */
export interface Wish {
  at: Point;
  away: Point;
  /** With its figures. */
  width: number;
}

export interface Spot extends Point {
  /** It has room for its letter alone. */
  isSmall: boolean;
}

export const BADGE_HEIGHT = 20;
const CELL = 5;

/** Of a badge's top left corner. It stands clear of its place, on the side that `away` says. */
function cornerOf({ at, away }: Wish, width: number, gap: number): Point {
  const side = (part: number): number => Math.max(-1, Math.min(1, 1.5 * part)) - 1;
  return {
    x: at.x + gap * away.x + (side(away.x) * width) / 2,
    y: at.y + gap * away.y + (side(away.y) * BADGE_HEIGHT) / 2,
  };
}

function cellsOf({ x, y }: Point, width: number): number[] {
  const cells: number[] = [];
  for (let column = Math.round(x / CELL); column < Math.round((x + width) / CELL); column++)
    for (let row = Math.round(y / CELL); row < Math.round((y + BADGE_HEIGHT) / CELL); row++)
      cells.push(10_000 * column + row);
  return cells;
}

/** Each gets its letter before any gets its figures, and the first have first choice. One that is hidden has no spot. */
export function spotsOf(wishes: Wish[], screen: { width: number; height: number }, gap: number): (Spot | undefined)[] {
  const owners = new Map<number, Wish>();
  function claim(wish: Wish, width: number, isSmall: boolean): Spot | undefined {
    const corner = cornerOf(wish, width, gap);
    if (corner.x < -width || corner.y < -BADGE_HEIGHT || corner.x > screen.width || corner.y > screen.height) return;
    const cells = cellsOf(corner, width);
    if (cells.some((cell) => (owners.get(cell) ?? wish) !== wish)) return;
    for (const cell of cells) owners.set(cell, wish);
    return { ...corner, isSmall };
  }
  const small = wishes.map((wish) => claim(wish, BADGE_HEIGHT, true));
  // Figures on dozens of badges would hide the roads.
  const isCrowded = small.filter(Boolean).length * 12_000 > screen.width * screen.height;
  return isCrowded ? small : small.map((spot, at) => spot && (claim(wishes[at], wishes[at].width, false) ?? spot));
}
