import { DRIVER_TYPES, JAM_GAP, NONE, ROUNDING, safeSpeed, speedEntry } from '@corsim/core';
import { LaneTotal } from '@corsim/txd';
import { FITTED } from '../fitted.js';
import type { Freeways } from '../freeways.js';
import { crossNodes } from './crossing.js';
import { IS_RESTLESS, USES_HOV_LANES } from './flags.js';
import { sightNeeded, View } from './look-ahead.js';
import { pittAcceleration } from './pitt.js';
import { spacingFactor, zoneStop } from './zone-effects.js';

/** ft/s that a vehicle keeps up even on a grade that its table says it cannot climb. */
const LEAST_CRAWL = 5;

const view = new View();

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
    if (movedAt[vehicle] !== clock.step) {
      movedAt[vehicle] = clock.step;
      drive(freeways, vehicle, lane, link, hasZones);
      if (position[vehicle] > end) {
        crossNodes(freeways, vehicle);
        if (vehicles.lane[vehicle] !== NONE) freeways.changers.add(vehicle);
        continue;
      }
      count++;
      feet += advance[vehicle];
      desiredSeconds += advance[vehicle] / drivers.desiredSpeed[link * DRIVER_TYPES + driver[vehicle]];
    }
    if (!canChange) continue;
    const desiredSpeed = vehicles.desiredSpeed(vehicle, drivers.desiredSpeed[link * DRIVER_TYPES + driver[vehicle]]);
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
    lanes.totals[lanes.row[lane] + LaneTotal.violatorFeet] += Math.min(
      vehicles.advance[vehicle],
      vehicles.position[vehicle],
    );
  }
}

/** ft/s² with nothing in the way. On an upgrade it may be negative, which slows a truck to its crawl speed. */
function freeAcceleration(freeways: Freeways, vehicle: number, link: number, desiredSpeed: number): number {
  const { types } = freeways.world;
  const speed = freeways.vehicles.speed[vehicle];
  const entry = speedEntry(freeways.vehicles.type[vehicle], speed);
  const grade = freeways.links.gradePercent[link];
  const power =
    grade === 0 ? types.maxAcceleration[entry] : types.maxAcceleration[entry] - grade * types.gradeAcceleration[entry];
  const wanted = Math.max(-FITTED.coastingDeceleration, (desiredSpeed - speed) / freeways.clock.stepSeconds);
  return Math.min(wanted, speed < LEAST_CRAWL ? Math.max(power, 1) : power);
}

function drive(freeways: Freeways, vehicle: number, lane: number, link: number, hasZones: boolean): void {
  const { vehicles, drivers, lanes } = freeways;
  const { behaviour } = drivers;
  const { stepSeconds, step } = freeways.clock;
  const speed = vehicles.speed[vehicle];
  const position = vehicles.position[vehicle];
  const type = vehicles.type[vehicle];
  const habits = link * DRIVER_TYPES + vehicles.driver[vehicle];

  let leader = vehicles.ahead[vehicle];
  let gap = leader === NONE ? Infinity : vehicles.rear(leader) - position;
  let toStop = hasZones ? zoneStop(freeways, vehicle, lane, position) - position : Infinity;
  let reach = gap - 1;
  if (leader === NONE && lanes.end[lane] - position <= sightNeeded(speed)) {
    view.look(freeways, vehicle, lane);
    leader = view.leader;
    toStop = Math.min(toStop, view.toStop);
    reach = leader === NONE ? view.reach : Math.min(view.reach, view.toLeaderRear - 1);
    gap =
      view.toLeaderRear +
      (leader === NONE || vehicles.movedAt[leader] === step ? 0 : vehicles.speed[leader] * stepSeconds);
  }

  const previous = vehicles.acceleration[vehicle];
  const normal = drivers.normalDeceleration[type];
  const jerk = drivers.jerkLimit[type] * stepSeconds;
  let acceleration = Math.min(
    freeAcceleration(freeways, vehicle, link, vehicles.desiredSpeed(vehicle, drivers.desiredSpeed[habits])),
    previous + jerk,
  );
  let newSpeed = vehicles.speedCap[vehicle];
  if (leader !== NONE) {
    const leaderSpeed = vehicles.speed[leader];
    const sensitivity = hasZones
      ? drivers.sensitivity[habits] * spacingFactor(freeways, lane, position)
      : drivers.sensitivity[habits];
    const following = pittAcceleration(gap, speed, leaderSpeed, sensitivity, behaviour.pittConstant, stepSeconds);
    if (following < acceleration) {
      // A driver who is too close but not closing drops back gently.
      const hardest = Math.min(normal, FITTED.relaxation + Math.max(0, speed - leaderSpeed));
      acceleration = Math.max(following, Math.min(acceleration, Math.max(-hardest, previous - jerk)));
    }
    const emergency = drivers.emergencyDeceleration[type];
    const matched = leaderSpeed * drivers.leaderSpeedFactor[type];
    const fastest = speed + acceleration * stepSeconds;
    // Most followers plainly have room to stop, which spares working out the speed at which they would not.
    const needed =
      fastest * (stepSeconds + behaviour.decelerationLag) + (fastest * fastest - matched * matched) / (2 * emergency);
    if (gap - JAM_GAP < needed + normal) {
      const safe = safeSpeed(gap - JAM_GAP, speed, matched, behaviour.decelerationLag, emergency, stepSeconds);
      newSpeed = Math.min(newSpeed, Math.max(safe, speed - emergency * stepSeconds));
    }
  }
  // A driver who starts to speed up loses the lag from the first second of it.
  if (acceleration > 0 && previous <= 0) acceleration *= Math.max(0.1, 1 - behaviour.accelerationLag);
  newSpeed = Math.max(0, Math.min(newSpeed, speed + acceleration * stepSeconds));
  if (toStop < Infinity) {
    newSpeed = Math.min(newSpeed, safeSpeed(toStop, speed, 0, 0, normal * FITTED.laneEndBraking, stepSeconds));
    reach = Math.min(reach, toStop);
  }

  let advance = ((speed + newSpeed) / 2) * stepSeconds;
  if (advance > reach) {
    advance = Math.max(0, reach);
    newSpeed = Math.min(newSpeed, advance / stepSeconds);
  }
  const reached = position + advance;
  vehicles.position[vehicle] = reached > lanes.end[lane] + ROUNDING ? reached : Math.min(reached, lanes.end[lane]);
  vehicles.advance[vehicle] = advance;
  vehicles.speed[vehicle] = newSpeed;
  vehicles.acceleration[vehicle] = (newSpeed - speed) / stepSeconds;
  vehicles.speedCap[vehicle] = Infinity;
}
