import { NONE, Trait } from '@corsim/core';
import { FITTED } from '../fitted.js';
import { nearestSlot, rightmostSlot } from '../network/lane-sets.js';
import { RIGHT, THROUGH } from '../network/movements.js';
import type { Streets } from '../streets.js';
import { TURNS_FROM_ANY_LANE, WILL_DWELL } from '../following/flags.js';

/** Turns are drawn this many feet beyond the present link, which is further than any driver looks to brake. */
const ROUTE_FEET = 600;
/** As many as fit in `turns`. */
const MOST_TURNS = 15;

function goalSight({ drivers, vehicles }: Streets, vehicle: number): number {
  return FITTED.goalSight * drivers.lookAhead[vehicles.driver[vehicle]];
}

/** Draws a vehicle's turns from its link until they reach far enough. `entry` is how it came onto the link. */
export function extendRoute(streets: Streets, vehicle: number, firstLink: number, entry: number): void {
  const { vehicles, links, network } = streets;
  const reach = Math.max(ROUTE_FEET, goalSight(streets, vehicle));
  let count = vehicles.turnCount[vehicle];
  let turns = count === 0 ? 0 : vehicles.turns[vehicle];
  let movement = entry;
  let beyond = -links.length[firstLink];
  for (let link = firstLink, i = 0; link >= 0 && i < MOST_TURNS && beyond < reach; i++) {
    if (i === count) {
      const fixed = streets.paths.movement(vehicle, link);
      turns |= (fixed === NONE ? streets.turns.draw(vehicle, link, movement) : fixed) << (2 * count++);
    }
    movement = (turns >> (2 * i)) & 3;
    beyond += links.length[link];
    link = network.receiver[link * 4 + movement];
  }
  vehicles.turns[vehicle] = turns;
  vehicles.turnCount[vehicle] = count;
}

/** The lanes from which a vehicle of this fleet should make a movement. Anyone may turn from a reserved lane. */
export function usableLanes({ laneUse }: Streets, link: number, movement: number, fleet: number): number {
  const serving = laneUse.serving[link * 4 + movement];
  return serving & laneUse.open[link * 4 + fleet] || serving;
}

/** Sets the lanes in which a driver wants to reach the end of a link: those that lead best to the turns ahead. */
export function chooseGoalLanes(streets: Streets, vehicle: number, link: number): void {
  const { vehicles, drivers, stations, network, laneUse } = streets;
  const knowsTwo = 100 * vehicles.trait(vehicle, Trait.knowledge) < drivers.changing.knowTwoTurnsPercent;
  let goal = goalLanes(streets, vehicle, link, 0, goalSight(streets, vehicle), knowsTwo ? 2 : 1);
  if (stations.hasStation[link] === 1) {
    if ((vehicles.flags[vehicle] & WILL_DWELL) !== 0) goal = 1 << network.firstFullSlot[link];
    else if (streets.movementOf(vehicle) === RIGHT && stations.hasBayPocket[link] === 1)
      goal = stations.rightTurnLanes(link, goal);
  }
  // Buses and carpools take the lanes that are kept for them.
  const reserved = laneUse.open[link * 4 + vehicles.fleet[vehicle]] & ~laneUse.open[link * 4];
  vehicles.goalLanes[vehicle] = goal & reserved || goal;
}

function goalLanes(
  streets: Streets,
  vehicle: number,
  link: number,
  depth: number,
  sight: number,
  turnsKnown: number,
): number {
  const { vehicles, links, network, laneUse } = streets;
  const movement = (vehicles.turns[vehicle] >> (2 * depth)) & 3;
  const usable = usableLanes(streets, link, movement, vehicles.fleet[vehicle]);
  const next = network.receiver[link * 4 + movement];
  const known = movement === THROUGH ? turnsKnown : turnsKnown - 1;
  const isOnlyChoice = (usable & (usable - 1)) === 0;
  if (isOnlyChoice || next < 0 || sight <= 0 || known === 0 || depth + 1 >= vehicles.turnCount[vehicle]) return usable;

  const onward = goalLanes(streets, vehicle, next, depth + 1, sight - links.length[next], known);
  let best = 0;
  let fewestChanges = Infinity;
  for (let rest = usable; rest !== 0; rest &= rest - 1) {
    const slot = rightmostSlot(rest);
    const row = (links.firstLane[link] + slot) * 4 + movement;
    const feeds = laneUse.feeds[row];
    const wanted = nearestSlot(onward, rightmostSlot(feeds));
    const changes =
      laneUse.misalignment[row] + ((feeds & onward) !== 0 ? 0 : Math.abs(wanted - nearestSlot(feeds, wanted)));
    if (changes < fewestChanges) best = 0;
    if (changes <= fewestChanges) {
      best |= 1 << slot;
      fewestChanges = changes;
    }
  }
  return best;
}

/** The lane of `next` that a vehicle enters from `lane`. `turns` begins with the movement that takes it there. */
export function receivingLane(streets: Streets, vehicle: number, lane: number, next: number, turns: number): number {
  const { laneUse, vehicles, network } = streets;
  let feeds = laneUse.feeds[lane * 4 + (turns & 3)];
  if ((feeds & (feeds - 1)) !== 0) {
    feeds = feeds & laneUse.serving[next * 4 + ((turns >> 2) & 3)] || feeds;
    // Of several that will do, each driver always takes the same one.
    for (let skip = vehicles.seed[vehicle] >>> 8; (skip & 1) === 1 && (feeds & (feeds - 1)) !== 0; skip >>= 1)
      feeds &= feeds - 1;
  }
  const open = laneUse.open[next * 4 + vehicles.fleet[vehicle]] & network.fullLanes[next];
  return streets.laneAt(next, nearestSlot(open, rightmostSlot(feeds)));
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
