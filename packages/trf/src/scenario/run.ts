import type { BySpeed } from './common.js';

/** Text for the first page of a report. */
export interface About {
  title: string[];
  user: string;
  agency: string;
  date?: { year: number; month: number; day: number };
  runId: number;
}

/** Three independent families of random streams. */
export interface Seeds {
  /** Entry headways. */
  headway: number;
  /** Driver types, vehicle types and routes. */
  vehicle: number;
  /** Every decision made on the road. */
  traffic: number;
}

export interface WarmUp {
  mode: 'untilEquilibrium' | 'full' | 'none';
  maxSeconds: number;
  /** Stop the run if the limit comes before equilibrium. */
  requireEquilibrium: boolean;
}

export interface EntryHeadways {
  distribution: 'constant' | 'normal' | 'erlang';
  /** Used by the Erlang distribution; 1 is the negative exponential. */
  erlangShape: number;
}

/** A span in which the state of the links is printed at a regular spacing. */
export interface IntermediateReport {
  startSeconds: number;
  durationSeconds: number;
  spacingSeconds: number;
}

export interface ReportOptions {
  /** Cumulative tables every so many intervals; 0 is at the end of each period only. */
  everyIntervals: number;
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

export interface RunControl {
  task: 'simulate' | 'assign' | 'assignAndSimulate';
  /** Check the input for the task and stop. */
  checkOnly: boolean;
  /** Time of day at the start of the first period, as HH:MM. */
  startClock: string;
  /** Time of day, as HH:MM, at which coordinated actuated controllers are at system zero. */
  syncClock?: string;
  intervalSeconds: number;
  /** More than 1 only in a network without streets. */
  freewayStepsPerSecond: number;
  warmUp: WarmUp;
  seeds: Seeds;
  entryHeadways: EntryHeadways;
  /** Cycles over which a pretimed signal moves to a new plan, 1 to 3; 0 (none requested) acts as 1. */
  signalTransitionCycles: number;
  reports: ReportOptions;
}

/** Seven rows each, by performance index. */
export interface Performance {
  /** ft/s² on the level. */
  maxAcceleration: BySpeed[];
  /** ft/s² lost for each 1% of upgrade, on freeways. */
  gradeAcceleration: BySpeed[];
  /** ft/s² added for each 1% of upgrade when fuel is looked up, on freeways. */
  gradeFuel: BySpeed[];
}

/** Replaces one row of the chosen rate set. */
export interface RateRow {
  /** Fuel is in gallons a second, the gases in grams a second. */
  quantity: 'fuel' | 'hc' | 'co' | 'nox';
  performanceIndex: number;
  /** Whole ft/s², -10 to 10. */
  acceleration: number;
  rates: BySpeed;
}

export interface Environment {
  /** `corsim` is fitted to CORSIM's results; `moves` is the EPA's MOVES rates for a modern fleet. */
  rateSet: 'corsim' | 'moves';
  rates: RateRow[];
}
