import { NONE } from '@corsim/core/internal';
import { BusStationTotal } from '@corsim/txd';
import { letIn, thank } from '../lane-changing/courtesy.js';
import { DWELLING, HAS_STOPPED, IS_TRAIN, WILL_DWELL } from '../following/flags.js';
import { fitsAhead, fitsBehind } from '../lane-changing/lane-gaps.js';
import { avoidUnserved } from '../routing/missed-turns.js';
import { chooseGoalLanes } from '../routing/route.js';
import { FITTED } from '../fitted.js';
import { BERTH_LENGTH } from '../network/shapes.js';
import type { Streets } from '../streets.js';
import type { Station } from './stations.js';

/** Starts and ends the dwells at one station. It follows the movement. */
export function serveStation(streets: Streets, station: Station): void {
  const { vehicles, links, lanes, clock } = streets;
  const { berthed, row, link } = station;
  const { totals } = streets.stations;
  for (let i = berthed.length - 1; i >= 0; i--) {
    if (clock.time >= vehicles.heldUntil[berthed[i]] && pullOut(streets, station, berthed[i])) berthed.splice(i, 1);
  }
  let isOverflowing = false;
  for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1]; lane++) {
    for (let bus = lanes.first[lane], follower; bus !== NONE; bus = follower) {
      follower = vehicles.behind[bus];
      if ((vehicles.flags[bus] & (WILL_DWELL | DWELLING)) !== WILL_DWELL || vehicles.speed[bus] > 0) continue;
      if (streets.stations.nextStation(bus) !== station) continue;
      if (isFull(streets, station)) isOverflowing = true;
      else if (isAtBerth(streets, station, bus)) pullIn(streets, station, bus);
    }
  }
  if (berthed.length === 0) totals[row + BusStationTotal.emptySeconds]++;
  if (isOverflowing) totals[row + BusStationTotal.overflowSeconds]++;
}

/** A bus that is waiting to leave a bay gives up its berth, since the bus that wants it stands in its way out. */
function isFull({ vehicles, clock }: Streets, { berthed, settings }: Station): boolean {
  return berthed.filter((bus) => !settings.bay || clock.time < vehicles.heldUntil[bus]).length >= settings.capacity;
}

/** A bus that could not reach the curb lane serves the station from where it has stopped, rather than block for ever. */
function isAtBerth(streets: Streets, { front, link, settings }: Station, bus: number): boolean {
  const { vehicles } = streets;
  if ((vehicles.flags[bus] & IS_TRAIN) !== 0)
    return (
      vehicles.position[bus] >
      front - (settings.capacity - 1) * (vehicles.length[bus] + FITTED.trainSpacing) - BERTH_LENGTH / 2
    );
  const isAtCurb = streets.slotOf(vehicles.lane[bus]) === streets.network.firstFullSlot[link];
  if (isAtCurb) return vehicles.position[bus] > front - settings.capacity * BERTH_LENGTH + BERTH_LENGTH / 2;
  if (vehicles.position[bus] < front - 1) return false;
  if (vehicles.advance[bus] > 0 || vehicles.acceleration[bus] < 0) vehicles.waitingSince[bus] = streets.clock.time;
  return streets.clock.time - vehicles.waitingSince[bus] >= FITTED.wrongLanePatience;
}

function pullIn(streets: Streets, station: Station, bus: number): void {
  const { vehicles, stations } = streets;
  const percents = streets.drivers.behaviour.dwellPercents[station.settings.dwellDistribution - 1];
  const seconds = Math.round(((station.dwell?.meanSeconds ?? 0) * station.random.pick(percents)) / 100);
  vehicles.heldUntil[bus] = streets.clock.time + seconds;
  vehicles.flags[bus] |= DWELLING | HAS_STOPPED;
  vehicles.delayRow[bus] = NONE;
  station.berthed.push(bus);
  stations.totals[station.row + BusStationTotal.buses]++;
  stations.totals[station.row + BusStationTotal.dwellSeconds] += seconds;
  if (station.settings.bay) streets.lanes.remove(bus);
}

/** A bus in a bay needs a gap in the curb lane. */
function pullOut(streets: Streets, { link, settings }: Station, bus: number): boolean {
  const { vehicles, lanes } = streets;
  if (settings.bay) {
    const lane = streets.links.firstLane[link] + streets.network.firstFullSlot[link];
    const leader = lanes.leaderAt(lane, vehicles.position[bus]);
    const follower = lanes.followerOf(lane, leader);
    const { minDeceleration, discretionaryDecelerationRange } = streets.drivers.changing;
    const risk = minDeceleration + discretionaryDecelerationRange;
    if (!fitsBehind(streets, bus, lane, leader, risk) || !fitsAhead(streets, bus, lane, follower, risk)) {
      vehicles.waitingSince[bus] = vehicles.heldUntil[bus];
      letIn(streets, bus, lane, follower, streets.clock.time - vehicles.heldUntil[bus]);
      return false;
    }
    lanes.insert(bus, lane, leader);
    thank(streets, follower);
  }
  vehicles.flags[bus] &= ~DWELLING;
  vehicles.advance[bus] = vehicles.acceleration[bus] = 0;
  vehicles.busStop[bus]++;
  streets.stations.planStop(bus, link);
  chooseGoalLanes(streets, bus, link);
  avoidUnserved(streets, bus, link);
  return true;
}
