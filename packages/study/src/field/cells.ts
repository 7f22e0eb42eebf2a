import type { Cell } from '@corsim/import/internal';

export type { Cell, Sheet } from '@corsim/import/internal';

/** A row that is not empty. */
export interface Line {
  /** Such as `Row 12`. */
  place: string;
  cells: Cell[];
  isHidden?: boolean;
}
