import { FEET_PER_MILE, MPH_PER_FPS, measure, measuresOver, ratio, type Measures } from './measure.js';

/** Distance and time, from which every class works out speed and delay in the same way. */
export interface Travel {
  feet: number;
  seconds: number;
  /** The part of `seconds` that is not delay. */
  moveSeconds: number;
}

export function delaySeconds(travel: Travel): number {
  return travel.seconds - travel.moveSeconds;
}

export function speedMph(travel: Pick<Travel, 'feet' | 'seconds'>): number {
  return ratio(travel.feet * MPH_PER_FPS, travel.seconds);
}

function minutesPerMile(seconds: number, feet: number): number {
  return ratio(seconds / 60, feet / FEET_PER_MILE);
}

export const travelRates = measuresOver<Travel>()({
  TravelDistanceTotal: measure('veh-miles', 'Distance driven.', (s) => s.feet / FEET_PER_MILE),
  SpeedAverage: measure('mph', 'Space-mean speed: distance over travel time.', speedMph),
  MoveTimePerTravelTimeRatio: measure('ratio', 'Move time over travel time.', (s) => ratio(s.moveSeconds, s.seconds)),
  TravelTimePerDistanceTraveled: measure('min/mile', 'Travel time over distance.', (s) =>
    minutesPerMile(s.seconds, s.feet),
  ),
  DelayTravelPerDistanceTraveled: measure('min/mile', 'Delay over distance.', (s) =>
    minutesPerMile(delaySeconds(s), s.feet),
  ),
});

type TimeTotal = 'TravelTimeTotal' | 'MoveTimeTotal' | 'DelayTravelTotal';

/** Links count time in minutes, and the street subnetwork and the network count it in hours. */
export function timeTotals(unit: 'veh-min' | 'veh-hours', moveTime: string): Measures<Travel, TimeTotal> {
  const seconds = unit === 'veh-min' ? 60 : 3600;
  return measuresOver<Travel>()({
    TravelTimeTotal: measure(unit, 'Time taken to drive the distance.', (s) => s.seconds / seconds),
    MoveTimeTotal: measure(unit, moveTime, (s) => s.moveSeconds / seconds),
    DelayTravelTotal: measure(unit, 'Travel time less move time.', (s) => delaySeconds(s) / seconds),
  });
}

export const linkTravel = {
  ...travelRates,
  ...timeTotals('veh-min', 'Time that the distance takes at the coded free-flow speed.'),
};

/**
 * CORSIM books a street's travel as vehicles leave it, and no wait at an entry, so a jam can lower its totals. These
 * leave nobody out. `whose` ends the definition of the time.
 */
export function allVehicleTravel(
  unit: 'veh-min' | 'veh-hours',
  whose: string,
  delay: string,
): Measures<{ allVehicles: Travel }, `${'TravelDistance' | 'TravelTime' | 'Delay' | 'Speed'}AllVehicles`> {
  const seconds = unit === 'veh-min' ? 60 : 3600;
  return measuresOver<{ allVehicles: Travel }>()({
    TravelDistanceAllVehicles: measure(
      'veh-miles',
      'Distance driven within the span, by the vehicles still on the road too.',
      (s) => s.allVehicles.feet / FEET_PER_MILE,
    ),
    TravelTimeAllVehicles: measure(unit, `Time spent by ${whose}.`, (s) => s.allVehicles.seconds / seconds),
    DelayAllVehicles: measure(unit, delay, (s) => delaySeconds(s.allVehicles) / seconds),
    SpeedAllVehicles: measure('mph', 'TravelDistanceAllVehicles over TravelTimeAllVehicles.', (s) =>
      speedMph(s.allVehicles),
    ),
  });
}

/** A link driven faster than expected does not cancel delay elsewhere. */
export function withoutGain({ feet, seconds, moveSeconds }: Travel): Travel {
  return { feet, seconds, moveSeconds: Math.min(moveSeconds, seconds) };
}
