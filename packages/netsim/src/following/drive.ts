import { CLOSING_UP, JAM_GAP, NONE, RESTING_SPEED, ROUNDING, speedEntry } from '@corsim/core/internal';
import { STOP } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import type { Streets } from '../streets.js';
import { chargeControlDelay } from '../junctions/control-delay.js';
import { approachGates } from '../rail/gate-approach.js';
import { AT_LINE, DWELLING, HAS_STOPPED, WILL_DWELL } from './flags.js';
import { followingDistance, freeSpeed, plannedSpeed, relaxedSpeed, turningSpeed } from './following.js';
import { followOverhang, lookAhead, sightNeeded, stopWithin } from './look-ahead.js';

/** ft/s below which a vehicle is at rest. */
const CREEP = 0.05;

/** One vehicle's move along its lane, which may take it past the end. */
export function drive(streets: Streets, vehicle: number, lane: number): void {
  const { vehicles, drivers, clock, isObstructed, move } = streets;
  const { ahead, type, length, flags, delayRow, movedAt, waitingSince } = vehicles;
  const { position, speed, acceleration, advance, speedCap, desiredSpeed, timeGap } = vehicles;
  const { link: laneLink, end: laneEnd } = streets.lanes;
  const { maxAcceleration } = streets.world.types;
  const { speed: turnSpeed } = streets.movements;
  const { plannedDeceleration, turnDeceleration, moveOffSpeed } = FITTED;
  const link = laneLink[lane];
  const oldSpeed = speed[vehicle];
  const start = position[vehicle];
  const toLine = laneEnd[lane] - start;
  const leader = ahead[vehicle];
  const free = freeSpeed(oldSpeed, desiredSpeed[vehicle], maxAcceleration[speedEntry(type[vehicle], oldSpeed)]);
  move.begin(Math.min(free, speedCap[vehicle]));
  speedCap[vehicle] = Infinity;

  const movement = vehicles.movement[vehicle];
  const mustSlow = turnSpeed[movement] < free || free > desiredSpeed[vehicle];
  if (mustSlow && toLine < free * (1 + free * (0.5 / turnDeceleration)))
    slowForNode(streets, vehicle, movement, toLine);
  let closesUp = false;
  let sight = 0;
  if (leader === NONE) sight = sightNeeded(move.speed);
  else {
    const gap = position[leader] - length[leader] - JAM_GAP - start;
    if (gap <= followingDistance(drivers, oldSpeed, move.speed, speed[leader], timeGap[vehicle]))
      closesUp = followLeader(streets, vehicle, leader, gap);
    // Only a driver who is taken by surprise comes closer than the jam gap.
    move.reach = Math.max(0, closesUp ? gap : gap + JAM_GAP - 1);
    // Behind a leader, nothing beyond the node matters until the line itself does, and nothing at all if it stands.
    if (speed[leader] > 0) sight = (oldSpeed + move.speed) / 2 + move.speed * move.speed * (0.5 / plannedDeceleration);
  }
  if (isObstructed[link] === 1) stopForObstruction(streets, vehicle);
  if (toLine <= sight) lookAhead(streets, vehicle);

  let newSpeed = closesUp || (leader !== NONE && move.speed < moveOffSpeed && oldSpeed === 0) ? 0 : move.speed;
  let feet = closesUp ? move.reach : (oldSpeed + newSpeed) / 2;
  if (feet > move.reach) {
    feet = move.reach;
    newSpeed = Math.min(newSpeed, feet);
  }
  if (newSpeed < RESTING_SPEED) {
    if (oldSpeed >= RESTING_SPEED) vehicles.stoppedAt[vehicle] = clock.time + 1;
    if (newSpeed < CREEP) {
      newSpeed = 0;
      if (oldSpeed > 0 && (flags[vehicle] & AT_LINE) === 0) waitingSince[vehicle] = clock.time;
    }
  }
  position[vehicle] = feet >= toLine && feet <= toLine + ROUNDING ? laneEnd[lane] : start + feet;
  advance[vehicle] = feet;
  speed[vehicle] = newSpeed;
  acceleration[vehicle] = newSpeed - oldSpeed;
  movedAt[vehicle] = clock.step;
  if (move.isControlled || delayRow[vehicle] !== NONE) chargeControlDelay(streets, vehicle);
}

/** Says whether the vehicle comes to rest in its place behind a standing leader. */
function followLeader({ vehicles, drivers, move }: Streets, vehicle: number, leader: number, gap: number): boolean {
  const { speed, timeGap, delayRow } = vehicles;
  const own = speed[vehicle];
  const isJoiningQueue = speed[leader] === 0 && own > FITTED.queueSpeed;
  const following = isJoiningQueue
    ? plannedSpeed(gap, own, 0)
    : relaxedSpeed(drivers, gap, own, speed[leader], timeGap[vehicle]);
  if (following >= move.speed) return false;
  move.speed = following;
  move.isControlled = following < own && delayRow[leader] !== NONE;
  return speed[leader] === 0 && own > 0 && following < FITTED.stopSpeed && gap <= own + CLOSING_UP;
}

function slowForNode(streets: Streets, vehicle: number, movement: number, distance: number): void {
  const { drivers, controls, move } = streets;
  const { speed, desiredSpeed } = streets.vehicles;
  const { speed: turnSpeed } = streets.movements;
  // A driver who is still far too fast from a freeway brakes hard at each node.
  const tolerated = desiredSpeed[vehicle] + FITTED.toleratedExcess;
  if (move.speed > tolerated && distance < speed[vehicle])
    move.speed = Math.min(move.speed, Math.max(tolerated, speed[vehicle] - drivers.panicDeceleration));
  // One who has to stop there brakes for the line, which is later and harder than for a turn.
  const looks = streets.rightOfWay.isMajorTurn[movement] === 1 && (streets.vehicles.flags[vehicle] & HAS_STOPPED) === 0;
  const atLine = looks ? Math.min(turnSpeed[movement], FITTED.lookingSpeed) : turnSpeed[movement];
  if (atLine >= move.speed || controls.indication[movement] >= STOP) return;
  const turning = turningSpeed(distance, speed[vehicle], atLine);
  move.isControlled = turning < move.speed;
  move.speed = Math.min(move.speed, turning);
}

function stopForObstruction(streets: Streets, vehicle: number): void {
  const { vehicles } = streets;
  const position = vehicles.position[vehicle];
  const speed = vehicles.speed[vehicle];
  const distance = streets.blockages.nextStop(vehicles.lane[vehicle], position) - position;
  // A blockage that appears just ahead of a driver is passed.
  if (speed < FITTED.queueSpeed || speed * speed <= 3 * streets.drivers.panicDeceleration * distance)
    stopWithin(streets, distance, speed);
  const lane = vehicles.lane[vehicle];
  const leader = vehicles.ahead[vehicle];
  approachGates(streets, vehicle, lane, position, leader);
  // A tram's rear may be much further back from the node than a driver looks for one.
  if (
    leader === NONE &&
    streets.tracks.isShared[streets.lanes.link[lane]] === 1 &&
    streets.lanes.overhanging(lane) !== NONE
  )
    followOverhang(streets, vehicle, lane);
  if ((vehicles.flags[vehicle] & DWELLING) !== 0) stopWithin(streets, 0, speed);
  else if ((vehicles.flags[vehicle] & WILL_DWELL) !== 0) {
    stopWithin(
      streets,
      Math.max(0, streets.stations.stopOn(vehicle, streets.lanes.link[vehicles.lane[vehicle]]) - position),
      speed,
    );
  }
}
