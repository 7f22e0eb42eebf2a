import type { PriorityTotal } from '../totals.js';
import { measure, measuresOver, ratio, type TimedRow } from './measure.js';

export const priorityMeasures = measuresOver<TimedRow<typeof PriorityTotal>>()({
  CheckIns: measure('buses', 'Buses and trams that checked in for priority.', (s) => s.checkIns),
  Requests: measure('buses', 'Those that met the condition on lateness or headway, or had none.', (s) => s.requests),
  RequestsLockedOut: measure(
    'buses',
    'Requests that met the lock-out at a red or at the end of a green, and were granted nothing.',
    (s) => s.lockedOut,
  ),
  GreenExtensions: measure('count', 'Greens held for a bus beyond their end.', (s) => s.extensions),
  GreenExtensionTimeTotal: measure('s', 'Time for which they were held.', (s) => s.extensionSeconds),
  EarlyGreens: measure('count', 'Greens brought forward for a bus.', (s) => s.earlyGreens),
  EarlyGreenTimeTotal: measure(
    's',
    'Time cut from the greens before them, against their force-offs or maximums.',
    (s) => s.earlySeconds,
  ),
  QueueJumps: measure(
    'buses',
    'Buses and trams that crossed the stop line in a queue-jump phase.',
    (s) => s.queueJumps,
  ),
  ApproachTimePerBus: measure('s/bus', 'From check-in to check-out, whether or not it asked for priority.', (s) =>
    ratio(s.approachSeconds, s.checkOuts),
  ),
  Preemptions: measure('count', 'Preemptions begun, with those that interrupted another.', (s) => s.preemptions),
  PreemptionTimeTotal: measure(
    's',
    'From their beginning until the change to their exit phases began.',
    (s) => s.preemptedSeconds,
  ),
  PreemptionTimeAverage: measure('s', 'That time over Preemptions.', (s) => ratio(s.preemptedSeconds, s.preemptions)),
  PreemptionPercent: measure('%', 'That time over the time covered.', (s) =>
    ratio(100 * s.preemptedSeconds, s.spanSeconds),
  ),
  TransferTimeAverage: measure(
    's',
    'From the beginning of a preemption until its track clearance or, without one, its dwell began.',
    (s) => ratio(s.transferSeconds, s.transfers),
  ),
  PreemptionMaxOuts: measure('count', 'Preemptions that gave way to calls that had waited too long.', (s) => s.maxOuts),
});
