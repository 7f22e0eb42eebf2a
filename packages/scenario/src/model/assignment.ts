import type { LinkRef, TurnName } from './common.js';
import type { Amount, Flow, NodeNumber, Percent, Positive, PositiveCount } from './quantities.js';

/** Trips from an entry node or centroid to exit nodes or centroids. */
export interface StreetTrips {
  origin: NodeNumber;
  truckPercent: Percent;
  carpoolPercent: Percent;
  destinations: { node: NodeNumber; vehiclesPerHour: Flow }[];
}

export interface Assignment {
  impedance: 'bpr' | 'davidson';
  /** The impedance function's two parameters. */
  a: Amount;
  b: Positive;
  optimum: 'user' | 'system';
  maxIterations: PositiveCount;
  /** Stop when the objective changes by less than this fraction. */
  tolerance: Amount;
  /** If given, stop on this relative gap instead. */
  relativeGap?: Amount;
  lineSearchTolerance: Positive;
  capacityIterations: PositiveCount;
  capacitySmoothingPercent: Percent;
  /** Capacity over saturation rate, for the Davidson function. */
  serviceSaturationPercent: Positive;
  /** Share of loaded times mixed into the first loading. */
  incorporatedPercent: Percent;
  /** Mid-block origins and destinations. */
  centroids: (LinkRef & { id: NodeNumber })[];
  prohibitions: (LinkRef & { movements: TurnName[] })[];
}
