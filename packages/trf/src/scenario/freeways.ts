import type { ByDriver, LinkRef, VehicleType } from './common.js';

/** Lanes 9, 10, 11 lie outwards on the right of the through lanes, and 6, 7, 8 on the left. */
export interface AuxiliaryLane {
  lane: number;
  kind: 'acceleration' | 'deceleration' | 'full';
  length: number;
}

/** A through lane that begins or ends inside a link. Lanes are renumbered after each one. */
export interface LaneAddOrDrop {
  kind: 'add' | 'drop';
  lane: number;
  /** From the upstream node. */
  position: number;
  /** How far ahead of a drop drivers start to react. */
  signDistance: number;
}

export interface OffRamp {
  /** Downstream node of the ramp's first link. */
  node: number;
  /** The lane that feeds the ramp's lane 1. */
  feederLane: number;
  signDistance: number;
  hovSignDistance: number;
}

export interface TruckLanes {
  rule: 'biased' | 'restricted';
  /** Other vehicles are kept out. */
  exclusive: boolean;
  /** The set is this lane and every one on its `side`. */
  lane: number;
  side: 'right' | 'left';
  signDistance: number;
}

export type Pavement = 'dryConcrete' | 'wetConcrete' | 'dryAsphalt' | 'wetAsphalt';

export interface FreewayLink extends LinkRef {
  name?: string;
  kind: 'mainline' | 'ramp';
  /** 0 on an entry link. */
  length: number;
  /** At the upstream end. */
  throughLanes: number;
  auxiliaryLanes: AuxiliaryLane[];
  /** In order of position. */
  addsAndDrops: LaneAddOrDrop[];
  /** Downstream node of the next link; absent on a link that ends at an interface node. */
  throughNode?: number;
  /** The lane of the next link that lane 1 feeds. */
  receivingLane: number;
  offRamp?: OffRamp;
  /** Each is the lane on the right of a line that nobody crosses. */
  barriers: number[];
  gradePercent: number;
  superelevationPercent: number;
  /** 0 is straight. */
  curveRadius: number;
  pavement: Pavement;
  freeFlowMph: number;
  /** Delay in pulling away from a ramp meter. */
  startupDelay: number;
  trucks?: TruckLanes;
  /** Position, from the upstream node, at which speeds and headways are collected across all lanes. */
  dataStation?: number;
  /** Upstream traffic moves away from this link's merge while ramp traffic is slower than `belowMph`. */
  anticipation: { belowMph: number; distance: number };
  /** Scales every driver's car-following sensitivity. */
  sensitivityPercent: number;
}

export interface FreewayVehicleType extends VehicleType {
  /** ft/s³. */
  jerkLimit: number;
  /** ft/s², as is the next. */
  normalDeceleration: number;
  emergencyDeceleration: number;
}

/** The share of a link's traffic that takes its off-ramp. */
export interface ExitShare extends LinkRef {
  percent: number;
  /** Replaces `percent`: each point holds until the next. */
  profile?: { atSeconds: number; percent: number }[];
}

export interface ExitMultiplier extends LinkRef {
  /** A freeway vehicle type. */
  vehicleType: number;
  percent: number;
}

/** A fixed cell of the origin-destination table. Both are mainline nodes: where traffic joins and where it leaves. */
export interface FreewayTrips {
  origin: number;
  destination: number;
  percent: number;
}

export interface HovLanes extends LinkRef {
  lanes: number;
  side: 'left' | 'right';
  /** Entered and left only at its ends. */
  exclusive: boolean;
  openTo: 'busesAndCarpools' | 'buses' | 'carpools' | 'all' | 'none';
  /** From the upstream node. */
  begin: number;
  end: number;
  signDistance: number;
  /** Eligible vehicles that choose to use it; `behaviour.hovUsePercent` if absent. */
  usePercent?: number;
}

export interface Incident extends LinkRef {
  blockedLanes: number[];
  rubberneckLanes: number[];
  rubberneckPercent: number;
  /** Upstream edge, from the upstream node. The zone may reach into the links that follow. */
  position: number;
  length: number;
  /** A blockage that starts at 0 is also there during the warm-up. */
  startSeconds: number;
  durationSeconds: number;
  signDistance: number;
}

export interface FreewayDetector extends LinkRef {
  kind: 'radar' | 'loop' | 'coupledLoops';
  lane: number;
  /** Leading edge, from the upstream node. */
  position: number;
  length: number;
  /** Between the loops of a pair. */
  separation: number;
  /** Detectors that share a number other than 0 form one cross-section. */
  station: number;
}

/** Rates are vehicles a minute for each metered lane. */
export type MeterStrategy =
  | { kind: 'external' }
  | { kind: 'clockTime'; headway: number; vehiclesPerGreen: number }
  | { kind: 'demandCapacity'; laneCapacity: number }
  | { kind: 'speed'; thresholds: { belowMph: number; headway: number }[] }
  | { kind: 'occupancy'; thresholds: { belowPercent: number; rate: number }[]; minRate: number }
  | { kind: 'alinea'; initialRate: number; minRate: number; gain: number; targetOccupancyPercent: number };

export interface RampMeter {
  node: number;
  strategy: MeterStrategy;
  /** The ramp runs freely until then; 0 includes the warm-up. */
  startSeconds: number;
  updateSeconds: number;
  /** Each is one of the freeway's detectors. */
  detectors: (LinkRef & { lane: number; position: number })[];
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
  stations: number[];
  /** Polls a second of digital detectors; absent for analog ones. */
  pollingRate?: number;
  /** Assumed when a single loop estimates speed. */
  vehicleLength: number;
  detectionSeconds: number;
  algorithms: DetectionAlgorithm[];
  /** Interval of point processing and of section estimates. */
  measureSeconds: number;
  pointProcessing: boolean;
  estimateSections: boolean;
  /** Share of the gap to the occupancy estimate that each section estimate closes. */
  estimationGain: number;
}

export interface FreewayBehaviour {
  freeFlowPercents: ByDriver;
  /** Seconds. */
  sensitivities: ByDriver;
  pittConstant: number;
  friction: Record<Pavement, number>;
  accelerationLag: number;
  decelerationLag: number;
  laneChangeSeconds: number;
  minEntryHeadway: number;
  /** 1 (boldest) to 6. */
  gapAcceptance: number;
  yieldingPercent: number;
  discretionaryMultiplier: number;
  advantageThreshold: number;
  hovUsePercent: number;
  /** ft/s² at which a follower assumes that its leader can brake. */
  leaderDeceleration: number;
  /** Relative error in exit volumes at which the gravity model stops. */
  gravityTolerance: number;
}

export interface Freeways {
  links: FreewayLink[];
  vehicleTypes: FreewayVehicleType[];
  behaviour: FreewayBehaviour;
  detectors: FreewayDetector[];
  incidents: Incident[];
  surveillance: Surveillance[];
}
