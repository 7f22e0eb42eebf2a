import type { Movement } from '@corsim/scenario';
import { MOVEMENTS } from '@corsim/scenario/internal';
import { rowsCountedAs } from '../movements.js';
import { LaneTotal, MovementTotal, type Totals } from '../totals.js';
import { longestIn } from './longest.js';
import { laneFeet, linkCounts, linkExtras, linkSums, meanContent, type LinkSums } from './link.js';
import {
  FEET_PER_MILE,
  addRows,
  freeFlowSeconds,
  hourly,
  measure,
  measuresOver,
  ofPart,
  ratio,
  readRow,
  type Measure,
  type Measures,
  type Row,
  type Sample,
  type TimedRow,
} from './measure.js';
import { allVehicleTravel, delaySeconds, linkTravel, withoutGain, type Travel } from './travel.js';

/** The queue space of a vehicle in CORSIM's printed report. */
const NOMINAL_SPACE_FEET = 20;

export interface MovementSums extends Row<typeof MovementTotal>, Travel {
  /** Delay so far of the vehicles now on the link. */
  nowDelay: number;
  spanSeconds: number;
}

function added(movements: Float64Array, rows: readonly number[], column: number): number {
  return addRows(movements, MovementTotal.width, rows, column);
}

function growth(totals: Totals, start: Totals | undefined, rows: readonly number[], column: number): number {
  return added(totals.movements, rows, column) - (start ? added(start.movements, rows, column) : 0);
}

/** Of the link in `row`, over some `rows` of the movement totals. */
export function movementSums(sample: Sample, row: number, rows: readonly number[]): MovementSums {
  const { description, totals, start } = sample;
  const link = description.links[row];
  const { movements } = totals;
  const feet = added(movements, rows, MovementTotal.feet);
  // What an earlier span has already counted for the vehicles then on the link is not counted again.
  const nowSeconds = growth(totals, start, rows, MovementTotal.nowSeconds);
  const nowFeet = growth(totals, start, rows, MovementTotal.nowFeet);
  return {
    trips: added(movements, rows, MovementTotal.trips),
    feet,
    seconds: added(movements, rows, MovementTotal.seconds),
    moveSeconds: freeFlowSeconds(link, feet),
    stopped: added(movements, rows, MovementTotal.stopped),
    persons: added(movements, rows, MovementTotal.persons),
    controlDelay: added(movements, rows, MovementTotal.controlDelay),
    queueSeconds: added(movements, rows, MovementTotal.queueSeconds),
    stopSeconds: added(movements, rows, MovementTotal.stopSeconds),
    nowVehicles: added(movements, rows, MovementTotal.nowVehicles),
    nowSeconds,
    nowFeet,
    carriedSeconds: added(movements, rows, MovementTotal.carriedSeconds),
    carriedFeet: added(movements, rows, MovementTotal.carriedFeet),
    nowDelay: nowSeconds - freeFlowSeconds(link, nowFeet),
    spanSeconds: totals.seconds,
  };
}

function perVehicleServed(s: MovementSums, seconds: number): number {
  return ratio(seconds, s.trips + s.nowVehicles);
}

function occupancy(s: MovementSums): number {
  return ratio(s.persons, s.trips);
}

const SERVED = 'over Trips plus the vehicles still on the link.';

export const streetMovementMeasures = {
  ...linkTravel,
  ...measuresOver<MovementSums>()({
    Trips: measure('vehicles', 'Vehicles that left the downstream end.', (s) => s.trips),
    VehiclesDischarged: measure('vehicles', 'The same as Trips.', (s) => s.trips),
    Volume: measure('veh/h', 'Trips an hour, over all lanes.', (s) => hourly(s.trips, s.spanSeconds)),
    TravelTimePerVehicle: measure('s/veh', 'Travel time over Trips.', (s) => ratio(s.seconds, s.trips)),
    DelayTravelPerVehicle: measure('s/veh', 'Delay over Trips.', (s) => ratio(delaySeconds(s), s.trips)),
    DelayControlTotal: measure(
      'veh-min',
      'Time lost in slowing for the downstream node, waiting at it and pulling away.',
      (s) => s.controlDelay / 60,
    ),
    DelayQueueTotal: measure('veh-min', 'Time spent standing or creeping in a queue.', (s) => s.queueSeconds / 60),
    DelayStopTotal: measure('veh-min', 'Time spent standing.', (s) => s.stopSeconds / 60),
    DelayControlPerVehicle: measure('s/veh', `Control delay ${SERVED}`, (s) => perVehicleServed(s, s.controlDelay)),
    DelayControlPerVehicleServed: measure(
      's/veh',
      'Control delay over Trips alone, or over the vehicles still on the link if they are more. In a growing queue it is well above DelayControlPerVehicle.',
      (s) => ratio(s.controlDelay, Math.max(s.trips, s.nowVehicles)),
    ),
    DelayQueuePerVehicle: measure('s/veh', `Queue time ${SERVED}`, (s) => perVehicleServed(s, s.queueSeconds)),
    DelayStopPerVehicle: measure('s/veh', `Stop time ${SERVED}`, (s) => perVehicleServed(s, s.stopSeconds)),
    ContentCurrent: measure('vehicles', 'Those on the link at the end of the span.', (s) => s.nowVehicles),
    StoppedVehicles: measure('vehicles', 'Trips that included a stop on the link.', (s) => s.stopped),
    StoppedVehiclesPercent: measure('%', 'StoppedVehicles over Trips.', (s) => ratio(100 * s.stopped, s.trips)),
    PersonTripsTotal: measure('persons', 'Occupants of the vehicles in Trips.', (s) => s.persons),
    PersonTravelDistanceTotal: measure(
      'person-miles',
      'Distance times mean occupancy.',
      (s) => (occupancy(s) * s.feet) / FEET_PER_MILE,
    ),
    PersonTravelTimeTotal: measure(
      'person-min',
      'Travel time times mean occupancy.',
      (s) => (occupancy(s) * s.seconds) / 60,
    ),
    PersonDelayTotal: measure(
      'person-min',
      'Delay times mean occupancy, and never below 0.',
      (s) => (occupancy(s) * Math.max(0, delaySeconds(s))) / 60,
    ),
  }),
};

type Turn = 'Left' | 'Through' | 'Right';

export interface StreetLinkSums extends LinkSums, Record<Turn, MovementSums> {
  all: MovementSums;
  allVehicles: Travel;
}

export function streetLinkSums(sample: Sample, row: number): StreetLinkSums {
  const sumsOf = (...movements: Movement[]): MovementSums =>
    movementSums(sample, row, rowsCountedAs(sample.description.links, row, movements));
  const all = sumsOf(...MOVEMENTS);
  const feet = all.feet + all.nowFeet - all.carriedFeet;
  const seconds = all.seconds + all.nowSeconds - all.carriedSeconds;
  return Object.assign(linkSums(sample, row), {
    all,
    allVehicles: withoutGain({ feet, seconds, moveSeconds: freeFlowSeconds(sample.description.links[row], feet) }),
    Left: sumsOf('left'),
    Through: sumsOf('through', 'diagonal'),
    Right: sumsOf('right'),
  });
}

const BY_TURN = [
  'Trips',
  'VehiclesDischarged',
  'TravelDistanceTotal',
  'TravelTimeTotal',
  'MoveTimeTotal',
  'DelayTravelTotal',
  'MoveTimePerTravelTimeRatio',
  'SpeedAverage',
  'TravelTimePerVehicle',
  'DelayTravelPerVehicle',
  'DelayControlTotal',
  'DelayControlPerVehicle',
  'DelayQueueTotal',
  'DelayStopTotal',
] as const;

function byTurn<T extends Turn>(turn: T, traffic: string): Measures<StreetLinkSums, `${(typeof BY_TURN)[number]}${T}`> {
  const entries = BY_TURN.map((name): [string, Measure<StreetLinkSums>] => {
    const { unit, formula } = streetMovementMeasures[name];
    return [name + turn, measure(unit, `The movement measure ${name} for ${traffic}.`, (s) => formula(s[turn]))];
  });
  return Object.fromEntries(entries) as Measures<StreetLinkSums, string>;
}

/** Feet of lane that the link's mean content would fill as a standing queue. */
export function storedFeet(s: LinkSums): number {
  return meanContent(s) * (ratio(s.counts.enteredSpace, s.counts.entered) || NOMINAL_SPACE_FEET);
}

export function nominalStoredFeet(s: LinkSums): number {
  return meanContent(s) * NOMINAL_SPACE_FEET;
}

export const streetLinkMeasures = {
  ...ofPart(streetMovementMeasures, (s: StreetLinkSums) => s.all),
  ...linkCounts,
  ...measuresOver<StreetLinkSums>()({
    TravelTimePerVehicle: measure(
      's/veh',
      `Travel time, with the time so far of vehicles still on the link, ${SERVED}`,
      ({ all }) => perVehicleServed(all, all.seconds + all.nowSeconds),
    ),
    DelayTravelPerVehicle: measure(
      's/veh',
      `Delay, with the delay so far of vehicles still on the link, ${SERVED}`,
      ({ all }) => perVehicleServed(all, delaySeconds(all) + all.nowDelay),
    ),
    StoragePercent: measure(
      '%',
      "The share of the link's lanes that ContentAverage fills, at each vehicle's length plus 3 ft.",
      (s) => ratio(100 * storedFeet(s), laneFeet(s)),
    ),
    StorageNominalPercent: measure('%', 'The same at 20 ft a vehicle, as the .out report prints it.', (s) =>
      ratio(100 * nominalStoredFeet(s), laneFeet(s)),
    ),
    PhaseFailuresTotal: measure(
      'count',
      'Greens that ended with a vehicle still waiting that had been queued at their start.',
      (s) => s.counts.phaseFailures,
    ),
    TurnsMissed: measure(
      'vehicles',
      'Vehicles that gave up their turn at the downstream node.',
      (s) => s.counts.missedExits,
    ),
    VehiclesFromSource: measure('vehicles', 'Vehicles that joined in mid-block.', (s) => s.counts.sourced),
    VehiclesToSink: measure('vehicles', 'Vehicles that left in mid-block.', (s) => s.counts.sunk),
  }),
  ...linkExtras,
  ...byTurn('Left', 'left turns'),
  ...byTurn('Through', 'through and diagonal traffic'),
  ...byTurn('Right', 'right turns'),
  ...allVehicleTravel(
    'veh-min',
    'all vehicles on the link within the span, whether or not they have left it',
    'That time less the time at the coded free-flow speed, and never below 0.',
  ),
};

export type LaneSums = TimedRow<typeof LaneTotal>;

export function laneSums({ totals, span }: Sample, laneRow: number): LaneSums {
  const sums = readRow(totals.lanes, LaneTotal, laneRow, totals.seconds);
  sums.maxQueue = longestIn(span, sums.maxQueue, sums);
  return sums;
}

export const streetLaneMeasures = measuresOver<LaneSums>()({
  VehiclesDischargedTotal: measure('vehicles', 'Vehicles that left the link from the lane.', (s) => s.discharged),
  VehiclesDischargedPerHour: measure('veh/h', 'The same, an hour.', (s) => hourly(s.discharged, s.spanSeconds)),
  VehiclesInQueue: measure('vehicles', 'Mean queue. CORSIM also calls it QueueAverageNumberVehiclesSLT.', (s) =>
    ratio(s.queueSeconds, s.spanSeconds),
  ),
  MaximumVehiclesInQueue: measure(
    'vehicles',
    'Longest queue. CORSIM also calls it QueueMaximumNumberVehiclesSLT.',
    (s) => s.maxQueue,
  ),
  QueueCurrent: measure('vehicles', 'The queue at the end of the span.', (s) => s.nowQueue),
  ContentCurrent: measure('vehicles', 'Vehicles in the lane at the end of the span.', (s) => s.nowVehicles),
});
