// One span for the whole network: its peak hour, or the one that is asked for.
import { span as range, sum } from '@corsim/scenario/internal';
import { Unreadable } from '../account.js';
import { clockText, endsOf } from '../sheets/clock.js';
import { daysAskedFor } from './days.js';
import type { CountOptions } from './options.js';
import { weekdayOf } from './read/dates.js';
import { readTime } from './read/times.js';
import { DAY_QUARTERS, dayOfQuarter, daysOf, NO_DATE, QUARTER_MINUTES, type Site } from './site.js';

export interface ChosenTime {
  /** In quarters of an hour from midnight. */
  start: number;
  quarters: number;
  /** The days whose mean is taken. */
  days: Map<Site, number[]>;
  /** No day was asked for, and none has every site. */
  isOfSeveralDays: boolean;
}

const HOUR = 4;

/** The first and the last hour of the day at which each peak may start. */
const PEAKS = new Map([
  ['peak', [0, 23.75]],
  ['am', [4, 10]],
  ['midday', [10, 13]],
  ['pm', [14, 20]],
]);

export const clockOf = (quarter: number): string => clockText(60 * QUARTER_MINUTES * quarter);

function spanIn(text: string): { starts: number[]; quarters: number } {
  const peak = PEAKS.get(
    text
      .trim()
      .toLowerCase()
      .replace(/ peak$/, ''),
  );
  if (peak) return { starts: range(HOUR * peak[0], HOUR * peak[1]), quarters: HOUR };
  const ends = endsOf(text.trim().replace('..', '-'));
  const [start, end = start + HOUR] = ends.map((each) =>
    /^\d\d?$/.test(each) ? HOUR * Number(each) : (readTime(each, false)?.minute ?? NaN) / QUARTER_MINUTES,
  );
  if (Number.isInteger(start) && Number.isInteger(end) && start < DAY_QUARTERS && end <= DAY_QUARTERS + HOUR)
    return { starts: [start], quarters: (end - start + DAY_QUARTERS) % DAY_QUARTERS || DAY_QUARTERS };
  throw new Unreadable(
    `"${text}" is not a span. Give whole quarters of an hour, as in 16:30-18:00, or am, midday or pm.`,
  );
}

/** The mean of those days that have a value in that quarter of the day. */
export function meanOver(
  days: readonly number[],
  quarter: number,
  valueAt: (quarter: number) => number | undefined,
): number | undefined {
  const values = days.flatMap((day) => valueAt(day * DAY_QUARTERS + quarter) ?? []);
  return values.length > 0 ? sum(values) / values.length : undefined;
}

interface Window {
  start: number;
  /** Quarters of an hour that were counted, over all sites. */
  counted: number;
  vehicles: number;
}

/** The busiest of those with the fewest gaps, and the earliest of those as busy. */
function busiest(starts: readonly number[], quarters: number, sites: readonly ReadonlyMap<number, number>[]): Window {
  const [counted, vehicles] = [new Map<number, number>(), new Map<number, number>()];
  for (const totals of sites) {
    for (const [quarter, total] of totals) {
      counted.set(quarter, (counted.get(quarter) ?? 0) + 1);
      vehicles.set(quarter, (vehicles.get(quarter) ?? 0) + total);
    }
  }
  let best: Window = { start: starts[0], counted: 0, vehicles: 0 };
  for (const start of starts) {
    const within = (values: Map<number, number>): number =>
      sum(range(start, start + quarters - 1).map((each) => values.get(each) ?? 0));
    const window = { start, counted: within(counted), vehicles: within(vehicles) };
    if ((window.counted - best.counted || window.vehicles - best.vehicles - 1e-6) > 0) best = window;
  }
  return best;
}

/** A site's weekdays, if it has any. */
function usualDays(site: Site): number[] {
  const weekdays = daysOf(site).filter((day) => day === NO_DATE || weekdayOf(day) % 6 !== 0);
  return weekdays.length > 0 ? weekdays : daysOf(site);
}

/** @throws Unreadable */
export function chooseTime(sites: readonly Site[], options: CountOptions): ChosenTime {
  const { starts, quarters } = spanIn(options.span ?? 'peak');
  const dated = [...new Set(sites.flatMap(daysOf))].sort((a, b) => a - b);
  const onOneDay = busiest(
    dated.flatMap((day) => starts.map((start) => day * DAY_QUARTERS + start)),
    quarters,
    sites.map(({ totals }) => totals),
  );
  const days =
    options.days === undefined
      ? new Map(sites.map((site) => [site, usualDays(site)]))
      : daysAskedFor(sites, options.days, options.dayFirst);
  const meanDays = sites.map((site) => {
    const means = range(starts[0], starts.at(-1)! + quarters - 1).flatMap((quarter): [number, number][] => {
      const mean = meanOver(days.get(site)!, quarter, (each) => site.totals.get(each));
      return mean === undefined ? [] : [[quarter, mean]];
    });
    return new Map(means);
  });
  const onMeanDay = busiest(starts, quarters, meanDays);
  const isOneDay = options.days === undefined && onOneDay.counted >= onMeanDay.counted;
  const { start, counted } = isOneDay ? onOneDay : onMeanDay;
  const day = dayOfQuarter(start);
  const time = {
    start: start - day * DAY_QUARTERS,
    quarters,
    days: isOneDay ? new Map(sites.map((site) => [site, [day]])) : days,
    isOfSeveralDays: !isOneDay && options.days === undefined,
  };
  const volumes = volumesIn(sites, time);
  const isCounted = (at: number): boolean => volumes[at] !== undefined;
  const gaps = counted === 0 ? [0] : range(0, quarters - 1).filter((at) => !isCounted(at));
  if (gaps.length === 0) return time;
  // A count of under an hour has no peak hour, and is used whole.
  if (starts.length > 1 && counted > 0) {
    const first = range(0, quarters - 1).find(isCounted)!;
    return { ...time, start: time.start + first, quarters: (gaps.find((at) => at > first) ?? quarters) - first };
  }
  const when =
    starts.length > 1
      ? `from ${clockOf(starts[0])} to ${clockOf(starts.at(-1)! + quarters)}, where that peak is looked for`
      : `at ${clockOf(time.start + gaps[0])}`;
  throw new Unreadable(`No site was counted ${when}. The counts cover ${coverOf(sites)}.`);
}

/** The vehicles of these sites in each quarter of an hour of the time, where any was counted. */
export function volumesIn(sites: readonly Site[], { start, quarters, days }: ChosenTime): (number | undefined)[] {
  return range(start, start + quarters - 1).map((quarter) => {
    const volumes = sites.flatMap((site) => meanOver(days.get(site)!, quarter, (each) => site.totals.get(each)) ?? []);
    return volumes.length > 0 ? sum(volumes) : undefined;
  });
}

/** Those that were counted at some moment of the time. */
export const sitesIn = (sites: readonly Site[], time: ChosenTime): Site[] =>
  sites.filter((site) => volumesIn([site], time).some((volume) => volume !== undefined));

/** `07:00 to 09:00, 16:00 to 18:00`. */
function coverOf(sites: readonly Site[]): string {
  const counted = new Set(
    sites.flatMap(({ totals }) => [...totals.keys()].map((each) => each - dayOfQuarter(each) * DAY_QUARTERS)),
  );
  const edges = range(0, DAY_QUARTERS).filter((quarter) => counted.has(quarter) !== counted.has(quarter - 1));
  return edges
    .flatMap((edge, at) => (at % 2 === 0 ? [`${clockOf(edge)} to ${clockOf(edges[at + 1])}`] : []))
    .join(', ');
}

/** The hour's volume over four times its busiest quarter's. */
export const peakHourFactor = (volumes: readonly number[]): number => sum(volumes) / (HOUR * Math.max(...volumes)) || 0;
