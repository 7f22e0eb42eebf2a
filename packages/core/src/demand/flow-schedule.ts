import type { EntryDemand, LinkRef, Period, TimedValue } from '@corsim/scenario';
import { isSameLink } from '@corsim/scenario/internal';

/**
 * A rate over time, linear between points. Two points at one time make a step. The first value holds before the
 * points and the last one after them.
 */
export class FlowSchedule {
  private place = 0;

  constructor(private readonly points: readonly TimedValue[]) {}

  /** Quickest when asked in order of time. */
  at(seconds: number): number {
    const { points } = this;
    if (points.length === 0) return 0;
    if (seconds < points[this.place].atSeconds) this.place = 0;
    while (this.place + 1 < points.length && points[this.place + 1].atSeconds <= seconds) this.place++;
    const before = points[this.place];
    if (this.place + 1 === points.length || seconds <= before.atSeconds) return before.value;
    const after = points[this.place + 1];
    const share = (seconds - before.atSeconds) / (after.atSeconds - before.atSeconds);
    return before.value + (after.value - before.value) * share;
  }

  /** The time up to which the rate stays what it is at `seconds`. */
  steadyUntil(seconds: number): number {
    const rate = this.at(seconds);
    const [before, after] = this.points.slice(this.place, this.place + 2) as (TimedValue | undefined)[];
    if (!after) return Infinity;
    return before?.value === rate && after.value === rate ? after.atSeconds : seconds;
  }

  /** The points that describe the rate from `start` to just before `end`. */
  within(start: number, end: number): TimedValue[] {
    const inside = this.points.filter(({ atSeconds }) => atSeconds > start && atSeconds < end);
    const atEnd = this.points.find(({ atSeconds }) => atSeconds === end)?.value ?? this.at(end);
    return [{ atSeconds: start, value: this.at(start) }, ...inside, { atSeconds: end, value: atEnd }];
  }

  /** Vehicles between two times, for a rate in vehicles an hour. */
  vehiclesBetween(start: number, end: number): number {
    let vehicles = 0;
    let from = start;
    for (const to of [...this.points.map((point) => point.atSeconds), end]) {
      if (to <= from || to > end) continue;
      vehicles += (this.at((from + to) / 2) * (to - from)) / 3600;
      from = to;
    }
    return vehicles;
  }
}

/** The start of each period, and then the end of the last. */
export function periodStarts(periods: readonly Period[]): number[] {
  const starts = [0];
  for (const { seconds } of periods) starts.push(starts[starts.length - 1] + seconds);
  return starts;
}

/** An entry's flow over the whole run. Across periods that do not state it, it ramps to the next one that does. */
export function entryFlow(periods: readonly Period[], link: LinkRef): FlowSchedule {
  const starts = periodStarts(periods);
  const points: TimedValue[] = [];
  periods.forEach((period, index) => {
    const demand = period.entries.find((entry) => isSameLink(entry, link));
    if (!demand) return;
    const [start, end] = [starts[index], starts[index + 1]];
    if (points.length === 0 && start > 0) points.push({ atSeconds: start, value: 0 });
    const stated = new FlowSchedule(statedPoints(demand, start, points[points.length - 1]?.value));
    points.push(...stated.within(start, end));
  });
  return new FlowSchedule(points);
}

function statedPoints({ profile, vehiclesPerHour }: EntryDemand, start: number, previous?: number): TimedValue[] {
  if (!profile) return [{ atSeconds: start, value: vehiclesPerHour }];
  if (profile.kind === 'rates') {
    const startsLate = previous !== undefined && profile.points[0].atSeconds > start;
    return startsLate ? [{ atSeconds: start, value: previous }, ...profile.points] : profile.points;
  }
  return profile.points.flatMap(({ atSeconds, value: count }, i) => {
    const from = i === 0 ? start : profile.points[i - 1].atSeconds;
    const value = atSeconds > from ? (count * 3600) / (atSeconds - from) : 0;
    return [
      { atSeconds: from, value },
      { atSeconds, value },
    ];
  });
}
