import { clamp, type Bounds } from '@corsim/geometry';
import type { Point } from '@corsim/trf';

const [LEAST_SCALE, MOST_SCALE] = [0.0005, 16];
/** Pixels that are left free around what is fitted. The sides are wider, for the cards that float there. */
const [SIDE_MARGIN, END_MARGIN] = [285, 40];

/** The part of the map on show: its middle in feet, its size in pixels, and pixels to the foot. */
export class Camera {
  x = 0;
  y = 0;
  scale = 1;
  width = 1;
  height = 1;

  toScreen({ x, y }: Point): Point {
    return { x: this.width / 2 + (x - this.x) * this.scale, y: this.height / 2 - (y - this.y) * this.scale };
  }

  toMap({ x, y }: Point): Point {
    return { x: this.x + (x - this.width / 2) / this.scale, y: this.y - (y - this.height / 2) / this.scale };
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

  fit({ min, max }: Bounds): void {
    const room = (pixels: number, margin: number, feet: number): number =>
      Math.max(pixels - 2 * margin, pixels / 2) / feet;
    this.x = (min.x + max.x) / 2;
    this.y = (min.y + max.y) / 2;
    this.scale = clamp(
      Math.min(room(this.width, SIDE_MARGIN, max.x - min.x), room(this.height, END_MARGIN, max.y - min.y)),
      LEAST_SCALE,
      2.2,
    );
  }
}
