import { formatClock } from '@corsim/pages';
import type { EntryDemand, Period, TimedValue } from '@corsim/scenario';
import { type LinkKey, linkKey } from '@corsim/scenario/internal';
import { sumOf } from '../estimate.js';
import type { Site } from '../site/site.js';
import { AnalysisError, PEAK_SECONDS, SMOOTH_SECONDS, type Times } from '../surveyed.js';
import { DAY_SECONDS, timesText } from '../wording.js';

/** Demand is sampled once in this time. */
const SAMPLE_SECONDS = 30;

/** Quarter hours whose demands are within this share of each other are equal. */
const ROUNDING = 1e-9;

/** An entry's demand as one period states it. `before` is the flow at which the last such period ended. */
type Stated = Times & { demand: EntryDemand; before?: number };

function interpolate(points: TimedValue[], time: number): number {
  const next = points.findIndex(({ atSeconds }) => atSeconds > time);
  if (next <= 0) return points.at(next)!.value;
  const [before, after] = [points[next - 1], points[next]];
  return (
    before.value + ((after.value - before.value) * (time - before.atSeconds)) / (after.atSeconds - before.atSeconds)
  );
}

function statedFlow({ from, before, demand: { profile, vehiclesPerHour } }: Stated, time: number): number {
  if (!profile) return vehiclesPerHour;
  const { kind, points } = profile;
  if (kind === 'rates') {
    return interpolate(before === undefined ? points : [{ atSeconds: from, value: before }, ...points], time);
  }
  const next = points.findIndex(({ atSeconds }) => atSeconds > time);
  const place = next < 0 ? points.length - 1 : next;
  return (3600 * points[place].value) / (points[place].atSeconds - (points[place - 1]?.atSeconds ?? from)) || 0;
}

/** Across periods that do not state it, an entry's flow ramps to the next one that does. */
function flowAt(stated: Stated[], time: number): number {
  const place = stated.findLastIndex(({ from }) => from <= time);
  if (place < 0) return 0;
  const [last, next] = [stated[place], stated.at(place + 1)];
  if (time < last.to || !next) return statedFlow(last, Math.min(time, last.to));
  const ends = [
    { atSeconds: last.to, value: statedFlow(last, last.to) },
    { atSeconds: next.from, value: statedFlow(next, next.from) },
  ];
  return interpolate(ends, time);
}

/** The veh/h that the input asks of all its entries at a time. A trip table stands for them until it has been assigned. */
export function codedDemand(periods: Period[]): (time: number) => number {
  const byEntry = new Map<LinkKey, Stated[]>();
  const tables: TimedValue[] = [];
  let end = 0;
  for (const { seconds, entries, streetTrips } of periods) {
    const times = { from: end, to: (end += seconds) };
    for (const demand of entries) {
      const earlier = byEntry.get(linkKey(demand)) ?? [];
      const last = earlier.at(-1);
      byEntry.set(linkKey(demand), [...earlier, { ...times, demand, before: last && statedFlow(last, last.to) }]);
    }
    const trips = streetTrips.flatMap(({ destinations }) => destinations);
    if (trips.length > 0) tables.push({ atSeconds: times.from, value: sumOf(trips, (trip) => trip.vehiclesPerHour) });
  }
  const entries = [...byEntry.values()];
  return (time) =>
    sumOf(entries, (stated) => flowAt(stated, time)) ||
    (tables.findLast(({ atSeconds }) => atSeconds <= time)?.value ?? 0);
}

/** When each quarter hour starts that may be the peak, and whether none has more demand. */
function quartersOf({ scenario: { periods }, seconds }: Site): { from: number; isHighest: boolean }[] {
  let end = 0;
  const starts = [
    ...Array.from({ length: Math.ceil(seconds / SMOOTH_SECONDS) }, (_, place) => place * SMOOTH_SECONDS),
    ...periods.flatMap((period) => [end, (end += period.seconds) - PEAK_SECONDS]),
  ].filter((from) => from >= 0 && from + PEAK_SECONDS <= seconds);
  const demandAt = codedDemand(periods);
  const offsets = Array.from({ length: PEAK_SECONDS / SAMPLE_SECONDS }, (_, place) => (place + 0.5) * SAMPLE_SECONDS);
  const demands = starts.map((from) => sumOf(offsets, (offset) => demandAt(from + offset)));
  const enough = Math.max(...demands) * (1 - ROUNDING);
  return starts.map((from, place) => ({ from, isHighest: demands[place] >= enough }));
}

/**
 * The quarter hour of highest coded demand, so that neither the seeds nor a queue can move it. Of equals it is the last,
 * when queues have had longest to grow. It starts at a multiple of five minutes, or starts or ends with a period.
 */
export function peakOfDemand(site: Site): Times {
  if (site.seconds <= PEAK_SECONDS) return { from: 0, to: site.seconds };
  const from = Math.max(...quartersOf(site).flatMap((each) => (each.isHighest ? [each.from] : [])));
  return { from, to: from + PEAK_SECONDS };
}

/** Whether a run has several quarter hours, all of the same demand. */
export const hasFlatDemand = (site: Site): boolean =>
  site.seconds > PEAK_SECONDS && quartersOf(site).every(({ isHighest }) => isHighest);

/**
 * The quarter hour from a time of day, in seconds after midnight.
 *
 * @throws AnalysisError if the run does not cover it.
 */
export function peakFrom(start: number, { clock, seconds }: Site): Times {
  const from = (start - clock + DAY_SECONDS) % DAY_SECONDS;
  const length = Math.min(PEAK_SECONDS, seconds);
  if (Number.isInteger(from) && from >= 0 && from + length <= seconds) return { from, to: from + length };
  const [first, last] = [clock, clock + seconds - length].map(formatClock);
  throw new AnalysisError(
    `The run, from ${timesText(clock, 0, seconds)}, does not hold that peak. ` +
      (first === last ? `Its only one starts at ${first}.` : `Start its quarter hour between ${first} and ${last}.`),
  );
}
