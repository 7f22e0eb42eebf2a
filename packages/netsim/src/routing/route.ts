import { Fleet, NONE, Trait } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import { nearestSlot, rightmostSlot } from '../network/lane-sets.js';
import { RIGHT, THROUGH } from '../network/movements.js';
import type { Streets } from '../streets.js';
import { IS_TRAIN, TURNS_FROM_ANY_LANE, WILL_DWELL } from '../following/flags.js';

/** A driver chooses no more turns than this ahead, and no more than fit in the bits of `turns`. */
const MOST_TURNS = 15;
const TURN_BITS = 31;

function goalSight({ drivers, vehicles }: Streets, vehicle: number): number {
  return FITTED.goalSight * drivers.lookAhead[vehicles.driver[vehicle]];
}

function drawMovement({ paths, turns }: Streets, vehicle: number, link: number, entry: number): number {
  const fixed = paths.movement(vehicle, link);
  return fixed === NONE ? turns.draw(vehicle, link, entry) : fixed;
}

/** Draws a vehicle's turns from its link until they reach far enough. `entry` is how it came onto the link. */
export function extendRoute(streets: Streets, vehicle: number, firstLink: number, entry: number): void {
  const { vehicles, links, movements } = streets;
  if (vehicles.turnCount[vehicle] === 0) beginTurns(streets, vehicle, drawMovement(streets, vehicle, firstLink, entry));
  const reach = Math.max(FITTED.routeFeet, goalSight(streets, vehicle));
  let count = vehicles.turnCount[vehicle];
  let turns = vehicles.turns[vehicle];
  let movement = vehicles.movement[vehicle];
  let beyond = 0;
  for (let i = 1, shift = 0; i < MOST_TURNS && beyond < reach; i++) {
    const link = movements.receiver[movement];
    if (link < 0 || shift + movements.bits[link] > TURN_BITS) break;
    if (i === count) {
      turns |= (drawMovement(streets, vehicle, link, movement) - movements.first[link]) << shift;
      count++;
    }
    movement = movements.unpack(link, turns >> shift);
    shift += movements.bits[link];
    beyond += links.length[link];
  }
  vehicles.turns[vehicle] = turns;
  vehicles.turnCount[vehicle] = count;
}

/** Gives a vehicle the movement from its own link, and none after it. */
export function beginTurns({ vehicles }: Streets, vehicle: number, movement: number): void {
  vehicles.movement[vehicle] = movement;
  vehicles.turns[vehicle] = 0;
  vehicles.turnCount[vehicle] = 1;
}

/** The lanes from which a vehicle of this fleet should make a movement. Anyone may turn from a reserved lane. */
export function usableLanes({ laneUse, movements }: Streets, movement: number, fleet: number): number {
  const serving = laneUse.serving[movement];
  return serving & laneUse.openTo(movements.link[movement], fleet) || serving;
}

/** Sets the lanes in which a driver wants to reach the end of a link: those that lead best to the turns ahead. */
export function chooseGoalLanes(streets: Streets, vehicle: number, link: number): void {
  const { vehicles, drivers, stations, network, laneUse } = streets;
  if ((vehicles.flags[vehicle] & IS_TRAIN) !== 0) {
    vehicles.goalLanes[vehicle] = 1 << streets.tracks.slotOn(vehicles.busRoute[vehicle], link);
    return;
  }
  const knowsTwo = 100 * vehicles.trait(vehicle, Trait.knowledge) < drivers.changing.knowTwoTurnsPercent;
  const movement = vehicles.movement[vehicle];
  const sight = goalSight(streets, vehicle);
  let goal = goalLanes(streets, vehicle, movement, vehicles.turns[vehicle], 0, sight, knowsTwo ? 2 : 1);
  if (stations.hasStation[link] === 1) {
    if ((vehicles.flags[vehicle] & WILL_DWELL) !== 0) goal = 1 << network.firstFullSlot[link];
    else if (streets.movements.kind[movement] === RIGHT && stations.hasBayPocket[link] === 1)
      goal = stations.rightTurnLanes(link, goal);
  }
  // Every fleet takes the lanes that are kept for it.
  const reserved = laneUse.openTo(link, vehicles.fleet[vehicle]) & ~laneUse.openTo(link, Fleet.auto);
  vehicles.goalLanes[vehicle] = goal & reserved || goal;
}

/** For a movement that is `depth` links ahead, and is followed by `turns`. */
function goalLanes(
  streets: Streets,
  vehicle: number,
  movement: number,
  turns: number,
  depth: number,
  sight: number,
  turnsKnown: number,
): number {
  const { vehicles, links, movements, laneUse } = streets;
  const usable = usableLanes(streets, movement, vehicles.fleet[vehicle]);
  const next = movements.receiver[movement];
  const known = movements.kind[movement] === THROUGH ? turnsKnown : turnsKnown - 1;
  const isOnlyChoice = (usable & (usable - 1)) === 0;
  if (isOnlyChoice || next < 0 || sight <= 0 || known === 0 || depth + 1 >= vehicles.turnCount[vehicle]) return usable;

  const later = turns >> movements.bits[next];
  const onward = goalLanes(
    streets,
    vehicle,
    movements.unpack(next, turns),
    later,
    depth + 1,
    sight - links.length[next],
    known,
  );
  let best = 0;
  let fewestChanges = Infinity;
  for (let rest = usable; rest !== 0; rest &= rest - 1) {
    const slot = rightmostSlot(rest);
    const way = laneUse.wayOf(streets.laneAt(movements.link[movement], slot), movement);
    const feeds = laneUse.feeds[way];
    const wanted = nearestSlot(onward, rightmostSlot(feeds));
    const changes =
      laneUse.misalignment[way] + ((feeds & onward) !== 0 ? 0 : Math.abs(wanted - nearestSlot(feeds, wanted)));
    if (changes < fewestChanges) best = 0;
    if (changes <= fewestChanges) {
      best |= 1 << slot;
      fewestChanges = changes;
    }
  }
  return best;
}

/** The lane that a vehicle enters by a movement from `lane`, which leads to a street. `turns` are those that follow. */
export function receivingLane(
  streets: Streets,
  vehicle: number,
  lane: number,
  movement: number,
  turns: number,
): number {
  const { laneUse, vehicles, network, movements } = streets;
  const next = movements.receiver[movement];
  if ((vehicles.flags[vehicle] & IS_TRAIN) !== 0)
    return streets.laneAt(next, streets.tracks.slotOn(vehicles.busRoute[vehicle], next));
  let feeds = laneUse.feeds[laneUse.wayOf(lane, movement)];
  if ((feeds & (feeds - 1)) !== 0) {
    feeds = feeds & laneUse.serving[movements.unpack(next, turns)] || feeds;
    // Of several that will do, each driver always takes the same one.
    for (let skip = vehicles.seed[vehicle] >>> 8; (skip & 1) === 1 && (feeds & (feeds - 1)) !== 0; skip >>= 1)
      feeds &= feeds - 1;
  }
  const open = laneUse.openTo(next, vehicles.fleet[vehicle]) & network.fullLanes[next];
  return streets.laneAt(next, nearestSlot(open, rightmostSlot(feeds)));
}

/** The same for a vehicle's own lane and route. */
export function nextLaneOf(streets: Streets, vehicle: number): number {
  const { lane, movement, turns } = streets.vehicles;
  return receivingLane(streets, vehicle, lane[vehicle], movement[vehicle], turns[vehicle]);
}

/** Lets every driver choose again, after the use of the lanes may have changed. */
export function reviewGoals(streets: Streets): void {
  const { vehicles, lanes } = streets;
  for (let lane = 0; lane < streets.network.laneCount; lane++) {
    for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
      chooseGoalLanes(streets, vehicle, lanes.link[lane]);
      // An entry link has no room to change lanes in.
      if (vehicles.id[vehicle] === 0) vehicles.flags[vehicle] |= TURNS_FROM_ANY_LANE;
    }
  }
}
