import { xyChart, type ChartPoint, type Section, type Table } from '@corsim/pages';
import { capital, estimateCell, placeText, timesText } from '../wording.js';
import type { Findings } from './findings.js';
import type { LinkFinding } from './link-findings.js';
import { networkTable } from './summary-section.js';

const MOST_SHORT_LINKS = 20;

function linkTable(title: string, links: LinkFinding[]): Table {
  const areEntries = links.every(({ kind }) => kind === 'entry');
  const last = areEntries
    ? [
        { heading: 'Mean wait', unit: 's/veh', digits: 1 },
        { heading: 'Left waiting', unit: 'veh' },
      ]
    : [
        { heading: 'Travel time', unit: 's/veh', digits: 1 },
        { heading: 'Speed', unit: 'mph', digits: 1 },
        { heading: 'Kind' },
      ];
  return {
    title,
    columns: [
      { heading: areEntries ? 'Entry' : 'Link' },
      { heading: 'Demand', unit: 'veh/h' },
      { heading: 'Throughput', unit: 'veh/h' },
      { heading: 'Served', unit: '%' },
      ...last,
    ],
    rows: links.map((link) => [
      placeText(link),
      estimateCell(link.demand),
      estimateCell(link.throughput),
      { value: (100 * link.throughput.mean) / link.demand.mean, tone: link.isShort ? 'bad' : undefined },
      estimateCell(link.travelTime),
      ...(areEntries ? [estimateCell(link.leftWaiting)] : [estimateCell(link.speed), capital(link.kind)]),
    ]),
  };
}

export function demandSection(findings: Findings): Section {
  const { clock, seconds, peak, timeline, links } = findings;
  const pointsOf = (name: 'vehicles' | 'demand' | 'throughput'): ChartPoint[] =>
    timeline.map((slice) => ({
      x: clock + (slice.from + slice.to) / 2,
      y: slice[name].mean,
      margin: slice[name].margin,
    }));
  const frame = {
    x: { label: 'Time', isClock: true, including: [clock, clock + seconds] },
    highlight: { from: clock + peak.from, to: clock + peak.to, label: 'Peak' },
    height: 190,
  };
  const roads = links.filter(({ kind }) => kind !== 'entry');
  const unserved = ({ demand, throughput }: LinkFinding): number => demand.mean - throughput.mean;
  const short = roads.filter(({ isShort }) => isShort).sort((a, b) => unserved(b) - unserved(a));
  const cut = short.length > MOST_SHORT_LINKS ? `The worst ${MOST_SHORT_LINKS} of ${short.length}. ` : '';
  return {
    title: 'Demand and throughput',
    blocks: [
      networkTable(findings),
      xyChart({
        ...frame,
        title: 'Vehicles arriving at the network and leaving it',
        y: { label: 'veh/h', including: [0] },
        series: [
          { name: 'Demand', points: pointsOf('demand') },
          { name: 'Throughput', points: pointsOf('throughput') },
        ],
      }),
      xyChart({
        ...frame,
        title: 'Vehicles on the road or waiting to enter',
        y: { label: 'Vehicles', including: [0] },
        series: [{ points: pointsOf('vehicles') }],
      }),
      linkTable(
        'Entries',
        links.filter(({ kind, demand }) => kind === 'entry' && demand.mean > 0),
      ),
      short.length === 0 &&
        'No link falls significantly more than 5% short of its demand. The workbook lists them all.',
      {
        ...linkTable('Links that serve under 95% of their demand', short.slice(0, MOST_SHORT_LINKS)),
        note: `${cut}The workbook lists every link.`,
        only: 'page',
      },
      { ...linkTable('Links', roads), only: 'workbook' },
      {
        title: 'Network over time',
        only: 'workbook',
        columns: [
          { heading: 'Time' },
          { heading: 'Demand', unit: 'veh/h' },
          { heading: 'Throughput', unit: 'veh/h' },
          { heading: 'Vehicles on the road or waiting' },
        ],
        rows: timeline.map(({ from, to, demand, throughput, vehicles }) => [
          timesText(clock, from, to),
          ...[demand, throughput, vehicles].map(estimateCell),
        ]),
      },
    ],
  };
}
