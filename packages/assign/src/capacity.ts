import type { TurnName, StreetLink } from '@corsim/scenario';
import { pocketTurns } from '@corsim/scenario/internal';
import type { Turn } from './turn.js';

/** A movement without volume keeps this much of the busiest one's claim on a shared lane, so that it can win trips back. */
const MIN_CLAIM = 0.05;

/** For each lane that ordinary traffic may use, pockets included, the movements that leave from it. */
export function laneUse(link: StreetLink): TurnName[][] {
  const lanes = link.lanes.filter((lane) => !lane.reservedFor).map((lane) => lane.movements);
  const pockets = (['left', 'right'] as const).flatMap((side) => {
    const isDiagonal = link.receivers[side] === undefined && link.diagonalSide === side;
    const movements: TurnName[] = isDiagonal ? ['diagonal'] : [...pocketTurns(link, side)];
    return Array.from({ length: link[`${side}Pocket`]?.lanes ?? 0 }, () => movements);
  });
  // A pocket cannot be reached along a link whose full lanes are all closed or reserved.
  return lanes.some((movements) => movements.length > 0) ? [...lanes, ...pockets] : [];
}

/**
 * Vehicles an hour for each turn: lanes × saturation flow × green share. A shared lane is divided by the volumes, or
 * equally if there are none.
 */
export function capacities(turns: readonly Turn[], volumes?: Float64Array): Float64Array {
  const capacity = new Float64Array(turns.length);
  for (let first = 0, end = 0; first < turns.length; first = end) {
    const { link } = turns[first];
    const ofLink: number[] = [];
    while (end < turns.length && turns[end].link === link) ofLink.push(end++);
    for (const movements of laneUse(link)) {
      const users = ofLink.filter((turn) => movements.includes(turns[turn].movement));
      const busiest = Math.max(...users.map((turn) => volumes?.[turn] ?? 0));
      const claims = users.map((turn) => (volumes && busiest > 0 ? Math.max(MIN_CLAIM, volumes[turn] / busiest) : 1));
      const total = claims.reduce((sum, claim) => sum + claim, 0);
      users.forEach((turn, index) => {
        capacity[turn] += (claims[index] / total) * (3600 / link.dischargeHeadway) * turns[turn].greenShare;
      });
    }
  }
  return capacity;
}
