import type { StreetLink } from '@corsim/scenario';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importUtdf } from './index.js';
import { type Cells, corridor, crossing, fileOf, type Model } from './testing/model.js';
import { read } from './testing/reading.js';

const LETTERS: Record<string, string> = { uTurn: 'U', left: 'L', through: 'T', right: 'R' };

/** From the left, with a pocket's length. */
function lanesOf({ leftPocket, lanes, rightPocket }: StreetLink): string {
  const letters = (movements: readonly string[] = []): string =>
    Object.keys(LETTERS)
      .flatMap((turn) => (movements.includes(turn) ? LETTERS[turn] : []))
      .join('');
  const bay = (pocket: typeof leftPocket): string[] =>
    Array<string>(pocket?.lanes ?? 0).fill(`${letters(pocket?.movements)}:${pocket?.length}`);
  return [...bay(leftPocket), ...lanes.map(({ movements }) => letters(movements)).reverse(), ...bay(rightPocket)].join(
    ' ',
  );
}

const eastbound = async (changes: Record<string, Cells>, type?: number): Promise<StreetLink> =>
  (await read(crossing(changes, type))).link(2, 1);

test('the two lanes of a left turn each lead to half of a street of four', async () => {
  const model = crossing({ EBL: { Lanes: 2, Storage: 200 }, EBT: { Shared: 2 } });
  model.streets[3] = [5, 1, { Name: 'Elm St', Lanes: 4 }];
  expect((await read(model)).link(2, 1).connections).toEqual([
    { lane: 7, toNode: 5, toLanes: [3, 4] },
    { lane: 6, toNode: 5, toLanes: [1, 2] },
  ]);
});

describe('lane groups', () => {
  test.each<[string, Record<string, Cells>]>([
    ['LTR', {}],
    ['L T TR', { EBL: { Lanes: 1 }, EBT: { Lanes: 2, Shared: 2 } }],
    ['L LT T R', { EBL: { Lanes: 1 }, EBT: { Lanes: 2, Shared: 1 }, EBR: { Lanes: 1 } }],
    ['L LR R', { EBL: { Lanes: 2, Shared: 2 }, EBT: { Lanes: 0, Volume: 0, 'Dest Node': 99 }, EBR: { Lanes: 1 } }],
    ['UL:90 TR', { EBU: { 'Dest Node': 2, Volume: 5 }, EBL: { Lanes: 1, Shared: 1, Storage: 90 }, EBT: { Shared: 2 } }],
    ['L:200 L:200 T R:80', { EBL: { Lanes: 2, Storage: 200 }, EBT: { Shared: 0 }, EBR: { Lanes: 1, Storage: 80 } }],
    ['L:200 L TR', { EBL: { Lanes: 2, Storage: 200, StLanes: 1 }, EBT: { Shared: 2 } }],
    ['L TR', { EBL: { Lanes: 1, Storage: 200, StLanes: 0 }, EBT: { Shared: 2 } }],
    ['L TR', { EBL: { Lanes: 1, Storage: 900 }, EBT: { Shared: 2 } }],
    // Vistro's dialect.
    ['L:120 T R:120', { EBL: { Lanes: 1 }, EBT: { Shared: 0, Storage: 120, StLanes: 2 }, EBR: { Lanes: 1 } }],
  ])('become %s', async (expected, changes) => {
    expect(lanesOf(await eastbound(changes))).toBe(expected);
  });

  test('a turn with traffic and no lane takes the nearest, and says so', async () => {
    const { link, about } = await read(crossing({ EBT: { Lanes: 2, Shared: 1 } }));
    expect(lanesOf(link(2, 1))).toBe('LT TR');
    expect(about('traffic without a lane')).toMatchObject([{ where: '[Lanes] Lanes, node 1, EBR', node: 1 }]);
  });

  test('an eighth lane is dropped, and its group keeps its saturation flow', async () => {
    const link = await eastbound(
      { EBL: { Lanes: 2, Volume: 500 }, EBT: { Lanes: 4, Shared: 0, SatFlow: 6600 }, EBR: { Lanes: 2, Volume: 500 } },
      0,
    );
    expect([lanesOf(link), link.saturationFlows?.through]).toEqual(['L L T T T R R', 2200]);
  });

  test('through lanes line up with those that go on', async () => {
    const model = corridor({ EBT: { Lanes: 2, Shared: 1 }, EBR: { Lanes: 1 } });
    expect((await read(model)).link(2, 1).alignment).toEqual({ lane: 2, receivingLane: 1 });
  });

  test('whatever they are, the scenario passes its checks', async () => {
    const cells = fc.record({
      Lanes: fc.nat(3),
      Shared: fc.nat(3),
      Volume: fc.constantFrom(0, 50),
      Storage: fc.constantFrom('', 5, 100, 790),
      StLanes: fc.nat(4),
      'Right Channeled': fc.nat(4),
      'Right Radius': fc.constantFrom('', 3, 900),
      'Add Lanes': fc.nat(4),
    });
    const columns = fc.dictionary(fc.constantFrom('EBU', 'EBL', 'EBT', 'EBR', 'NBL', 'NBT', 'NBR'), cells);
    const property = fc.asyncProperty(columns, fc.constantFrom(0, 3, 4), async (changes, type) => {
      const { diagnostics, scenario } = await importUtdf([fileOf(crossing(changes, type))]);
      expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
      expect(scenario).toBeDefined();
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('turns', () => {
  test('a left turn gives way to the approach ahead', async () => {
    expect((await eastbound({})).opposingNode).toBe(4);
  });

  test('a channelized right leaves its shared lane for a pocket', async () => {
    const link = await eastbound({ EBR: { 'Right Channeled': 3, 'Right Radius': 60 } });
    expect([lanesOf(link), link.channelizedRight]).toEqual(['LT R:85', { control: 'stop', radius: 60, addedLanes: 0 }]);
  });

  test('a free right keeps only the added lanes that are there', async () => {
    const free = { 'Right Channeled': 2, 'Add Lanes': 1 };
    const { link } = await read(crossing({ NBR: free, EBR: free }));
    expect([link(3, 1), link(2, 1)].map((each) => each.channelizedRight?.addedLanes)).toEqual([1, 0]);
  });

  test.each([
    [600, { leftDiagonal: 6, left: 5 }, { EBL2: { 'Dest Node': 5, Volume: 9 }, EBL: { 'Dest Node': 6 } }],
    [-600, { left: 5, hardLeft: 6 }, { EBL2: { 'Dest Node': 6, Volume: 9 } }],
  ])('a fifth leg at x = %i is named for its angle', async (x, receivers, changes) => {
    const model = crossing(changes);
    model.nodes[6] = [1, x, 600];
    model.streets.push([1, 6, {}, { Lanes: 0 }]);
    expect((await read(model)).link(2, 1).receivers).toEqual({ through: 4, right: 3, ...receivers });
  });

  test('a one-way leg takes no traffic against it', async () => {
    const none = { Lanes: 0, Volume: 0 };
    const model = crossing({ EBL: none, WBR: none, NBT: { Volume: 0, Lanes: 0 }, NBL: { Lanes: 1, Shared: 2 } });
    model.streets[3] = [5, 1, {}, { Lanes: 0 }];
    const { link } = await read(model);
    expect([link(1, 5), link(3, 1).receivers]).toEqual([undefined, { left: 2, right: 4 }]);
  });

  test('a saturation flow is for one lane and without trucks, and a ban on turning on red is kept', async () => {
    const through = { Lanes: 2, Shared: 2, SatFlow: 3400, HeavyVehicles: 5 };
    const link = await eastbound({ EBL: { Lanes: 1, IdealFlow: 2000 }, EBT: through, EBR: { 'Allow RTOR': 0 } }, 0);
    expect(link).toMatchObject({ saturationFlows: { left: 1900, through: 1785, right: 1785 }, rightTurnOnRed: false });
  });
});

describe('nodes', () => {
  test('keep their ids, whatever CORSIM takes those for, and are named for their streets', async () => {
    const { content } = fileOf(crossing());
    const renamed = String(content).replace(/^(Up ID|Up Node|Dest Node),\d+,.*|^\d+,|^[^,\n]+,\d+,/gm, (cells) =>
      cells.replace(/\b1\b/g, '7001').replace(/\b2\b/g, '8001'),
    );
    const { scenario, link } = await read(renamed);
    expect(link(8001, 7001).length).toBe(800);
    expect(scenario.nodes).toEqual([
      { id: 7001, kind: 'internal', name: 'Main St & Elm St' },
      { id: 8001, kind: 'internal' },
    ]);
  });

  test('a curve has a control point from each of its links', async () => {
    const model = crossing();
    model.streets[0] = [2, 1, { 'Curve Pt X': -200, 'Curve Pt Y': 0 }, { 'Curve Pt X': -600, 'Curve Pt Y': 90 }];
    const { shapes } = (await read(model)).scenario.drawing;
    expect(shapes.find(({ upNode }) => upNode === 2)?.controlPoints).toEqual([
      { x: -600, y: 90 },
      { x: -200, y: 0 },
    ]);
  });

  test('a bend from which both streets lead away has one entry', async () => {
    const away = (to: number): Model['streets'][number] => [1, to, {}, { Lanes: 0 }];
    const nodes: Model['nodes'] = { 1: [2, 0, 0], 2: [1, -500, 0], 3: [1, 500, 0] };
    const { scenario } = await read({ nodes, streets: [away(2), away(3)], lanes: {} });
    expect(scenario.periods[0].entries).toHaveLength(1);
  });

  test('signs are those of each approach', async () => {
    const { scenario } = await read(crossing({ SBT: { SignControl: 2 } }));
    const signs = { 2: 'none', 3: 'stop', 4: 'none', 5: 'yield' };
    const approaches = Object.entries(signs).map(([upNode, sign]) => ({ upNode: Number(upNode), sign }));
    expect(scenario.periods[0].controls).toContainEqual({ kind: 'signs', node: 1, approaches });
  });

  test('a roundabout has its size, lanes, speed and bypass', async () => {
    const model = crossing({ EBT: { Shared: 1 }, EBR: { Lanes: 1, Storage: 100, 'Right Channeled': 2 } });
    model.nodes[1] = [4, 0, 0, { 'Outside Radius': 70, 'Roundabout Lanes': 1, 'Circle Speed': 18 }];
    expect((await read(model)).scenario.periods[0].controls.find(({ node }) => node === 1)).toMatchObject({
      kind: 'roundabout',
      diameter: 140,
      circulatingMph: 18,
      approaches: expect.arrayContaining([expect.objectContaining({ upNode: 2, bypass: 'free' })]),
    });
  });
});

describe('a median', () => {
  const bay = { Lanes: 1, Storage: 100 };
  const withCells = (cells: Cells, lanes = {}): Model => {
    const model = crossing(lanes);
    model.streets[0][2] = { ...model.streets[0][2], ...cells };
    return model;
  };

  test.each([
    [{ TWLTL: 1 }, [{ kind: 'twoWayLeftTurnLane', nodes: [1, 2] }]],
    [{ Median: '*30' }, [{ nodes: [1, 2], width: 30 }]],
    [{ Median: 24 }, []],
    [{ Median: '*6' }, []],
  ])('of %j becomes %j', async (cells, medians) => {
    const { scenario } = await read(withCells(cells, { EBL: bay }));
    expect(scenario.streets.medians ?? []).toEqual(medians);
  });

  test('that would give a shared left turn a bay is left out, with a note', async () => {
    const { scenario, about } = await read(withCells({ TWLTL: 1 }));
    expect([scenario.streets.medians ?? [], about('two-way left-turn lanes').length]).toEqual([[], 1]);
  });
});
