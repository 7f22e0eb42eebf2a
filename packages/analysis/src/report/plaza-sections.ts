import type { Cell, Section, Table } from '@corsim/pages';
import { capital, estimateCell, placeText } from '../wording.js';
import type { PeakAndWhole } from './intersection-findings.js';
import type { BoothService, PlazaFindings, TollPlazaFinding, WeighStationFinding } from './plaza-findings.js';

const WAIT_NOTE =
  'The wait is the time in queues, on the road too, and leaves out the service itself. The last four columns are of the whole run. ≥ marks a queue that reached the signs, beyond which neither it nor the wait is followed.';

const columnsOf = (passed: string): Table['columns'] => [
  ...['Peak', 'Whole-run'].flatMap((span) => [
    { heading: `${span} flow`, unit: 'veh/h' },
    { heading: `${span} wait`, unit: 's/veh', digits: 1 },
  ]),
  { heading: passed, unit: 'veh' },
  { heading: 'Longest queue', unit: 'veh' },
  { heading: 'Busy', unit: '%' },
  { heading: 'Queue on the road', unit: '% of time' },
];

/** A booth's own queue lies within the plaza, so it is never cut off. */
const cellsOf = ({ peak, whole }: PeakAndWhole<BoothService>, isBooth = false): Cell[] => [
  ...[peak, whole].flatMap(({ volume, wait, isCutOff }) => [
    volume.mean,
    { ...estimateCell(wait), isLeast: isCutOff && wait.mean >= 0 },
  ]),
  whole.passed?.mean,
  { ...estimateCell(whole.longestQueue), isLeast: whole.isCutOff && !isBooth },
  whole.busyPercent?.mean,
  whole.spillbackPercent?.mean,
];

function tollTable(plazas: readonly TollPlazaFinding[]): Table {
  return {
    title: 'Flow and wait, by plaza, payment and booth',
    sheet: 'Toll plazas',
    note: `${WAIT_NOTE} Flow includes the open road, and the wait is of those who used a booth. Booths count from the right.`,
    columns: [{ heading: 'Plaza', isKey: true }, { heading: 'Part' }, ...columnsOf('On the open road')],
    rows: plazas.flatMap((plaza) => [
      [placeText(plaza), 'All', ...cellsOf(plaza)],
      ...plaza.payments.map((each) => [placeText(plaza), capital(each.payment), ...cellsOf(each)]),
      ...plaza.booths.map((each, place) => [
        placeText(plaza),
        `Booth ${place + 1}: ${each.takes.join(', ') || 'unused'}`,
        ...cellsOf(each, true),
      ]),
    ]),
  };
}

function weighTable(stations: readonly WeighStationFinding[]): Table {
  return {
    title: 'Trucks weighed, and their wait',
    sheet: 'Weigh stations',
    note: WAIT_NOTE,
    columns: [{ heading: 'Station', isKey: true }, ...columnsOf('Waved past')],
    rows: stations.map((station) => [placeText(station), ...cellsOf(station)]),
  };
}

/** None for a case that has neither. */
export function plazaSections({ tollPlazas, weighStations }: PlazaFindings): Section[] {
  return [
    ...(tollPlazas ? [{ title: 'Toll plazas', blocks: [tollTable(tollPlazas)] }] : []),
    ...(weighStations ? [{ title: 'Weigh stations', blocks: [weighTable(weighStations)] }] : []),
  ];
}
