import type { LinkRef, Movement } from './common.js';

export type Sign = 'none' | 'yield' | 'stop';

/** A node without a signal. */
export interface SignControl {
  kind: 'signs';
  node: number;
  approaches: { upNode: number; sign: Sign }[];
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
  seconds: number;
  /** One for each approach, in order. */
  displays: Display[];
}

export interface PretimedSignal {
  kind: 'pretimed';
  node: number;
  /** Upstream nodes. */
  approaches: number[];
  offset: number;
  intervals: SignalInterval[];
  /** Floor for the first interval while the signal moves to this plan. */
  minMainGreen?: number;
  /** An extension is meant to set the signal. */
  external: boolean;
}

export interface StreetSensor {
  /** Lane numbers. They form one sensor with one output. */
  lanes: number[];
  /** From the stop line back to the zone's downstream edge. */
  setback: number;
  length: number;
  mode: 'presence' | 'passage';
}

export interface PhaseDetector extends LinkRef, StreetSensor {
  /** A `calling` detector extends the green only by the actuation in progress at its start, up to `limitSeconds`. */
  role: 'extending' | 'calling';
  delaySeconds: number;
  carryoverSeconds: number;
  limitSeconds: number;
}

export interface VariableInitial {
  method: 'extensible' | 'added' | 'computed';
  secondsPerActuation: number;
  actuations: number;
  maxInitial: number;
}

/** The allowed gap falls from `maxGap` to `minGap` while a conflicting call waits. */
export interface GapReduction {
  /** `stepped`: by `reduceBy` every `reductionSeconds`. `linear`: evenly over `reductionSeconds`. */
  method: 'stepped' | 'linear';
  maxGap: number;
  minGap: number;
  reduceBy: number;
  reductionSeconds: number;
}

export interface PedestrianPhase {
  walk: number;
  clearance: number;
  /** Random button presses. */
  perHour: number;
  /** Regular presses, from `startSeconds`; 0 for none. */
  headway: number;
  startSeconds: number;
  /** Spans in which the button is held. */
  continuous: { startSeconds: number; endSeconds: number }[];
  recall: boolean;
  restInWalk: boolean;
}

/** One NEMA phase. Times are in seconds. */
export interface Phase {
  /** 1 to 8. */
  id: number;
  serves: { upNode: number; movements: Movement[] }[];
  detectors: PhaseDetector[];
  minGreen: number;
  maxGreen: number;
  passage: number;
  yellow: number;
  redClearance: number;
  redRevert: number;
  variableInitial?: VariableInitial;
  gapReduction?: GapReduction;
  lock: 'none' | 'red' | 'yellow';
  recall: 'none' | 'min' | 'max';
  dualEntry: boolean;
  lastCarPassage: boolean;
  redRest: boolean;
  /** Runs second in its pair (1-2, 3-4, 5-6, 7-8). */
  lag: boolean;
  lagPhaseHold: boolean;
  simultaneousGapOut: boolean;
  conditionalService: boolean;
  /** 0 uses `minGreen`. */
  minConditionalService: number;
  overlaps: ('A' | 'B' | 'C' | 'D')[];
  pedestrians?: PedestrianPhase;
}

/** Phases 2 and 6 are coordinated. Times other than `yieldPoint` count from the end of their green. */
export interface Coordination {
  cycle: number;
  /** From system zero to the end of the coordinated green. */
  yieldPoint: number;
  /** `extension` puts a leading left's force-off back while the phase after it has no call. */
  forceOffs: { phase: number; seconds: number; extension: number }[];
  /** With none, the controller may yield to any phase whose minimum green fits before its force-off. */
  permissives: { begin: number; end: number; phases: number[] }[];
  inhibitMax: boolean;
}

/** How a coordinated controller gets into step with this plan. */
export interface PlanTransition {
  method: 'shortWay' | 'dwell' | 'add' | 'subtract' | 'immediate';
  maxAddPercent: number;
  maxSubtractPercent: number;
}

/** A whole controller: a later period restates all of it. With no phases, every approach stays red. */
export interface ActuatedSignal {
  kind: 'actuated';
  node: number;
  /** Upstream nodes. */
  approaches: number[];
  phases: Phase[];
  coordination?: Coordination;
  transition: PlanTransition;
  /** An extension is meant to set the signal. */
  external: boolean;
}

export type NodeControl = SignControl | PretimedSignal | ActuatedSignal;
