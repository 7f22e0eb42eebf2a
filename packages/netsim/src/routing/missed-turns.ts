import { NONE, pickWeighted } from '@corsim/core/internal';
import { LinkTotal } from '@corsim/txd';
import { RED } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { hasSlot } from '../network/lane-sets.js';
import type { Streets } from '../streets.js';
import { IS_TRAIN, TURNS_FROM_ANY_LANE, WILL_DWELL } from '../following/flags.js';
import { beginTurns, chooseGoalLanes, extendRoute } from './route.js';

/** Why a driver gives up its turn: it cannot reach a lane for it, it leaves a gridlock, or the turn is not served. */
export const Miss = { lane: 0, gridlock: 1, served: 2 } as const;

const ALL_LANES = -1;
/** A weight by which a movement with no share is taken only if no other is left. */
const LAST_RESORT = 1e-9;

/** Makes a driver give up its route, and leave its link by `movement`. It counts as a missed turn, and a bus goes out of service. */
export function changeTurn(streets: Streets, vehicle: number, movement: number, reason: number): void {
  const { vehicles } = streets;
  const link = streets.lanes.link[vehicles.lane[vehicle]];
  streets.links.add(link, LinkTotal.missedExits, 1);
  streets.reportMissedTurn(vehicle, link, reason);
  beginTurns(streets, vehicle, movement);
  vehicles.path[vehicle] = vehicles.busRoute[vehicle] = NONE;
  extendRoute(streets, vehicle, link, NONE);
  chooseGoalLanes(streets, vehicle, link);
}

/** One of the served movements from a set of lanes, by the link's shares and `least` more; NONE if none has any. */
function otherMovement(streets: Streets, link: number, slots: number, least: number): number {
  const { weights, laneUse, turns, isServed, movements } = streets;
  const first = movements.first[link];
  for (let movement = first; movement < movements.first[link + 1]; movement++) {
    const isOpen = isServed[movement] === 1 && (laneUse.serving[movement] & slots) !== 0;
    weights[movement - first] = isOpen ? turns.shares[movement] + least : 0;
  }
  const place = pickWeighted(weights, 0, movements.countOn(link), streets.random.next());
  return place === NONE ? NONE : (first + place) | 0;
}

/** A driver whose movement is never given a green goes another way, if its link has one that is. A bus serves its station first. */
export function avoidUnserved(streets: Streets, vehicle: number, link: number): void {
  if (streets.isServed[streets.vehicles.movement[vehicle]] === 1) return;
  if ((streets.vehicles.flags[vehicle] & (WILL_DWELL | IS_TRAIN)) !== 0) return;
  const movement = otherMovement(streets, link, ALL_LANES, LAST_RESORT);
  if (movement === NONE) return;
  changeTurn(streets, vehicle, movement, Miss.served);
  // An entry link has no room to change lanes in.
  if (streets.isEntry[link] === 1) streets.vehicles.flags[vehicle] |= TURNS_FROM_ANY_LANE;
}

/** Whether a driver at the line has held up its lane for long enough, on its own green or on that of those behind it. */
function hasHeldUpLane(streets: Streets, vehicle: number, link: number, slot: number): boolean {
  const { vehicles, controls, laneUse, clock } = streets;
  const waited = clock.time - vehicles.waitingSince[vehicle];
  if (streets.shownTo(vehicle) !== RED)
    return waited >= FITTED.wrongLanePatience && clock.time - vehicles.patienceFrom[vehicle] >= FITTED.wastedGreen;
  if (vehicles.behind[vehicle] === NONE || Math.min(waited, clock.time - streets.greenStart[link]) < FITTED.wastedGreen)
    return false;
  const theirs = vehicles.movement[vehicles.behind[vehicle]];
  return controls.indication[theirs] !== RED && hasSlot(laneUse.marked[theirs], slot);
}

/**
 * A driver at the line who finds no way into a lane for its turn gives it up. A bus, or a driver whose lane leads nowhere
 * else, turns from the wrong lane.
 */
export function waitInWrongLane(streets: Streets, vehicle: number): void {
  const { vehicles } = streets;
  const link = streets.lanes.link[vehicles.lane[vehicle]];
  const slot = streets.slotOf(vehicles.lane[vehicle]);
  if (!hasHeldUpLane(streets, vehicle, link, slot)) return;
  const movement = vehicles.busRoute[vehicle] === NONE ? otherMovement(streets, link, 1 << slot, 0) : NONE;
  if (movement !== NONE) return changeTurn(streets, vehicle, movement, Miss.lane);
  vehicles.flags[vehicle] |= TURNS_FROM_ANY_LANE;
  vehicles.goalLanes[vehicle] = 1 << slot;
}
