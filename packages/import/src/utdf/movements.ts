// What the columns of [Lanes] became in the scenario, for those who read the rest of a column.
import type { LinkRef, TurnName } from '@corsim/scenario';

/** One column of `[Lanes]` that is a movement of the scenario. Its link is the approach, and `downNode` its `INTID`. */
export interface UtdfMovement extends LinkRef {
  /** Such as `NBL`. */
  column: string;
  /** Its name on the link, which need not be the column's: a second left is `hardLeft`. */
  turn: TurnName;
  /** The far end of the link that receives it. */
  toNode: number;
  /** The scenario's numbers of the lanes from which it may leave, pockets included. Never empty. */
  lanes: number[];
  /** Those of its own lane group, over which its detectors lie. Empty if it only shares another group's lane. */
  ownLanes: number[];
  /** If it has no lanes of its own, the column whose lane it uses. That column may have no movement. */
  sharesWith?: string;
  /** Of the approach, in feet. A detector must lie within it. */
  linkLength: number;
  /** Of its pocket, in feet, if any of `lanes` is in one. */
  pocketLength?: number;
  /** The control of its channel, if it is a channelized right turn. Only `signal` leaves it to the controller. */
  channel?: 'free' | 'yield' | 'stop' | 'signal';
  /** In the scenario, after growth. */
  vehiclesPerHour: number;
}

/** A node with `[Lanes]` rows. Node ids are the file's own. */
export interface UtdfJunction {
  node: number;
  /** From `TYPE` or, without `[Nodes]`, from whether a movement has a phase. */
  kind: 'signal' | 'signs' | 'roundabout';
  /** Every movement of every link into the node, each approach from the left. Columns that lead nowhere are absent. */
  movements: UtdfMovement[];
}

/** By node. */
export type UtdfMovements = ReadonlyMap<number, UtdfJunction>;
