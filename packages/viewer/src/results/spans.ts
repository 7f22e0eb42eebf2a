import type { Road } from '@corsim/geometry';
import type { LinkRef } from '@corsim/trf';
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
  endSeconds: number;
  /** `isCumulative` covers all the time from the end of the warm-up. */
  valuesOf(road: Road, isCumulative: boolean): Values;
  results?: Results;
}

export const MEASURES: Readonly<Record<string, MeasureDescription>> = {
  ...catalogue.freewayLink.measures,
  ...catalogue.streetLink.measures,
};

export function spanAfter(before: Span | undefined, description: RunDescription, totals: Totals): Span {
  const results = resultsOf({ description, totals: () => totals });
  return {
    endSeconds: totals.seconds,
    results,
    valuesOf: ({ kind, row }, isCumulative) =>
      kind === 'link' ? (isCumulative ? results : intervalOf(results, before?.results)).link(row) : {},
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

export function* readSpans(bytes: Uint8Array, find: (link: LinkRef) => Road | undefined): Generator<Span> {
  for (const { endSeconds, links } of readIntervals(bytes)) {
    const byRoad = new Map(links.map((link) => [find(link), link.values]));
    if (byRoad.has(undefined)) throw new Error('The .tid has links that this case lacks.');
    yield {
      endSeconds,
      valuesOf(road, isCumulative): Values {
        const values = road.kind === 'link' ? byRoad.get(road) : undefined;
        const { measures } = road.model === 'street' ? catalogue.streetLink : catalogue.freewayLink;
        const found: Record<string, number | undefined> = {};
        for (const [i, column] of intervalColumns.entries()) {
          if (column.isCumulative === isCumulative && column.measure in measures) found[column.measure] = values?.[i];
        }
        return found;
      },
    };
  }
}
