import type { Road } from '@corsim/geometry';
import { countsAs } from '@corsim/scenario/internal';
import { STANDSTILL_SECONDS } from '@corsim/txd';
import { MEASURES, type Span, type Values } from './spans.js';

/**
 * A measure as it is shown. The catalogue gives 0 for a mean with nothing to divide by. That 0 is no value where there
 * was no such traffic, and is `standing` where there was some and it stood still.
 */
export type Reading = number | 'standing' | undefined;

const MEAN_UNITS = ['mph', 'ratio', 's/veh', 'min/mile', 'g/mile'];
const TURNS = { Left: ['left'], Through: ['through', 'diagonal'], Right: ['right'] };

export const isMean = (name: string): boolean =>
  MEAN_UNITS.includes(MEASURES[name].unit) || name === 'StoppedVehiclesPercent';

/** For these a low value is the bad one, and 0 is the true value of traffic that stands. */
export const isBetterHigh = (name: string): boolean => ['mph', 'ratio'].includes(MEASURES[name].unit);

function readingOf(road: Road, values: Values, name: string, seconds: number): Reading {
  if (values[name] !== 0) return values[name];
  const turn = /(Left|Through|Right)$/.exec(name)?.[0] as keyof typeof TURNS | undefined;
  const isServed = !turn || road.outs.some(({ movement }) => TURNS[turn].includes(countsAs(movement)));
  if (!isServed) return undefined;
  if (!isMean(name)) return 0;
  if (name.startsWith('Bus')) return values['BusTrips'] ? 0 : undefined;
  if (values[`TravelDistanceTotal${turn ?? ''}`]) return 0;
  // A street books distance only as a vehicle leaves, so one that has just driven in is not taken to be standing.
  const minutes = values[road.model === 'street' ? `DelayStopTotal${turn ?? ''}` : 'TravelTimeTotal'] ?? 0;
  if (60 * minutes < Math.min(seconds / 2, STANDSTILL_SECONDS)) return undefined;
  return isBetterHigh(name) ? 0 : 'standing';
}

/** What the map, the table, the charts and the heat map show of a link, by the name of the measure. */
export function readingsOf(span: Span, road: Road, isCumulative: boolean): (name: string) => Reading {
  const values = span.valuesOf(road, isCumulative);
  const seconds = span.endSeconds - (isCumulative ? 0 : span.startSeconds);
  return (name) => readingOf(road, values, name, seconds);
}

export const numberOf = (reading: Reading): number | undefined => (typeof reading === 'number' ? reading : undefined);
