import { NONE } from '@corsim/core/internal';
import { feetRound } from '@corsim/scenario/internal';
import { LinkTotal, type WaitCause } from '@corsim/txd';
import { FITTED } from '../fitted.js';
import { EDGES_PAST } from '../following/flags.js';
import { Miss } from '../routing/missed-turns.js';
import type { Streets } from '../streets.js';
import type { Circle, Circulating, Exit } from './circle.js';

/** Why a vehicle in a circle stands: a cause of its own, or the vehicle that is in its way. */
export function holdUpInCircle(streets: Streets, circle: Circle, self: Circulating): WaitCause | number {
  const { vehicle, way, exitLane } = self;
  const position = streets.vehicles.position[vehicle];
  const { leader, gap } = circle.leaderAt(way.track, way.gate, position, vehicle);
  if (leader && gap < way.feet + way.mergeFeet - position) return leader.vehicle;
  const tail = exitLane === NONE ? NONE : streets.lanes.last[exitLane];
  return tail === NONE ? 'room' : tail;
}

/** The curb lane of an exit if a vehicle could leave into it, NONE where the network ends, and otherwise undefined. */
function openLane(
  { vehicles, lanes, network, links }: Streets,
  { link, join }: Exit,
  length: number,
): number | undefined {
  if (link === NONE) return NONE;
  const lane = links.firstLane[link] + network.firstFullSlot[link];
  const tail = lanes.last[lane];
  return tail === NONE || vehicles.speed[tail] >= FITTED.stopSpeed || vehicles.rear(tail) > join + length
    ? lane
    : undefined;
}

/**
 * In a gridlock, those who block the circle edge past any vehicle that is half out of it. If their own exit is full they
 * go on to the next that has room, which counts as a missed turn.
 */
export function passBlockedExits(streets: Streets, circle: Circle): void {
  const { vehicles, movements } = streets;
  for (const each of circle.traffic) {
    const { vehicle, way } = each;
    if (each.hasLeft || !circle.blocks(each)) continue;
    vehicles.flags[vehicle] |= EDGES_PAST;
    if (vehicles.busRoute[vehicle] !== NONE || openLane(streets, way.exit, vehicles.length[vehicle]) !== undefined)
      continue;
    const further = (exit: Exit): number => feetRound(way.exit.at, exit.at, circle.circumference);
    const exit = circle.exits
      .filter((other) => other !== way.exit && openLane(streets, other, vehicles.length[vehicle]) !== undefined)
      .sort((a, b) => further(a) - further(b))
      .at(0);
    if (!exit) continue;
    streets.links.add(way.gate.link, LinkTotal.missedExits, 1);
    streets.reportMissedTurn(vehicle, way.gate.link, Miss.gridlock);
    each.way = { ...way, exit, feet: way.feet + further(exit) };
    each.exitLane = openLane(streets, exit, vehicles.length[vehicle])!;
    each.heldBy = undefined;
    vehicles.path[vehicle] = NONE;
    vehicles.movement[vehicle] = exit.link === NONE ? way.movement : movements.first[exit.link];
    vehicles.turnCount[vehicle] = 0;
  }
}
