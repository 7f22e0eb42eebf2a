import type { Estimate } from '../estimate.js';
import type { Facility, FacilityName, Span } from '../span.js';
import { over } from '../surveyed.js';

/** Reads the measures of one object over the runs. A run in which `count` is 0 has no mean over it, and is left out. */
export function facilityReader<Class extends Facility>(
  runs: Span[],
  kind: Class,
  place: number,
): (name: FacilityName<Class>, count?: FacilityName<Class>) => Estimate {
  return (name, count): Estimate =>
    over(runs, (span) => (count && span.facility(kind, place, count) === 0 ? NaN : span.facility(kind, place, name)));
}
