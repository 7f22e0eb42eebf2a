import type { LinkRef, Movement } from './common.js';

/** Trips from an entry node or centroid to exit nodes or centroids. */
export interface StreetTrips {
  origin: number;
  truckPercent: number;
  carpoolPercent: number;
  destinations: { node: number; vehiclesPerHour: number }[];
}

export interface Assignment {
  impedance: 'bpr' | 'davidson';
  /** The impedance function's two parameters. */
  a: number;
  b: number;
  optimum: 'user' | 'system';
  maxIterations: number;
  /** Stop when the objective changes by less than this fraction. */
  tolerance: number;
  /** If given, stop on this relative gap instead. */
  relativeGap?: number;
  lineSearchTolerance: number;
  capacityIterations: number;
  capacitySmoothingPercent: number;
  /** Capacity over saturation rate, for the Davidson function. */
  serviceSaturationPercent: number;
  /** Share of loaded times mixed into the first loading. */
  incorporatedPercent: number;
  /** Mid-block origins and destinations. */
  centroids: (LinkRef & { id: number })[];
  prohibitions: (LinkRef & { movements: Movement[] })[];
}
