import { JAM_GAP, NONE, RESTING_SPEED } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';
import type { Need } from './findings.js';
import { askForRoom, fallInBehind, isCooperative, rescue } from './courtesy.js';
import { caution, changeLane, findFollower, findLeader, fitsAheadOfFollower, fitsBehindLeader } from './lane-gaps.js';
import { signalFor, trade } from './trading.js';

/**
 * Tries for a gap in `target`. With z feet left of Z, the braking that a driver will force rises from the least risk
 * r to its emergency rate e as r + (e − r)·√(1 − z/Z). A follower who does not cooperate takes only normal braking.
 */
export function changeByNeed(freeways: Freeways, vehicle: number, target: number, need: Need, isReady: boolean): void {
  const { vehicles, drivers, clock, opening } = freeways;
  const speed = vehicles.speed[vehicle];
  const used = 1 - need.distance / need.signDistance;
  const isPressed =
    need.distance <
    (FITTED.seekingSeconds + (need.changes - 1) * FITTED.furtherChangeSeconds) * Math.max(speed, FITTED.crawlSpeed);
  // If all took their turn at the sign, the rest of the lane would go unused. The bolder a driver, the further it goes.
  const claimsTurn = isPressed || used > FITTED.lateMerging * 0.1 * (1 + vehicles.driver[vehicle]);
  const emergency = drivers.emergencyDeceleration[vehicles.type[vehicle]];
  const risk = FITTED.leastRisk + (emergency - FITTED.leastRisk) * Math.sqrt(used);
  const timeGap = caution(freeways, vehicle) * (need.isDeadEnd ? FITTED.mergeTimeGap : FITTED.exitTimeGap);
  findLeader(freeways, opening, vehicle, target);
  findFollower(freeways, opening, vehicle, target);
  const { leader, follower } = opening;
  // Until then it stays in a lane that ends rather than join a queue, which so reaches all the way to the lane's end.
  const isQueueBeside =
    leader !== NONE && vehicles.speed[leader] < Math.min(speed + FITTED.crawlSpeed, FITTED.flowingSpeed);
  if (need.isDeadEnd && !claimsTurn && isQueueBeside) return;
  const cooperates = follower !== NONE && isCooperative(freeways, follower, claimsTurn);
  const followerRisk =
    follower === NONE || cooperates ? risk : Math.min(risk, drivers.normalDeceleration[vehicles.type[follower]]);
  const isLeaderClear = fitsBehindLeader(freeways, opening, vehicle, timeGap, risk);
  const gain = need.isDeadEnd ? FITTED.mergeGain : 0;
  if (isLeaderClear && fitsAheadOfFollower(freeways, opening, vehicle, timeGap, followerRisk, gain)) {
    if (isReady) changeLane(freeways, vehicle, target, opening);
    return;
  }
  const other = isLeaderClear ? follower : leader;
  if (isReady && trade(freeways, vehicle, other, timeGap, risk)) return;
  signalFor(freeways, vehicle, target);
  const isStranded =
    need.isDeadEnd && speed === 0 && clock.time - vehicles.stoppedAt[vehicle] > FITTED.strandedPatience;
  if (isStranded) rescue(freeways, vehicle, target, opening);
  else if (cooperates) askForRoom(freeways, vehicle, opening, claimsTurn);

  if (vehicles.speed[other] < FITTED.queuingSpeed) {
    // Nobody can fall in behind a vehicle that stands alongside, and that one may be waiting for this lane.
    const isAbreast = opening.leadGap < JAM_GAP && vehicles.speed[other] < RESTING_SPEED;
    if (claimsTurn && !isLeaderClear && !isAbreast) fallInBehind(freeways, vehicle, leader, opening.leadGap);
  } else if (isPressed) {
    // It drops back from a leader that it is not pulling away from, and lets past a follower that will not yield.
    const isHeld = isLeaderClear
      ? !cooperates && !need.isDeadEnd && vehicles.speed[follower] >= speed
      : opening.leadGap > 0 || vehicles.speed[leader] > speed - FITTED.crawlSpeed;
    const braking = need.isDeadEnd ? FITTED.mergingDeceleration : FITTED.seekingDeceleration;
    if (isHeld) vehicles.capSpeed(vehicle, Math.max(FITTED.leastSeekingSpeed, speed - braking * clock.stepSeconds));
  } else if (used > FITTED.driftFrom) driftBack(freeways, vehicle, other);
}

/** A driver who is keeping pace with the vehicle in its way eases off a little, so that other gaps come by. */
function driftBack({ vehicles, drivers, clock }: Freeways, vehicle: number, other: number): void {
  const speed = vehicles.speed[vehicle];
  if (speed < FITTED.flowingSpeed || speed > vehicles.speed[other] + FITTED.driftSpeed / 2) return;
  vehicles.capSpeed(
    vehicle,
    Math.max(speed - drivers.driving.relaxation * clock.stepSeconds, vehicles.speed[other] - FITTED.driftSpeed),
  );
}
