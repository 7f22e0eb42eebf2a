import { sum } from './lists.js';

/** One street's totals over a span. The buses, trains included, are among the trips. */
export interface StreetTrips {
  trips: number;
  persons: number;
  busTrips: number;
  busPersons: number;
  busDelayMinutes: number;
}

/**
 * Person-hours: the delay of buses and trains on the streets times their riders, and all the rest of `delayHours` times
 * the others' mean occupancy.
 */
export function personDelay(
  delayHours: number,
  streets: readonly StreetTrips[],
): { riders: number; everyone: number; occupancy: number } {
  const total = (name: keyof StreetTrips): number => sum(streets.map((street) => street[name]));
  const riders = sum(streets.map((each) => (each.busDelayMinutes / 60) * (each.busPersons / each.busTrips || 0)));
  const occupancy = (total('persons') - total('busPersons')) / (total('trips') - total('busTrips')) || 1;
  return { riders, everyone: riders + (delayHours - total('busDelayMinutes') / 60) * occupancy, occupancy };
}
