import type {
  Amount,
  NodeNumber,
  Percent,
  PerformanceIndex,
  Positive,
  VehicleLength,
  VehicleTypeNumber,
} from './quantities.js';

/** A one-way link. Nodes 7000-7999 join streets to freeways; 8000-8999 are entries and exits. */
export interface LinkRef {
  upNode: NodeNumber;
  downNode: NodeNumber;
}

export type Movement = 'left' | 'through' | 'right' | 'diagonal';

/** A number for each movement. */
export type ByMovement = Record<Movement, Amount>;

/**
 * Ten numbers, from driver type 1 (most cautious) to 10 (most aggressive).
 * @minItems 10
 * @maxItems 10
 */
export type ByDriver = Amount[];

/**
 * Ten equally likely outcomes.
 * @minItems 10
 * @maxItems 10
 */
export type Deciles = Amount[];

/**
 * Twelve numbers, at 0, 10, ... 110 ft/s.
 * @minItems 12
 * @maxItems 12
 */
export type BySpeed = number[];

export type Fleet = 'auto' | 'truck' | 'carpool' | 'bus';

/** A value at a time, in seconds from the start of the first period. */
export interface TimedValue {
  atSeconds: Amount;
  value: number;
}

/** Streets and freeways number the same vehicles differently, so each has its own list of types. */
export interface VehicleType {
  /** The type's number in its own model, 1 to 16. */
  id: VehicleTypeNumber;
  /** The number that this vehicle takes in the other model when it crosses an interface node. */
  counterpart: VehicleTypeNumber;
  length: VehicleLength;
  /** Persons aboard. */
  occupancy: Positive;
  /** Row of the performance tables, 1 to 7. */
  performanceIndex: PerformanceIndex;
  /** This type's share of each fleet. */
  fleetPercents: Record<Fleet, Percent>;
}
