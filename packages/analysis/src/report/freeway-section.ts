import type { Section, Table } from '@corsim/pages';
import { isPoorLevel } from '../levels.js';
import { capital, estimateCell, levelCell, linkText, routeText, timesText } from '../wording.js';
import type { Findings } from './findings.js';
import type { FreewayFinding, SegmentFinding } from './freeway-findings.js';

function whereOf({ rampNodes, parts }: SegmentFinding): string {
  if (rampNodes.length > 0) return rampNodes.length === 1 ? `Node ${rampNodes[0]}` : `Nodes ${rampNodes.join(' to ')}`;
  return parts.length === 1
    ? `Link ${linkText(parts[0])}`
    : `${linkText(parts[0])} to ${linkText(parts[parts.length - 1])}`;
}

const kindText = ({ kind, isTwoSided }: SegmentFinding): string => (isTwoSided ? `two-sided ${kind}` : kind);

/** Its place and its kind as the table gives them, such as `Node 103 merge`. */
export const segmentText = (segment: SegmentFinding): string => `${whereOf(segment)} ${kindText(segment)}`;

function rowsOf({ first, last, segments }: FreewayFinding): Table['rows'] {
  return segments.map((segment) => {
    const { start, length, peak, whole } = segment;
    return [
      routeText(first, last),
      capital(kindText(segment)),
      whereOf(segment),
      start,
      length,
      peak.volume.mean,
      peak.speed.mean,
      ...[peak, whole].flatMap(({ density, level }) => [estimateCell(density), levelCell(level)]),
    ];
  });
}

/** None if no segment reaches E, or if the peak is the whole run. */
function worstTables({ freeways, clock, seconds, peak }: Findings): Table[] {
  const rows = freeways.flatMap(({ first, last, segments }) =>
    segments.flatMap((segment) => {
      const { worst } = segment;
      if (!worst || !isPoorLevel(worst.level)) return [];
      const where = [routeText(first, last), capital(kindText(segment)), whereOf(segment)];
      const when = timesText(clock, worst.from, worst.to);
      return [[...where, when, worst.speed.mean, estimateCell(worst.density), levelCell(worst.level)]];
    }),
  );
  if (rows.length === 0 || peak.to - peak.from === seconds) return [];
  const columns = [
    { heading: 'Freeway', isKey: true, isHeading: true },
    ...['Segment', 'At', 'When'].map((heading) => ({ heading })),
    { heading: 'Speed', unit: 'mph', digits: 1 },
    { heading: 'Density', unit: 'pc/mi/ln', digits: 1 },
    { heading: 'LOS' },
  ];
  return [{ title: 'The worst 15 minutes of segments that reach E or F', sheet: 'Freeways at worst', columns, rows }];
}

export function freewaySection(findings: Findings): Section {
  const table: Table = {
    title: 'Density by freeway segment',
    sheet: 'Freeway segments',
    note: 'At a merge or a diverge, density is that of the two lanes nearest the ramp and its own lane. Flow and speed are of all lanes. Trucks’ passenger-car equivalents are approximated: see the method.',
    columns: [
      { heading: 'Freeway', isKey: true, isHeading: true },
      { heading: 'Segment' },
      { heading: 'At' },
      { heading: 'Start', unit: 'ft' },
      { heading: 'Length', unit: 'ft' },
      { heading: 'Peak flow', unit: 'veh/h' },
      { heading: 'Peak speed', unit: 'mph', digits: 1 },
      ...['Peak', 'Whole-run'].flatMap((span) => [
        { heading: `${span} density`, unit: 'pc/mi/ln', digits: 1 },
        { heading: `${span} LOS` },
      ]),
    ],
    rows: findings.freeways.flatMap(rowsOf),
  };
  return { title: 'Freeways', blocks: [table, ...worstTables(findings)] };
}
