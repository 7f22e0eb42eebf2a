import type { Assignment, Period } from '@corsim/scenario';
import type { Printer } from '../../text/printer.js';
import { LINK, column, listed, printSettings, printTable, words } from '../../text/table.js';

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
