/** A one-way link. Nodes 7000-7999 join streets to freeways; 8000-8999 are entries and exits. */
export interface LinkRef {
  upNode: number;
  downNode: number;
}

export type Movement = 'left' | 'through' | 'right' | 'diagonal';

/** A number for each movement. */
export type ByMovement = Record<Movement, number>;

/** Ten numbers, from driver type 1 (most cautious) to 10 (most aggressive). */
export type ByDriver = number[];

/** Ten equally likely outcomes. */
export type Deciles = number[];

/** Twelve numbers, at 0, 10, ... 110 ft/s. */
export type BySpeed = number[];

export type Fleet = 'auto' | 'truck' | 'carpool' | 'bus';

/** A value at a time, in seconds from the start of the first period. */
export interface TimedValue {
  atSeconds: number;
  value: number;
}

/** Streets and freeways number the same vehicles differently, so each has its own list of types. */
export interface VehicleType {
  /** The type's number in its own model, 1 to 16. */
  id: number;
  /** The number that this vehicle takes in the other model when it crosses an interface node. */
  counterpart: number;
  length: number;
  /** Persons aboard. */
  occupancy: number;
  /** Row of the performance tables, 1 to 7. */
  performanceIndex: number;
  /** This type's share of each fleet. */
  fleetPercents: Record<Fleet, number>;
}
