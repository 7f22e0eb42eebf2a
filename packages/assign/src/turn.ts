import type { Movement, StreetLink } from '@corsim/scenario';

/** An arc: driving a link and leaving it by one movement. */
export interface Turn {
  link: StreetLink;
  movement: Movement;
  greenShare: number;
  freeFlowSeconds: number;
  /** Vertices. */
  from: number;
  to: number;
}
