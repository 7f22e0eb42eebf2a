// Demand over time, as the engine reads it from the periods.
import { span, sum } from '../../lists.js';
import type { LinkRef, TimedValue } from '../../model/common.js';
import type { EntryDemand, Period } from '../../model/scenario.js';
import { isOn } from '../find.js';

/** At a time in seconds from the start of the run. */
export type Rate = (seconds: number) => number;

/** Of a period. */
export interface Times {
  start: number;
  end: number;
}

/** Every five seconds of a quarter of an hour, and every twenty of an hour. */
const SAMPLES = 180;

/** Volumes are kept to a hundredth of a vehicle, so that a file shows 1100 and not 1100.0000000000002. */
export const tidy = (volume: number): number => Math.round(100 * volume) / 100 + 0;

export function timesOf(periods: readonly Period[]): Times[] {
  let time = 0;
  return periods.map(({ seconds }) => ({ start: time, end: (time += seconds) }));
}

export const meanOf = (rate: Rate, { start, end }: Times): number =>
  sum(span(1, SAMPLES).map((sample) => rate(start + ((sample - 0.5) * (end - start)) / SAMPLES))) / SAMPLES;

/** Linear between the points, and level beyond them. */
export const interpolated =
  (points: readonly TimedValue[]): Rate =>
  (seconds) => {
    const next = points.findIndex(({ atSeconds }) => atSeconds > seconds);
    if (next <= 0) return points.at(next)?.value ?? 0;
    const [from, to] = [points[next - 1], points[next]];
    return from.value + ((to.value - from.value) * (seconds - from.atSeconds)) / (to.atSeconds - from.atSeconds);
  };

/** Of a source or a sink. Most are steady, and need no samples. */
export const meanFlowOf = (points: readonly TimedValue[], times: Times): number =>
  points.length === 1 ? points[0].value : meanOf(interpolated(points), times);

/** The seconds that a point of a profile of counts covers. */
export const countedSeconds = (points: readonly TimedValue[], place: number, start: number): number =>
  points[place].atSeconds - (points[place - 1]?.atSeconds ?? start);

function statedRate({ profile, vehiclesPerHour }: EntryDemand, start: number, previous?: number): Rate {
  if (!profile?.points.length) return () => vehiclesPerHour;
  const { kind, points } = profile;
  if (kind === 'rates') {
    const startsLate = previous !== undefined && points[0].atSeconds > start;
    return interpolated(startsLate ? [{ atSeconds: start, value: previous }, ...points] : points);
  }
  return (seconds) => {
    const place = points.findIndex(({ atSeconds }, each) => atSeconds >= seconds || each === points.length - 1);
    return (3600 * points[place].value) / Math.max(1, countedSeconds(points, place, start));
  };
}

/** An entry's flow in each period. Across periods that do not state it, it ramps to the next one that does. */
export function entryRates(periods: readonly Period[], link: LinkRef): Rate[] {
  const times = timesOf(periods);
  const rates: Rate[] = periods.map(() => (): number => 0);
  let last: TimedValue | undefined;
  let unstated = 0;
  for (const [place, { start, end }] of times.entries()) {
    const entry = periods[place].entries.find((each) => isOn(each, link));
    if (!entry) continue;
    const rate = (rates[place] = statedRate(entry, start, last?.value ?? (place > 0 ? 0 : undefined)));
    if (last) rates.fill(interpolated([last, { atSeconds: start, value: rate(start) }]), unstated, place);
    [last, unstated] = [{ atSeconds: end, value: rate(end) }, place + 1];
  }
  return last ? rates.fill(interpolated([last]), unstated) : rates;
}
