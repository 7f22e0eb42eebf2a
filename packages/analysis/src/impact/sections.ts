import type { Section } from '@corsim/pages';
import type { Comparison } from '../comparison/comparison.js';
import { timesText } from '../wording.js';
import { crossingRemarks, crossingTable, thresholdsText } from './crossings.js';
import { diagramsOf } from './diagrams.js';
import type { SpanName } from './rows.js';
import { HEADINGS_NOTE, intersectionTables, overviewTables, workbookTables } from './tables.js';

const namesOf = ({ base, alternatives }: Comparison): string[] => [base, ...alternatives].map(({ name }) => name);

/** The thresholds, and a sentence for each case on what crosses them. None without an impact study or an intersection. */
export function impactRemarks(comparison: Comparison): string[] {
  const { impact } = comparison;
  if (!impact?.intersections.length) return [];
  return [thresholdsText(impact, namesOf(comparison)), ...crossingRemarks(impact, namesOf(comparison))];
}

export const IMPACT_METHOD = [
  'Volume, delay, level of service and queue are those of the study report. Delay is control delay per vehicle served, and gives the level by the thresholds of the Highway Capacity Manual. The 95th-percentile queue is over the longest queues of the cycles of all runs.',
  'In v/c, v is demand: the vehicles served, and the growth of those held on the way, so an overloaded movement shows more than 1. Movements that share lanes are taken together, with those lanes.',
  'Capacity is the flow that the lanes would carry with a queue that never ended. At a signal it is measured in the runs: the rate at which queues left in each part of the cycle (green, permitted green, yellow and red), over all the time that part lasted. So it holds the green that an actuated phase got, turns on red, and any blocking from downstream. At a sign, and for a left turn from the main road, it is the rate at which queued vehicles left the line. At a roundabout it is that of each lane’s capacity equation at the conflicting flow of the runs. A movement that gives way to nobody has none.',
];

/** None without an impact study or an intersection. */
export function impactSections(comparison: Comparison): Section[] {
  const { impact, clock, marks } = comparison;
  if (!impact?.intersections.length) return [];
  const { intersections, peak } = impact;
  const names = namesOf(comparison);
  const isAllPeak = peak.to - peak.from === marks[marks.length - 1];
  const spans: SpanName[] = isAllPeak ? ['whole'] : ['peak', 'whole'];
  const peakText = isAllPeak
    ? 'The run is no longer than a quarter of an hour, so all of it is the peak.'
    : `The peak is ${timesText(clock, peak.from, peak.to)}.`;
  const sections: Section[] = [
    {
      title: 'Impact study',
      blocks: [
        `${peakText} The no-build case is ${names[impact.noBuild]}.`,
        ...impactRemarks(comparison),
        ...spans.flatMap((span) => overviewTables(impact, names, span)),
        ...spans.flatMap((span) => workbookTables(impact, names, span)),
        ...spans.map((span) => crossingTable(impact, names, span)),
      ],
    },
    {
      title: 'Approaches and movements',
      blocks: [
        HEADINGS_NOTE,
        ...intersections.flatMap((each) => spans.flatMap((span) => intersectionTables(each, impact, names, span))),
      ],
    },
    {
      title: 'Lanes and turning volumes',
      blocks: [
        'Pockets are not to scale. A volume is that served, and has a * where the demand, which the workbook gives, is clearly more.',
        ...intersections.flatMap((each) => diagramsOf(each, names, spans)),
      ],
    },
  ];
  return sections.map((section) => ({ ...section, isWide: true }));
}
