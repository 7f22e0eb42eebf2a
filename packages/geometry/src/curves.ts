import type { Point } from '@corsim/scenario';
import { lengthOfLine, nearestOn, pointAlong } from './plane.js';

const SAMPLES = 24;
/** Each round moves the samples along the curve to where they now lie nearest. */
const ROUNDS = 6;
/** Feet from its chord within which a line is straight. */
const STRAIGHT = 4;

export interface Curve {
  /** Absent for a straight line. */
  controlPoints?: [Point, Point];
  /** The most feet by which it misses the line. */
  error: number;
}

export const evenly = (line: readonly Point[]): Point[] => {
  const length = lengthOfLine(line);
  return Array.from({ length: SAMPLES + 1 }, (_, i) => pointAlong(line, (length * i) / SAMPLES));
};

const weightsAt = (t: number): number[] => [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];

function pointOn(hull: readonly Point[], t: number): Point {
  const [a, b, c, d] = weightsAt(t);
  const along = (axis: 'x' | 'y'): number =>
    a * hull[0][axis] + b * hull[1][axis] + c * hull[2][axis] + d * hull[3][axis];
  return { x: along('x'), y: along('y') };
}

/** The two inner control points, by least squares. */
function fitted(points: readonly Point[], times: readonly number[]): [Point, Point] {
  const [first, last] = [points[0], points[SAMPLES]];
  let [bb, bc, cc] = [0, 0, 0];
  const [onB, onC] = [
    { x: 0, y: 0 },
    { x: 0, y: 0 },
  ];
  points.forEach((point, i) => {
    const [a, b, c, d] = weightsAt(times[i]);
    [bb, bc, cc] = [bb + b * b, bc + b * c, cc + c * c];
    for (const axis of ['x', 'y'] as const) {
      const rest = point[axis] - a * first[axis] - d * last[axis];
      onB[axis] += b * rest;
      onC[axis] += c * rest;
    }
  });
  const determinant = bb * cc - bc * bc;
  return [
    { x: (cc * onB.x - bc * onC.x) / determinant, y: (cc * onB.y - bc * onC.y) / determinant },
    { x: (bb * onC.x - bc * onB.x) / determinant, y: (bb * onC.y - bc * onB.y) / determinant },
  ];
}

/** The cubic curve between the ends of a line that lies nearest to it. */
export function curveOf(line: readonly Point[]): Curve {
  const chord = [line[0], line[line.length - 1]];
  let error = line.reduce((most, point) => Math.max(most, nearestOn(chord, point).gap), 0);
  if (error < STRAIGHT) return { error };
  const points = evenly(line);
  let times = points.map((_, i) => i / SAMPLES);
  let hull = chord;
  for (let round = 0; round < ROUNDS; round++) {
    hull = [chord[0], ...fitted(points, times), chord[1]];
    times = times.map((t, i) => {
      const [at, ahead] = [pointOn(hull, t), pointOn(hull, t + 0.001)];
      const [dx, dy] = [(ahead.x - at.x) * 1000, (ahead.y - at.y) * 1000];
      const move = ((points[i].x - at.x) * dx + (points[i].y - at.y) * dy) / (dx * dx + dy * dy || 1);
      return t + Math.min(0.5, Math.max(-0.5, move * SAMPLES)) / SAMPLES;
    });
  }
  const drawn = points.map((_, i) => pointOn(hull, i / SAMPLES));
  error = Math.max(...points.map((point) => nearestOn(drawn, point).gap));
  return { controlPoints: [hull[1], hull[2]], error };
}
