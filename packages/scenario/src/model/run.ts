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
  title: string[];
  user: string;
  agency: string;
  date?: { year: Count; month: Count; day: Count };
  runId: Count;
  /** What a reader of any result must be told, such as that demand is assumed, or a map's credit. Every output prints them. */
  notices?: string[];
  /** The UTDF files that the case was imported from, an hour each, in which new timing goes back to Synchro. */
  synchroFiles?: string[];
}

/** Three independent families of random streams. */
export interface Seeds {
  /** Entry headways. */
  headway: Seed;
  /** Driver types, vehicle types and routes. */
  vehicle: Seed;
  /** Every decision made on the road. */
  traffic: Seed;
}

export interface WarmUp {
  mode: 'untilEquilibrium' | 'full' | 'none';
  maxSeconds: Amount;
  /** Stop the run if the limit comes before equilibrium. */
  requireEquilibrium: boolean;
}

export interface EntryHeadways {
  distribution: 'constant' | 'normal' | 'erlang';
  /** Used by the Erlang distribution; 1 is the negative exponential. */
  erlangShape: PositiveCount;
}

/** A span in which the state of the links is printed at a regular spacing. */
export interface IntermediateReport {
  startSeconds: Count;
  durationSeconds: Positive;
  spacingSeconds: PositiveCount;
}

export interface ReportOptions {
  /** Cumulative tables every so many intervals; 0 is at the end of each period only. */
  everyIntervals: Count;
  intermediate: IntermediateReport[];
  /** Add the street tables by turn movement. */
  movements: boolean;
  /** List the input records. */
  listInput: boolean;
  /** Print the run specification and the network tables. */
  echoNetwork: boolean;
  /** Print the fuel and emission rate tables. */
  rateTables: boolean;
}

/** `corsim` is fitted to CORSIM's results, and `hcm` to the Highway Capacity Manual's capacities. */
export type Driving = 'corsim' | 'hcm';

export interface RunControl {
  /** `corsim` if absent. It also decides some of the defaults. */
  driving?: Driving;
  task: 'simulate' | 'assign' | 'assignAndSimulate';
  /** Check the input for the task and stop. */
  checkOnly: boolean;
  /** Time of day at the start of the first period, as HH:MM. */
  startClock: Clock;
  /** Time of day, as HH:MM, at which coordinated actuated controllers are at system zero. */
  syncClock?: Clock;
  intervalSeconds: PositiveCount;
  /** More than 1 only in a network without streets. */
  freewayStepsPerSecond: StepsPerSecond;
  warmUp: WarmUp;
  seeds: Seeds;
  entryHeadways: EntryHeadways;
  /**
   * Cycles over which a pretimed signal moves to a new plan, 1 to 3; 0 (none requested) acts as 1.
   * @maximum 3
   */
  signalTransitionCycles: Count;
  reports: ReportOptions;
}

/** Seven rows each, by performance index. */
export interface Performance {
  /**
   * ft/s² on the level.
   * @minItems 7
   * @maxItems 7
   */
  maxAcceleration: BySpeed[];
  /**
   * ft/s² lost for each 1% of upgrade, on freeways.
   * @minItems 7
   * @maxItems 7
   */
  gradeAcceleration: BySpeed[];
  /**
   * ft/s² added for each 1% of upgrade when fuel is looked up, on freeways.
   * @minItems 7
   * @maxItems 7
   */
  gradeFuel: BySpeed[];
}

/** Replaces one row of the chosen rate set. */
export interface RateRow {
  /** Fuel is in gallons a second, the gases in grams a second. */
  quantity: 'fuel' | 'hc' | 'co' | 'nox';
  performanceIndex: PerformanceIndex;
  /**
   * Whole ft/s², -10 to 10.
   * @asType integer
   * @minimum -10
   * @maximum 10
   */
  acceleration: number;
  rates: BySpeed;
}

export interface Environment {
  /** `corsim` is fitted to CORSIM's results; `moves` is the EPA's MOVES rates for a modern fleet. */
  rateSet: 'corsim' | 'moves';
  rates: RateRow[];
}
