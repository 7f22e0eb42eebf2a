import { NONE, stoppingDistance } from '@corsim/core/internal';
import { TRACK_LANE } from '@corsim/scenario/internal';
import { AMBER, GO, isAmber, RED, STOP, YIELD } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { waitsForPedestrians } from '../friction/giving-way.js';
import { hasSlot } from '../network/lane-sets.js';
import { PEDESTRIAN_LEVELS } from '../network/lane-use.js';
import { LEFT, RIGHT } from '../network/movements.js';
import { waitsForTrain } from '../rail/sharing.js';
import type { Streets } from '../streets.js';
import { dueTime, isStartingUp } from './discharge.js';
import {
  AT_LINE,
  HAS_OWN_PHASE,
  IS_TRAIN,
  JUMPS_QUEUE,
  MET_PEDESTRIANS,
  SAW_GREEN,
  TURNS_ANYWAY,
  TURNS_FROM_ANY_LANE,
} from '../following/flags.js';
import { hasGap } from './gap-acceptance.js';
import { isBoxBlocked } from './spillback.js';

/**
 * Whether a driver `distance` feet from the end of `lane` means to cross its stop line. The lane may be on a later
 * link than the driver's own, and then nothing that the driver has done on its own link counts.
 */
export function mayCross(streets: Streets, vehicle: number, lane: number, movement: number, distance: number): boolean {
  const { vehicles, lanes, laneUse, controls } = streets;
  const link = lanes.link[lane];
  const flags = vehicles.lane[vehicle] === lane ? vehicles.flags[vehicle] : 0;
  if (
    !hasSlot(laneUse.marked[movement], streets.slotOf(lane)) &&
    (flags & TURNS_FROM_ANY_LANE) === 0 &&
    (vehicles.flags[vehicle] & IS_TRAIN) === 0
  )
    return false;
  if (streets.tracks.closedUntil[movement] > streets.clock.time && waitsForTrain(streets, vehicle, movement, distance))
    return false;
  const shown = controls.indication[movement];
  if (streets.spillbacks[0] > 0 && shown !== RED && isBoxBlocked(streets, vehicle, movement)) return false;
  if (streets.pedestriansUntil[movement] > 0 && waitsForPedestrians(streets, vehicle, movement, distance)) return false;
  if ((flags & (HAS_OWN_PHASE | JUMPS_QUEUE)) === HAS_OWN_PHASE) return false;
  if (shown === GO || (flags & (TURNS_ANYWAY | JUMPS_QUEUE)) !== 0) return true;

  const speed = vehicles.speed[vehicle];
  if (shown >= STOP) {
    const isAllowed = shown === STOP || (streets.turnsOnRed(movement) && (flags & IS_TRAIN) === 0);
    return isAllowed && (flags & AT_LINE) !== 0 && hasGap(streets, vehicle, lane, movement, 0);
  }
  if (isAmber(shown) && stopsOnAmber(streets, vehicle, link, distance, shown)) return false;
  // A train that turns out of a median needs no gap, since the traffic is held for it.
  if (shown === AMBER || (shown < YIELD && lanes.number[lane] === TRACK_LANE)) return true;
  const isCommitted =
    speed > FITTED.queueSpeed && stoppingDistance(speed, 2 * streets.drivers.panicDeceleration) > distance;
  return (
    isCommitted ||
    hasGap(streets, vehicle, lane, movement, distance / Math.max(speed, streets.drivers.behaviour.leftTurnSpeed))
  );
}

/**
 * A driver stops if v²/2d is less than the deceleration that it accepts, or than that of any planned stop, or if the
 * line is too far to reach before the red. A left-turner who is waiting at the line goes on looking for a gap, and a
 * driver there whose start-up has outlasted the green goes on with it.
 */
function stopsOnAmber(streets: Streets, vehicle: number, link: number, distance: number, shown: number): boolean {
  const { vehicles, drivers, controls, clock } = streets;
  const speed = vehicles.speed[vehicle];
  if (speed === 0) {
    const isStarting =
      (vehicles.flags[vehicle] & SAW_GREEN) !== 0 && isStartingUp(streets, vehicle, vehicles.lane[vehicle]);
    return distance > 1 || (shown === AMBER && !isStarting);
  }
  if (distance >= speed * (controls.amberEndsAt[link] - clock.time)) return true;
  const accepted = Math.max(drivers.behaviour.amberDecelerations[vehicles.driver[vehicle]], FITTED.plannedDeceleration);
  return stoppingDistance(speed, accepted) <= distance + 0.01;
}

/** Draws, once, how long pedestrians keep a turning vehicle from the line. They are thickest early in the green. */
export function meetPedestrians(
  streets: Streets,
  vehicle: number,
  link: number,
  movement: number,
  distance: number,
): void {
  const { vehicles, clock, random } = streets;

  const kind = streets.movements.kind[movement];
  if ((kind !== LEFT && kind !== RIGHT) || (vehicles.flags[vehicle] & MET_PEDESTRIANS) !== 0) return;
  if (streets.controls.indication[movement] === RED) return;
  vehicles.flags[vehicle] |= MET_PEDESTRIANS;
  const level = streets.laneUse.pedestrianLevel[link];
  if (level === NONE || streets.meetsCrosswalk[movement] === 1) return;
  const { strongPedestrianSeconds, strongPedestrianDelays, weakPedestrianDelays } = streets.drivers.behaviour;
  const isStrong = clock.time - streets.greenStart[link] < strongPedestrianSeconds[level];
  const doubling = level === PEDESTRIAN_LEVELS.heavy ? 2 : 1;
  const delay = isStrong ? doubling * random.pick(strongPedestrianDelays) : random.pick(weakPedestrianDelays);
  const arrival = clock.time + distance / Math.max(vehicles.speed[vehicle], streets.movements.speed[movement]);
  if (delay > 0)
    vehicles.heldUntil[vehicle] = Math.max(arrival, dueTime(streets, vehicle, vehicles.lane[vehicle])) + delay;
}

/** Whether another vehicle has waited long enough to merge into `lane` that this driver, who can stop, lets it. */
export function givesWayAtMerge(streets: Streets, vehicle: number, lane: number, distance: number): boolean {
  if (streets.claimedAt[lane] < streets.clock.step - 1 || streets.claimant[lane] === vehicle) return false;
  const speed = streets.vehicles.speed[vehicle];
  return speed < FITTED.queueSpeed || stoppingDistance(speed, streets.drivers.panicDeceleration) <= distance;
}

/**
 * Asks for the next place in `lane`, for a vehicle that nothing but other merging traffic keeps at the line. One that has
 * to give way asks much later, or it would fill a roundabout until that locked.
 */
export function claimMerge(streets: Streets, vehicle: number, lane: number): void {
  const { vehicles, clock, claimant, claimedAt } = streets;
  const isWaiting = (vehicles.flags[vehicle] & AT_LINE) !== 0;
  const givesWay = streets.shownTo(vehicle) >= YIELD;
  const patience = givesWay ? FITTED.minorMergePatience : FITTED.mergePatience;
  if (!isWaiting || clock.time - vehicles.waitingSince[vehicle] < patience) return;
  const isTaken =
    claimedAt[lane] >= clock.step - 1 && vehicles.waitingSince[claimant[lane]] < vehicles.waitingSince[vehicle];
  if (isTaken) return;
  claimant[lane] = vehicle;
  claimedAt[lane] = clock.step;
}
