import { formatNumber, type StyledCell, type Table } from '@corsim/pages';
import { plural, some } from '../wording.js';
import type { Impact, ImpactIntersection, Operation } from './findings.js';
import { intersectionText, rowsOf, rowText, SPAN_WORDS, type Row, type SpanName } from './rows.js';
import { THRESHOLDS, type Threshold, type Thresholds } from './thresholds.js';

const MEASURES: Record<Threshold, { title: string; cellOf(operation: Operation): StyledCell }> = {
  level: { title: 'Level of service', cellOf: ({ level }) => ({ value: level }) },
  delayIncrease: {
    title: 'Increase in delay, s/veh',
    cellOf: ({ delayIncrease }) => ({ value: delayIncrease?.change, digits: 1 }),
  },
  volumeOverCapacity: { title: 'v/c', cellOf: ({ volumeOverCapacity }) => ({ value: volumeOverCapacity, digits: 2 }) },
  storagePercent: {
    title: 'Queue, % of storage',
    cellOf: ({ queue }) => ({ value: queue && (100 * queue.percentile95) / queue.storage, isLeast: queue?.isCutOff }),
  },
};

/** One sentence. */
export function thresholdsText({ thresholds, noBuild }: Impact, names: string[]): string {
  const words: Record<Threshold, (limit: Thresholds[Threshold]) => string> = {
    level: (limit) => `a level of service worse than ${limit}`,
    delayIncrease: (limit) => `a significant increase in delay of over ${limit} s/veh against ${names[noBuild]}`,
    volumeOverCapacity: (limit) => `a v/c over ${formatNumber(Number(limit), 2)}`,
    storagePercent: (limit) => `a 95th-percentile queue over ${limit === 100 ? '' : `${limit}% of `}its storage`,
  };
  const set = THRESHOLDS.filter((name) => thresholds[name] !== false).map((name) => words[name](thresholds[name]));
  return set.length > 0 ? `Thresholds: ${set.join('; ')}.` : 'No threshold is set.';
}

interface Crossing {
  intersection: ImpactIntersection;
  row: Row;
  threshold: Threshold;
  /** By case. */
  isCrossed: boolean[];
}

/** A v/c or a queue is that of some movement, so it is listed only there. */
function crossingsOf({ intersections }: Impact, span: SpanName): Crossing[] {
  return intersections.flatMap((intersection) =>
    rowsOf(intersection).flatMap((row) =>
      THRESHOLDS.filter(
        (threshold) => row.kind === 'movement' || threshold === 'level' || threshold === 'delayIncrease',
      )
        .map((threshold) => ({
          intersection,
          row,
          threshold,
          isCrossed: row.cases.map((own) => own?.[span].crosses.includes(threshold) ?? false),
        }))
        .filter(({ isCrossed }) => isCrossed.includes(true)),
    ),
  );
}

export function crossingTable(impact: Impact, names: string[], span: SpanName): Table {
  return {
    title: `What crosses a threshold, ${SPAN_WORDS[span]}`,
    note: 'An increase in delay is marked only if it is significant. More runs would tell whether a large one that is not marked is real.',
    sheet: `Thresholds, ${SPAN_WORDS[span]}`,
    columns: [
      { heading: 'Intersection', isKey: true },
      { heading: 'Movement', isKey: true },
      { heading: 'Measure' },
      ...names.map((heading) => ({ heading, isFigure: true })),
    ],
    rows: crossingsOf(impact, span).map(({ intersection, row, threshold, isCrossed }) => [
      intersectionText(intersection),
      rowText(row),
      MEASURES[threshold].title,
      ...row.cases.map((own, place) =>
        own ? { ...MEASURES[threshold].cellOf(own[span]), isMarked: isCrossed[place] } : undefined,
      ),
    ]),
  };
}

/** A sentence for each case: where it crosses a threshold in the peak or over the run, and where the no-build case does not. */
export function crossingRemarks(impact: Impact, names: string[]): string[] {
  const { intersections, noBuild } = impact;
  const crossings = [...crossingsOf(impact, 'peak'), ...crossingsOf(impact, 'whole')];
  const placesOf = (list: Crossing[]): string[] =>
    intersections.filter((each) => list.some(({ intersection }) => intersection === each)).map(intersectionText);
  return names.map((name, place) => {
    const own = crossings.filter(({ isCrossed }) => isCrossed[place]);
    if (own.length === 0) return `${name} crosses no threshold.`;
    const lead = `${name} crosses a threshold at ${placesOf(own).length} of ${plural(intersections.length, 'intersection')}.`;
    if (place <= noBuild) return lead;
    const added = placesOf(own.filter(({ isCrossed }) => !isCrossed[noBuild]));
    return added.length === 0
      ? `${lead} ${names[noBuild]} crosses each of them too.`
      : `${lead} It crosses one that ${names[noBuild]} does not at ${some(added, 6)}.`;
  });
}
