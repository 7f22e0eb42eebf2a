import { DRIVER_TYPES, JAM_GAP, NONE, ROUNDING, safeSpeed, speedEntry } from '@corsim/core';
import { LaneTotal } from '@corsim/txd';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';
import { bookTravel, crossNodes } from './crossing.js';
import { IS_RESTLESS, USES_HOV_LANES } from './flags.js';
import { sightNeeded, View } from './look-ahead.js';
import { pittAcceleration } from './pitt.js';
import { spacingFactor, zoneStop } from './zone-effects.js';

/** ft/s that a vehicle keeps up even on a grade that its table says it cannot climb. */
const LEAST_CRAWL = 5;

const view = new View();

/** A driver's leader, the feet to its rear after its move, the most that the driver may cover, and any rubbernecking. */
const outlook = { leader: NONE, gap: 0.5, reach: 0.5, spacing: 0.5 };

/** Moves the vehicles of a lane, from the first to the last, and adds up the lane's totals. */
export function moveLane(freeways: Freeways, lane: number): void {
  const { vehicles, lanes, clock, drivers, exits } = freeways;
  const { behind, movedAt, position, speed, advance, driver, destination } = vehicles;
  const link = lanes.link[lane];
  const end = lanes.end[lane];
  const hasZones = freeways.zones.count[lane] > 0;
  const canChange = freeways.links.firstLane[link + 1] - freeways.links.firstLane[link] > 1;
  const leaveFrom = hasZones ? -Infinity : freeways.laneEnds.signAt[lane];
  const startFeet = freeways.segments.startFeet[link];
  let count = 0;
  let feet = 0;
  let desiredSeconds = 0;
  for (let vehicle = lanes.first[lane], follower; vehicle !== NONE; vehicle = follower) {
    follower = behind[vehicle];
    const usualSpeed = drivers.desiredSpeed[link * DRIVER_TYPES + driver[vehicle]];
    if (movedAt[vehicle] !== clock.step) {
      movedAt[vehicle] = clock.step;
      drive(freeways, vehicle, lane, link);
      if (position[vehicle] > end) {
        crossNodes(freeways, vehicle);
        if (vehicles.lane[vehicle] !== NONE) freeways.changers.add(vehicle);
        continue;
      }
      if (lanes.isRenumbered[lane] === 1) bookTravel(freeways, vehicle, lane, advance[vehicle]);
      else {
        count++;
        feet += advance[vehicle];
        desiredSeconds += advance[vehicle] / usualSpeed;
      }
    }
    if (!canChange) continue;
    const desiredSpeed = vehicles.desiredSpeed(vehicle, usualSpeed);
    const isRestless = speed[vehicle] < desiredSpeed - 1 && feelsRestless(freeways, vehicle, desiredSpeed);
    if (isRestless) vehicles.flags[vehicle] |= IS_RESTLESS;
    if (
      isRestless ||
      position[vehicle] >= leaveFrom ||
      startFeet + position[vehicle] >= exits.hovSignFeet[destination[vehicle]]
    ) {
      freeways.changers.add(vehicle);
    }
  }
  const row = lanes.row[lane];
  lanes.totals[row + LaneTotal.seconds] += count * clock.stepSeconds;
  lanes.totals[row + LaneTotal.feet] += feet;
  lanes.totals[row + LaneTotal.desiredSeconds] += desiredSeconds;
  if (hasZones && freeways.network.shape(lane).isHov) noteHovUse(freeways, lane);
}

/** The wish for a faster lane grows from nothing at the desired speed V to certainty at V·(50 + 2n)/100, for type n. */
function feelsRestless({ vehicles, drivers, random, clock }: Freeways, vehicle: number, desiredSpeed: number): boolean {
  const tolerated = desiredSpeed * (0.48 - 0.02 * vehicles.driver[vehicle]);
  const motive = Math.min(tolerated, desiredSpeed - vehicles.speed[vehicle]);
  return (
    random.next() * tolerated <
    motive * drivers.behaviour.discretionaryMultiplier * FITTED.restlessness * clock.stepSeconds
  );
}

function noteHovUse({ vehicles, lanes }: Freeways, lane: number): void {
  for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
    vehicles.flags[vehicle] |= USES_HOV_LANES;
    if (vehicles.isViolator[vehicle] === 0) continue;
    lanes.totals[lanes.rowAt(lane, vehicles.position[vehicle]) + LaneTotal.violatorFeet] += Math.min(
      vehicles.advance[vehicle],
      vehicles.position[vehicle],
    );
  }
}

/** ft/s² with nothing in the way. On an upgrade it may be negative, which slows a truck to its crawl speed. */
function freeAcceleration(freeways: Freeways, vehicle: number, link: number, habits: number): number {
  const { types } = freeways.world;
  const desiredSpeed = freeways.vehicles.desiredSpeed(vehicle, freeways.drivers.desiredSpeed[habits]);
  const speed = freeways.vehicles.speed[vehicle];
  const entry = speedEntry(freeways.vehicles.type[vehicle], speed);
  const grade = freeways.links.gradePercent[link];
  const power =
    grade === 0 ? types.maxAcceleration[entry] : types.maxAcceleration[entry] - grade * types.gradeAcceleration[entry];
  const wanted = Math.max(-FITTED.coastingDeceleration, (desiredSpeed - speed) * freeways.drivers.stepsPerSecond);
  return Math.min(wanted, speed < LEAST_CRAWL ? Math.max(power, 1) : power);
}

function drive(freeways: Freeways, vehicle: number, lane: number, link: number): void {
  const { vehicles, drivers } = freeways;
  const { behaviour } = drivers;
  const { stepSeconds } = freeways.clock;
  const speed = vehicles.speed[vehicle];
  const position = vehicles.position[vehicle];
  const type = vehicles.type[vehicle];
  const habits = link * DRIVER_TYPES + vehicles.driver[vehicle];
  const end = freeways.lanes.end[lane];

  let leader = vehicles.ahead[vehicle];
  let gap = leader === NONE ? Infinity : vehicles.rear(leader) - position;
  let reach = gap - 1;
  let sensitivity = drivers.sensitivity[habits];
  if (freeways.zones.count[lane] > 0 || (leader === NONE && end - position <= sightNeeded(speed))) {
    lookFurther(freeways, vehicle, lane);
    leader = outlook.leader;
    gap = outlook.gap;
    reach = outlook.reach;
    sensitivity *= outlook.spacing;
  }

  const previous = vehicles.acceleration[vehicle];
  const jerk = drivers.jerkLimit[type] * stepSeconds;
  let acceleration = Math.min(freeAcceleration(freeways, vehicle, link, habits), previous + jerk);
  let newSpeed = vehicles.speedCap[vehicle];
  if (leader !== NONE) {
    const leaderSpeed = vehicles.speed[leader];
    const following = pittAcceleration(gap, speed, leaderSpeed, sensitivity, behaviour.pittConstant, stepSeconds);
    if (following < acceleration) {
      // A driver who is too close but not closing drops back gently.
      const hardest = Math.min(drivers.normalDeceleration[type], FITTED.relaxation + Math.max(0, speed - leaderSpeed));
      acceleration = Math.max(following, Math.min(acceleration, Math.max(-hardest, previous - jerk)));
    }
    const emergency = drivers.emergencyDeceleration[type];
    const matched = leaderSpeed * drivers.leaderSpeedFactor[type];
    const safe = safeSpeed(gap - JAM_GAP, speed, matched, behaviour.decelerationLag, emergency, stepSeconds);
    newSpeed = Math.min(newSpeed, Math.max(safe, speed - emergency * stepSeconds));
  }
  // A driver who starts to speed up loses the lag from the first second of it.
  if (previous <= 0 && acceleration > 0) acceleration *= drivers.firstAcceleration;
  newSpeed = Math.max(0, Math.min(newSpeed, speed + acceleration * stepSeconds));

  let advance = (speed + newSpeed) * 0.5 * stepSeconds;
  if (advance > reach) {
    advance = Math.max(0, reach);
    newSpeed = Math.min(newSpeed, advance / stepSeconds);
  }
  const reached = position + advance;
  vehicles.position[vehicle] = reached > end && reached <= end + ROUNDING ? end : reached;
  vehicles.advance[vehicle] = advance;
  vehicles.speed[vehicle] = newSpeed;
  vehicles.acceleration[vehicle] = (newSpeed - speed) * drivers.stepsPerSecond;
  vehicles.speedCap[vehicle] = Infinity;
}

/** Fills `outlook` for a driver who has zones in sight or no leader before the node, and slows it for any stop. */
function lookFurther(freeways: Freeways, vehicle: number, lane: number): void {
  const { vehicles, clock } = freeways;
  const position = vehicles.position[vehicle];
  const hasZones = freeways.zones.count[lane] > 0;
  let toStop = hasZones ? zoneStop(freeways, vehicle, lane, position) - position : Infinity;
  outlook.spacing = hasZones ? spacingFactor(freeways, lane, position) : 1;
  outlook.leader = vehicles.ahead[vehicle];
  if (outlook.leader !== NONE) {
    outlook.gap = vehicles.rear(outlook.leader) - position;
    outlook.reach = outlook.gap - 1;
  } else {
    view.look(freeways, vehicle, lane);
    const leader = (outlook.leader = view.leader);
    const isYetToMove = leader !== NONE && vehicles.movedAt[leader] !== clock.step;
    outlook.gap = view.toLeaderRear + (isYetToMove ? vehicles.speed[leader] * clock.stepSeconds : 0);
    outlook.reach = leader === NONE ? view.reach : Math.min(view.reach, view.toLeaderRear - 1);
    toStop = Math.min(toStop, view.toStop);
  }
  if (toStop === Infinity) return;
  const braking = freeways.drivers.normalDeceleration[vehicles.type[vehicle]] * FITTED.laneEndBraking;
  vehicles.capSpeed(vehicle, safeSpeed(toStop, vehicles.speed[vehicle], 0, 0, braking, clock.stepSeconds));
  outlook.reach = Math.min(outlook.reach, toStop);
}
