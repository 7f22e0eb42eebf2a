import { keyOf } from '@corsim/geometry';
import {
  bullets,
  formatNumber,
  networkMap,
  tiles,
  type Html,
  type MapMark,
  type Section,
  type Table,
} from '@corsim/pages';
import type { Scenario } from '@corsim/trf';
import { LEVELS, type Level } from '../levels.js';
import { NETWORK_MEASURES, type NetworkMeasure } from '../measures.js';
import { capital, colourOf, estimateCell, failureCallout, linkText, placeText, some, timesText } from '../wording.js';
import type { Findings } from './findings.js';
import { isEverShort, isUsedEntry } from './link-findings.js';

const isPoor = (level: Level | undefined): boolean => level === 'E' || level === 'F';

/** What a reader should know first, in a sentence each. */
export function headlines({ clock, peak, intersections, queues, freeways, links, network }: Findings): string[] {
  const count = (poor: string[], all: unknown[], what: string): string[] => {
    if (all.length === 0) return [];
    return [
      `${what}: ${poor.length === 0 ? `none of ${all.length}` : `${poor.length} of ${all.length}. ${capital(some(poor))}`}.`,
    ];
  };
  const graded = intersections.filter((each) => each.peak.level);
  const movements = intersections
    .flatMap(({ approaches }) =>
      approaches.flatMap((approach) => approach.movements.map((each) => ({ ...each, approach }))),
    )
    .filter((each) => each.peak.level)
    .sort((a, b) => b.peak.delay.mean - a.peak.delay.mean);
  const segments = freeways
    .flatMap((freeway) => freeway.segments)
    .sort((a, b) => b.peak.density.mean - a.peak.density.mean);
  const entries = links.filter(isUsedEntry);
  const waiting = network.whole.leftWaiting.mean;
  return [
    `The peak is ${timesText(clock, peak.from, peak.to)}.`,
    ...count(
      graded.filter((each) => isPoor(each.peak.level)).map((each) => `node ${each.node} is at ${each.peak.level}`),
      graded,
      'Intersections at E or F in the peak',
    ),
    ...count(
      movements
        .filter((each) => isPoor(each.peak.level))
        .map((each) => `${placeText(each.approach)} ${each.movement}, ${formatNumber(each.peak.delay.mean)} s`),
      movements,
      'Movements at E or F in the peak',
    ),
    ...count(
      segments
        .filter((each) => isPoor(each.peak.level))
        .map((each) => `${each.kind} on ${linkText(each.parts[0])} is at ${each.peak.level}`),
      segments,
      'Freeway segments at E or F in the peak',
    ),
    ...count(
      queues.filter(({ isFull }) => isFull).map((each) => `${placeText(each)} ${each.lanes}`),
      queues,
      '95th-percentile queues over their storage',
    ),
    ...count(entries.filter(isEverShort).map(placeText), entries, 'Entries that cannot admit their demand'),
    ...(waiting >= 10 ? [`${formatNumber(waiting)} vehicles are still waiting to enter at the end.`] : []),
  ];
}

function levelMap({ intersections, freeways }: Findings, scenario: Scenario): Html {
  const marks = new Map<number, MapMark[]>();
  const add = (key: number, mark: MapMark): unknown => marks.set(key, [...(marks.get(key) ?? []), mark]);
  for (const approach of intersections.flatMap(({ approaches }) => approaches)) {
    const { level, delay } = approach.peak;
    if (level)
      add(keyOf(approach), {
        colour: colourOf(level),
        tip: `${placeText(approach)}: ${formatNumber(delay.mean, 1)} s/veh`,
      });
  }
  // Where two overlap, the worse is drawn last.
  const segments = freeways
    .flatMap((freeway) => freeway.segments)
    .sort((a, b) => a.peak.level!.localeCompare(b.peak.level!));
  for (const { kind, parts, peak } of segments) {
    const tip = `${capital(kind)}: ${formatNumber(peak.density.mean, 1)} pc/mi/ln`;
    for (const part of parts) add(keyOf(part), { colour: colourOf(peak.level!), tip, part });
  }
  const levels = new Map(intersections.map(({ node, peak }) => [node, peak.level]));
  return networkMap({
    title: 'Levels of service in the peak',
    note: 'Circles are intersections, and lines are their approaches and the freeway segments. Grey has no level of service. Numbers are nodes.',
    scenario,
    link: (link) => marks.get(keyOf(link)),
    node(node) {
      const level = levels.get(node);
      return level && { colour: colourOf(level), text: level };
    },
    legend: LEVELS.map((level) => ({ label: level, colour: colourOf(level) })),
  });
}

export function networkTable({ network }: Findings): Table {
  return {
    title: 'The whole network',
    sheet: 'Network',
    note: 'Times include the vehicles still on the road and those waiting to enter. Throughput is the vehicles that left.',
    columns: [{ heading: 'Measure' }, { heading: 'Unit' }, { heading: 'Peak' }, { heading: 'Whole run' }],
    rows: (Object.keys(NETWORK_MEASURES) as NetworkMeasure[]).map((name) => {
      const { title, unit, digits } = NETWORK_MEASURES[name];
      return [title, unit, ...[network.peak, network.whole].map((span) => ({ ...estimateCell(span[name]), digits }))];
    }),
  };
}

export function summarySection(findings: Findings, scenario: Scenario): Section {
  const figures = (['delayPerVehicle', 'totalDelay', 'speed', 'throughput'] as const).map((name) => {
    const { title, unit, digits } = NETWORK_MEASURES[name];
    const { mean, margin } = findings.network.whole[name];
    const note = `${Number.isNaN(margin) ? '' : `±${formatNumber(margin, digits)}, `}whole run`;
    return { label: title, value: `${formatNumber(mean, digits)} ${unit}`, note };
  });
  return {
    title: 'Summary',
    blocks: [
      failureCallout('the case', findings.failures),
      tiles(figures),
      bullets(headlines(findings)),
      levelMap(findings, scenario),
    ],
  };
}
