import type { CrossingTotal } from '../totals.js';
import { measure, measuresOver, ratio, type TimedRow } from './measure.js';

export const crossingMeasures = measuresOver<TimedRow<typeof CrossingTotal>>()({
  Closures: measure('count', 'Times that the road closed. Closures that overlap count as one.', (s) => s.closures),
  ClosedTimeTotal: measure('min', 'Time from the first flash until the road reopened.', (s) => s.closedSeconds / 60),
  ClosedPercent: measure('%', 'That time over the time covered.', (s) => ratio(100 * s.closedSeconds, s.spanSeconds)),
  VehiclesQueued: measure('vehicles', 'Vehicles that joined the queue.', (s) => s.queued),
  DelayTotal: measure(
    'veh-min',
    "Time that they lost from then until they passed the gate, against each driver's free-flow speed.",
    (s) => s.delaySeconds / 60,
  ),
  DelayPerVehicleQueued: measure('s/veh', 'That time over VehiclesQueued.', (s) => ratio(s.delaySeconds, s.queued)),
  QueueAtOpeningAverage: measure('vehicles', 'Vehicles in the queue, in all lanes, as the road reopened.', (s) =>
    ratio(s.queuedAtOpening, s.openings),
  ),
  QueueLengthAverage: measure('ft', 'From the gate back to the furthest vehicle below 7 ft/s, by closure.', (s) =>
    ratio(s.reachFeet, s.closures),
  ),
  QueueLengthMaximum: measure('ft', 'The furthest at one time.', (s) => s.maxQueueFeet),
  VehiclesCaught: measure(
    'vehicles',
    'Vehicles that stood on the tracks as a train came, or on the span as it was to lift.',
    (s) => s.caught,
  ),
});
