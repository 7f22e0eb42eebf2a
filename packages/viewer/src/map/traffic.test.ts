import { buildNetwork } from '@corsim/geometry';
import { expect, it } from 'vitest';
import { Vehicle, VEHICLE_WIDTH } from '../run/snapshot.js';
import { Scene } from './scene.js';

const nodes = [
  { id: 1, x: 0, y: 0 },
  { id: 2, x: 1000, y: 0 },
];
const freeways = [{ upNode: 1, downNode: 2, length: 1000, throughLanes: 2 }];

function snapshot(step, lane, position) {
  const vehicles = new Float32Array(VEHICLE_WIDTH);
  for (const [name, value] of Object.entries({ lane, position, length: 40 })) vehicles[Vehicle[name]] = value;
  return { step, ids: Int32Array.of(7), vehicles, signals: new Int32Array(), incidents: [] };
}

it('moves a vehicle at an even speed between steps, and across to its new lane', () => {
  const scene = new Scene(buildNetwork({ streets: [], freeways, drawing: { nodes, shapes: [] } }));
  const [now, next] = [snapshot(0, 1, 300), snapshot(1, 2, 380)];
  const at = (t) => (scene.prepare(now, next, t, 'fleet', 1), scene.placeOf(7));
  // The middle is 20 ft behind the bumper. The lanes' middles are 22 and 10 ft from the node line, shoulder included.
  expect(at(0)).toEqual({ x: expect.closeTo(280), y: expect.closeTo(-22) });
  expect(at(0.25).x).toBeCloseTo(300);
  expect(at(0.5)).toEqual({ x: expect.closeTo(320), y: expect.closeTo(-16) });
  expect([339, 345].map((x) => scene.vehicleAt({ x, y: -16 }, 1))).toEqual([7, undefined]);
});
