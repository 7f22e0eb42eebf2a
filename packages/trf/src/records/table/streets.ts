import { ENTRY, GEOMETRY, STREET_LINK } from '@corsim/scenario/internal/formats';
import {
  choice,
  extension,
  flag,
  id,
  layout,
  legacy,
  link,
  node,
  optional,
  percent,
  quantity,
  repeat,
  required,
  text,
  zeroCounts,
  type Field,
} from '../field.js';

const weight = (first: number, label: string): Field<number> => quantity([first, first + 3], label, '', [0, 9999]);
const minute = (first: number): Field<number> =>
  quantity([first, first + 3], 'time from the start of the run', 'min', [0, 9999]);
const occupancy = (first: number, label: string): Field<number> =>
  quantity([first, first + 3], label, '0.01 persons', [1, 99.99]);

type Turns<Value> = Record<'left' | 'through' | 'right' | 'diagonal', Field<Value>>;

function turns<Value>(first: number, noun: string, shape: (field: Field<number>) => Field<Value>): Turns<Value> {
  const at = (index: number, movement: string): Field<Value> => shape(weight(first + 4 * index, `${movement} ${noun}`));
  return { left: at(0, 'left'), through: at(1, 'through'), right: at(2, 'right'), diagonal: at(3, 'diagonal') };
}

export const STREET_RECORDS = {
  10: layout('Link name', 'either', 'first', { ...link(), name: text([9, 20], 'name') }),
  11: layout('Street link', 'streets', 'any', {
    ...link(),
    length: quantity([9, 12], 'length', 'ft', [50, 9999]),
    leftPocket: quantity([13, 16], 'left pocket length', 'ft', [20, 1000]),
    rightPocket: quantity([17, 20], 'right pocket length', 'ft', [20, 1000]),
    lanes: required(id(22, 'number of full lanes', 7)),
    leftPocketLanes: id(24, 'number of left pocket lanes', 3),
    rightPocketLanes: id(26, 'number of right pocket lanes', 3),
    gradePercent: quantity([27, 28], 'grade', '%', [-9, 9]),
    dischargeDistribution: { ...id(29, 'discharge distribution', 4), fallback: STREET_LINK.dischargeDistribution },
    channel: repeat(7, text(30, 'channelization code', '0123456789DT')),
    left: node([37, 40], 'left receiver'),
    through: node([41, 44], 'through receiver'),
    right: node([45, 48], 'right receiver'),
    diagonal: id([49, 52], 'diagonal receiver (negative on the left)', 8999, -999),
    opposingNode: node([53, 56], 'opposing node'),
    startupLostTime: quantity([57, 60], 'start-up lost time', '0.1 s', [0.5, 9.9], STREET_LINK.startupLostTime),
    dischargeHeadway: quantity([61, 64], 'discharge headway', '0.1 s', [0.1, 9.9], STREET_LINK.dischargeHeadway),
    freeFlowMph: quantity([65, 68], 'free-flow speed', 'mph', [1, 9999], STREET_LINK.freeFlowMph),
    rightTurnOnRed: choice(70, 'right-turn-on-red code', [true, false]),
    pedestrians: choice(71, 'pedestrian code', ['none', 'light', 'moderate', 'heavy']),
    alignment: { ...id(72, 'aligned lane', 7), fallback: 1 },
    receivingLane: { ...id(73, 'aligned lane of the through receiver', 7), fallback: 1 },
    followingPercent: extension(quantity([74, 77], 'car-following multiplier', '%', [0, 9999], 100)),
  }),
  14: layout('Lane alignment', 'streets', 'first', {
    ...link(),
    receiverUpNode: required(node([9, 12], 'upstream node of the receiver')),
    toNode: required(node([13, 16], 'downstream node of the receiver')),
    lane: required(id(20, 'lane', 7)),
    toLanes: repeat(7, flag(22, 'switch for a lane that is fed')),
  }),
  21: layout('Turn shares', 'streets', 'any', {
    ...link(),
    ...turns(9, 'share', (field) => field),
    prohibitions: text([25, 78], 'four turn prohibitions for assignment'),
  }),
  22: layout('Turn shares after a left, through, right and diagonal entry', 'streets', 'any', {
    ...link(),
    ...turns(9, 'share', (field) => repeat(4, field, 16)),
  }),
  23: layout('Turn shares within a period', 'streets', 'any', {
    ...link(),
    minute: repeat(3, minute(9), 20),
    ...turns(13, 'share', (field) => repeat(3, field, 20)),
  }),
  24: layout('Turn or exit multipliers by vehicle type', 'either', 'any', {
    ...link(),
    vehicleType: required(id([11, 12], 'vehicle type, in the freeway numbering', 16)),
    ...turns(13, 'multiplier', (field) => ({ ...field, unit: '%' })),
    rightDiagonal: extension(weight(29, 'right diagonal multiplier')),
  }),
  50: layout('Entry volume', 'either', 'any', {
    ...link(),
    vehiclesPerHour: quantity([9, 12], 'flow', 'veh/h', [0, 9999]),
    truckPercent: percent([13, 16], 'truck share'),
    carpoolPercent: percent([17, 20], 'carpool share'),
    hovViolatorPercent: zeroCounts(
      quantity([21, 25], 'HOV violator share', '0.01 %', [0, 100], ENTRY.hovViolatorPercent),
    ),
    lanePercents: repeat(5, percent([61, 63], 'lane share')),
  }),
  51: layout('Source or sink', 'streets', 'any', {
    centroid: id([1, 4], 'centroid', 9999),
    ...link(5),
    flow: repeat(8, quantity([13, 16], 'net flow', 'veh/h', [-999, 9999]), 8),
    minute: repeat(8, optional(minute(17)), 8),
  }),
  52: layout(
    'Occupancy by fleet',
    'streets',
    'first',
    {
      auto: occupancy(1, 'car occupancy'),
      carpool: occupancy(5, 'carpool occupancy'),
      truck: occupancy(9, 'truck occupancy'),
      bus: occupancy(13, 'bus occupancy'),
    },
    'guessed',
  ),
  53: layout('Entry volume within a period', 'either', 'any', {
    ...link(),
    value: repeat(8, weight(9, 'count or rate'), 8),
    minute: repeat(8, minute(13), 8),
    kind: choice([73, 76], 'kind of volume', ['counts', 'rates']),
  }),
  54: layout('Short-term events', 'streets', 'first', {
    ...link(),
    perHour: required(quantity([9, 12], 'frequency', 'events/h', [8, 9999])),
    meanSeconds: required(quantity([13, 16], 'mean duration', 's', [1, 60])),
  }),
  55: layout('Long-term event', 'streets', 'first', {
    ...link(),
    startSeconds: quantity([9, 12], 'start', 's', [0, 9999]),
    durationSeconds: required(quantity([13, 16], 'duration', 's', [1, 9999])),
    intersectionBlockage: legacy(id(18, 'intersection blockage code', 9)),
    intersectionPosition: legacy(id(19, 'position in the intersection', 9)),
    lane: { ...id(20, 'blocked lane', 7), fallback: 1 },
    position: quantity([21, 28], 'position (ETFOMM only)', 'ft', [0, 9999]),
    length: quantity([29, 32], 'length (ETFOMM only)', 'ft', [0, 9999]),
    slowsOnly: extension(flag([33, 36], 'switch that slows traffic instead of blocking it')),
    speedReduction: extension(quantity([37, 40], 'speed reduction', 'mph', [0, 65])),
  }),
  56: layout('Parking', 'streets', 'any', {
    ...link(),
    setback: repeat(2, quantity([9, 12], 'setback of the right, then the left zone', 'ft', [0, 1000]), 8),
    length: repeat(2, quantity([13, 16], 'length of the right, then the left zone', 'ft', [0, 2000]), 8),
    meanManeuverSeconds: quantity([25, 28], 'mean maneuver time', '0.1 s', [1, 100]),
    maneuversPerHour: quantity([29, 32], 'maneuver rate', 'maneuvers/h', [15, 3600]),
  }),
  58: layout('Street vehicle type', 'streets', 'first', {
    id: required(id([1, 4], 'vehicle type', 16)),
    length: quantity([5, 8], 'length', 'ft', [10, 125]),
    headwayPercent: quantity([17, 20], 'discharge headway factor', '%', [50, 500], 100),
    auto: percent([41, 44], 'share of cars'),
    truck: percent([45, 48], 'share of trucks'),
    bus: percent([49, 52], 'share of buses'),
    carpool: percent([53, 56], 'share of carpools'),
    occupancy: occupancy(73, 'occupancy'),
  }),
  80: layout('Intersection geometry', 'streets', 'first', {
    ...link(),
    unused: legacy(text([9, 12], 'obsolete entry')),
    laneWidths: repeat(7, quantity([13, 16], 'lane width', 'ft', [8, 15], GEOMETRY.laneWidths[0])),
    stopLineSetback: quantity([41, 44], 'stop-line setback', 'ft', [4, 30], GEOMETRY.stopLineSetback),
    sightDistance: quantity([45, 48], 'sight distance', 'ft', [50, 5000], GEOMETRY.sightDistance),
    bearing: quantity([49, 52], 'bearing (360 is north)', 'degrees', [0, 360]),
  }),
  90: layout(
    'Section',
    'streets',
    'first',
    {
      id: required(id([1, 4], 'section number', 9999)),
      nodes: repeat(18, node([5, 8], 'node of a chain, or of a pair that names a link')),
    },
    'guessed',
  ),
  95: layout(
    'Interchange',
    'streets',
    'first',
    {
      id: required(id([1, 4], 'interchange number', 9999)),
      nodes: repeat(18, node([5, 8], 'node of a pair that names a link, or of a chain')),
    },
    'guessed',
  ),
  96: layout(
    'Interchange trips',
    'streets',
    'any',
    {
      interchange: required(id([1, 4], 'interchange number', 9999)),
      ...link(5),
      lastUpNode: repeat(4, node([13, 16], 'upstream node of the last link'), 16),
      lastDownNode: repeat(4, node([17, 20], 'downstream node of the last link'), 16),
      movement: repeat(4, choice([21, 24], 'leaving movement', ['none', 'left', 'through', 'right', 'diagonal']), 16),
      percent: repeat(4, percent([25, 28], 'share of the trips'), 16),
    },
    'guessed',
  ),
};
