import type { ByDriver, ByMovement, Deciles, LinkRef, Movement, TimedValue, VehicleType } from './common.js';
import type { StreetSensor } from './control.js';

/** A full-length lane. */
export interface StreetLane {
  /** The movements that may leave from the lane. None if it is closed. */
  movements: Movement[];
  /** False for a lane without markings, which a heavy turn may take over. */
  channelized: boolean;
  reservedFor?: 'buses' | 'carpools' | 'busesAndCarpools';
}

/** Turn lanes that reach back from the stop line. They are numbered down from 7, the left pocket first. */
export interface Pocket {
  lanes: number;
  length: number;
}

/** What a later period may change about a street link. */
export interface StreetOperation extends LinkRef {
  /** From the right curb leftwards. */
  lanes: StreetLane[];
  /** Picks the start-up and discharge distributions, 1 to 4. */
  dischargeDistribution: number;
  rightTurnOnRed: boolean;
  pedestrians: 'none' | 'light' | 'moderate' | 'heavy';
}

/** The lanes of a receiving link that one lane feeds. */
export interface LaneConnection {
  lane: number;
  /** Downstream node of the receiving link. */
  toNode: number;
  toLanes: number[];
}

export interface IntersectionGeometry {
  /** By lane number, 1 to 7. */
  laneWidths: number[];
  /** From the stop line to the near curb of the cross street. */
  stopLineSetback: number;
  sightDistance: number;
  /** Degrees clockwise from north. */
  bearing?: number;
}

export interface StreetLink extends StreetOperation {
  name?: string;
  /** From stop line to stop line; 0 on an entry link. */
  length: number;
  gradePercent: number;
  /** 0 on an entry link. */
  freeFlowMph: number;
  startupLostTime: number;
  dischargeHeadway: number;
  leftPocket?: Pocket;
  rightPocket?: Pocket;
  /** Downstream node of the link that receives each movement. Empty on a link that ends at an interface node. */
  receivers: Partial<ByMovement>;
  /** Present when there is a diagonal receiver. */
  diagonalSide?: 'left' | 'right';
  /** Upstream node of the link whose traffic the left turn gives way to. */
  opposingNode?: number;
  /** `lane` lines up with `receivingLane` of the through receiver. */
  alignment: { lane: number; receivingLane: number };
  connections: LaneConnection[];
  geometry?: IntersectionGeometry;
}

export interface StreetVehicleType extends VehicleType {
  /** Scales the queue discharge headway. */
  headwayPercent: number;
}

/** Weights, which need not add up to 100. */
export interface TurnShares extends LinkRef {
  shares: ByMovement;
  /** Replaces `shares`: interpolated between points, and the last one holds. */
  profile?: { atSeconds: number; shares: ByMovement }[];
}

/** Turn weights by the movement that brought the vehicle onto the link. An empty `after` removes them. */
export interface ConditionalTurns extends LinkRef {
  after: Partial<Record<Movement, ByMovement>>;
}

export interface TurnMultiplier extends LinkRef {
  /** A street vehicle type. */
  vehicleType: number;
  percents: ByMovement;
}

/** Net mid-block flow: positive adds vehicles, negative removes them. */
export interface SourceSink extends LinkRef {
  centroid?: number;
  /** Vehicles an hour, interpolated between points; the last one holds. */
  flow: TimedValue[];
}

/** Random brief blockages of lane 1. */
export interface ShortEvents extends LinkRef {
  perHour: number;
  meanSeconds: number;
}

/** One scheduled blockage of a full lane, such as a work zone. */
export interface LongEvent extends LinkRef {
  lane: number;
  startSeconds: number;
  durationSeconds: number;
  /** Upstream edge, from the upstream node; mid-link if absent. */
  position?: number;
  length?: number;
}

/** Curb from `setback` to `setback + length` behind the stop line. */
export interface ParkingZone {
  setback: number;
  length: number;
}

/** With neither zone, the link's parking is removed. */
export interface Parking extends LinkRef {
  right?: ParkingZone;
  left?: ParkingZone;
  maneuversPerHour: number;
  meanManeuverSeconds: number;
}

/** A detector that only measures. */
export interface StreetDetector extends LinkRef, StreetSensor {
  station: number;
}

/** Links whose statistics are also reported together. */
export interface Section {
  id: number;
  links: LinkRef[];
}

/** Links through which vehicles are routed by origin and destination instead of by turn shares. */
export interface Interchange {
  id: number;
  links: LinkRef[];
}

/** Where the vehicles that come onto one link of an interchange leave it. */
export interface InterchangeTrips {
  interchange: number;
  origin: LinkRef;
  /** A vehicle leaves from the end of the named link by the named movement. */
  destinations: (LinkRef & { movement: Movement; percent: number })[];
}

export interface StreetLaneChanging {
  durationSeconds: number;
  reactionSeconds: number;
  successiveChangeSeconds: number;
  /** ft/s², as are the next four. */
  minDeceleration: number;
  mandatoryDecelerationRange: number;
  discretionaryDecelerationRange: number;
  leaderPanicDeceleration: number;
  followerPanicDeceleration: number;
  driverTypeFactor: number;
  urgencyThreshold: number;
  safetyFactor: number;
  cooperativePercent: number;
  /** Below this headway every driver wants to change lane. */
  minHeadway: number;
  /** Above this headway none does. */
  maxHeadway: number;
  lookAheadDistance: number;
  lookAheadPercents: ByDriver;
  /** Drivers who know their next two turns; the rest know one. */
  knowTwoTurnsPercent: number;
}

export interface DischargeDistribution {
  /** 1 to 4. */
  id: number;
  lostTimePercents: ByDriver;
  headwayPercents: ByDriver;
}

export interface StreetBehaviour {
  freeFlowPercents: ByDriver;
  /** ft/s. */
  leftTurnSpeed: number;
  rightTurnSpeed: number;
  /** Chance that a first left-turner goes ahead of the opposing queue, for 1 to 7 opposing lanes. */
  jumperPercents: number[];
  /** Chance of turning left 0-2, 2-4 and 4-5 s into red. */
  laggerPercents: number[];
  /** Chance of becoming the 1st, 2nd, 3rd and 4th or later vehicle in a spillback. */
  spillbackPercents: number[];
  /** Seconds, as are the next three. */
  nearSideGaps: ByDriver;
  /** Added for the far side, by 1 to 10 lanes crossed. */
  farSideExtraGaps: number[];
  leftTurnGaps: ByDriver;
  rightTurnGaps: ByDriver;
  /** ft/s² that a driver accepts in order to stop on amber. */
  amberDecelerations: ByDriver;
  weakPedestrianDelays: Deciles;
  strongPedestrianDelays: Deciles;
  /** Seconds of green with strong interaction, for light, moderate and heavy pedestrian flow. */
  strongPedestrianSeconds: number[];
  shortEventPercents: Deciles;
  /** For bus station types 1 to 6. */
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
  sections: Section[];
  interchanges: Interchange[];
}

/**
 * @asType integer
 * @minimum 1
 * @maximum 7
 */
export type LaneCount = number;
