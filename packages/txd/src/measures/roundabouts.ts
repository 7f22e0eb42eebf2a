import type { RoundaboutLaneDescription } from '../description.js';
import type { RoundaboutLaneTotal } from '../totals.js';
import { hourly, measure, measuresOver, ratio, type TimedRow } from './measure.js';

type LaneSums = TimedRow<typeof RoundaboutLaneTotal> & RoundaboutLaneDescription;

const conflictingFlow = (s: LaneSums): number => hourly(s.conflictingCars, s.spanSeconds);

const capacity = (s: LaneSums): number =>
  s.spanSeconds > 0 ? s.intercept * Math.exp(-s.slope * conflictingFlow(s)) * (ratio(s.vehicles, s.cars) || 1) : 0;

export const roundaboutLaneMeasures = measuresOver<LaneSums>()({
  Volume: measure('veh/h', 'Vehicles that crossed the yield line, an hour.', (s) => hourly(s.vehicles, s.spanSeconds)),
  ConflictingFlow: measure(
    'cars/h',
    'Cars that passed in front of it in all lanes. For a bypass, those of them that left by its exit.',
    conflictingFlow,
  ),
  Capacity: measure(
    'veh/h',
    "What the lane's capacity equation gives at that flow, for its own share of trucks. It leaves out pedestrians and a blocked circle.",
    capacity,
  ),
  VolumeOverCapacity: measure('ratio', 'Volume over Capacity. An overloaded lane shows about 1.', (s) =>
    ratio(hourly(s.vehicles, s.spanSeconds), capacity(s)),
  ),
  CircleBlockedPercent: measure(
    '%',
    'The share of the time in which a vehicle stood in the circle, waiting for its exit.',
    (s) => ratio(100 * s.blockedSeconds, s.spanSeconds),
  ),
});
