// An approach's lanes at the stop line, as a driver sees them.
import type { StreetLane, StreetLink, TurnName } from '@corsim/scenario';
import { movementsOf, pocketLanes, pocketTurns } from '@corsim/scenario/internal';
import { fromTheLeft } from '../case/junction.js';

export type Side = 'left' | 'right';

export interface Lane {
  /** As detectors name it. */
  number: number;
  /** Absent for a full lane. */
  pocket?: Side;
  /** From the left. */
  movements: TurnName[];
}

/** From the left. `full` is the use of the full lanes, where a period changes it. */
export function layoutOf(link: StreetLink, full: readonly StreetLane[] = link.lanes): Lane[] {
  const pocketOf = (pocket: Side): Lane[] => {
    const turns = movementsOf(link).filter((turn) => pocketTurns(link, pocket).includes(turn));
    return pocketLanes(link, pocket)
      .reverse()
      .map((number, place) => {
        const own = turns.filter((turn) => turn !== 'uTurn' || place === 0 || turns.length === 1);
        return { number, pocket, movements: fromTheLeft(link, own) };
      });
  };
  const lanes = full.map(({ movements }, place) => ({ number: place + 1, movements: fromTheLeft(link, movements) }));
  return [...pocketOf('left'), ...lanes.reverse(), ...pocketOf('right')];
}
