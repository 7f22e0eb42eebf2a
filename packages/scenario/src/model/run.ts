import type { BySpeed } from './common.js';
import type {
  Amount,
  Clock,
  Count,
  PerformanceIndex,
  Positive,
  PositiveCount,
  Seed,
  StepsPerSecond,
} from './quantities.js';

/** Text for the first page of a report. */
export interface About {
  /** The lines at the head of every report. @item Line */
  title: string[];
  /** Who made the model. @title Analyst */
  user: string;
  /** The firm or agency for the reports' first page. */
  agency: string;
  /** The date that the reports give. */
  date?: {
    /** In full, such as 2030. @example 2030 */
    year: Count;
    /** Of the year, from 1 to 12. @example 1 */
    month: Count;
    /** Of the month. @example 1 */
    day: Count;
  };
  /** A number of your own, which CORSIM's report prints. @title Run number */
  runId: Count;
  /** What a reader of any result must be told, such as that demand is assumed, or a map's credit. Every output prints them. */
  notices?: string[];
  /**
   * The UTDF files that the case was imported from, an hour each, in which new timing goes back to Synchro.
   * @item File
   */
  synchroFiles?: string[];
}

/** Three independent families of random streams. */
export interface Seeds {
  /** Decides when vehicles arrive. @title Headway seed */
  headway: Seed;
  /** Decides driver types, vehicle types and routes. @title Vehicle seed */
  vehicle: Seed;
  /** Decides every choice made on the road. @title Traffic seed */
  traffic: Seed;
}

export interface WarmUp {
  /** Whether it ends once traffic is steady, runs to its limit, or is left out. */
  mode: 'untilEquilibrium' | 'full' | 'none';
  /** The longest that it lasts. It is at least three intervals. @title Limit */
  maxSeconds: Amount;
  /** Stop the run if the limit comes before equilibrium. */
  requireEquilibrium: boolean;
}

export interface EntryHeadways {
  /**
   * `constant` spaces arrivals evenly, which understates delay. `erlang` makes them random.
   * @labels {erlang: 'Erlang (random)'}
   */
  distribution: 'constant' | 'normal' | 'erlang';
  /** Used by the Erlang distribution; 1 is the negative exponential. */
  erlangShape: PositiveCount;
}

/** A span in which the state of the links is printed at a regular spacing. */
export interface IntermediateReport {
  /** From the start of the first period. */
  startSeconds: Count;
  /** How long the printing goes on. @example 300 */
  durationSeconds: Positive;
  /** The time between printings. @example 60 */
  spacingSeconds: PositiveCount;
}

export interface ReportOptions {
  /**
   * Cumulative tables every so many intervals; 0 is at the end of each period only.
   * @title Tables every
   * @unit intervals
   */
  everyIntervals: Count;
  /** Spans in which the state of the links is printed at a regular spacing. @title Intermediate reports */
  intermediate: IntermediateReport[];
  /** Add the street tables by turn movement. @title Tables by movement */
  movements: boolean;
  /** List the input records. @title List the input */
  listInput: boolean;
  /** Print the run specification and the network tables. @title List the network */
  echoNetwork: boolean;
  /** Print the fuel and emission rate tables. */
  rateTables: boolean;
}

/** `corsim` is fitted to CORSIM's results, and `hcm` to the Highway Capacity Manual's capacities. */
export type Driving = 'corsim' | 'hcm';

export interface RunControl {
  /**
   * `corsim` is fitted to CORSIM's results, and `hcm` to the Highway Capacity Manual's capacities. It also decides
   * some of the defaults.
   * @default corsim
   * @labels {corsim: 'CORSIM', hcm: 'HCM'}
   */
  driving?: Driving;
  /** Whether turns come from the shares that are given, or from assigning a trip table. */
  task: 'simulate' | 'assign' | 'assignAndSimulate';
  /** Check the input for the task and stop. */
  checkOnly: boolean;
  /** Time of day at the start of the first period, as HH:MM. @title Start time */
  startClock: Clock;
  /** Time of day, as HH:MM, at which coordinated actuated controllers are at system zero. @title Signals' sync time */
  syncClock?: Clock;
  /** The step at which results are collected. A period is a whole number of them. */
  intervalSeconds: PositiveCount;
  /** How often freeway vehicles move. More than 1 only in a network without streets. @title Freeway steps */
  freewayStepsPerSecond: StepsPerSecond;
  /** The time in which the network fills, before results are counted. @title Warm-up */
  warmUp: WarmUp;
  /** The same seeds give the same run. @title Random seeds */
  seeds: Seeds;
  /** How vehicles are spaced as they enter the network. @title Arrivals */
  entryHeadways: EntryHeadways;
  /**
   * Cycles over which a pretimed signal moves to a new plan, 1 to 3; 0 (none requested) acts as 1.
   * @title Pretimed transition
   * @unit cycles
   * @maximum 3
   */
  signalTransitionCycles: Count;
  /** What the .out file holds. @title CORSIM's report */
  reports: ReportOptions;
}

/** Seven rows each, by performance index. */
export interface Performance {
  /**
   * On the level, for each performance index and speed.
   * @title Maximum acceleration
   * @item Index
   * @minItems 7
   * @maxItems 7
   */
  maxAcceleration: BySpeed[];
  /**
   * For each 1% of upgrade, on freeways, by performance index and speed.
   * @title Acceleration lost on grades
   * @item Index
   * @minItems 7
   * @maxItems 7
   */
  gradeAcceleration: BySpeed[];
  /**
   * The acceleration added for each 1% of upgrade when fuel is looked up, on freeways.
   * @title Grade's effect on fuel
   * @item Index
   * @minItems 7
   * @maxItems 7
   */
  gradeFuel: BySpeed[];
}

/** Replaces one row of the chosen rate set. */
export interface RateRow {
  /** Fuel is in gallons a second, the gases in grams a second. @labels {hc: 'HC', co: 'CO', nox: 'NOx'} */
  quantity: 'fuel' | 'hc' | 'co' | 'nox';
  /** The row of the performance tables whose vehicles have these rates. */
  performanceIndex: PerformanceIndex;
  /**
   * The acceleration at which the rates hold, in whole ft/s².
   * @unit ft/s²
   * @asType integer
   * @minimum -10
   * @maximum 10
   */
  acceleration: number;
  /** The rate at each speed. @unit gal/s or g/s */
  rates: BySpeed;
}

export interface Environment {
  /**
   * `corsim` is fitted to CORSIM's results; `moves` is the EPA's MOVES rates for a modern fleet.
   * @labels {corsim: 'CORSIM', moves: 'MOVES'}
   */
  rateSet: 'corsim' | 'moves';
  /** Rows that replace those of the rate set. @title Own rates @item Row */
  rates: RateRow[];
}
