import type { TurnName } from './common.js';
import type { NodeNumber } from './quantities.js';

/**
 * @asType integer
 * @minimum 1
 * @maximum 2
 */
export type CirculatingLaneCount = number;

export interface RoundaboutApproach {
  /** The node from which it comes. @title Approach @refersTo approach */
  upNode: NodeNumber;
  /** The lanes that pass in front of this entry. */
  circulatingLanes?: CirculatingLaneCount;
  /**
   * The movements of each entry lane, from the right. A bypass is not one of them.
   * @title Entry lanes
   * @item Lane
   * @ordered
   * @minItems 1
   * @maxItems 2
   */
  lanes?: TurnName[][];
  /** Takes the turn to the right past the circle. One that is `free` does not give way to the traffic that leaves. */
  bypass?: 'free' | 'yield';
}

/** A circle in place of a junction, with the same links and turn shares. What is left out follows from the rest. */
export interface Roundabout {
  kind: 'roundabout';
  /** The node that is a roundabout. @title Junction */
  node: NodeNumber;
  /**
   * Of the inscribed circle, to the outer curb.
   * @minimum 45
   * @maximum 600
   */
  diameter?: number;
  /**
   * The speed on the circle. If absent it follows from the diameter.
   * @title Circulating speed
   * @minimum 5
   * @maximum 40
   */
  circulatingMph?: number;
  /** The lanes in front of each entry that does not say. */
  circulatingLanes?: CirculatingLaneCount;
  /** The lanes and bypass of each entry. */
  approaches: RoundaboutApproach[];
}
