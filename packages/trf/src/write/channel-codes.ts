import type { StreetLane, StreetLink } from '@corsim/scenario';
import {
  type Approach,
  CLOSED,
  EXCLUSIVE,
  MOVEMENTS,
  RESERVATIONS,
  resolveLanes,
  TURN_SHARED,
} from '@corsim/scenario/internal';

/** The codes that might describe a lane, likeliest first. */
function candidateCodes({ movements, channelized, reservedFor }: StreetLane): string[] {
  if (reservedFor) return Object.keys(RESERVATIONS).filter((code) => RESERVATIONS[code] === reservedFor);
  if (movements.length === 0) return [CLOSED];
  const marked = Object.keys(EXCLUSIVE).filter((code) => movements.length === 1 && EXCLUSIVE[code] === movements[0]);
  if (marked.length === 0) {
    if (!movements.includes('left')) marked.push(TURN_SHARED.right);
    if (!movements.includes('right')) marked.push(TURN_SHARED.left);
    marked.push('9');
  }
  return channelized ? [...marked, '0'] : ['0', ...marked];
}

/** Codes that give each lane exactly its movements, if there are any. */
export function exactChannelCodes(
  link: Approach,
  lanes: readonly StreetLane[],
  chosen: string[] = [],
): string[] | undefined {
  if (chosen.length === lanes.length) {
    const same = resolveLanes(link, chosen).every(({ movements }, index) =>
      MOVEMENTS.every((turn) => movements.includes(turn) === lanes[index].movements.includes(turn)),
    );
    return same ? chosen : undefined;
  }
  for (const code of candidateCodes(lanes[chosen.length])) {
    const codes = exactChannelCodes(link, lanes, [...chosen, code]);
    if (codes) return codes;
  }
  return undefined;
}

/**
 * The record 11 channelization code (`0` to `9`, `D` or `T`) of each full lane, lane 1 first. Pass `lanes` for those
 * of a later period. Lane use that no code describes gets the nearest one.
 */
export function channelCodes(link: StreetLink, lanes: readonly StreetLane[] = link.lanes): string[] {
  return exactChannelCodes(link, lanes) ?? lanes.map((lane) => candidateCodes(lane)[0]);
}
