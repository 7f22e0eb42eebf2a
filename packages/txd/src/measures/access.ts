import type { DrivewayTotal, MedianTotal } from '../totals.js';
import { hourly, measure, measuresOver, ratio, type TimedRow } from './measure.js';

export const drivewayMeasures = measuresOver<TimedRow<typeof DrivewayTotal>>()({
  VehiclesOut: measure('vehicles', 'Vehicles that came out onto the street.', (s) => s.sourced),
  VehiclesIn: measure('vehicles', 'Vehicles that turned in.', (s) => s.sunk),
  Volume: measure('veh/h', 'Both together, an hour.', (s) => hourly(s.sourced + s.sunk, s.spanSeconds)),
  WaitingTimeTotal: measure(
    'veh-min',
    'Time spent queued to come out or to turn in, any wait in the median included.',
    (s) => s.waitingSeconds / 60,
  ),
  WaitingTimePerVehicle: measure(
    's/veh',
    'That time over VehiclesOut and VehiclesIn, or over VehiclesWaiting if they are more.',
    (s) => ratio(s.waitingSeconds, Math.max(s.sourced + s.sunk, s.nowWaiting)),
  ),
  VehiclesWaiting: measure('vehicles', 'Those in the driveway at the end of the span.', (s) => s.nowWaiting),
  LaneBlockedPercent: measure('%', 'Share of the time in which a driver stood in a through lane to turn in.', (s) =>
    ratio(100 * s.blockedSeconds, s.spanSeconds),
  ),
});

export const medianMeasures = measuresOver<TimedRow<typeof MedianTotal>>()({
  TwoStageTurns: measure('vehicles', 'Left turns onto the street that were made by way of it.', (s) => s.crossings),
  WaitingTimePerVehicle: measure('s/veh', 'Their mean wait in it, for the second gap.', (s) =>
    ratio(s.waitingSeconds, s.crossings),
  ),
  OverflowTimeTotal: measure(
    'min',
    'Time in which a driver stood in a through lane for want of room in a two-way left-turn lane, summed over its links.',
    (s) => s.overflowSeconds / 60,
  ),
});
