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
  /** Whether the lane has markings. A heavy turn may take over one that has none. @title Marked */
  channelized: boolean;
  /** The only traffic that may use the lane. */
  reservedFor?: 'buses' | 'carpools' | 'busesAndCarpools';
  /** The names of fleets for which it is kept, together with those of `reservedFor`. @refersTo fleet */
  fleets?: string[];
}

/** Turn lanes that reach back from the stop line. They are numbered down from 7, the left pocket first. */
export interface Pocket {
  /** How many turn lanes lie side by side. */
  lanes: PocketLaneCount;
  /** Back from the stop line. @example 100 */
  length: Positive;
  /**
   * Those that use it. If absent, the turn and the hard turn to its side, and on the left the U-turn. A U-turn takes
   * only the outermost lane.
   */
  movements?: TurnName[];
}

/** What a later period may change about a street link. */
export interface StreetOperation extends LinkRef {
  /**
   * The full-length lanes, from the right curb leftwards. Turn pockets are not among them.
   * @ordered
   * @minItems 1
   * @maxItems 7
   */
  lanes: StreetLane[];
  /** Picks the start-up and discharge distributions, 1 to 4. */
  dischargeDistribution: DistributionNumber;
  /** Whether drivers may turn right on red after stopping. */
  rightTurnOnRed: boolean;
  /** How much pedestrians hinder the turns at the end of the link. */
  pedestrians: 'none' | 'light' | 'moderate' | 'heavy';
}

/** The lanes of a receiving link that one lane feeds. */
export interface LaneConnection {
  /** The lane of this link. @refersTo lane */
  lane: StreetLaneNumber;
  /** Downstream node of the receiving link. @title Leads to @refersTo onward */
  toNode: NodeNumber;
  /**
   * The lanes of the receiving link that it feeds.
   * @title Into lanes
   * @minItems 1
   */
  toLanes: StreetLaneNumber[];
}

export interface IntersectionGeometry {
  /**
   * By lane number, 1 to 7.
   * @item Lane
   * @minItems 7
   * @maxItems 7
   */
  laneWidths: Positive[];
  /** From the stop line to the near curb of the cross street. @title Stop line setback */
  stopLineSetback: Amount;
  /** How far a driver at the stop line can see. */
  sightDistance: Positive;
  /** Degrees clockwise from north. */
  bearing?: Amount;
}

export interface StreetLink extends StreetOperation {
  /** What reports and the map call it. */
  name?: string;
  /** From stop line to stop line; 0 on an entry link. */
  length: Amount;
  /** Uphill is positive. It counts only with `hcm` driving. */
  gradePercent: Grade;
  /** The mean speed that drivers choose on an empty road; 0 on an entry link. @title Free-flow speed */
  freeFlowMph: Mph;
  /** The mean time that the first driver in a queue takes to react to a green. @title Start-up lost time */
  startupLostTime: Amount;
  /** The mean time between vehicles as a queue leaves. A shorter one gives more capacity. */
  dischargeHeadway: Positive;
  /** For each hour of green. It takes the place of `dischargeHeadway`, and of any allowance for the turn and the grade. */
  saturationFlows?: Partial<Record<TurnName, LaneCapacity>>;
  /** The gap that a car needs in the traffic that it gives way to. */
  criticalHeadways?: Partial<Record<TurnName, Headway>>;
  /** The seconds between cars that use one gap. @title Follow-up headways */
  followUpHeadways?: Partial<Record<TurnName, Headway>>;
  /** Turn lanes on the left that reach back from the stop line. */
  leftPocket?: Pocket;
  /** Turn lanes on the right that reach back from the stop line. */
  rightPocket?: Pocket;
  /** A right turn that leaves before the stop line, and passes behind an island. */
  channelizedRight?: ChannelizedRight;
  /**
   * Downstream node of the link that receives each movement. Empty on a link that ends at an interface node.
   * @title Where turns lead
   * @refersTo onward
   */
  receivers: Partial<Record<TurnName, NodeNumber>>;
  /** The side to which the `diagonal` movement goes, if there is one. */
  diagonalSide?: 'left' | 'right';
  /**
   * Upstream node of the link to whose traffic the movements to the left, and the U-turn, give way.
   * @title Opposing approach
   * @refersTo approach
   */
  opposingNode?: NodeNumber;
  /** Which lane lines up with which lane of the link straight ahead. */
  alignment: {
    /** A full lane of this link, from 1 at the right curb. */
    lane: StreetLaneNumber;
    /** The lane of the link straight ahead with which it lines up. */
    receivingLane: StreetLaneNumber;
  };
  /** The lanes beyond the node that each lane feeds, where the usual ones will not do. @title Lane connections */
  connections: LaneConnection[];
  /** Lane widths, and the layout at the stop line. */
  geometry?: IntersectionGeometry;
}

export interface StreetVehicleType extends VehicleType {
  /** Scales the queue discharge headway. @title Discharge headway */
  headwayPercent: Positive;
}

/** Weights, which need not add up to 100. */
export interface TurnShares extends LinkRef {
  /** Weights, such as counts, which need not add up to 100. @unit weight */
  shares: ByMovement;
  /**
   * Replaces `shares`: interpolated between points, and the last one holds.
   * @title Changes over time
   * @item Point
   * @minItems 1
   */
  profile?: {
    /** From the start of the first period. @title Time */
    atSeconds: Amount;
    /** The weights at this time. @unit weight */
    shares: ByMovement;
  }[];
}

/** Turn weights by the movement that brought the vehicle onto the link. An empty `after` removes them. */
export interface ConditionalTurns extends LinkRef {
  /** The weights for those who came onto the link by each movement. @title After coming by @unit weight */
  after: Partial<Record<TurnName, ByMovement>>;
}

export interface TurnMultiplier extends LinkRef {
  /** A street vehicle type. @refersTo streetType */
  vehicleType: VehicleTypeNumber;
  /** Scale this type's share of each movement. @title Multipliers */
  percents: ByMovement;
}

/** Net mid-block flow: positive adds vehicles, negative removes them. */
export interface SourceSink extends LinkRef {
  /**
   * With this or a position, it is one driveway, whose drivers slow down and wait for gaps. `right` if only the
   * position is given.
   */
  side?: 'left' | 'right';
  /** From the upstream node; mid-link if absent. */
  position?: Positive;
  /**
   * Positive joins the street and negative leaves it. It is interpolated between points, and the last one holds.
   * @item Point
   * @minItems 1
   */
  flow: TimedValue[];
  /** The number by which assignment knows it. @refersTo itself */
  centroid?: NodeNumber;
}

/** Random brief blockages of lane 1. */
export interface ShortEvents extends LinkRef {
  /** How often the curb lane is blocked. @title Rate @example 12 */
  perHour: Flow;
  /** How long each blockage lasts. @title Mean duration @example 20 */
  meanSeconds: Positive;
}

/** One scheduled blockage of a full lane, such as a work zone. */
export interface LongEvent extends LinkRef {
  /** The full lane that is blocked. @refersTo lane */
  lane: StreetLaneNumber;
  /** From the start of the first period. */
  startSeconds: Amount;
  /** How long the lane is blocked. @example 600 */
  durationSeconds: Positive;
  /** Upstream edge, from the upstream node; mid-link if absent. */
  position?: Amount;
  /** Of the stretch that is blocked. */
  length?: Amount;
}

/** Curb from `setback` to `setback + length` behind the stop line. */
export interface ParkingZone {
  /** From the stop line back to the zone's downstream end. @example 50 */
  setback: Amount;
  /** Of the curb that has parking. @example 100 */
  length: Positive;
}

/** With neither zone, the link's parking is removed. */
export interface Parking extends LinkRef {
  /** The stretch that has parking. With neither curb, the link's parking is removed. @title Right curb */
  right?: ParkingZone;
  /** The stretch that has parking, on a one-way street. @title Left curb */
  left?: ParkingZone;
  /** How often a car parks or pulls out. @title Maneuvers */
  maneuversPerHour: Flow;
  /** How long each blocks the lane. @title Mean maneuver */
  meanManeuverSeconds: Amount;
}

/** Pedestrians who cross one leg of a junction, in both directions together. */
export interface Crosswalk {
  /** The node at which they cross. @title Junction */
  node: NodeNumber;
  /** The node at the far end of the leg that they cross. @refersTo leg */
  leg: NodeNumber;
  /** In both directions together. @title Pedestrians @example 100 */
  pedestriansPerHour: Flow;
}

/** A detector that only measures. */
export interface StreetDetector extends LinkRef, StreetSensor {
  /** A number by which reports group detectors. */
  station: Count;
}

/** Links whose statistics are also reported together. */
export interface Section {
  /** What reports call it. @title Number */
  id: Id;
  /** Those that are reported together. @links street @ordered */
  links: LinkRef[];
}

/** Links through which vehicles are routed by origin and destination instead of by turn shares. */
export interface Interchange {
  /** The number by which its trips name it. @title Number */
  id: Id;
  /** Those within the interchange. @links street */
  links: LinkRef[];
}

/** Where the vehicles that come onto one link of an interchange leave it. */
export interface InterchangeTrips {
  /** The interchange that the trips go through. @refersTo interchange */
  interchange: Id;
  /** The link by which they come into it. @links street */
  origin: LinkRef;
  /** A vehicle leaves from the end of the named link by the named movement. @links street */
  destinations: (LinkRef & {
    /** The movement by which they leave the link. @example "through" */
    movement: TurnName;
    /** Of the origin's traffic. @title Share @example 100 */
    percent: Percent;
  })[];
}

export interface StreetLaneChanging {
  /** How long a lane change takes. */
  durationSeconds: Positive;
  /** It sets the time gap at which drivers follow. @title Reaction time */
  reactionSeconds: Positive;
  /** The least time from one lane change to the next. @title Time between changes */
  successiveChangeSeconds: Amount;
  /** The braking that a driver accepts for a change that is not urgent. @title Least deceleration */
  minDeceleration: Deceleration;
  /** How much harder a driver will brake as a change that is needed grows urgent. @title Mandatory range */
  mandatoryDecelerationRange: Amount;
  /** How much harder a driver will brake for a change by choice. @title Discretionary range */
  discretionaryDecelerationRange: Amount;
  /** The hardest that a leader is expected to brake. @title Leader's panic braking */
  leaderPanicDeceleration: Deceleration;
  /** The hardest that a follower can brake. @title Follower's panic braking */
  followerPanicDeceleration: Deceleration;
  /** How the urgency of a change differs between driver types. More of it makes them more alike. @unit factor */
  driverTypeFactor: Positive;
  /** The urgency above which a driver starts to accept harder braking. @unit factor */
  urgencyThreshold: Amount;
  /** Scales the braking that a change is taken to force on the new follower. More is warier. @unit factor */
  safetyFactor: Positive;
  /** The share who open a gap for one who must change lane. @title Cooperative drivers */
  cooperativePercent: Percent;
  /** Below this headway every driver wants to change lane. @title Least headway */
  minHeadway: Amount;
  /** Above this headway no driver wants to change lane. @title Most headway */
  maxHeadway: Positive;
  /** How far ahead the mean driver looks in choosing a lane. @title Look-ahead distance */
  lookAheadDistance: Positive;
  /** Each driver type's share of that distance. @title Look-ahead by driver */
  lookAheadPercents: ByDriver;
  /** Drivers who know their next two turns; the rest know one. @title Know two turns */
  knowTwoTurnsPercent: Percent;
}

export interface DischargeDistribution {
  /** The number, 1 to 4, by which a link picks it. @title Number */
  id: DistributionNumber;
  /** Each driver type's share of the link's start-up lost time. @title Lost times */
  lostTimePercents: ByDriver;
  /** Each driver type's share of the link's discharge headway. @title Headways */
  headwayPercents: ByDriver;
}

export interface StreetBehaviour {
  /**
   * Each driver type's share of the free-flow speed, from the most cautious to the most aggressive.
   * @title Desired speeds
   */
  freeFlowPercents: ByDriver;
  /** The fastest that drivers turn left. @title Left-turn speed */
  leftTurnSpeed: Positive;
  /** The fastest that drivers turn right. @title Right-turn speed */
  rightTurnSpeed: Positive;
  /**
   * Chance that a first left-turner goes ahead of the opposing queue, for 1 to 7 opposing lanes.
   * @title Left-turn jumpers
   * @item Lanes
   * @minItems 7
   * @maxItems 7
   */
  jumperPercents: Percent[];
  /**
   * Chance of turning left 0-2, 2-4 and 4-5 s into red.
   * @title Left-turn laggers
   * @labels ['0-2 s', '2-4 s', '4-5 s']
   * @minItems 3
   * @maxItems 3
   */
  laggerPercents: Percent[];
  /**
   * Chance of becoming the 1st, 2nd, 3rd and 4th or later vehicle in a spillback.
   * @title Joining a spillback
   * @labels ['1st', '2nd', '3rd', 'Later']
   * @minItems 4
   * @maxItems 4
   */
  spillbackPercents: Percent[];
  /** The gap that each driver type needs at a sign, in the nearest lanes. @title Near-side gaps */
  nearSideGaps: ByDriver;
  /**
   * Added for the far side, by 1 to 10 lanes crossed.
   * @title Far-side extra gaps
   * @item Lanes
   * @minItems 10
   * @maxItems 10
   */
  farSideExtraGaps: Amount[];
  /** The gap in oncoming traffic that each driver type needs. @title Left-turn gaps */
  leftTurnGaps: ByDriver;
  /** The gap that each driver type needs to turn right on red or at a sign. @title Right-turn gaps */
  rightTurnGaps: ByDriver;
  /** The braking that each driver type accepts in order to stop on amber. @title Braking for amber */
  amberDecelerations: ByDriver;
  /** Ten equally likely delays to a turn, once the first pedestrians have crossed. */
  weakPedestrianDelays: Deciles;
  /** Ten equally likely delays to a turn, early in the green. */
  strongPedestrianDelays: Deciles;
  /**
   * Seconds of green with strong interaction, for light, moderate and heavy pedestrian flow.
   * @title Time of strong delays
   * @labels ['Light', 'Moderate', 'Heavy']
   * @minItems 3
   * @maxItems 3
   */
  strongPedestrianSeconds: Amount[];
  /** Ten equally likely shares of the mean duration. @title Brief blockage durations */
  shortEventPercents: Deciles;
  /**
   * Ten equally likely shares of the mean dwell, for each of the six distributions that a station may pick.
   * @title Dwell distributions
   * @item Distribution
   * @minItems 6
   * @maxItems 6
   */
  dwellPercents: Deciles[];
  /** How lost times and headways differ between drivers. Each link picks one. */
  dischargeDistributions: DischargeDistribution[];
  /** When drivers change lane on streets, and the risks that they take. */
  laneChanging: StreetLaneChanging;
}

export interface Streets {
  /** The streets, each in one direction from node to node. @title Street links */
  links: StreetLink[];
  /** The size and performance of each type, and its share of each fleet. @title Street vehicle types @item Type */
  vehicleTypes: StreetVehicleType[];
  /** How drivers turn, take gaps and change lane on streets. @title Street behaviour */
  behaviour: StreetBehaviour;
  /** Detectors that only measure. A signal's own belong to its phases. @title Street detectors @links street */
  detectors: StreetDetector[];
  /**
   * Random brief blockages of the curb lane, as by taxis or deliveries.
   * @title Brief blockages
   * @links street
   * @item Brief blockages
   */
  shortEvents: ShortEvents[];
  /** Scheduled blockages of a street's lane, such as a work zone. @title Lane closures @links street */
  longEvents: LongEvent[];
  /** Railway crossings and drawbridges, those on freeways included. @links road */
  crossings?: Crossing[];
  /** Groups of links whose statistics are also reported together. */
  sections: Section[];
  /** Groups of links through which vehicles are routed by origin and destination, and not by turning shares. */
  interchanges: Interchange[];
  /** Raised medians and two-way left-turn lanes. */
  medians?: Median[];
}
