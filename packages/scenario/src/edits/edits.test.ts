import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { EVERY_FEATURE } from '../../../trf/src/testing/every-feature.js';
import { applyEdits, checkScenario, renumberNodes } from '../index.js';

const sixLegs = () => JSON.parse(readFileSync(new URL('../../../../examples/six-legs.json', import.meta.url), 'utf8'));
const approach = { upNode: 100_010, downNode: 100_000 };
const onApproach = (...rest) => ['streets', 'links', approach, ...rest];
const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error');

describe('applyEdits', () => {
  test('changes a copy, which still leaves the rest to the defaults', () => {
    const given = sixLegs();
    const { input, scenario } = applyEdits(given, [
      { kind: 'set', path: onApproach('dischargeHeadway'), value: 2.1 },
      { kind: 'set', path: ['streets', 'behaviour', 'laneChanging', 'safetyFactor'], value: 0.7 },
      { kind: 'remove', path: onApproach('name') },
    ]);
    expect(given).toEqual(sixLegs());
    const { name, ...rest } = given.streets.links[1];
    expect(input.streets.links[1]).toEqual({ ...rest, dischargeHeadway: 2.1 });
    expect(input.streets.behaviour).toEqual({ laneChanging: { safetyFactor: 0.7 } });
    expect(scenario.streets.behaviour.laneChanging).toMatchObject({ safetyFactor: 0.7, durationSeconds: 3 });
  });

  test('follows a path through what the defaults supply', () => {
    const { scenario, input } = applyEdits(sixLegs(), [
      { kind: 'set', path: onApproach('lanes', 1, 'reservedFor'), value: 'buses' },
      { kind: 'set', path: ['streets', 'behaviour', 'leftTurnGaps', 9], value: 3 },
      { kind: 'set', path: ['streets', 'vehicleTypes', { id: 2 }, 'length'], value: 40 },
      { kind: 'set', path: ['periods', 0, 'controls', { node: 100_010 }, 'approaches', 0, 'sign'], value: 'stop' },
    ]);
    const before = checkScenario(sixLegs()).scenario;
    expect(scenario.streets.links[1].lanes.map(({ reservedFor }) => reservedFor)).toEqual([undefined, 'buses']);
    expect(scenario.streets.behaviour.leftTurnGaps).toEqual(before.streets.behaviour.leftTurnGaps.with(9, 3));
    expect(scenario.streets.vehicleTypes[1]).toEqual({ ...before.streets.vehicleTypes[1], length: 40 });
    expect(input.periods[0].controls).toHaveLength(2);
  });

  test('replaces a control, or gives a later period one', () => {
    const control = { kind: 'signs', node: 100_000 };
    const { input } = applyEdits(sixLegs(), [
      { kind: 'add', path: ['periods'], value: { seconds: 600 } },
      { kind: 'setControl', period: 1, control },
      { kind: 'setControl', control },
    ]);
    expect(input.periods.map(({ controls }) => controls)).toEqual([[control], [control]]);
  });

  test('removes a whole leg of a junction, and leaves a scenario without an error', () => {
    const links = [
      [100_011, 100_010],
      [100_010, 100_000],
      [100_000, 100_010],
    ];
    const { scenario, diagnostics } = applyEdits(
      sixLegs(),
      links.map(([upNode, downNode]) => ({ kind: 'removeLink', link: { upNode, downNode } })),
    );
    expect(diagnostics.map(({ message }) => message)).toEqual(['No link starts or ends at node 100011.']);
    const facing = scenario.streets.links.find(({ upNode, downNode }) => upNode === 100_040 && downNode === 100_000);
    expect(facing.lanes.map(({ movements }) => movements)).toEqual([['right', 'hardRight'], ['left']]);
    const { nodes, drawing, ...model } = scenario;
    expect(JSON.stringify(model)).not.toContain('100010');
    expect(scenario.periods[0].controls[0].intervals[0].displays).toEqual(['red', 'red', 'leftArrow', 'red', 'red']);
  });

  test('removing any link of a full scenario leaves nothing that names it but routes and trips', () => {
    const { scenario } = checkScenario(EVERY_FEATURE);
    for (const { upNode, downNode } of [...scenario.streets.links, ...scenario.freeways.links]) {
      const { input, diagnostics } = applyEdits(scenario, [{ kind: 'removeLink', link: { upNode, downNode } }]);
      expect(JSON.stringify(input)).not.toContain(`"upNode":${upNode},"downNode":${downNode},`);
      expect(diagnostics.filter(({ code }) => code === 9009)).toEqual([]);
    }
  });

  test('refuses members that fit several items', () => {
    const path = ['streets', 'links', { downNode: 100_000 }, 'length'];
    expect(applyEdits(sixLegs(), [{ kind: 'set', path, value: 500 }]).diagnostics).toMatchObject([
      { code: 9212, message: expect.stringContaining('fits 6 items') },
    ]);
  });

  test('gives back an input that its edits have made wrong, with the errors', () => {
    const result = applyEdits(sixLegs(), [{ kind: 'set', path: onApproach('lenght'), value: 5 }]);
    expect(result.input.streets.links[1].lenght).toBe(5);
    expect(result.scenario).toBeUndefined();
    expect(errorsOf(result)).toMatchObject([{ remedy: 'Did you mean "length"?' }]);
  });

  test.each([
    [
      { kind: 'set', path: ['streets', 'links', { upNode: 1, downNode: 2 }, 'length'], value: 1 },
      'There is no streets.links[{"upNode":1,"downNode":2}].',
    ],
    [{ kind: 'set', path: ['periods', 3, 'seconds'], value: 1 }, 'There is no periods[3].'],
    [{ kind: 'set', path: onApproach('length', 'feet'), value: 1 }, /length is not an object/],
    [{ kind: 'set', path: ['__proto__', 'polluted'], value: 1 }, 'There is no __proto__.'],
    [{ kind: 'add', path: ['run'], value: 1 }, 'run is not a list.'],
    [{ kind: 'remove', path: onApproach('nmae') }, /nmae to remove/],
    [{ kind: 'removeLink', link: { upNode: 1, downNode: 2 } }, 'There is no link (1,2).'],
    [{ kind: 'set', path: 'run.startClock', value: '07:00' }, /"path" must be a list/],
    [{ kind: 'set', path: ['run'] }, /"value" must be/],
    [{ kind: 'remove', path: ['run'], value: 1 }, /"value" is not a member/],
    [{ kind: 'change' }, /"kind" must be set, add, remove, removeLink, setControl, growth, trips, lanes or retime/],
    [null, /"kind" must be/],
  ])('%j is refused with its place', (edit, message) => {
    const harmless = { kind: 'set', path: ['about', 'user'], value: 'A' };
    expect(applyEdits(sixLegs(), [harmless, edit])).toEqual({
      diagnostics: [
        {
          severity: 'error',
          code: 9212,
          path: 'edits[1]',
          message: typeof message === 'string' ? message : expect.stringMatching(message),
        },
      ],
    });
  });
});

describe('renumberNodes', () => {
  test("gives each node a number from CORSIM's range for its kind, and keeps the names", () => {
    const { scenario, changes } = renumberNodes(sixLegs());
    expect(changes.slice(0, 3)).toEqual([
      { was: 100_000, id: 1, kind: 'internal', name: 'Six Corners' },
      { was: 100_010, id: 2, kind: 'internal' },
      { was: 100_011, id: 8000, kind: 'boundary' },
    ]);
    expect(scenario.nodes).toEqual([{ id: 1, name: 'Six Corners' }]);
    expect(JSON.stringify(scenario)).not.toMatch(/\b1000\d\d\b/);
    expect(checkScenario(scenario).diagnostics).toEqual([]);
  });

  test('finds a node wherever a scenario can name one, and leaves alone those that fit', () => {
    const { scenario, diagnostics } = checkScenario(EVERY_FEATURE);
    expect(renumberNodes(scenario)).toEqual({ scenario, changes: [], diagnostics: [] });
    // Entries and exits are the only numbers of this form, and the lowest free one is given first.
    const listed = [...new Set(JSON.stringify(scenario).match(/\b80[0-4]\d\b/g))].map(Number).sort();
    const moved = JSON.parse(JSON.stringify(scenario).replace(/\b80[0-4]\d\b/g, '5000$&'));
    const result = renumberNodes({ ...moved, nodes: listed.map((id) => ({ id: 50_000_000 + id, kind: 'boundary' })) });
    expect(result.changes.map(({ id }) => id)).toEqual(listed.map((_, place) => 8000 + place));
    expect(checkScenario(result.scenario).diagnostics.map(({ code }) => code)).toEqual(
      diagnostics.map(({ code }) => code),
    );
  });

  test('says so if there are more entries than CORSIM has numbers for', () => {
    const starts = Array.from({ length: 501 }, (_, street) => 10_000 + 10 * street);
    const { scenario, diagnostics } = renumberNodes({
      nodes: starts.flatMap((id) => [id, id + 3].map((each) => ({ id: each, kind: 'boundary' }))),
      streets: {
        links: starts.flatMap((id) => [
          { upNode: id, downNode: id + 1, receivers: { through: id + 2 } },
          { upNode: id + 1, downNode: id + 2, length: 500, receivers: { through: id + 3 } },
        ]),
      },
      periods: [{ seconds: 60 }],
    });
    expect(scenario).toBeUndefined();
    expect(diagnostics).toMatchObject([
      { message: 'CORSIM has numbers for 1000 boundary nodes, and the scenario has more.' },
    ]);
  });
});

test.each([
  [
    { kind: 'set', path: onApproach('receivers', 'uTurn'), value: 100_020 },
    /uTurn movement .* and its hardRight movement both lead to node 100020/,
  ],
  [
    { kind: 'set', path: onApproach('leftPocket', 'movements'), value: ['left', 'right'] },
    /serves the right movement, which goes to the other side/,
  ],
  [
    { kind: 'set', path: onApproach('lanes'), value: [{ movements: ['through', 'right'] }] },
    /has a hardRight receiver, but no lane serves/,
  ],
  [{ kind: 'set', path: onApproach('lanes', 1, 'fleets'), value: ['taxi'] }, /There is no fleet "taxi"/],
  [
    { kind: 'set', path: ['periods', 0, 'entries', 0, 'fleets'], value: [{ name: 'truck', percent: 5 }] },
    /no fleet "truck" among the scenario's own/,
  ],
  [{ kind: 'add', path: ['fleets'], value: { name: 'bus' } }, /There is a built-in fleet "bus"/],
  [{ kind: 'add', path: ['fleets'], value: { name: 'taxi', types: [{ id: 1, percent: 90 }] } }, /add up to 90/],
  [{ kind: 'add', path: ['nodes'], value: { id: 100_000 } }, /Node 100000 is given twice/],
  [{ kind: 'remove', path: ['nodes', { id: 100_011 }] }, /Link \(100011,100010\) has no length/],
])('the checks refuse %j', (edit, message) => {
  expect(
    errorsOf(applyEdits(sixLegs(), [edit]))
      .map((error) => error.message)
      .join(),
  ).toMatch(message);
});
