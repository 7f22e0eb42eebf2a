// Which badges there is room for, and where.
import { clamp } from '@corsim/geometry';
import type { Point } from '@corsim/scenario';
import type { Camera } from '../../../map/camera.js';

/** A place on the map, and the way from there to a badge on the screen. */
export interface Anchor {
  at: Point;
  away: Point;
}

export interface Wish {
  /** The best first. */
  anchors: Anchor[];
  /** Pixels, with its figures. */
  width: number;
}

/** Of a badge's top left corner, in pixels. */
export interface Spot extends Point {
  width: number;
  /** It has room for its letter alone. */
  isSmall: boolean;
}

export const BADGE_HEIGHT = 20;
const CELL = 5;
/** With fewer square pixels than this to a badge, their figures would hide the roads. */
const ROOM_FOR_FIGURES = 12_000;

function cellsOf({ x, y, width }: Spot): number[] {
  const cells: number[] = [];
  for (let column = Math.round(x / CELL); column < Math.round((x + width) / CELL); column++)
    for (let row = Math.round(y / CELL); row < Math.round((y + BADGE_HEIGHT) / CELL); row++)
      cells.push(10_000 * column + row);
  return cells;
}

/**
 * Each gets its letter before any gets its figures, and the first have first choice. One that is hidden has no spot.
 *
 * @param gap Pixels between a place and its badge.
 */
export function spotsOf(wishes: Wish[], camera: Camera, gap: number): (Spot | undefined)[] {
  const owners = new Map<number, Wish>();

  function spotAt({ at, away }: Anchor, width: number, isSmall: boolean): Spot {
    const { x, y } = camera.toScreen(at);
    const shift = (part: number, size: number): number => gap * part + ((clamp(1.5 * part, -1, 1) - 1) * size) / 2;
    return { x: x + shift(away.x, width), y: y + shift(away.y, BADGE_HEIGHT), width, isSmall };
  }
  const isInView = ({ x, y, width }: Spot): boolean =>
    x > -width && y > -BADGE_HEIGHT && x < camera.width && y < camera.height;

  function claim(wish: Wish, isSmall: boolean, held?: Spot): Spot | undefined {
    for (const anchor of wish.anchors) {
      const spot = spotAt(anchor, isSmall ? BADGE_HEIGHT : wish.width, isSmall);
      const cells = isInView(spot) ? cellsOf(spot) : [];
      if (cells.length === 0 || cells.some((cell) => (owners.get(cell) ?? wish) !== wish)) continue;
      for (const cell of held ? cellsOf(held) : []) owners.delete(cell);
      for (const cell of cells) owners.set(cell, wish);
      return spot;
    }
    return held;
  }
  const small = wishes.map((wish) => claim(wish, true));
  if (small.filter(Boolean).length * ROOM_FOR_FIGURES > camera.width * camera.height) return small;
  return small.map((spot, place) => spot && claim(wishes[place], false, spot));
}
