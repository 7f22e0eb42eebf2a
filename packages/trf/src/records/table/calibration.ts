import { FREEWAY_BEHAVIOUR, FREEWAY_LIMITS, STREET_BEHAVIOUR } from '@corsim/scenario/internal/formats';
import {
  choice,
  extension,
  flag,
  id,
  layout,
  optional,
  percent,
  quantity,
  repeat,
  required,
  text,
  zeroCounts,
  type Field,
} from '../field.js';

const ten = (first: number, label: string, unit: string, range: [number, number]): Field<number[]> =>
  repeat(10, quantity([first, first + 3], label, unit, range));

const percents = (first: number, label: string): Field<number[]> => ten(first, label, '%', [0, 1000]);

const changing = STREET_BEHAVIOUR.laneChanging;
const freeway = FREEWAY_BEHAVIOUR;

const friction = (first: number, surface: string): Field<number> =>
  quantity([first, first + 3], `side friction on ${surface}`, '0.01', [0, 1], freeway.friction.dryConcrete);

export const CALIBRATION_RECORDS = {
  68: layout('Car-following sensitivity', 'either', 'first', {
    sensitivities: ten(1, 'sensitivity by driver type', '0.01 s', [0, 99.99]),
    pittConstant: quantity([43, 44], 'Pitt constant', 'ft', [3, 10], freeway.pittConstant),
    forIdm: extension(flag([45, 48], 'switch that applies the values to IDM')),
  }),
  69: layout('Pavement friction and lags', 'freeways', 'first', {
    dryConcrete: friction(1, 'dry concrete'),
    wetConcrete: friction(5, 'wet concrete'),
    dryAsphalt: friction(9, 'dry asphalt'),
    wetAsphalt: friction(13, 'wet asphalt'),
    accelerationLag: quantity([17, 20], 'lag to accelerate', '0.1 s', [0, 0.9], freeway.accelerationLag),
    decelerationLag: quantity([21, 24], 'lag to decelerate', '0.1 s', [0, 0.9], freeway.decelerationLag),
  }),
  70: layout('Freeway lane changing', 'freeways', 'first', {
    laneChangeSeconds: quantity([1, 4], 'time to change lane', '0.1 s', [0, 60], freeway.laneChangeSeconds),
    minEntryHeadway: quantity([5, 8], 'shortest entry headway', '0.1 s', [0, 60], freeway.minEntryHeadway),
    gapAcceptance: { ...id(12, 'gap acceptance parameter', 6), fallback: freeway.gapAcceptance },
    yieldingPercent: percent([13, 16], 'share of drivers who yield', freeway.yieldingPercent),
    discretionaryMultiplier: quantity(
      [19, 20],
      'discretionary multiplier',
      '0.1',
      [0, 1],
      freeway.discretionaryMultiplier,
    ),
    advantageThreshold: quantity([23, 24], 'advantage threshold', '0.1', [0, 1], freeway.advantageThreshold),
    normalDeceleration: repeat(
      9,
      quantity(
        [25, 28],
        'normal deceleration by vehicle type',
        '0.1 ft/s²',
        [1, 20],
        FREEWAY_LIMITS.normalDeceleration,
      ),
    ),
    hovUsePercent: zeroCounts(percent([61, 64], 'share of HOVs that use HOV lanes', freeway.hovUsePercent)),
    leaderDeceleration: quantity(
      [65, 68],
      'deceleration expected of a leader',
      '0.1 ft/s²',
      [1, 20],
      freeway.leaderDeceleration,
    ),
  }),
  71: layout('Freeway vehicle type', 'freeways', 'first', {
    id: required(id([1, 4], 'vehicle type', 16)),
    length: quantity([5, 8], 'length', 'ft', [10, 125]),
    jerkLimit: quantity([9, 12], 'jerk limit', '0.1 ft/s³', [0, 999.9]),
    emergencyDeceleration: quantity([13, 16], 'emergency deceleration', '0.1 ft/s²', [1, 20]),
    auto: optional(percent([17, 20], 'share of cars')),
    truck: optional(percent([21, 24], 'share of trucks')),
    bus: optional(percent([25, 28], 'share of buses')),
    carpool: optional(percent([29, 32], 'share of carpools')),
    performanceIndex: id([33, 36], 'performance index', 7),
    occupancy: text([37, 46], 'occupancy in hundredths, anywhere in the field', '0123456789'),
  }),
  81: layout('Street lane changing', 'streets', 'first', {
    durationSeconds: quantity([1, 4], 'time to change lane', 's', [1, 8], changing.durationSeconds),
    reactionSeconds: quantity([5, 8], 'reaction time', '0.1 s', [0.1, 3], changing.reactionSeconds),
    successiveChangeSeconds: quantity(
      [9, 12],
      'time between changes',
      '0.1 s',
      [0, 60],
      changing.successiveChangeSeconds,
    ),
    minDeceleration: quantity([13, 16], 'deceleration first accepted', 'ft/s²', [1, 10], changing.minDeceleration),
    mandatoryDecelerationRange: quantity(
      [17, 20],
      'extra deceleration for a mandatory change',
      'ft/s²',
      [5, 15],
      changing.mandatoryDecelerationRange,
    ),
    discretionaryDecelerationRange: quantity(
      [21, 24],
      'extra deceleration for a discretionary change',
      'ft/s²',
      [5, 15],
      changing.discretionaryDecelerationRange,
    ),
    leaderPanicDeceleration: quantity(
      [25, 28],
      'panic deceleration of a leader',
      'ft/s²',
      [10, 15],
      changing.leaderPanicDeceleration,
    ),
    followerPanicDeceleration: quantity(
      [29, 32],
      'panic deceleration of a follower',
      'ft/s²',
      [10, 15],
      changing.followerPanicDeceleration,
    ),
    driverTypeFactor: quantity([33, 36], 'driver type factor', '', [15, 50], changing.driverTypeFactor),
    urgencyThreshold: quantity([37, 40], 'urgency threshold', '0.1', [0, 0.5], changing.urgencyThreshold),
    safetyFactor: quantity([41, 44], 'safety factor', '0.1', [0.6, 1], changing.safetyFactor),
    cooperativePercent: zeroCounts(percent([45, 48], 'share of drivers who cooperate', changing.cooperativePercent)),
    minHeadway: quantity([49, 52], 'headway below which all want to change', '0.1 s', [0.1, 3], changing.minHeadway),
    maxHeadway: quantity([53, 56], 'headway above which none want to change', '0.1 s', [3, 10], changing.maxHeadway),
    lookAheadDistance: quantity([57, 60], 'look-ahead distance', 'ft', [50, 2500], changing.lookAheadDistance),
  }),
  140: layout('Left-turn jumpers and turning speeds', 'streets', 'first', {
    opposingLanes: repeat(7, id(4, 'number of opposing lanes', 7), 8),
    jumperPercents: repeat(7, percent([5, 8], 'chance of jumping'), 8),
    leftTurnSpeed: quantity([57, 60], 'left-turn speed', 'ft/s', [0, 44], STREET_BEHAVIOUR.leftTurnSpeed),
    rightTurnSpeed: quantity([61, 64], 'right-turn speed', 'ft/s', [0, 26], STREET_BEHAVIOUR.rightTurnSpeed),
  }),
  141: layout('Spillback and left-turn laggers', 'streets', 'first', {
    spillbackPercents: repeat(4, percent([1, 4], 'chance of joining a spillback')),
    laggerPercents: repeat(3, percent([17, 20], 'chance of turning left after red')),
  }),
  142: layout('Near-side gaps', 'streets', 'first', {
    nearSideGaps: ten(1, 'gap by driver type', '0.1 s', [1.5, 7.5]),
  }),
  143: layout('Far-side gaps', 'streets', 'first', {
    farSideExtraGaps: ten(1, 'extra gap by lanes crossed', '0.1 s', [1, 7.5]),
  }),
  144: layout('Response to amber', 'streets', 'first', {
    amberDecelerations: ten(1, 'deceleration by driver type', 'ft/s²', [2, 30]),
  }),
  145: layout('Turning gaps', 'streets', 'first', {
    row: choice([1, 4], 'turn', ['leftTurnGaps', 'rightTurnGaps']),
    gaps: ten(5, 'gap by driver type', '0.1 s', [1, 10]),
  }),
  146: layout('Pedestrian delays', 'streets', 'first', {
    row: choice([1, 4], 'interaction', ['weakPedestrianDelays', 'strongPedestrianDelays']),
    delays: ten(5, 'delay', 's', [0, 50]),
    pedestrians: repeat(3, id(48, 'pedestrian code', 3), 8),
    strongPedestrianSeconds: repeat(3, quantity([49, 52], 'length of strong interaction', 's', [0, 9999]), 8),
  }),
  147: layout('Free-flow speeds', 'either', 'first', { freeFlowPercents: percents(1, 'speed by driver type') }),
  148: layout('Short-term event durations', 'streets', 'first', { shortEventPercents: percents(1, 'duration') }),
  149: layout('Queue discharge distribution', 'streets', 'first', {
    id: required(id(4, 'discharge distribution', 4)),
    row: choice(8, 'table', ['lostTimePercents', 'headwayPercents']),
    percents: percents(9, 'factor by driver type'),
  }),
  150: layout('Bus dwell distribution', 'streets', 'first', {
    id: required(id(4, 'station type', 6)),
    percents: percents(5, 'dwell'),
  }),
  151: layout('Record of unknown purpose', 'streets', 'first', { data: text([1, 77], 'data') }, 'unknown'),
  152: layout(
    'Look-ahead distances',
    'streets',
    'first',
    { lookAheadPercents: percents(1, 'distance by driver type') },
    'guessed',
  ),
  153: layout('Familiarity with the route', 'streets', 'first', {
    knowOneTurnPercent: percent([1, 4], 'share who know one turn ahead'),
    knowTwoTurnsPercent: percent([5, 8], 'share who know two turns ahead'),
  }),
  172: layout(
    'Fuel or emission rates',
    'global',
    'first',
    {
      quantity: choice(4, 'table', ['fuel', 'hc', 'co', 'nox']),
      performanceIndex: required(id([5, 8], 'performance index', 7)),
      copyFrom: id([9, 12], 'performance index to copy', 7),
      acceleration: quantity([13, 16], 'acceleration', 'ft/s²', [-10, 10]),
      rates: repeat(12, quantity([17, 20], 'rate at 0, 10, ... 110 ft/s, in 0.0001 gal/s or mg/s', '', [0, 9999])),
    },
    'guessed',
  ),
  173: layout('Vehicle performance', 'global', 'first', {
    table: choice(4, 'table', ['maxAcceleration', 'gradeAcceleration', 'gradeFuel']),
    performanceIndex: required(id([5, 8], 'performance index', 7)),
    copyFrom: id([9, 12], 'performance index to copy', 7),
    row: repeat(12, quantity([13, 16], 'value at 0, 10, ... 110 ft/s', '0.01 ft/s²', [-9.99, 99.99])),
  }),
};
