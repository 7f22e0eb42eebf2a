import { buildNetwork, planOf } from '@corsim/geometry';
import type { ActuatedSignal, NodeControl } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import { type ImportedMap, importMap } from './testing/imported.js';
import { crossing, dividedCrossing, roundabout, type TestMap } from './testing/maps.js';

const signsOf = (control: NodeControl): Record<number, string> =>
  Object.fromEntries(control.kind === 'signs' ? control.approaches.map(({ upNode, sign }) => [upNode, sign]) : []);

const signalOf = ({ scenario }: ImportedMap): ActuatedSignal => {
  const signals = scenario.periods[0].controls.filter((control) => control.kind === 'actuated');
  expect(signals).toHaveLength(1);
  return signals[0];
};

test("a crossing keeps the map's ids, names, lanes and limits, and says what is assumed", async () => {
  const { street, scenario, diagnostics } = await importMap(crossing());
  expect(diagnostics).toEqual([]);
  expect(street(11, 10)).toMatchObject({ name: 'Main Street', length: 1000, freeFlowMph: 40, opposingNode: 12 });
  expect(street(11, 10).lanes.map(({ movements }) => movements)).toEqual([
    ['through', 'right'],
    ['left', 'through'],
  ]);
  expect(street(13, 10)).toMatchObject({ freeFlowMph: 25, receivers: { left: 11, through: 14, right: 12 } });
  expect(scenario.nodes).toEqual([{ id: 10, name: 'Main Street & Elm Street' }]);
  expect(scenario.run.driving).toBe('hcm');
  expect(scenario.about.notices!.join()).toMatch(/Demand is assumed.*on the right.*© OpenStreetMap contributors.*ODbL/);
  expect(scenario.periods[0].entries.map(({ vehiclesPerHour }) => vehiclesPerHour)).toEqual([500, 500, 30, 30]);
});

test('a one-way street may run against its nodes', async () => {
  const map = crossing();
  map.ways[2][1] = { highway: 'residential', oneway: '-1' };
  const { street } = await importMap(map);
  expect([street(13, 10), street(10, 13).length]).toEqual([undefined, 800]);
});

describe('lanes', () => {
  const widened = (tags: TestMap['ways'][number][1]): TestMap => {
    const map = crossing();
    map.nodes[15] = [-200, 0];
    map.ways[0][0] = [11, 15];
    map.ways.push([[15, 10], { ...map.ways[0][1], ...tags }]);
    return map;
  };

  test('a last piece with turn lanes gives pockets of its length', async () => {
    const map = widened({ lanes: 6, 'lanes:forward': 4, 'turn:lanes:forward': 'left|||right' });
    const link = (await importMap(map)).street(11, 10);
    expect(link).toMatchObject({ leftPocket: { lanes: 1, length: 200 }, rightPocket: { lanes: 1, length: 200 } });
    expect(link.lanes.map(({ movements }) => movements)).toEqual([['through'], ['through']]);
  });

  test('an unmarked lane that is gained, or a centre lane, is for the left turn', async () => {
    expect((await importMap(widened({ lanes: 5, 'lanes:forward': 3 }))).street(11, 10).leftPocket?.length).toBe(200);
    expect((await importMap(widened({ lanes: 5 }))).street(11, 10).leftPocket?.length).toBe(150);
  });

  test('the turn lane of a road that is left out goes with it', async () => {
    const map = widened({ lanes: 5, 'lanes:forward': 3, 'turn:lanes:forward': 'left||' });
    map.ways[3][1] = { highway: 'service' };
    const link = (await importMap(map)).street(11, 10);
    expect([link.leftPocket, link.lanes.length]).toEqual([undefined, 2]);
  });

  test('a turn lane that is mapped as a road of its own is a pocket', async () => {
    const map = crossing();
    Object.assign(map.nodes, { 15: [-300, 0], 16: [-150, 15] });
    map.ways[0][0] = [11, 15, 10];
    map.ways.push([[15, 16, 10], { highway: 'primary_link', oneway: 'yes' }]);
    map.restrictions = [
      { rule: 'no_left_turn', from: 1, via: 10, to: 4 },
      { rule: 'only_left_turn', from: 5, via: 10, to: 4 },
    ];
    expect((await importMap(map)).street(11, 10)).toMatchObject({
      leftPocket: { length: 300 },
      receivers: { left: 14 },
    });
  });
});

describe('signs', () => {
  test('the lesser road stops where the map has none', async () => {
    expect(signsOf((await importMap(crossing())).control(10))).toEqual({
      11: 'none',
      12: 'none',
      13: 'stop',
      14: 'stop',
    });
  });

  test('one on the junction is for all ways', async () => {
    const { control } = await importMap(crossing({ highway: 'stop' }));
    expect(Object.values(signsOf(control(10)))).toEqual(['stop', 'stop', 'stop', 'stop']);
  });

  test('one up an approach is for the traffic that it faces', async () => {
    const map = crossing();
    map.nodes[15] = [-40, 0, { highway: 'give_way', direction: 'forward' }];
    map.nodes[16] = [40, 0, { highway: 'stop', direction: 'backward' }];
    map.nodes[17] = [0, 40, { highway: 'stop', direction: 'forward' }];
    [map.ways[0][0], map.ways[1][0], map.ways[3][0]] = [
      [11, 15, 10],
      [10, 16, 12],
      [10, 17, 14],
    ];
    expect(signsOf((await importMap(map)).control(10))).toEqual({ 11: 'yield', 12: 'stop', 13: 'none', 14: 'none' });
  });
});

describe('signals', () => {
  test.each([
    [{}, 'actuated'],
    [{ traffic_signals: 'pedestrian_crossing' }, 'signs'],
  ])('one before the junction with %j gives %s', async (tags, kind) => {
    const map = crossing();
    map.nodes[15] = [-50, 0, { highway: 'traffic_signals', ...tags }];
    map.ways[0][0] = [11, 15, 10];
    expect((await importMap(map)).control(10).kind).toBe(kind);
  });

  test("the main street has phases 2 and 6 on recall, with ITE's yellow", async () => {
    const imported = await importMap(crossing({ highway: 'traffic_signals' }));
    expect(
      signalOf(imported).phases.map(({ id, recall, yellow, serves }) => [id, serves[0].upNode, recall, yellow]),
    ).toEqual([
      [2, 11, 'min', 4],
      [4, 13, 'none', 3],
      [6, 12, 'min', 4],
      [8, 14, 'none', 3],
    ]);
    expect(imported.scenario.about.notices!.join()).toMatch(/timing are assumed/);
  });
});

describe('divided roads', () => {
  test('that change sides at a signal are not green together', async () => {
    const tags = { highway: 'primary', oneway: 'yes' };
    const imported = await importMap({
      nodes: {
        10: [0, 0, { highway: 'traffic_signals' }],
        11: [-600, -180],
        12: [600, 180],
        13: [600, -180],
        14: [-600, 180],
      },
      ways: [
        [[11, 10, 12], tags],
        [[13, 10, 14], tags],
      ],
    });
    expect(signalOf(imported).phases.map(({ id }) => id)).toEqual([2, 4]);
  });

  test('cross at one junction of four legs, with pockets, a channel and medians, and no U-turn', async () => {
    const imported = await importMap(dividedCrossing());
    const { node, approaches, phases } = signalOf(imported);
    expect([21, 22, 23, 24]).toContain(node);
    expect([approaches.length, imported.diagnostics]).toEqual([4, []]);
    const [east, west] = [imported.approach(node, 'east'), imported.approach(node, 'west')];
    expect(east).toMatchObject({
      length: 1200,
      leftPocket: { lanes: 2 },
      opposingNode: west.upNode,
      channelizedRight: {},
    });
    expect(Math.abs(east.leftPocket!.length - 300)).toBeLessThan(20);
    expect(Object.keys(west.receivers).sort()).toEqual(['left', 'right', 'through']);
    expect(imported.scenario.streets.medians!.map(({ width }) => width)).toEqual([36, 36, 36, 36]);
    // Two lanes turn only on their arrow.
    const served = phases.flatMap(({ serves }) => serves).filter(({ upNode }) => upNode === east.upNode);
    expect(served.map(({ movements }) => movements).sort()).toEqual([['left'], ['through']]);
  });

  test('have a U-turn where a lane is marked for it', async () => {
    const map = dividedCrossing();
    map.ways[1][1]['turn:lanes'] = 'reverse;left|left||';
    const imported = await importMap(map);
    const east = imported.approach(signalOf(imported).node, 'east');
    expect(east.receivers.uTurn).toBe(east.upNode);
  });

  test('let a side street that meets one carriageway turn only right', async () => {
    const map = dividedCrossing();
    Object.assign(map.nodes, { 37: [600, -30], 38: [600, -1500] });
    map.ways[3][0] = [22, 37, 32];
    map.ways.push([[37, 38], { highway: 'residential' }]);
    const { approach } = await importMap(map);
    const turns = (['east', 'west', 'north'] as const).map((bound) => Object.keys(approach(37, bound).receivers));
    expect(turns).toEqual([['through', 'right'], ['through'], ['right']]);
  });
});

describe('restrictions', () => {
  test.each([
    ['no_left_turn', 4, { through: 12, right: 13 }],
    ['only_straight_on', 2, { through: 12 }],
  ])('%s holds', async (rule, to, receivers) => {
    const { street } = await importMap({ ...crossing(), restrictions: [{ rule, from: 1, via: 10, to }] });
    expect(street(11, 10).receivers).toEqual(receivers);
    expect(Object.keys(street(12, 10).receivers)).toHaveLength(3);
  });

  test('one by way of a road holds through a joined junction, for its own approach alone', async () => {
    const imported = await importMap({
      ...dividedCrossing(),
      restrictions: [{ rule: 'no_left_turn', from: 2, via: [3], to: 7 }],
    });
    const { node } = signalOf(imported);
    expect(imported.approach(node, 'east').receivers.left).toBeUndefined();
    expect(imported.approach(node, 'south').receivers.left).toBeDefined();
  });

  test('one through two junctions bans the second turn after the first', async () => {
    const map = crossing();
    Object.assign(map.nodes, { 15: [-1000, 800], 16: [0, 1600] });
    map.ways.push([[14, 15], { highway: 'residential' }], [[14, 16], { highway: 'residential' }]);
    map.restrictions = [{ rule: 'no_u_turn', from: 1, via: [4], to: 5 }];
    const [turns] = (await importMap(map)).scenario.periods[0].conditionalTurns;
    expect(turns).toMatchObject({ upNode: 10, downNode: 14, after: { left: { left: 0 } } });
    expect(Object.keys(turns.after)).toEqual(['left']);
  });

  test('one with a missing member is told of', async () => {
    const { notes } = await importMap({
      ...crossing(),
      restrictions: [{ rule: 'only_left_turn', from: 1, via: 10, to: 99 }],
    });
    expect(notes).toContainEqual(expect.objectContaining({ kind: 'leftOut', where: 'relation 1' }));
  });
});

test('a roundabout is one node, with the diameter of its outer curb', async () => {
  const { scenario, street, diagnostics } = await importMap(roundabout());
  const [circle, ...others] = scenario.periods[0].controls.filter((control) => control.kind === 'roundabout');
  expect([others, diagnostics]).toEqual([[], []]);
  expect(Math.abs(circle.diameter! - (110 + 16))).toBeLessThan(3);
  expect(street(200, circle.node)).toMatchObject({ length: 800, receivers: { right: 201, through: 202, left: 203 } });
});

test('a cul-de-sac is no entry', async () => {
  const map = crossing();
  Object.assign(map.nodes, { 15: [500, 0], 16: [500, 300, { highway: 'turning_circle' }] });
  map.ways[1][0] = [10, 15, 12];
  map.ways.push([[15, 16], { highway: 'residential' }]);
  const { scenario, street } = await importMap(map);
  expect([scenario.periods[0].entries.length, street(10, 12).length]).toEqual([4, 1000]);
});

test('a winding road has its true length, and is drawn within a lane of where it lies', async () => {
  const ids = Array.from({ length: 55 }, (_, i) => 100 + i);
  const at = (i: number): [number, number] => [500 * Math.cos((i * Math.PI) / 36), 500 * Math.sin((i * Math.PI) / 36)];
  const nodes = Object.fromEntries(ids.map((id, i) => [id, at(i)]));
  const { scenario } = await importMap({ nodes, ways: [[ids, { highway: 'tertiary' }]] });
  const feet = scenario.streets.links.reduce((total, { length }) => total + length, 0) / 2;
  expect(feet / (1.5 * Math.PI * 500)).toBeCloseTo(1, 2);
  // Each direction is drawn from the middle of the road.
  const drawn = buildNetwork(planOf(scenario)).roads.filter(({ kind }) => kind === 'link');
  const misses = drawn.flatMap(({ path }) => path.poses.map(({ x, y }) => Math.abs(Math.hypot(x, y) - 500)));
  expect(Math.max(...misses)).toBeLessThan(12);
});

test('a large circle with signals stays a ring of junctions', async () => {
  const map = roundabout();
  for (const node of Object.values(map.nodes)) [node[0], node[1]] = [3 * node[0], 3 * node[1]];
  for (const id of [100, 103, 106, 109]) map.nodes[id][2] = { highway: 'traffic_signals' };
  const { control } = await importMap(map);
  expect([100, 103, 106, 109].map((node) => control(node).kind)).toEqual(Array(4).fill('actuated'));
});

test('assumed demand is cut back to what a stop sign can pass', async () => {
  const { scenario } = await importMap(crossing({ highway: 'stop' }));
  // Main Street has two lanes each way, and would have 500 veh/h.
  expect(scenario.periods[0].entries.map(({ vehiclesPerHour }) => vehiclesPerHour)).toEqual([400, 400, 30, 30]);
});
