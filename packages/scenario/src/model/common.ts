import type {
  Amount,
  Headway,
  NodeNumber,
  Percent,
  PerformanceIndex,
  Positive,
  PositiveCount,
  VehicleLength,
  VehicleTypeNumber,
} from './quantities.js';

/** An `interface` joins a street to a freeway. Traffic enters and leaves at a `boundary`. */
export type NodeKind = 'internal' | 'interface' | 'boundary';

/** What its number does not say of a node. */
export interface NetworkNode {
  /** The node that is described. @title Node */
  id: NodeNumber;
  /** An `interface` joins a street to a freeway. Traffic enters and leaves at a `boundary`. */
  kind?: NodeKind;
  /** What reports and the map call it. */
  name?: string;
}

/** A one-way link. */
export interface LinkRef {
  /** The node at which the link starts. @title From */
  upNode: NodeNumber;
  /** The node at which the link ends. @title To */
  downNode: NodeNumber;
}

/** The four ways out of a street link that CORSIM has. */
export type Movement = 'left' | 'through' | 'right' | 'diagonal';

/**
 * Any way out of a street link. There is one for each of eight legs; `diagonal` stands for either diagonal.
 * @labels {uTurn: 'U-turn'}
 */
export type TurnName =
  'left' | 'through' | 'right' | 'diagonal' | 'uTurn' | 'hardLeft' | 'leftDiagonal' | 'rightDiagonal' | 'hardRight';

/** A number for each movement. */
export type ByMovement = {
  left: Amount;
  through: Amount;
  right: Amount;
  diagonal: Amount;
  uTurn?: Amount;
  hardLeft?: Amount;
  leftDiagonal?: Amount;
  rightDiagonal?: Amount;
  hardRight?: Amount;
};

/**
 * Ten numbers, from driver type 1 (most cautious) to 10 (most aggressive).
 * @item Driver
 * @minItems 10
 * @maxItems 10
 */
export type ByDriver = Amount[];

/**
 * Ten equally likely outcomes.
 * @item Outcome
 * @minItems 10
 * @maxItems 10
 */
export type Deciles = Amount[];

/**
 * Twelve numbers, at 0, 10, ... 110 ft/s.
 * @labels ['0', '10', '20', '30', '40', '50', '60', '70', '80', '90', '100', '110 ft/s']
 * @minItems 12
 * @maxItems 12
 */
export type BySpeed = number[];

export type Fleet = 'auto' | 'truck' | 'carpool' | 'bus';

/** How automated vehicles follow. A gap is the time from one vehicle's rear to the next one's front. */
export interface Automation {
  /** Whether they are connected, and so form platoons with other vehicles that are. */
  cooperative: boolean;
  /** The gap behind a vehicle with which they do not cooperate. */
  adaptiveGap: Headway;
  /**
   * The gaps within a platoon, with the share of vehicles that keep each.
   * @minItems 1
   * @maxItems 10
   */
  platoonGaps: {
    /** From one vehicle's rear to the next one's front. @title Gap @example 0.6 */
    seconds: Headway;
    /** Of the vehicles, those that keep this gap. @title Share */
    percent: Percent;
  }[];
  /** The gap behind a platoon that is too long to join. */
  leaderGap: Headway;
  /**
   * The most vehicles in one platoon.
   * @maximum 50
   */
  platoonSize: PositiveCount;
}

/** A class of traffic beside CORSIM's four, such as taxis. */
export interface OwnFleet {
  /** What entries, lanes and routes call it. @example "Fleet" */
  name: string;
  /** The fleet whose lanes it may use, and as which it counts in CORSIM's files. */
  like: 'auto' | 'truck' | 'carpool';
  /**
   * Street vehicle types, whose counterparts it has on freeways. Without any, it has those of `like`.
   * @title Vehicle types
   */
  types: {
    /** A street vehicle type. @title Type @refersTo streetType */
    id: VehicleTypeNumber;
    /** Of the fleet, the vehicles of this type. @title Share @example 100 */
    percent: Percent;
  }[];
  /** Makes its vehicles automated. */
  automation?: Automation;
}

/** A value at a time, in seconds from the start of the first period. */
export interface TimedValue {
  /** From the start of the first period. @title Time */
  atSeconds: Amount;
  /**
   * A flow in vehicles an hour or, in a profile of counts, the vehicles counted.
   * @title Traffic
   * @unit veh or veh/h
   * @example 100
   */
  value: number;
}

/** Streets and freeways number the same vehicles differently, so each has its own list of types. */
export interface VehicleType {
  /** The type's number in its own model, 1 to 16. @title Number @example 10 */
  id: VehicleTypeNumber;
  /** The number that this vehicle takes in the other model when it crosses an interface node. */
  counterpart: VehicleTypeNumber;
  /** From bumper to bumper. */
  length: VehicleLength;
  /** Persons aboard. */
  occupancy: Positive;
  /** Row of the performance tables, 1 to 7. */
  performanceIndex: PerformanceIndex;
  /** This type's share of each fleet. A fleet's shares add up to 100 over the types. @title Share of each fleet */
  fleetPercents: Record<Fleet, Percent>;
}
