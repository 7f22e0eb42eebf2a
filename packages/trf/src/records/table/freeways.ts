import { ALINEA, FREEWAY_LINK, METER, MIN_METER_RATE, SIGN_DISTANCE } from '@corsim/scenario/internal/formats';
import {
  choice,
  decimal,
  extension,
  flag,
  id,
  layout,
  link,
  node,
  optional,
  ownNode,
  percent,
  quantity,
  repeat,
  required,
  shifted,
  type Field,
} from '../field.js';

const feet = (columns: [number, number], label: string, fallback = 0): Field<number> =>
  quantity(columns, label, 'ft', [0, 10 ** (columns[1] - columns[0] + 1) - 1], fallback);
const lane = (columns: [number, number], label: string): Field<number> => id(columns, label, 11);
const share = (first: number, label: string): Field<number> => quantity([first, first + 3], label, '', [0, 9999]);
const rate = (first: number, label: string, fallback = 0): Field<number> =>
  quantity([first, first + 3], label, 'veh/min', [0, 30], fallback);

const AUXILIARY_SLOTS = [0, 8, 16, 32, 40, 48];
const ALGORITHMS = ['none', 'california', 'payne8', 'doubleExponential'] as const;

const meter = {
  ...ownNode(),
  strategy: choice(8, 'strategy', {
    0: 'external',
    1: 'clockTime',
    2: 'demandCapacity',
    3: 'speed',
    5: 'occupancy',
    6: 'alinea',
  }),
  startSeconds: quantity([9, 12], 'onset', 's', [0, 9999]),
};
const updateSeconds = quantity([13, 16], 'update interval', 's', [0, 9999], METER.updateSeconds);
const external = flag(77, 'external control switch');

const pollingRate = quantity([1, 4], 'polling rate', 'polls/s', [0, 9999], 10);
const interval = (first: number, label: string): Field<number> =>
  quantity([first, first + 3], label, 's', [0, 9999], 1);
const parameters = repeat(9, decimal([5, 12], 'parameter'));
const thresholds = { algorithm: required(choice([1, 4], 'algorithm', ALGORITHMS)), parameters };
const stations = { stations: repeat(19, id([1, 4], 'station, upstream first', 200)) };

export const FREEWAY_RECORDS = {
  19: layout('Freeway link: geometry', 'freeways', 'first', {
    ...link(),
    throughNode: node([9, 12], 'through receiver'),
    length: feet([13, 17], 'length'),
    kind: choice(18, 'link type', ['mainline', 'ramp']),
    throughLanes: required(id(20, 'number of through lanes', 5)),
    auxiliaryLane: shifted(AUXILIARY_SLOTS, id([21, 22], 'auxiliary lane', 11, 6)),
    auxiliaryKind: shifted(
      AUXILIARY_SLOTS,
      choice(23, 'type of auxiliary lane', ['none', 'acceleration', 'deceleration', 'full']),
    ),
    auxiliaryLength: shifted(AUXILIARY_SLOTS, feet([24, 28], 'length of the auxiliary lane')),
    receivingLane: { ...lane([45, 46], 'lane that lane 1 feeds'), fallback: FREEWAY_LINK.receivingLane },
    feederLane: lane([47, 48], 'lane that feeds the off-ramp'),
    barriers: repeat(2, lane([49, 50], 'lane on the right of a barrier')),
    mergeOrDiverge: extension(id(77, 'mainline merge or diverge code', 2)),
  }),
  20: layout('Freeway link: operation', 'freeways', 'first', {
    ...link(),
    gradePercent: quantity([9, 10], 'grade', '%', [-9, 10]),
    superelevationPercent: quantity([11, 12], 'superelevation', '%', [0, 12]),
    curveRadius: feet([13, 16], 'curve radius'),
    pavement: choice(18, 'pavement', ['dryConcrete', 'dryConcrete', 'wetConcrete', 'dryAsphalt', 'wetAsphalt']),
    startupDelay: quantity([19, 20], 'start-up delay at a meter', '0.1 s', [0, 6], FREEWAY_LINK.startupDelay),
    freeFlowMph: quantity([21, 22], 'free-flow speed', 'mph', [0, 70], FREEWAY_LINK.freeFlowMph),
    trucks: choice(24, 'truck rule', ['free', 'biased', 'restricted', 'restrictedExclusive', 'biasedExclusive']),
    truckLane: lane([25, 26], 'truck lane'),
    truckSide: choice(28, 'side of the truck lanes', ['right', 'left']),
    signDistance: feet([29, 33], 'off-ramp sign distance', SIGN_DISTANCE.exit),
    dataStation: feet([34, 38], 'position of the data station'),
    hovSignDistance: feet([39, 43], 'off-ramp sign distance for HOVs'),
    truckSignDistance: feet([44, 48], 'truck lane sign distance', SIGN_DISTANCE.trucks),
    belowMph: quantity([61, 64], 'ramp speed that starts anticipatory lane changes', 'mph', [0, 9999]),
    distance: feet([65, 68], 'reach of anticipatory lane changes', SIGN_DISTANCE.merge),
    sensitivityPercent: quantity([69, 72], 'car-following multiplier', '%', [0, 1000], FREEWAY_LINK.sensitivityPercent),
  }),
  25: layout('Exit shares', 'freeways', 'any', {
    ...link(),
    throughNode: node([9, 12], 'through receiver'),
    through: share(13, 'through share'),
    offRamp: node([17, 20], 'downstream node of the off-ramp'),
    percent: share(21, 'exit share'),
  }),
  26: layout('Exit shares within a period', 'freeways', 'any', {
    ...link(),
    minute: repeat(5, quantity([9, 12], 'time from the start of the run', 'min', [0, 9999]), 12),
    through: repeat(5, share(13, 'through share'), 12),
    percent: repeat(5, share(17, 'exit share'), 12),
  }),
  28: layout('Freeway detector', 'freeways', 'first', {
    ...link(),
    lane: required(lane([9, 12], 'lane')),
    position: feet([13, 16], 'position'),
    length: quantity([17, 20], 'loop length', 'ft', [0, 50]),
    separation: feet([21, 24], 'distance between coupled loops'),
    kind: optional(choice(28, 'detector type', ['radar', 'loop', 'coupledLoops'])),
    station: id([30, 32], 'station', 999),
  }),
  29: layout('Incident', 'freeways', 'first', {
    ...link(),
    effects: repeat(
      11,
      choice(10, 'effect on lanes 1 to 5, 8, 7, 6, 11, 10 and 9', ['none', 'rubbernecking', 'blocked']),
      2,
    ),
    position: feet([33, 37], 'position'),
    length: required(feet([40, 44], 'length')),
    startSeconds: quantity([45, 51], 'onset', 's', [0, 9999999]),
    durationSeconds: required(quantity([52, 56], 'duration', 's', [1, 99999])),
    rubberneckPercent: quantity([61, 64], 'rubbernecking factor', '%', [0, 99]),
    signDistance: feet([65, 69], 'sign distance', SIGN_DISTANCE.incident),
  }),
  32: layout('Lane adds and drops', 'freeways', 'first', {
    ...link(),
    kind: required(repeat(3, choice(12, 'kind of change', ['none', 'add', 'drop']), 20)),
    lane: repeat(3, id(14, 'lane', 5), 20),
    position: repeat(3, feet([17, 21], 'position'), 20),
    signDistance: repeat(3, feet([22, 26], 'sign distance', SIGN_DISTANCE.laneDrop), 20),
  }),
  33: layout('HOV lanes', 'freeways', 'any', {
    ...link(),
    lanes: required(id(12, 'number of HOV lanes', 3)),
    side: choice(16, 'side', ['left', 'right']),
    exclusive: flag(20, 'switch for an exclusive facility'),
    openTo: choice(24, 'lane use code', ['busesAndCarpools', 'buses', 'carpools', 'all', 'none']),
    begin: feet([26, 30], 'start'),
    end: feet([31, 35], 'end (the end of the link if blank)'),
    signDistance: feet([36, 40], 'sign distance', SIGN_DISTANCE.hov),
    usePercent: optional(percent([47, 50], 'share of HOVs that use it')),
  }),
  37: layout('Ramp meter: clock-time, demand/capacity or speed', 'freeways', 'any', {
    ...meter,
    headway: quantity([13, 16], 'headway', '0.1 s', [2, 60]),
    laneCapacity: quantity([17, 20], 'capacity of a mainline lane', 'veh/h', [0, 9999]),
    belowMph: repeat(6, quantity([21, 24], 'speed threshold', 'mph', [0, 110]), 8),
    headways: repeat(6, quantity([25, 28], 'headway below that speed', '0.1 s', [0, 60]), 8),
    vehiclesPerGreen: { ...id([73, 76], 'number of vehicles a green', 2), fallback: 1 },
    external,
  }),
  '37B': layout(
    'Ramp meter: occupancy thresholds (strategy 5)',
    'freeways',
    'any',
    {
      ...meter,
      updateSeconds,
      rate: repeat(6, rate(17, 'rate'), 8),
      belowPercent: repeat(6, percent([21, 24], 'occupancy below which that rate holds'), 8),
      minRate: rate(65, 'lowest rate', MIN_METER_RATE),
      external,
    },
    'guessed',
  ),
  '37C': layout(
    'Ramp meter: ALINEA (strategy 6)',
    'freeways',
    'any',
    {
      ...meter,
      updateSeconds,
      initialRate: rate(17, 'initial rate', ALINEA.initialRate),
      minRate: rate(21, 'lowest rate', ALINEA.minRate),
      gain: quantity([25, 28], 'gain', '0.01 veh/min per %', [0, 99.99], ALINEA.gain),
      targetOccupancyPercent: percent([29, 32], 'target occupancy', ALINEA.targetOccupancyPercent),
      external,
    },
    'guessed',
  ),
  38: layout('Detectors of a ramp meter', 'freeways', 'first', {
    ...ownNode(),
    ...link(5),
    lane: required(repeat(7, lane([15, 16], 'lane of a detector'), 8)),
    position: repeat(7, feet([17, 20], 'position of that detector'), 8),
  }),
  61: layout(
    'On-line incident detection',
    'freeways',
    'first',
    {
      pollingRate,
      detectionSeconds: interval(5, 'detection interval'),
      vehicleLength: quantity([9, 12], 'mean vehicle length', 'ft', [10, 125]),
      digital: flag([13, 16], 'switch for digital detectors'),
      algorithms: repeat(1, choice([17, 20], 'algorithm', ALGORITHMS)),
    },
    'guessed',
  ),
  62: layout('On-line detection parameters', 'freeways', 'first', thresholds, 'guessed'),
  63: layout('On-line detection stations', 'freeways', 'first', stations, 'guessed'),
  64: layout(
    'Off-line detection, point processing and estimation',
    'freeways',
    'first',
    {
      pollingRate,
      measureSeconds: interval(5, 'interval of point processing and estimates'),
      detectionSeconds: interval(9, 'detection interval'),
      vehicleLength: quantity([13, 16], 'mean vehicle length', 'ft', [10, 125]),
      digital: flag([17, 20], 'switch for digital detectors'),
      pointProcessing: flag([21, 24], 'point processing switch'),
      algorithms: repeat(3, choice([25, 28], 'detection algorithm', ALGORITHMS)),
      estimators: repeat(3, id([37, 40], 'estimation algorithm', 3)),
    },
    'guessed',
  ),
  65: layout('Off-line detection parameters', 'freeways', 'first', thresholds, 'guessed'),
  66: layout(
    'Estimation parameters',
    'freeways',
    'first',
    {
      estimator: required(id([1, 4], 'estimation algorithm', 3)),
      parameters,
    },
    'guessed',
  ),
  67: layout('Off-line stations', 'freeways', 'first', stations, 'guessed'),
  74: layout(
    'Freeway origins and destinations',
    'freeways',
    'any',
    {
      origin: repeat(6, node([1, 4], 'origin'), 12),
      destination: repeat(6, node([5, 8], 'destination'), 12),
      percent: repeat(6, percent([9, 12], 'share of the origin'), 12),
      toleranceDigit: id([73, 74], 'digit a of the tolerance a × 10^-b', 9),
      toleranceExponent: id([75, 76], 'exponent b of that tolerance', 9),
    },
    'guessed',
  ),
};
