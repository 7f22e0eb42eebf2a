import { DRIVER_TYPES, JAM_GAP, NONE, ROUNDING } from '@corsim/core/internal';
import { LaneTotal, LinkTotal, MovementTotal } from '@corsim/txd';
import { STOP } from '../control/indications.js';
import { EXIT, INTERFACE } from '../network/movements.js';
import type { Streets } from '../streets.js';
import { cutCorner } from './corner.js';
import { recordDischarge } from './discharge.js';
import { HAS_STOPPED, IS_TRAIN } from '../following/flags.js';
import { enterCircle } from '../roundabouts/entering.js';
import { avoidUnserved } from '../routing/missed-turns.js';
import { chooseGoalLanes, extendRoute, receivingLane } from '../routing/route.js';
import { recordFollowUp } from './follow-up.js';

/** Sets up a vehicle that has just been put into a lane of `link`, by `movement` or, if that is NONE, from elsewhere. */
export function beginLink(streets: Streets, vehicle: number, link: number, movement: number): void {
  const { vehicles, links, lanes, drivers } = streets;
  const habits = link * DRIVER_TYPES + vehicles.driver[vehicle];
  vehicles.adopt(vehicle, drivers.desiredSpeed[habits], drivers.timeGap[habits]);
  vehicles.flags[vehicle] = 0;
  vehicles.linkEntryTime[vehicle] = streets.clock.time;
  vehicles.linkEntryPosition[vehicle] = vehicles.linkEntryLead[vehicle] = 0;
  links.add(link, LinkTotal.entered, 1);
  links.add(link, LinkTotal.enteredSpace, vehicles.length[vehicle] + JAM_GAP);
  lanes.totals[lanes.row[vehicles.lane[vehicle]] + LaneTotal.entered]++;
  extendRoute(streets, vehicle, link, movement);
  if (vehicles.busRoute[vehicle] !== NONE) {
    if (streets.tracks.isRail[vehicles.busRoute[vehicle]] === 1) vehicles.flags[vehicle] |= IS_TRAIN;
    streets.stations.planStop(vehicle, link);
  }
  chooseGoalLanes(streets, vehicle, link);
  avoidUnserved(streets, vehicle, link);
}

/** Starts the route of a vehicle that comes onto the streets at `link`. */
export function beginRoute({ vehicles, tracks, world }: Streets, vehicle: number, link: number): void {
  const route = vehicles.busRoute[vehicle];
  vehicles.turnCount[vehicle] = 0;
  vehicles.path[vehicle] = route;
  if (route === NONE) return;
  vehicles.pathStep[vehicle] = world.buses.locate(route, link, vehicles.busLeg[vehicle]);
  if (tracks.isRail[route] === 1) vehicles.flags[vehicle] |= IS_TRAIN;
}

/** Books the time and distance of a vehicle that leaves its link after `feet` of it. */
export function bookTravel(streets: Streets, vehicle: number, feet: number): number {
  const { vehicles, totals } = streets;
  const row = streets.movements.totalsAt[vehicles.movement[vehicle]];
  totals[row + MovementTotal.feet] += feet - vehicles.linkEntryPosition[vehicle];
  totals[row + MovementTotal.seconds] += streets.clock.time - vehicles.linkEntryTime[vehicle];
  return row;
}

/** Takes a vehicle that has moved past the end of its lane over every node that it has reached. */
export function crossNodes(streets: Streets, vehicle: number): void {
  const { vehicles, lanes, movements, world } = streets;
  let lane = vehicles.lane[vehicle];
  do {
    const link = lanes.link[lane];
    const movement = vehicles.movement[vehicle];
    const turns = vehicles.turns[vehicle];
    const next = movements.receiver[movement];
    leaveLink(streets, vehicle, lane);
    if (streets.roundabouts.takesCircle[movement] === 1) return enterCircle(streets, vehicle, lane);
    if (next === EXIT) return world.retire(vehicle, link);
    if (next === INTERFACE && streets.gateway) {
      vehicles.delayRow[vehicle] = NONE;
      return world.handOver(vehicle, lane, streets.gateway);
    }
    lane = receivingLane(streets, vehicle, lane, movement, turns);
    if (streets.claimant[lane] === vehicle) streets.claimedAt[lane] = -2;
    lanes.append(vehicle, lane);
    vehicles.movement[vehicle] = movements.unpack(next, turns);
    vehicles.turns[vehicle] = turns >> movements.bits[next];
    vehicles.turnCount[vehicle]--;
    beginLink(streets, vehicle, next, movement);
    if (lanes.end[vehicles.previousLane[vehicle]] > 0) vehicles.linkEntryLead[vehicle] = leadOver(streets, vehicle, 0);
    const cut = streets.conflicts.cornerCut[movement];
    if (cut > 0 && (vehicles.flags[vehicle] & IS_TRAIN) === 0) cutCorner(streets, vehicle, cut);
  } while (vehicles.position[vehicle] > lanes.end[lane] + ROUNDING);
  vehicles.position[vehicle] = Math.min(vehicles.position[vehicle], lanes.end[lane]);
}

/**
 * Seconds by which a vehicle passed `line` before the middle of its last step. CORSIM counts whole steps on a link,
 * which is the same on average but leaves the speeds of short links to chance.
 */
function leadOver({ vehicles }: Streets, vehicle: number, line: number): number {
  return Math.min(1, (vehicles.position[vehicle] - line) / vehicles.advance[vehicle]) - 0.5;
}

/** Books a vehicle that has reached the end of its lane, and takes it out. */
export function leaveLink(streets: Streets, vehicle: number, lane: number): void {
  const { vehicles, lanes, totals, world } = streets;
  const link = lanes.link[lane];
  const hasStopped = (vehicles.flags[vehicle] & HAS_STOPPED) !== 0;
  streets.onCrossing?.(vehicle, link);
  recordDischarge(streets, vehicle, lane);
  if (streets.rightOfWay.isAnyTimed) recordFollowUp(streets, vehicle, lane);
  if (streets.shownTo(vehicle) === STOP) streets.lastStopDeparture[link] = streets.clock.time;
  const row = bookTravel(streets, vehicle, lanes.end[lane]);
  totals[row + MovementTotal.trips]++;
  if (lanes.end[lane] > 0)
    totals[row + MovementTotal.seconds] +=
      vehicles.linkEntryLead[vehicle] - leadOver(streets, vehicle, lanes.end[lane]);
  totals[row + MovementTotal.persons] += world.types.occupancy[vehicles.type[vehicle]];
  if (hasStopped) totals[row + MovementTotal.stopped]++;
  world.countExit(vehicle, link, hasStopped);
  world.detectors.observeDeparture(vehicle);
  lanes.discharge(vehicle);
}
