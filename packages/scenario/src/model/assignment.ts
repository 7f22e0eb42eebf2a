import type { LinkRef, TurnName } from './common.js';
import type { Amount, Flow, NodeNumber, Percent, Positive, PositiveCount } from './quantities.js';

/** Trips from an entry node or centroid to exit nodes or centroids. */
export interface StreetTrips {
  /** The entry node or the centroid at which the trips start. @title Origin @refersTo origin */
  origin: NodeNumber;
  /** Their share of these trips. @title Trucks */
  truckPercent: Percent;
  /** Their share of these trips. @title Carpools */
  carpoolPercent: Percent;
  /** Where the trips end, and how many go to each. */
  destinations: {
    /** An exit node or a centroid. @title Destination @refersTo destination */
    node: NodeNumber;
    /** The flow from the origin to this destination. @title Trips @example 100 */
    vehiclesPerHour: Flow;
  }[];
}

export interface Assignment {
  /** How a link's travel time grows with its flow. @labels {bpr: 'BPR'} */
  impedance: 'bpr' | 'davidson';
  /** The impedance function's first parameter, which scales the delay. @title Parameter a @unit factor */
  a: Amount;
  /** The impedance function's second parameter, which shapes its curve. @title Parameter b @unit factor */
  b: Positive;
  /** Whether each driver takes its own quickest path, or the total time is least. */
  optimum: 'user' | 'system';
  /** The search stops after this many. @title Most iterations */
  maxIterations: PositiveCount;
  /** Stop when the objective changes by less than this fraction. @unit ratio */
  tolerance: Amount;
  /** If given, stop on this relative gap instead. @unit ratio */
  relativeGap?: Amount;
  /** How closely each iteration's step is found. @unit ratio */
  lineSearchTolerance: Positive;
  /** The most passes, after each of which capacities are worked out from the flows. */
  capacityIterations: PositiveCount;
  /** The weight of fresh capacities in each pass. At 0, one pass is made. */
  capacitySmoothingPercent: Percent;
  /** Capacity over saturation rate, for the Davidson function. @title Service over saturation */
  serviceSaturationPercent: Positive;
  /** Share of loaded times mixed into the first loading. @title Loaded times mixed in */
  incorporatedPercent: Percent;
  /** Mid-block origins and destinations. @links street */
  centroids: (LinkRef & {
    /** The number by which trips name it. No node may have it. @title Number @refersTo itself @example 2000 */
    id: NodeNumber;
  })[];
  /** Movements that no assigned path may take. @title Turn prohibitions @links street */
  prohibitions: (LinkRef & {
    /** Those that are barred at the end of the link. */
    movements: TurnName[];
  })[];
}
