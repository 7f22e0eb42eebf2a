/**
 * A movement's control delay and the vehicles that share it, from its measures in the catalogue.
 *
 * @param earlier Seconds a vehicle, lost on the links and the entry that lead only to its approach.
 */
export function servedDelay(
  read: (name: 'Trips' | 'ContentCurrent' | 'DelayControlPerVehicleServed') => number,
  earlier: number,
): { seconds: number; vehicles: number; trips: number } {
  const trips = read('Trips');
  const vehicles = Math.max(trips, read('ContentCurrent'));
  return { trips, vehicles, seconds: (read('DelayControlPerVehicleServed') + earlier) * vehicles };
}
