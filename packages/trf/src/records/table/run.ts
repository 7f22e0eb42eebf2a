import { RUN } from '@corsim/scenario/internal/formats';
import {
  choice,
  extension,
  flag,
  id,
  layout,
  legacy,
  optional,
  quantity,
  repeat,
  required,
  text,
  type Field,
} from '../field.js';

const SUBNETWORKS = { 0: 'none', 3: 'streets', 8: 'freeways' } as const;

const seed = (columns: [number, number], label: string, fallback: number): Field<number> =>
  quantity(columns, label, '', [1, 99999999], fallback);

export const RUN_RECORDS = {
  0: layout('Title', 'run', 'first', { title: text([1, 77], 'title') }),
  1: layout('Run identification', 'run', 'first', {
    user: text([1, 36], 'user name'),
    month: quantity([39, 40], 'month', '', [1, 12]),
    day: quantity([43, 44], 'day', '', [1, 31]),
    year: quantity([45, 48], 'year', '', [0, 9999]),
    agency: text([49, 72], 'agency'),
    runId: quantity([73, 76], 'run number', '', [0, 9999]),
  }),
  2: layout('Run control', 'run', 'first', {
    task: id([7, 8], 'run type (1 simulate, 2 assign, 3 both; negative to check only)', 4, -3),
    offlineDetection: flag(12, 'off-line incident detection switch'),
    warmUp: choice(16, 'initialization option', ['untilEquilibrium', 'full', 'none']),
    warmUpMinutes: quantity(
      [17, 20],
      'longest initialization (negative to require equilibrium)',
      'min',
      [-999, 9999],
      RUN.warmUp.maxSeconds / 60,
    ),
    headwaySeed: seed([22, 29], 'seed of entry headways', RUN.seeds.headway),
    fuelOptions: repeat(2, id([31, 32], 'fuel and emission option (10 prints the rate tables)', 17)),
    distribution: choice(37, 'entry headway distribution', ['constant', 'normal', 'erlang']),
    erlangShape: quantity(38, 'Erlang shape', '', [1, 9], RUN.entryHeadways.erlangShape),
    readSplits: extension(flag(40, 'switch that reads force-offs as splits')),
    dilemmaZoneControl: extension(flag(41, 'dilemma-zone control switch')),
    dilemmaZoneLimit: extension(flag(42, 'dilemma-zone limit switch')),
    dilemmaZoneEntry: extension(quantity([43, 44], 'dilemma-zone entry time', '0.1 s', [0, 9.9])),
    dilemmaZoneExit: extension(quantity(45, 'dilemma-zone exit time', 's', [0, 9])),
    inputUnits: id(46, 'input units code (1 is metric)', 9),
    outputUnits: legacy(choice(48, 'output units code', { 0: 'us', 1: 'us', 2: 'metric', 3: 'both' })),
    next: choice(52, 'first subnetwork', SUBNETWORKS),
    startClock: quantity([53, 56], 'start time', 'HHMM', [0, 2359]),
    signalTransitionCycles: id(60, 'number of cycles to a new pretimed plan', 3),
    vehicleSeed: seed([61, 68], 'seed of the traffic stream', RUN.seeds.vehicle),
    trafficSeed: seed([69, 76], 'seed of driver decisions', RUN.seeds.traffic),
    noRandomness: extension(flag(77, 'switch that turns randomness off')),
  }),
  3: layout('Period durations', 'run', 'first', {
    seconds: required(repeat(19, quantity([1, 4], 'duration of the period', 's', [10, 9999]))),
  }),
  4: layout('Interval and step', 'run', 'first', {
    freewayStepsPerSecond: quantity(
      [9, 12],
      'number of freeway steps a second',
      '',
      [1, 100],
      RUN.freewayStepsPerSecond,
    ),
    intervalSeconds: quantity([17, 20], 'interval', 's', [1, 200], RUN.intervalSeconds),
    syncClock: optional(quantity([25, 28], 'sync reference time', 'HHMM', [0, 2359])),
  }),
  5: layout('Reports', 'run', 'first', {
    everyIntervals: quantity([1, 4], 'number of intervals between cumulative reports', '', [0, 9999]),
    startSeconds: repeat(3, quantity([9, 12], 'start of intermediate reports', 's', [0, 9999]), 12),
    durationSeconds: repeat(3, quantity([13, 16], 'duration of intermediate reports', 's', [0, 9999]), 12),
    spacingSeconds: repeat(3, quantity([17, 20], 'spacing of intermediate reports', 's', [0, 9999]), 12),
    movements: flag(48, 'switch for tables by movement'),
    conflicts: legacy(id(52, 'conflict or graphics output switch', 9)),
    graphicsName: legacy(text([53, 58], 'graphics file name')),
    supplementalFiles: extension(flag([59, 62], 'supplemental files switch')),
  }),
  170: layout('End of a subnetwork', 'delimiter', 'any', { next: choice([1, 4], 'next subnetwork', SUBNETWORKS) }),
  210: layout('End of a period', 'delimiter', 'any', {
    last: flag(4, 'last-period switch'),
    next: choice(8, 'next subnetwork', SUBNETWORKS),
    omit: choice(12, 'part of the echo to omit', ['nothing', 'listing', 'tables', 'both']),
  }),
};
