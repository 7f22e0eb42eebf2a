import { JAM_GAP, NONE, stoppingDistance, Trait } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import type { Streets } from '../streets.js';
import { HAS_LET_IN } from '../following/flags.js';
import { followingSpeed, plannedSpeed } from '../following/following.js';
import { sightNeeded } from '../following/look-ahead.js';

/** Eases off in order to fall in behind a vehicle in the next lane, but not to below `floor`. */
export function dropBehind({ vehicles, drivers }: Streets, vehicle: number, other: number, floor: number): void {
  const speed = vehicles.speed[vehicle];
  const gap = vehicles.rear(other) - JAM_GAP + vehicles.speed[other] - vehicles.position[vehicle];
  const wanted = followingSpeed(drivers, gap, speed, vehicles.speed[other], FITTED.shortestTimeGap);
  const isAlongside = vehicles.rear(other) < vehicles.position[vehicle];
  vehicles.capSpeed(
    vehicle,
    Math.max(wanted, speed - FITTED.courtesyDeceleration, isAlongside ? FITTED.queueSpeed : floor),
  );
}

/** Notes that a vehicle has moved in ahead of `follower`, whose turn it is next if it stood for that. */
export function thank({ vehicles }: Streets, follower: number): void {
  if (follower !== NONE && vehicles.speed[follower] === 0) vehicles.flags[follower] |= HAS_LET_IN;
}

function isCooperative({ vehicles, drivers }: Streets, vehicle: number): boolean {
  return 100 * vehicles.trait(vehicle, Trait.cooperation) < drivers.changing.cooperativePercent;
}

/**
 * A driver who has itself stood for long lets nobody in, so that the back of a slow queue moves too. Where room is shared, it
 * still lets in one who has `waited` longer.
 */
function hasWaitedEnough({ vehicles, clock, drivers }: Streets, vehicle: number, waited: number): boolean {
  const patience = Math.max(FITTED.courtesyPatience, drivers.driving.sharesRoom ? waited : 0);
  return vehicles.speed[vehicle] === 0 && clock.time - vehicles.waitingSince[vehicle] > patience;
}

/**
 * Asks for room in `lane` for a vehicle that has stood for `waited` seconds, or none. The first driver behind it holds
 * back if it is a cooperative one, and in a crawl drivers take turns.
 */
export function letIn(streets: Streets, vehicle: number, lane: number, firstFollower: number, waited: number): void {
  const { vehicles } = streets;
  let follower = firstFollower;
  while (follower !== NONE && vehicles.position[follower] > vehicles.rear(vehicle) - 1)
    follower = vehicles.behind[follower];
  if (follower !== NONE && hasWaitedEnough(streets, follower, waited)) vehicles.flags[follower] |= HAS_LET_IN;
  else if (waited >= FITTED.askingSeconds) return stopFor(streets, vehicle, lane, follower, waited);
  if (follower === NONE || (vehicles.flags[follower] & HAS_LET_IN) !== 0) return;
  const isCrawl = vehicles.speed[vehicle] < FITTED.queueSpeed && vehicles.speed[follower] < FITTED.queueSpeed;
  if (isCrawl || isCooperative(streets, follower)) dropBehind(streets, follower, vehicle, 0);
}

/**
 * A stream may offer no gap at all, so the first willing driver who can stop in comfort makes one. Near the start of
 * the link that may be one who is about to enter it, and then waits at the node.
 */
function stopFor(streets: Streets, vehicle: number, lane: number, first: number, waited: number): void {
  const { vehicles, clock } = streets;
  const isOverdue = waited >= FITTED.strandedPatience;
  const stopAt = vehicles.rear(vehicle) - JAM_GAP;
  for (let follower = first; follower !== NONE; follower = vehicles.behind[follower]) {
    const speed = vehicles.speed[follower];
    const distance = stopAt - vehicles.position[follower];
    const isSlow = speed < FITTED.queueSpeed;
    const isWilling =
      isOverdue || ((vehicles.flags[follower] & HAS_LET_IN) === 0 && (isSlow || isCooperative(streets, follower)));
    if (!isWilling || distance + JAM_GAP < stoppingDistance(speed, FITTED.plannedDeceleration)) continue;
    const planned = plannedSpeed(Math.max(0, distance - JAM_GAP), speed, 0);
    return vehicles.capSpeed(follower, planned < FITTED.stopSpeed ? 0 : planned);
  }
  const isNearNode = stopAt < sightNeeded(streets.network.freeSpeed[streets.lanes.link[lane]]);
  if (!isNearNode || (!isOverdue && first !== NONE)) return;
  const rival = streets.claimedAt[lane] >= clock.step - 1 ? streets.claimant[lane] : vehicle;
  if (vehicles.waitingSince[rival] < vehicles.waitingSince[vehicle]) return;
  streets.claimant[lane] = vehicle;
  streets.claimedAt[lane] = clock.step;
}
