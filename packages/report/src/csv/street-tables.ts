import type { Results, RunView, ValuesOf } from '@corsim/txd';
import { STREET_LANE_NUMBERS, streetRowsOf, type StreetRow } from '../rows.js';
import { elapsedLine, timeOfDay } from '../schedule.js';
import type { Printer } from '../text/printer.js';
import * as csv from './cells.js';

type LinkColumn = csv.CsvColumn<keyof ValuesOf<'streetLink'>>;
type SubnetworkColumn = csv.CsvColumn<keyof ValuesOf<'streetSubnetwork'>>;

const TIMES = ['Trips', 'MoveTimeTotal', 'DelayTravelTotal', 'TravelTimeTotal', 'MoveTimePerTravelTimeRatio'] as const;
const DELAYS = [
  'DelayTravelPerDistanceTraveled',
  'TravelTimePerVehicle',
  'DelayTravelPerVehicle',
  'DelayControlPerVehicle',
  'DelayQueuePerVehicle',
  'DelayStopPerVehicle',
  'StoppedVehiclesPercent',
] as const;
const CONGESTION = [
  'ContentAverage',
  'StoragePercent',
  { measure: 'PhaseFailuresTotal', label: 'Phase Failures' },
] as const;

const TRAVEL: LinkColumn[] = [
  'TravelDistanceTotal',
  ...TIMES,
  // The misspelling is CORSIM's, and scripts may match it.
  { measure: 'TravelTimePerDistanceTraveled', label: 'Travel Time Per DistanceT raveled' },
  ...DELAYS,
  'Volume',
  'SpeedAverage',
];
const TRAVEL_TOTALS: SubnetworkColumn[] = [
  { measure: 'TravelDistanceTotal', label: 'Travel Distance' },
  ...TIMES,
  'TravelTimePerDistanceTraveled',
  ...DELAYS,
  'SpeedAverage',
];
const QUEUES: LinkColumn[] = [
  { measure: 'DelayQueueTotal', identifier: 'TotalQueueTime' },
  { measure: 'DelayStopTotal', identifier: 'TotalStopTime' },
  ...CONGESTION,
];
const LANE_QUEUES = ['VehiclesInQueue', 'MaximumVehiclesInQueue'] as const;
const QUEUE_TOTALS: SubnetworkColumn[] = ['DelayQueueTotal', 'DelayStopTotal', ...CONGESTION, 'LaneChangesTotal'];
const DISCHARGE = ['VehiclesDischargedTotal', 'VehiclesDischargedPerHour'] as const;
const PERSONS: LinkColumn[] = [
  'PersonTravelDistanceTotal',
  'PersonTripsTotal',
  'PersonDelayTotal',
  'PersonTravelTimeTotal',
];

const LINK_MEASURES = [...TRAVEL, ...QUEUES, ...PERSONS, 'LaneChangesTotal' as const].map((column) =>
  typeof column === 'string' ? column : column.measure,
);

/** Tables 1 to 6. */
export function printStreetTables(out: Printer, run: RunView, results: Results): void {
  const links = streetRowsOf(results, LINK_MEASURES);
  if (links.length === 0) return;
  const title = [`CUMULATIVE NETSIM STATISTICS AT TIME ${timeOfDay(run)}`, elapsedLine(run)];
  const subnetwork = results.streetSubnetwork();

  out.print(...title);
  csv.printHeaders(out, csv.NODES, TRAVEL);
  for (const link of links) if (link.values) out.print(csv.valueRow(csv.nodeCells(link), TRAVEL, link.values));
  csv.printHeaders(out, ['Subnetwork'], TRAVEL_TOTALS);
  out.print(csv.valueRow(',', TRAVEL_TOTALS, subnetwork));

  out.print(...title);
  printQueues(out, links);
  csv.printHeaders(out, ['Subnetwork'], QUEUE_TOTALS);
  out.print(',' + csv.valueCells(QUEUE_TOTALS, subnetwork).join(','));

  out.print(...title);
  printDischarge(out, links);

  csv.printHeaders(out, csv.NODES, PERSONS);
  for (const link of links) out.print(csv.valueRow(csv.nodeCells(link), PERSONS, link.values));
}

function printQueues(out: Printer, links: readonly StreetRow[]): void {
  const rest = [
    ...LANE_QUEUES.flatMap((name) => STREET_LANE_NUMBERS.map((lane) => `${name} - Lane ${lane}`)),
    'LaneChangesTotal',
  ];
  const first = [...csv.NODES, ...QUEUES];
  out.print([...csv.identifiers(first), ...rest].join(','), [...csv.labels(first), ...rest].join(','));
  for (const link of links) {
    const queues = LANE_QUEUES.map((name) => link.byLane.map((lane) => csv.valueCell(lane?.[name])).join(','));
    const laneChanges = csv.valueCell(link.values?.LaneChangesTotal);
    out.print(`${csv.valueRow(csv.nodeCells(link), QUEUES, link.values)}${queues.join(',')},${laneChanges}`);
  }
}

function printDischarge(out: Printer, links: readonly StreetRow[]): void {
  const columns = STREET_LANE_NUMBERS.flatMap(() => DISCHARGE);
  out.print(
    'DISCHARGE BY LANE',
    ',,' + STREET_LANE_NUMBERS.map((lane) => `LANE ${lane},LANE ${lane}`).join(','),
    [...csv.NODES, ...columns, ''].join(','),
    [...csv.NODES, ...csv.labels(columns), ''].join(','),
  );
  for (const link of links) {
    out.print(csv.nodeCells(link) + link.byLane.map((lane) => csv.valueRow('', DISCHARGE, lane)).join(''));
  }
}
