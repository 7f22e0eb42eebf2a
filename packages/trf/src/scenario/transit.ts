import type { LinkRef } from './common.js';

export interface BusStation extends LinkRef {
  id: number;
  /** From the stop line back to the station's downstream end. */
  setback: number;
  /** Buses. */
  capacity: number;
  /** In a bay a dwelling bus is out of the traffic; otherwise it blocks lane 1. */
  bay: boolean;
  /** While empty, the bay serves as a right-turn pocket. */
  turnPocket: boolean;
  /** Picks the dwell distribution, 1 to 6. */
  dwellDistribution: number;
}

export interface BusRoute {
  id: number;
  /** From an entry node to an exit node. */
  nodes: number[];
  /** The stations served, in order. */
  stations: number[];
}

export interface BusDwell {
  station: number;
  meanSeconds: number;
  bypassPercent: number;
}

export interface BusHeadway {
  route: number;
  seconds: number;
  /** Delay of the first bus. */
  offset: number;
}

export interface Transit {
  stations: BusStation[];
  routes: BusRoute[];
}
