import type { Road } from '@corsim/geometry';
import { LinkReading as Reading } from '@corsim/study';
import type { Movement } from '@corsim/trf';
import { ratio, sumOf } from './estimate.js';
import { MOVEMENTS, type Approach } from './site/intersections.js';
import type { Span } from './span.js';

export const MPH_PER_FOOT_A_SECOND = 3600 / 5280;

/** Time lost, and the vehicles that share it. */
export interface Delay {
  seconds: number;
  vehicles: number;
  /** Those that were served. */
  trips: number;
}

/**
 * The vehicles among which a span's time on a link is shared. In steady traffic, time over departures is the mean time of
 * a vehicle (Little's law). If hardly any can leave, it is shared among those that are stuck.
 */
function usersOf(span: Span, road: Road): number {
  return Math.max(span.gain(road, Reading.exited), span.last(road, Reading.present) + span.last(road, Reading.waiting));
}

export const volumeOf = (span: Span, road: Road): number => span.hourly(span.gain(road, Reading.exited));

export const speedOf = (span: Span, road: Road): number =>
  MPH_PER_FOOT_A_SECOND * ratio(span.gain(road, Reading.feet), span.gain(road, Reading.seconds));

/** Vehicle-seconds on a link, or waiting at an entry. */
const timeOn = (span: Span, road: Road): number =>
  span.gain(road, Reading.seconds) + span.gain(road, Reading.waitingSeconds);

/** For an entry, the wait. */
export const travelTimeOf = (span: Span, road: Road): number => ratio(timeOn(span, road), usersOf(span, road));

/** The control delay of all a link's movements, or the wait at an entry. */
function heldOn(span: Span, road: Road): number {
  const delays = MOVEMENTS.map((_, turn) => span.gain(road, Reading.controlDelayByTurn + turn));
  return sumOf(delays, (seconds) => seconds) + span.gain(road, Reading.waitingSeconds);
}

/** With the time that its vehicles queued before they reached the approach's last link. */
export function movementDelay(
  span: Span,
  { road, upstream }: Pick<Approach, 'road' | 'upstream'>,
  movement: Movement,
): Delay {
  const turn = MOVEMENTS.indexOf(movement);
  const trips = span.gain(road, Reading.tripsByTurn + turn);
  const vehicles = Math.max(trips, span.last(road, Reading.presentByTurn + turn));
  const earlier = sumOf(upstream, (before) => ratio(heldOn(span, before), usersOf(span, before)) || 0);
  return { trips, vehicles, seconds: span.gain(road, Reading.controlDelayByTurn + turn) + earlier * vehicles };
}

/** Of approaches together, which weights their movements by volume. */
export function approachDelay(span: Span, approaches: Approach[]): Delay {
  const parts = approaches.flatMap((approach) => MOVEMENTS.map((movement) => movementDelay(span, approach, movement)));
  const total = (name: keyof Delay): number => sumOf(parts, (part) => part[name]);
  return { seconds: total('seconds'), vehicles: total('vehicles'), trips: total('trips') };
}

export const perVehicle = ({ seconds, vehicles }: Delay): number => ratio(seconds, vehicles);

/** Each time includes that of the vehicles still on the road and of those waiting to enter. */
export const NETWORK_MEASURES = {
  delayPerVehicle: { title: 'Delay per vehicle', unit: 's', digits: 1, better: 'less' },
  timePerVehicle: { title: 'Travel time per vehicle', unit: 's', digits: 1, better: 'less' },
  totalDelay: { title: 'Total delay', unit: 'veh-h', digits: 1, better: 'less' },
  entryDelay: { title: 'Of which waiting to enter', unit: 'veh-h', digits: 1, better: 'less' },
  speed: { title: 'Speed, counting waits', unit: 'mph', digits: 1, better: 'more' },
  distance: { title: 'Distance driven', unit: 'veh-mi', digits: 0, better: undefined },
  demand: { title: 'Demand', unit: 'veh/h', digits: 0, better: undefined },
  throughput: { title: 'Throughput', unit: 'veh/h', digits: 0, better: 'more' },
  leftWaiting: { title: 'Left waiting to enter', unit: 'veh', digits: 1, better: 'less' },
} as const;

export type NetworkMeasure = keyof typeof NETWORK_MEASURES;

export function networkMeasures(span: Span, links: Road[]): Record<NetworkMeasure, number> {
  const gain = (column: number): number => sumOf(links, (road) => span.gain(road, column));
  const [generated, feet, waited] = [Reading.generated, Reading.feet, Reading.waitingSeconds].map(gain);
  const seconds = gain(Reading.seconds) + waited;
  // As in CORSIM, a link driven faster than its coded speed does not cancel delay elsewhere.
  const delay = sumOf(links, (road) => Math.max(0, timeOn(span, road) - span.gain(road, Reading.moveSeconds)));
  return {
    delayPerVehicle: ratio(delay, generated),
    timePerVehicle: ratio(seconds, generated),
    totalDelay: delay / 3600,
    entryDelay: waited / 3600,
    speed: MPH_PER_FOOT_A_SECOND * ratio(feet, seconds),
    distance: feet / 5280,
    demand: span.hourly(generated),
    throughput: span.hourly(generated - gain(Reading.present) - gain(Reading.waiting)),
    leftWaiting: sumOf(links, (road) => span.last(road, Reading.waiting)),
  };
}

/** The mean number of vehicles on the road or waiting to enter. */
export const loadOf = (span: Span, links: Road[]): number => sumOf(links, (road) => timeOn(span, road)) / span.seconds;

export function mapValues<Key extends string, From, To>(
  record: Record<Key, From>,
  change: (key: Key) => To,
): Record<Key, To> {
  return Object.fromEntries((Object.keys(record) as Key[]).map((key) => [key, change(key)])) as Record<Key, To>;
}
