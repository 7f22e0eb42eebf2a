import { readFileSync } from 'node:fs';
import { simulate } from '@corsim/engine';
import { buildNetwork, planOf } from '@corsim/geometry';
import { readScenario } from '@corsim/trf';
import { resultsOf } from '@corsim/txd';
import { describe, expect, test } from 'vitest';
import { junctionAt } from '../../junction/case/junction.js';
import { chooseKind } from '../../junction/control/kinds.js';
import { arterial, made, typed, volumesAt } from '../../junction/testing/cases.js';
import { keepingVolumes } from '../../junction/volumes/keep-volumes.js';
import { asTrf } from '../../saving/files.js';
import { checked, edited } from '../../working/edited.js';
import { Layout } from '../sketch/layout.js';
import { wholeRoad } from '../sketch/roads.js';
import { sketched } from '../sketch/sketched.js';
import { drawDiamond } from './diamond.js';
import { drawFreeway } from './freeway.js';
import { bendLink, moveNode } from './move.js';
import { scaled } from './picture.js';
import { drawRamp } from './ramp.js';
import { removeLinks, removeNode } from './remove.js';
import { splitRoad } from './split.js';
import { drawStreet } from './street.js';

const point = ([x, y]) => ({ x, y });

/** A case that is drawn on, with its nodes and links found by where they lie. */
class Page {
  remarks = [];

  constructor(
    input = { run: { warmUp: { mode: 'full', maxSeconds: 180 } }, periods: [{ seconds: 600 }, { seconds: 300 }] },
  ) {
    this.working = checked(input);
  }

  get scenario() {
    return this.working.scenario;
  }

  get drawn() {
    return { ...this.working, places: buildNetwork(planOf(this.scenario)).nodes };
  }

  get messages() {
    return this.working.diagnostics.map(({ message }) => message);
  }

  edit(...edits) {
    this.working = edited(this.working, edits);
    return this;
  }

  do(operation, ...args) {
    const outcome = sketched(this.drawn, (sketch) => operation(sketch, ...args));
    if (outcome.refusal) throw new Error(outcome.refusal);
    this.remarks = outcome.remarks;
    return this.edit(...outcome.edits);
  }

  street = (points, options = {}) =>
    this.do(drawStreet, points.map(point), { name: '', lanes: 1, mph: 35, isOneWay: false, ...options });
  freeway = (points, options = {}) =>
    this.do(drawFreeway, points.map(point), { name: '', lanes: 3, mph: 65, isOneWay: false, ...options });
  add = (path, value) => this.edit({ kind: 'add', path, value });
  node = ([x, y]) => this.scenario.drawing.nodes.find((each) => each.x === x && each.y === y)?.id;
  ref = (from, to) => ({ upNode: this.node(from), downNode: this.node(to) });
  link = (from, to) => new Layout(this.scenario, new Map()).link(this.ref(from, to));
  control = (at) => this.scenario.periods[0].controls.find(({ node }) => node === this.node(at));
  choose = (at, kind) => this.edit(...chooseKind(junctionAt(this.scenario, this.node(at)), kind, { period: 0 }).edits);
  entries = (at) =>
    this.scenario.periods.map(
      ({ entries }) => entries.find(({ downNode }) => downNode === this.node(at))?.vehiclesPerHour,
    );
  shares = (from, to) =>
    this.scenario.periods[0].turns.find(
      ({ upNode, downNode }) => upNode === this.node(from) && downNode === this.node(to),
    ).shares;
}

const [W, O, E, N, S] = [
  [-1000, 0],
  [0, 0],
  [1000, 0],
  [0, 800],
  [0, -800],
];
const tee = () => new Page().street([W, E], { lanes: 2 }).street([N, O]);
const crossroads = () => new Page().street([N, S]).street([W, E], { lanes: 2 });

/** Route 1 runs from west to east, and stops 300 ft before the end. */
function withBus(page) {
  const boundary = (at) =>
    page.scenario.streets.links.find(({ upNode, downNode }) => upNode > 8000 && downNode === page.node(at)).upNode;
  return page
    .add(['transit', 'stations'], { id: 1, ...page.ref(O, E), setback: 300 })
    .add(['transit', 'routes'], {
      id: 1,
      nodes: [boundary(W), ...[W, O, E].map(page.node), boundary(E)],
      stations: [1],
    })
    .add(['periods', 0, 'busDwells'], { station: 1, meanSeconds: 20 })
    .add(['periods', 0, 'busHeadways'], { route: 1, seconds: 300 });
}

describe('a street', () => {
  test('that crosses another makes a junction where the lesser road stops', () => {
    const page = crossroads();
    expect(page.messages).toEqual([]);
    expect(page.link(W, O)).toMatchObject({
      length: 1000,
      receivers: { left: page.node(N), through: page.node(E), right: page.node(S) },
      opposingNode: page.node(E),
    });
    expect(page.shares(W, O)).toMatchObject({ left: 10, through: 80, right: 10 });
    const stopping = page.control(O).approaches.filter(({ sign }) => sign === 'stop');
    expect(stopping.map(({ upNode }) => upNode).sort()).toEqual([N, S].map(page.node).sort());
  });

  test('that is one-way is only entered at its start, and nobody turns into it against its traffic', () => {
    const page = new Page().street([W, E]).street([S, N], { isOneWay: true });
    expect(page.messages).toEqual([]);
    expect([page.entries(S)[0], page.entries(N)[0]]).toEqual([100, undefined]);
    expect(page.link(W, O).receivers).toEqual({ left: page.node(N), through: page.node(E) });
  });

  test('that goes on from an end takes its traffic and its bus to the new one', () => {
    const page = withBus(crossroads());
    const [entry] = page.scenario.periods[0].entries.filter(({ downNode }) => downNode === page.node(W));
    page.add(['periods', 1, 'entries'], { ...entry, vehiclesPerHour: 777 }).street([W, [-1500, 400]], { lanes: 2 });
    expect([page.messages, page.remarks]).toEqual([[], []]);
    expect(page.entries([-1500, 400])).toEqual([300, 777]);
    expect(page.scenario.transit.routes[0].nodes.slice(0, 3)).toEqual([
      entry.upNode,
      page.node([-1500, 400]),
      page.node(W),
    ]);
  });

  test('that leaves a corner straight on turns the corner into a turn', () => {
    const page = new Page().street([W, O, N]).street([O, E]);
    expect(page.messages).toEqual([]);
    expect(page.link(W, O).receivers).toEqual({ left: page.node(N), through: page.node(E) });
  });

  test('is refused where it would lie on another', () => {
    expect(() => crossroads().street([O, [900, 100]])).toThrow('on top of another road');
    expect(() => crossroads().street([W, E])).toThrow('a street there already');
  });

  test.each(['allWayStop', 'roundabout', 'pretimed', 'actuated', 'coordinated'])(
    'is a fourth leg that works at a junction that is %s',
    (kind) => {
      const page = tee().choose(O, kind);
      const cycle = page.control(O).coordination?.cycle;
      page.edit({
        kind: 'set',
        path: ['periods', 0, 'turns', page.ref(W, O), 'shares'],
        value: { left: 70, through: 230 },
      });
      page.street([O, S]);
      expect(page.messages).toEqual([]);
      expect(page.shares(W, O)).toMatchObject({ left: 70, through: 230, right: 30 });
      expect(page.control(O).coordination?.cycle).toBe(cycle);
      // 100 veh/h come for a quarter of an hour.
      expect(resultsOf(simulate(page.scenario)).link([S, O].map(page.node)).VehiclesDischarged).toBeGreaterThan(20);
    },
  );

  test('joins a case that has no coordinates, and leaves its nodes where they were drawn', () => {
    const { drawing, ...input } = readScenario(
      readFileSync(new URL('../../../../../../examples/arterial.trf', import.meta.url)),
    ).scenario;
    const page = new Page(JSON.parse(JSON.stringify(input)));
    const { places } = page.drawn;
    const { x, y } = places.get(2);
    page.street([
      [x, y],
      [x + 400, y + 400],
    ]);
    expect(page.working.canRun).toBe(true);
    expect(page.remarks.join()).toMatch(/had no coordinates.*new phase/);
    for (const [node, place] of places)
      expect(page.drawn.places.get(node)).toEqual({ x: Math.round(place.x) + 0, y: Math.round(place.y) + 0 });
  });
});

describe('a freeway', () => {
  const diamond = () =>
    new Page()
      .street(
        [
          [0, -1200],
          [0, 1200],
        ],
        { lanes: 2 },
      )
      .freeway([
        [-3000, 0],
        [3000, 0],
      ])
      .do(drawDiamond, point(O));

  test('with a diamond carries traffic on all four ramps, and can be a .trf file', () => {
    const page = diamond();
    expect(page.messages).toEqual([]);
    expect(page.link([-3000, -20], [-1300, -20]).auxiliaryLanes).toEqual([
      { lane: 9, kind: 'deceleration', length: 500 },
    ]);
    expect(page.link([1300, -20], [3000, -20]).auxiliaryLanes).toEqual([
      { lane: 9, kind: 'acceleration', length: 800 },
    ]);
    const results = resultsOf(simulate(page.scenario));
    const ramps = page.scenario.streets.links.filter(({ name }) => name?.endsWith('ramp'));
    expect(ramps).toHaveLength(4);
    for (const { upNode, downNode } of ramps) {
      expect(results.link([upNode, downNode]).VehiclesDischarged).toBeGreaterThan(5);
      expect(results.link([upNode, downNode]).DelayControlPerVehicle).toBeLessThan(35);
    }
    expect(asTrf(page.working.input).diagnostics).toEqual([]);
  });

  test('has a weaving lane from an on-ramp to an off-ramp close by', () => {
    const page = new Page().freeway(
      [
        [0, 0],
        [6000, 0],
      ],
      { isOneWay: true },
    );
    page.do(drawRamp, [{ at: point([1000, -400]) }, { at: point([2000, 0]), on: page.ref(O, [6000, 0]) }]);
    page.do(drawRamp, [{ at: point([3000, 0]), on: page.ref([2000, 0], [6000, 0]) }, { at: point([4000, -400]) }]);
    expect(page.messages).toEqual([]);
    expect(page.link([2000, 0], [3000, 0]).auxiliaryLanes).toEqual([{ lane: 9, kind: 'full', length: 1000 }]);
  });

  test('goes on from its end in both directions, and drops a lane on the way', () => {
    const page = new Page().freeway([O, [3000, 0]]).freeway(
      [
        [3000, 0],
        [6000, 0],
      ],
      { lanes: 2 },
    );
    expect(page.messages).toEqual([]);
    expect(page.scenario.periods[0].entries).toHaveLength(2);
    expect(page.link([3000, -20], [6000, -20]).addsAndDrops).toMatchObject([{ kind: 'drop' }]);
    expect(page.link([6000, 20], [3000, 20]).addsAndDrops).toMatchObject([{ kind: 'add' }]);
  });

  test('loses a whole ramp and its lane when any part of the ramp is deleted', () => {
    const page = diamond();
    page.do(removeLinks, [page.ref([-250, -270], [0, -270])]);
    expect(page.messages).toEqual([]);
    expect(page.link([-3000, -20], [-1300, -20])).toMatchObject({ auxiliaryLanes: [] });
    expect(page.scenario.periods[0].exits).toHaveLength(1);
  });

  test('has no diamond where it is too short', () => {
    expect(() =>
      new Page()
        .street([N, S])
        .freeway([
          [-600, 0],
          [3000, 0],
        ])
        .do(drawDiamond, point(O)),
    ).toThrow('no room for ramps');
  });
});

describe('a road that is changed', () => {
  test('keeps its coded length in proportion, and what lies on it, when a node is dragged', () => {
    const page = withBus(crossroads());
    const path = ['streets', 'links', page.ref(O, E)];
    page.edit({ kind: 'set', path: [...path, 'length'], value: 1200 });
    page.add(['streets', 'longEvents'], {
      ...page.ref(O, E),
      lane: 1,
      startSeconds: 0,
      durationSeconds: 60,
      position: 900,
    });
    page.do(moveNode, page.node(E), point([200, 0]));
    expect(page.working.canRun).toBe(true);
    expect([page.link(O, [200, 0]).length, page.link([200, 0], O).length]).toEqual([240, 200]);
    expect([page.scenario.streets.longEvents[0].position, page.scenario.transit.stations[0].setback]).toEqual([
      180, 240,
    ]);
  });

  test('is bent in both directions, to the length of its parabola', () => {
    const page = crossroads();
    page.do(bendLink, page.ref(O, E), point([500, 250]));
    // Half of 1,000 × (√2 + asinh 1).
    for (const link of [page.link(O, E), page.link(E, O)]) expect(Math.abs(link.length - 1148)).toBeLessThanOrEqual(1);
  });

  test('is split with its signal, its station and its route, and is as it was when the node is deleted', () => {
    const page = withBus(crossroads().choose(O, 'actuated'));
    const facts = () => ({
      transit: page.scenario.transit,
      signal: page.control(O).phases,
      links: [page.link(O, E), page.link(E, O)],
    });
    const before = facts();
    page.do(splitRoad, page.ref(O, E), point([800, 10]));
    expect(page.messages).toEqual([]);
    expect(page.scenario.transit.stations).toMatchObject([{ ...page.ref(O, [800, 0]), setback: 100 }]);
    expect(page.control(O).approaches).toContain(page.node([800, 0]));
    page.do(removeNode, page.node([800, 0]));
    expect(facts()).toEqual(before);
  });
});

describe('deleting', () => {
  test('a leg says what went with it', () => {
    const page = withBus(crossroads().choose(O, 'actuated'));
    page.edit({
      kind: 'set',
      path: ['streets', 'links', page.ref(W, O), 'saturationFlows'],
      value: { through: 1700, left: 1600 },
    });
    page.do(removeNode, page.node(E));
    expect(page.link(W, O).saturationFlows).toEqual({ left: 1600 });
    expect(page.working.canRun).toBe(true);
    expect(page.remarks).toEqual([
      'Route 1 takes another way, without 1 stop that it had.',
      'Removed with it: 1 phase, 1 detector and 1 station.',
    ]);
  });

  test('the cross street leaves a plain road with no control', () => {
    const page = crossroads().choose(O, 'coordinated');
    page.do((sketch) => removeLinks(sketch, wholeRoad(sketch, sketch.link(page.ref(N, O)))));
    expect(page.messages).toEqual([]);
    expect(page.remarks.join()).toContain('1 signal');
    expect(page.scenario.drawing.nodes).toHaveLength(5);
  });

  test('the middle of a road gives each part an exit, and an entry with the traffic that it had', () => {
    const page = new Page().street([W, [-300, 0], [300, 0], E]);
    page.add(['periods', 1, 'entries'], { upNode: 8001, downNode: page.node(W), vehiclesPerHour: 640 });
    page.do(removeLinks, [page.ref([-300, 0], [300, 0]), page.ref([300, 0], [-300, 0])]);
    expect(page.messages).toEqual([]);
    expect(page.entries([300, 0])).toEqual([100, 640]);
  });
});

test('a picture is scaled about the first of two points', () => {
  const picture = { path: 'a.png', min: point(O), max: point([400, 300]) };
  expect(scaled(picture, point([100, 100]), point([130, 140]), 150)).toEqual({
    path: 'a.png',
    min: point([-200, -200]),
    max: point([1000, 700]),
  });
});

describe('what a deletion leaves', () => {
  test('kept volumes stay, and it says what has become of the traffic', () => {
    const [first, second] = [
      { SBL: 70, SBT: 140, SBR: 50, EBL: 90, EBT: 800, EBR: 70 },
      { EBL: 110, EBT: 560, EBR: 90 },
    ];
    const page = new Page(typed(typed(arterial(), 1, first), 2, second).input);
    const deletion = sketched(page.drawn, (sketch) => removeNode(sketch, 11));
    const outcome = keepingVolumes(page.working, deletion);
    const after = made(page.working, outcome);
    expect(volumesAt(after, 1)).toMatchObject({ EBT: 800, EBR: 70 });
    expect(volumesAt(after, 2)).toMatchObject(second);
    expect(outcome.remarks).toEqual(['350 veh/h fewer enter the network.', expect.stringContaining('Ave 2 are kept')]);
  });

  test('a ramp goes whole, from any of the streets that its end is made of', () => {
    const page = new Page()
      .street([
        [0, -1500],
        [0, 1500],
      ])
      .freeway([
        [-4000, 0],
        [4000, 0],
      ])
      .do(drawDiamond, point(O));
    const isInterface = (node) => node > 7000 && node < 8000;
    const off = page.scenario.streets.links.find(({ upNode }) => isInterface(upNode));
    const { input } = page.working;
    const [a, b] = [off.upNode, off.downNode].map((node) => page.drawn.places.get(node));
    const parted = new Page(input).do(splitRoad, off, { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
    const middle = parted.scenario.streets.links.find(({ upNode }) => upNode === off.upNode).downNode;
    expect(middle).not.toBe(off.downNode);
    parted.do(removeLinks, [{ upNode: middle, downNode: off.downNode }]);
    expect(parted.remarks).toContain('The whole ramp has gone.');
    page.do(removeLinks, [off]);
    expect(parted.scenario.freeways.links).toEqual(page.scenario.freeways.links);
    expect(parted.scenario.streets.links).toHaveLength(page.scenario.streets.links.length);
  });

  test('a controller’s other phases are written as they were', () => {
    const page = tee().choose(O, 'actuated');
    const phasesOf = () => page.working.input.periods[0].controls[0].phases;
    const phase = ['periods', 0, 'controls', 0, 'phases', { id: 2 }];
    page.edit({ kind: 'set', path: [...phase, 'pedestrians'], value: { walk: 5, clearance: 12 } });
    page.edit({ kind: 'set', path: [...phase, 'lag'], value: false });
    const { serves: _, ...main } = phasesOf().find(({ id }) => id === 2);
    page.street([O, S]).do(removeLinks, [page.ref(N, O)]);
    expect(phasesOf().find(({ id }) => id === 2)).toEqual({ ...main, serves: expect.any(Array) });
  });
});
