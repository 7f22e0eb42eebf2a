import type { Results } from '@corsim/txd';
import type { Printer } from '../../text/printer.js';
import { LINK, column, printTable, words } from '../../text/table.js';
import { measures } from './measures.js';

/** Driveways, medians and two-way left-turn lanes. `span` begins a title. */
export function printAccess(out: Printer, span: string, results: Results): void {
  const { driveways = [], links } = results.description;
  const rows = driveways.map((each, place) => ({ ...links[each.link], ...each, values: results.driveway(place) }));
  printTable(out, `${span} DRIVEWAY STATISTICS`, rows, [
    LINK,
    column('SIDE', (row) => words(row.side)),
    column('FT FROM|UPST. NODE', (row) => row.position),
    ...measures<'driveway'>(
      ['VEHICLES|OUT', 'VehiclesOut'],
      ['VEHICLES|IN', 'VehiclesIn'],
      ['VOLUME|VPH', 'Volume'],
      ['MEAN WAIT|(SEC)', 'WaitingTimePerVehicle', 1],
      ['LANE BLOCKED|(% OF TIME)', 'LaneBlockedPercent', 1],
      ['WAITING|NOW', 'VehiclesWaiting'],
    ),
  ]);
  printTable(out, `${span} MEDIAN AND TWO-WAY LEFT-TURN LANE STATISTICS`, results.all('median'), [
    column('FROM|NODE', ({ id }) => id.fromNode),
    column('TO|NODE', ({ id }) => id.toNode),
    ...measures<'median'>(
      ['TWO-STAGE|LEFT TURNS', 'TwoStageTurns'],
      ['MEAN WAIT|(SEC)', 'WaitingTimePerVehicle', 1],
      ['OVERFLOW|(MIN)', 'OverflowTimeTotal', 1],
    ),
  ]);
}
