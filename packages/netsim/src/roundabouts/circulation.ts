import { JAM_GAP, NONE, RESTING_SPEED, ROUNDING, speedEntry, stoppingDistance } from '@corsim/core/internal';
import { Track } from '@corsim/scenario/internal';
import { LaneTotal, MovementTotal, RoundaboutLaneTotal } from '@corsim/txd';
import { GO } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { freeSpeed, plannedSpeed, relaxedSpeed } from '../following/following.js';
import { sightNeeded, stopWithin } from '../following/look-ahead.js';
import { beginLink, bookTravel } from '../junctions/crossing.js';
import { givesWayAtMerge } from '../junctions/stop-line.js';
import type { Streets } from '../streets.js';
import type { Circle, Circulating } from './circle.js';
import { gapBeside } from './free-bypass.js';

/** ft/s below which a vehicle is at rest. */
const CREEP = 0.05;

/** Moves the vehicles in every circle. It comes before the streets move, so that those who enter see where they end up. */
export function circulate(streets: Streets): void {
  const { vehicles, clock } = streets;
  for (const circle of streets.roundabouts.circles) {
    const isPresent = (each: Circulating): boolean =>
      vehicles.id[each.vehicle] === each.id &&
      (!each.hasLeft || circle.driven(each) - vehicles.length[each.vehicle] < each.way.feet);
    if (!circle.traffic.every(isPresent)) circle.traffic = circle.traffic.filter(isPresent);
    for (const each of circle.traffic) advance(streets, circle, each);
    if (!circle.traffic.every(isPresent)) circle.traffic = circle.traffic.filter(isPresent);
    const isBlocked = circle.traffic.some((each) => circle.blocks(each));
    for (const gate of circle.gates) {
      gate.line?.watch(clock.time + 1, gate.passing);
      gate.totals[RoundaboutLaneTotal.conflictingCars] += gate.passing;
      gate.passing = 0;
      const onFoot = streets.pedestriansUntil[streets.movements.first[gate.link]] - clock.time;
      if (onFoot > 0) gate.line?.pause(Math.min(1, onFoot));
      if (!isBlocked) continue;
      gate.totals[RoundaboutLaneTotal.blockedSeconds]++;
      gate.line?.disturb();
    }
  }
}

/** The speed that follows a vehicle whose rear is `toRear` feet ahead, and which may have yet to move. */
function speedBehind({ vehicles, drivers, clock }: Streets, vehicle: number, leader: number, toRear: number): number {
  const leaderSpeed = vehicles.speed[leader];
  const gap = toRear + (vehicles.movedAt[leader] === clock.step ? 0 : leaderSpeed) - JAM_GAP;
  const timeGap = Math.min(vehicles.timeGap[vehicle], FITTED.circleTimeGap);
  return relaxedSpeed(drivers, gap, vehicles.speed[vehicle], leaderSpeed, timeGap);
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
function lookAtExit(streets: Streets, circle: Circle, self: Circulating, remaining: number): void {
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
  if (streets.shownTo(vehicle) !== GO) stopWithin(streets, toStart + lanes.end[exitLane], speed);
  move.reach = Math.min(move.reach, toStart + lanes.end[exitLane]);
}

/** A driver in an acceleration lane falls in behind the traffic beside it, and stops at the lane's end, `remaining` feet ahead. */
function lookBeside(streets: Streets, self: Circulating, remaining: number): void {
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

/** A leader moves first, except the one that closes a ring of them. */
function advance(streets: Streets, circle: Circle, self: Circulating): void {
  const { vehicles, clock, move } = streets;
  const { vehicle, way } = self;
  if (self.hasLeft || self.begunAt === clock.step || vehicles.id[vehicle] !== self.id) return;
  self.begunAt = clock.step;
  const start = vehicles.position[vehicle];
  const remaining = way.feet + way.mergeFeet - start;
  const first = circle.leaderAt(way.track, way.gate, start, self);
  if (first.leader && first.gap < remaining + JAM_GAP) advance(streets, circle, first.leader);
  const { leader, gap } = circle.leaderAt(way.track, way.gate, start, self);

  const oldSpeed = vehicles.speed[vehicle];
  const limit = Math.min(start > way.feet ? Infinity : circle.speed, vehicles.desiredSpeed[vehicle]);
  move.begin(
    freeSpeed(oldSpeed, limit, streets.world.types.maxAcceleration[speedEntry(vehicles.type[vehicle], oldSpeed)]),
  );
  if (leader && gap < remaining && vehicles.id[leader.vehicle] === leader.id) {
    move.speed = Math.min(move.speed, speedBehind(streets, vehicle, leader.vehicle, gap));
    move.reach = Math.max(0, gap - 1);
  }
  const isClearToExit = !leader || leader.hasLeft || gap >= remaining;
  const unhindered = move.speed;
  if (way.mergeFeet > 0) lookBeside(streets, self, remaining);
  else if (remaining < sightNeeded(move.speed)) lookAtExit(streets, circle, self, remaining);

  const feet = Math.min(move.reach, (oldSpeed + move.speed) / 2);
  const speed = feet < move.reach ? move.speed : Math.min(move.speed, feet);
  self.isHeldAtExit =
    isClearToExit && speed < FITTED.queueSpeed && (move.speed < unhindered || leader?.hasLeft === true);
  if (speed < RESTING_SPEED && oldSpeed >= RESTING_SPEED) vehicles.stoppedAt[vehicle] = clock.time + 1;
  countPassing(streets, circle, self, feet);
  vehicles.position[vehicle] = start + feet;
  vehicles.advance[vehicle] = feet;
  vehicles.speed[vehicle] = speed < CREEP ? 0 : speed;
  vehicles.acceleration[vehicle] = vehicles.speed[vehicle] - oldSpeed;
  vehicles.movedAt[vehicle] = clock.step;
  bookSecond(streets, self, limit);
  const beyond = start + feet - way.feet;
  const isBeside = way.mergeFeet > 0 && beyond > vehicles.length[vehicle];
  const behind = isBeside ? gapBeside(streets, self, way.exit.join + beyond) : undefined;
  if (behind !== undefined) leave(streets, self, behind);
  else if (feet > remaining + ROUNDING)
    leave(streets, self, self.exitLane === NONE ? NONE : streets.lanes.last[self.exitLane]);
  else
    streets.lanes.totals[
      streets.lanes.row[self.exitLane === NONE ? way.gate.lane : self.exitLane] + LaneTotal.seconds
    ]++;
}

function countPassing({ roundabouts }: Streets, circle: Circle, self: Circulating, feet: number): void {
  if (self.way.track === Track.bypass) return;
  for (const gate of circle.gates) {
    if (circle.feetTo(self, gate.at) < feet && (!gate.bypassTo || gate.bypassTo === self.way.exit))
      gate.passing += roundabouts.carsIn(self.vehicle);
  }
}

/** Control delay runs on round the circle, for the movement that entered it. `limit` is the speed of a clear one. */
function bookSecond({ vehicles, movements, totals }: Streets, { vehicle, way }: Circulating, limit: number): void {
  const { delayRow, cruiseSpeed, advance } = vehicles;
  const row = movements.totalsAt[way.movement];
  cruiseSpeed[vehicle] = delayRow[vehicle] === NONE ? limit : Math.max(limit, cruiseSpeed[vehicle]);
  delayRow[vehicle] = way.movement;
  const against = Math.max(limit, Math.min(FITTED.circleDelaySpeed, cruiseSpeed[vehicle]));
  totals[row + MovementTotal.controlDelay] += Math.max(0, 1 - advance[vehicle] / against);
  if (vehicles.speed[vehicle] >= FITTED.stopSpeed) return;
  totals[row + MovementTotal.queueSeconds]++;
  totals[row + MovementTotal.stopSeconds]++;
}

/** The way round counts as the start of the next link or, where there is none, as the end of the approach. */
function leave(streets: Streets, self: Circulating, leader: number): void {
  const { vehicles, lanes, world } = streets;
  const { vehicle, way, exitLane } = self;
  self.hasLeft = true;
  self.isHeldAtExit = false;
  if (exitLane === NONE) {
    bookTravel(streets, vehicle, vehicles.position[vehicle]);
    world.fuel.book(vehicle, way.gate.link);
    return world.retire(vehicle, way.gate.link);
  }
  const shift = way.exit.join - way.feet;
  const enteredAt = vehicles.linkEntryTime[vehicle];
  vehicles.position[vehicle] = Math.min(lanes.end[exitLane], vehicles.position[vehicle] + shift);
  vehicles.odometer[vehicle] -= shift;
  lanes.insert(vehicle, exitLane, leader);
  beginLink(streets, vehicle, way.exit.link, way.movement);
  vehicles.linkEntryTime[vehicle] = enteredAt;
  vehicles.linkEntryPosition[vehicle] = shift;
}
