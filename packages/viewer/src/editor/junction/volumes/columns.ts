import type { StreetLink, TurnName } from '@corsim/scenario';
import { movementsOf } from '@corsim/scenario/internal';
import { fromTheLeft, type Junction, movementLabel } from '../case/junction.js';

/** A column of the grid of volumes. */
export interface Column {
  link: StreetLink;
  bound: string;
  /** Of travel, in degrees clockwise from north, if it is known where that is. */
  heading: number | undefined;
  turn: TurnName;
  /** Such as `NBL`. */
  label: string;
  /** False for a movement that the approach lacks. */
  exists: boolean;
}

/** Each approach has a left, a through and a right, as a sheet of counts does, and whatever else it may do. */
export const columnsOf = ({ approaches, bearings, hasNorth }: Junction): Column[] =>
  approaches.flatMap(({ link, bound }) =>
    fromTheLeft(link, [...new Set<TurnName>(['left', 'through', 'right', ...movementsOf(link)])]).map((turn) => ({
      ...{ link, bound, turn, label: movementLabel(bound, turn) },
      heading: hasNorth ? 270 - bearings.get(link.upNode)! : undefined,
      exists: link.receivers[turn] !== undefined,
    })),
  );
