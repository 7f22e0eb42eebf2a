import { JAM_GAP, NONE, RESTING_SPEED, stoppingDistance } from '@corsim/core/internal';
import { GO } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { plannedSpeed, relaxedSpeed } from '../following/following.js';
import { stopWithin } from '../following/look-ahead.js';
import { givesWayAtMerge } from '../junctions/stop-line.js';
import { approachGates } from '../rail/gate-approach.js';
import type { Streets } from '../streets.js';
import type { Circle, Circulating } from './circle.js';

/** The speed that follows a vehicle whose rear is `toRear` feet ahead, and which may have yet to move. */
export function speedBehind(
  { vehicles, drivers, clock }: Streets,
  vehicle: number,
  leader: number,
  toRear: number,
): number {
  const leaderSpeed = vehicles.speed[leader];
  const gap = toRear + (vehicles.movedAt[leader] === clock.step ? 0 : leaderSpeed) - JAM_GAP;
  return relaxedSpeed(drivers, gap, vehicles.speed[vehicle], leaderSpeed, FITTED.circleTimeGap);
}

/** Falls in behind a vehicle that is bound for the same lane. One alongside is no reason to stop short of the exit. */
function mergeBehind(streets: Streets, vehicle: number, leader: number, toRear: number, remaining: number): void {
  const { move } = streets;
  const speed = streets.vehicles.speed[vehicle];
  const easing = Math.min(
    plannedSpeed(remaining, speed, 0),
    Math.max(FITTED.queueSpeed, speed - FITTED.courtesyDeceleration),
  );
  const following = speedBehind(streets, vehicle, leader, toRear);
  move.speed = Math.min(move.speed, toRear > JAM_GAP ? following : Math.max(easing, following));
  move.reach = Math.min(move.reach, Math.max(remaining, toRear - 1));
}

/** Of two that come by different tracks, the nearer leaves first. A free bypass lets the circle go, unless it has stood longer. */
function goesBefore({ vehicles }: Streets, circle: Circle, other: Circulating, self: Circulating): boolean {
  const rank = (each: Circulating): number => {
    const gives = !each.way.gate.line && vehicles.speed[each.vehicle] >= FITTED.stopSpeed;
    return Math.floor(each.way.feet - circle.driven(each)) + (gives ? vehicles.length[each.vehicle] : 0);
  };
  const lead = rank(self) - rank(other) || vehicles.stoppedAt[self.vehicle] - vehicles.stoppedAt[other.vehicle];
  return (lead || self.id - other.id) > 0;
}

function stopsForPedestrians(
  { vehicles, drivers, clock }: Streets,
  { vehicle, way }: Circulating,
  remaining: number,
): boolean {
  const seconds = (way.exit.zone?.busyUntil ?? 0) - clock.time;
  const speed = vehicles.speed[vehicle];
  if (speed < RESTING_SPEED && clock.time - vehicles.stoppedAt[vehicle] >= FITTED.crosswalkPatience) return false;
  const isInTime = remaining < Math.max(speed, FITTED.queueSpeed) * (seconds - 0.5);
  return isInTime && (speed <= FITTED.queueSpeed || stoppingDistance(speed, drivers.panicDeceleration) <= remaining);
}

/** Limits a move by what lies at the exit and beyond it. */
export function lookAtExit(streets: Streets, circle: Circle, self: Circulating, remaining: number): void {
  const { vehicles, lanes, move } = streets;
  const { vehicle, way, exitLane } = self;
  const speed = vehicles.speed[vehicle];
  if (stopsForPedestrians(streets, self, remaining)) stopWithin(streets, remaining, speed);
  if (exitLane === NONE) return;
  const toStart = remaining - way.exit.join;
  const tail = lanes.last[exitLane];
  if (tail !== NONE) mergeBehind(streets, vehicle, tail, toStart + vehicles.rear(tail), remaining);
  for (const other of circle.traffic) {
    if (other.hasLeft || other.exitLane !== exitLane || other.way.track === way.track || other.way.mergeFeet > 0)
      continue;
    const toRear = remaining - (other.way.feet - circle.driven(other)) - vehicles.length[other.vehicle];
    if (goesBefore(streets, circle, other, self)) mergeBehind(streets, vehicle, other.vehicle, toRear, remaining);
  }
  if (givesWayAtMerge(streets, vehicle, exitLane, remaining)) stopWithin(streets, remaining, speed);
  stopWithin(streets, toStart + streets.blockages.nextStop(exitLane, way.exit.join), speed);
  approachGates(streets, vehicle, exitLane, -toStart, tail);
  if (streets.shownTo(vehicle) !== GO) stopWithin(streets, toStart + lanes.end[exitLane], speed);
  move.reach = Math.min(move.reach, toStart + lanes.end[exitLane]);
}

/** A driver in an acceleration lane falls in behind the traffic beside it, and stops at the lane's end, `remaining` feet ahead. */
export function lookBeside(streets: Streets, self: Circulating, remaining: number): void {
  const { vehicles, lanes, move } = streets;
  const { vehicle, way, exitLane } = self;
  const toExit = remaining - way.mergeFeet;
  if (toExit >= 0 && stopsForPedestrians(streets, self, toExit)) stopWithin(streets, toExit, vehicles.speed[vehicle]);
  stopWithin(streets, remaining, vehicles.speed[vehicle]);
  const position = way.exit.join - toExit;
  const leader = toExit < 0 ? lanes.leaderAt(exitLane, position) : NONE;
  if (leader === NONE) return;
  const easing = Math.max(FITTED.queueSpeed, vehicles.speed[vehicle] - FITTED.courtesyDeceleration);
  move.speed = Math.min(
    move.speed,
    Math.max(easing, speedBehind(streets, vehicle, leader, vehicles.rear(leader) - position)),
  );
}
