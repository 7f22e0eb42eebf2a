/** What the models derive from the input, for a report to echo. Links are rows of `RunDescription.links`. */

export interface LaneAlignment {
  link: number;
  /** From the upstream node. */
  position: number;
  reason: 'onRamp' | 'offRamp' | 'addOrDrop' | 'linkEnd';
  /** Pairs of an upstream lane's number and the number of the lane that it feeds. */
  lanes: [number, number][];
}

export interface WarningSign {
  kind: 'offRamp' | 'laneDrop' | 'incident';
  /** Where the sign stands. */
  link: number;
  position: number;
  /** The link with the off-ramp at its end, the dropped lane or the incident. */
  objectiveLink: number;
  distance: number;
  /** Lane numbers at the sign. */
  vacate: number[];
  moveTo: number[];
}

/** The shares of one freeway segment. An origin is an entry or interface node; a destination is a mainline node. */
export interface OriginDestinationTable {
  origins: { node: number; vehiclesPerHour: number; shares: number[] }[];
  destinations: number[];
}

export type IndicationName = 'go' | 'protected' | 'permitted' | 'amber' | 'red' | 'stop' | 'yield';

/** What each movement is shown at a node with signs or a pretimed signal. */
export interface ControlTable {
  node: number;
  /** By interval, approach and then movement, in the order of a frame's signals; undefined where there is no such movement. */
  indications: (IndicationName | undefined)[][][];
}

export interface NetworkLayout {
  alignments: LaneAlignment[];
  warningSigns: WarningSign[];
  /** By period: the tables at its start, or none if nothing that bears on them changed. */
  originDestinations: OriginDestinationTable[][];
  /** By period: one for each sign or pretimed control that the period states. */
  controls: ControlTable[][];
}
