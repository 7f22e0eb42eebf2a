/**
 * The raw sums that a run keeps. Each table is a flat array of rows; the objects below give a row's columns, and
 * `width` its length. Units are vehicles, feet and seconds. Columns named `now…` or `maxQueue…` are states and not sums,
 * so the totals of a span take them from its end.
 */

/**
 * A street link's row for each of left, through, right and diagonal: `link * 4 + movement`. Any other movement has the
 * row that `LinkDescription.furtherMovements` gives it.
 */
export const MovementTotal = {
  /** Vehicles that left the downstream end. */
  trips: 0,
  /** The link's length for each of them, less any part that they did not drive. */
  feet: 1,
  /** Whole steps that they spent on the link. */
  seconds: 2,
  /** Those of them that had stopped on it. */
  stopped: 3,
  persons: 4,
  /** These three include vehicles still on the link. */
  controlDelay: 5,
  queueSeconds: 6,
  stopSeconds: 7,
  nowVehicles: 8,
  /** Time and distance so far of the vehicles now on the link. */
  nowSeconds: 9,
  nowFeet: 10,
  /** The same when the warm-up ended. CORSIM's measures count it as those vehicles leave, and the others do not. */
  carriedSeconds: 11,
  carriedFeet: 12,
  width: 13,
} as const;

/** A row for each link. */
export const LinkTotal = {
  entered: 0,
  /** Vehicles that left the downstream end. */
  exited: 1,
  /** Vehicles that left the link's subnetwork from it: by an exit, an interface node or a sink. */
  leftSubnetwork: 2,
  laneChanges: 3,
  /** Streets: greens that ended with a vehicle still waiting that had been queued at their start. */
  phaseFailures: 4,
  /** Streets: the queue space, length plus 3 ft, of the vehicles that entered. */
  enteredSpace: 5,
  /** Freeways: occupants of the vehicles that entered. */
  enteredPersons: 6,
  /** Freeways: vehicles that could not reach the off-ramp at the link's end. Streets: turns given up. */
  missedExits: 7,
  /** Of the buses that left the downstream end. */
  busTrips: 8,
  busPersons: 9,
  busSeconds: 10,
  busesStopped: 11,
  /** Entry links: vehicles that the demand has produced. Streets: the growth of the queues at their sources. */
  generated: 12,
  /** Time spent waiting to enter, at an entry or at a street's sources. */
  waitingSeconds: 13,
  /** Streets: vehicles from a source and into a sink. */
  sourced: 14,
  sunk: 15,
  nowVehicles: 16,
  /** Vehicles waiting to enter, likewise. */
  nowWaiting: 17,
  width: 18,
} as const;

/** A row for each lane, at `LaneDescription.row`. */
export const LaneTotal = {
  /** Time spent in the lane by all vehicles. */
  seconds: 0,
  /** Freeways: distance driven in the lane. */
  feet: 1,
  /** Freeways: the time that distance takes at each driver's own desired speed. */
  desiredSeconds: 2,
  /** Freeways: the part of `feet` driven by violators in an HOV lane. */
  violatorFeet: 3,
  /** Vehicles that came into the lane at the link's start, and that left from it at the link's end. */
  entered: 4,
  discharged: 5,
  /** Streets. */
  queueSeconds: 6,
  nowVehicles: 7,
  nowQueue: 8,
  /** Longest queue since the warm-up, in this period and in this interval. */
  maxQueue: 9,
  maxQueueInPeriod: 10,
  maxQueueInInterval: 11,
  width: 12,
} as const;

export const VEHICLE_TYPE_SLOTS = 16;

/** A link's row for each vehicle type of its own model: `link * VEHICLE_TYPE_SLOTS + type - 1`. */
export const FuelTotal = { feet: 0, gallons: 1, hcGrams: 2, coGrams: 3, noxGrams: 4, width: 5 } as const;

/** A row for each detector. */
export const DetectorTotal = {
  count: 0,
  onSeconds: 1,
  /** Sum of the counted vehicles' speeds, ft/s. */
  speeds: 2,
  width: 3,
} as const;

/** A row for each phase of an actuated signal. */
export const PhaseTotal = {
  greens: 0,
  greenSeconds: 1,
  gapOuts: 2,
  maxOuts: 3,
  forceOffs: 4,
  skips: 5,
  walks: 6,
  width: 7,
} as const;

/** A row for each ramp meter. */
export const MeterTotal = {
  greens: 0,
  /** Vehicles that passed while it was working, the next two included. */
  vehicles: 1,
  redRunners: 2,
  bypassed: 3,
  activeSeconds: 4,
  /** Seconds between greens; 0 while it is off. */
  nowHeadway: 5,
  width: 6,
} as const;

/** A row for each bus route, over the buses that finished it. */
export const BusRouteTotal = { trips: 0, seconds: 1, persons: 2, personSeconds: 3, width: 4 } as const;

/** A row for each bus station. */
export const BusStationTotal = {
  buses: 0,
  dwellSeconds: 1,
  emptySeconds: 2,
  /** Time in which a bus was waiting for a berth. */
  overflowSeconds: 3,
  width: 4,
} as const;

/** A row for each crosswalk. */
export const CrosswalkTotal = {
  /** Pedestrians who set off, and the time that they had waited. */
  crossed: 0,
  delaySeconds: 1,
  nowWaiting: 2,
  width: 3,
} as const;

/** A row for each link that a railway crossing or a drawbridge closes. */
export const CrossingTotal = {
  closures: 0,
  closedSeconds: 1,
  /** Closures that ended, and the vehicles that were then in the queue. */
  openings: 2,
  queuedAtOpening: 3,
  /** Vehicles that joined the queue, and the time that they lost from then until they passed the gate. */
  queued: 4,
  delaySeconds: 5,
  /** Feet from the gate to the furthest that a closure's queue reached: their sum, and the most since the warm-up. */
  reachFeet: 6,
  maxQueueFeet: 7,
  /** Vehicles that stood on the crossing when a train came or the span was to lift. */
  caught: 8,
  /** `maxQueueFeet` in this period and in this interval. */
  maxQueueInPeriod: 9,
  maxQueueInInterval: 10,
  width: 11,
} as const;

/** A row for each signal that has transit priority, a queue jump or a preemption. */
export const PriorityTotal = {
  checkIns: 0,
  requests: 1,
  lockedOut: 2,
  extensions: 3,
  extensionSeconds: 4,
  earlyGreens: 5,
  earlySeconds: 6,
  queueJumps: 7,
  /** Buses that checked out, and their time since they checked in. */
  checkOuts: 8,
  approachSeconds: 9,
  preemptions: 10,
  preemptedSeconds: 11,
  /** Preemptions that reached their track clearance or dwell, and the time that they took to. */
  transfers: 12,
  transferSeconds: 13,
  maxOuts: 14,
  width: 15,
} as const;

/** A row for each lane that gives way at a roundabout. A truck or a bus counts as two cars. */
export const RoundaboutLaneTotal = {
  /** Those that crossed its yield line. */
  vehicles: 0,
  cars: 1,
  /** Those that it gives way to. */
  conflictingCars: 2,
  /** Time in which a vehicle stood in the circle, waiting for its exit. */
  blockedSeconds: 3,
  width: 4,
} as const;

/** A row for each driveway. */
export const DrivewayTotal = {
  /** Vehicles that came out onto the street, and that turned in. */
  sourced: 0,
  sunk: 1,
  /** Their time in its queues: in the driveway, in the median and on the street. */
  waitingSeconds: 2,
  /** Time in which one of them stood in a through lane. */
  blockedSeconds: 3,
  nowWaiting: 4,
  width: 5,
} as const;

/** A row for each median or two-way left-turn lane. */
export const MedianTotal = {
  /** Left turns onto the street that came out of it, and their time at rest there. */
  crossings: 0,
  waitingSeconds: 1,
  /** Summed over its links: time in which a driver who found no room in it stood in a through lane. */
  overflowSeconds: 2,
  width: 3,
} as const;

/** A row for each toll booth and, in tables of their own, for each toll plaza, each of its payments and each weigh station. */
export const BoothTotal = {
  /** Vehicles that left a booth or a scale, with their service times and their waits. */
  served: 0,
  serviceSeconds: 1,
  waitSeconds: 2,
  /** Those that paid on the open road, or were called to be weighed and drove on. */
  passed: 3,
  /** Time for which booths were open or still had vehicles to serve, and the part of it that they spent serving. */
  openSeconds: 4,
  busySeconds: 5,
  /** Time for which the queue reached back onto the road. */
  spillSeconds: 6,
  queueSeconds: 7,
  nowQueue: 8,
  maxQueue: 9,
  maxQueueInPeriod: 10,
  maxQueueInInterval: 11,
  /** Time for which the queue reached the signs, beyond which it is not followed. */
  cutOffSeconds: 12,
  width: 13,
} as const;

export interface Totals {
  /** The time that the sums cover. */
  seconds: number;
  movements: Float64Array;
  links: Float64Array;
  lanes: Float64Array;
  fuel: Float64Array;
  detectors: Float64Array;
  phases: Float64Array;
  meters: Float64Array;
  busRoutes: Float64Array;
  busStations: Float64Array;
  /** Only in a run that has crosswalks. */
  crosswalks?: Float64Array;
  /** Only in a run that has railway crossings or drawbridges. */
  crossings?: Float64Array;
  /** Only in a run that has priority or preemption. */
  priorities?: Float64Array;
  /** Only in a run that has roundabouts. */
  roundaboutLanes?: Float64Array;
  /** Each only in a run that has some. */
  driveways?: Float64Array;
  medians?: Float64Array;
  /** Only in a run that has toll plazas or weigh stations. */
  tollPlazas?: Float64Array;
  tollBooths?: Float64Array;
  tollPayments?: Float64Array;
  weighStations?: Float64Array;
}
