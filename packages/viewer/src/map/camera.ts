import { clamp, type Bounds } from '@corsim/geometry';
import type { Point } from '@corsim/scenario';

const [LEAST_SCALE, MOST_SCALE] = [0.0005, 16];
/** Pixels that are left free around what is fitted. The sides are wider, for the cards that float there. */
const [SIDE_MARGIN, END_MARGIN] = [285, 40];

/** Pixels around the middle of the picture that no card may cover. */
const ELBOW_ROOM = 60;

const middleOf = ({ min, max }: Bounds): Point => ({ x: (min.x + max.x) / 2, y: (min.y + max.y) / 2 });

/** What is left of a picture beside the cards that come near its middle, or undefined if none does. All are pixels. */
export function clearPart(width: number, height: number, cards: Bounds[]): Bounds | undefined {
  const whole = { min: { x: 0, y: 0 }, max: { x: width, y: height } };
  const narrowest = ({ min, max }: Bounds): number => Math.min(max.x - min.x, max.y - min.y);
  let clear: Bounds = whole;
  for (let pass = 0; pass < cards.length; pass++) {
    const { x, y } = middleOf(clear);
    const card = cards.find(
      ({ min, max }) =>
        Math.max(min.x - x, x - max.x, min.y - y, y - max.y) < Math.min(ELBOW_ROOM, narrowest(clear) / 2),
    );
    if (!card) break;
    const { min, max } = clear;
    clear = [
      { min, max: { ...max, x: card.min.x } },
      { min: { ...min, x: card.max.x }, max },
      { min, max: { ...max, y: card.min.y } },
      { min: { ...min, y: card.max.y }, max },
    ].reduce((best, part) => (narrowest(part) > narrowest(best) ? part : best));
  }
  return clear === whole || narrowest(clear) <= 0 ? undefined : clear;
}

/** The part of an area, above a card in its lower left corner or beside it, in which `bounds` would be largest. */
export function roomFor({ min, max }: Bounds, area: Bounds, card: Bounds): Bounds {
  const scaleIn = (part: Bounds): number =>
    Math.min((part.max.x - part.min.x) / (max.x - min.x + 1), (part.max.y - part.min.y) / (max.y - min.y + 1));
  const above = { min: area.min, max: { ...area.max, y: card.min.y } };
  const beside = { min: { ...area.min, x: card.max.x }, max: area.max };
  const best = scaleIn(above) > scaleIn(beside) ? above : beside;
  return scaleIn(best) > scaleIn(area) / 3 ? best : area;
}

/** The part of the map on show: its middle in feet, its size in pixels, and pixels to the foot. */
export class Camera {
  x = 0;
  y = 0;
  scale = 1;
  width = 1;
  height = 1;
  /** The part of the picture that no card covers, if a card covers its middle. */
  clear: Bounds | undefined;

  toScreen({ x, y }: Point): Point {
    return { x: this.width / 2 + (x - this.x) * this.scale, y: this.height / 2 - (y - this.y) * this.scale };
  }

  toMap({ x, y }: Point): Point {
    return { x: this.x + (x - this.width / 2) / this.scale, y: this.y - (y - this.height / 2) / this.scale };
  }

  shows(point: Point): boolean {
    const { x, y } = this.toScreen(point);
    return x >= 0 && y >= 0 && x <= this.width && y <= this.height;
  }

  pan(right: number, down: number): void {
    this.x -= right / this.scale;
    this.y += down / this.scale;
  }

  /** Keeps the place under the pixel `about` where it is. */
  zoom(factor: number, about: Point = { x: this.width / 2, y: this.height / 2 }): void {
    const held = this.toMap(about);
    this.scale = clamp(this.scale * factor, LEAST_SCALE, MOST_SCALE);
    const moved = this.toScreen(held);
    this.pan(about.x - moved.x, about.y - moved.y);
  }

  /** Puts a place in the middle of what can be seen. */
  centre({ x, y }: Point): void {
    Object.assign(this, { x, y });
    if (!this.clear) return;
    const middle = middleOf(this.clear);
    this.pan(middle.x - this.width / 2, middle.y - this.height / 2);
  }

  fit(bounds: Bounds): void {
    const room = (axis: 'x' | 'y', pixels: number, margin: number): number =>
      (this.clear ? 0.9 * (this.clear.max[axis] - this.clear.min[axis]) : Math.max(pixels - 2 * margin, pixels / 2)) /
      (bounds.max[axis] - bounds.min[axis]);
    const scale = Math.min(room('x', this.width, SIDE_MARGIN), room('y', this.height, END_MARGIN));
    this.scale = clamp(scale, LEAST_SCALE, 2.2);
    this.centre(middleOf(bounds));
  }
}
