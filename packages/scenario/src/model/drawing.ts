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

/** Where the drawing lies on the earth: x is east and y north on the plane that touches the WGS 84 ellipsoid at the origin. */
export interface Projection {
  kind: 'tangentPlane';
  /**
   * Of the origin, in degrees, as is the next.
   * @minimum -90
   * @maximum 90
   */
  latitude: number;
  /**
   * @minimum -180
   * @maximum 180
   */
  longitude: number;
}

/** A run takes only one thing from this: the order of a junction's legs, which says what paths cross. */
export interface Drawing {
  nodes: (Point & { id: NodeNumber })[];
  shapes: LinkShape[];
  background?: { path: string; min: Point; max: Point };
  projection?: Projection;
}
