import type { BusRouteTotal, BusStationTotal, DetectorTotal, LinkTotal, MeterTotal, PhaseTotal } from '../totals.js';
import { MPH_PER_FPS, hourly, measuresOver, ratio, readRows, type Row } from './measure.js';

export type TimedRow<Columns> = Row<Columns> & { spanSeconds: number };

export function timedRow<Columns extends { readonly width: number }>(
  table: Float64Array,
  columns: Columns,
  row: number,
  spanSeconds: number,
): TimedRow<Columns> {
  return { ...readRows(table, columns, [row]), spanSeconds };
}

export const entryMeasures = measuresOver<TimedRow<typeof LinkTotal>>()({
  VehiclesGenerated: ['vehicles', 'Vehicles that the demand produced.', (s) => s.generated],
  Trips: ['vehicles', 'Vehicles that got into the network.', (s) => s.exited],
  Demand: ['veh/h', 'VehiclesGenerated an hour.', (s) => hourly(s.generated, s.spanSeconds)],
  Volume: ['veh/h', 'Trips an hour.', (s) => hourly(s.exited, s.spanSeconds)],
  VehiclesWaiting: ['vehicles', 'Vehicles backed up outside the network at the end of the span.', (s) => s.nowWaiting],
  WaitingTimeTotal: [
    'veh-min',
    'Time spent waiting to enter. No other delay includes it.',
    (s) => s.waitingSeconds / 60,
  ],
});

export const detectorMeasures = measuresOver<TimedRow<typeof DetectorTotal>>()({
  Count: ['vehicles', 'Vehicles detected.', (s) => s.count],
  Volume: ['veh/h', 'Count an hour.', (s) => hourly(s.count, s.spanSeconds)],
  OnTime: ['s', 'Time for which the detector was occupied.', (s) => s.onSeconds],
  OccupancyPercent: ['%', 'OnTime over the time covered.', (s) => ratio(100 * s.onSeconds, s.spanSeconds)],
  SpeedAverage: ['mph', 'Time-mean speed of the vehicles detected.', (s) => ratio(s.speeds * MPH_PER_FPS, s.count)],
  HeadwayAverage: [
    's',
    "The time covered over Count, across all the detector's lanes.",
    (s) => ratio(s.spanSeconds, s.count),
  ],
});

export const phaseMeasures = measuresOver<TimedRow<typeof PhaseTotal>>()({
  Greens: ['count', 'Times that the phase turned green.', (s) => s.greens],
  GreenTimeTotal: ['s', 'Time in green.', (s) => s.greenSeconds],
  GreenTimeAverage: ['s', 'GreenTimeTotal over Greens.', (s) => ratio(s.greenSeconds, s.greens)],
  GreenPercent: ['%', 'GreenTimeTotal over the time covered.', (s) => ratio(100 * s.greenSeconds, s.spanSeconds)],
  GapOuts: ['count', 'Greens ended by a gap in the traffic.', (s) => s.gapOuts],
  MaxOuts: ['count', 'Greens ended by the maximum.', (s) => s.maxOuts],
  ForceOffs: ['count', 'Greens ended by the coordinator.', (s) => s.forceOffs],
  Skips: ['count', 'Times that the controller passed the phase by.', (s) => s.skips],
  Walks: ['count', 'Walk intervals served.', (s) => s.walks],
});

export const meterMeasures = measuresOver<TimedRow<typeof MeterTotal>>()({
  ActiveTimeTotal: ['min', 'Time for which the meter was working.', (s) => s.activeSeconds / 60],
  Greens: ['count', 'Greens shown.', (s) => s.greens],
  VehiclesDischarged: ['vehicles', 'Vehicles that passed while it was working.', (s) => s.vehicles],
  Volume: [
    'veh/h',
    'VehiclesDischarged for each hour that it was working.',
    (s) => hourly(s.vehicles, s.activeSeconds),
  ],
  RedRunners: ['vehicles', 'Those of them that passed on red.', (s) => s.redRunners],
  VehiclesBypassed: ['vehicles', 'Those of them that used the HOV bypass.', (s) => s.bypassed],
  HeadwayAverage: ['s', 'Working time over Greens.', (s) => ratio(s.activeSeconds, s.greens)],
  HeadwayCurrent: ['s', 'Time between greens at the end of the span; 0 if the meter is off.', (s) => s.nowHeadway],
});

export const busRouteMeasures = measuresOver<TimedRow<typeof BusRouteTotal>>()({
  Trips: ['buses', 'Buses that finished the route.', (s) => s.trips],
  TravelTimeTotal: ['bus-min', 'Their time from entry to exit, dwells included.', (s) => s.seconds / 60],
  TravelTime: ['s/bus', 'That time over Trips.', (s) => ratio(s.seconds, s.trips)],
  PersonTrips: ['persons', 'Their occupants.', (s) => s.persons],
  PersonTravelTime: ['person-min', "Their occupants' time.", (s) => s.personSeconds / 60],
});

export const busStationMeasures = measuresOver<TimedRow<typeof BusStationTotal>>()({
  BusesServicedTotal: ['buses', 'Buses that stopped at the station.', (s) => s.buses],
  DwellTimeTotal: ['bus-min', 'Time that they dwelt.', (s) => s.dwellSeconds / 60],
  DwellTimeAverage: ['s/bus', 'That time over the buses.', (s) => ratio(s.dwellSeconds, s.buses)],
  EmptyTimeTotal: ['min', 'Time with no bus at the station.', (s) => s.emptySeconds / 60],
  CapacityExceededTimeTotal: ['min', 'Time in which a bus was waiting for a berth.', (s) => s.overflowSeconds / 60],
});
