import {
  choice,
  id,
  layout,
  link,
  node,
  ownNode,
  percent,
  quantity,
  repeat,
  text,
  type Field,
  type Layout,
} from '../field.js';

const number = (first: number, label: string, unit = '', width = 4): Field<number> =>
  quantity([first, first + width - 1], label, unit, [0, 10 ** width - 1]);

const etfomm = <Fields extends Record<string, Field>>(
  title: string,
  section: Layout['section'],
  fields: Fields,
): Layout<Fields> => layout(title, section, 'any', fields, 'extension');

/** Records of ETFOMM, a descendant of CORSIM. They are read and written, but not simulated. */
export const EXTENSION_RECORDS = {
  12: etfomm('Street link of up to 20 lanes', 'streets', {
    ...link(),
    lanes: id([9, 12], 'number of full lanes', 20),
    pocketLanes: repeat(2, id([13, 16], 'number of left, then right pocket lanes', 20)),
    channel: repeat(20, text(21, 'channelization code', '0123456789DT')),
    diagonals: repeat(2, node([41, 44], 'left, then right diagonal receiver')),
    turningWay: repeat(3, number(49, 'exit, entry and length of a turning way', 'ft')),
  }),
  13: etfomm('Pocket lane lengths', 'streets', {
    ...link(),
    right: repeat(5, number(9, 'length of a right pocket lane', 'ft')),
    left: repeat(5, number(29, 'length of a left pocket lane', 'ft')),
  }),
  27: etfomm('Conditional turns with two diagonals', 'streets', {
    ...link(),
    entryMovement: id([9, 12], 'entry movement', 5),
    shares: repeat(5, number(13, 'turn share')),
  }),
  30: etfomm('Diversion', 'freeways', {
    ...link(),
    signDistance: number(9, 'sign distance', 'ft', 7),
    startSeconds: number(16, 'start', 's', 7),
    durationSeconds: number(23, 'duration', 's', 7),
    percent: percent([30, 32], 'share diverted'),
    path: id([33, 35], 'path', 999),
    exitMph: number(36, 'exit speed', 'mph', 3),
  }),
  82: etfomm('Intersection dimensions', 'streets', {
    ...link(),
    width: number(9, 'width of the upstream intersection', 'ft'),
    laneCenters: repeat(7, number(13, 'center of a lane', 'ft')),
  }),
  83: etfomm('Path through an intersection', 'streets', {
    ...link(),
    movement: choice([9, 12], 'movement', ['left', 'through', 'right', 'leftDiagonal', 'rightDiagonal']),
    fromLane: id([13, 16], 'lane left', 7),
    toLane: id([17, 20], 'lane entered', 7),
    length: number(21, 'length', 'ft'),
  }),
  84: etfomm('Turn signals', 'streets', {
    distance: number(1, 'distance from the end of the link', 'ft'),
    percents: repeat(10, percent([5, 8], 'chance by driver type')),
  }),
  97: etfomm('Roundabout', 'streets', {
    id: id([1, 4], 'roundabout', 9999),
    approaches: repeat(8, node([5, 8], 'node of an approach link')),
    exits: repeat(8, node([37, 40], 'node of an exit link')),
  }),
  98: etfomm('Roundabout exit shares', 'streets', {
    id: id([1, 4], 'roundabout', 9999),
    approach: id([5, 8], 'approach', 4),
    percents: repeat(4, percent([9, 12], 'share of an exit')),
  }),
  119: etfomm('Freeway link of up to 20 lanes', 'freeways', {
    ...link(),
    throughLanes: id([11, 12], 'number of through lanes', 10),
    sequence: id([13, 14], 'sequence number', 2),
    auxiliaryLane: repeat(5, id([16, 17], 'auxiliary lane', 20, 11), 10),
    auxiliaryKind: repeat(5, id(18, 'type of auxiliary lane', 3), 10),
    auxiliaryLength: repeat(5, number(19, 'length of the auxiliary lane', 'ft', 6), 10),
  }),
  136: etfomm('Signal codes for six approaches', 'streets', {
    ...ownNode(),
    displays: repeat(12, text([6, 11], 'codes of an interval', '0123456789')),
  }),
  154: etfomm('Nodes under one controller', 'streets', { nodes: repeat(8, id([1, 4], 'node', 6999)) }),
  171: etfomm('Shoulder and lane widths', 'global', {
    ...link(),
    shoulderWidth: number(9, 'shoulder width', 'ft', 2),
    laneWidths: repeat(11, number(11, 'lane width', 'ft', 2)),
    intersectionWidth: number(33, 'width of the upstream intersection', 'ft'),
  }),
  174: etfomm('Lanes barred to a vehicle type', 'global', {
    ...link(),
    vehicleType: id([9, 10], 'vehicle type', 36),
    lanes: text([12, 31], 'barred lanes, a 1 for each', '01'),
  }),
  201: etfomm('Car-following models of a vehicle type', 'global', {
    vehicleType: id([1, 4], 'vehicle type', 36),
    percents: repeat(4, percent([5, 8], 'share of Pitt, IDM, ACC and CACC')),
  }),
  202: etfomm('Cruise control parameters', 'global', {
    model: id([1, 4], 'model', 2),
    timeGap: quantity([5, 8], 'time gap', '0.01 s', [0, 99.99], 1.4),
    maxAcceleration: quantity([9, 12], 'highest acceleration', '0.01 m/s²', [0, 99.99], 2),
    maxDeceleration: quantity([13, 16], 'highest deceleration', '0.01 m/s²', [-9.99, 99.99], -3),
    speedGain: quantity([17, 20], 'gain on speed', '0.01', [0, 99.99], 0.07),
    gapGain: quantity([21, 24], 'gain on gap', '0.01', [0, 99.99], 0.23),
  }),
};
