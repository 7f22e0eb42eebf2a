import type { LinkRef, TurnName } from './common.js';
import type { Preemption, QueueJump, TransitPriority } from './priority.js';
import type {
  Amount,
  Count,
  Flow,
  NodeNumber,
  Percent,
  PhaseNumber,
  Positive,
  StreetLaneNumber,
} from './quantities.js';
import type { Roundabout } from './roundabout.js';

export type Sign = 'none' | 'yield' | 'stop';

/** A node without a signal. */
export interface SignControl {
  kind: 'signs';
  node: NodeNumber;
  approaches: { upNode: NodeNumber; sign: Sign }[];
}

/** What one approach shows. Which movements `amber` affects follows from the intervals on either side. */
export type Display =
  | 'amber'
  | 'green'
  | 'red'
  | 'rightArrow'
  | 'leftArrow'
  | 'stop'
  | 'diagonalArrow'
  | 'throughArrow'
  | 'leftAndRightArrows'
  | 'throughAndRight';

export interface SignalInterval {
  seconds: Positive;
  /** One for each approach, in order. */
  displays: Display[];
}

export interface PretimedSignal {
  kind: 'pretimed';
  node: NodeNumber;
  /** Upstream nodes. */
  approaches: NodeNumber[];
  offset: Amount;
  /** @minItems 1 */
  intervals: SignalInterval[];
  /** Floor for the first interval while the signal moves to this plan. */
  minMainGreen?: Amount;
  /** An extension is meant to set the signal. */
  external: boolean;
}

export interface StreetSensor {
  /**
   * Lane numbers. They form one sensor with one output.
   * @minItems 1
   */
  lanes: StreetLaneNumber[];
  /** From the stop line back to the zone's downstream edge. */
  setback: Amount;
  length: Amount;
  mode: 'presence' | 'passage';
}

export interface PhaseDetector extends LinkRef, StreetSensor {
  /** A `calling` detector extends the green only by the actuation in progress at its start, up to `limitSeconds`. */
  role: 'extending' | 'calling';
  delaySeconds: Amount;
  carryoverSeconds: Amount;
  limitSeconds: Amount;
}

export interface VariableInitial {
  method: 'extensible' | 'added' | 'computed';
  secondsPerActuation: Amount;
  actuations: Count;
  maxInitial: Amount;
}

/** The allowed gap falls from `maxGap` to `minGap` while a conflicting call waits. */
export interface GapReduction {
  /** `stepped`: by `reduceBy` every `reductionSeconds`. `linear`: evenly over `reductionSeconds`. */
  method: 'stepped' | 'linear';
  maxGap: Amount;
  minGap: Amount;
  reduceBy: Amount;
  reductionSeconds: Positive;
}

export interface PedestrianPhase {
  walk: Amount;
  /** A leading pedestrian interval: seconds by which the walk starts before the phase's vehicles may. */
  leadingInterval?: Amount;
  clearance: Amount;
  /** Random button presses. */
  perHour: Flow;
  /** Regular presses, from `startSeconds`; 0 for none. */
  headway: Amount;
  startSeconds: Amount;
  /** Spans in which the button is held. */
  continuous: { startSeconds: Amount; endSeconds: Amount }[];
  recall: boolean;
  restInWalk: boolean;
}

/** Some movements of one approach to a signal. */
export interface ApproachMovements {
  upNode: NodeNumber;
  /** The signal's own node unless given. Naming another puts all of that node under this controller. */
  downNode?: NodeNumber;
  movements: TurnName[];
}

/** A `protected` movement has an arrow. A `permitted` one gives way to opposing traffic and pedestrians. */
export type Protection = 'protected' | 'permitted';

export interface ServedMovements extends ApproachMovements {
  /** Unless given, a left turn is permitted while the opposing through movement may go, and protected otherwise. */
  protection?: Protection;
}

/** Movements that are green while any of the parent phases is, and from one of them to the next. */
export interface Overlap {
  name: string;
  /** @minItems 1 */
  phases: PhaseNumber[];
  serves: ServedMovements[];
  /** Seconds by which its green and its yellow outlast a parent's. They come out of the parent's red clearance. */
  trailingGreen?: Amount;
}

/** One NEMA phase. Times are in seconds. */
export interface Phase {
  /** 1 to 8 or, with `rings`, to 32. */
  id: PhaseNumber;
  /** Empty for an all-pedestrian phase, or an all-red hold. */
  serves: ServedMovements[];
  detectors: PhaseDetector[];
  minGreen: Amount;
  maxGreen: Positive;
  /** The least green that it keeps when splits are worked out, as for a walk that is not modelled. No run depends on it. */
  leastGreen?: Amount;
  passage: Amount;
  yellow: Amount;
  redClearance: Amount;
  redRevert: Amount;
  variableInitial?: VariableInitial;
  gapReduction?: GapReduction;
  lock: 'none' | 'red' | 'yellow';
  recall: 'none' | 'min' | 'max';
  dualEntry: boolean;
  lastCarPassage: boolean;
  redRest: boolean;
  /** Runs second in its pair (1-2, 3-4, 5-6, 7-8). A signal with `rings` has its order from them. */
  lag: boolean;
  lagPhaseHold: boolean;
  /** Under coordination, replaces the plan's `inhibitMax` for this phase. */
  inhibitMax?: boolean;
  simultaneousGapOut: boolean;
  conditionalService: boolean;
  /** 0 uses `minGreen`. */
  minConditionalService: Amount;
  overlaps: ('A' | 'B' | 'C' | 'D')[];
  pedestrians?: PedestrianPhase;
  queueJump?: QueueJump;
}

/**
 * The moment of the coordinated phases that an offset is measured to: the first or the last of them to turn green, or
 * the first to turn yellow, to end its red clearance, or to flash don't walk.
 */
export type OffsetReference = 'firstGreen' | 'lastGreen' | 'yellow' | 'endOfRed' | 'dontWalk';

/**
 * A plan has either `splits` and an `offset`, or `forceOffs` and a `yieldPoint`. Force-offs and permissive periods count
 * from the end of the coordinated green.
 */
export interface Coordination {
  cycle: Positive;
  /**
   * The coordinated phases, in different rings of one barrier group. They are 2 and 6 unless given.
   * @minItems 1
   */
  phases?: PhaseNumber[];
  /** Each phase's green, yellow and red clearance together. */
  splits?: { phase: PhaseNumber; seconds: Positive }[];
  /** From system zero to the `reference`. */
  offset?: Amount;
  /** `firstGreen` unless given. */
  reference?: OffsetReference;
  /** Time that a phase leaves goes to the next if they are `fixed`, the default, and to the coordinated phases if `floating`. */
  forceOffMode?: 'fixed' | 'floating';
  /** From system zero to the end of the coordinated green. */
  yieldPoint: Amount;
  /** `extension` puts a leading left's force-off back while the phase after it has no call. */
  forceOffs: { phase: PhaseNumber; seconds: Amount; extension: Amount }[];
  /** With none, the controller may yield to any phase whose minimum green fits before its force-off. */
  permissives: { begin: Amount; end: Amount; phases: PhaseNumber[] }[];
  inhibitMax: boolean;
}

/** How a coordinated controller gets into step with this plan. */
export interface PlanTransition {
  method: 'shortWay' | 'dwell' | 'add' | 'subtract' | 'immediate';
  maxAddPercent: Percent;
  maxSubtractPercent: Percent;
}

/** A whole controller: a later period restates all of it. With no phases, every approach stays red. */
export interface ActuatedSignal {
  kind: 'actuated';
  node: NodeNumber;
  /** Upstream nodes. */
  approaches: NodeNumber[];
  phases: Phase[];
  /**
   * For each ring, and each barrier group in it, the phases in their order. Without it, the NEMA dual ring:
   * `[[[1, 2], [3, 4]], [[5, 6], [7, 8]]]`.
   * @minItems 1
   * @maxItems 4
   */
  rings?: PhaseNumber[][][];
  /** At a barrier the rings' clearances end together, instead of beginning together. It is always so under `splits`. */
  clearTogether?: boolean;
  overlaps?: Overlap[];
  /** Movements that the signal never stops. */
  free?: ApproachMovements[];
  coordination?: Coordination;
  transition: PlanTransition;
  priority?: TransitPriority;
  preemptions?: Preemption[];
  /** An extension is meant to set the signal. */
  external: boolean;
}

export type NodeControl = SignControl | PretimedSignal | ActuatedSignal | Roundabout;
