import type { TurnName } from '@corsim/scenario';
import type { Difference } from '../comparison/difference.js';
import type { Estimate } from '../estimate.js';
import type { IntersectionFinding, PeakAndWhole, Service } from '../report/intersection-findings.js';
import type { Threshold, Thresholds } from './thresholds.js';

/** How an intersection, an approach or a movement works in one case. NaN stands for what cannot be worked out. */
export interface Operation extends Service {
  /** veh/h: those served, and the growth of those held on the way. */
  demand: Estimate;
  /** veh/h, of the lanes from which a movement is made. An approach or an intersection has none. */
  capacity?: number;
  /** The demand of those lanes over their capacity. For an approach or an intersection, the highest of its movements. */
  volumeOverCapacity: number;
  /** Feet. Of several lane groups, it is that which takes most of its storage. */
  queue?: { percentile95: number; storage: number; isFull: boolean; isCutOff: boolean };
  /** Against the no-build case, for the cases after that. */
  delayIncrease?: Difference;
  crosses: Threshold[];
}

/** By case. It is null where a case lacks the intersection, the approach or the movement. */
export type Operations = (PeakAndWhole<Operation> | null)[];

export interface ImpactMovement {
  movement: TurnName;
  cases: Operations;
}

/** An approach as one case has it. Angles are in radians, anticlockwise: a heading from east, and a turn from straight on. */
export interface ApproachLayout {
  upNode: number;
  heading: number;
  control: 'signal' | 'stop' | 'yield' | 'none';
  turns: { movement: TurnName; angle: number }[];
  /** From the left. */
  lanes: { movements: TurnName[]; isPocket: boolean }[];
}

export interface ImpactApproach {
  /** Such as `NB`. No other approach of its intersection has the same. */
  bound: string;
  street?: string;
  layouts: (ApproachLayout | null)[];
  cases: Operations;
  /** From the left. */
  movements: ImpactMovement[];
}

export interface IntersectionLayout {
  node: number;
  control: IntersectionFinding['control'] | 'none';
  /** The headings of the roads that only leave it. */
  exits: number[];
}

export interface ImpactIntersection {
  /** In the first case that has it. */
  node: number;
  /** Its own, or else those of its streets. */
  name?: string;
  /** Whether its headings come from coordinates. */
  hasNorth: boolean;
  layouts: (IntersectionLayout | null)[];
  cases: Operations;
  approaches: ImpactApproach[];
}

/** All the cases of a comparison side by side, the base first, as plain data. */
export interface Impact {
  /** The place among them of that against which increases in delay are taken. */
  noBuild: number;
  /** Seconds from the start. */
  peak: { from: number; to: number };
  thresholds: Thresholds;
  intersections: ImpactIntersection[];
}
