import { NONE } from '@corsim/core/internal';
import type { WaitCause } from '@corsim/txd';
import { RED } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { hasSlot } from '../network/lane-sets.js';
import { EXIT } from '../network/movements.js';
import type { Streets } from '../streets.js';
import { DWELLING, HAS_OWN_PHASE, IS_TRAIN, TURNS_FROM_ANY_LANE, TURNS_OFF } from './flags.js';
import { holdUpInCircle } from '../roundabouts/blocked-exits.js';
import { nextLaneOf } from '../routing/route.js';

/** Feet within which something ahead of a standing driver is what it stands for. */
const NEAR = 30;

/** Why a vehicle on a street stands: a cause of its own, or the vehicle that is in its way. */
export function holdUpOf(streets: Streets, vehicle: number): WaitCause | number {
  const { vehicles, lanes, clock } = streets;
  const lane = vehicles.lane[vehicle];
  const position = vehicles.position[vehicle];
  if ((vehicles.flags[vehicle] & DWELLING) !== 0 && clock.time < vehicles.heldUntil[vehicle]) return 'dwell';
  if (lane === NONE) {
    const circling = streets.roundabouts.find(vehicle);
    return circling ? holdUpInCircle(streets, ...circling) : 'gap';
  }
  const leader = vehicles.ahead[vehicle];
  const toLeader = leader === NONE ? Infinity : vehicles.rear(leader) - position;
  const toBlockage = streets.blockages.nextStop(lane, position) - position;
  if (toBlockage < Math.min(NEAR, toLeader)) return 'blockage';
  if (streets.crossings.nextStop(lanes.link[lane], position) - position < Math.min(NEAR, toLeader)) return 'crossing';
  if (toLeader < NEAR) return leader;
  if ((vehicles.flags[vehicle] & TURNS_OFF) !== 0) return 'gap';
  const overhanging = leader === NONE ? lanes.overhanging(lane) : NONE;
  if (overhanging !== NONE) return overhanging;
  // One who keeps off the tracks stands well back from the queue beyond them.
  if (leader !== NONE && streets.crossings.first[lanes.link[lane]] !== NONE) return leader;
  return lanes.end[lane] - position > NEAR
    ? 'lane'
    : withPreemption(streets, vehicle, holdUpAtLine(streets, vehicle, lane));
}

/** A preemption and the recovery from it can take up most of a wait, though they are over when it grows long enough to report. */
function withPreemption(streets: Streets, vehicle: number, holdUp: WaitCause | number): WaitCause | number {
  const { vehicles, lanes, controls, preemptedAt, greenStart, redSince } = streets;
  const [link, movement] = [lanes.link[vehicles.lane[vehicle]], vehicles.movement[vehicle]];
  const since = vehicles.stoppedAt[vehicle];
  if (preemptedAt[link] < since || (holdUp !== 'green' && holdUp !== 'gap')) return holdUp;
  const isRed = controls.indication[movement] === RED;
  if (holdUp === 'green' || (isRed && preemptedAt[link] >= redSince[movement])) return 'preemption';
  return isRed || greenStart[link] > since ? 'preemptionThenGap' : 'gap';
}

function holdUpAtLine(streets: Streets, vehicle: number, lane: number): WaitCause | number {
  const { vehicles, lanes, movements } = streets;
  const movement = vehicles.movement[vehicle];
  const isFree = (vehicles.flags[vehicle] & (TURNS_FROM_ANY_LANE | IS_TRAIN)) !== 0;
  if (!isFree && !hasSlot(streets.laneUse.marked[movement], streets.slotOf(lane))) return 'lane';
  if (streets.tracks.closedUntil[movement] >= streets.clock.time && (vehicles.flags[vehicle] & IS_TRAIN) === 0)
    return 'train';
  if ((vehicles.flags[vehicle] & HAS_OWN_PHASE) !== 0) return 'green';
  const isRed = streets.controls.indication[movement] === RED;
  // A red that follows a green which the driver could not use is not what holds it.
  if (isRed && streets.redSince[movement] <= vehicles.stoppedAt[vehicle] + FITTED.wrongLanePatience) return 'green';
  const blocked = streets.roundabouts.circleOf(lanes.link[lane])?.blockedLane() ?? NONE;
  if (blocked !== NONE && lanes.last[blocked] !== NONE) return lanes.last[blocked];
  const next = movements.receiver[movement];
  if (next === EXIT) return isRed ? 'green' : 'gap';
  const nextLane = next >= 0 ? nextLaneOf(streets, vehicle) : lanes.handOver[lane];
  const tail = lanes.last[nextLane];
  const room = (next >= 0 ? streets.conflicts.boxLength[next] : 0) + vehicles.length[vehicle] + NEAR;
  if (tail !== NONE && vehicles.rear(tail) < room && vehicles.speed[tail] < FITTED.queueSpeed) return tail;
  return next >= 0 && streets.blockages.nextStop(nextLane, 0) < room ? 'room' : 'gap';
}
