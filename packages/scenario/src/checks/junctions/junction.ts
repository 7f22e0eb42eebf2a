import type { Movement } from '../../model/common.js';
import type { NodeControl } from '../../model/control.js';
import type { StreetLink, StreetOperation } from '../../model/streets.js';

/** A node as it is in one period. */
export interface Junction {
  control: NodeControl;
  approaches: readonly StreetLink[];
  /** Blank in the first period, and else as in " in period 2". */
  when: string;
  operationOf(link: StreetLink): StreetOperation;
  /** Whether vehicles come to make a movement or, without one, to use the link. */
  hasTraffic(link: Pick<StreetLink, 'upNode' | 'downNode'>, movement?: Movement): boolean;
  /** True only the first time that it is asked about this finding on this item. */
  isNew(item: object, finding: string): boolean;
}
