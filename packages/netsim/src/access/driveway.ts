import type { Streets } from '../streets.js';
import type { TurnLane } from './turn-lane.js';

/** What those who come out of a driveway and those who turn into it share. */
export interface Driveway {
  streets: Streets;
  link: number;
  side: 'left' | 'right';
  position: number;
  /** The link whose lanes lie between the driveway and its own, or NONE, and the driveway's position on that. */
  crossed: number;
  crossedAt: number;
  /** Only on its own side of the link. */
  turnLane: TurnLane | undefined;
  /** Its row. */
  totals: Float64Array;
}
