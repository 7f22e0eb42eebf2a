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
  /** The node that has the signs. @title Junction */
  node: NodeNumber;
  /** The sign that each approach faces. */
  approaches: {
    /** The node from which it comes. @title Approach @refersTo approach */
    upNode: NodeNumber;
    /** What its drivers must do at the line. */
    sign: Sign;
  }[];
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
  /** How long the displays last. @title Duration @example 30 */
  seconds: Positive;
  /** What each approach is shown, in the order of the approaches. @ordered */
  displays: Display[];
}

export interface PretimedSignal {
  kind: 'pretimed';
  /** The node that has the signal. @title Junction */
  node: NodeNumber;
  /** The upstream nodes of the approaches, in the order of each interval's displays. @refersTo approach @ordered */
  approaches: NodeNumber[];
  /** From system zero to the start of the first interval. */
  offset: Amount;
  /**
   * The steps of one cycle, in order.
   * @ordered
   * @minItems 1
   */
  intervals: SignalInterval[];
  /** Floor for the first interval while the signal moves to this plan. @title Least main green */
  minMainGreen?: Amount;
  /** An extension is meant to set the signal. @title External control */
  external: boolean;
}

export interface StreetSensor {
  /**
   * The lanes that it covers. They form one sensor with one output.
   * @refersTo lane
   * @minItems 1
   */
  lanes: StreetLaneNumber[];
  /** From the stop line back to the zone's downstream edge. */
  setback: Amount;
  /** Of the zone, back from its downstream edge. */
  length: Amount;
  /** `presence` is on while a vehicle is in the zone. `passage` gives one pulse for each. */
  mode: 'presence' | 'passage';
}

export interface PhaseDetector extends LinkRef, StreetSensor {
  /** A `calling` detector extends the green only by the actuation in progress at its start, up to `limitSeconds`. */
  role: 'extending' | 'calling';
  /** How long a vehicle must be there before it calls the phase. */
  delaySeconds: Amount;
  /** How long the call is held after the vehicle has left. */
  carryoverSeconds: Amount;
  /** The longest that a `calling` detector extends the green. */
  limitSeconds: Amount;
}

export interface VariableInitial {
  /** How the actuations before the green lengthen its initial part. */
  method: 'extensible' | 'added' | 'computed';
  /** What each actuation adds. @title Time per actuation */
  secondsPerActuation: Amount;
  /** The count of actuations that the `added` and `computed` methods work from. */
  actuations: Count;
  /** The longest that the initial green becomes. @title Maximum initial @example 20 */
  maxInitial: Amount;
}

/** The allowed gap falls from `maxGap` to `minGap` while a conflicting call waits. */
export interface GapReduction {
  /** `stepped`: by `reduceBy` every `reductionSeconds`. `linear`: evenly over `reductionSeconds`. */
  method: 'stepped' | 'linear';
  /** The gap that is allowed at first. @title Maximum gap @example 4 */
  maxGap: Amount;
  /** The gap that is allowed in the end. @title Minimum gap @example 2 */
  minGap: Amount;
  /** The size of each step, if it is `stepped`. */
  reduceBy: Amount;
  /** The time of each step, or of the whole of a `linear` reduction. @title Time to reduce @example 15 */
  reductionSeconds: Positive;
}

export interface PedestrianPhase {
  /** How long the walk signal shows. @example 7 */
  walk: Amount;
  /** A leading pedestrian interval: seconds by which the walk starts before the phase's vehicles may. */
  leadingInterval?: Amount;
  /** How long don't walk flashes. @example 15 */
  clearance: Amount;
  /** Button presses that come at random. @title Random presses */
  perHour: Flow;
  /** The time between regular presses; 0 for none. @title Regular presses */
  headway: Amount;
  /** From the start of the first period. @title First regular press */
  startSeconds: Amount;
  /** Spans in which the button is held. @title Button held @item Span */
  continuous: {
    /** From the start of the first period. */
    startSeconds: Amount;
    /** From the start of the first period. @example 600 */
    endSeconds: Amount;
  }[];
  /** Serves pedestrians in every cycle, with no press. */
  recall: boolean;
  /** Keeps the walk signal on while the phase rests in green. */
  restInWalk: boolean;
}

/** Some movements of one approach to a signal. */
export interface ApproachMovements {
  /** The node from which it comes. @title Approach @refersTo approach */
  upNode: NodeNumber;
  /** The signal's own node unless given. Naming another puts all of that node under this controller. @title At node */
  downNode?: NodeNumber;
  /** Those of the approach that are meant. */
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
  /** What the timing sheet calls it. @example "A" */
  name: string;
  /**
   * It is green while any of these is.
   * @title Parent phases
   * @refersTo phase
   * @minItems 1
   */
  phases: PhaseNumber[];
  /** The movements that it gives a green. @item Approach */
  serves: ServedMovements[];
  /** Seconds by which its green and its yellow outlast a parent's. They come out of the parent's red clearance. */
  trailingGreen?: Amount;
}

/** One NEMA phase. Times are in seconds. */
export interface Phase {
  /** The phase's number: 1 to 8 or, with `rings`, to 32. @title Number */
  id: PhaseNumber;
  /** The movements that it gives a green. None for an all-pedestrian phase, or an all-red hold. @item Approach */
  serves: ServedMovements[];
  /** Those that call and extend the phase. @links street */
  detectors: PhaseDetector[];
  /** The shortest green. @title Minimum green @example 5 */
  minGreen: Amount;
  /** The longest green while another phase waits. @title Maximum green @example 30 */
  maxGreen: Positive;
  /** The least green that it keeps when splits are worked out, as for a walk that is not modelled. No run depends on it. */
  leastGreen?: Amount;
  /** The gap between vehicles at which the green ends. */
  passage: Amount;
  /** The yellow change interval. */
  yellow: Amount;
  /** The all-red time after the yellow. */
  redClearance: Amount;
  /** The least red before the same phase may turn green again. */
  redRevert: Amount;
  /** Lengthens the initial green by the vehicles that came before it. */
  variableInitial?: VariableInitial;
  /** Shortens the allowed gap while a conflicting call waits. */
  gapReduction?: GapReduction;
  /** From when a call is remembered after its vehicle has left the detector. */
  lock: 'none' | 'red' | 'yellow';
  /** Calls the phase in every cycle, for its minimum or its maximum green. @labels {min: 'Minimum', max: 'Maximum'} */
  recall: 'none' | 'min' | 'max';
  /** Turns green with no call when the other ring enters its side of the barrier. */
  dualEntry: boolean;
  /** Gives the last vehicle its full passage time when a reduced gap ends the green. */
  lastCarPassage: boolean;
  /** Rests in red, and not in green, when there are no calls. */
  redRest: boolean;
  /** Runs second in its pair (1-2, 3-4, 5-6, 7-8). A signal with `rings` has its order from them. */
  lag: boolean;
  /** Under coordination, keeps a lagging phase green until its force-off. */
  lagPhaseHold: boolean;
  /** Under coordination, replaces the plan's `inhibitMax` for this phase. @title Inhibit maximum */
  inhibitMax?: boolean;
  /** Both rings must have a gap at the same moment to cross the barrier. @title Simultaneous gap-out */
  simultaneousGapOut: boolean;
  /** May be served a second time while the other ring's phase has time left. */
  conditionalService: boolean;
  /** The shortest green of a second service; 0 uses `minGreen`. @title Least conditional green */
  minConditionalService: Amount;
  /** CORSIM's lettered overlaps of which this phase is a parent. */
  overlaps: ('A' | 'B' | 'C' | 'D')[];
  /** The walk that runs with this phase. */
  pedestrians?: PedestrianPhase;
  /** Makes it a phase that only a bus or a tram in one lane calls and uses. */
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
  /** The length of the common cycle. @example 90 */
  cycle: Positive;
  /**
   * The coordinated phases, in different rings of one barrier group. They are 2 and 6 unless given.
   * @title Coordinated phases
   * @refersTo phase
   * @minItems 1
   */
  phases?: PhaseNumber[];
  /** Each phase's green, yellow and red clearance together. */
  splits?: {
    /** The phase that has this split. @refersTo phase */
    phase: PhaseNumber;
    /** Green, yellow and red clearance together. @title Split @example 20 */
    seconds: Positive;
  }[];
  /** From system zero to the `reference`. */
  offset?: Amount;
  /**
   * The moment of the coordinated phases that the offset is measured to.
   * @default firstGreen
   * @labels {dontWalk: 'Flashing don’t walk'}
   */
  reference?: OffsetReference;
  /**
   * Time that a phase leaves goes to the next if they are `fixed`, the default, and to the coordinated phases if
   * `floating`.
   * @title Force-off mode
   * @default fixed
   */
  forceOffMode?: 'fixed' | 'floating';
  /** From system zero to the end of the coordinated green. */
  yieldPoint: Amount;
  /** When each phase's green must end, in a plan without `splits`. @title Force-offs */
  forceOffs: {
    /** The phase that is forced off. @refersTo phase */
    phase: PhaseNumber;
    /** From the end of the coordinated green. @title Time @example 20 */
    seconds: Amount;
    /** Puts a leading left's force-off back while the phase after it has no call. */
    extension: Amount;
  }[];
  /**
   * With none, the controller may yield to any phase whose minimum green fits before its force-off.
   * @title Permissive periods
   */
  permissives: {
    /** From the end of the coordinated green. */
    begin: Amount;
    /** From the end of the coordinated green. @example 5 */
    end: Amount;
    /** Those to which the controller may yield in this time. @refersTo phase */
    phases: PhaseNumber[];
  }[];
  /** Lets greens run past their maximum, up to their force-offs. @title Inhibit maximum */
  inhibitMax: boolean;
}

/** How a coordinated controller gets into step with this plan. */
export interface PlanTransition {
  /** Whether cycles are lengthened, shortened or held to get into step. */
  method: 'shortWay' | 'dwell' | 'add' | 'subtract' | 'immediate';
  /** The most by which a cycle is lengthened. @title Most added */
  maxAddPercent: Percent;
  /** The most by which a cycle is shortened. @title Most subtracted */
  maxSubtractPercent: Percent;
}

/** A whole controller: a later period restates all of it. With no phases, every approach stays red. */
export interface ActuatedSignal {
  kind: 'actuated';
  /** The node that has the signal. @title Junction */
  node: NodeNumber;
  /** The upstream nodes of the approaches. @refersTo approach */
  approaches: NodeNumber[];
  /** The timing, movements and detectors of each phase. */
  phases: Phase[];
  /**
   * For each ring, and each barrier group in it, the phases in their order. Without it, the NEMA dual ring: `[[[1, 2],
   * [3, 4]], [[5, 6], [7, 8]]]`.
   * @refersTo phase
   * @ordered
   * @item Ring, Barrier group, Phase
   * @minItems 1
   * @maxItems 4
   */
  rings?: PhaseNumber[][][];
  /** At a barrier the rings' clearances end together, instead of beginning together. It is always so under `splits`. */
  clearTogether?: boolean;
  /** Movements that are green with any of several phases. */
  overlaps?: Overlap[];
  /** Movements that the signal never stops. @title Free movements @item Approach */
  free?: ApproachMovements[];
  /** Ties the signal to a common cycle. Without it the signal runs free. */
  coordination?: Coordination;
  /** How a coordinated controller gets into step with this plan. */
  transition: PlanTransition;
  /** A longer or an earlier green for a bus or a tram. @title Transit priority */
  priority?: TransitPriority;
  /** What takes the signal out of its plan: a train, a transit route or emergency vehicles. */
  preemptions?: Preemption[];
  /** An extension is meant to set the signal. @title External control */
  external: boolean;
}

export type NodeControl = SignControl | PretimedSignal | ActuatedSignal | Roundabout;
