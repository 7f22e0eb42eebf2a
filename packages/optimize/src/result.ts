// What a search gives. All of it is plain data that survives JSON: there is no NaN, and what is unknown is left out.
import type { ActuatedSignal, Edit, LinkRef, OffsetReference, PretimedSignal, TurnName } from '@corsim/scenario';
import type { Replication } from '@corsim/txd';

/** `stops` is delay and stops together, and `progression` is the same on the given routes. */
export type Objective = 'delay' | 'stops' | 'personDelay' | 'fuel' | 'progression';

export interface MovementRef extends LinkRef {
  movement: TurnName;
}

/** A phase or, of a pretimed signal, a green interval with the clearance intervals after it. Times are in seconds. */
export interface PhaseTiming {
  /** Of a pretimed signal, the number of the green interval in the case's own plan, from 1. */
  phase: number;
  /** These three count from 0. A pretimed signal has one ring, and a barrier after each phase. */
  ring: number;
  barrier: number;
  position: number;
  /** Green, yellow and red clearance together. At a free signal, with the maximum green. */
  split: number;
  yellow: number;
  redClearance: number;
  /** The least split that holds its minimum green, its pedestrians and its clearance. */
  minSplit: number;
  /** From system zero and within the cycle, if every phase uses all of its split. A free signal has none. */
  greenStart?: number;
  isCoordinated: boolean;
  /** With those of its overlaps. One that `isPermitted` gives way to opposing traffic. */
  movements: (MovementRef & { isPermitted: boolean })[];
}

/** One controller's timing. */
export interface SignalTiming {
  mode: 'pretimed' | 'coordinated' | 'free';
  /** A free signal has none of these four. */
  cycle?: number;
  /** It runs twice in the cycle of its neighbours. */
  isHalfCycle?: boolean;
  /** As it is coded: to the `reference`, to the yield point of a plan of force-offs, or to a pretimed signal's first interval. */
  offset?: number;
  reference?: OffsetReference | 'yieldPoint' | 'firstInterval';
  /** By barrier, ring and position. */
  phases: PhaseTiming[];
  /** The whole controller, as the scenario has it. */
  control: PretimedSignal | ActuatedSignal;
}

export interface SignalPlans {
  node: number;
  /** All that the controller runs, its own first. */
  nodes: number[];
  name?: string;
  before: SignalTiming;
  /** The analytic plan that the search started from. */
  start: SignalTiming;
  /** The same as `before` if the plan is kept. */
  after: SignalTiming;
}

/** The periods that share one plan. */
export interface PlanPeriod {
  /** Places in the scenario's `periods`, from 0. */
  firstPeriod: number;
  lastPeriod: number;
  startSeconds: number;
  endSeconds: number;
  /** Those that were to be retimed. */
  signals: SignalPlans[];
}

/** A mean over the fresh seeds, and half its 95% confidence interval. */
export interface Estimate {
  mean: number;
  margin: number;
}

export interface BeforeAndAfter {
  before: Estimate;
  after: Estimate;
  /** After less before, paired by seed. */
  change: Estimate;
}

export type NetworkMeasureName =
  'objective' | 'delay' | 'delayPerVehicle' | 'stops' | 'personDelay' | 'fuel' | 'waiting';

/** Of the whole network and run. Less is better in each. */
export interface NetworkMeasure extends BeforeAndAfter {
  name: NetworkMeasureName;
  /** Such as `Total delay`. */
  label: string;
  unit: string;
  /** Under the analytic plan, and after less that. */
  start: Estimate;
  changeFromStart: Estimate;
}

/** A movement at a signal, over the whole run. */
export interface MovementResult extends MovementRef {
  /** The `node` of its controller. */
  controller: number;
  /** Vehicles an hour. */
  volume: BeforeAndAfter;
  /** Control delay in seconds a vehicle, with the time lost on the links and the entry that lead only to its approach. */
  delay: BeforeAndAfter;
  /** The percentage of vehicles that stopped. */
  stopped: BeforeAndAfter;
}

/** All the movements of a signal's node together, over the whole run. */
export interface IntersectionResult {
  node: number;
  /** Vehicles an hour. */
  volume: BeforeAndAfter;
  /** Control delay in seconds a vehicle. */
  delay: BeforeAndAfter;
}

/** One direction of a street through the signals. */
export interface RouteResult {
  name: string;
  /** In the order of travel. Each pair is a link. */
  nodes: number[];
  /** The user named it. Otherwise it is one of the busiest streets. */
  isGiven: boolean;
  /** For a vehicle that drives all of it: seconds of control delay, and stops. */
  delay: BeforeAndAfter;
  stops: BeforeAndAfter;
}

export type StageName = 'existing' | 'analytic' | 'proposals' | 'choices' | 'refinement' | 'selection' | 'check';

export interface StageResult {
  name: StageName;
  runs: number;
  /** The objective of the best plan so far, on the search's own seeds, so it flatters. The check has none. */
  objective?: number;
}

export interface Optimization {
  /**
   * `improved`: the gain on fresh seeds is significant. Otherwise the plan is kept and there are no edits: there was
   * `noGain`, or the best plan put a movement `overLimit`.
   */
  verdict: 'improved' | 'noGain' | 'overLimit';
  /** They turn the scenario into the retimed one. */
  edits: Edit[];
  objective: Objective;
  /** Seconds a vehicle. Absent if there was no limit. */
  maxDelay?: number;
  /** The fall in the objective that the best plan gave on fresh seeds, in percent, whether or not it was taken. */
  gainPercent: Estimate;
  plans: PlanPeriod[];
  /** The objective comes first. In these four, `after` is the same as `before` if the plan is kept. */
  network: NetworkMeasure[];
  intersections: IntersectionResult[];
  movements: MovementResult[];
  routes: RouteResult[];
  /** The fresh seeds, on which every figure but those of `stages` was measured. */
  checkRuns: Replication[];
  stages: StageResult[];
  budget: number;
  runsMade: number;
  warnings: string[];
}
