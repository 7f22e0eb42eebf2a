import { buildNetwork, planOf } from '@corsim/geometry';
import { checkScenario } from '@corsim/scenario';
import { expect, it } from 'vitest';
import { Vehicle, VEHICLE_WIDTH } from '../run/snapshot.js';
import { colourOf, fleetKeys, packColour } from './palette.js';
import { Scene } from './scene.js';
import { Shape, SPRITE_WORDS } from './sprites.js';

const link = (upNode, downNode, receivers, length = 0) => ({ upNode, downNode, receivers, length });

/** East for 1,000 ft, and then north. */
function sceneOf(crossings = []) {
  const links = [link(8001, 1, { through: 2 }), link(1, 2, { left: 3 }, 1000), link(2, 3, { through: 8002 }, 1000)];
  const nodes = [
    { id: 1, x: 0, y: 0 },
    { id: 2, x: 1000, y: 0 },
    { id: 3, x: 1000, y: 1000 },
  ];
  const { scenario } = checkScenario({
    streets: { links, crossings },
    transit: { routes: [{ id: 1, nodes: [8001, 1, 2, 3, 8002], rail: { track: 'median', length: 270 } }] },
    periods: [{ seconds: 600, busHeadways: [{ route: 1, seconds: 300 }] }],
    drawing: { nodes },
  });
  return new Scene(buildNetwork(planOf(scenario)), scenario);
}

const EMPTY = {
  step: 0,
  ids: new Int32Array(),
  vehicles: new Float32Array(),
  signals: new Int32Array(),
  incidents: [],
};

function spritesOf(scene: Scene, snapshot) {
  scene.prepare(snapshot, undefined, 0, 'fleet', 1);
  return Array.from({ length: scene.sprites.count }, (_, index) => {
    const [x, y, dx, dy, half, , , shape] = scene.sprites.floats.subarray(index * SPRITE_WORDS);
    return {
      x: x + scene.origin.x,
      y: y + scene.origin.y,
      dx,
      dy,
      length: 2 * half,
      shape,
      ...scene.sprites.lookOf(index),
    };
  });
}

it('bends a train round a corner, on its track in the median', () => {
  const vehicles = new Float32Array(VEHICLE_WIDTH);
  const train = { link: 2, lane: 8, position: 140, length: 270, type: 16, fleet: 3, previousNode: 1, previousLane: 8 };
  for (const [name, value] of Object.entries(train)) vehicles[Vehicle[name]] = value;
  const sections = spritesOf(sceneOf(), { ...EMPTY, ids: Int32Array.of(7), vehicles });
  expect(sections.map(({ length }) => Math.ceil(length))).toEqual([45, 45, 45, 45, 45, 45]);
  expect(sections[0]).toMatchObject({ x: expect.closeTo(1006.5), dy: expect.closeTo(1) });
  expect(sections[5]).toMatchObject({ y: expect.closeTo(-6.5), dy: expect.closeTo(0) });
});

it('lowers a gate across its road, and runs a train over it', () => {
  const scene = sceneOf([{ id: 1, upNode: 1, downNode: 2, closures: [{ headway: 300 }] }]);
  const passages = [{ number: 1, length: 600, seconds: 20, elapsed: 9 }];
  const closed = { ...EMPTY, crossings: [{ id: 1, closure: { elapsed: 29, remaining: 16 }, passages }] };
  const [open, down] = [EMPTY, closed].map((snapshot) => spritesOf(scene, snapshot));
  expect(open[0].length).toBeLessThan(3);
  expect(down[0].length).toBeGreaterThan(12);
  const wagons = down.filter(({ colour }) => colour === packColour(colourOf('wagon', 'light')));
  expect(wagons).toHaveLength(9);
  expect(wagons.every(({ x }) => x > down[0].x + 10 && x < down[0].x + 20)).toBe(true);
});

it('sends a boat, and no car, under an open drawbridge', () => {
  const scene = sceneOf([{ id: 1, kind: 'drawbridge', upNode: 1, downNode: 2, closures: [{ headway: 600 }] }]);
  const passages = [{ number: 1, length: 0, seconds: 200, elapsed: 100 }];
  const crossings = [{ id: 1, closure: { elapsed: 120, remaining: 105 }, passages }];
  const shapes = spritesOf(scene, { ...EMPTY, crossings }).map(({ shape }) => shape);
  expect(shapes).toContain(Shape.boat);
  expect(shapes).not.toContain(Shape.car);
});

it('says in the legend that trains have the colour of buses, where there are trains', () => {
  expect([true, false].map((hasTrains) => fleetKeys(hasTrains)[3][0])).toEqual(['Bus or train', 'Bus']);
});
