import type { LinkRef, TurnName } from '@corsim/scenario';

export interface AssignmentIteration {
  /** The capacity pass, from 1. */
  pass: number;
  /** 0 is the first loading of the pass. */
  iteration: number;
  /** What is being minimised, in vehicle-hours an hour. */
  objective: number;
  /** The share of total cost that would be saved if every trip took its cheapest path at these costs. */
  relativeGap: number;
}

export interface AssignedMovement extends LinkRef {
  movement: TurnName;
  vehiclesPerHour: number;
  /** Vehicles an hour. */
  capacity: number;
  /** To drive the link and make the movement, at this volume. */
  seconds: number;
}

/** The assignment of one period's trip table. */
export interface AssignmentReport {
  /** From 1. */
  period: number;
  iterations: AssignmentIteration[];
  /** The last pass met its stopping rule, rather than running out of iterations. */
  converged: boolean;
  /** Of the last iteration. */
  relativeGap: number;
  /** Travel time of an hour's trips. */
  vehicleHours: number;
  /** Every movement that trips may use. */
  movements: AssignedMovement[];
}
