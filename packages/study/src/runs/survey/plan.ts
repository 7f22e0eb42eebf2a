import type { ClassName, ValuesOf } from '@corsim/txd';

/** A stretch of a freeway link in which the lanes do not change. */
export interface SurveyCell {
  /** Row of `RunDescription.links`. */
  link: number;
  /** Feet from the upstream node. */
  from: number;
  to: number;
  /** The lane numbers that a ramp on each side disturbs. */
  rightLanes: number[];
  leftLanes: number[];
  /** Passenger cars for each truck or bus. */
  heavyEquivalent: number;
}

/** Lanes of a street whose longest queue is noted once a cycle. */
export interface SurveyQueue {
  /** The link with the stop line, and then those into which its queue backs, which may be a freeway's. */
  links: number[];
  lanes: number[];
  /** When a pocket is full, its queue goes on with the vehicles behind it that make one of its turns, as a frame codes them. */
  pocket?: { length: number; turn: number; otherTurns?: number[] };
  cycleSeconds: number;
}

/** A lane of a street, whose departures are timed. */
export interface SurveyStopLine {
  link: number;
  lane: number;
  /** The place of its chief movement among a frame's indications. */
  indication: number;
  /** The same for a turn from it that gives way to the traffic of another link. */
  opposed?: { indication: number; link: number };
  /** Seconds from the start. Every lane has as many. */
  windows: { from: number; to: number }[];
}

/** Measures of the catalogue to take between two marks. */
export interface SurveySpan {
  /** Seconds from the start. */
  from: number;
  to: number;
  network: (keyof ValuesOf<'network'>)[];
  /** Of every link. One that a link's class lacks is NaN. */
  links: (keyof ValuesOf<'streetLink'> | keyof ValuesOf<'freewayLink'> | keyof ValuesOf<'entry'>)[];
  movements: (keyof ValuesOf<'streetMovement'>)[];
  /** Of every crosswalk. */
  crosswalks?: (keyof ValuesOf<'crosswalk'>)[];
  /** Of every object of any other class, such as `crossing`. */
  facilities?: { [Class in ClassName]?: (keyof ValuesOf<Class>)[] };
}

/** What to record of a run so that any span of it can be studied afterwards. It is plain JSON. */
export interface SurveyPlan {
  /** The times of the readings, from 0 to the end of the run. */
  marks: number[];
  /** In order of link and position. */
  cells: SurveyCell[];
  queues: SurveyQueue[];
  spans?: SurveySpan[];
  stopLines?: SurveyStopLine[];
}

/** A link's reading: sums since the warm-up, except for the three that are states. */
export const LinkReading = {
  seconds: 0,
  feet: 1,
  /** The time that `feet` takes with no delay. */
  moveSeconds: 2,
  entered: 3,
  exited: 4,
  /** By an entry or a source. */
  generated: 5,
  waitingSeconds: 6,
  /** States. */
  present: 7,
  waiting: 8,
  /** Each is the first of four columns: left, through, right and diagonal, with the further movements that count as them. */
  presentByTurn: 9,
  tripsByTurn: 13,
  controlDelayByTurn: 17,
  width: 21,
} as const;

/** A cell's reading, as sums since the warm-up. */
export const CellReading = {
  carSeconds: 0,
  rightCarSeconds: 1,
  leftCarSeconds: 2,
  seconds: 3,
  feet: 4,
  width: 5,
} as const;

/** One run's survey. */
export interface Survey {
  /** For each mark, a row of `LinkReading` for each link. */
  links: Float64Array;
  /** For each mark, a row of `CellReading` for each cell. */
  cells: Float64Array;
  /** For each of the plan's queues, its length in feet in each cycle. */
  queues: Float64Array[];
  /**
   * For each of the plan's spans: the network's measures, and then for each link its own and those of its left, through,
   * right and diagonal movements. Then come those of each link's `furtherMovements`, and each crosswalk's.
   * Last, for each class of `facilities` in order, come its objects' measures and then the number of those objects.
   */
  spans: Float64Array[];
  /** If the plan has stop lines, their tallies. */
  stopLines?: Float64Array;
}

/** A run shorter than one cycle counts as one, and otherwise the last cycle takes in what is left over. */
export function cyclesOf({ marks }: SurveyPlan, { cycleSeconds }: SurveyQueue): number {
  return Math.max(1, Math.floor(marks[marks.length - 1] / cycleSeconds));
}

/** Gives names to the arrays that a job's survey adds to the end of a run's values. */
export function readSurvey(plan: SurveyPlan, values: Float64Array[]): Survey {
  const [links, cells, queues] = values.slice(-3);
  let end = 0;
  const spans = values.slice(-3 - (plan.spans?.length ?? 0), -3);
  return {
    links,
    cells,
    spans,
    ...(plan.stopLines && { stopLines: values.at(-4 - spans.length) }),
    queues: plan.queues.map((queue) => queues.subarray(end, (end += cyclesOf(plan, queue)))),
  };
}
