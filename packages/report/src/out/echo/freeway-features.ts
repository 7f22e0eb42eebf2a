import type { Freeways, MeterStrategy, Period, RampMeter, Surveillance } from '@corsim/trf';
import { linkLabel } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import {
  LINK,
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

const POSITION: Column<{ position: number }> = ['FT FROM|UPST. NODE', (row) => row.position];
const SIGN: Column<{ signDistance: number }> = ['WARNING|SIGN (FT)', (row) => row.signDistance];

/** What is coded once, for the whole run. */
export function printFreewayFeatures(out: Printer, freeways: Freeways, usual: Freeways): void {
  const { links } = freeways;
  const changes = links.flatMap((link) => link.addsAndDrops.map((change) => ({ ...link, ...change })));
  printTable(out, 'FRESIM LANE ADDS AND DROPS', changes, [
    LINK,
    ['CHANGE', (row) => words(row.kind)],
    ['LANE', (row) => row.lane],
    POSITION,
    ['WARNING|SIGN (FT)', (row) => (row.kind === 'drop' ? row.signDistance : undefined)],
  ]);
  const trucks = links.flatMap((link) => (link.trucks ? [{ ...link, ...link.trucks }] : []));
  printTable(out, 'FRESIM TRUCK LANES', trucks, [
    LINK,
    ['TRUCKS ARE', (row) => words(row.rule)],
    ['TO LANE', (row) => row.lane],
    ['AND ALL|ON ITS', (row) => words(row.side)],
    ['EXCLUSIVE', (row) => yesOrNo(row.exclusive)],
    SIGN,
  ]);
  printTable(out, 'FRESIM SURVEILLANCE DETECTORS', freeways.detectors, [
    LINK,
    ['LANE', (row) => row.lane],
    POSITION,
    ['TYPE', (row) => words(row.kind)],
    ['LENGTH|(FT)', (row) => row.length],
    ['SEPARATION|(FT)', (row) => row.separation || undefined],
    ['STATION', (row) => row.station || undefined],
  ]);
  const stations = links.flatMap((link) =>
    link.dataStation === undefined ? [] : [{ ...link, position: link.dataStation }],
  );
  printTable(out, 'FRESIM DATA STATIONS', stations, [LINK, POSITION]);
  const incidents = freeways.incidents.map((incident, i) => ({ ...incident, number: i + 1 }));
  printTable(out, 'FRESIM INCIDENTS', incidents, [
    ['INCIDENT', (row) => row.number],
    LINK,
    POSITION,
    ['LENGTH|(FT)', (row) => row.length],
    ['ONSET|(SEC)', (row) => row.startSeconds],
    ['DURATION|(SEC)', (row) => row.durationSeconds],
    ['LANES|BLOCKED', (row) => listed(row.blockedLanes)],
    ['RUBBERNECK|LANES', (row) => listed(row.rubberneckLanes)],
    ['RUBBERNECK|FACTOR (%)', (row) => row.rubberneckPercent],
    SIGN,
  ]);
  for (const surveillance of freeways.surveillance) printSurveillancePlan(out, surveillance);

  if (isSame(freeways.vehicleTypes, usual.vehicleTypes)) return;
  printTable(out, 'FRESIM VEHICLE TYPE SPECIFICATIONS', freeways.vehicleTypes, [
    ['VEHICLE|TYPE', (type) => type.id],
    ['LENGTH|(FT)', (type) => type.length, 1],
    ['AVG.|OCCUP.', (type) => type.occupancy, 1],
    ['AUTO|(PCT)', (type) => type.fleetPercents.auto],
    ['TRUCK|(PCT)', (type) => type.fleetPercents.truck],
    ['CARPOOL|(PCT)', (type) => type.fleetPercents.carpool],
    ['BUS|(PCT)', (type) => type.fleetPercents.bus],
    ['PERF.|INDEX', (type) => type.performanceIndex],
    ['JERK|FT/SEC**3', (type) => type.jerkLimit, 1],
    ['NORMAL DECEL|FT/SEC**2', (type) => type.normalDeceleration, 1],
    ['MAX DECEL|FT/SEC**2', (type) => type.emergencyDeceleration, 1],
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
    ['TIME|(SEC)', (row) => row.atSeconds],
    ['PERCENT|EXITING', (row) => row.percent, 1],
  ]);
  printTable(out, 'EXIT MULTIPLIERS BY VEHICLE TYPE', period.exitMultipliers, [
    LINK,
    ['VEHICLE|TYPE', (row) => row.vehicleType],
    ['PERCENT', (row) => row.percent],
  ]);
  printTable(out, 'SPECIFIED FREEWAY TRIPS', period.freewayTrips, [
    ['ORIGIN|NODE', (row) => row.origin],
    ['DESTINATION|NODE', (row) => row.destination],
    ['PERCENT', (row) => row.percent, 1],
  ]);
  printTable(out, 'FRESIM HOV LANES', period.hovLanes, [
    LINK,
    ['LANES', (row) => row.lanes],
    ['SIDE', (row) => words(row.side)],
    ['EXCLUSIVE', (row) => yesOrNo(row.exclusive)],
    ['OPEN TO', (row) => words(row.openTo)],
    ['BEGINS|(FT)', (row) => row.begin],
    ['ENDS|(FT)', (row) => row.end],
    SIGN,
    ['USE|(PCT)', (row) => row.usePercent],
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
