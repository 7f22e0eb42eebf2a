import { NONE } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';
import { LEFT, RIGHT } from '../network/network.js';
import { ZoneKind } from '../operations/zones.js';
import { KEEPS_LEFT, KEEPS_RIGHT } from './flags.js';
import { caution, changeLane, findFollower, findLeader, fitsAheadOfFollower, fitsBehindLeader } from './lane-gaps.js';
import { leaderPenalty } from './restlessness.js';
import { barringZone, declinesHovLane, isInSeparatedLane, urgingZone } from './zone-effects.js';

/** That of the leader last found. */
function penalty({ vehicles, opening }: Freeways, vehicle: number): number {
  return opening.leader === NONE
    ? 0
    : leaderPenalty(opening.leadGap, vehicles.speed[vehicle], vehicles.speed[opening.leader]);
}

/** Nobody moves by choice into a lane that a sign has told them to leave, or across the edge of a separated one. */
function isOpenByChoice(freeways: Freeways, vehicle: number, lane: number, target: number): boolean {
  const { laneEnds, zones, vehicles } = freeways;
  const position = vehicles.position[vehicle];
  if (target === NONE || (vehicles.flags[vehicle] & (target < lane ? KEEPS_LEFT : KEEPS_RIGHT)) !== 0) return false;
  const isWrong = freeways.leadsToExit(vehicle, lane)
    ? !freeways.leadsToExit(vehicle, target)
    : position >= laneEnds.signAt[target] || freeways.network.isDeceleration[target] === 1;
  if (isWrong) return false;
  if (!zones.areInSightOf(target) && !zones.areInSightOf(lane)) return true;
  if (isInSeparatedLane(freeways, lane, position) !== isInSeparatedLane(freeways, target, position)) return false;
  return barringZone(freeways, vehicle, target) === NONE && !declinesHovLane(freeways, vehicle, target);
}

/** Takes the gap beside a vehicle if it is an easy one. The leader must have been found. */
function takeEasyGap(freeways: Freeways, vehicle: number, target: number): boolean {
  const { opening } = freeways;
  const timeGap = FITTED.choiceTimeGap * caution(freeways, vehicle);
  if (!fitsBehindLeader(freeways, opening, vehicle, timeGap, FITTED.choiceRisk)) return false;
  findFollower(freeways, opening, vehicle, target);
  if (!fitsAheadOfFollower(freeways, opening, vehicle, timeGap, FITTED.choiceRisk)) return false;
  changeLane(freeways, vehicle, target, opening);
  return true;
}

/** Moves towards the side that a zone favours. Ahead of a slow merge the wish to do so grows as the merge nears. */
export function changeByPreference(freeways: Freeways, vehicle: number, lane: number, zone: number): boolean {
  const { kind, signAt, start, side } = freeways.zones;
  const isMerge = kind[zone] === ZoneKind.merge;
  const position = freeways.vehicles.position[vehicle];
  if (isMerge) {
    const chance =
      (FITTED.anticipation * freeways.clock.stepSeconds * (position - signAt[zone])) / (start[zone] - signAt[zone]);
    if (!(freeways.random.next() < chance)) return false;
  }
  const target = freeways.network.neighbour(lane, side[zone], position);
  if (!isOpenByChoice(freeways, vehicle, lane, target)) return false;
  if (isMerge && urgingZone(freeways, vehicle, target) !== NONE) return false;
  findLeader(freeways, freeways.opening, vehicle, target);
  return takeEasyGap(freeways, vehicle, target);
}

/** Moves to a neighbouring lane whose leader is less of a hindrance by the advantage threshold, the left one first. */
export function changeForSpeed(freeways: Freeways, vehicle: number, lane: number): void {
  const { vehicles, network, drivers, zones, opening } = freeways;
  findLeader(freeways, opening, vehicle, lane);
  const toBeat = penalty(freeways, vehicle) - drivers.behaviour.advantageThreshold;
  if (toBeat <= 0) return;
  const isOvertaking = vehicles.speed[opening.leader] < vehicles.desiredSpeed[vehicle] - FITTED.overtakingLoss;
  for (let side = LEFT; side >= RIGHT; side -= 2) {
    const target = network.neighbour(lane, side, vehicles.position[vehicle]);
    if (!isOpenByChoice(freeways, vehicle, lane, target)) continue;
    const urging = urgingZone(freeways, vehicle, target);
    const isUrgedBack = urging !== NONE && zones.side[urging] === -side;
    if (isUrgedBack && !(zones.kind[urging] === ZoneKind.trucks && isOvertaking)) continue;
    findLeader(freeways, opening, vehicle, target);
    if (penalty(freeways, vehicle) < toBeat && takeEasyGap(freeways, vehicle, target)) return;
  }
}
