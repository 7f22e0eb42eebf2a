import type { LinkRef } from './common.js';
import type { Amount, Id, NodeNumber, OneToSix, Percent, Positive, PositiveCount } from './quantities.js';
import type { Rail } from './rail.js';

export interface BusStation extends LinkRef {
  id: Id;
  /** From the stop line back to the station's downstream end. */
  setback: Amount;
  /** Buses. */
  capacity: PositiveCount;
  /** In a bay a dwelling bus is out of the traffic; otherwise it blocks lane 1. */
  bay: boolean;
  /** While empty, the bay serves as a right-turn pocket. */
  turnPocket: boolean;
  /** Picks the dwell distribution, 1 to 6. */
  dwellDistribution: OneToSix;
}

export interface BusRoute {
  id: Id;
  /** From an entry node to an exit node. */
  nodes: NodeNumber[];
  /** The stations served, in order. */
  stations: Id[];
  rail?: Rail;
  /** One of the scenario's own fleets, such as fire engines, whose vehicles run the route in place of buses. */
  fleet?: string;
  /** Time points: the seconds from a bus's scheduled departure until it is due at a node. Elsewhere it is due at free flow, with its mean dwells. */
  schedule?: { node: NodeNumber; seconds: Amount }[];
}

export interface BusDwell {
  station: Id;
  meanSeconds: Positive;
  bypassPercent: Percent;
}

export interface BusHeadway {
  route: Id;
  seconds: Positive;
  /** Delay of the first bus. */
  offset: Amount;
  /** Buses leave this late on average, against a schedule of even headways. */
  meanLateness?: Amount;
  /** The standard deviation of their lateness, which is normal. None leaves before the one ahead of it. */
  latenessDeviation?: Amount;
}

export interface Transit {
  stations: BusStation[];
  routes: BusRoute[];
}
