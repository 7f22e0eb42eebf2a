import type { Freeways, MeterStrategy, Period, RampMeter, Surveillance } from '@corsim/trf';
import { linkLabel } from '../../text/format.js';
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
const SIGN: Column<{ signDistance: number }> = column('WARNING|SIGN (FT)', (row) => row.signDistance);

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

export function printFreewayOperations(out: Printer, period: Period): void {
  const varying = period.exits.flatMap((exit) => exit.profile?.map((point) => ({ ...exit, ...point })) ?? []);
  printTable(out, 'EXIT SHARES THAT VARY WITHIN THE PERIOD', varying, [
    LINK,
    column('TIME|(SEC)', (row) => row.atSeconds),
    column('PERCENT|EXITING', (row) => row.percent, 1),
  ]);
  printTable(out, 'EXIT MULTIPLIERS BY VEHICLE TYPE', period.exitMultipliers, [
    LINK,
    column('VEHICLE|TYPE', (row) => row.vehicleType),
    column('PERCENT', (row) => row.percent),
  ]);
  printTable(out, 'SPECIFIED FREEWAY TRIPS', period.freewayTrips, [
    column('ORIGIN|NODE', (row) => row.origin),
    column('DESTINATION|NODE', (row) => row.destination),
    column('PERCENT', (row) => row.percent, 1),
  ]);
  printTable(out, 'FRESIM HOV LANES', period.hovLanes, [
    LINK,
    column('LANES', (row) => row.lanes),
    column('SIDE', (row) => words(row.side)),
    column('EXCLUSIVE', (row) => yesOrNo(row.exclusive)),
    column('OPEN TO', (row) => words(row.openTo)),
    column('BEGINS|(FT)', (row) => row.begin),
    column('ENDS|(FT)', (row) => row.end),
    SIGN,
    column('USE|(PCT)', (row) => row.usePercent),
  ]);
  for (const meter of period.meters) printMeter(out, meter);
}

function strategySettings(strategy: MeterStrategy): Setting[] {
  switch (strategy.kind) {
    case 'external':
      return [];
    case 'clockTime':
      return [
        ['HEADWAY (SEC)', strategy.headway],
        ['VEHICLES PER GREEN', strategy.vehiclesPerGreen],
      ];
    case 'demandCapacity':
      return [['FREEWAY CAPACITY (VEH/HOUR/LANE)', strategy.laneCapacity]];
    case 'speed':
      return strategy.thresholds.map(({ belowMph, headway }) => [`HEADWAY (SEC) BELOW ${belowMph} MPH`, headway]);
    case 'occupancy':
      return [
        ...strategy.thresholds.map(({ belowPercent, rate }): Setting => [
          `RATE (VEH/MIN) BELOW ${belowPercent}% OCCUPANCY`,
          rate,
        ]),
        ['MINIMUM RATE (VEH/MIN)', strategy.minRate],
      ];
    case 'alinea':
      return [
        ['INITIAL RATE (VEH/MIN)', strategy.initialRate],
        ['MINIMUM RATE (VEH/MIN)', strategy.minRate],
        ['GAIN', strategy.gain],
        ['TARGET OCCUPANCY (%)', strategy.targetOccupancyPercent],
      ];
  }
}

function printMeter(out: Printer, meter: RampMeter): void {
  printSettings(out, `RAMP METER AT NODE ${meter.node}`, [
    ['STRATEGY', words(meter.strategy.kind)],
    ['ONSET (SEC)', meter.startSeconds],
    ['UPDATE INTERVAL (SEC)', meter.detectors.length > 0 ? meter.updateSeconds : undefined],
    ...strategySettings(meter.strategy),
    ...meter.detectors.map((at): Setting => ['DETECTOR', `${linkLabel(at)} LANE ${at.lane} AT ${at.position} FT`]),
  ]);
}
