// Plain numbers and strings to TypeScript. Their tags are the limits in the JSON Schema, which are wide enough for any
// real network and narrow enough that the engine's arithmetic stays finite.

/**
 * Unless `nodes` gives another kind, 7000-7999 are interface nodes, 8000-8999 entries and exits, and the rest internal.
 * @asType integer
 * @minimum 1
 * @maximum 9007199254740991
 */
export type NodeNumber = number;

/**
 * @asType integer
 * @minimum 1
 * @maximum 9999999
 */
export type Id = number;

/**
 * @asType integer
 * @minimum 0
 * @maximum 9999999
 */
export type Count = number;

/**
 * @asType integer
 * @minimum 1
 * @maximum 9999999
 */
export type PositiveCount = number;

/**
 * @asType integer
 * @minimum 0
 * @maximum 4294967295
 */
export type Seed = number;

/**
 * @minimum 0
 * @maximum 100000000
 */
export type Amount = number;

/**
 * @exclusiveMinimum 0
 * @maximum 100000000
 */
export type Positive = number;

/**
 * @unit %
 * @minimum 0
 * @maximum 100
 */
export type Percent = number;

/**
 * @unit veh/h
 * @minimum 0
 * @maximum 1000000
 */
export type Flow = number;

/**
 * Passenger cars an hour in one lane.
 * @unit pc/h/ln
 * @minimum 300
 * @maximum 3000
 */
export type LaneCapacity = number;

/**
 * Seconds between one vehicle and another.
 * @unit s
 * @minimum 0.3
 * @maximum 20
 */
export type Headway = number;

/**
 * @unit mph
 * @minimum 0
 * @maximum 150
 */
export type Mph = number;

/**
 * @unit %
 * @minimum -30
 * @maximum 30
 */
export type Grade = number;

/**
 * @asType integer
 * @minimum 1
 * @maximum 7
 */
export type LaneCount = number;

/**
 * @asType integer
 * @minimum 1
 * @maximum 3
 */
export type PocketLaneCount = number;

/**
 * @asType integer
 * @minimum 1
 * @maximum 7
 */
export type StreetLaneNumber = number;

/**
 * @asType integer
 * @minimum 1
 * @maximum 5
 */
export type ThroughLaneCount = number;

/**
 * @asType integer
 * @minimum 1
 * @maximum 11
 */
export type FreewayLaneNumber = number;

/**
 * @asType integer
 * @minimum 6
 * @maximum 11
 */
export type AuxiliaryLaneNumber = number;

/**
 * @asType integer
 * @minimum 1
 * @maximum 32
 */
export type PhaseNumber = number;

/**
 * @asType integer
 * @minimum 1
 * @maximum 16
 */
export type VehicleTypeNumber = number;

/**
 * @asType integer
 * @minimum 1
 * @maximum 7
 */
export type PerformanceIndex = number;

/**
 * @asType integer
 * @minimum 1
 * @maximum 4
 */
export type DistributionNumber = number;

/**
 * @asType integer
 * @minimum 1
 * @maximum 6
 */
export type OneToSix = number;

/**
 * @unit ft
 * @minimum 1
 * @maximum 500
 */
export type VehicleLength = number;

/**
 * @unit ratio
 * @minimum 0
 * @maximum 1
 */
export type Fraction = number;

/**
 * @unit per s
 * @asType integer
 * @minimum 1
 * @maximum 100
 */
export type StepsPerSecond = number;

/**
 * @unit ft/s²
 * @minimum 0.1
 * @maximum 100
 */
export type Deceleration = number;

/** @pattern ^([01]\d|2[0-3]):[0-5]\d$ */
export type Clock = string;
