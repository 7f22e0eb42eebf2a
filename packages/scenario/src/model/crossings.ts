import type { LinkRef } from './common.js';
import type { Amount, Flow, Id, LaneCapacity, Positive } from './quantities.js';

/**
 * One kind of train or boat. It comes by just one of `atSeconds`, `headway` and `perHour`. A time is that at which the
 * lights begin to flash.
 */
export interface Closures {
  /** @minItems 1 */
  atSeconds?: Amount[];
  headway?: Positive;
  /** With a headway, the time of the first; half a headway if absent. */
  offset?: Amount;
  /** At random. */
  perHour?: Flow;
  /** From the first flash until the road reopens. It takes the place of a train's length and speed; 240 at a drawbridge. */
  closedSeconds?: Positive;
  /** 1,000 ft at 30 mph if absent. */
  trainLength?: Positive;
  trainMph?: Positive;
}

export interface CrossingPlace extends LinkRef {
  /** Of its middle, from the upstream node; mid-link if absent. */
  position?: Amount;
}

/** A gated railway crossing or a drawbridge, on a street or a freeway link. */
export interface Crossing extends CrossingPlace {
  id: Id;
  name?: string;
  /** A railway if absent. */
  kind?: 'railway' | 'drawbridge';
  /** Feet of road between its two stop lines: 40 at a railway and 200 at a drawbridge if absent. */
  width?: Positive;
  /** Leaves the link that runs the other way open. */
  oneWay?: boolean;
  /** Other links that close with it, such as the other side of a freeway or a frontage road. */
  alsoCloses?: CrossingPlace[];
  /** @minItems 1 */
  closures: Closures[];
  /** From the first flash until the train comes or the span lifts; 20 if absent. */
  warningSeconds?: Amount;
  /** How long before the first flash a signal is called to preempt; 0 if absent. */
  advanceSeconds?: Amount;
  /** On a street, of each lane as the queue leaves. If absent, the link's `dischargeHeadway` gives it. */
  saturationFlow?: LaneCapacity;
}
