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

/** CORSIM gives a freeway link only a volume per lane. This lets one scale and one column serve both kinds of road. */
function withVolume({ model }: Road, values: Values, seconds: number): Values {
  const discharged = values['VehiclesDischarged'];
  return model === 'freeway' && discharged !== undefined
    ? { ...values, Volume: (3600 * discharged) / seconds }
    : values;
}

export function spanAfter(before: Span | undefined, description: RunDescription, totals: Totals): Span {
  const results = resultsOf({ description, totals: () => totals });
  return {
    endSeconds: totals.seconds,
    results,
    valuesOf(road, isCumulative): Values {
      if (road.kind !== 'link') return {};
      const span = isCumulative ? results : intervalOf(results, before?.results);
      return withVolume(road, span.link(road.row), totals.seconds - (isCumulative ? 0 : (before?.endSeconds ?? 0)));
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

export function* readSpans(bytes: Uint8Array, find: (link: LinkRef) => Road | undefined): Generator<Span> {
  let lastEnd = 0;
  for (const { endSeconds, links } of readIntervals(bytes)) {
    const seconds = endSeconds - lastEnd;
    lastEnd = endSeconds;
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
        return withVolume(road, found, isCumulative ? endSeconds : seconds);
      },
    };
  }
}
