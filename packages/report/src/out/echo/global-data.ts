import type { Assignment, BySpeed, Environment, Period, Performance, Transit } from '@corsim/trf';
import { format } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import {
  LINK,
  centred,
  column,
  listed,
  printSettings,
  printTable,
  words,
  yesOrNo,
  type Column,
} from '../../text/table.js';

const SPEEDS = Array.from({ length: 12 }, (_, step) => 10 * step);
const BY_DRIVER = format(`              %-14s${'%7d '.repeat(10)}`);
const BY_SPEED = format(`%10d       ${'%8.2f'.repeat(SPEEDS.length)}`);

export function printFreeFlowPercents(out: Printer, percents: readonly number[]): void {
  out.print('', '', `${' '.repeat(46)}FREE FLOW SPEED PERCENTAGES`, ' '.repeat(46) + '-'.repeat(27), '');
  out.print(
    BY_DRIVER('DRIVER TYPE:', ...percents.map((_, i) => i + 1)).trimEnd(),
    BY_DRIVER('', ...percents.map(() => '---')).trimEnd(),
    BY_DRIVER('PERCENTAGE:', ...percents).trimEnd(),
    '',
  );
}

function printBySpeed(out: Printer, indent: number, title: string, rows: readonly BySpeed[]): void {
  out.print('', '', ' '.repeat(indent) + title, ' '.repeat(indent) + '-'.repeat(title.length), '');
  out.print(
    '      PERFORMANCE' + SPEEDS.map((speed) => String(speed).padStart(8)).join(''),
    '      INDEX      ' + '  FT/SEC'.repeat(SPEEDS.length),
    '      -----      ' + '  ------'.repeat(SPEEDS.length),
    ...rows.map((row, i) => BY_SPEED(i + 1, ...row)),
  );
}

export function printPerformance(out: Printer, performance: Performance): void {
  printBySpeed(out, 46, 'MAXIMUM ACCELERATION TABLE', performance.maxAcceleration);
  printBySpeed(
    out,
    39,
    'GRADE CORRECTION FACTORS FOR ACCELERATION (USED BY FRESIM ONLY)',
    performance.gradeAcceleration,
  );
  printBySpeed(out, 37, 'GRADE CORRECTION FACTORS FOR FUEL CONSUMPTION (USED BY FRESIM ONLY)', performance.gradeFuel);
}

export function printRates(out: Printer, { rateSet, rates }: Environment): void {
  out.print(
    '',
    '',
    centred(
      `THE BUILT-IN FUEL AND EMISSION RATES ARE THE SET "${rateSet}". ONLY ROWS THAT THE INPUT REPLACES ARE LISTED.`,
    ),
  );
  printTable(out, 'FUEL (GALLONS/SEC) AND EMISSION (GRAMS/SEC) RATES FROM THE INPUT', rates, [
    column('TABLE', (row) => row.quantity.toUpperCase()),
    column('PERF.|INDEX', (row) => row.performanceIndex),
    column('ACCEL.', (row) => row.acceleration),
    ...SPEEDS.map((speed, i): Column<{ rates: BySpeed }> => column(`${speed}|FT/SEC`, (row) => row.rates[i], 5)),
  ]);
}

export function printTransit(out: Printer, { stations, routes }: Transit): void {
  printTable(out, 'BUS STATIONS', stations, [
    column('STATION', (station) => station.id),
    LINK,
    column('SETBACK|(FT)', (station) => station.setback),
    column('CAPACITY|(BUSES)', (station) => station.capacity),
    column('IN A|BAY', (station) => yesOrNo(station.bay)),
    column('TURN|POCKET', (station) => yesOrNo(station.turnPocket)),
    column('DWELL|TYPE', (station) => station.dwellDistribution),
  ]);
  printTable(out, 'BUS ROUTES', routes, [
    column('ROUTE', (route) => route.id),
    column('NODES', (route) => listed(route.nodes)),
    column('STATIONS', (route) => listed(route.stations)),
  ]);
}

export function printBusService(out: Printer, period: Period): void {
  printTable(out, 'BUS DWELL TIMES', period.busDwells, [
    column('STATION', (dwell) => dwell.station),
    column('MEAN DWELL|(SEC)', (dwell) => dwell.meanSeconds),
    column('BYPASS|(PCT)', (dwell) => dwell.bypassPercent),
  ]);
  printTable(out, 'BUS HEADWAYS', period.busHeadways, [
    column('ROUTE', (headway) => headway.route),
    column('HEADWAY|(SEC)', (headway) => headway.seconds),
    column('OFFSET|(SEC)', (headway) => headway.offset),
  ]);
}

export function printAssignment(out: Printer, assignment: Assignment): void {
  printSettings(out, 'TRAFFIC ASSIGNMENT PARAMETERS', [
    ['IMPEDANCE FUNCTION', words(assignment.impedance)],
    ['ITS PARAMETERS A AND B', [assignment.a, assignment.b]],
    ['OPTIMUM', words(assignment.optimum)],
    ['MOST ITERATIONS', assignment.maxIterations],
    ['TOLERANCE OF THE OBJECTIVE', assignment.tolerance],
    ['RELATIVE GAP', assignment.relativeGap],
    ['TOLERANCE OF THE LINE SEARCH', assignment.lineSearchTolerance],
    ['CAPACITY ITERATIONS', assignment.capacityIterations],
    ['CAPACITY SMOOTHING (%)', assignment.capacitySmoothingPercent],
    ['SERVICE OVER SATURATION RATE (%)', assignment.serviceSaturationPercent],
    ['LOADED TIMES IN THE FIRST LOADING (%)', assignment.incorporatedPercent],
  ]);
  printTable(out, 'CENTROIDS', assignment.centroids, [column('CENTROID', (centroid) => centroid.id), LINK]);
  printTable(out, 'PROHIBITED TURNS', assignment.prohibitions, [
    LINK,
    column('MOVEMENTS', (row) => listed(row.movements.map(words))),
  ]);
}

export function printStreetTrips(out: Printer, period: Period): void {
  const trips = period.streetTrips.flatMap((from) => from.destinations.map((to) => ({ ...from, ...to })));
  printTable(out, 'TRIPS TO BE ASSIGNED', trips, [
    column('ORIGIN', (trip) => trip.origin),
    column('DESTINATION', (trip) => trip.node),
    column('FLOW RATE|(VEH/HOUR)', (trip) => trip.vehiclesPerHour),
    column('TRUCKS|(PCT)', (trip) => trip.truckPercent),
    column('CAR POOLS|(PCT)', (trip) => trip.carpoolPercent),
  ]);
}
