import type { Incident } from '@corsim/scenario';
import type { SurveillanceResult } from '@corsim/txd';
import { linkLabel } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { column, printTable, words, type Column } from '../../text/table.js';

const ALGORITHM: Column<{ algorithm: string }> = column('ALGORITHM', (row) => words(row.algorithm));
const END: Column<{ endSeconds: number }> = column('END TIME|(SEC)', (row) => row.endSeconds);
const STATIONS: Column<{ upStation: number; downStation: number }>[] = [
  column('UPSTREAM|STATION', (row) => row.upStation),
  column('DOWNSTREAM|STATION', (row) => row.downStation),
];

export function timingName(timing: SurveillanceResult['timing']): string {
  return timing === 'online' ? 'ON-LINE' : 'OFF-LINE';
}

export function printSurveillance(out: Printer, result: SurveillanceResult, incidents: readonly Incident[]): void {
  const timing = timingName(result.timing);
  const { detection } = result;

  printTable(out, `${timing} INCIDENT DETECTION`, detection, [
    ALGORITHM,
    column('INCIDENTS', (row) => row.incidents.length),
    column('DETECTED', (row) => row.incidents.filter((incident) => incident.secondsToDetect !== undefined).length),
    column('TESTS', (row) => row.decisions),
    column('ALARMS', (row) => row.alarms.length),
    column('FALSE|ALARMS', (row) => row.falseAlarms),
    column(
      'FALSE ALARMS|(% OF TESTS)',
      (row) => (row.decisions > 0 ? (100 * row.falseAlarms) / row.decisions : undefined),
      2,
    ),
  ]);

  const outcomes = detection.flatMap(({ algorithm, incidents }) => incidents.map((found) => ({ algorithm, ...found })));
  printTable(out, `${timing} TIME TO DETECT`, outcomes, [
    ALGORITHM,
    column('INCIDENT', (row) => row.incident + 1),
    column('LINK', (row) => linkLabel(incidents[row.incident])),
    column('ONSET|(SEC)', (row) => incidents[row.incident].startSeconds),
    column('TIME TO DETECT|(SEC)', (row) => row.secondsToDetect ?? 'MISSED'),
  ]);

  const alarms = detection.flatMap(({ algorithm, alarms }) => alarms.map((alarm) => ({ algorithm, ...alarm })));
  printTable(out, `${timing} INCIDENT ALARMS`, alarms, [
    ALGORITHM,
    ...STATIONS,
    column('START TIME|(SEC)', (row) => row.startSeconds),
    END,
    column('INCIDENT', (row) => (row.incident === undefined ? 'FALSE ALARM' : row.incident + 1)),
  ]);

  printTable(out, `${timing} POINT PROCESSING`, result.points, [
    END,
    column('STATION', (row) => row.station),
    column('LANE', (row) => row.lane ?? 'ALL'),
    column('VOLUME|VPH', (row) => row.vehiclesPerHour),
    column('SPEED|MPH', (row) => row.speedMph, 1),
    column('HEADWAY|(SEC)', (row) => row.headway, 1),
    column('OCCUPANCY|(%)', (row) => row.occupancyPercent, 1),
  ]);

  printTable(out, `${timing} SECTION ESTIMATES`, result.sections, [
    END,
    ...STATIONS,
    column('DENSITY|VPMPL', (row) => row.density, 1),
    column('SPEED|MPH', (row) => row.speedMph, 1),
    column('TRAVEL TIME|(SEC)', (row) => row.travelSeconds, 1),
  ]);
}
