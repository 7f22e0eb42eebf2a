import { boundsOf } from '@corsim/geometry';
import type { Point } from '@corsim/trf';
import { WIDTH } from './figure.js';

/** From feet, with y to the north, to a figure's units, with y downwards. */
export interface Projection {
  place(point: Point): Point;
  unitsPerFoot: number;
  height: number;
  /** Counter-clockwise. */
  turnDegrees: number;
}

const [MARGIN, MOST_HEIGHT] = [26, 470];

/** North stays at the top unless turning the map makes it this much larger. */
const WORTH_TURNING = 1.3;

function fit(points: Point[], turnDegrees: number): Projection {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((turnDegrees * Math.PI) / 180));
  const turn = ({ x, y }: Point): Point => ({ x: x * cos - y * sin, y: x * sin + y * cos });
  const { min, max } = boundsOf(points.map(turn));
  const unitsPerFoot = Math.min((WIDTH - 2 * MARGIN) / (max.x - min.x || 1), MOST_HEIGHT / (max.y - min.y || 1));
  function place(point: Point): Point {
    const { x, y } = turn(point);
    return { x: WIDTH / 2 + (x - (min.x + max.x) / 2) * unitsPerFoot, y: MARGIN + (max.y - y) * unitsPerFoot };
  }
  return { place, unitsPerFoot, height: (max.y - min.y) * unitsPerFoot + 2 * MARGIN, turnDegrees };
}

export function project(points: Point[]): Projection {
  const upright = fit(points, 0);
  const largest = fit(points, -90);
  return largest.unitsPerFoot > WORTH_TURNING * upright.unitsPerFoot ? largest : upright;
}
