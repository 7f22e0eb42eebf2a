import type {
  BusRouteTotal,
  BusStationTotal,
  CrosswalkTotal,
  DetectorTotal,
  LinkTotal,
  MeterTotal,
  PhaseTotal,
} from '../totals.js';
import { MPH_PER_FPS, hourly, measure, measuresOver, ratio, type TimedRow } from './measure.js';

export const entryMeasures = measuresOver<TimedRow<typeof LinkTotal>>()({
  VehiclesGenerated: measure('vehicles', 'Vehicles that the demand produced.', (s) => s.generated),
  Trips: measure('vehicles', 'Vehicles that got into the network.', (s) => s.exited),
  Demand: measure('veh/h', 'VehiclesGenerated an hour.', (s) => hourly(s.generated, s.spanSeconds)),
  Volume: measure('veh/h', 'Trips an hour.', (s) => hourly(s.exited, s.spanSeconds)),
  VehiclesWaiting: measure(
    'vehicles',
    'Vehicles backed up outside the network at the end of the span.',
    (s) => s.nowWaiting,
  ),
  WaitingTimeTotal: measure(
    'veh-min',
    'Time spent waiting to enter. Of the other delays, only DelayAllVehicles of the network includes it.',
    (s) => s.waitingSeconds / 60,
  ),
  WaitingTimePerVehicle: measure('s/veh', 'That time over Trips, or over VehiclesWaiting if they are more.', (s) =>
    ratio(s.waitingSeconds, Math.max(s.exited, s.nowWaiting)),
  ),
});

export const detectorMeasures = measuresOver<TimedRow<typeof DetectorTotal>>()({
  Count: measure('vehicles', 'Vehicles detected.', (s) => s.count),
  Volume: measure('veh/h', 'Count an hour.', (s) => hourly(s.count, s.spanSeconds)),
  OnTime: measure('s', 'Time for which the detector was occupied.', (s) => s.onSeconds),
  OccupancyPercent: measure('%', 'OnTime over the time covered.', (s) => ratio(100 * s.onSeconds, s.spanSeconds)),
  SpeedAverage: measure('mph', 'Time-mean speed of the vehicles detected.', (s) =>
    ratio(s.speeds * MPH_PER_FPS, s.count),
  ),
  HeadwayAverage: measure('s', "The time covered over Count, across all the detector's lanes.", (s) =>
    ratio(s.spanSeconds, s.count),
  ),
});

export const phaseMeasures = measuresOver<TimedRow<typeof PhaseTotal>>()({
  Greens: measure('count', 'Times that the phase turned green.', (s) => s.greens),
  GreenTimeTotal: measure('s', 'Time in green.', (s) => s.greenSeconds),
  GreenTimeAverage: measure('s', 'GreenTimeTotal over Greens.', (s) => ratio(s.greenSeconds, s.greens)),
  GreenPercent: measure('%', 'GreenTimeTotal over the time covered.', (s) =>
    ratio(100 * s.greenSeconds, s.spanSeconds),
  ),
  GapOuts: measure('count', 'Greens ended by a gap in the traffic.', (s) => s.gapOuts),
  MaxOuts: measure('count', 'Greens ended by the maximum.', (s) => s.maxOuts),
  ForceOffs: measure('count', 'Greens ended by the coordinator.', (s) => s.forceOffs),
  Skips: measure('count', 'Times that the controller passed the phase by.', (s) => s.skips),
  Walks: measure('count', 'Walk intervals served.', (s) => s.walks),
});

export const crosswalkMeasures = measuresOver<TimedRow<typeof CrosswalkTotal>>()({
  Pedestrians: measure('persons', 'Pedestrians who crossed.', (s) => s.crossed),
  Volume: measure('persons/h', 'Pedestrians an hour.', (s) => hourly(s.crossed, s.spanSeconds)),
  DelayTotal: measure('person-min', 'Their time at the curb, waiting for a walk.', (s) => s.delaySeconds / 60),
  DelayPerPedestrian: measure('s/person', 'That time over Pedestrians.', (s) => ratio(s.delaySeconds, s.crossed)),
  PedestriansWaiting: measure('persons', 'Those at the curb at the end of the span.', (s) => s.nowWaiting),
});

export const meterMeasures = measuresOver<TimedRow<typeof MeterTotal>>()({
  ActiveTimeTotal: measure('min', 'Time for which the meter was working.', (s) => s.activeSeconds / 60),
  Greens: measure('count', 'Greens shown.', (s) => s.greens),
  VehiclesDischarged: measure('vehicles', 'Vehicles that passed while it was working.', (s) => s.vehicles),
  Volume: measure('veh/h', 'VehiclesDischarged for each hour that it was working.', (s) =>
    hourly(s.vehicles, s.activeSeconds),
  ),
  RedRunners: measure('vehicles', 'Those of them that passed on red.', (s) => s.redRunners),
  VehiclesBypassed: measure('vehicles', 'Those of them that used the HOV bypass.', (s) => s.bypassed),
  HeadwayAverage: measure('s', 'Working time over Greens.', (s) => ratio(s.activeSeconds, s.greens)),
  HeadwayCurrent: measure(
    's',
    'Time between greens at the end of the span; 0 if the meter is off.',
    (s) => s.nowHeadway,
  ),
});

export const busRouteMeasures = measuresOver<TimedRow<typeof BusRouteTotal>>()({
  Trips: measure('buses', 'Buses that finished the route.', (s) => s.trips),
  TravelTimeTotal: measure('bus-min', 'Their time from entry to exit, dwells included.', (s) => s.seconds / 60),
  TravelTime: measure('s/bus', 'That time over Trips.', (s) => ratio(s.seconds, s.trips)),
  PersonTrips: measure('persons', 'Their occupants.', (s) => s.persons),
  PersonTravelTime: measure('person-min', "Their occupants' time.", (s) => s.personSeconds / 60),
});

export const busStationMeasures = measuresOver<TimedRow<typeof BusStationTotal>>()({
  BusesServicedTotal: measure('buses', 'Buses that stopped at the station.', (s) => s.buses),
  DwellTimeTotal: measure('bus-min', 'Time that they dwelt.', (s) => s.dwellSeconds / 60),
  DwellTimeAverage: measure('s/bus', 'That time over the buses.', (s) => ratio(s.dwellSeconds, s.buses)),
  EmptyTimeTotal: measure('min', 'Time with no bus at the station.', (s) => s.emptySeconds / 60),
  CapacityExceededTimeTotal: measure(
    'min',
    'Time in which a bus was waiting for a berth.',
    (s) => s.overflowSeconds / 60,
  ),
});
