import type { Crosswalk, StreetLink } from '@corsim/scenario';
import type { ByLink } from '@corsim/scenario/internal';

/** What reading a controller needs beside the controller. */
export interface Site {
  links: ByLink<StreetLink>;
  /** Of any period. */
  crosswalks: readonly Crosswalk[];
  /** As in `OptimizeOptions`. */
  minGreen?: number;
  keepShortSplits: boolean;
  forceOffs: boolean;
}
