import type { NodeNumber, Positive } from './quantities.js';

/**
 * @asType integer
 * @minimum 0
 * @maximum 3
 */
type UpToThree = number;

/** A right turn that leaves its street before the stop line, and passes behind an island. */
export interface ChannelizedRight {
  /** At the end of the channel. Only `signal` leaves the turn to the control of its node. @default yield */
  control?: 'free' | 'yield' | 'stop' | 'signal';
  /** Of the curb. It sets the turn's speed, and how far before the line it leaves. @default 50 */
  radius?: Positive;
  /** How many lanes of the receiving link, from the curb, are the turn's own. @default 0 */
  addedLanes?: UpToThree;
}

/** What lies between the two directions of a street. */
export interface Median {
  /** What lies between the two directions. @default raised @labels {twoWayLeftTurnLane: 'Two-way left-turn lane'} */
  kind?: 'raised' | 'twoWayLeftTurnLane';
  /**
   * The nodes along the street, in either direction.
   * @title Extent
   * @refersTo streetPath
   * @minItems 2
   */
  nodes: NodeNumber[];
  /** Of a raised median. @default 24 */
  width?: Positive;
  /**
   * The vehicles that can wait at one opening, half way through a left turn onto the street. If absent, one in a two-way
   * left-turn lane, and one for each 20 ft of a raised median.
   */
  storage?: UpToThree;
}
