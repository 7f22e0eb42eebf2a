import type { LinkRef } from './common.js';
import type { Amount, NodeNumber } from './quantities.js';

/** In feet. */
export interface Point {
  /** The distance east of the origin. @title East */
  x: number;
  /** The distance north of the origin. @title North */
  y: number;
}

export interface LinkShape extends LinkRef {
  /** The way in which a link that is longer than its chord bends. @labels {counterClockwise: 'Counter-clockwise'} */
  curve?: 'clockwise' | 'counterClockwise';
  /** The radius of the sharpest part of the curve, as TRAFVU has it. @title Least radius */
  minRadius?: Amount;
  /**
   * The inner control points of a cubic curve, upstream first.
   * @item Point
   * @minItems 2
   * @maxItems 2
   */
  controlPoints?: Point[];
  /** Links that pass under this one. @title Passes over @item Link */
  over: LinkRef[];
}

/** Where the drawing lies on the earth: x is east and y north on the plane that touches the WGS 84 ellipsoid at the origin. */
export interface Projection {
  kind: 'tangentPlane';
  /**
   * Of the origin, north of the equator.
   * @unit degrees
   * @minimum -90
   * @maximum 90
   */
  latitude: number;
  /**
   * Of the origin, east of Greenwich.
   * @unit degrees
   * @minimum -180
   * @maximum 180
   */
  longitude: number;
}

/** A run takes only one thing from this: the order of a junction's legs, which says what paths cross. */
export interface Drawing {
  /** Where each node is drawn. @title Node positions */
  nodes: (Point & {
    /** The node that is placed. @title Node */
    id: NodeNumber;
  })[];
  /** How links curve, and which pass over others. @title Link shapes */
  shapes: LinkShape[];
  /** A picture behind the map. */
  background?: {
    /** The picture's file. @title File @example "background.png" */
    path: string;
    /** Where that corner of the picture lies. @title Lower left corner */
    min: Point;
    /** Where that corner of the picture lies. @title Upper right corner @example {x: 1000, y: 1000} */
    max: Point;
  };
  /** Where the drawing lies on the earth. */
  projection?: Projection;
}
