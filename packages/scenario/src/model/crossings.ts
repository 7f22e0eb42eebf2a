import type { LinkRef } from './common.js';
import type { Amount, Flow, Id, LaneCapacity, Positive } from './quantities.js';

/**
 * One kind of train or boat. It comes by just one of `atSeconds`, `headway` and `perHour`. A time is that at which the
 * lights begin to flash.
 */
export interface Closures {
  /**
   * When the lights begin to flash, from the start of the first period. Give this, `headway` or `perHour`.
   * @title At times
   * @item Time
   * @minItems 1
   */
  atSeconds?: Amount[];
  /** The time between closures that come regularly. @example 900 */
  headway?: Positive;
  /** With a headway, the time of the first; half a headway if absent. @title First closure */
  offset?: Amount;
  /** The rate of closures that come at random. @title At random */
  perHour?: Flow;
  /**
   * From the first flash until the road reopens. It takes the place of a train's length and speed; 240 s at a
   * drawbridge.
   * @title Time closed
   */
  closedSeconds?: Positive;
  /** With its speed, it gives the time for which the road is closed. @default 1000 */
  trainLength?: Positive;
  /** As it passes the crossing. @title Train speed @default 30 */
  trainMph?: Positive;
}

export interface CrossingPlace extends LinkRef {
  /** Of its middle, from the upstream node; mid-link if absent. */
  position?: Amount;
}

/** A gated railway crossing or a drawbridge, on a street or a freeway link. */
export interface Crossing extends CrossingPlace {
  /** The number by which a signal's preemption names it. @title Number */
  id: Id;
  /** What reports call it. */
  name?: string;
  /** What closes the road. @default railway */
  kind?: 'railway' | 'drawbridge';
  /** The road between its two stop lines: 40 ft at a railway and 200 ft at a drawbridge if absent. */
  width?: Positive;
  /** Leaves the link that runs the other way open. */
  oneWay?: boolean;
  /** Other links that close with it, such as the other side of a freeway or a frontage road. @item Link */
  alsoCloses?: CrossingPlace[];
  /**
   * Each kind of train or boat, and when it comes.
   * @example [{headway: 900}]
   * @minItems 1
   */
  closures: Closures[];
  /** From the first flash until the train comes or the span lifts. @default 20 */
  warningSeconds?: Amount;
  /** How long before the first flash a signal is called to preempt. @title Advance preemption @default 0 */
  advanceSeconds?: Amount;
  /** On a street, of each lane as the queue leaves. If absent, the link's `dischargeHeadway` gives it. */
  saturationFlow?: LaneCapacity;
}
