import { isSafeSpeed, JAM_GAP, NONE, RESTING_SPEED, ROUNDING, safeSpeed, speedEntry } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';
import { IS_SETTLING, WAS_QUEUED } from './flags.js';
import { pittAcceleration } from './pitt.js';
import { settle } from './settling.js';
import { spacingFactor, zoneStop } from './zone-effects.js';
import { lookAhead } from './look-ahead.js';

/** One vehicle's move. `isPlain` says that its lane is level and has no zone in sight. */
export function drive(freeways: Freeways, vehicle: number, lane: number, isPlain: boolean): void {
  const { vehicles, lanes, drivers, outlook } = freeways;
  const { ahead, type, length, position, speed, acceleration, advance, speedCap, desiredSpeed, timeGap } = vehicles;
  const { jerkLimit, normalDeceleration, emergencyDeceleration, leaderSpeedFactor } = drivers;
  const { stepsPerSecond, firstAcceleration } = drivers;
  const { pittConstant, decelerationLag } = drivers.behaviour;
  const { maxAcceleration } = freeways.world.types;
  const { stepSeconds } = freeways.clock;
  const { coastingDeceleration } = FITTED;
  const { relaxation, recoveredShare } = drivers.driving;
  const laneEnd = lanes.end;

  const oldSpeed = speed[vehicle];
  const start = position[vehicle];
  const kind = type[vehicle];
  let leader = ahead[vehicle];
  let sensitivity = timeGap[vehicle];
  let power = maxAcceleration[speedEntry(kind, oldSpeed)];
  let gap: number;
  let reach: number;
  if (isPlain && leader !== NONE) {
    gap = position[leader] - length[leader] - start;
    reach = gap - 1;
  } else {
    lookFurther(freeways, vehicle, lane);
    leader = outlook.leader;
    gap = outlook.gap;
    reach = outlook.reach;
    sensitivity *= outlook.spacing;
    if (freeways.links.gradePercent[lanes.link[lane]] !== 0) power -= powerLostToGrade(freeways, vehicle, lane);
  }
  if (oldSpeed < recoveredShare * desiredSpeed[vehicle]) sensitivity *= queueSpacing(freeways, vehicle);
  else vehicles.flags[vehicle] &= ~WAS_QUEUED;
  if ((vehicles.flags[vehicle] & IS_SETTLING) !== 0) sensitivity *= settle(freeways, vehicle);
  if (power < 1 && oldSpeed < FITTED.leastCrawl) power = 1;

  const previous = acceleration[vehicle];
  const jerk = jerkLimit[kind] * stepSeconds;
  const wanted = Math.max(-coastingDeceleration, (desiredSpeed[vehicle] - oldSpeed) * stepsPerSecond);
  const most = Math.min(wanted, power);
  const free = Math.min(most, previous + jerk);
  const leaderSpeed = leader === NONE ? oldSpeed : speed[leader];
  const following = pittAcceleration(gap, oldSpeed, leaderSpeed, sensitivity, pittConstant, stepSeconds);
  // A driver who is too close but not closing drops back gently.
  const hardest = Math.min(normalDeceleration[kind], relaxation + Math.max(0, oldSpeed - leaderSpeed));
  const gentle = Math.max(following, Math.min(most, Math.max(-hardest, previous - jerk)));
  const chosen = following < free && following < 0 ? gentle : Math.min(free, following);
  // A driver who starts to speed up loses the lag from the first second of it.
  const change = Math.min(chosen, chosen * (previous <= 0 ? firstAcceleration : 1));

  let newSpeed = Math.min(speedCap[vehicle], oldSpeed + change * stepSeconds);
  const emergency = emergencyDeceleration[kind];
  const matched = leaderSpeed * leaderSpeedFactor[kind];
  if (!isSafeSpeed(newSpeed, gap - JAM_GAP, oldSpeed, matched, decelerationLag, emergency, stepSeconds)) {
    const safe = safeSpeed(gap - JAM_GAP, oldSpeed, matched, decelerationLag, emergency, stepSeconds);
    newSpeed = Math.min(newSpeed, Math.max(safe, oldSpeed - emergency * stepSeconds));
  }
  if (newSpeed < 0) newSpeed = 0;

  let feet = (oldSpeed + newSpeed) * 0.5 * stepSeconds;
  if (feet > reach) {
    feet = Math.max(0, reach);
    newSpeed = Math.min(newSpeed, feet * stepsPerSecond);
  }
  if (newSpeed < RESTING_SPEED && oldSpeed >= RESTING_SPEED)
    vehicles.stoppedAt[vehicle] = freeways.clock.time + stepSeconds;
  const reached = start + feet;
  position[vehicle] = reached > laneEnd[lane] && reached <= laneEnd[lane] + ROUNDING ? laneEnd[lane] : reached;
  advance[vehicle] = feet;
  speed[vehicle] = newSpeed;
  acceleration[vehicle] = (newSpeed - oldSpeed) * stepsPerSecond;
  speedCap[vehicle] = Infinity;
}

/** A driver who has been in a queue keeps a longer gap until it is nearly up to speed again. */
function queueSpacing({ vehicles, drivers, world }: Freeways, vehicle: number): number {
  if (world.platoons.isAutomated(vehicle)) return 1;
  if (vehicles.speed[vehicle] < drivers.driving.queuedShare * vehicles.desiredSpeed[vehicle])
    vehicles.flags[vehicle] |= WAS_QUEUED;
  return (vehicles.flags[vehicle] & WAS_QUEUED) === 0 ? 1 : drivers.driving.queueSpacing;
}

/** ft/s². On an upgrade it may be more than a truck has, which slows it to its crawl speed. */
function powerLostToGrade({ vehicles, links, lanes, world }: Freeways, vehicle: number, lane: number): number {
  const entry = speedEntry(vehicles.type[vehicle], vehicles.speed[vehicle]);
  return links.gradePercent[lanes.link[lane]] * world.types.gradeAcceleration[entry];
}

/** Fills `outlook`, and slows the driver for any stop. */
function lookFurther(freeways: Freeways, vehicle: number, lane: number): void {
  const { vehicles, clock, view, outlook } = freeways;
  const position = vehicles.position[vehicle];
  const hasZones = freeways.zones.areInSightOf(lane);
  let toStop = hasZones ? zoneStop(freeways, vehicle, lane, position) - position : Infinity;
  outlook.spacing = hasZones ? spacingFactor(freeways, lane, position) : 1;
  outlook.leader = vehicles.ahead[vehicle];
  if (outlook.leader !== NONE) {
    outlook.gap = vehicles.rear(outlook.leader) - position;
    outlook.reach = outlook.gap - 1;
  } else {
    lookAhead(freeways, vehicle, lane);
    const leader = (outlook.leader = view.leader);
    const isYetToMove = leader !== NONE && vehicles.movedAt[leader] !== clock.step;
    outlook.gap =
      leader === NONE ? Infinity : view.toLeaderRear + (isYetToMove ? vehicles.speed[leader] * clock.stepSeconds : 0);
    outlook.reach = leader === NONE ? view.reach : Math.min(view.reach, view.toLeaderRear - 1);
    toStop = Math.min(toStop, view.toStop);
  }
  if (toStop === Infinity) return;
  const braking = freeways.drivers.normalDeceleration[vehicles.type[vehicle]] * FITTED.laneEndBraking;
  vehicles.capSpeed(vehicle, safeSpeed(toStop, vehicles.speed[vehicle], 0, 0, braking, clock.stepSeconds));
  outlook.reach = Math.min(outlook.reach, toStop);
}
