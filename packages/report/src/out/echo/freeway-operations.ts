import type { MeterStrategy, Period, RampMeter } from '@corsim/scenario';
import { linkLabel } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { LINK, column, printSettings, printTable, words, yesOrNo, type Setting } from '../../text/table.js';
import { SIGN } from './freeway-features.js';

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
