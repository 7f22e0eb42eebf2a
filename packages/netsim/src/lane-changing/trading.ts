import { NONE } from '@corsim/core/internal';
import { nearestSlot } from '../network/lane-sets.js';
import type { Streets } from '../streets.js';
import { DWELLING } from '../following/flags.js';
import { changeLane, fitsAhead, fitsBehind } from './lane-gaps.js';

function wantsLaneOf(streets: Streets, other: number, vehicle: number): boolean {
  const { vehicles, lanes, clock } = streets;
  if (other === NONE || clock.time < vehicles.nextChangeAt[other] || (vehicles.flags[other] & DWELLING) !== 0)
    return false;
  const lane = vehicles.lane[vehicle];
  const slot = streets.slotOf(vehicles.lane[other]);
  const side = Math.sign(nearestSlot(vehicles.goalLanes[other], slot) - slot);
  if (vehicles.lane[other] + side !== lane || vehicles.position[other] < lanes.start[lane]) return false;
  return !streets.blockages.isInTheWay(lane, other, streets.drivers.lookAhead[vehicles.driver[other]]);
}

function fits(streets: Streets, vehicle: number, lane: number, leader: number, risk: number): boolean {
  return (
    fitsBehind(streets, vehicle, lane, leader, risk) &&
    fitsAhead(streets, vehicle, lane, streets.lanes.followerOf(lane, leader), risk)
  );
}

/** Two drivers who want each other's lanes change together, if each fits where the other has left. Says whether they did. */
export function trade(streets: Streets, vehicle: number, other: number, risk: number): boolean {
  if (!wantsLaneOf(streets, other, vehicle)) return false;
  const { vehicles, lanes } = streets;
  const lane = vehicles.lane[vehicle];
  const target = vehicles.lane[other];
  const leader = vehicles.ahead[vehicle];
  const othersLeader = vehicles.ahead[other];
  lanes.remove(vehicle);
  lanes.remove(other);
  const newLeader = lanes.leaderOf(vehicle, target);
  const othersNewLeader = lanes.leaderOf(other, lane);
  const canTrade = fits(streets, vehicle, target, newLeader, risk) && fits(streets, other, lane, othersNewLeader, risk);
  lanes.insert(vehicle, lane, leader);
  lanes.insert(other, target, othersLeader);
  if (!canTrade) return false;
  changeLane(streets, vehicle, target, newLeader);
  changeLane(streets, other, lane, othersNewLeader);
  return true;
}
