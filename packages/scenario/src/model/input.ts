import type { Assignment, StreetTrips } from './assignment.js';
import type { Automation, ByMovement, LinkRef, NetworkNode, OwnFleet, TurnName } from './common.js';
import type {
  ActuatedSignal,
  Coordination,
  GapReduction,
  PedestrianPhase,
  Phase,
  PhaseDetector,
  PlanTransition,
  PretimedSignal,
  SignControl,
  VariableInitial,
} from './control.js';
import type { Drawing, LinkShape } from './drawing.js';
import type {
  AuxiliaryLane,
  DetectionAlgorithm,
  FreewayBehaviour,
  FreewayDetector,
  FreewayLink,
  FreewayVehicleType,
  HovLanes,
  Incident,
  LaneAddOrDrop,
  MeterStrategy,
  OffRamp,
  RampMeter,
  Surveillance,
  TruckLanes,
} from './freeways.js';
import type { Preemption, QueueJump, TransitPriority } from './priority.js';
import type {
  About,
  EntryHeadways,
  Environment,
  Performance,
  ReportOptions,
  RunControl,
  Seeds,
  WarmUp,
} from './run.js';
import type { Amount, LaneCount } from './quantities.js';
import type { Roundabout } from './roundabout.js';
import type { EntryDemand, Period } from './scenario.js';
import type {
  IntersectionGeometry,
  StreetBehaviour,
  StreetDetector,
  StreetLane,
  StreetLaneChanging,
  StreetLink,
  StreetOperation,
  Streets,
  StreetVehicleType,
  TurnMultiplier,
} from './streets.js';
import type { TollOperation, TollPlaza, WeighOperation, WeighStation } from './tolls.js';
import type { BusDwell, BusHeadway, BusRoute, BusStation } from './transit.js';

// `T` with only the members `Needed` required, and without those that the extending type restates.
type Draft<T, Needed extends keyof T = never, Restated extends keyof T = never> = Pick<T, Needed> &
  Partial<Omit<T, Needed | Restated>>;

type Ends = keyof LinkRef;

export interface RunInput extends Draft<RunControl, never, 'warmUp' | 'seeds' | 'entryHeadways' | 'reports'> {
  warmUp?: Partial<WarmUp>;
  seeds?: Partial<Seeds>;
  entryHeadways?: Partial<EntryHeadways>;
  reports?: Partial<ReportOptions>;
}

/** A number of unmarked lanes, or each lane from the right curb leftwards. A lane without `movements` is unmarked. */
export type StreetLanesInput = LaneCount | LaneList;

/**
 * @minItems 1
 * @maxItems 7
 */
type LaneList = Partial<StreetLane>[];

export interface StreetLinkInput extends Draft<StreetLink, Ends, 'lanes' | 'geometry'> {
  lanes?: StreetLanesInput;
  geometry?: Partial<IntersectionGeometry>;
}

/** What is left out stays as it was. */
export interface StreetOperationInput extends Draft<StreetOperation, Ends, 'lanes'> {
  lanes?: StreetLanesInput;
}

/** Changes the built-in type of this number, or adds one. Naming a fleet takes it from the types that do not. */
export interface StreetVehicleTypeInput extends Draft<StreetVehicleType, 'id', 'fleetPercents'> {
  fleetPercents?: Partial<StreetVehicleType['fleetPercents']>;
}

/** Changes the built-in type of this number, or adds one. Naming a fleet takes it from the types that do not. */
export interface FreewayVehicleTypeInput extends Draft<FreewayVehicleType, 'id', 'fleetPercents'> {
  fleetPercents?: Partial<FreewayVehicleType['fleetPercents']>;
}

export interface StreetBehaviourInput extends Draft<StreetBehaviour, never, 'laneChanging'> {
  laneChanging?: Partial<StreetLaneChanging>;
}

export interface StreetsInput extends Draft<Streets, never, 'links' | 'vehicleTypes' | 'behaviour' | 'detectors'> {
  links?: StreetLinkInput[];
  vehicleTypes?: StreetVehicleTypeInput[];
  behaviour?: StreetBehaviourInput;
  detectors?: Draft<StreetDetector, Ends>[];
}

export interface FreewayLinkInput extends Draft<
  FreewayLink,
  Ends,
  'auxiliaryLanes' | 'addsAndDrops' | 'offRamp' | 'trucks' | 'anticipation'
> {
  auxiliaryLanes?: Draft<AuxiliaryLane, 'lane' | 'kind'>[];
  addsAndDrops?: Draft<LaneAddOrDrop, 'kind' | 'lane' | 'position'>[];
  offRamp?: Draft<OffRamp, 'node'>;
  trucks?: Draft<TruckLanes, 'rule' | 'lane'>;
  anticipation?: Partial<FreewayLink['anticipation']>;
}

export interface FreewayBehaviourInput extends Draft<FreewayBehaviour, never, 'friction'> {
  friction?: Partial<FreewayBehaviour['friction']>;
}

export interface SurveillanceInput extends Draft<Surveillance, 'stations', 'algorithms'> {
  algorithms?: Draft<DetectionAlgorithm, 'kind'>[];
}

export interface FreewaysInput {
  links?: FreewayLinkInput[];
  vehicleTypes?: FreewayVehicleTypeInput[];
  behaviour?: FreewayBehaviourInput;
  detectors?: Draft<FreewayDetector, Ends | 'lane' | 'position'>[];
  incidents?: Draft<Incident, Ends | 'position' | 'length' | 'durationSeconds'>[];
  surveillance?: SurveillanceInput[];
}

export interface PhaseInput extends Draft<
  Phase,
  'id' | 'serves' | 'minGreen' | 'maxGreen',
  'detectors' | 'variableInitial' | 'gapReduction' | 'pedestrians' | 'queueJump'
> {
  detectors?: Draft<PhaseDetector, Ends>[];
  variableInitial?: Draft<VariableInitial, 'maxInitial'>;
  gapReduction?: Draft<GapReduction, 'maxGap' | 'minGap' | 'reductionSeconds'>;
  pedestrians?: Draft<PedestrianPhase, 'walk' | 'clearance'>;
  queueJump?: Draft<QueueJump, 'upNode'>;
}

export interface CoordinationInput extends Draft<Coordination, 'cycle', 'forceOffs'> {
  forceOffs?: Draft<Coordination['forceOffs'][number], 'phase' | 'seconds'>[];
}

export interface ActuatedSignalInput extends Draft<
  ActuatedSignal,
  'kind' | 'node',
  'phases' | 'coordination' | 'transition' | 'priority' | 'preemptions'
> {
  phases: PhaseInput[];
  coordination?: CoordinationInput;
  transition?: Partial<PlanTransition>;
  priority?: Partial<TransitPriority>;
  preemptions?: Partial<Preemption>[];
}

/** An approach that is not listed has no sign. */
export type SignControlInput = Draft<SignControl, 'kind' | 'node'>;

export type PretimedSignalInput = Draft<PretimedSignal, 'kind' | 'node' | 'approaches' | 'intervals'>;

/** Only an approach that has something of its own need be listed. */
export type RoundaboutInput = Draft<Roundabout, 'kind' | 'node'>;

export type NodeControlInput = SignControlInput | PretimedSignalInput | ActuatedSignalInput | RoundaboutInput;

type Strategy<Kind extends MeterStrategy['kind']> = Extract<MeterStrategy, { kind: Kind }>;

export type MeterStrategyInput =
  | Strategy<'external'>
  | Draft<Strategy<'clockTime'>, 'kind' | 'headway'>
  | Strategy<'demandCapacity'>
  | Strategy<'speed'>
  | Draft<Strategy<'occupancy'>, 'kind' | 'thresholds'>
  | Draft<Strategy<'alinea'>, 'kind'>;

export interface RampMeterInput extends Draft<RampMeter, 'node', 'strategy' | 'queueOverride'> {
  queueOverride?: Draft<NonNullable<RampMeter['queueOverride']>, 'distance'>;
  strategy: MeterStrategyInput;
}

/** Weights, which need not add up to 100. A movement that is left out has none. */
export interface TurnSharesInput extends LinkRef {
  shares?: Partial<ByMovement>;
  /**
   * Replaces `shares`: interpolated between points, and the last one holds.
   * @minItems 1
   */
  profile?: {
    atSeconds: Amount;
    shares: Partial<ByMovement>;
  }[];
}

/** Turn weights by the movement that brought the vehicle onto the link. An empty `after` removes them. */
export interface ConditionalTurnsInput extends LinkRef {
  after: Partial<Record<TurnName, Partial<ByMovement>>>;
}

export interface TurnMultiplierInput extends Draft<TurnMultiplier, Ends | 'vehicleType', 'percents'> {
  /** A movement that is left out keeps 100. */
  percents: Partial<ByMovement>;
}

/** What changes at the start of a period. An item holds until a later one for the same link, node or route. */
export interface PeriodInput
  extends
    Pick<Period, 'seconds'>,
    Partial<Pick<Period, 'interchangeTrips' | 'sources' | 'exitMultipliers' | 'freewayTrips' | 'crosswalks'>> {
  entries?: Draft<EntryDemand, Ends>[];
  streetOperations?: StreetOperationInput[];
  turns?: TurnSharesInput[];
  conditionalTurns?: ConditionalTurnsInput[];
  turnMultipliers?: TurnMultiplierInput[];
  parking?: Draft<Period['parking'][number], Ends>[];
  controls?: NodeControlInput[];
  exits?: Draft<Period['exits'][number], Ends>[];
  hovLanes?: Draft<HovLanes, Ends>[];
  meters?: RampMeterInput[];
  tollPlazas?: TollOperation[];
  weighStations?: WeighOperation[];
  busDwells?: Draft<BusDwell, 'station' | 'meanSeconds'>[];
  busHeadways?: Draft<BusHeadway, 'route' | 'seconds'>[];
  streetTrips?: Draft<StreetTrips, 'origin' | 'destinations'>[];
}

export interface OwnFleetInput extends Draft<OwnFleet, 'name', 'automation'> {
  automation?: Partial<Automation>;
}

export interface TransitInput {
  stations?: Draft<BusStation, Ends | 'id' | 'setback'>[];
  routes?: Draft<BusRoute, 'id' | 'nodes'>[];
}

export interface DrawingInput extends Draft<Drawing, never, 'shapes'> {
  shapes?: Draft<LinkShape, Ends>[];
}

/**
 * A scenario that may leave out whatever has a default. Lengths are in feet and times in seconds unless a name says
 * otherwise.
 */
export interface ScenarioInput {
  /** Where an editor finds the JSON Schema. */
  $schema?: string;
  version?: 1;
  about?: Partial<About>;
  run?: RunInput;
  /** Only those that have a name, or another kind than their number gives, need be listed. */
  nodes?: NetworkNode[];
  /** @maxItems 100 */
  fleets?: OwnFleetInput[];
  streets?: StreetsInput;
  freeways?: FreewaysInput;
  transit?: TransitInput;
  /** One at most on a link, and the same for weigh stations. */
  tollPlazas?: TollPlaza[];
  weighStations?: WeighStation[];
  performance?: Partial<Performance>;
  environment?: Partial<Environment>;
  assignment?: Partial<Assignment>;
  /** @minItems 1 */
  periods: PeriodInput[];
  drawing?: DrawingInput;
}
