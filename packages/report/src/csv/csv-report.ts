import type { Scenario } from '@corsim/scenario';
import type { Results, RunView, Sink, ValuesOf } from '@corsim/txd';
import { elapsedLine, onReportsDue, timeOfDay } from '../schedule.js';
import { Printer, type Write } from '../text/printer.js';
import * as csv from './cells.js';
import { printFreewayTables } from './freeway-tables.js';
import { printFurtherTables, printSurveillanceTables } from './further-tables.js';
import { printStreetTables } from './street-tables.js';

const ROUTES: csv.CsvColumn<keyof ValuesOf<'busRoute'>>[] = [
  'Trips',
  { measure: 'TravelTimeTotal', label: 'Total Travel Time' },
  'TravelTime',
  'PersonTrips',
  'PersonTravelTime',
];

const NETWORK: csv.CsvColumn<keyof ValuesOf<'network'>>[] = [
  'TravelDistanceTotal',
  'MoveTimeTotal',
  'DelayTravelTotal',
  'TravelTimeTotal',
  'SpeedAverage',
  'MoveTimePerTravelTimeRatio',
  'DelayTravelPerDistanceTraveled',
  'TravelTimePerDistanceTraveled',
];

/** A sink that writes CASE.csv: CORSIM's cumulative tables, each time that a report is due. */
export function createCsvReport({ scenario }: { scenario: Scenario }, write: Write): Sink {
  const out = new Printer(write);
  return {
    ...onReportsDue(scenario.run.reports.everyIntervals, ({ run, results }) => {
      // CORSIM's .csv takes rates and means over one second less than has elapsed.
      const shortened = results.over(Math.max(1, results.seconds - 1));
      printStreetTables(out, run, shortened);
      printFreewayTables(out, run, shortened);
      printNetworkTables(out, run, shortened);
      printFurtherTables(out, scenario, run, results);
      out.flush();
    }),
    end(run: RunView): void {
      printSurveillanceTables(out, run);
      out.flush();
    },
  };
}

/** Tables 15 and 16. */
function printNetworkTables(out: Printer, run: RunView, results: Results): void {
  out.print(`CUMULATIVE NETWORK-WIDE BUS STATISTICS AT TIME ${timeOfDay(run)}`, elapsedLine(run), 'ROUTE STATISTICS');
  csv.printHeaders(out, ['Route'], ROUTES);
  run.description.busRoutes.forEach(({ id }, place) => {
    out.print(csv.valueRow(`${csv.numberCell(id)},`, ROUTES, results.busRoute(place)));
  });

  out.print('NETWORK-WIDE  STATISTICS,');
  csv.printHeaders(out, [], NETWORK);
  // CORSIM puts no commas between these values, and scripts split them at blanks.
  out.print(csv.valueCells(NETWORK, results.network()).join('') + ',');
}
