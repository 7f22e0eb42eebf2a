import type { FreewayLink } from '@corsim/scenario';
import { expect, test } from 'vitest';
import { type ImportedMap, importMap } from './testing/imported.js';
import { halfDiamond, type TestMap } from './testing/maps.js';

const from = ({ scenario }: ImportedMap, node: number, kind = 'mainline'): FreewayLink =>
  scenario.freeways.links.find((link) => link.upNode === node && link.kind === kind)!;

const into = ({ scenario }: ImportedMap, node: number): FreewayLink =>
  scenario.freeways.links.find((link) => link.downNode === node && link.kind === 'ramp')!;

async function passing(map: TestMap): Promise<ImportedMap> {
  const imported = await importMap(map);
  expect(imported.diagnostics).toEqual([]);
  return imported;
}

test('ramps join the street through interface nodes, and a wider piece is an acceleration lane', async () => {
  const imported = await passing(halfDiamond());
  const [offRamp, onRamp] = [from(imported, 62, 'ramp'), into(imported, 63)];
  expect(from(imported, 61)).toMatchObject({
    name: 'I 99',
    throughLanes: 3,
    freeFlowMph: 70,
    auxiliaryLanes: [{ lane: 9, kind: 'deceleration' }],
    offRamp: { node: offRamp.downNode, feederLane: 9 },
  });
  expect(from(imported, 63)).toMatchObject({ throughLanes: 3, auxiliaryLanes: [{ lane: 9, kind: 'acceleration' }] });
  expect(from(imported, 63).auxiliaryLanes[0].length).toBeCloseTo(900, -1);
  expect([offRamp.downNode, onRamp.upNode, onRamp.receivingLane]).toEqual([7000, 7001, 9]);
  expect(imported.street(7000, 70).receivers).toEqual({ left: 72, through: 7001, right: 71 });
  expect(imported.scenario.drawing.shapes).toContainEqual({
    upNode: 70,
    downNode: 72,
    over: [{ upNode: 62, downNode: 63 }],
  });
});

test('a ramp is on the side on which it is drawn', async () => {
  const map = halfDiamond();
  for (const node of Object.values(map.nodes)) node[1] *= -1;
  const imported = await passing(map);
  expect([from(imported, 61).offRamp!.feederLane, into(imported, 63).receivingLane]).toEqual([6, 6]);
});

test('a lane that leaves with a ramp is exit only, and one that comes with a ramp stays', async () => {
  const map = halfDiamond();
  map.ways[0][0] = [62, 63];
  map.ways[2][1] = map.ways[1][1];
  map.ways.push([[61, 62], map.ways[1][1]]);
  const imported = await passing(map);
  expect(from(imported, 61)).toMatchObject({ throughLanes: 3, auxiliaryLanes: [{ lane: 9, kind: 'full' }] });
  expect(from(imported, 63)).toMatchObject({ throughLanes: 4, auxiliaryLanes: [] });
  expect([from(imported, 62).receivingLane, into(imported, 63).receivingLane]).toEqual([2, 1]);
});

test('a lane that ends between ramps is dropped there', async () => {
  const map = halfDiamond();
  map.nodes[66] = [3000, 0];
  map.ways[2][0] = [64, 66];
  map.ways.push([[66, 65], { ...map.ways[0][1], lanes: 2 }]);
  const [drop] = from(await passing(map), 63).addsAndDrops;
  expect(drop.kind).toBe('drop');
  expect(drop.position).toBeCloseTo(1800, -1);
});

test('a ramp forks on street links, since a freeway ramp cannot', async () => {
  const map = halfDiamond();
  Object.assign(map.nodes, { 66: [-500, -146], 67: [-100, -1500] });
  map.ways[3][0] = [62, 66, 70];
  map.ways.push([[66, 67], { highway: 'motorway_link' }]);
  const imported = await passing(map);
  expect(Object.values(imported.street(from(imported, 62, 'ramp').downNode, 66).receivers).sort()).toEqual([67, 70]);
});

test('a freeway that forks becomes two mainlines', async () => {
  const map = halfDiamond();
  Object.assign(map.nodes, { 66: [7000, 0], 67: [6000, -900], 68: [9000, -2200], 69: [7000, -2500] });
  map.ways.push(
    [[65, 66], map.ways[0][1]],
    [[65, 67, 68], { highway: 'motorway', ref: 'I 199' }],
    [[67, 69], { highway: 'motorway_link' }],
  );
  const imported = await passing(map);
  expect(from(imported, 63).offRamp).toBeDefined();
  expect(from(imported, 67)).toMatchObject({ name: 'I 199', downNode: 68 });
});

test('a freeway is kept where the map begins at an exit', async () => {
  const map = halfDiamond();
  map.ways[0][0] = [62, 63];
  const { scenario } = await passing(map);
  expect(scenario.periods[0].entries.map(({ vehiclesPerHour }) => vehiclesPerHour)).toContain(3 * 800);
});
