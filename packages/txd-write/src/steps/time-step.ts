import type { LinkNodes } from '../format.js';

/** One second of a .ts0, with the file's own codes and whole numbers. */
export interface TimeStep {
  /** From 0. The vehicles are as they stand after `time + 1` seconds. */
  time: number;
  /** Those that hold a vehicle. */
  links: LinkVehicles[];
  incidents: IncidentRecord[];
  /** Signals and meters govern the move from this step to the next. */
  signals: SignalRecord[];
  meters: SignalRecord[];
}

export interface LinkVehicles extends LinkNodes {
  /** By lane, and then from the most downstream. */
  vehicles: VehicleRecord[];
}

export interface VehicleRecord {
  id: number;
  /** 0 auto, 1 truck, 2 carpool, 3 bus. */
  fleet: number;
  type: number;
  length: number;
  driver: number;
  lane: number;
  /** Feet from the upstream node to the front bumper. */
  position: number;
  /** The upstream node of the link before this one. */
  previousNode: number;
  /** 0 left, 1 through, 2 right, 3 left diagonal, 4 right diagonal, 5 source emission. */
  turn: number;
  /** CORSIM leaves it at 0, even in a standing queue. */
  queued: number;
  /** ft/s². */
  acceleration: number;
  /** ft/s. */
  speed: number;
  /** 1 in the two steps that follow a lane change. */
  changedLane: number;
  /** The lane that the driver would like to move to, or 0. */
  targetLane: number;
  destinationNode: number;
  /** The ids of its neighbours in the same lane of the same link, or 0. */
  leader: number;
  follower: number;
  /** The lane in which it left the link before this one. */
  previousLane: number;
}

export const SignalCode = { red: 0, amber: 1, green: 2, permitted: 3, none: 4 } as const;

export interface SignalRecord extends LinkNodes {
  /** Left, left diagonal, through, right diagonal and right: 0 red, 1 amber, 2 green, 3 permitted, 4 no signal. */
  codes: number[];
}

export interface IncidentRecord extends LinkNodes {
  id: number;
  /** 0 unknown, 1 freeway, 2 long event, 3 parking, 4 short event. */
  kind: number;
  position: number;
  length: number;
  startSeconds: number;
  durationSeconds: number;
  signDistance: number;
  rubberneckPercent: number;
  /** 3 street, 8 freeway. */
  model: number;
  /** 1 or 0. */
  active: number;
  /** A state is 0 clear, 1 rubbernecking or 2 blocked. */
  lanes: { lane: number; state: number }[];
}
