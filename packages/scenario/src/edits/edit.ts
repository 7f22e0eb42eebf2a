import type { LinkRef, TurnName } from '../model/common.js';
import type { NodeControlInput } from '../model/input.js';
import type {
  Amount,
  Count,
  Flow,
  LaneCount,
  NodeNumber,
  Percent,
  Positive,
  PositiveCount,
} from '../model/quantities.js';
import type { Pocket } from '../model/streets.js';

/**
 * A member's name, a place in a list from 0, or the members by which to pick an item out of a list, such as a link's two
 * nodes. There, a member that an item leaves out counts as 0.
 */
export type EditStep = string | number | object;

/** Multiplies demand in every period: by a `factor`, or by `percentPerYear` compounded over `years`. */
export interface GrowthEdit extends Noted {
  kind: 'growth';
  factor?: Amount;
  percentPerYear?: number;
  years?: Amount;
  /** Entry links, and links with sources or sinks. All demand grows if it is absent. */
  entries?: LinkRef[];
}

/** One way that a development's trips take. */
export interface TripPath {
  /**
   * Every node on the way. Trips start or end in mid-block where the first or the last is not a boundary.
   * @minItems 2
   */
  nodes: NodeNumber[];
  /** Of the trips in its direction. A lone path has them all. */
  percent?: Percent;
  /** With this or a position, the site's end of the path is a driveway, whose drivers slow down and wait for gaps. */
  side?: 'left' | 'right';
  /** From the upstream node. */
  position?: Positive;
}

/** A development's trips in one direction, and their distribution. */
export interface SiteTrips {
  /** For the whole run, or one for each period. */
  vehiclesPerHour: Flow | Flow[];
  /** @minItems 1 */
  paths: TripPath[];
}

/** Adds a development's trips. Each movement on a path gains them, and every other keeps its volume. */
export interface TripsEdit extends Noted {
  kind: 'trips';
  in?: SiteTrips;
  out?: SiteTrips;
}

/** Changes a street link's lanes or pockets. Its detectors follow. */
export interface LanesEdit extends Noted {
  kind: 'lanes';
  link: LinkRef;
  /** Their number, by which through lanes come or go, or the movements of each lane from the right curb. */
  lanes?: LaneCount | TurnName[][];
  /** What it leaves out stays as it is. A new pocket needs a length, and has one lane. */
  leftPocket?: Partial<Pocket> | 'none';
  rightPocket?: Partial<Pocket> | 'none';
}

/** Changes a signal's cycle, splits or offset, and nothing else of its controller. */
export interface RetimeEdit extends Noted {
  kind: 'retime';
  node: NodeNumber;
  cycle?: Positive;
  /** Green, yellow and red clearance together. At a pretimed signal, `phase` is the number of a green interval, from 1. */
  splits?: { phase: PositiveCount; seconds: Positive }[];
  offset?: Amount;
  /** They count from 0. Every period if it is absent. */
  periods?: Count[];
}

interface Noted {
  /** For the reader. It changes nothing. */
  note?: string;
}

/** One change to a scenario, as plain JSON. */
export type Edit =
  /** Gives a member or an item a value. The objects on the way to it are made if they are missing. */
  | { kind: 'set'; path: readonly EditStep[]; value: unknown; note?: string }
  /** Puts an item, such as a link, at the end of a list. */
  | { kind: 'add'; path: readonly EditStep[]; value: unknown; note?: string }
  /** Takes an item out of its list, or gives a member back its default. */
  | { kind: 'remove'; path: readonly EditStep[]; note?: string }
  /** Removes a link or an exit, what lies on it, and the movements that lead to it. */
  | { kind: 'removeLink'; link: LinkRef; note?: string }
  /** Replaces a node's sign or signal in a period, which counts from 0, or gives it one there. `all` is the whole run. */
  | { kind: 'setControl'; period?: number | 'all'; control: NodeControlInput; note?: string }
  | GrowthEdit
  | TripsEdit
  | LanesEdit
  | RetimeEdit;
