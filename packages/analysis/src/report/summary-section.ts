import { conversionOf } from '@corsim/outproc';
import {
  bullets,
  callout,
  formatNumber,
  formatQuantity,
  networkMap,
  tiles,
  type Html,
  type MapLabel,
  type MapMark,
  type Section,
  type Table,
  type Units,
} from '@corsim/pages';
import type { Scenario } from '@corsim/scenario';
import { type LinkKey, linkKey } from '@corsim/scenario/internal';
import { LEVELS } from '../levels.js';
import { NETWORK_MEASURES, type NetworkMeasure } from '../measures.js';
import { standstillHeadlines } from '../troubles/trouble-wording.js';
import { colourOf, estimateCell, failureCallout, placeText, unitCell } from '../wording.js';
import type { Findings } from './findings.js';
import { segmentText } from './freeway-section.js';
import { usualHeadlines } from './headlines.js';

function levelMap({ intersections, freeways }: Findings, scenario: Scenario, labels: MapLabel[], units?: Units): Html {
  const marks = new Map<LinkKey, MapMark[]>();
  const add = (key: LinkKey, mark: MapMark): unknown => marks.set(key, [...(marks.get(key) ?? []), mark]);
  for (const approach of intersections.flatMap(({ approaches }) => approaches)) {
    const { level, delay } = approach.peak;
    if (level)
      add(linkKey(approach), {
        colour: colourOf(level),
        tip: `${placeText(approach)}: ${formatNumber(delay.mean, 1)} s/veh`,
      });
  }
  // Where two overlap, the worse is drawn last.
  const segments = freeways
    .flatMap((freeway) => freeway.segments)
    .filter(({ peak }) => peak.level)
    .sort((a, b) => a.peak.level!.localeCompare(b.peak.level!));
  for (const segment of segments) {
    const { parts, peak } = segment;
    const tip = `${segmentText(segment)}: ${formatQuantity({ value: peak.density.mean, unit: 'pc/mi/ln', digits: 1 }, units)}`;
    for (const part of parts) add(linkKey(part), { colour: colourOf(peak.level!), tip, part });
  }
  const levels = new Map(intersections.map(({ node, peak }) => [node, peak.level]));
  return networkMap({
    title: 'Levels of service in the peak',
    note: 'Circles are intersections, and lines are their approaches and the freeway segments. Grey has no level of service. Numbers are nodes, and labels are the places named above.',
    scenario,
    labels,
    units,
    link: (link) => marks.get(linkKey(link)),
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
      return [
        title,
        unitCell(unit),
        ...[network.peak, network.whole].map((span) => ({ ...estimateCell(span[name]), digits, unit })),
      ];
    }),
  };
}

export function summarySection(findings: Findings, scenario: Scenario, units?: Units): Section {
  const figures = (['delayPerVehicle', 'totalDelay', 'speed', 'throughput'] as const).map((name) => {
    const { title, unit, digits } = NETWORK_MEASURES[name];
    const { mean, margin } = findings.network.whole[name];
    const spread = conversionOf(unit, units).convert(margin);
    const note = `${Number.isNaN(spread) ? '' : `±${formatNumber(spread, digits)}, `}whole run`;
    return { label: title, value: formatQuantity({ value: mean, unit, digits }, units), note };
  });
  const [standstills, others] = [standstillHeadlines(findings), usualHeadlines(findings, units)];
  const labels = [...standstills, ...others].flatMap((headline) => headline.labels);
  return {
    title: 'Summary',
    blocks: [
      failureCallout('the case', findings.failures),
      ...standstills.map(({ text }) => callout(text, 'bad')),
      tiles(figures),
      bullets(others.map(({ text }) => text)),
      levelMap(findings, scenario, labels, units),
    ],
  };
}
