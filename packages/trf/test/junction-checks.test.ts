import { describe, expect, test } from 'vitest';
import { checkScenario, readScenario } from '../src/index.js';
import { card, replacing, STREETS, trf } from '../src/testing/cards.js';

// Node 1 has legs to the west (11), east (12), south (13) and north (14).
const [W, E, S, N] = [11, 12, 13, 14];
const RECEIVERS = {
  [W]: { left: N, through: E, right: S },
  [E]: { left: S, through: W, right: N },
  [S]: { left: W, through: N, right: E },
  [N]: { left: E, through: S, right: W },
};
const LEGS = [W, E, S, N];
const ALL = ['left', 'through', 'right'];

const approach = (upNode: number) => ({ upNode, downNode: 1 });
const entry = (leg: number, vehiclesPerHour = 300) => ({ upNode: 8000 + leg, downNode: leg, vehiclesPerHour });
const turns = (leg: number, shares: object) => ({ ...approach(leg), shares });

/** `links` change the approaches by leg, and `first` the first period, whose turn shares are those of the west leg. */
function crossing(control: object | undefined, { links = {}, first = {}, later = [], west, ...more } = {}) {
  return {
    streets: {
      links: LEGS.flatMap((leg) => [
        { upNode: 8000 + leg, downNode: leg, receivers: { through: 1 } },
        {
          ...approach(leg),
          length: 600,
          receivers: RECEIVERS[leg],
          opposingNode: RECEIVERS[leg].through,
          ...links[leg],
        },
        { upNode: 1, downNode: leg, length: 600, receivers: { through: 8000 + leg } },
      ]),
      ...more.streets,
    },
    transit: more.transit,
    periods: [
      {
        seconds: 600,
        entries: LEGS.map((leg) => entry(leg)),
        turns: LEGS.map((leg) => turns(leg, (leg === W && west) || { left: 10, through: 80, right: 10 })),
        controls: control ? [control] : [],
        ...first,
      },
      ...later.map((period: object) => ({ seconds: 600, ...period })),
    ],
    run: { signalTransitionCycles: 1 },
  };
}

const pretimed = (...stages: string[][]) => ({
  kind: 'pretimed',
  node: 1,
  approaches: LEGS,
  intervals: stages.map((displays) => ({ seconds: 30, displays })),
});
const SIDE_STAGE = ['red', 'red', 'green', 'green'];
const TWO_STAGES = pretimed(['green', 'green', 'red', 'red'], SIDE_STAGE);
const NO_WEST_LEFT = pretimed(['throughAndRight', 'green', 'red', 'red'], SIDE_STAGE);

const phase = (id: number, upNode: number, movements: string[], more: object = { recall: 'min' }) => ({
  id,
  serves: [{ upNode, movements }],
  minGreen: 10,
  maxGreen: 30,
  ...more,
});
const OTHER_PHASES = [phase(2, W, ['through', 'right']), phase(6, E, ALL), phase(4, S, ALL), phase(8, N, ALL)];
/** The west leg's left turn has phase 5, if `left` is given. */
const actuated = (left?: object, more: object = {}) => ({
  kind: 'actuated',
  node: 1,
  phases: [...OTHER_PHASES, ...(left ? [phase(5, W, ['left'], left)] : [])],
  ...more,
});

function findings(input: object, code: number) {
  const { scenario, diagnostics } = checkScenario(input);
  expect(scenario, JSON.stringify(diagnostics)).toBeDefined();
  return diagnostics.filter((each) => each.code === code);
}
const messages = (input: object, code: number) => findings(input, code).map(({ message }) => message);

test.each([
  ['pretimed', TWO_STAGES],
  ['actuated', actuated({ recall: 'min' })],
  ['two-way stop', { kind: 'signs', node: 1, approaches: [S, N].map((upNode) => ({ upNode, sign: 'stop' })) }],
])('a sound %s junction draws no message', (_, control) => {
  expect(checkScenario(crossing(control)).diagnostics).toEqual([]);
});

describe('a movement that is never given a green', () => {
  const neverGreen = (input: object) => messages(input, 9307);

  test('is a warning that says what becomes of its drivers', () => {
    expect(findings(crossing(NO_WEST_LEFT), 9307)).toMatchObject([
      {
        severity: 'warning',
        link: approach(W),
        path: 'periods[0].controls[0].node',
        message:
          'The left movement of link (11,1) has traffic, but the signal at node 1 never gives it a green: no interval serves it. ' +
          'Its drivers go another way, and are counted as missed turns.',
      },
    ]);
    const dark = crossing(pretimed(['red', 'green', 'red', 'red'], SIDE_STAGE), {
      links: { [W]: { rightTurnOnRed: false } },
    });
    expect(neverGreen(dark)).toEqual(Array(3).fill(expect.stringContaining('Its drivers wait')));
  });

  test('is found in a .trf file, at its signal', () => {
    const text = trf({ streets: replacing(STREETS, 36, '   2', card(36, { 4: 2, 22: '92   02   21   20' })) });
    expect(readScenario(text).diagnostics).toMatchObject([
      { code: 9307, recordType: 35, link: { upNode: 1, downNode: 2 } },
    ]);
  });

  test.each([
    ['no phase serves it', undefined],
    ['phase 5 has no detector and no recall', {}],
    ['a passage detector with a delay', { detectors: [{ ...approach(W), mode: 'passage', delaySeconds: 3 }] }],
  ])('at an actuated signal, where %s', (cause, left) => {
    expect(neverGreen(crossing(actuated(left)))).toEqual([expect.stringContaining(cause)]);
  });

  test('where no traffic reaches the detector', () => {
    const input = crossing(actuated({ detectors: [approach(E)] }), {
      first: { entries: [W, S, N].map((leg) => entry(leg)) },
    });
    expect(neverGreen(input)).toEqual([expect.stringContaining('no traffic reaches its detectors')]);
  });

  test.each([
    ['a detector', { detectors: [approach(W)] }],
    ['pedestrians', { pedestrians: { walk: 5, clearance: 5, perHour: 20 } }],
    ['dual entry', { dualEntry: true }],
  ])('is not one whose phase is called by %s', (_, left) => {
    expect(neverGreen(crossing(actuated(left)))).toEqual([]);
  });

  test('under coordination, where the split never holds the minimum green', () => {
    const plan = (left: number) => ({
      coordination: {
        cycle: 90,
        forceOffs: [
          { phase: 4, seconds: 14 },
          { phase: 8, seconds: 14 },
          { phase: 5, seconds: left },
        ],
      },
    });
    // 4 s of clearance, the side street's 10 s and 4 s more, and then its own 10 s.
    expect(neverGreen(crossing(actuated({ recall: 'min' }, plan(28))))).toEqual([]);
    expect(neverGreen(crossing(actuated({ recall: 'min' }, plan(27))))).toEqual([
      expect.stringContaining('phase 5 cannot start until 18 s after the yield point'),
    ]);
  });

  test('only turns on red, if it may', () => {
    const control = pretimed(['throughArrow', 'green', 'red', 'red'], SIDE_STAGE);
    const west = { through: 80, right: 20 };
    expect(checkScenario(crossing(control, { west })).diagnostics).toMatchObject([
      { code: 9210, message: expect.stringContaining('It only turns on red.') },
    ]);
    const banned = crossing(control, {
      west,
      later: [{ streetOperations: [{ ...approach(W), rightTurnOnRed: false }] }],
    });
    expect(neverGreen(banned)).toEqual([expect.stringMatching(/^The right movement .* in period 2/)]);
  });

  const THROUGH = { through: 100 };
  const without = (leg: number) => LEGS.filter((each) => each !== leg).map((each) => entry(each));
  const [origin, inside] = [{ upNode: 8011, downNode: W }, approach(W)];
  const trips = (movement: string) => ({
    streets: { interchanges: [{ id: 1, links: [inside, { upNode: 1, downNode: N }, { upNode: 1, downNode: E }] }] },
    first: {
      interchangeTrips: [
        {
          interchange: 1,
          origin: inside,
          destinations: [{ upNode: 1, downNode: RECEIVERS[W][movement], movement: 'through', percent: 100 }],
        },
      ],
    },
  });

  test.each([
    ['its share is 0', { west: THROUGH }],
    ['nothing enters upstream', { first: { entries: without(W) } }],
    ['a condition sends everyone ahead', { first: { conditionalTurns: [{ ...inside, after: { through: THROUGH } }] } }],
    [
      'a condition is for an entry that nobody makes',
      { west: THROUGH, first: { conditionalTurns: [{ ...inside, after: { right: { left: 1 } } }] } },
    ],
    ['an interchange sends everyone ahead', trips('through')],
  ])('has no traffic if %s', (_, changes) => {
    expect(neverGreen(crossing(NO_WEST_LEFT, changes))).toEqual([]);
  });

  test.each([
    [
      'a condition',
      '',
      { west: THROUGH, first: { conditionalTurns: [{ ...inside, after: { through: { left: 1 } } }] } },
    ],
    [
      'a bus route',
      '',
      {
        west: THROUGH,
        transit: { routes: [{ id: 1, nodes: [8011, W, 1, N, 8014] }] },
        first: { busHeadways: [{ route: 1, seconds: 300 }] },
      },
    ],
    ['an interchange', '', { west: THROUGH, ...trips('left') }],
    ['a source', '', { first: { entries: without(W), sources: [{ ...inside, flow: [{ atSeconds: 0, value: 50 }] }] } }],
    ['later shares', ' in period 3', { west: THROUGH, later: [{}, { turns: [turns(W, { left: 1, through: 9 })] }] }],
    [
      'a flow that ramps up',
      ' in period 2',
      {
        first: { entries: [...without(W), entry(W, 0)] },
        later: [{}, { entries: [{ ...origin, vehiclesPerHour: 99 }] }],
      },
    ],
  ])('has traffic from %s', (_, when, changes) => {
    expect(neverGreen(crossing(NO_WEST_LEFT, changes))).toEqual([expect.stringContaining(`a green${when}:`)]);
  });

  test('is found in a later plan, unless the shares change with it', () => {
    expect(neverGreen(crossing(TWO_STAGES, { later: [{ controls: [NO_WEST_LEFT] }, {}] }))).toEqual([
      expect.stringContaining('in period 2'),
    ]);
    expect(
      neverGreen(crossing(TWO_STAGES, { later: [{ controls: [NO_WEST_LEFT], turns: [turns(W, THROUGH)] }] })),
    ).toEqual([]);
  });

  test.each([
    [10, 1],
    [0, 0],
  ])('after an off-ramp that takes %d percent draws %d warnings', (percent, count) => {
    const input = {
      streets: { links: [{ upNode: 7001, downNode: 1, length: 300, receivers: { through: 8003 } }] },
      freeways: {
        links: [
          { upNode: 8001, downNode: 21, throughNode: 22 },
          { upNode: 21, downNode: 22, length: 3000, throughNode: 8002, offRamp: { node: 7001 } },
          { upNode: 22, downNode: 7001, length: 500, kind: 'ramp' },
        ],
      },
      periods: [
        {
          seconds: 600,
          entries: [{ upNode: 8001, downNode: 21, vehiclesPerHour: 900 }],
          exits: [{ upNode: 21, downNode: 22, percent }],
          controls: [{ ...pretimed(['red'], ['leftArrow']), approaches: [7001] }],
        },
      ],
    };
    expect(neverGreen(input)).toHaveLength(count);
  });
});

describe('a left turn that does not give way', () => {
  const links = { [W]: { opposingNode: undefined } };

  test.each([
    ['a green ball', TWO_STAGES],
    ['phases that run together', { ...actuated(), phases: [phase(2, W, ALL), ...OTHER_PHASES.slice(1)] }],
    [
      'the main street of a two-way stop',
      { kind: 'signs', node: 1, approaches: [S, N].map((upNode) => ({ upNode, sign: 'stop' })) },
    ],
  ])('under %s draws a warning that names the oncoming link', (_, control) => {
    expect(findings(crossing(control, { links }), 9309)).toMatchObject([
      {
        link: approach(W),
        message: expect.stringContaining('link (12,1)'),
        remedy: 'Give the link "opposingNode": 12.',
      },
    ]);
  });

  test('because it names the cross street draws it too', () => {
    expect(messages(crossing(TWO_STAGES, { links: { [W]: { opposingNode: S } } }), 9309)).toEqual([
      expect.stringContaining('its opposing node is 13, on the cross street'),
    ]);
  });

  test.each([
    ['split phasing', pretimed(['green', 'red', 'red', 'red'], ['red', 'green', 'red', 'red'], SIDE_STAGE), {}],
    ['a protected phase', actuated({ recall: 'min' }), {}],
    ['no left turners', TWO_STAGES, { west: { through: 1 } }],
    ['no oncoming traffic', TWO_STAGES, { first: { entries: [W, S, N].map((leg) => entry(leg)) } }],
  ])('is not one with %s', (_, control, changes) => {
    expect(messages(crossing(control, { links, ...changes }), 9309)).toEqual([]);
  });
});

describe('movements that cross', () => {
  test.each([
    ['in interval 1', pretimed(['green', 'green', 'throughArrow', 'red'], SIDE_STAGE), 2],
    ['in interval 2', pretimed(['green', 'green', 'red', 'red'], ['leftArrow', 'green', 'red', 'red'], SIDE_STAGE), 1],
    ['in phases 2 and 5', { ...actuated(), phases: [...OTHER_PHASES, phase(5, S, ['through'])] }, 1],
  ])('and are green together %s draw a warning', (stage, control, count) => {
    expect(messages(crossing(control), 9308)).toEqual(Array(count).fill(expect.stringContaining(stage)));
  });

  test("are not a right arrow and the cross street's green", () => {
    expect(messages(crossing(pretimed(['green', 'green', 'rightArrow', 'rightArrow'], SIDE_STAGE)), 9308)).toEqual([]);
  });

  test('with no control draw one warning for the node, if both have traffic', () => {
    expect(findings(crossing(undefined), 9305)).toMatchObject([
      { node: 1, message: expect.stringContaining('no sign or signal') },
    ]);
    expect(messages(crossing(undefined, { first: { entries: [entry(W), entry(E)] } }), 9305)).toEqual([]);
  });

  test('are told from a divided road by the coordinates, where no turn shows which is which', () => {
    const road = (from: number, to: number) => [
      { upNode: 8000 + from, downNode: from, receivers: { through: 1 } },
      { ...approach(from), length: 500, receivers: { through: to } },
      { upNode: 1, downNode: to, length: 500, receivers: { through: 8000 + to } },
    ];
    const input = (...points: number[][]) => ({
      streets: { links: [...road(2, 3), ...road(4, 5)] },
      periods: [{ seconds: 600, entries: [entry(2), entry(4)] }],
      drawing: { nodes: [[0, 0], ...points].map(([x, y], at) => ({ id: at + 1, x, y })) },
    });
    expect(messages(input([-500, 0], [500, 0], [0, -500], [0, 500]), 9305)).toHaveLength(1);
    expect(messages(input([-500, -20], [500, -20], [500, 20], [-500, 20]), 9305)).toEqual([]);
  });
});

describe('an entry with no flow in any period', () => {
  const others = [E, S, N].map((leg) => entry(leg));

  test.each([[others], [[...others, entry(W, 0)]]])('draws a warning', (entries) => {
    expect(findings(crossing(TWO_STAGES, { first: { entries } }), 9310)).toMatchObject([
      { link: { upNode: 8011, downNode: W } },
    ]);
  });

  test.each([
    ['a later flow', { later: [{ entries: [entry(W)] }], first: { entries: others } }],
    [
      'buses',
      {
        transit: { routes: [{ id: 1, nodes: [8011, W, 1, N, 8014] }] },
        first: { entries: others, busHeadways: [{ route: 1, seconds: 300 }] },
      },
    ],
  ])('is not one with %s', (_, changes) => {
    expect(findings(crossing(TWO_STAGES, changes), 9310)).toEqual([]);
  });
});
