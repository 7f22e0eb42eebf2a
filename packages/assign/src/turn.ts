import type { TurnName, StreetLink } from '@corsim/scenario';

/** An arc: driving a link and leaving it by one movement. */
export interface Turn {
  link: StreetLink;
  movement: TurnName;
  greenShare: number;
  freeFlowSeconds: number;
  /** Vertices. */
  from: number;
  to: number;
}
