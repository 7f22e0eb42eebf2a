import type { LinkRef } from './common.js';
import type { Amount, NodeNumber } from './quantities.js';

/** In feet. */
export interface Point {
  x: number;
  y: number;
}

export interface LinkShape extends LinkRef {
  curve?: 'clockwise' | 'counterClockwise';
  minRadius?: Amount;
  /**
   * The inner control points of a cubic curve, upstream first.
   * @minItems 2
   * @maxItems 2
   */
  controlPoints?: Point[];
  /** Links that pass under this one. */
  over: LinkRef[];
}

/** A run takes only one thing from this: the order of a junction's legs, which says what paths cross. */
export interface Drawing {
  nodes: (Point & { id: NodeNumber })[];
  shapes: LinkShape[];
  background?: { path: string; min: Point; max: Point };
}
