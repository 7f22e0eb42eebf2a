import type { Cell, Column, Section, Table } from '@corsim/pages';
import { turnWords } from '@corsim/scenario/internal';
import { standstillTable } from '../troubles/trouble-wording.js';
import { capital, estimateCell, levelCell, nodeText, nodeTextAmong, placeText } from '../wording.js';
import type { Findings } from './findings.js';
import { worstApproach, type IntersectionFinding, type PeakAndWhole, type Service } from './intersection-findings.js';

export const CONTROLS = {
  signal: 'Signal',
  allWayStop: 'All-way stop or yield',
  minorStop: 'Minor-road stop or yield',
  medianOpening: 'Median opening',
  roundabout: 'Roundabout',
};

const SERVICE_COLUMNS: Column[] = ['Peak', 'Whole-run'].flatMap((span) => [
  { heading: `${span} flow`, unit: 'veh/h' },
  { heading: `${span} delay`, unit: 's/veh served', digits: 1 },
  { heading: `${span} LOS` },
]);

const serviceCells = ({ peak, whole }: PeakAndWhole<Service>): Cell[] =>
  [peak, whole].flatMap(({ volume, delay, level }) => [volume.mean, estimateCell(delay), levelCell(level)]);

function worstCells(intersection: IntersectionFinding): Cell[] {
  const worst = worstApproach(intersection, 'peak');
  return [worst && placeText(worst), levelCell(worst?.peak.level)];
}

export function intersectionSection({ intersections }: Findings): Section {
  const overall: Table = {
    title: 'Control delay per vehicle served, by intersection',
    sheet: 'Intersections',
    note: 'Where only the minor road stops, the HCM gives no level of service to the intersection as a whole.',
    columns: [
      { heading: 'Node' },
      { heading: 'Control' },
      ...SERVICE_COLUMNS,
      { heading: 'Worst approach in the peak' },
      { heading: 'Its LOS' },
    ],
    rows: intersections.map((each) => [
      nodeText(each),
      CONTROLS[each.control],
      ...serviceCells(each),
      ...worstCells(each),
    ]),
  };
  const detail: Table = {
    title: 'Control delay per vehicle served, by approach and movement',
    note: 'The last column is the control delay of the .out. It shares the delay with the vehicles still queued, and has none from further upstream, so it is lower where queues are long.',
    sheet: 'Movements',
    columns: [
      { heading: 'Node', isKey: true },
      { heading: 'Approach', isKey: true },
      { heading: 'Movement' },
      ...SERVICE_COLUMNS,
      { heading: 'CORSIM’s delay', unit: 's/veh', digits: 1 },
    ],
    rows: intersections.flatMap(({ node, name, approaches }) =>
      approaches.flatMap((approach) => {
        const keys = [nodeText({ node, name }), placeText(approach)];
        const movements = approach.movements.map((each) => [
          ...keys,
          capital(turnWords(each.movement)),
          ...serviceCells(each),
          each.corsimDelay.mean,
        ]);
        return [{ total: [...keys, 'All', ...serviceCells(approach), approach.corsimDelay.mean] }, ...movements];
      }),
    ),
  };
  return { title: 'Intersections', blocks: [overall, detail] };
}

export function queueSection(findings: Findings): Section {
  const table: Table = {
    title: 'Queues against storage',
    sheet: 'Queues',
    note: 'The longest queue of each cycle, over the whole run. Storage is the pocket, or the road back to the junction, entry or off-ramp gore before. ≥ marks a queue that filled that road, beyond which it is not followed.',
    columns: [
      { heading: 'Node', isKey: true },
      { heading: 'Approach', isKey: true },
      { heading: 'Lanes' },
      { heading: 'Mean queue', unit: 'ft' },
      { heading: '95th percentile', unit: 'ft' },
      { heading: 'Storage', unit: 'ft' },
      { heading: 'Ratio', digits: 2 },
      { heading: 'Cycles over', unit: '%' },
      { heading: 'Fits' },
    ],
    rows: findings.queues.map((queue) => {
      const { downNode, lanes, mean, percentile95, storage, fullShare, isFull } = queue;
      const isLeast = queue.isPercentileCutOff;
      const tone = isFull ? 'bad' : undefined;
      return [
        nodeTextAmong(findings.intersections, downNode),
        placeText(queue),
        capital(lanes),
        { ...estimateCell(mean), isLeast: queue.isMeanCutOff },
        { value: percentile95, tone, isLeast },
        storage,
        { value: percentile95 / storage, tone, isLeast },
        100 * fullShare,
        { value: isFull ? 'No' : 'Yes', tone },
      ];
    }),
  };
  return { title: 'Queues', blocks: [standstillTable([findings]), table] };
}
