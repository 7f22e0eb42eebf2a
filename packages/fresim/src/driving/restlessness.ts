import { NONE } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';

/** Headways in seconds at which a leader is no hindrance at all, and as much of one as it can be. */
const FREE_HEADWAY = 5;
const TIGHT_HEADWAY = 2;

/** From 0 to 1, by the headway h = (gap − 2·(v − u)) / v to a leader. */
export function leaderPenalty(gap: number, speed: number, leaderSpeed: number): number {
  const headway = (gap - 2 * (speed - leaderSpeed)) / Math.max(speed, FITTED.crawlSpeed);
  return Math.max(0, Math.min(1, (FREE_HEADWAY - headway) * (1 / (FREE_HEADWAY - TIGHT_HEADWAY))));
}

/**
 * Says whether a driver feels like a faster lane. The wish grows from nothing at the desired speed V to certainty at
 * V·(50 + 2n)/100, for type n.
 */
export function feelsRestless({ vehicles, drivers, random, clock }: Freeways, vehicle: number): boolean {
  const { driver, speed, desiredSpeed } = vehicles;
  const shortfall = desiredSpeed[vehicle] - speed[vehicle];
  const tolerated = desiredSpeed[vehicle] * (0.48 - 0.02 * driver[vehicle]);
  const chance = drivers.behaviour.discretionaryMultiplier * clock.stepSeconds;
  const unit = random.nextIf(shortfall > 1);
  return shortfall > 1 && unit * tolerated < Math.min(tolerated, shortfall) * chance;
}

/**
 * Rules out, from the same link alone, the restless drivers whom no other lane would serve better. That is most of
 * them, and it is much quicker than looking properly.
 */
export function hasProspect(freeways: Freeways, vehicle: number): boolean {
  const { vehicles, lanes } = freeways;
  const { ahead } = vehicles;
  const { advantageThreshold } = freeways.drivers.behaviour;
  const { firstLane } = freeways.links;
  const { isForOvertaking } = freeways.network;
  if (ahead[vehicle] === NONE) return true;
  const toBeat = penalty(freeways, vehicle, ahead[vehicle]) - advantageThreshold;
  if (toBeat <= 0) return false;
  const lane = vehicles.lane[vehicle];
  const link = lanes.link[lane];
  for (let way = 0; way < 2; way++) {
    const side = way === 0 ? -1 : 1;
    let other = lane + side;
    while (other >= firstLane[link] && other < firstLane[link + 1] && isForOvertaking[other] === 0) other += side;
    if (other < firstLane[link] || other >= firstLane[link + 1]) continue;
    const leader = lanes.leaderOf(vehicle, other);
    if (leader === NONE || penalty(freeways, vehicle, leader) < toBeat) return true;
  }
  return false;
}

function penalty({ vehicles }: Freeways, vehicle: number, leader: number): number {
  return leaderPenalty(
    vehicles.rear(leader) - vehicles.position[vehicle],
    vehicles.speed[vehicle],
    vehicles.speed[leader],
  );
}
