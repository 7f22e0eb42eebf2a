import type { BoothTotal } from '../totals.js';
import { hourly, measure, measuresOver, ratio, type TimedRow } from './measure.js';

export type BoothSums = TimedRow<typeof BoothTotal>;

const serving = measuresOver<BoothSums>()({
  VehiclesServed: measure('vehicles', 'Vehicles that left a booth or a scale.', (s) => s.served),
  ServiceTimeAverage: measure('s/veh', 'Their mean service time, which includes moving up.', (s) =>
    ratio(s.serviceSeconds, s.served),
  ),
  WaitTimeTotal: measure(
    'veh-min',
    'Their time in queues, on the road as far back as the signs too: what they took to get past the booth, less what they would have taken alone.',
    (s) => s.waitSeconds / 60,
  ),
  WaitPerVehicle: measure('s/veh', 'That time over VehiclesServed.', (s) => ratio(s.waitSeconds, s.served)),
  QueueAverage: measure('vehicles', 'The mean number in the queue, which includes any being served.', (s) =>
    ratio(s.queueSeconds, s.spanSeconds),
  ),
  QueueMaximum: measure('vehicles', 'The most at one time.', (s) => s.maxQueue),
  QueueCurrent: measure('vehicles', 'Those at the end of the span.', (s) => s.nowQueue),
});

const staffing = measuresOver<BoothSums>()({
  UtilizationPercent: measure(
    '%',
    'Time spent serving, over the time for which booths or scales were open or still had vehicles to serve.',
    (s) => ratio(100 * s.busySeconds, s.openSeconds),
  ),
});

const spilling = measuresOver<BoothSums>()({
  SpillbackPercent: measure('%', 'The share of the time for which the queue reached back onto the road.', (s) =>
    ratio(100 * s.spillSeconds, s.spanSeconds),
  ),
  CutOffPercent: measure(
    '%',
    'The share of the time for which it reached the signs. It is followed no further, so above 0 the true waits and queues are longer.',
    (s) => ratio(100 * s.cutOffSeconds, s.spanSeconds),
  ),
});

const paying = measuresOver<BoothSums>()({
  Volume: measure('veh/h', 'VehiclesServed and VehiclesOpenRoad, an hour.', (s) =>
    hourly(s.served + s.passed, s.spanSeconds),
  ),
  VehiclesOpenRoad: measure('vehicles', 'Vehicles that paid in an open-road lane.', (s) => s.passed),
});

const served = measuresOver<BoothSums>()({
  Volume: measure('veh/h', 'VehiclesServed an hour.', (s) => hourly(s.served, s.spanSeconds)),
});

export const tollPlazaMeasures = { ...paying, ...serving, ...staffing, ...spilling };

export const tollPaymentMeasures = { ...paying, ...serving };

export const tollBoothMeasures = {
  ...served,
  ...serving,
  ...staffing,
  ...measuresOver<BoothSums>()({
    OpenTimeTotal: measure(
      'min',
      'Time for which it was open or still had vehicles to serve.',
      (s) => s.openSeconds / 60,
    ),
  }),
};

export const weighStationMeasures = {
  ...served,
  ...measuresOver<BoothSums>()({
    TrucksWavedPast: measure(
      'vehicles',
      'Trucks that were called, and drove on because the station was full or they could not reach its lane.',
      (s) => s.passed,
    ),
  }),
  ...serving,
  ...staffing,
  ...spilling,
};
