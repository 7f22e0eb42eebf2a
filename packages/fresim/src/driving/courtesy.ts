import { JAM_GAP, NONE, safeSpeed, stoppingDistance, Trait } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';
import type { Opening } from './findings.js';

/** Drivers behind a changer who may be asked for room: enough to reach past the longest vehicle. */
const MOST_ASKED = 5;

/** Automated vehicles and the coded share of drivers always make way for a lane changer. In a queue all do, for one who claims its turn. */
export function isCooperative({ vehicles, drivers, world }: Freeways, follower: number, claimsTurn: boolean): boolean {
  if (world.platoons.isAutomated(follower)) return true;
  const coded = drivers.behaviour.yieldingPercent / 100;
  const slowness = (FITTED.flowingSpeed - vehicles.speed[follower]) / (FITTED.flowingSpeed - FITTED.queuingSpeed);
  return vehicles.trait(follower, Trait.cooperation) < coded + (claimsTurn ? (1 - coded) * Math.max(0, slowness) : 0);
}

/**
 * A driver follows a vehicle in the next lane, whose rear is `gap` feet ahead, as if it were in its own. It goes only a
 * little slower than that vehicle, so that the two lanes close like a zip and neither is brought to a stop.
 */
export function fallInBehind(
  { vehicles, drivers, clock }: Freeways,
  vehicle: number,
  other: number,
  gap: number,
): void {
  const { stepSeconds } = clock;
  const speed = vehicles.speed[vehicle];
  const otherSpeed = vehicles.speed[other];
  const braking = drivers.normalDeceleration[vehicles.type[vehicle]];
  const room = gap - 2 * JAM_GAP + otherSpeed * stepSeconds;
  const wanted = safeSpeed(room, speed, otherSpeed, FITTED.zipTimeGap, braking, stepSeconds);
  vehicles.capSpeed(vehicle, Math.max(wanted, otherSpeed - FITTED.fallBackSpeed, speed - braking * stepSeconds));
}

/** The first driver behind a changer who can still leave it room does so. One who is alongside a standing changer cannot. */
export function askForRoom(freeways: Freeways, vehicle: number, opening: Opening, claimsTurn: boolean): void {
  const { vehicles, drivers } = freeways;
  const changerSpeed = vehicles.speed[vehicle];
  let follower = opening.follower;
  let gap = opening.lagGap;
  for (let asked = 0; asked < MOST_ASKED && isCooperative(freeways, follower, claimsTurn); asked++) {
    const speed = vehicles.speed[follower];
    const emergency = drivers.emergencyDeceleration[vehicles.type[follower]];
    const canYield =
      gap >= JAM_GAP
        ? speed * speed - changerSpeed * changerSpeed <= 2 * emergency * gap
        : changerSpeed > FITTED.fallBackSpeed && speed < changerSpeed + FITTED.fallBackSpeed;
    if (canYield) return fallInBehind(freeways, follower, vehicle, gap);
    const next = vehicles.behind[follower];
    if (next === NONE) return;
    gap += vehicles.position[follower] - vehicles.position[next];
    follower = next;
  }
}

/** A vehicle that has long stood at a dead end is let in by the first driver who can stop for it in comfort. */
export function rescue(freeways: Freeways, vehicle: number, target: number, opening: Opening): void {
  const { vehicles, lanes, network, drivers, clock } = freeways;
  let lane = target;
  let stopAt = vehicles.rear(vehicle) - 2 * JAM_GAP;
  for (let follower = lanes.followerOf(lane, opening.listLeader); stopAt < FITTED.rescueSight + lanes.end[lane];) {
    if (follower === NONE) {
      if (network.firstFeeder[lane] === NONE) return;
      lane = network.firstFeeder[lane];
      stopAt += lanes.end[lane];
      follower = lanes.first[lane];
      continue;
    }
    const distance = stopAt - vehicles.position[follower];
    const speed = vehicles.speed[follower];
    const braking = drivers.normalDeceleration[vehicles.type[follower]];
    if (distance + 1 >= stoppingDistance(speed, braking)) {
      return vehicles.capSpeed(follower, safeSpeed(distance, speed, 0, 0, braking, clock.stepSeconds));
    }
    follower = vehicles.behind[follower];
  }
}
