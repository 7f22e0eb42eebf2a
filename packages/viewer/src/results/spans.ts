import { labelOf, type Road } from '@corsim/geometry';
import type { LinkRef } from '@corsim/scenario';
import {
  catalogue,
  resultsOf,
  type MeasureDescription,
  type Results,
  type RunDescription,
  type Totals,
} from '@corsim/txd';
import { intervalColumns, readIntervals } from '@corsim/txd-write';

export type Values = Readonly<Record<string, number | undefined>>;

/** The link measures of one interval, from a run or from a .tid. */
export interface Span {
  startSeconds: number;
  endSeconds: number;
  /** The catalogue's values. `isCumulative` covers all the time from the end of the warm-up. */
  valuesOf(road: Road, isCumulative: boolean): Values;
  results?: Results;
}

export const MEASURES: Readonly<Record<string, MeasureDescription>> = {
  ...catalogue.freewayLink.measures,
  ...catalogue.streetLink.measures,
};

export function spanAfter(before: Span | undefined, description: RunDescription, totals: Totals): Span {
  const results = resultsOf({ description, totals: () => totals });
  // A link's charts ask every interval again as each new one comes.
  let last: { road: Road; values: Values } | undefined;
  return {
    startSeconds: before?.endSeconds ?? 0,
    endSeconds: totals.seconds,
    results,
    valuesOf(road, isCumulative): Values {
      if (road.kind !== 'link') return {};
      if (isCumulative) return results.link(road.row);
      if (last?.road !== road) last = { road, values: intervalOf(results, before?.results).link(road.row) };
      return last.values;
    },
  };
}

// Subtracting copies every table, so the last few differences are kept, and not one for every interval.
const intervals = new Map<Results, Results>();

function intervalOf(results: Results, start?: Results): Results {
  const interval = intervals.get(results) ?? results.since(start, 'interval');
  intervals.set(results, interval);
  if (intervals.size > 8) intervals.delete(intervals.keys().next().value!);
  return interval;
}

/** The catalogue's volume that streets and freeways both have, or else CORSIM's own, which is all that a .tid holds. */
export function volumeIn(values: Values): string {
  return ['VehiclesDischargedPerHour', 'Volume'].find((name) => name in values) ?? 'VolumePerLane';
}

export function* readSpans(bytes: Uint8Array, find: (link: LinkRef) => Road | undefined): Generator<Span> {
  for (const { startSeconds, endSeconds, links } of readIntervals(bytes)) {
    const stranger = links.find((link) => !find(link));
    if (stranger) throw new Error(`It has a link ${labelOf(stranger)}, which this case lacks.`);
    const byRoad = new Map(links.map((link) => [find(link), link.values]));
    yield {
      startSeconds,
      endSeconds,
      valuesOf(road, isCumulative): Values {
        const values = road.kind === 'link' ? byRoad.get(road) : undefined;
        const { measures } = road.model === 'street' ? catalogue.streetLink : catalogue.freewayLink;
        const found: Record<string, number | undefined> = {};
        for (const [i, column] of values ? intervalColumns.entries() : []) {
          if (column.isCumulative === isCumulative && column.measure in measures) found[column.measure] = values![i];
        }
        return found;
      },
    };
  }
}
