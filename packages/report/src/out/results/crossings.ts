import type { Results } from '@corsim/txd';
import type { Printer } from '../../text/printer.js';
import { LINK, column, printTable, words } from '../../text/table.js';
import { measures } from './measures.js';

/** `span` begins the title: `CUMULATIVE`, or `TIME PERIOD 2 SPECIFIC`. */
export function printCrossings(out: Printer, span: string, results: Results): void {
  const { crossings = [], links } = results.description;
  const rows = crossings.map(({ id, kind, link }, row) => ({
    ...links[link],
    id,
    kind,
    values: results.crossing(row),
  }));
  printTable(out, `${span} RAILWAY CROSSING AND DRAWBRIDGE STATISTICS`, rows, [
    column('CROSSING', (row) => row.id),
    column('TYPE', (row) => words(row.kind)),
    LINK,
    ...measures<'crossing'>(
      ['CLOSURES', 'Closures'],
      ['MINUTES|CLOSED', 'ClosedTimeTotal', 1],
      ['VEHICLES|QUEUED', 'VehiclesQueued'],
      ['DELAY|VEH-MIN', 'DelayTotal', 1],
      ['DELAY|SEC/VEH', 'DelayPerVehicleQueued', 1],
      ['QUEUE AT|OPENING', 'QueueAtOpeningAverage', 1],
      ['MEAN QUEUE|(FT)', 'QueueLengthAverage'],
      ['MAX QUEUE|(FT)', 'QueueLengthMaximum'],
      ['VEHICLES|CAUGHT', 'VehiclesCaught'],
    ),
  ]);
}
