import type { LinkRef } from './common.js';
import type { Amount, Id, NodeNumber, OneToSix, Percent, Positive, PositiveCount } from './quantities.js';
import type { Rail } from './rail.js';

export interface BusStation extends LinkRef {
  /** The number by which routes name it. @title Number */
  id: Id;
  /** From the stop line back to the station's downstream end. */
  setback: Amount;
  /** The buses that it holds at once. */
  capacity: PositiveCount;
  /** In a bay a dwelling bus is out of the traffic; otherwise it blocks lane 1. */
  bay: boolean;
  /** While empty, the bay serves as a right-turn pocket. */
  turnPocket: boolean;
  /** Picks the dwell distribution, 1 to 6. */
  dwellDistribution: OneToSix;
}

export interface BusRoute {
  /** What reports and signals call the route. @title Number */
  id: Id;
  /** Every node on the way, from an entry node to an exit node. @title Path @refersTo routePath */
  nodes: NodeNumber[];
  /** The stations served, in order. @refersTo station @ordered */
  stations: Id[];
  /** Makes it a route of light rail trains or trams. */
  rail?: Rail;
  /**
   * One of the scenario's own fleets, such as fire engines, whose vehicles run the route in place of buses.
   * @refersTo fleet
   */
  fleet?: string;
  /**
   * Time points: the seconds from a bus's scheduled departure until it is due at a node. Elsewhere it is due at free
   * flow, with its mean dwells.
   * @item Time point
   */
  schedule?: {
    /** A node on the route. @refersTo routeNode */
    node: NodeNumber;
    /** After the bus's scheduled departure. @title Due @example 60 */
    seconds: Amount;
  }[];
}

export interface BusDwell {
  /** The station that has this dwell. @refersTo station */
  station: Id;
  /** How long a bus stops. @title Mean dwell @example 20 */
  meanSeconds: Positive;
  /** The share that have no reason to stop. @title Buses that pass */
  bypassPercent: Percent;
}

export interface BusHeadway {
  /** The route that has this headway. @refersTo route */
  route: Id;
  /** The time between buses. @title Headway @example 600 */
  seconds: Positive;
  /** Delay of the first bus. @title First bus */
  offset: Amount;
  /** Buses leave this late on average, against a schedule of even headways. */
  meanLateness?: Amount;
  /** The standard deviation of their lateness, which is normal. None leaves before the one ahead of it. */
  latenessDeviation?: Amount;
}

export interface Transit {
  /** Where buses and trains stop. @links street @item Bus station */
  stations: BusStation[];
  /** The paths and stops of buses, trams and trains. */
  routes: BusRoute[];
}
