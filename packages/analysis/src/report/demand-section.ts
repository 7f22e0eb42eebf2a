import { xyChart, type Cell, type ChartPoint, type Section, type Table } from '@corsim/pages';
import { missedTable } from '../troubles/trouble-wording.js';
import { estimateCell, placeText, timesText } from '../wording.js';
import type { Findings } from './findings.js';
import { isEverShort, isUsedEntry, type LinkFinding } from './link-findings.js';
import { networkTable } from './summary-section.js';

const MOST_SHORT_LINKS = 20;

function linkTable(title: string, links: LinkFinding[]): Table {
  const areEntries = links.every(({ kind }) => kind === 'entry');
  const spans = ['Peak', 'Whole-run'].flatMap((span) => [
    { heading: `${span} demand`, unit: 'veh/h' },
    { heading: `${span} throughput`, unit: 'veh/h' },
    { heading: `${span} served`, unit: '%' },
  ]);
  const last = areEntries
    ? [
        { heading: 'Mean wait', unit: 's/veh' },
        { heading: 'Left waiting', unit: 'veh' },
      ]
    : [
        { heading: 'Mean travel time', unit: 's/veh' },
        { heading: 'Mean speed', unit: 'mph', digits: 1 },
        { heading: 'Speed of all vehicles', unit: 'mph', digits: 1 },
      ];
  return {
    title,
    columns: [{ heading: areEntries ? 'Entry' : 'Link' }, ...spans, ...last],
    rows: links.map((link) => [
      placeText(link),
      ...[link.peak, link.whole].flatMap(({ demand, throughput, isShort }): Cell[] => [
        demand.mean,
        estimateCell(throughput),
        { value: (100 * throughput.mean) / demand.mean, tone: isShort ? 'bad' : undefined },
      ]),
      estimateCell(link.whole.travelTime),
      ...(areEntries ? [link.whole.leftWaiting] : [link.whole.speed, link.whole.speedAllVehicles]).map(estimateCell),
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
  const unserved = ({ peak, whole }: LinkFinding): number =>
    Math.max(...[peak, whole].map(({ demand, throughput }) => demand.mean - throughput.mean));
  const short = roads.filter(isEverShort).sort((a, b) => unserved(b) - unserved(a));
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
      linkTable('Entries', links.filter(isUsedEntry)),
      short.length === 0 &&
        'No link falls significantly more than 5% short of its demand. The workbook lists them all.',
      {
        ...linkTable('Links that serve under 95% of their demand', short.slice(0, MOST_SHORT_LINKS)),
        note: `${cut}Mean speed is that of the .out, which on a street leaves out the vehicles still on it. The workbook lists every link.`,
        only: 'page',
      },
      missedTable([findings]),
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
