import type { Assignment, NodeControlInput, StreetLinkInput } from '@corsim/scenario';
import { expect, test } from 'vitest';
import { assign } from './index.js';
import { link, movement, network } from './testing/networks.js';

/** The capacities of the left, through and right movements of a two-lane approach with 100, 600 and 200 veh/h. */
function capacities(changes: Partial<StreetLinkInput>, control?: NodeControlInput, settings: Partial<Assignment> = {}) {
  const approach = link(1, 2, 20, { left: 8002, through: 8003, right: 8004 }, { lanes: 2, ...changes });
  const destinations = [100, 600, 200].map((vehiclesPerHour, i) => ({ node: 8002 + i, vehiclesPerHour }));
  const period = { streetTrips: [{ origin: 8001, destinations }], controls: control ? [control] : [] };
  const [report] = assign(network([link(8001, 1, 0, { through: 2 }), approach], settings, period)).periods;
  return (['left', 'through', 'right'] as const).map((turn) => Math.round(movement(report, 1, 2, turn).capacity));
}

const pocket = { leftPocket: { lanes: 1, length: 200 } };

test('a shared lane is divided equally, and a pocket belongs to its turn', () => {
  expect(capacities({})).toEqual([900, 1800, 900]);
  expect(capacities(pocket)).toEqual([1800, 2700, 900]);
});

test('a bus lane gives no capacity', () => {
  expect(capacities({ lanes: [{}, { reservedFor: 'buses' }, {}] })).toEqual([900, 1800, 900]);
});

test('a further pass moves the division of a shared lane towards the volumes', () => {
  // By volume the right turn has a quarter of its lane, 450 veh/h, and half of the change is taken.
  expect(capacities(pocket, undefined, { capacityIterations: 2, capacitySmoothingPercent: 50 })).toEqual([
    1800, 2925, 675,
  ]);
});

test('a stop sign halves capacity', () => {
  expect(capacities({}, { kind: 'signs', node: 2, approaches: [{ upNode: 1, sign: 'stop' }] })).toEqual([
    450, 900, 450,
  ]);
});

test('a pretimed signal gives each movement its green, with an amber that it stays green through', () => {
  const plan = [['green', 20], ['amber', 4], ['throughAndRight', 26], ['amber', 4], ['red', 46]] as const; // prettier-ignore
  const intervals = plan.map(([display, seconds]) => ({ seconds, displays: [display] }));
  expect(capacities(pocket, { kind: 'pretimed', node: 2, approaches: [1], intervals })).toEqual([360, 1350, 450]);
});

test('an actuated signal gives each movement its share of the cycle at maximum greens', () => {
  const times = { minGreen: 5, recall: 'max' as const };
  const control: NodeControlInput = {
    kind: 'actuated',
    node: 2,
    phases: [
      { id: 2, maxGreen: 50, serves: [{ upNode: 1, movements: ['through', 'right'] }], ...times },
      { id: 5, maxGreen: 10, serves: [{ upNode: 1, movements: ['left'] }], ...times },
      { id: 4, maxGreen: 42, serves: [{ upNode: 1, movements: ['right'] }], ...times },
    ],
  };
  // Phase 5 runs beside phase 2, so the cycle is 54 + 46 s.
  expect(capacities(pocket, control)).toEqual([180, 1350, 828]);
});
