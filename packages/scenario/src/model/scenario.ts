import type { Assignment, StreetTrips } from './assignment.js';
import type { LinkRef, NetworkNode, OwnFleet, TimedValue } from './common.js';
import type { NodeControl } from './control.js';
import type { Drawing } from './drawing.js';
import type { ExitMultiplier, ExitShare, Freeways, FreewayTrips, HovLanes, RampMeter } from './freeways.js';
import type { Flow, Percent, PositiveCount } from './quantities.js';
import type { About, Environment, Performance, RunControl } from './run.js';
import type {
  ConditionalTurns,
  Crosswalk,
  InterchangeTrips,
  Parking,
  SourceSink,
  StreetOperation,
  Streets,
  TurnMultiplier,
  TurnShares,
} from './streets.js';
import type { TollOperation, TollPlaza, WeighOperation, WeighStation } from './tolls.js';
import type { BusDwell, BusHeadway, Transit } from './transit.js';

/** Traffic on a street or freeway entry link. Across periods that lie between two entries, the flow ramps linearly. */
export interface EntryDemand extends LinkRef {
  vehiclesPerHour: Flow;
  /**
   * Replaces `vehiclesPerHour`. `counts`: vehicles in the span that ends at each point. `rates`: vehicles an hour at
   * each point, interpolated. The last rate holds.
   */
  profile?: { kind: 'counts' | 'rates'; points: TimedValue[] };
  truckPercent: Percent;
  carpoolPercent: Percent;
  /** The shares of the scenario's own `fleets`. Like those two, they come out of the cars. */
  fleets?: { name: string; percent: Percent }[];
  /** Ordinary cars that use freeway HOV lanes. */
  hovViolatorPercent: Percent;
  /** From lane 1; an even split if absent. */
  lanePercents?: Percent[];
}

/** What changes at the start of a period. An item holds until a later one for the same link, node or route. */
export interface Period {
  /** A whole number of intervals. */
  seconds: PositiveCount;
  entries: EntryDemand[];
  streetOperations: StreetOperation[];
  turns: TurnShares[];
  conditionalTurns: ConditionalTurns[];
  turnMultipliers: TurnMultiplier[];
  interchangeTrips: InterchangeTrips[];
  sources: SourceSink[];
  parking: Parking[];
  crosswalks?: Crosswalk[];
  controls: NodeControl[];
  exits: ExitShare[];
  exitMultipliers: ExitMultiplier[];
  freewayTrips: FreewayTrips[];
  hovLanes: HovLanes[];
  meters: RampMeter[];
  tollPlazas?: TollOperation[];
  weighStations?: WeighOperation[];
  busDwells: BusDwell[];
  busHeadways: BusHeadway[];
  /** The whole trip table for assignment; an empty one keeps the last. */
  streetTrips: StreetTrips[];
}

/**
 * A complete model. Lengths are in feet and times in seconds unless a name says otherwise; a time of day aside, a
 * moment is counted from the start of the first period.
 */
export interface Scenario {
  /** Version of this format. */
  version: 1;
  about: About;
  run: RunControl;
  nodes?: NetworkNode[];
  fleets?: OwnFleet[];
  streets: Streets;
  freeways: Freeways;
  transit: Transit;
  tollPlazas?: TollPlaza[];
  weighStations?: WeighStation[];
  performance: Performance;
  environment: Environment;
  assignment: Assignment;
  /** @minItems 1 */
  periods: Period[];
  drawing: Drawing;
}
