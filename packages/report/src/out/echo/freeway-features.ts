import type { Freeways, Surveillance } from '@corsim/scenario';
import type { Printer } from '../../text/printer.js';
import {
  LINK,
  column,
  listed,
  printSettings,
  printTable,
  words,
  yesOrNo,
  type Column,
  type Setting,
} from '../../text/table.js';
import { timingName } from '../results/surveillance.js';
import { isSame } from './defaults.js';

const POSITION: Column<{ position: number }> = column('FT FROM|UPST. NODE', (row) => row.position);
export const SIGN: Column<{ signDistance: number }> = column('WARNING|SIGN (FT)', (row) => row.signDistance);

/** What is coded once, for the whole run. */
export function printFreewayFeatures(out: Printer, freeways: Freeways, usual: Freeways): void {
  const { links } = freeways;
  const trucks = links.flatMap((link) => (link.trucks ? [{ ...link, ...link.trucks }] : []));
  printTable(out, 'FRESIM TRUCK LANES', trucks, [
    LINK,
    column('TRUCKS ARE', (row) => words(row.rule)),
    column('TO LANE', (row) => row.lane),
    column('AND ALL|ON ITS', (row) => words(row.side)),
    column('EXCLUSIVE', (row) => yesOrNo(row.exclusive)),
    SIGN,
  ]);
  printTable(out, 'FRESIM SURVEILLANCE DETECTORS', freeways.detectors, [
    LINK,
    column('LANE', (row) => row.lane),
    POSITION,
    column('TYPE', (row) => words(row.kind)),
    column('LENGTH|(FT)', (row) => row.length),
    column('SEPARATION|(FT)', (row) => row.separation || undefined),
    column('STATION', (row) => row.station || undefined),
  ]);
  const stations = links.flatMap((link) =>
    link.dataStation === undefined ? [] : [{ ...link, position: link.dataStation }],
  );
  printTable(out, 'FRESIM DATA STATIONS', stations, [LINK, POSITION]);
  const incidents = freeways.incidents.map((incident, i) => ({ ...incident, number: i + 1 }));
  printTable(out, 'FRESIM INCIDENTS', incidents, [
    column('INCIDENT', (row) => row.number),
    LINK,
    POSITION,
    column('LENGTH|(FT)', (row) => row.length),
    column('ONSET|(SEC)', (row) => row.startSeconds),
    column('DURATION|(SEC)', (row) => row.durationSeconds),
    column('LANES|BLOCKED', (row) => listed(row.blockedLanes)),
    column('RUBBERNECK|LANES', (row) => listed(row.rubberneckLanes)),
    column('RUBBERNECK|FACTOR (%)', (row) => row.rubberneckPercent),
    SIGN,
  ]);
  for (const surveillance of freeways.surveillance) printSurveillancePlan(out, surveillance);

  if (isSame(freeways.vehicleTypes, usual.vehicleTypes)) return;
  printTable(out, 'FRESIM VEHICLE TYPE SPECIFICATIONS', freeways.vehicleTypes, [
    column('VEHICLE|TYPE', (type) => type.id),
    column('LENGTH|(FT)', (type) => type.length, 1),
    column('AVG.|OCCUP.', (type) => type.occupancy, 1),
    column('AUTO|(PCT)', (type) => type.fleetPercents.auto),
    column('TRUCK|(PCT)', (type) => type.fleetPercents.truck),
    column('CARPOOL|(PCT)', (type) => type.fleetPercents.carpool),
    column('BUS|(PCT)', (type) => type.fleetPercents.bus),
    column('PERF.|INDEX', (type) => type.performanceIndex),
    column('JERK|FT/SEC**3', (type) => type.jerkLimit, 1),
    column('NORMAL DECEL|FT/SEC**2', (type) => type.normalDeceleration, 1),
    column('MAX DECEL|FT/SEC**2', (type) => type.emergencyDeceleration, 1),
  ]);
}

function printSurveillancePlan(out: Printer, plan: Surveillance): void {
  printSettings(out, `${timingName(plan.timing)} SURVEILLANCE`, [
    ['STATIONS, UPSTREAM FIRST', plan.stations],
    ['POLLS PER SECOND', plan.pollingRate ?? 'ANALOG'],
    ['ASSUMED VEHICLE LENGTH (FT)', plan.vehicleLength],
    ['TIME BETWEEN DETECTION TESTS (SEC)', plan.detectionSeconds],
    ...plan.algorithms.map(({ kind, parameters }): Setting => [
      `${words(kind)} ALGORITHM`,
      listed(parameters) ?? 'USUAL THRESHOLDS',
    ]),
    ['MEASUREMENT INTERVAL (SEC)', plan.measureSeconds],
    ['POINT PROCESSING', yesOrNo(plan.pointProcessing)],
    ['SECTION ESTIMATES', plan.estimateSections ? `YES, WITH GAIN ${plan.estimationGain}` : 'NO'],
  ]);
}
