import { readFileSync } from 'node:fs';
import { buildNetwork, distance, labelOf, planOf, roadAt } from '@corsim/geometry';
import { readScenario } from '@corsim/trf';
import { expect, it } from 'vitest';
import { hasReference, referencePath } from '../../../../tools/reference/src/reference.js';
import { Vehicle, VEHICLE_WIDTH } from '../run/snapshot.js';
import { simulationSource } from '../run/sources.js';
import { Scene } from './scene.js';

const nodes = [
  { id: 1, x: 0, y: 0 },
  { id: 2, x: 1000, y: 0 },
];
const freeways = [{ upNode: 1, downNode: 2, length: 1000, throughLanes: 2 }];

function snapshot(step, lane, position, more = {}) {
  const vehicles = new Float32Array(VEHICLE_WIDTH);
  for (const [name, value] of Object.entries({ lane, position, length: 40, ...more })) vehicles[Vehicle[name]] = value;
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

it('keeps a car in its lane round a tight loop and over the node at its end', () => {
  // Three quarters of a circle of 60 ft, clockwise about the origin, and then straight on to the north.
  const loop = { upNode: 1, downNode: 2, length: 90 * Math.PI, throughLanes: 1, throughNode: 3 };
  const drawing = {
    nodes: [
      [0, 60],
      [-60, 0],
      [-60, 500],
    ].map(([x, y], i) => ({ id: i + 1, x, y })),
    shapes: [{ upNode: 1, downNode: 2, curve: 'clockwise', over: [] }],
  };
  const onward = { upNode: 2, downNode: 3, length: 500, throughLanes: 1 };
  const scene = new Scene(buildNetwork({ streets: [], freeways: [loop, onward], drawing }));
  const car = { length: 14, previousNode: 1, previousLane: 1 };
  const [now, next] = [snapshot(0, 1, 40, car), snapshot(1, 1, 20, { ...car, link: 1 })];
  for (const t of [0.2, 0.4, 0.6, 0.8]) {
    scene.prepare(now, next, t, 'fleet', 1);
    // The middle of the lane is 10 ft inside the node line.
    expect(Math.abs(distance(scene.placeOf(7), { x: 0, y: 0 }) - 50)).toBeLessThan(2);
  }
});

it.skipIf(!hasReference)("keeps river-west's ramp traffic on the pavement between whole seconds", () => {
  const { scenario } = readScenario(readFileSync(referencePath('cases/river-west/RiverWest789.trf')));
  const network = buildNetwork(planOf(scenario));
  const [scene, source, strays] = [new Scene(network), simulationSource(scenario), []];
  while (source.step < 400) source.advance();
  let checked = 0;
  for (let now = source.snapshot(), next; source.step < 520; now = next) {
    source.advance();
    next = source.snapshot();
    scene.prepare(now, next, 0.5, 'fleet', 1);
    for (const [i, id] of now.ids.entries()) {
      const road = network.roads[now.vehicles[i * VEHICLE_WIDTH + Vehicle.link]];
      const onward = road.outs.flatMap(({ to }) => [to, ...to.outs.map((way) => way.to)]);
      // A truck lies along its chord, and so overhangs a tight curve.
      if (now.vehicles[i * VEHICLE_WIDTH + Vehicle.length] > 20 || road.model !== 'freeway') continue;
      if (![road, onward[0]].some((each) => each?.isRamp)) continue;
      checked++;
      const roads = [road, ...onward, ...road.ins.map(({ from }) => from)].map((each) => ({ ...each, kind: 'link' }));
      if (!roadAt({ roads }, scene.placeOf(id), 2)) strays.push(`${labelOf(road)} at ${now.step}`);
    }
  }
  expect(checked).toBeGreaterThan(1000);
  expect(strays).toEqual([]);
});
