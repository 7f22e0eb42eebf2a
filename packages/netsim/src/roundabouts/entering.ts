import { DRIVER_TYPES, JAM_GAP, NONE } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import { EDGES_PAST } from '../following/flags.js';
import { plannedSpeed, relaxedSpeed } from '../following/following.js';
import { receivingLane } from '../routing/route.js';
import type { Streets } from '../streets.js';

/** Limits the move of a driver `distance` feet from a yield line. What is in the circle is no reason to stop short of that. */
export function followIntoCircle(
  streets: Streets,
  vehicle: number,
  lane: number,
  movement: number,
  distance: number,
): void {
  const { roundabouts, move } = streets;
  const room = roundabouts.roomBeyond(vehicle, lane, movement);
  move.reach = Math.min(
    move.reach,
    distance + Math.min(Math.max(0, room - 1), roundabouts.reachBeyond(lane, movement)),
  );
  if (room === Infinity) return;
  const speed = streets.vehicles.speed[vehicle];
  const leaderSpeed = roundabouts.speedBeyond(vehicle, lane, movement);
  const following = relaxedSpeed(
    streets.drivers,
    distance + room - JAM_GAP,
    speed,
    leaderSpeed,
    FITTED.shortestTimeGap,
  );
  move.speed = Math.min(move.speed, Math.max(following, plannedSpeed(distance, speed, 0)));
}

/** Puts a vehicle that has just left `lane` into its circle, with the turn that it will make from the link beyond. */
export function enterCircle(streets: Streets, vehicle: number, lane: number): void {
  const { vehicles, movements } = streets;
  const movement = vehicles.movement[vehicle];
  const turns = vehicles.turns[vehicle];
  const next = movements.receiver[movement];
  const wanted = next < 0 ? NONE : receivingLane(streets, vehicle, lane, movement, turns);
  if (next >= 0) {
    vehicles.movement[vehicle] = movements.unpack(next, turns);
    vehicles.turns[vehicle] = turns >> movements.bits[next];
    vehicles.turnCount[vehicle]--;
  }
  const habits = (next < 0 ? movements.link[movement] : next) * DRIVER_TYPES + vehicles.driver[vehicle];
  vehicles.adopt(vehicle, streets.drivers.desiredSpeed[habits], streets.drivers.timeGap[habits]);
  vehicles.flags[vehicle] &= EDGES_PAST;
  vehicles.linkEntryTime[vehicle] = streets.clock.time;
  vehicles.linkEntryPosition[vehicle] = 0;
  streets.roundabouts.admit(vehicle, lane, movement, wanted);
}
