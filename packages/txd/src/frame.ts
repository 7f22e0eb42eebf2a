import type { IndicationName } from './layout.js';

/** It is the wider kind only in a network with a node above 65,535. */
type NodeColumn = Uint16Array | Float64Array;

/**
 * The vehicles on the road, a column for each attribute. They are in order of link, then of lane number, then from
 * the most downstream. Only the first `count` entries of a column mean anything.
 */
export interface VehicleColumns {
  count: number;
  /** From 1 in order of entry; it is never reused. */
  id: Int32Array;
  /** Row of `RunDescription.links`. */
  link: Int32Array;
  /** As the input numbers it. A bus in a bay is given lane 1, and a vehicle that turns by way of a median, between nodes or just past one, lane 9. */
  lane: Uint8Array;
  /**
   * Where the scenario has toll plazas or weigh stations: the booth or scale of a vehicle that has left the road for one,
   * from 1 on the right, or else 0. Its `lane` is the one that it left and, once it is past the booth, the one that it will join.
   */
  booth?: Uint8Array;
  /** Of the front bumper, from the upstream node. */
  position: Float64Array;
  speed: Float64Array;
  acceleration: Float64Array;
  length: Float64Array;
  /** 0 auto, 1 truck, 2 carpool, 3 bus. One of the scenario's own fleets is given as that which it is like. */
  fleet: Uint8Array;
  /** Where the scenario has `fleets` of its own: the vehicle's among them, from 1, or else 0. */
  ownFleet?: Uint8Array;
  /** From 1; the type is in the numbering of the link's model. */
  type: Uint8Array;
  driver: Uint8Array;
  /**
   * At the end of this link: 0 left, 1 through, 2 right, 3 left diagonal, 4 right diagonal, 6 U-turn, 7 hard left, 8 hard
   * right. An off-ramp is a turn.
   */
  turn: Uint8Array;
  /** Freeways: the mainline node at which it will leave; otherwise 0. */
  destinationNode: NodeColumn;
  /** The upstream node of the link before this one and the lane in which it left that; 0 if there was none. */
  previousNode: NodeColumn;
  previousLane: Uint8Array;
  /** 1 in the two seconds that follow a lane change. */
  changedLane: Uint8Array;
}

/**
 * What a signalised approach shows. A movement that the link lacks is shown something all the same. It is never altered:
 * a later frame has a new one, or the same.
 */
export interface ApproachIndications {
  link: number;
  /**
   * Left, through, right and diagonal. On a link that has any further movement, the U-turn, hard left, left diagonal, right
   * diagonal and hard right follow.
   */
  indications: IndicationName[];
  diagonalSide?: 'left' | 'right';
}

/** A freeway incident, whether or not it is active, or a blockage now on a street. */
export interface FrameIncident {
  id: number;
  link: number;
  kind: 'freeway' | 'longEvent' | 'parking' | 'shortEvent';
  position: number;
  length: number;
  startSeconds: number;
  durationSeconds: number;
  signDistance: number;
  rubberneckPercent: number;
  isActive: boolean;
  lanes: { lane: number; state: 'rubbernecking' | 'blocked' }[];
}

/** A railway crossing or a drawbridge. */
export interface FrameCrossing {
  id: number;
  /** While the road is closed: seconds since the lights began to flash, and until it reopens. */
  closure?: { elapsed: number; remaining: number };
  /**
   * The trains or boats for which it is closed, numbered from 1. Each takes `seconds` to pass, of which `elapsed` have
   * gone; that is below 0 until it reaches the road. `length` is a train's.
   */
  passages: { number: number; length: number; seconds: number; elapsed: number }[];
}

/** One of `RunDescription.driveways`. */
export interface FrameDriveway {
  /** Vehicles that wait to come out. */
  waiting: number;
  /** The ids of the vehicles that came out and that turned in during the second just simulated, or 0. */
  cameOut: number;
  wentIn: number;
}

/** A signal that has transit priority, a queue jump or a preemption. */
export interface FramePriority {
  node: number;
  /** Absent while it runs its plan. */
  state?: 'greenExtension' | 'earlyGreen' | 'preemptionEntry' | 'trackClearance' | 'preemptionDwell' | 'preemptionExit';
  /** What the transit signal of each of its queue-jump lanes shows. */
  queueJumps: { link: number; lane: number; indication: 'red' | 'amber' | 'green' }[];
}

/** The state of the road at one moment. */
export interface Frame {
  vehicles: VehicleColumns;
  /** Every link that ends at a signal, in order, with what it showed during the second just simulated. */
  signals: ApproachIndications[];
  /** Only in a run that has some. */
  priorities?: FramePriority[];
  meters: { link: number; isGreen: boolean }[];
  incidents: FrameIncident[];
  /** Only in a run that has some. */
  crossings?: FrameCrossing[];
  driveways?: FrameDriveway[];
  /** Where the scenario has toll plazas or weigh stations: whether each booth, and then each scale, is open. They are in input order. */
  booths?: boolean[];
}
