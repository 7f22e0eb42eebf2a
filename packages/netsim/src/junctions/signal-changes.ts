import { NONE } from '@corsim/core/internal';
import { LinkTotal } from '@corsim/txd';
import { isAmber, PERMITTED, PERMITTED_AMBER, RED, unpack } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { leftmostSlot } from '../network/lane-sets.js';
import { U_TURN } from '../network/movements.js';
import type { Streets } from '../streets.js';
import { isStartingUp } from './discharge.js';
import { hasLostGreenToQueue } from './spillback.js';
import { AT_LINE, HAS_STOPPED, IS_ALERT, KEEPS_CLAIM, SAW_GREEN, TURNS_ANYWAY } from '../following/flags.js';

/** A lagger has this many chances in the red, each of so many seconds. */
const LAGGER_WINDOWS = 3;
const WINDOW_SECONDS = 2;

/** Gives a link its new indications, and lets its drivers see them. */
export function showIndications(streets: Streets, link: number, packed: number, amberSeconds: number): void {
  const { controls, movements, clock } = streets;
  for (let movement = movements.first[link]; movement < movements.first[link + 1]; movement++) {
    const before = controls.indication[movement];
    const shown = (controls.indication[movement] = unpack(packed, controls.head[movement]));
    if (isAmber(shown) && !isAmber(before)) controls.amberEndsAt[link] = clock.time + amberSeconds;
    if (shown !== before && clock.step > 0) onIndicationChange(streets, link, movement, before);
  }
}

/** What drivers do, and what is counted, at the moment that a movement's green begins or its red does. */
function onIndicationChange(streets: Streets, link: number, movement: number, before: number): void {
  const { links, lanes, vehicles, clock } = streets;
  const shown = streets.controls.indication[movement];
  if (shown !== RED && before !== RED) return;
  if (shown === RED) streets.redSince[movement] = clock.time;
  else {
    streets.greenStart[link] = clock.time;
    streets.isServed[movement] = streets.isPlanned[movement];
  }
  let isUnserved = false;
  for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1]; lane++) {
    for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
      if (vehicles.movement[vehicle] !== movement) continue;
      const flags = vehicles.flags[vehicle];
      if (shown === RED && (flags & SAW_GREEN) !== 0) isUnserved = true;
      const mayClaim = shown === RED && (flags & AT_LINE) !== 0 && streets.drivers.driving.sharesRoom;
      const claim = mayClaim && hasLostGreenToQueue(streets, vehicle) ? KEEPS_CLAIM : 0;
      vehicles.flags[vehicle] = (flags & ~(SAW_GREEN | TURNS_ANYWAY | KEEPS_CLAIM)) | claim;
      if (shown !== RED && vehicles.speed[vehicle] < FITTED.stopSpeed) vehicles.flags[vehicle] |= SAW_GREEN;
      const wasPermitted = before === PERMITTED || before === PERMITTED_AMBER;
      if (wasPermitted && isFurtherLagger(streets, vehicle, lane)) considerLagging(streets, vehicle);
      if ((flags & AT_LINE) === 0) continue;
      if (shown !== RED)
        vehicles.patienceFrom[vehicle] +=
          clock.time - Math.max(streets.redSince[movement], vehicles.waitingSince[vehicle]);
      else if (isStartingUp(streets, vehicle, lane) && (flags & SAW_GREEN) !== 0) vehicles.flags[vehicle] |= IS_ALERT;
      // A U-turn is too slow to get ahead of the opposing queue.
      if (shown === PERMITTED) {
        if (streets.movements.kind[movement] !== U_TURN) considerJumping(streets, vehicle, link);
      } else if (wasPermitted) considerLagging(streets, vehicle);
    }
  }
  if (isUnserved && streets.failedAt[link] !== clock.step) {
    streets.failedAt[link] = clock.step;
    links.add(link, LinkTotal.phaseFailures, 1);
  }
}

/** The first left-turner of a queue may go ahead of the opposing queue. */
function considerJumping(streets: Streets, vehicle: number, link: number): void {
  const { jumperPercents } = streets.drivers.behaviour;
  const { fullLanes, firstFullSlot } = streets.network;
  const opposing = streets.conflicts.opposing[link];
  const opposingLanes = leftmostSlot(fullLanes[opposing]) - firstFullSlot[opposing] + 1;
  const percent = jumperPercents[Math.min(opposingLanes, jumperPercents.length) - 1];
  if (streets.random.percent(percent)) streets.vehicles.flags[vehicle] |= TURNS_ANYWAY;
}

/** Where two may go as the amber ends, the second has been waiting in the intersection too. */
function isFurtherLagger(
  { vehicles, lanes, drivers, rightOfWay, clock }: Streets,
  vehicle: number,
  lane: number,
): boolean {
  if (drivers.driving.laggers < 2 || (vehicles.flags[vehicle] & (AT_LINE | HAS_STOPPED)) !== HAS_STOPPED) return false;
  const leader = vehicles.ahead[vehicle];
  if (leader === NONE) return lanes.end[lane] - vehicles.position[vehicle] < FITTED.rollingStop;
  const hasOneGone = clock.time - rightOfWay.lastLeft[lane] < FITTED.laggerSeconds;
  return leader === lanes.first[lane] && !hasOneGone && (vehicles.flags[leader] & TURNS_ANYWAY) !== 0;
}

/** A left-turner still at the line when the amber ends has a chance to go in each of three spans of the red. */
function considerLagging(streets: Streets, vehicle: number): void {
  const { laggerPercents } = streets.drivers.behaviour;
  for (let window = 0; window < LAGGER_WINDOWS; window++) {
    if (!streets.random.percent(laggerPercents[window])) continue;
    streets.vehicles.flags[vehicle] |= TURNS_ANYWAY;
    streets.vehicles.heldUntil[vehicle] = streets.clock.time + window * WINDOW_SECONDS + 1;
    return;
  }
}

/** Seconds into the red after which no lagger goes. */
export const LAST_LAGGER = 5;
