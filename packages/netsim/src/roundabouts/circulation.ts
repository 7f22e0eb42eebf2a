import { JAM_GAP, NONE, RESTING_SPEED, ROUNDING, speedEntry } from '@corsim/core/internal';
import { Track } from '@corsim/scenario/internal';
import { LaneTotal, MovementTotal, RoundaboutLaneTotal } from '@corsim/txd';
import { FITTED } from '../fitted.js';
import { freeSpeed } from '../following/following.js';
import { sightNeeded } from '../following/look-ahead.js';
import { beginLink, bookTravel } from '../junctions/crossing.js';
import type { Streets } from '../streets.js';
import type { Circle, Circulating } from './circle.js';
import { gapBeside } from './free-bypass.js';
import { lookAtExit, lookBeside, speedBehind } from './leaving.js';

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

/** Sets the limits of a vehicle's move, and gives the vehicle at an exit that holds it up, if one does. */
function plan(streets: Streets, circle: Circle, self: Circulating, limit: number): Circulating | undefined {
  const { vehicles, move, world } = streets;
  const { vehicle, way } = self;
  const speed = vehicles.speed[vehicle];
  const remaining = way.feet + way.mergeFeet - vehicles.position[vehicle];
  const { leader, gap } = circle.leaderAt(way.track, way.gate, vehicles.position[vehicle], vehicle);
  const ahead = leader && gap < remaining && vehicles.id[leader.vehicle] === leader.id ? leader : undefined;
  move.begin(freeSpeed(speed, limit, world.types.maxAcceleration[speedEntry(vehicles.type[vehicle], speed)]));
  if (ahead) {
    move.speed = Math.min(move.speed, speedBehind(streets, vehicle, ahead.vehicle, gap));
    move.reach = Math.max(0, gap - 1);
  }
  const unhindered = Math.min(move.speed, FITTED.queueSpeed);
  if (way.mergeFeet > 0) lookBeside(streets, self, remaining);
  else if (remaining < sightNeeded(move.speed)) lookAtExit(streets, circle, self, remaining);
  if (!ahead) return move.speed < unhindered ? self : undefined;
  return ahead.hasLeft && vehicles.speed[ahead.vehicle] < FITTED.queueSpeed ? ahead : undefined;
}

/** A leader moves first, except the one that closes a ring of them. */
function advance(streets: Streets, circle: Circle, self: Circulating): void {
  const { vehicles, clock, move } = streets;
  const { vehicle, way } = self;
  if (self.hasLeft || self.begunAt === clock.step || vehicles.id[vehicle] !== self.id) return;
  self.begunAt = clock.step;
  const start = vehicles.position[vehicle];
  const { leader, gap } = circle.leaderAt(way.track, way.gate, start, vehicle);
  if (leader && start + gap < way.feet + way.mergeFeet + JAM_GAP) advance(streets, circle, leader);

  const oldSpeed = vehicles.speed[vehicle];
  const limit = Math.min(start > way.feet ? Infinity : circle.speed, vehicles.desiredSpeed[vehicle]);
  const atExit = plan(streets, circle, self, limit);
  const feet = Math.min(move.reach, (oldSpeed + move.speed) / 2);
  const speed = feet < move.reach ? move.speed : Math.min(move.speed, feet);
  self.heldBy = speed < Math.min(FITTED.queueSpeed, oldSpeed + FITTED.pullingAwayRate) ? atExit : undefined;
  if (speed < RESTING_SPEED && oldSpeed >= RESTING_SPEED) vehicles.stoppedAt[vehicle] = clock.time + 1;
  countPassing(streets, circle, self, feet);
  vehicles.position[vehicle] = start + feet;
  vehicles.advance[vehicle] = feet;
  vehicles.speed[vehicle] = speed < CREEP ? 0 : speed;
  vehicles.acceleration[vehicle] = vehicles.speed[vehicle] - oldSpeed;
  vehicles.movedAt[vehicle] = clock.step;
  bookSecond(streets, self, limit);
  leaveIfThere(streets, self);
}

function leaveIfThere(streets: Streets, self: Circulating): void {
  const { vehicles, lanes } = streets;
  const { vehicle, way, exitLane } = self;
  const beyond = vehicles.position[vehicle] - way.feet;
  if (way.mergeFeet === 0 && beyond > ROUNDING)
    return leave(streets, self, exitLane === NONE ? NONE : lanes.last[exitLane]);
  const leader = beyond > vehicles.length[vehicle] ? gapBeside(streets, self, way.exit.join + beyond) : undefined;
  if (leader !== undefined) return leave(streets, self, leader);
  lanes.totals[lanes.row[exitLane === NONE ? way.gate.lane : exitLane] + LaneTotal.seconds]++;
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
  self.heldBy = undefined;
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
