import type { ReportOptions } from '@corsim/scenario';
import type { Results, RunView } from '@corsim/txd';
import { reportsMovements, streetRows } from '../../rows.js';
import { elapsedLine, timeOfDay, type Moment } from '../../schedule.js';
import { format } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { printCrossings } from './crossings.js';
import * as facilities from './facilities.js';
import { printFreewayResults } from './freeways.js';
import { printFuel } from './fuel.js';
import { printDischarge, printPersons, printStreetQueues, printStreetTravel } from './streets.js';
import { printPlazas } from './plazas.js';
import { printTroubles } from './troubles.js';

const PEAK = format(' THE HIGHEST NUMBER OF VEHICLES ON THE NETWORK WAS %5d VEHICLES.');
const PEAK_TIME = format(' THIS MAXIMUM OCCURRED AT %5d SECONDS.');

/** `periodStart` is the cumulative results at the end of the period before. */
export function printResults(out: Printer, options: ReportOptions, moment: Moment, periodStart?: Results): void {
  const { run, results, endsPeriod } = moment;
  const spans: [span: string, results: Results][] = [['CUMULATIVE', results]];
  if (endsPeriod && periodStart)
    spans.push([`TIME PERIOD ${run.period + 1} SPECIFIC`, results.since(periodStart, 'period')]);
  const { links } = run.description;

  if (links.some((link) => link.model === 'street')) {
    for (const [span, covered] of spans) printStreets(out, options, run, span, covered);
    if (endsPeriod && !periodStart) {
      out.print(
        '1   *** NOTE ***    TIME PERIOD 1 SPECIFIC NETSIM STATISTICS ARE THE SAME AS CUMULATIVE OUTPUT AT THE END OF TIME PERIOD 1.',
      );
    }
    out.print('', '', '');
    printFuel(out, results, 'street');
    const peak = run.peak('street');
    out.print(PEAK(peak.vehicles), PEAK_TIME(peak.time));
  }

  if (links.some((link) => link.model === 'freeway')) {
    for (const [span, covered] of spans) {
      printFreewayResults(out, `${span} FRESIM STATISTICS AT TIME ${timeOfDay(run).replaceAll(':', ' ')}`, covered);
      facilities.printFreewayFacilities(out, span, covered);
    }
    if (run.description.meters.length + run.description.detectors.length > 0) out.print('', '');
    printFuel(out, results, 'freeway');
  }

  for (const [span, covered] of spans) printCrossings(out, span, covered);
  for (const [span, covered] of spans) printPlazas(out, span, covered);
  for (const [span, covered] of spans) facilities.printBuses(out, span, covered);
  facilities.printBackedUpEntries(out, 'CUMULATIVE', results);
  printTroubles(out, run, results);
  printNetwork(out, results);
}

function printStreets(out: Printer, options: ReportOptions, run: RunView, span: string, results: Results): void {
  const title = { name: `${span} NETSIM STATISTICS AT TIME ${timeOfDay(run)}`, elapsed: elapsedLine(run) };
  const links = streetRows(results);
  printStreetTravel(out, title, results, links);
  printStreetQueues(out, title, results, links);
  printDischarge(out, title, links);
  // The person table's heading names no span, so a script could not tell a period's from the cumulative one.
  if (span === 'CUMULATIVE') printPersons(out, links);
  if (reportsMovements(options, run.description)) facilities.printMovements(out, span, results);
  facilities.printStreetFacilities(out, span, results);
}

const TRAVEL = format(
  ' TOTAL VEHICLE- MILE = %10.2f     VEHICLE-HOURS OF:  MOVE TIME = %8.2f , DELAY TIME = %8.2f , TOTAL TIME = %8.2f',
);
const RATES = format(
  ' AVERAGE SPEED ( MPH)= %10.2f     MOVE/TOTAL = %4.2f       MINUTES/MILE OF:  DELAY TIME = %8.2f , TOTAL TIME = %8.2f',
);
const FOR_SCRIPTS = format('%11.2f,%9.2f,%9.2f,%9.2f,%11.2f,%5.2f,%9.2f,%9.2f');

function printNetwork(out: Printer, results: Results): void {
  const v = results.network();
  const travel = [v.TravelDistanceTotal, v.MoveTimeTotal, v.DelayTravelTotal, v.TravelTimeTotal];
  const rates = [
    v.SpeedAverage,
    v.MoveTimePerTravelTimeRatio,
    v.DelayTravelPerDistanceTraveled,
    v.TravelTimePerDistanceTraveled,
  ];
  out.block(`


                                          -------------------------------
                                          NETWORK-WIDE AVERAGE STATISTICS
                                          -------------------------------

${TRAVEL(...travel)}

${RATES(...rates)}

 NETWORK-WIDE STATISTICS FOR SCRIPT PROCESSING
${FOR_SCRIPTS(...travel, ...rates)}
`);
}
