import { ASSIGNMENT } from '@corsim/scenario/internal/formats';
import { choice, id, layout, legacy, link, node, percent, quantity, repeat, required, type Field } from '../field.js';

const coordinate = (first: number, label: string): Field<number> =>
  quantity([first, first + 5], label, 'ft', [-99999, 999999]);
const route = required(id([2, 4], 'route', 500));

export const GLOBAL_RECORDS = {
  175: layout(
    'Assignment parameters',
    'global',
    'first',
    {
      tolerance: quantity([1, 4], 'tolerance of the objective', '0.001', [0, 1], ASSIGNMENT.tolerance),
      maxIterations: quantity([5, 8], 'iteration limit', '', [1, 9999], ASSIGNMENT.maxIterations),
      a: quantity([9, 12], 'impedance parameter a', '0.01', [0, 99.99]),
      b: quantity([13, 16], 'impedance parameter b', '0.1', [0, 20]),
      capacitySmoothingPercent: percent([17, 20], 'capacity smoothing'),
      capacityIterations: quantity([21, 24], 'number of capacity passes', '', [1, 9999], ASSIGNMENT.capacityIterations),
      lineSearchTolerance: quantity(
        [25, 28],
        'tolerance of the line search',
        '0.001',
        [0, 1],
        ASSIGNMENT.lineSearchTolerance,
      ),
      impedance: choice([29, 32], 'impedance function', ['bpr', 'davidson']),
      optimum: choice([33, 36], 'optimum', ['user', 'system']),
      printCodes: legacy(repeat(2, id([37, 40], 'print code', 9))),
      serviceSaturationPercent: percent([45, 48], 'capacity over saturation rate', ASSIGNMENT.serviceSaturationPercent),
      incorporatedPercent: percent([49, 52], 'share of loaded times in the first loading'),
      writeDataSet: legacy(id([53, 56], 'code that writes a simulation data set', 9)),
    },
    'guessed',
  ),
  176: layout(
    'Trip table',
    'global',
    'any',
    {
      origin: required(node([1, 4], 'origin')),
      truckPercent: percent([5, 8], 'truck share'),
      carpoolPercent: percent([9, 12], 'carpool share'),
      destination: required(repeat(8, node([13, 16], 'destination'), 8)),
      vehiclesPerHour: repeat(8, quantity([17, 20], 'volume', 'veh/h', [0, 9999]), 8),
    },
    'guessed',
  ),
  177: layout('Centroid', 'global', 'first', { id: required(id([1, 4], 'centroid', 6999)), ...link(5) }, 'guessed'),
  185: layout('Bus station', 'global', 'first', {
    id: required(id([1, 2], 'station', 99)),
    bay: choice(4, 'code for a station in the lane', [true, false]),
    ...link(5),
    setback: quantity([13, 16], 'distance from the stop line', 'ft', [0, 9999]),
    capacity: quantity(18, 'capacity', 'buses', [1, 6], 1),
    dwellDistribution: { ...id(20, 'station type', 6), fallback: 1 },
  }),
  186: layout('Bus dwell', 'global', 'any', {
    station: required(id([3, 4], 'station', 99)),
    meanSeconds: required(quantity([6, 8], 'mean dwell', 's', [1, 500])),
    bypassPercent: quantity([9, 12], 'share of buses that do not stop', '%', [0, 90]),
  }),
  187: layout('Bus path', 'global', 'first', { id: route, nodes: required(repeat(18, node([5, 8], 'node'))) }),
  188: layout('Bus stops', 'global', 'first', { id: route, stations: repeat(34, id([9, 10], 'station', 99)) }),
  189: layout('Bus headway', 'global', 'any', {
    route,
    seconds: required(quantity([5, 8], 'headway', 's', [30, 9999])),
    offset: quantity([9, 12], 'offset', 's', [0, 9999]),
  }),
  195: layout('Node position', 'global', 'first', {
    id: required(node([1, 4], 'node')),
    x: coordinate(7, 'x coordinate'),
    y: coordinate(15, 'y coordinate'),
  }),
  196: layout('Link curvature and overpasses', 'global', 'first', {
    ...link(),
    minRadius: quantity([9, 11], 'smallest drawn radius', 'ft', [0, 999]),
    curve: choice(12, 'curvature', ['none', 'clockwise', 'counterClockwise']),
    underUpNode: repeat(8, node([13, 16], 'upstream node of a link below'), 8),
    underDownNode: repeat(8, node([17, 20], 'downstream node of a link below'), 8),
  }),
  197: layout('Link shape', 'global', 'first', {
    ...link(),
    x: repeat(2, coordinate(9, 'x coordinate of a control point'), 12),
    y: repeat(2, coordinate(15, 'y coordinate of a control point'), 12),
    shapeFlag: quantity([33, 38], 'shape flag', '', [0, 999999]),
  }),
};
