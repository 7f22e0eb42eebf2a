import type { Incident } from '@corsim/trf';
import type { SurveillanceResult } from '@corsim/txd';
import { linkLabel } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { printTable, words, type Column } from '../../text/table.js';

const ALGORITHM: Column<{ algorithm: string }> = ['ALGORITHM', (row) => words(row.algorithm)];
const END: Column<{ endSeconds: number }> = ['END TIME|(SEC)', (row) => row.endSeconds];
const STATIONS: Column<{ upStation: number; downStation: number }>[] = [
  ['UPSTREAM|STATION', (row) => row.upStation],
  ['DOWNSTREAM|STATION', (row) => row.downStation],
];

export function timingName(timing: SurveillanceResult['timing']): string {
  return timing === 'online' ? 'ON-LINE' : 'OFF-LINE';
}

export function printSurveillance(out: Printer, result: SurveillanceResult, incidents: readonly Incident[]): void {
  const timing = timingName(result.timing);
  const { detection } = result;

  printTable(out, `${timing} INCIDENT DETECTION`, detection, [
    ALGORITHM,
    ['INCIDENTS', (row) => row.incidents.length],
    ['DETECTED', (row) => row.incidents.filter((incident) => incident.secondsToDetect !== undefined).length],
    ['TESTS', (row) => row.decisions],
    ['ALARMS', (row) => row.alarms.length],
    ['FALSE|ALARMS', (row) => row.falseAlarms],
    [
      'FALSE ALARMS|(% OF TESTS)',
      (row) => (row.decisions > 0 ? (100 * row.falseAlarms) / row.decisions : undefined),
      2,
    ],
  ]);

  const outcomes = detection.flatMap(({ algorithm, incidents }) => incidents.map((found) => ({ algorithm, ...found })));
  printTable(out, `${timing} TIME TO DETECT`, outcomes, [
    ALGORITHM,
    ['INCIDENT', (row) => row.incident + 1],
    ['LINK', (row) => linkLabel(incidents[row.incident])],
    ['ONSET|(SEC)', (row) => incidents[row.incident].startSeconds],
    ['TIME TO DETECT|(SEC)', (row) => row.secondsToDetect ?? 'MISSED'],
  ]);

  const alarms = detection.flatMap(({ algorithm, alarms }) => alarms.map((alarm) => ({ algorithm, ...alarm })));
  printTable(out, `${timing} INCIDENT ALARMS`, alarms, [
    ALGORITHM,
    ...STATIONS,
    ['START TIME|(SEC)', (row) => row.startSeconds],
    END,
    ['INCIDENT', (row) => (row.incident === undefined ? 'FALSE ALARM' : row.incident + 1)],
  ]);

  printTable(out, `${timing} POINT PROCESSING`, result.points, [
    END,
    ['STATION', (row) => row.station],
    ['LANE', (row) => row.lane ?? 'ALL'],
    ['VOLUME|VPH', (row) => row.vehiclesPerHour],
    ['SPEED|MPH', (row) => row.speedMph, 1],
    ['HEADWAY|(SEC)', (row) => row.headway, 1],
    ['OCCUPANCY|(%)', (row) => row.occupancyPercent, 1],
  ]);

  printTable(out, `${timing} SECTION ESTIMATES`, result.sections, [
    END,
    ...STATIONS,
    ['DENSITY|VPMPL', (row) => row.density, 1],
    ['SPEED|MPH', (row) => row.speedMph, 1],
    ['TRAVEL TIME|(SEC)', (row) => row.travelSeconds, 1],
  ]);
}
