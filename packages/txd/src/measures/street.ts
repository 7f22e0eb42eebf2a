import { LaneTotal, MovementTotal } from '../totals.js';
import { laneFeet, linkCounts, linkExtras, linkSums, meanContent, type LinkSums } from './link.js';
import {
  FEET_PER_MILE,
  freeFlowSeconds,
  hourly,
  measuresOver,
  ofPart,
  ratio,
  readRows,
  type Measure,
  type Measures,
  type Row,
  type Sample,
} from './measure.js';
import { delaySeconds, linkTravel, type Travel } from './travel.js';

export const MOVEMENTS = ['left', 'through', 'right', 'diagonal'] as const;
export type MovementName = (typeof MOVEMENTS)[number];

/** The queue space of a vehicle in CORSIM's printed report. */
const NOMINAL_SPACE_FEET = 20;

export interface MovementSums extends Row<typeof MovementTotal>, Travel {
  /** Delay so far of the vehicles now on the link. */
  nowDelay: number;
  spanSeconds: number;
}

/** `movements` are places in MOVEMENTS. */
export function movementSums(sample: Sample, row: number, movements: readonly number[]): MovementSums {
  const link = sample.description.links[row];
  const rows = movements.map((movement) => row * 4 + movement);
  const sums = readRows(sample.totals.movements, MovementTotal, rows) as MovementSums;
  if (sample.start) {
    // Time that an earlier span has already counted for the vehicles then on the link is not counted again.
    const start = readRows(sample.start.movements, MovementTotal, rows);
    sums.nowSeconds -= start.nowSeconds;
    sums.nowFeet -= start.nowFeet;
  }
  sums.moveSeconds = freeFlowSeconds(link, sums.feet);
  sums.nowDelay = sums.nowSeconds - freeFlowSeconds(link, sums.nowFeet);
  sums.spanSeconds = sample.totals.seconds;
  return sums;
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
    Trips: ['vehicles', 'Vehicles that left the downstream end.', (s) => s.trips],
    VehiclesDischarged: ['vehicles', 'The same as Trips.', (s) => s.trips],
    Volume: ['veh/h', 'Trips an hour, over all lanes.', (s) => hourly(s.trips, s.spanSeconds)],
    TravelTimePerVehicle: ['s/veh', 'Travel time over Trips.', (s) => ratio(s.seconds, s.trips)],
    DelayTravelPerVehicle: ['s/veh', 'Delay over Trips.', (s) => ratio(delaySeconds(s), s.trips)],
    DelayControlTotal: [
      'veh-min',
      'Time lost in slowing for the downstream node, waiting at it and pulling away.',
      (s) => s.controlDelay / 60,
    ],
    DelayQueueTotal: ['veh-min', 'Time spent standing or creeping in a queue.', (s) => s.queueSeconds / 60],
    DelayStopTotal: ['veh-min', 'Time spent standing.', (s) => s.stopSeconds / 60],
    DelayControlPerVehicle: ['s/veh', `Control delay ${SERVED}`, (s) => perVehicleServed(s, s.controlDelay)],
    DelayQueuePerVehicle: ['s/veh', `Queue time ${SERVED}`, (s) => perVehicleServed(s, s.queueSeconds)],
    DelayStopPerVehicle: ['s/veh', `Stop time ${SERVED}`, (s) => perVehicleServed(s, s.stopSeconds)],
    StoppedVehicles: ['vehicles', 'Trips that included a stop on the link.', (s) => s.stopped],
    StoppedVehiclesPercent: ['%', 'StoppedVehicles over Trips.', (s) => ratio(100 * s.stopped, s.trips)],
    PersonTripsTotal: ['persons', 'Occupants of the vehicles in Trips.', (s) => s.persons],
    PersonTravelDistanceTotal: [
      'person-miles',
      'Distance times mean occupancy.',
      (s) => (occupancy(s) * s.feet) / FEET_PER_MILE,
    ],
    PersonTravelTimeTotal: ['person-min', 'Travel time times mean occupancy.', (s) => (occupancy(s) * s.seconds) / 60],
    PersonDelayTotal: [
      'person-min',
      'Delay times mean occupancy, and never below 0.',
      (s) => (occupancy(s) * Math.max(0, delaySeconds(s))) / 60,
    ],
  }),
};

type Turn = 'Left' | 'Through' | 'Right';

export interface StreetLinkSums extends LinkSums, Record<Turn, MovementSums> {
  all: MovementSums;
}

export function streetLinkSums(sample: Sample, row: number): StreetLinkSums {
  return {
    ...linkSums(sample, row),
    all: movementSums(sample, row, [0, 1, 2, 3]),
    Left: movementSums(sample, row, [0]),
    Through: movementSums(sample, row, [1, 3]),
    Right: movementSums(sample, row, [2]),
  };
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
    return [
      name + turn,
      { unit, definition: `The movement measure ${name} for ${traffic}.`, formula: (s) => formula(s[turn]) },
    ];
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
    TravelTimePerVehicle: [
      's/veh',
      `Travel time, with the time so far of vehicles still on the link, ${SERVED}`,
      ({ all }) => perVehicleServed(all, all.seconds + all.nowSeconds),
    ],
    DelayTravelPerVehicle: [
      's/veh',
      `Delay, with the delay so far of vehicles still on the link, ${SERVED}`,
      ({ all }) => perVehicleServed(all, delaySeconds(all) + all.nowDelay),
    ],
    StoragePercent: [
      '%',
      "The share of the link's lanes that ContentAverage fills, at each vehicle's length plus 3 ft.",
      (s) => ratio(100 * storedFeet(s), laneFeet(s)),
    ],
    StorageNominalPercent: [
      '%',
      'The same at 20 ft a vehicle, as the .out report prints it.',
      (s) => ratio(100 * nominalStoredFeet(s), laneFeet(s)),
    ],
    PhaseFailuresTotal: [
      'count',
      'Greens that ended with a vehicle still waiting that had been queued at their start.',
      (s) => s.counts.phaseFailures,
    ],
    TurnsMissed: ['vehicles', 'Vehicles that gave up their turn at the downstream node.', (s) => s.counts.missedExits],
    VehiclesFromSource: ['vehicles', 'Vehicles that joined in mid-block.', (s) => s.counts.sourced],
    VehiclesToSink: ['vehicles', 'Vehicles that left in mid-block.', (s) => s.counts.sunk],
  }),
  ...linkExtras,
  ...byTurn('Left', 'left turns'),
  ...byTurn('Through', 'through and diagonal traffic'),
  ...byTurn('Right', 'right turns'),
};

export interface LaneSums extends Row<typeof LaneTotal> {
  spanSeconds: number;
}

export function laneSums({ totals, span }: Sample, laneRow: number): LaneSums {
  const sums = readRows(totals.lanes, LaneTotal, [laneRow]) as LaneSums;
  if (span !== 'cumulative') sums.maxQueue = span === 'period' ? sums.maxQueueInPeriod : sums.maxQueueInInterval;
  sums.spanSeconds = totals.seconds;
  return sums;
}

export const streetLaneMeasures = measuresOver<LaneSums>()({
  VehiclesDischargedTotal: ['vehicles', 'Vehicles that left the link from the lane.', (s) => s.discharged],
  VehiclesDischargedPerHour: ['veh/h', 'The same, an hour.', (s) => hourly(s.discharged, s.spanSeconds)],
  VehiclesInQueue: [
    'vehicles',
    'Mean queue. CORSIM also calls it QueueAverageNumberVehiclesSLT.',
    (s) => ratio(s.queueSeconds, s.spanSeconds),
  ],
  MaximumVehiclesInQueue: [
    'vehicles',
    'Longest queue. CORSIM also calls it QueueMaximumNumberVehiclesSLT.',
    (s) => s.maxQueue,
  ],
  QueueCurrent: ['vehicles', 'The queue at the end of the span.', (s) => s.nowQueue],
  ContentCurrent: ['vehicles', 'Vehicles in the lane at the end of the span.', (s) => s.nowVehicles],
});
