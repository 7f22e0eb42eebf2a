import type { ByDriver, ByMovement, Deciles, LinkRef, TurnName, TimedValue, VehicleType } from './common.js';
import type { StreetSensor } from './control.js';
import type { Crossing } from './crossings.js';
import type {
  Amount,
  Count,
  Deceleration,
  DistributionNumber,
  Flow,
  Grade,
  Headway,
  Id,
  LaneCapacity,
  Mph,
  NodeNumber,
  Percent,
  PocketLaneCount,
  Positive,
  StreetLaneNumber,
  VehicleTypeNumber,
} from './quantities.js';
import type { ChannelizedRight, Median } from './turns.js';

/** A full-length lane. */
export interface StreetLane {
  /** The movements that may leave from the lane. None if it is closed. */
  movements: TurnName[];
  /** False for a lane without markings, which a heavy turn may take over. */
  channelized: boolean;
  reservedFor?: 'buses' | 'carpools' | 'busesAndCarpools';
  /** The names of fleets for which it is kept, together with those of `reservedFor`. */
  fleets?: string[];
}

/** Turn lanes that reach back from the stop line. They are numbered down from 7, the left pocket first. */
export interface Pocket {
  lanes: PocketLaneCount;
  length: Positive;
  /** If absent, the turn and the hard turn to its side, and on the left the U-turn. A U-turn takes only the outermost lane. */
  movements?: TurnName[];
}

/** What a later period may change about a street link. */
export interface StreetOperation extends LinkRef {
  /**
   * From the right curb leftwards.
   * @minItems 1
   * @maxItems 7
   */
  lanes: StreetLane[];
  /** Picks the start-up and discharge distributions, 1 to 4. */
  dischargeDistribution: DistributionNumber;
  rightTurnOnRed: boolean;
  pedestrians: 'none' | 'light' | 'moderate' | 'heavy';
}

/** The lanes of a receiving link that one lane feeds. */
export interface LaneConnection {
  lane: StreetLaneNumber;
  /** Downstream node of the receiving link. */
  toNode: NodeNumber;
  /** @minItems 1 */
  toLanes: StreetLaneNumber[];
}

export interface IntersectionGeometry {
  /**
   * By lane number, 1 to 7.
   * @minItems 7
   * @maxItems 7
   */
  laneWidths: Positive[];
  /** From the stop line to the near curb of the cross street. */
  stopLineSetback: Amount;
  sightDistance: Positive;
  /** Degrees clockwise from north. */
  bearing?: Amount;
}

export interface StreetLink extends StreetOperation {
  name?: string;
  /** From stop line to stop line; 0 on an entry link. */
  length: Amount;
  gradePercent: Grade;
  /** 0 on an entry link. */
  freeFlowMph: Mph;
  startupLostTime: Amount;
  dischargeHeadway: Positive;
  /** For each hour of green. It takes the place of `dischargeHeadway`, and of any allowance for the turn and the grade. */
  saturationFlows?: Partial<Record<TurnName, LaneCapacity>>;
  /** The gap that a car needs in the traffic that it gives way to. */
  criticalHeadways?: Partial<Record<TurnName, Headway>>;
  /** The seconds between cars that use one gap. */
  followUpHeadways?: Partial<Record<TurnName, Headway>>;
  leftPocket?: Pocket;
  rightPocket?: Pocket;
  channelizedRight?: ChannelizedRight;
  /** Downstream node of the link that receives each movement. Empty on a link that ends at an interface node. */
  receivers: Partial<Record<TurnName, NodeNumber>>;
  /** Present when there is a diagonal receiver. */
  diagonalSide?: 'left' | 'right';
  /** Upstream node of the link to whose traffic the movements to the left, and the U-turn, give way. */
  opposingNode?: NodeNumber;
  /** `lane` lines up with `receivingLane` of the through receiver. */
  alignment: { lane: StreetLaneNumber; receivingLane: StreetLaneNumber };
  connections: LaneConnection[];
  geometry?: IntersectionGeometry;
}

export interface StreetVehicleType extends VehicleType {
  /** Scales the queue discharge headway. */
  headwayPercent: Positive;
}

/** Weights, which need not add up to 100. */
export interface TurnShares extends LinkRef {
  shares: ByMovement;
  /**
   * Replaces `shares`: interpolated between points, and the last one holds.
   * @minItems 1
   */
  profile?: { atSeconds: Amount; shares: ByMovement }[];
}

/** Turn weights by the movement that brought the vehicle onto the link. An empty `after` removes them. */
export interface ConditionalTurns extends LinkRef {
  after: Partial<Record<TurnName, ByMovement>>;
}

export interface TurnMultiplier extends LinkRef {
  /** A street vehicle type. */
  vehicleType: VehicleTypeNumber;
  percents: ByMovement;
}

/** Net mid-block flow: positive adds vehicles, negative removes them. */
export interface SourceSink extends LinkRef {
  centroid?: NodeNumber;
  /** With this or a position, it is one driveway, whose drivers slow down and wait for gaps. `right` if absent. */
  side?: 'left' | 'right';
  /** From the upstream node; mid-link if absent. */
  position?: Positive;
  /**
   * Vehicles an hour, interpolated between points; the last one holds.
   * @minItems 1
   */
  flow: TimedValue[];
}

/** Random brief blockages of lane 1. */
export interface ShortEvents extends LinkRef {
  perHour: Flow;
  meanSeconds: Positive;
}

/** One scheduled blockage of a full lane, such as a work zone. */
export interface LongEvent extends LinkRef {
  lane: StreetLaneNumber;
  startSeconds: Amount;
  durationSeconds: Positive;
  /** Upstream edge, from the upstream node; mid-link if absent. */
  position?: Amount;
  length?: Amount;
}

/** Curb from `setback` to `setback + length` behind the stop line. */
export interface ParkingZone {
  setback: Amount;
  length: Positive;
}

/** With neither zone, the link's parking is removed. */
export interface Parking extends LinkRef {
  right?: ParkingZone;
  left?: ParkingZone;
  maneuversPerHour: Flow;
  meanManeuverSeconds: Amount;
}

/** Pedestrians who cross one leg of a junction, in both directions together. */
export interface Crosswalk {
  node: NodeNumber;
  /** The node at the far end of the leg that they cross. */
  leg: NodeNumber;
  pedestriansPerHour: Flow;
}

/** A detector that only measures. */
export interface StreetDetector extends LinkRef, StreetSensor {
  station: Count;
}

/** Links whose statistics are also reported together. */
export interface Section {
  id: Id;
  links: LinkRef[];
}

/** Links through which vehicles are routed by origin and destination instead of by turn shares. */
export interface Interchange {
  id: Id;
  links: LinkRef[];
}

/** Where the vehicles that come onto one link of an interchange leave it. */
export interface InterchangeTrips {
  interchange: Id;
  origin: LinkRef;
  /** A vehicle leaves from the end of the named link by the named movement. */
  destinations: (LinkRef & { movement: TurnName; percent: Percent })[];
}

export interface StreetLaneChanging {
  durationSeconds: Positive;
  reactionSeconds: Positive;
  successiveChangeSeconds: Amount;
  /** ft/s², as are the next four. */
  minDeceleration: Deceleration;
  mandatoryDecelerationRange: Amount;
  discretionaryDecelerationRange: Amount;
  leaderPanicDeceleration: Deceleration;
  followerPanicDeceleration: Deceleration;
  driverTypeFactor: Positive;
  urgencyThreshold: Amount;
  safetyFactor: Positive;
  cooperativePercent: Percent;
  /** Below this headway every driver wants to change lane. */
  minHeadway: Amount;
  /** Above this headway none does. */
  maxHeadway: Positive;
  lookAheadDistance: Positive;
  lookAheadPercents: ByDriver;
  /** Drivers who know their next two turns; the rest know one. */
  knowTwoTurnsPercent: Percent;
}

export interface DischargeDistribution {
  /** 1 to 4. */
  id: DistributionNumber;
  lostTimePercents: ByDriver;
  headwayPercents: ByDriver;
}

export interface StreetBehaviour {
  freeFlowPercents: ByDriver;
  /** ft/s. */
  leftTurnSpeed: Positive;
  rightTurnSpeed: Positive;
  /**
   * Chance that a first left-turner goes ahead of the opposing queue, for 1 to 7 opposing lanes.
   * @minItems 7
   * @maxItems 7
   */
  jumperPercents: Percent[];
  /**
   * Chance of turning left 0-2, 2-4 and 4-5 s into red.
   * @minItems 3
   * @maxItems 3
   */
  laggerPercents: Percent[];
  /**
   * Chance of becoming the 1st, 2nd, 3rd and 4th or later vehicle in a spillback.
   * @minItems 4
   * @maxItems 4
   */
  spillbackPercents: Percent[];
  /** Seconds, as are the next three. */
  nearSideGaps: ByDriver;
  /**
   * Added for the far side, by 1 to 10 lanes crossed.
   * @minItems 10
   * @maxItems 10
   */
  farSideExtraGaps: Amount[];
  leftTurnGaps: ByDriver;
  rightTurnGaps: ByDriver;
  /** ft/s² that a driver accepts in order to stop on amber. */
  amberDecelerations: ByDriver;
  weakPedestrianDelays: Deciles;
  strongPedestrianDelays: Deciles;
  /**
   * Seconds of green with strong interaction, for light, moderate and heavy pedestrian flow.
   * @minItems 3
   * @maxItems 3
   */
  strongPedestrianSeconds: Amount[];
  shortEventPercents: Deciles;
  /**
   * For bus station types 1 to 6.
   * @minItems 6
   * @maxItems 6
   */
  dwellPercents: Deciles[];
  dischargeDistributions: DischargeDistribution[];
  laneChanging: StreetLaneChanging;
}

export interface Streets {
  links: StreetLink[];
  vehicleTypes: StreetVehicleType[];
  behaviour: StreetBehaviour;
  detectors: StreetDetector[];
  shortEvents: ShortEvents[];
  longEvents: LongEvent[];
  /** Railway crossings and drawbridges, those on freeways included. */
  crossings?: Crossing[];
  sections: Section[];
  interchanges: Interchange[];
  medians?: Median[];
}
