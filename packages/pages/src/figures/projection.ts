import { boundsOf } from '@corsim/geometry';
import type { Point } from '@corsim/scenario';
import { WIDTH } from './figure.js';

/** From feet, with y to the north, to a figure's units, with y downwards. */
export interface Projection {
  place(point: Point): Point;
  unitsPerFoot: number;
  height: number;
}

const [MARGIN, MOST_HEIGHT] = [26, 600];

/** North is at the top. A figure that would be lower than `leastHeight` gets blank space above and below. */
export function project(points: Point[], leastHeight = 0): Projection {
  const { min, max } = boundsOf(points);
  const unitsPerFoot = Math.min((WIDTH - 2 * MARGIN) / (max.x - min.x || 1), MOST_HEIGHT / (max.y - min.y || 1));
  const height = Math.max(leastHeight, (max.y - min.y) * unitsPerFoot + 2 * MARGIN);
  const place = ({ x, y }: Point): Point => ({
    x: WIDTH / 2 + (x - (min.x + max.x) / 2) * unitsPerFoot,
    y: height / 2 - (y - (min.y + max.y) / 2) * unitsPerFoot,
  });
  return { place, unitsPerFoot, height };
}
