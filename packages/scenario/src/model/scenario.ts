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
  /** The traffic that enters the network here, in all lanes. @title Entry flow */
  vehiclesPerHour: Flow;
  /** Replaces `vehiclesPerHour` with counts or rates at given times. The last rate holds. @title Changes over time */
  profile?: {
    /**
     * `counts`: vehicles in the span that ends at each point. `rates`: vehicles an hour at each point, interpolated.
     * @example "rates"
     */
    kind: 'counts' | 'rates';
    /** The traffic at each time, in order. */
    points: TimedValue[];
  };
  /** Their share of the entering traffic. @title Trucks */
  truckPercent: Percent;
  /** Their share of the entering traffic. @title Carpools */
  carpoolPercent: Percent;
  /** The shares of the scenario's own fleets. Like trucks and carpools, they come out of the cars. */
  fleets?: {
    /** One of the scenario's own. @title Fleet @refersTo fleet */
    name: string;
    /** Of the entering traffic. @title Share @example 10 */
    percent: Percent;
  }[];
  /** Ordinary cars that use freeway HOV lanes. @title HOV violators */
  hovViolatorPercent: Percent;
  /**
   * The share of the traffic that enters in each lane, from the right; an even split if absent.
   * @title Lane shares
   * @item Lane
   * @example [100]
   */
  lanePercents?: Percent[];
}

/** What changes at the start of a period. An item holds until a later one for the same link, node or route. */
export interface Period {
  /** How long the period lasts: a whole number of intervals. @title Length @example 900 */
  seconds: PositiveCount;
  /**
   * The traffic that enters the network. Across periods that do not give an entry's, it ramps to the next that does.
   * @title Entry flows
   * @links entry
   */
  entries: EntryDemand[];
  /**
   * Changes to a street's lanes, turns on red and pedestrians. What one leaves out stays as it was.
   * @title Street changes
   * @links street
   */
  streetOperations: StreetOperation[];
  /**
   * How the traffic of each street link divides at its end.
   * @title Turning shares
   * @links street
   * @item Turning shares
   */
  turns: TurnShares[];
  /** Turning shares that depend on how a vehicle came onto the link. @links street @item Conditional turns */
  conditionalTurns: ConditionalTurns[];
  /** Make one vehicle type likelier or less likely to take a turn. @links street */
  turnMultipliers: TurnMultiplier[];
  /** Where the vehicles that come into an interchange leave it. @item Origin */
  interchangeTrips: InterchangeTrips[];
  /**
   * Traffic that joins or leaves a street between its nodes.
   * @title Driveways and sources
   * @links street
   * @item Driveway or source
   */
  sources: SourceSink[];
  /** Curb parking, whose maneuvers block the lane beside it. @links street @item Parking */
  parking: Parking[];
  /** Pedestrians who cross the legs of junctions. */
  crosswalks?: Crosswalk[];
  /** The signs, signals and roundabouts. */
  controls: NodeControl[];
  /** The share of the traffic that takes each off-ramp. @title Exit shares @links offRamp */
  exits: ExitShare[];
  /** Make one vehicle type likelier or less likely to take an off-ramp. @links offRamp */
  exitMultipliers: ExitMultiplier[];
  /** Fixed cells of the freeway's origin-destination table. The rest follow from the exit shares. @item Trips */
  freewayTrips: FreewayTrips[];
  /**
   * Freeway lanes that are kept for buses or carpools. The first period must have them.
   * @title HOV lanes
   * @links freeway
   * @item HOV lanes
   */
  hovLanes: HovLanes[];
  /** Signals that release traffic from on-ramps. @title Ramp meters */
  meters: RampMeter[];
  /** Booths that close, and changes in how drivers pay. @title Toll plaza changes @links tollPlaza */
  tollPlazas?: TollOperation[];
  /** Changes in the share of trucks that are called in. @title Weigh station changes @links weighStation */
  weighStations?: WeighOperation[];
  /** How long buses stop at each station. The first period must give every station's. @title Dwell times */
  busDwells: BusDwell[];
  /** How often each route runs. @title Route headways */
  busHeadways: BusHeadway[];
  /** The whole trip table for assignment; an empty one keeps the last. @title Trip table @item Origin */
  streetTrips: StreetTrips[];
}

/**
 * A complete model. Lengths are in feet and times in seconds unless a name says otherwise; a time of day aside, a
 * moment is counted from the start of the first period.
 */
export interface Scenario {
  /** The version of this format. */
  version: 1;
  /** Text for the first page of a report. */
  about: About;
  /** How the case is run. */
  run: RunControl;
  /**
   * Only nodes that have a name, or another kind than their number gives, need be listed.
   * @title Node names
   * @item Node
   */
  nodes?: NetworkNode[];
  /** Classes of traffic beside cars, trucks, carpools and buses, such as taxis or automated cars. */
  fleets?: OwnFleet[];
  /** The street network, and how it is driven. */
  streets: Streets;
  /** The freeway network, and how it is driven. */
  freeways: Freeways;
  /** Bus and rail routes, and their stations. */
  transit: Transit;
  /** Booths at which drivers pay. A link has one plaza at most. @links road */
  tollPlazas?: TollPlaza[];
  /** Scales to which trucks are called. A link has one station at most. @links road */
  weighStations?: WeighStation[];
  /** How fast vehicles can speed up. @title Vehicle performance */
  performance: Performance;
  /** The rates from which fuel use and emissions are worked out. @title Fuel and emissions */
  environment: Environment;
  /** How a trip table is turned into flows and turns, if the run's `task` asks for it. @title Traffic assignment */
  assignment: Assignment;
  /**
   * The parts of the run, in order. Each lists what changes at its start.
   * @minItems 1
   */
  periods: Period[];
  /** Where things lie on the map. */
  drawing: Drawing;
}
