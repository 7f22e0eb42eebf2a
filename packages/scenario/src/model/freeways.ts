import type { ByDriver, LinkRef, VehicleType } from './common.js';
import type {
  Amount,
  AuxiliaryLaneNumber,
  Count,
  Deceleration,
  Fraction,
  FreewayLaneNumber,
  Grade,
  Headway,
  Id,
  LaneCapacity,
  Mph,
  NodeNumber,
  OneToSix,
  Percent,
  PocketLaneCount,
  Positive,
  PositiveCount,
  ThroughLaneCount,
  VehicleLength,
  VehicleTypeNumber,
} from './quantities.js';

/** Lanes 9, 10, 11 lie outwards on the right of the through lanes, and 6, 7, 8 on the left. */
export interface AuxiliaryLane {
  /**
   * Counted outwards from the through lanes: numbers 9, 10, 11 on the right, and 6, 7, 8 on the left.
   * @example 9
   * @labels {'6': 'Left 1', '7': 'Left 2', '8': 'Left 3', '9': 'Right 1', '10': 'Right 2', '11': 'Right 3'}
   */
  lane: AuxiliaryLaneNumber;
  /** An `acceleration` lane starts with the link, a `deceleration` lane ends with it, and a `full` one does both. */
  kind: 'acceleration' | 'deceleration' | 'full';
  /** From the link's start for an acceleration lane, and back from its end for a deceleration lane. */
  length: Amount;
}

/** A through lane that begins or ends inside a link. Lanes are renumbered after each one. */
export interface LaneAddOrDrop {
  /** Whether a through lane begins or ends here. */
  kind: 'add' | 'drop';
  /** The lane that begins or ends, from 1 on the right. */
  lane: FreewayLaneNumber;
  /** From the upstream node. */
  position: Amount;
  /** How far ahead of a drop drivers start to react. */
  signDistance: Amount;
}

export interface OffRamp {
  /** Downstream node of the ramp's first link. @title Leads to @refersTo onward */
  node: NodeNumber;
  /** The lane that feeds the ramp's lane 1. @refersTo lane */
  feederLane: FreewayLaneNumber;
  /** How far ahead of the exit drivers start to make for it. */
  signDistance: Amount;
  /** The same for drivers in an HOV lane. @title Sign distance for HOVs */
  hovSignDistance: Amount;
}

export interface TruckLanes {
  /** Trucks prefer these lanes if they are `biased`, and must keep to them if `restricted`. */
  rule: 'biased' | 'restricted';
  /** Other vehicles are kept out. */
  exclusive: boolean;
  /** The set is this lane and every one on its `side`. @refersTo lane */
  lane: FreewayLaneNumber;
  /** The side of `lane` on which the other truck lanes lie. */
  side: 'right' | 'left';
  /** How far ahead of the link drivers start to react. */
  signDistance: Amount;
}

export type Pavement = 'dryConcrete' | 'wetConcrete' | 'dryAsphalt' | 'wetAsphalt';

export interface FreewayLink extends LinkRef {
  /** What reports and the map call it. */
  name?: string;
  /** Ramps lead onto and off a mainline. */
  kind: 'mainline' | 'ramp';
  /** From node to node; 0 on an entry link. */
  length: Amount;
  /** The lanes at the upstream end, without auxiliary lanes. */
  throughLanes: ThroughLaneCount;
  /** Acceleration, deceleration and weaving lanes beside the through lanes. */
  auxiliaryLanes: AuxiliaryLane[];
  /**
   * Through lanes that begin or end inside the link, in order of position.
   * @title Lane adds and drops
   * @item Lane add or drop
   */
  addsAndDrops: LaneAddOrDrop[];
  /**
   * Downstream node of the next link; absent on a link that ends at an interface node.
   * @title Leads to
   * @refersTo onward
   */
  throughNode?: NodeNumber;
  /** The lane of the next link that lane 1 feeds. */
  receivingLane: FreewayLaneNumber;
  /** The ramp that leaves at the link's end. @title Off-ramp */
  offRamp?: OffRamp;
  /** Each is the lane on the right of a line that nobody crosses. @refersTo lane */
  barriers: FreewayLaneNumber[];
  /** Uphill is positive. It limits acceleration, above all that of trucks. */
  gradePercent: Grade;
  /** The banking of a curve. With the radius and the pavement it limits the speed. */
  superelevationPercent: Percent;
  /** Of a curve that limits the speed; 0 is straight. */
  curveRadius: Amount;
  /** It picks the friction that limits the speed on a curve. */
  pavement: Pavement;
  /** The mean speed that drivers choose on an empty road. @title Free-flow speed */
  freeFlowMph: Mph;
  /** Delay in pulling away from a ramp meter. @title Start-up delay */
  startupDelay: Amount;
  /** Lanes that trucks prefer, or must keep to. @title Truck lanes */
  trucks?: TruckLanes;
  /** Position, from the upstream node, at which speeds and headways are collected across all lanes. */
  dataStation?: Amount;
  /** Upstream traffic moves away from this link's merge while ramp traffic is slow. @title Making way for a merge */
  anticipation: {
    /** Traffic makes way while the ramp's is slower than this. @title Ramp slower than */
    belowMph: Amount;
    /** How far upstream of the merge it starts to make way. */
    distance: Amount;
  };
  /**
   * Scales every driver's car-following sensitivity. More of it gives longer gaps and less capacity.
   * @title Following sensitivity
   */
  sensitivityPercent: Positive;
  /** The most that each through lane carries, with or without a queue before it. A truck or a bus counts as two cars. */
  laneCapacity?: LaneCapacity;
}

export interface FreewayVehicleType extends VehicleType {
  /** The fastest that its acceleration changes. */
  jerkLimit: Positive;
  /** The hardest that it brakes in ordinary following. */
  normalDeceleration: Deceleration;
  /** The hardest that it can brake. */
  emergencyDeceleration: Deceleration;
}

/** The share of a link's traffic that takes its off-ramp. */
export interface ExitShare extends LinkRef {
  /** The share of the link's traffic that takes its off-ramp. @title Exit share */
  percent: Percent;
  /**
   * Replaces `percent`: each point holds until the next.
   * @title Changes over time
   * @item Point
   * @minItems 1
   */
  profile?: {
    /** From the start of the first period. @title Time */
    atSeconds: Amount;
    /** The share from this time on. @title Exit share @example 10 */
    percent: Percent;
  }[];
}

export interface ExitMultiplier extends LinkRef {
  /** A freeway vehicle type. @refersTo freewayType */
  vehicleType: VehicleTypeNumber;
  /** Scales this type's chance of leaving here. @title Multiplier @example 100 */
  percent: Amount;
}

/** A fixed cell of the origin-destination table. Both are mainline nodes: where traffic joins and where it leaves. */
export interface FreewayTrips {
  /** The mainline node at which the traffic joins. */
  origin: NodeNumber;
  /** The mainline node at which it leaves. */
  destination: NodeNumber;
  /** Of the traffic from the origin. @title Share @example 10 */
  percent: Percent;
}

export interface HovLanes extends LinkRef {
  /** How many of the link's lanes are kept. */
  lanes: PocketLaneCount;
  /** The side of the road on which they lie. */
  side: 'left' | 'right';
  /** Entered and left only at its ends. */
  exclusive: boolean;
  /** Who may use them. */
  openTo: 'busesAndCarpools' | 'buses' | 'carpools' | 'all' | 'none';
  /** The scenario's own fleets that may use them as well. @refersTo fleet */
  fleets?: string[];
  /** Where they begin, from the upstream node. */
  begin: Amount;
  /** Where they end, from the upstream node. */
  end: Amount;
  /** How far ahead of them drivers start to react. */
  signDistance: Amount;
  /** Eligible vehicles that choose to use them. If absent, the freeway behaviour's `hovUsePercent`. @title Use */
  usePercent?: Percent;
}

export interface Incident extends LinkRef {
  /** The lanes that are closed. @refersTo lane */
  blockedLanes: FreewayLaneNumber[];
  /** The lanes in which drivers slow down to look. @title Slowed lanes @refersTo lane */
  rubberneckLanes: FreewayLaneNumber[];
  /** About the share of their capacity that the slowed lanes lose. @title Rubbernecking */
  rubberneckPercent: Percent;
  /** Upstream edge, from the upstream node. The zone may reach into the links that follow. */
  position: Amount;
  /** Of the stretch that is affected. @example 100 */
  length: Positive;
  /** From the start of the first period. A blockage that starts at 0 is also there during the warm-up. */
  startSeconds: Amount;
  /** How long it lasts. @example 600 */
  durationSeconds: Positive;
  /** How far ahead of it drivers start to leave a blocked lane. */
  signDistance: Amount;
  /** What each open lane carries past it, as for a link. */
  laneCapacity?: LaneCapacity;
}

export interface FreewayDetector extends LinkRef {
  /** The kind of sensor. */
  kind: 'radar' | 'loop' | 'coupledLoops';
  /** The lane that it lies in. @refersTo lane */
  lane: FreewayLaneNumber;
  /** Leading edge, from the upstream node. */
  position: Amount;
  /** Of its zone. */
  length: Amount;
  /** Between the loops of a pair. */
  separation: Amount;
  /** Detectors that share a number other than 0 form one cross-section. */
  station: Count;
}

/** Rates are vehicles a minute for each metered lane. */
export type MeterStrategy =
  | { kind: 'external' }
  | {
      kind: 'clockTime';
      /** The time from one green to the next. @example 5 */
      headway: Positive;
      /** How many each green releases from a lane. */
      vehiclesPerGreen: PositiveCount;
    }
  | {
      kind: 'demandCapacity';
      /** Of each mainline lane. The ramp gets what the mainline leaves. @example 2000 */
      laneCapacity: Positive;
    }
  | {
      kind: 'speed';
      /**
       * The steps of the meter's response: speeds from the highest down, or occupancies from the lowest up.
       * @ordered
       */
      thresholds: {
        /** The step applies while the mainline is slower than this. @title Slower than @example 50 */
        belowMph: Amount;
        /** The time from one green to the next. @example 6 */
        headway: Positive;
      }[];
    }
  | {
      kind: 'occupancy';
      /**
       * The steps of the meter's response: speeds from the highest down, or occupancies from the lowest up.
       * @ordered
       */
      thresholds: {
        /** The step applies while the mainline's occupancy is under this. @title Occupancy under @example 20 */
        belowPercent: Percent;
        /** What each metered lane releases. @example 12 */
        rate: Positive;
      }[];
      /** The least that each metered lane releases. @title Least rate */
      minRate: Positive;
    }
  | {
      kind: 'alinea';
      /** What each metered lane releases at first. */
      initialRate: Positive;
      /** The least that each metered lane releases. @title Least rate */
      minRate: Positive;
      /** How much the rate changes for each 1% of occupancy from the target. */
      gain: Amount;
      /** The mainline occupancy that the meter steers for. */
      targetOccupancyPercent: Percent;
    };

export interface RampMeter {
  /** The node between two ramp links at which the meter stands. @title Place @refersTo rampNode */
  node: NodeNumber;
  /**
   * How the meter chooses its rate.
   * @labels {alinea: 'ALINEA', clockTime: 'Fixed rate', demandCapacity: 'Demand and capacity'}
   * @example {kind: 'clockTime', headway: 5}
   */
  strategy: MeterStrategy;
  /** The ramp runs freely until then; 0 includes the warm-up. */
  startSeconds: Amount;
  /** How often the rate is worked out again. @title Update interval */
  updateSeconds: Positive;
  /** The freeway's detectors that the meter reads. @links freeway */
  detectors: (LinkRef & {
    /** That of one of the freeway's detectors. @refersTo lane */
    lane: FreewayLaneNumber;
    /** That of the same detector, from the upstream node. */
    position: Amount;
  })[];
  /** Releases traffic faster while the ramp's queue is long. */
  queueOverride?: {
    /** It acts while the queue reaches this far back from the meter. @example 400 */
    distance: Positive;
    /** The longest time between greens while it acts. */
    headway: Headway;
  };
  /** An extension is meant to set the signal. @title External control */
  external: boolean;
}

export interface DetectionAlgorithm {
  /** The method of detecting incidents. @labels {payne8: 'Payne 8'} */
  kind: 'california' | 'payne8' | 'doubleExponential';
  /** Thresholds in the algorithm's published order; missing ones take its usual values. @unit value @ordered */
  parameters: number[];
}

/** Processing of detector data. It does not alter traffic. */
export interface Surveillance {
  /** CORSIM's distinction between processing during the run and after it. */
  timing: 'online' | 'offline';
  /** Detector stations, upstream first; each consecutive pair bounds a section. @refersTo detectorStation @ordered */
  stations: Id[];
  /** Polls a second of digital detectors; absent for analog ones. */
  pollingRate?: Positive;
  /** Assumed when a single loop estimates speed. */
  vehicleLength: VehicleLength;
  /** How often the algorithms look for an incident. @title Detection interval */
  detectionSeconds: Positive;
  /** The methods of detecting incidents that are run. */
  algorithms: DetectionAlgorithm[];
  /** Interval of point processing and of section estimates. @title Measuring interval */
  measureSeconds: Positive;
  /** Reports each detector's volume, speed and occupancy. */
  pointProcessing: boolean;
  /** Estimates the traffic between each pair of stations. */
  estimateSections: boolean;
  /** Share of the gap to the occupancy estimate that each section estimate closes. */
  estimationGain: Fraction;
}

export interface FreewayBehaviour {
  /**
   * Each driver type's share of the free-flow speed, from the most cautious to the most aggressive.
   * @title Desired speeds
   */
  freeFlowPercents: ByDriver;
  /** The time gap that each driver type keeps. Longer ones give less capacity. @title Following sensitivities */
  sensitivities: ByDriver;
  /** The gap that drivers keep at a standstill. */
  pittConstant: Amount;
  /** The side friction of each pavement, which limits the speed on a curve. @unit factor */
  friction: Record<Pavement, Positive>;
  /** The time that a driver loses in starting to speed up. */
  accelerationLag: Amount;
  /** The time that a driver loses in starting to brake. */
  decelerationLag: Amount;
  /** The time after one lane change before another may begin. @title Lane-change time */
  laneChangeSeconds: Positive;
  /** Between vehicles that enter the network in one lane. @title Least entry headway */
  minEntryHeadway: Amount;
  /** The gaps that drivers need to change lane, from 1 (boldest) to 6. */
  gapAcceptance: OneToSix;
  /** The share who open a gap for one who must change lane. @title Drivers who yield */
  yieldingPercent: Percent;
  /** More of it makes drivers keener to change lane by choice. @unit factor */
  discretionaryMultiplier: Amount;
  /** How much better the next lane must be for a change by choice. @unit ratio */
  advantageThreshold: Amount;
  /** The share of eligible vehicles that choose to use an HOV lane. @title HOV lane use */
  hovUsePercent: Percent;
  /** The rate at which a follower assumes that its leader can brake. */
  leaderDeceleration: Deceleration;
  /** Relative error in exit volumes at which the gravity model stops. @unit ratio */
  gravityTolerance: Positive;
}

export interface Freeways {
  /** The mainlines and ramps, each in one direction. @title Freeway links */
  links: FreewayLink[];
  /** The size and performance of each type, and its share of each fleet. @title Freeway vehicle types @item Type */
  vehicleTypes: FreewayVehicleType[];
  /** How drivers follow and change lane on freeways. @title Freeway behaviour */
  behaviour: FreewayBehaviour;
  /** Sensors for meters, incident detection and reports. @title Freeway detectors @links freeway */
  detectors: FreewayDetector[];
  /** Crashes and work zones that block or slow freeway lanes for a time. @links freeway */
  incidents: Incident[];
  /** Incident detection and estimates from the detectors' data. It does not alter traffic. @item Surveillance */
  surveillance: Surveillance[];
}
