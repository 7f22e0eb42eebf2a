import { readFileSync } from 'node:fs';
import { readScenario } from '@corsim/trf';
import { describe, expect, it } from 'vitest';
import { hasReference, referencePath } from '../../../tools/reference/src/reference.js';
import { curbsOf } from './junctions.js';
import { freewaySection, laneOffset, streetSection } from './lanes.js';
import { buildNetwork, locate, placeInLane, roadAt } from './network.js';
import { centreLine, distance, newPose, poseAt } from './path.js';
import { planOf, salvagePlan } from './plan.js';
import { routeBetween, throughRoute } from './routes.js';
import { findPlace, findPlaces } from './search.js';

const exampleText = (name) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url), 'utf8');
const networkOf = (input) => buildNetwork(planOf(readScenario(input).scenario));
const link = (upNode, downNode, more = {}) => ({ upNode, downNode, length: 1000, receivers: {}, ...more });
const lanes = (count) => Array.from({ length: count }, () => ({ movements: ['through'] }));
const drawing = (nodes = {}, shapes = []) => ({
  nodes: Object.entries(nodes).map(([id, [x, y]]) => ({ id: Number(id), x, y })),
  shapes,
});

describe('a centre line', () => {
  const [from, to] = [
    { x: 0, y: 0 },
    { x: 200, y: 0 },
  ];

  it.each([
    ['clockwise', 100],
    ['counterClockwise', -100],
  ])('bends %s into a half circle of its coded length', (curve, y) => {
    const path = centreLine(from, to, 100 * Math.PI, { curve });
    expect(path.length).toBeCloseTo(314.16, 0);
    expect(distance(poseAt(path, 0.5), { x: 100, y })).toBeLessThan(0.5);
  });

  it('reaches three quarters of the way to two level control points', () => {
    const controlPoints = [
      { x: 0, y: 80 },
      { x: 200, y: 80 },
    ];
    expect(poseAt(centreLine(from, to, 300, { controlPoints }), 0.5).y).toBeCloseTo(60, 0);
  });

  it('stays straight if it is too short to curve', () => {
    expect(poseAt(centreLine(from, to, 150, { curve: 'clockwise' }), 0.5).y).toBe(0);
  });
});

describe('a cross-section', () => {
  it('orders pockets as CORSIM numbers them', () => {
    const pocket = { lanes: 2, length: 200 };
    const section = streetSection(link(1, 2, { lanes: lanes(2), leftPocket: pocket, rightPocket: pocket }));
    expect([6, 7, 2, 1, 5, 4].map((lane) => laneOffset(section, lane, 950))).toEqual([-18, -6, 6, 18, 30, 42]);
  });

  it('closes up a full lane 10 once the acceleration lane inside it has ended', () => {
    const auxiliaryLanes = [
      { lane: 10, kind: 'full', length: 1000 },
      { lane: 9, kind: 'acceleration', length: 300 },
    ];
    const section = freewaySection(link(1, 2, { throughLanes: 2, auxiliaryLanes }));
    expect([100, 900].map((position) => laneOffset(section, 10, position))).toEqual([42, 30]);
  });

  it('renumbers the lanes after a drop without moving them', () => {
    const section = freewaySection(
      link(1, 2, { throughLanes: 3, addsAndDrops: [{ kind: 'drop', lane: 1, position: 400 }] }),
    );
    expect([laneOffset(section, 2, 300), laneOffset(section, 1, 500)]).toEqual([18, 18]);
  });
});

describe('a network without coordinates', () => {
  const streets = [
    link(1, 2, { receivers: { left: 3, through: 4, right: 5 } }),
    link(2, 3),
    link(2, 4, { length: 500 }),
    link(2, 5),
  ].map((each) => ({ lanes: lanes(1), receivers: {}, ...each }));
  const network = buildNetwork({ streets, freeways: [], drawing: drawing() });

  it('is laid out from its lengths and turns', () => {
    const centre = network.nodes.get(2);
    const places = [3, 4, 5]
      .map((id) => network.nodes.get(id))
      .map(({ x, y }) => [x - centre.x, y - centre.y].map((feet) => Math.round(feet) + 0));
    expect(places).toEqual([
      [0, 1000],
      [500, 0],
      [0, -1000],
    ]);
  });

  it('carries a turning vehicle from one stop line to the next street without a jump', () => {
    const [from, to] = [link(1, 2), link(2, 3)].map(network.find);
    const places = Array.from({ length: 120 }, (_, i) => {
      const pose = newPose();
      locate(to, 1, i - 20, from, 1, pose);
      return pose;
    });
    for (let i = 1; i < places.length; i++) expect(distance(places[i - 1], places[i])).toBeLessThan(1.5);
  });

  it.each([
    [9, -1],
    [6, 1],
  ])('puts a ramp that leaves from lane %i on that side', (lane, side) => {
    const auxiliaryLanes = [{ lane, kind: 'deceleration', length: 400 }];
    const freeways = [
      link(1, 2, { throughLanes: 3, throughNode: 3, auxiliaryLanes, offRamp: { node: 4, feederLane: lane } }),
      link(2, 3, { throughLanes: 3 }),
      link(2, 4, { throughLanes: 1, kind: 'ramp' }),
    ];
    const { nodes, find } = buildNetwork({ streets: [], freeways, drawing: drawing() });
    expect(Math.sign(nodes.get(4).y - nodes.get(3).y)).toBe(side);
    expect(distance(placeInLane(find(link(1, 2)), lane, 1000), placeInLane(find(link(2, 4)), 1, 0))).toBeLessThan(0.01);
  });
});

describe('roads that are coded from one node', () => {
  const alongside = (network, up, down) =>
    [150, 500, 900].map((position) => placeInLane(network.find(link(up, down)), 1, position).y);

  it('lays a street that forks slightly beside the other, though its far node is on the pavement', () => {
    const network = buildNetwork({
      streets: [
        link(1, 2, { lanes: lanes(3), receivers: { through: 3, diagonal: 4 } }),
        link(2, 3, { lanes: lanes(2), receivers: {} }),
        link(2, 4, { lanes: lanes(1), receivers: {} }),
      ],
      freeways: [],
      drawing: drawing({ 1: [0, 0], 2: [1000, 0], 3: [2100, 0], 4: [2000, -10] }),
    });
    // The main street covers 24 ft south of its nodes, and the branch's lane is 12 ft wide.
    expect(Math.max(...alongside(network, 2, 4))).toBeLessThan(-30);
    expect(Math.min(...alongside(network, 2, 3))).toBeGreaterThan(-24);
  });

  it('keeps an exit and an entrance apart when they meet the mainline squarely, 70 ft from each other', () => {
    const ramp = { throughLanes: 1, kind: 'ramp' };
    const { find } = buildNetwork({
      streets: [],
      freeways: [
        link(1, 2, { throughLanes: 3, throughNode: 3, offRamp: { node: 5, feederLane: 1 } }),
        link(2, 3, { throughLanes: 3, throughNode: 4, length: 70 }),
        link(3, 4, { throughLanes: 3 }),
        link(2, 5, ramp),
        link(6, 3, { ...ramp, throughNode: 4 }),
      ],
      drawing: drawing({ 1: [0, 0], 2: [1000, 0], 3: [1070, 0], 4: [2070, 0], 5: [1000, -1000], 6: [1070, -1000] }),
    });
    const eastings = (up, down) => find(link(up, down)).path.poses.map(({ x }) => x);
    expect(Math.max(...eastings(2, 5)) + 12).toBeLessThan(Math.min(...eastings(6, 3)));
  });

  it('paves the whole width where an entry and an exit are coded to cross', () => {
    const { junctions } = buildNetwork({
      streets: [
        link(1, 2, { lanes: lanes(3), receivers: { through: 8001 } }),
        link(2, 1, { lanes: lanes(3), receivers: {} }),
        link(8002, 2, { lanes: lanes(3), receivers: { through: 1 } }),
      ],
      freeways: [],
      drawing: drawing({ 1: [0, 0], 2: [1000, 0], 8001: [1400, 4], 8002: [1400, -4] }),
    });
    const curbs = curbsOf(junctions.find(({ node }) => node === 2));
    // One curb runs along each side, 36 ft from the middle, and the third is the median's nose.
    const sides = curbs.map((curb) => Math.round(curb[6].y / 36) + 0);
    expect(sides.sort()).toEqual([-1, 0, 1]);
  });
});

it('lifts a street over the freeway that record 196 puts below it, and picks the upper one', () => {
  const network = buildNetwork({
    streets: [link(1, 2, { lanes: lanes(1), receivers: {} })],
    freeways: [link(3, 4, { throughLanes: 2 })],
    drawing: drawing({ 1: [0, 500], 2: [1000, 500], 3: [500, 0], 4: [500, 1000] }, [
      link(1, 2, { over: [link(3, 4)] }),
    ]),
  });
  expect(roadAt(network, { x: 515, y: 494 }, 5).upNode).toBe(1);
  expect(roadAt(network, { x: 515, y: 200 }, 5).upNode).toBe(3);
  expect(roadAt(network, { x: 200, y: 200 }, 5)).toBeUndefined();
});

describe('the interchange example', () => {
  const network = networkOf(exampleText('interchange.trf'));
  const nodesOf = (route) => [route[0].upNode, ...route.map(({ downNode }) => downNode)];

  it('has routes straight on and by way of a ramp', () => {
    expect(nodesOf(throughRoute(network.find(link(2, 3))))).toEqual([11, 1, 2, 3, 4, 12]);
    expect(nodesOf(routeBetween(network.find(link(101, 102)), network.find(link(2, 1))))).toEqual([
      101, 102, 7001, 2, 1,
    ]);
  });

  it('keeps its ramps outside the freeway when it has no coordinates', () => {
    const { nodes } = networkOf(exampleText('interchange.trf').replace(/^.{77}195\r?\n/gm, ''));
    const [a, b] = [102, 103].map((id) => nodes.get(id));
    const rightOfMainline = ({ x, y }) => ((x - a.x) * (b.y - a.y) - (y - a.y) * (b.x - a.x)) / distance(a, b);
    for (const id of [7001, 2, 7002]) expect(rightOfMainline(nodes.get(id))).toBeGreaterThan(80);
  });

  it('is searched by node and by link', () => {
    expect(findPlace(network, ' 4 ')).toEqual({ node: 4 });
    for (const query of ['2 3', '2-3', '(2,3)'])
      expect(findPlace(network, query).road).toMatchObject({ upNode: 2, downNode: 3 });
    expect(findPlace(network, '3 1')).toBeUndefined();
  });

  it('finds every link that has some words in its name', () => {
    const found = findPlaces(network, 'harbor eb').map(({ road }) => road);
    expect(nodesOf(found)).toEqual([11, 1, 2, 3, 4]);
  });

  it('keeps every link when an error leaves it without a scenario', () => {
    const { scenario, file } = readScenario(
      exampleText('interchange.trf')
        .replace(/^.{77} 21\r?\n/gm, '')
        .replace(/^(.{21}).(.{55} 11)/m, '$1x$2'),
    );
    expect(scenario).toBeUndefined();
    const count = ({ roads }) => roads.filter(({ kind }) => kind !== 'exit').length;
    expect(count(buildNetwork(salvagePlan(file)))).toBe(count(network));
  });
});

describe.skipIf(!hasReference)('real cases', () => {
  it.each(['river-west/RiverWest789.trf', 'zhonghuan/tyZhonghuanp1.trf'])('%s has freeway lanes that meet', (name) => {
    const { roads } = networkOf(readFileSync(referencePath(`cases/${name}`)));
    const ways = roads
      .flatMap(({ outs }) => outs)
      .filter(({ from, to }) => from.model === 'freeway' || to.model === 'freeway');
    const gaps = ways.map(({ from, to, lane, toLane }) =>
      distance(placeInLane(from, lane, from.length + 1), placeInLane(to, toLane, to.box - 1)),
    );
    expect(ways.length).toBeGreaterThan(70);
    // The two points are each a foot beyond the join.
    expect(Math.max(...gaps)).toBeLessThan(5);
    expect(roads.every(({ path }) => path.poses.every(({ x, y }) => Number.isFinite(x + y)))).toBe(true);
  });
});
