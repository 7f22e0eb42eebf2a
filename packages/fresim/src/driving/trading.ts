import { NONE } from '@corsim/core/internal';
import type { Freeways } from '../freeways.js';
import type { Opening } from './findings.js';
import { LEFT, RIGHT } from '../network/network.js';
import { WANTS_LEFT } from './flags.js';
import { changeLane, findFollower, findLeader, fitsAheadOfFollower, fitsBehindLeader } from './lane-gaps.js';

/** Notes that a driver has found no gap in `target`, for a neighbour who may want its place. */
export function signalFor({ vehicles, clock }: Freeways, vehicle: number, target: number): void {
  vehicles.signalledAt[vehicle] = clock.time;
  vehicles.flags[vehicle] =
    (vehicles.flags[vehicle] & ~WANTS_LEFT) | (target > vehicles.lane[vehicle] ? WANTS_LEFT : 0);
}

/** Whether `other` has signalled for a vehicle's lane, or is leaving by an exit that it can take as well from there. */
function wantsLaneOf(freeways: Freeways, other: number, vehicle: number): boolean {
  const { vehicles, network, clock } = freeways;
  const lane = vehicles.lane[vehicle];
  const otherLane = vehicles.lane[other];
  if (otherLane === NONE || freeways.lanes.link[otherLane] !== freeways.lanes.link[lane]) return false;
  if (clock.time < vehicles.nextChangeAt[other]) return false;
  const side = lane > otherLane ? LEFT : RIGHT;
  if (network.neighbour(otherLane, side, vehicles.position[other]) !== lane) return false;
  if (clock.time - vehicles.signalledAt[other] <= 1.5 * clock.stepSeconds)
    return ((vehicles.flags[other] & WANTS_LEFT) !== 0) === (side === LEFT);
  return freeways.leadsToExit(other, lane) && !freeways.zones.areInSightOf(lane);
}

function fits(
  freeways: Freeways,
  opening: Opening,
  vehicle: number,
  lane: number,
  timeGap: number,
  risk: number,
): boolean {
  findLeader(freeways, opening, vehicle, lane);
  findFollower(freeways, opening, vehicle, lane);
  return (
    fitsBehindLeader(freeways, opening, vehicle, timeGap, risk) &&
    fitsAheadOfFollower(freeways, opening, vehicle, timeGap, risk)
  );
}

/** Two drivers who want each other's lanes change together, if each fits where the other has left. Says whether they did. */
export function trade(freeways: Freeways, vehicle: number, other: number, timeGap: number, risk: number): boolean {
  if (!wantsLaneOf(freeways, other, vehicle)) return false;
  const { vehicles, lanes, traderOpening: own, partnerOpening: others } = freeways;
  const lane = vehicles.lane[vehicle];
  const target = vehicles.lane[other];
  const leader = vehicles.ahead[vehicle];
  const othersLeader = vehicles.ahead[other];
  lanes.remove(vehicle);
  lanes.remove(other);
  const canTrade =
    fits(freeways, own, vehicle, target, timeGap, risk) && fits(freeways, others, other, lane, timeGap, risk);
  lanes.insert(vehicle, lane, leader);
  lanes.insert(other, target, othersLeader);
  if (!canTrade) return false;
  changeLane(freeways, vehicle, target, own);
  changeLane(freeways, other, lane, others);
  return true;
}
