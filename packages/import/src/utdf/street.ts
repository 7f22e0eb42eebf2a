import type { LinkRef, StreetLinkInput, TurnName } from '@corsim/scenario';
import type { ByLink } from '@corsim/scenario/internal';
import type { Column } from './approaches.js';
import type { Layout } from './lanes.js';
import type { Road } from './roads.js';

/** A way out of a street. */
export interface Turn {
  name: TurnName;
  toNode: number;
  /** The numbers of the lanes from which it may leave. */
  lanes: number[];
  /** At a junction. */
  column?: Column;
  /** The lane group that it belongs to. */
  group?: Column;
  ownLanes: number[];
  pocketLength?: number;
}

export interface Street extends LinkRef {
  link: StreetLinkInput;
  /** Absent on an entry link. */
  road?: Road;
  /** Of an approach to a junction. */
  layout?: Layout;
  fullLanes: number;
  /** From the left. */
  turns: Turn[];
}

export interface Streets {
  all: Street[];
  byEnds: ByLink<Street>;
  /** By the node at which the network ends, the boundary node beyond it. */
  boundaries: Map<number, number>;
}
