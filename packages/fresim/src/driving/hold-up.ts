import { NONE } from '@corsim/core/internal';
import type { WaitCause } from '@corsim/txd';
import type { Freeways } from '../freeways.js';
import { EVERYONE } from '../operations/road-users.js';
import { barringZone, zoneStop } from './zone-effects.js';
import { lookAhead } from './look-ahead.js';

/** Feet within which something ahead of a standing driver is what it stands for. */
const NEAR = 30;

/** Why a vehicle on a freeway stands: a cause of its own, or the vehicle that is in its way. */
export function holdUpOf(freeways: Freeways, vehicle: number): WaitCause | number {
  const { vehicles, zones, view } = freeways;
  const lane = vehicles.lane[vehicle];
  const position = vehicles.position[vehicle];
  let leader = vehicles.ahead[vehicle];
  let toLeader = leader === NONE ? Infinity : vehicles.rear(leader) - position;
  if (leader === NONE) {
    lookAhead(freeways, vehicle, lane);
    leader = view.leader;
    if (leader !== NONE) toLeader = view.toLeaderRear;
  }
  const toZone = zones.areInSightOf(lane) ? zoneStop(freeways, vehicle, lane, position) - position : Infinity;
  if (toZone < Math.min(NEAR, toLeader)) {
    const zone = barringZone(freeways, vehicle, lane);
    if (zone === NONE || zones.start[zone] - position > NEAR) return 'meter';
    return zones.barred[zone] === EVERYONE ? 'blockage' : 'lane';
  }
  if (toLeader < NEAR) return leader;
  return freeways.laneEnds.endsAt[lane] - position > NEAR && freeways.lanes.end[lane] - position < NEAR
    ? 'room'
    : 'lane';
}
