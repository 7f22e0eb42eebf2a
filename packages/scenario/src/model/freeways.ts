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
  lane: AuxiliaryLaneNumber;
  kind: 'acceleration' | 'deceleration' | 'full';
  length: Amount;
}

/** A through lane that begins or ends inside a link. Lanes are renumbered after each one. */
export interface LaneAddOrDrop {
  kind: 'add' | 'drop';
  lane: FreewayLaneNumber;
  /** From the upstream node. */
  position: Amount;
  /** How far ahead of a drop drivers start to react. */
  signDistance: Amount;
}

export interface OffRamp {
  /** Downstream node of the ramp's first link. */
  node: NodeNumber;
  /** The lane that feeds the ramp's lane 1. */
  feederLane: FreewayLaneNumber;
  signDistance: Amount;
  hovSignDistance: Amount;
}

export interface TruckLanes {
  rule: 'biased' | 'restricted';
  /** Other vehicles are kept out. */
  exclusive: boolean;
  /** The set is this lane and every one on its `side`. */
  lane: FreewayLaneNumber;
  side: 'right' | 'left';
  signDistance: Amount;
}

export type Pavement = 'dryConcrete' | 'wetConcrete' | 'dryAsphalt' | 'wetAsphalt';

export interface FreewayLink extends LinkRef {
  name?: string;
  kind: 'mainline' | 'ramp';
  /** 0 on an entry link. */
  length: Amount;
  /** At the upstream end. */
  throughLanes: ThroughLaneCount;
  auxiliaryLanes: AuxiliaryLane[];
  /** In order of position. */
  addsAndDrops: LaneAddOrDrop[];
  /** Downstream node of the next link; absent on a link that ends at an interface node. */
  throughNode?: NodeNumber;
  /** The lane of the next link that lane 1 feeds. */
  receivingLane: FreewayLaneNumber;
  offRamp?: OffRamp;
  /** Each is the lane on the right of a line that nobody crosses. */
  barriers: FreewayLaneNumber[];
  gradePercent: Grade;
  superelevationPercent: Percent;
  /** 0 is straight. */
  curveRadius: Amount;
  pavement: Pavement;
  freeFlowMph: Mph;
  /** Delay in pulling away from a ramp meter. */
  startupDelay: Amount;
  trucks?: TruckLanes;
  /** Position, from the upstream node, at which speeds and headways are collected across all lanes. */
  dataStation?: Amount;
  /** Upstream traffic moves away from this link's merge while ramp traffic is slower than `belowMph`. */
  anticipation: { belowMph: Amount; distance: Amount };
  /** Scales every driver's car-following sensitivity. */
  sensitivityPercent: Positive;
  /** The most that each through lane carries, with or without a queue before it. A truck or a bus counts as two cars. */
  laneCapacity?: LaneCapacity;
}

export interface FreewayVehicleType extends VehicleType {
  /** ft/s³. */
  jerkLimit: Positive;
  /** ft/s², as is the next. */
  normalDeceleration: Deceleration;
  emergencyDeceleration: Deceleration;
}

/** The share of a link's traffic that takes its off-ramp. */
export interface ExitShare extends LinkRef {
  percent: Percent;
  /**
   * Replaces `percent`: each point holds until the next.
   * @minItems 1
   */
  profile?: { atSeconds: Amount; percent: Percent }[];
}

export interface ExitMultiplier extends LinkRef {
  /** A freeway vehicle type. */
  vehicleType: VehicleTypeNumber;
  percent: Amount;
}

/** A fixed cell of the origin-destination table. Both are mainline nodes: where traffic joins and where it leaves. */
export interface FreewayTrips {
  origin: NodeNumber;
  destination: NodeNumber;
  percent: Percent;
}

export interface HovLanes extends LinkRef {
  lanes: PocketLaneCount;
  side: 'left' | 'right';
  /** Entered and left only at its ends. */
  exclusive: boolean;
  openTo: 'busesAndCarpools' | 'buses' | 'carpools' | 'all' | 'none';
  /** The scenario's own fleets that may use them as well. */
  fleets?: string[];
  /** From the upstream node. */
  begin: Amount;
  end: Amount;
  signDistance: Amount;
  /** Eligible vehicles that choose to use it; `behaviour.hovUsePercent` if absent. */
  usePercent?: Percent;
}

export interface Incident extends LinkRef {
  blockedLanes: FreewayLaneNumber[];
  rubberneckLanes: FreewayLaneNumber[];
  rubberneckPercent: Percent;
  /** Upstream edge, from the upstream node. The zone may reach into the links that follow. */
  position: Amount;
  length: Positive;
  /** A blockage that starts at 0 is also there during the warm-up. */
  startSeconds: Amount;
  durationSeconds: Positive;
  signDistance: Amount;
  /** What each open lane carries past it, as for a link. */
  laneCapacity?: LaneCapacity;
}

export interface FreewayDetector extends LinkRef {
  kind: 'radar' | 'loop' | 'coupledLoops';
  lane: FreewayLaneNumber;
  /** Leading edge, from the upstream node. */
  position: Amount;
  length: Amount;
  /** Between the loops of a pair. */
  separation: Amount;
  /** Detectors that share a number other than 0 form one cross-section. */
  station: Count;
}

/** Rates are vehicles a minute for each metered lane. */
export type MeterStrategy =
  | { kind: 'external' }
  | { kind: 'clockTime'; headway: Positive; vehiclesPerGreen: PositiveCount }
  | { kind: 'demandCapacity'; laneCapacity: Positive }
  | { kind: 'speed'; thresholds: { belowMph: Amount; headway: Positive }[] }
  | { kind: 'occupancy'; thresholds: { belowPercent: Percent; rate: Positive }[]; minRate: Positive }
  | { kind: 'alinea'; initialRate: Positive; minRate: Positive; gain: Amount; targetOccupancyPercent: Percent };

export interface RampMeter {
  node: NodeNumber;
  strategy: MeterStrategy;
  /** The ramp runs freely until then; 0 includes the warm-up. */
  startSeconds: Amount;
  updateSeconds: Positive;
  /** Each is one of the freeway's detectors. */
  detectors: (LinkRef & { lane: FreewayLaneNumber; position: Amount })[];
  /** While the queue reaches `distance` feet back from the meter, its headway is at most `headway`. */
  queueOverride?: { distance: Positive; headway: Headway };
  /** An extension is meant to set the signal. */
  external: boolean;
}

export interface DetectionAlgorithm {
  kind: 'california' | 'payne8' | 'doubleExponential';
  /** Thresholds in the algorithm's published order; missing ones take its usual values. */
  parameters: number[];
}

/** Processing of detector data. It does not alter traffic. */
export interface Surveillance {
  timing: 'online' | 'offline';
  /** Upstream first; each consecutive pair bounds a section. */
  stations: Id[];
  /** Polls a second of digital detectors; absent for analog ones. */
  pollingRate?: Positive;
  /** Assumed when a single loop estimates speed. */
  vehicleLength: VehicleLength;
  detectionSeconds: Positive;
  algorithms: DetectionAlgorithm[];
  /** Interval of point processing and of section estimates. */
  measureSeconds: Positive;
  pointProcessing: boolean;
  estimateSections: boolean;
  /** Share of the gap to the occupancy estimate that each section estimate closes. */
  estimationGain: Fraction;
}

export interface FreewayBehaviour {
  freeFlowPercents: ByDriver;
  /** Seconds. */
  sensitivities: ByDriver;
  pittConstant: Amount;
  friction: Record<Pavement, Positive>;
  accelerationLag: Amount;
  decelerationLag: Amount;
  laneChangeSeconds: Positive;
  minEntryHeadway: Amount;
  /** 1 (boldest) to 6. */
  gapAcceptance: OneToSix;
  yieldingPercent: Percent;
  discretionaryMultiplier: Amount;
  advantageThreshold: Amount;
  hovUsePercent: Percent;
  /** ft/s² at which a follower assumes that its leader can brake. */
  leaderDeceleration: Deceleration;
  /** Relative error in exit volumes at which the gravity model stops. */
  gravityTolerance: Positive;
}

export interface Freeways {
  links: FreewayLink[];
  vehicleTypes: FreewayVehicleType[];
  behaviour: FreewayBehaviour;
  detectors: FreewayDetector[];
  incidents: Incident[];
  surveillance: Surveillance[];
}
