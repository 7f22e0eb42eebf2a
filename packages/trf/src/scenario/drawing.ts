import type { LinkRef } from './common.js';

/** In feet. */
export interface Point {
  x: number;
  y: number;
}

export interface LinkShape extends LinkRef {
  curve?: 'clockwise' | 'counterClockwise';
  minRadius?: number;
  /** The inner control points of a cubic curve, upstream first. */
  controlPoints?: Point[];
  /** Links that pass under this one. */
  over: LinkRef[];
}

/** None of this affects a run. */
export interface Drawing {
  nodes: (Point & { id: number })[];
  shapes: LinkShape[];
  background?: { path: string; min: Point; max: Point };
}
