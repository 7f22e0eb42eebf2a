import type { Road } from '@corsim/geometry';
import type { TurnName } from '@corsim/scenario';
import { servedDelay } from '@corsim/study/internal';
import { ratio, sumOf } from './estimate.js';
import { turnsOf, type Approach } from './site/intersections.js';
import type { NetworkName, Span } from './span.js';

export const MPH_PER_FOOT_A_SECOND = 3600 / 5280;

/** Time lost, and the vehicles that share it. */
export interface Delay {
  seconds: number;
  vehicles: number;
  /** Those that were served. */
  trips: number;
}

const isEntry = ({ kind }: Road): boolean => kind === 'entry';

export const volumeOf = (span: Span, road: Road): number =>
  span.link(road, isEntry(road) ? 'Volume' : 'VehiclesDischargedPerHour');

// The catalogue gives 0 for a ratio with nothing to divide by. Such a run has to be left out of a mean.

/** As in the `.out`: on a street, of the vehicles that left it. */
export function speedOf(span: Span, road: Road): number {
  if (road.model === 'freeway') return speedOfAll(span, road);
  return span.link(road, 'SpeedAverage') || NaN;
}

export const speedOfAll = (span: Span, road: Road): number =>
  span.link(road, 'TravelTimeAllVehicles') > 0 ? span.link(road, 'SpeedAllVehicles') : NaN;

/** As in the `.out`; for an entry, the wait. */
export function travelTimeOf(span: Span, road: Road): number {
  if (!isEntry(road)) return span.link(road, 'TravelTimePerVehicle') || NaN;
  return span.link(road, 'WaitingTimePerVehicle') || (volumeOf(span, road) > 0 ? 0 : NaN);
}

/** Control delay per vehicle served, with the same on the way to the approach's last link. */
export function movementDelay(
  span: Span,
  { road, upstream }: Pick<Approach, 'road' | 'upstream'>,
  movement: TurnName,
): Delay {
  if (!turnsOf(road).includes(movement)) return { trips: 0, vehicles: 0, seconds: 0 };
  const earlier = sumOf(upstream, (before) => {
    if (isEntry(before)) return span.link(before, 'WaitingTimePerVehicle');
    const onward = turnsOf(before).find((turn) => turn !== 'uTurn')!;
    return span.movement(before, onward, 'DelayControlPerVehicleServed');
  });
  return servedDelay((name) => span.movement(road, movement, name), earlier);
}

/** `DelayControlPerVehicle` of a link or one of its movements. */
export function corsimDelayOf(span: Span, road: Road, movement?: TurnName): number {
  const turns = movement ? [movement] : turnsOf(road);
  const users = sumOf(
    turns,
    (turn) => span.movement(road, turn, 'Trips') + span.movement(road, turn, 'ContentCurrent'),
  );
  if (users === 0) return NaN;
  return movement ? span.movement(road, movement, 'DelayControlPerVehicle') : span.link(road, 'DelayControlPerVehicle');
}

/** Of approaches together, which weights their movements by volume. */
export function approachDelay(span: Span, approaches: Approach[]): Delay {
  const parts = approaches.flatMap((approach) =>
    turnsOf(approach.road).map((movement) => movementDelay(span, approach, movement)),
  );
  const total = (name: keyof Delay): number => sumOf(parts, (part) => part[name]);
  return { seconds: total('seconds'), vehicles: total('vehicles'), trips: total('trips') };
}

export const perVehicle = ({ seconds, vehicles }: Delay): number => ratio(seconds, vehicles);

/** Each time includes that of the vehicles still on the road and of those waiting to enter. */
export const NETWORK_MEASURES = {
  delayPerVehicle: { title: 'Delay per vehicle', unit: 's', digits: 1, better: 'less' },
  timePerVehicle: { title: 'Travel time per vehicle', unit: 's', digits: 1, better: 'less' },
  totalDelay: { title: 'Delay of all vehicles', unit: 'veh-h', digits: 1, better: 'less' },
  entryDelay: { title: 'Of which waiting to enter', unit: 'veh-h', digits: 1, better: 'less' },
  speed: { title: 'Speed of all vehicles', unit: 'mph', digits: 1, better: 'more' },
  distance: { title: 'Distance driven', unit: 'veh-mi', digits: 0, better: undefined },
  demand: { title: 'Demand', unit: 'veh/h', digits: 0, better: undefined },
  throughput: { title: 'Throughput', unit: 'veh/h', digits: 0, better: 'more' },
  leftWaiting: { title: 'Left waiting to enter', unit: 'veh', digits: 1, better: 'less' },
} as const;

export type NetworkMeasure = keyof typeof NETWORK_MEASURES;

/** Each one's name in the catalogue, and for a ratio a measure without which it has no value. */
const SOURCES: Record<NetworkMeasure, [name: NetworkName, over?: NetworkName]> = {
  delayPerVehicle: ['DelayPerVehicleGenerated', 'Demand'],
  timePerVehicle: ['TravelTimePerVehicleGenerated', 'Demand'],
  totalDelay: ['DelayAllVehicles'],
  entryDelay: ['WaitingTimeTotal'],
  speed: ['SpeedAllVehicles', 'TravelTimeAllVehicles'],
  distance: ['TravelDistanceAllVehicles'],
  demand: ['Demand'],
  throughput: ['Throughput'],
  leftWaiting: ['VehiclesWaiting'],
};

export function networkMeasure(span: Span, measure: NetworkMeasure): number {
  const [name, over] = SOURCES[measure];
  return over && span.network(over) === 0 ? NaN : span.network(name);
}

/** The mean number of vehicles on the road or waiting to enter. */
export const loadOf = (span: Span): number => span.network('ContentAllVehicles');

export function mapValues<Key extends string, From, To>(
  record: Record<Key, From>,
  change: (key: Key) => To,
): Record<Key, To> {
  return Object.fromEntries((Object.keys(record) as Key[]).map((key) => [key, change(key)])) as Record<Key, To>;
}
