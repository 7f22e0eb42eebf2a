import { JAM_GAP, NONE, safeSpeed, stoppingDistance, Trait } from '@corsim/core';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';
import { caution, changeLane, Opening } from './lane-gaps.js';

/** Feet upstream within which a driver may be asked to stop for a stranded vehicle. */
const RESCUE_SIGHT = 1000;

const opening = new Opening();

/** Why a driver has to leave its lane. */
export class Need {
  /** Feet left in which to do it, and feet from the sign to that point. */
  distance = 0.5;
  signDistance = 0.5;
  changes = 0;
  /** Whether the driver stops if it fails, rather than go the wrong way. */
  isDeadEnd = false;

  set(distance: number, signDistance: number, changes: number, isDeadEnd: boolean): void {
    this.distance = Math.max(0, distance);
    this.signDistance = Math.max(1, signDistance, distance);
    this.changes = changes;
    this.isDeadEnd = isDeadEnd;
  }
}

/**
 * Tries for a gap in `target`. With z feet left of Z, the braking that a driver will force rises from the least risk
 * r to its emergency rate e as r + (e − r)·√(1 − z/Z). A follower who does not cooperate takes only normal braking.
 */
export function changeByNeed(freeways: Freeways, vehicle: number, target: number, need: Need, isReady: boolean): void {
  const { vehicles, drivers } = freeways;
  const type = vehicles.type[vehicle];
  const speed = vehicles.speed[vehicle];
  const isPressed = need.distance < need.changes * FITTED.seekingSeconds * Math.max(speed, FITTED.crawlSpeed);
  const urgency = Math.sqrt(1 - need.distance / need.signDistance);
  const risk = FITTED.leastRisk + (drivers.emergencyDeceleration[type] - FITTED.leastRisk) * urgency;
  const timeGap = caution(freeways, vehicle) * (need.isDeadEnd ? FITTED.mergeTimeGap : FITTED.exitTimeGap);
  opening.findLeader(freeways, vehicle, target);
  opening.findFollower(freeways, vehicle, target);
  const { leader, follower } = opening;
  const cooperates = follower !== NONE && isCooperative(freeways, follower, speed);
  const followerRisk =
    follower === NONE || cooperates ? risk : Math.min(risk, drivers.normalDeceleration[vehicles.type[follower]]);
  const isLeaderClear = opening.fitsBehindLeader(freeways, vehicle, timeGap, risk);
  const isFollowerClear = opening.fitsAheadOfFollower(
    freeways,
    vehicle,
    timeGap,
    followerRisk,
    need.isDeadEnd ? FITTED.mergeGain : 0,
  );
  if (isLeaderClear && isFollowerClear) {
    if (isReady) changeLane(freeways, vehicle, target, opening);
    return;
  }
  if (speed > 0 || !need.isDeadEnd) vehicles.waitingSince[vehicle] = freeways.clock.time;
  if (freeways.clock.time - vehicles.waitingSince[vehicle] > FITTED.strandedPatience) rescue(freeways, vehicle, target);
  else if (speed < FITTED.crawlSpeed && opening.lagGap < JAM_GAP) askNextInLine(freeways, vehicle, follower);
  else if (cooperates) openGap(freeways, follower, vehicle, opening.lagGap);
  // It drops back from a leader that it is not pulling away from, and lets past a follower that will not yield.
  const isHeldByLeader = !isLeaderClear && (opening.leadGap > 0 || vehicles.speed[leader] > speed - FITTED.crawlSpeed);
  const isHeldByFollower = isLeaderClear && !cooperates && vehicles.speed[follower] >= speed;
  if (!isPressed && urgency > FITTED.driftUrgency) driftBack(freeways, vehicle, isLeaderClear ? follower : leader);
  if (!isPressed || !(isHeldByLeader || (isHeldByFollower && !need.isDeadEnd))) return;

  vehicles.capSpeed(
    vehicle,
    Math.max(
      FITTED.leastSeekingSpeed,
      speed - (need.isDeadEnd ? FITTED.mergingDeceleration : FITTED.seekingDeceleration) * freeways.clock.stepSeconds,
    ),
  );
}

/** A driver who is keeping pace with the vehicle in its way eases off a little, so that other gaps come by. */
function driftBack({ vehicles, clock }: Freeways, vehicle: number, other: number): void {
  const speed = vehicles.speed[vehicle];
  if (speed < 3 * FITTED.crawlSpeed || speed > vehicles.speed[other] + FITTED.driftSpeed / 2) return;
  vehicles.capSpeed(
    vehicle,
    Math.max(speed - FITTED.relaxation * clock.stepSeconds, vehicles.speed[other] - FITTED.driftSpeed),
  );
}

function isCooperative({ vehicles, drivers }: Freeways, follower: number, changerSpeed: number): boolean {
  if (changerSpeed === 0 && vehicles.speed[follower] < FITTED.crawlSpeed) return true;
  return 100 * vehicles.trait(follower, Trait.cooperation) < drivers.behaviour.yieldingPercent;
}

/** A driver eases off for a changer that is ahead of it, if that can still open a gap. */
function openGap({ vehicles, drivers, clock }: Freeways, follower: number, vehicle: number, gap: number): void {
  const { stepSeconds } = clock;
  const speed = vehicles.speed[follower];
  const changerSpeed = vehicles.speed[vehicle];
  const braking = FITTED.yieldingDeceleration;
  if (gap < JAM_GAP && speed >= changerSpeed - 1) return;
  if (speed * speed - changerSpeed * changerSpeed > 2 * drivers.emergencyDeceleration[vehicles.type[follower]] * gap)
    return;
  const wanted = safeSpeed(
    gap - 2 * JAM_GAP + changerSpeed * stepSeconds,
    speed,
    changerSpeed,
    0,
    braking,
    stepSeconds,
  );
  vehicles.capSpeed(follower, Math.max(wanted, speed - braking * stepSeconds));
}

/** In a crawl, the vehicle alongside cannot help, so the one behind it is asked. */
function askNextInLine(freeways: Freeways, vehicle: number, alongside: number): void {
  const { vehicles } = freeways;
  const next = vehicles.behind[alongside];
  if (next === NONE || !isCooperative(freeways, next, vehicles.speed[vehicle])) return;
  openGap(freeways, next, vehicle, opening.lagGap + vehicles.position[alongside] - vehicles.position[next]);
}

/** A vehicle that has long stood at a dead end is let in by the first driver who can stop for it in comfort. */
function rescue({ vehicles, lanes, network, drivers, clock }: Freeways, vehicle: number, target: number): void {
  let lane = target;
  let stopAt = vehicles.rear(vehicle) - 2 * JAM_GAP;
  for (let follower = lanes.followerOf(lane, opening.listLeader); stopAt < RESCUE_SIGHT + lanes.end[lane];) {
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
