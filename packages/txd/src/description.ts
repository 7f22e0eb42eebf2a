import type { Driving, Fleet, Payment, TurnName } from '@corsim/scenario';

/** What a run's totals are about. An object's place in its list is its row in the matching table. */
export interface RunDescription {
  /** Street links and then freeway links, each in input order, entry links included. */
  links: LinkDescription[];
  detectors: DetectorDescription[];
  phases: { node: number; phase: number }[];
  /** The signals that have transit priority, a queue jump or a preemption. Only in a run that has some. */
  priorities?: { node: number }[];
  meters: { node: number; link: number }[];
  busRoutes: { id: number }[];
  busStations: { id: number; link: number }[];
  /** Only in a run that has some. `leg` is the node at the far end of the leg that is crossed. */
  crosswalks?: { node: number; leg: number }[];
  /** Only in a run that has some: a row for each link that a railway crossing or a drawbridge closes. */
  crossings?: { id: number; kind: 'railway' | 'drawbridge'; name?: string; link: number }[];
  /** Only in a run that has roundabouts. */
  roundaboutLanes?: RoundaboutLaneDescription[];
  /** Each only in a run that has some. A median has the nodes at its two ends. */
  driveways?: { link: number; side: 'left' | 'right'; position: number }[];
  medians?: { fromNode: number; toNode: number }[];
  /** These four only in a run that has toll plazas or weigh stations. Booths count from 1 on the right of their plaza. */
  tollPlazas?: { link: number; name?: string }[];
  tollBooths?: { link: number; booth: number; takes: Payment[] }[];
  tollPayments?: { link: number; payment: Payment }[];
  weighStations?: { link: number; name?: string }[];
  sections: { id: number; links: number[] }[];
  /** The fleet that most of each vehicle type belongs to, by type number less 1. */
  fleets: Record<Model, (FleetName | undefined)[]>;
  /** `corsim` if absent. */
  driving?: Driving;
  /** The fuel and emission rates in use. */
  rateSet: { name: string; co2GramsPerGallon: number };
  intervalSeconds: number;
  periodSeconds: number[];
  /** Time of day at the start of the first period, in seconds after midnight. */
  startClockSeconds: number;
}

export type Model = 'street' | 'freeway';

export type FleetName = Fleet;

export interface LinkDescription {
  model: Model;
  upNode: number;
  downNode: number;
  name?: string;
  isEntry: boolean;
  isRamp: boolean;
  length: number;
  freeFlowMph: number;
  /** Feet of lane over feet of link: pockets and auxiliary lanes count in proportion to their length. */
  meanLanes: number;
  /** In order of number. */
  lanes: LaneDescription[];
  /** A street's movements other than CORSIM's four, such as a U-turn, each with its row in the movement totals. */
  furtherMovements?: { name: TurnName; row: number }[];
}

export interface LaneDescription {
  /** As the input numbers it. */
  number: number;
  /** Its row in the lane totals. */
  row: number;
  isHov: boolean;
}

/** An entry lane of a roundabout, or a bypass that gives way. */
export interface RoundaboutLaneDescription {
  link: number;
  /** As the link numbers it. */
  lane: number;
  isBypass: boolean;
  /** Against v cars an hour, its capacity is `intercept` · exp(−`slope` · v) cars an hour. */
  intercept: number;
  slope: number;
}

export interface DetectorDescription {
  link: number;
  kind: 'presence' | 'passage' | 'radar' | 'loop' | 'coupledLoops' | 'dataStation';
  /** Lane numbers. */
  lanes: number[];
  /** Upstream edge, from the upstream node. */
  position: number;
  length: number;
  station: number;
  /** Set if it belongs to an actuated signal. */
  signal?: { node: number; phase: number };
}
