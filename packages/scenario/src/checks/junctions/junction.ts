import type { TurnName } from '../../model/common.js';
import type { ActuatedSignal, NodeControl, Phase } from '../../model/control.js';
import type { Crosswalk, StreetLink, StreetOperation } from '../../model/streets.js';
import type { ConflictTable } from '../../network/conflicts.js';

/** A control under which paths cross. At a roundabout they only join. */
export type JunctionControl = Exclude<NodeControl, { kind: 'roundabout' }>;

/** A node as it is in one period. */
export interface Junction {
  node: number;
  /** It is another node's where they share a controller. */
  control: JunctionControl;
  approaches: readonly StreetLink[];
  /** Those that have pedestrians. */
  crosswalks: readonly Crosswalk[];
  /** The phases whose buttons are pressed, at any node of an actuated signal. */
  phasesCalledOnFoot(signal: ActuatedSignal): Phase[];
  /** Blank in the first period, and else as in " in period 2". */
  when: string;
  conflicts(): ConflictTable;
  operationOf(link: StreetLink): StreetOperation;
  /** Whether vehicles come to make a movement or, without one, to use the link. */
  hasTraffic(link: Pick<StreetLink, 'upNode' | 'downNode'>, movement?: TurnName): boolean;
  /** True only the first time that it is asked about this finding on this item. */
  isNew(item: object, finding: string): boolean;
}
