import { describe, expect, it } from 'vitest';
import { BASE, DEVELOPMENT, link } from '../../../../tools/workspace/src/two-signals.js';
import { applyEdits } from '../index.js';
import { isOn } from './find.js';

function edited(...edits) {
  const { scenario, diagnostics } = applyEdits(BASE, edits);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return scenario;
}
const refusal = (...edits) => applyEdits(BASE, edits).diagnostics.find(({ code }) => code === 9212)?.message;
const on = (items, up, down) => items.find((item) => isOn(item, link(up, down)));
const controlOf = (scenario, node, period = 0) => scenario.periods[period].controls.find((each) => each.node === node);
const set = (value, ...path) => ({ kind: 'set', path, value });
const at = (...pairs) => pairs.map(([atSeconds, value]) => ({ atSeconds, value }));

describe('growth', () => {
  const volumes = ({ periods }) => [
    ...periods.flatMap((each) => each.entries.map((entry) => entry.vehiclesPerHour)),
    periods[0].sources[0].flow[0].value,
  ];

  it('multiplies every entry and source in every period', () => {
    expect(volumes(edited({ kind: 'growth', factor: 1.1 }))).toEqual([550, 220, 440, 110, 770, 110]);
  });

  it('compounds a yearly rate, on the chosen links alone', () => {
    const edit = { kind: 'growth', percentPerYear: 10, years: 2, entries: [link(8010, 10), link(1, 2)] };
    expect(volumes(edited(edit))).toEqual([605, 200, 400, 100, 847, 121]);
  });

  it('multiplies a profile', () => {
    const profile = set(
      { kind: 'counts', points: at([900, 50], [1800, 70]) },
      'periods',
      0,
      'entries',
      link(8011, 11),
      'profile',
    );
    expect(edited(profile, { kind: 'growth', factor: 2 }).periods[0].entries[1].profile.points).toEqual(
      at([900, 100], [1800, 140]),
    );
  });
});

describe('trips', () => {
  it('give each link on a path its old volumes and theirs, by period', () => {
    const { periods } = edited(DEVELOPMENT);
    const shares = (up, down) => periods.map(({ turns }) => on(turns, up, down)?.shares);
    expect(shares(10, 1)).toMatchObject([
      { through: 600, left: 50 },
      { through: 705, left: 70 },
    ]);
    expect(shares(1, 2)).toMatchObject([
      { through: 540, left: 210 },
      { through: 702, left: 153 },
    ]);
    expect(shares(2, 1)).toMatchObject([
      { through: 320, right: 200 },
      { through: 320, right: 200 },
    ]);
    expect(shares(11, 1)).toMatchObject([{ left: 25, right: 75 }, undefined]);
    expect(periods.map(({ sources }) => on(sources, 2, 1).flow)).toEqual([at([0, -50]), at([1800, -25])]);
  });

  it('keep the ramp of an entry across a period that does not state it', () => {
    const third = {
      kind: 'add',
      path: ['periods'],
      value: { seconds: 1800, entries: [{ ...link(8011, 11), vehiclesPerHour: 400 }] },
    };
    const trips = { kind: 'trips', out: { vehiclesPerHour: [0, 60, 0], paths: [{ nodes: [8011, 11, 1, 10, 8010] }] } };
    const { entries, turns } = edited(third, trips).periods[1];
    expect(on(entries, 8011, 11).profile.points).toEqual(at([1800, 260], [3600, 460]));
    expect(on(turns, 11, 1).shares).toMatchObject({ left: 75, right: 285 });
  });

  it('join the turns that depend on how a vehicle came', () => {
    const conditions = set([{ ...link(1, 2), after: { through: { through: 100 } } }], 'periods', 0, 'conditionalTurns');
    const [{ after }] = edited(conditions, DEVELOPMENT).periods[0].conditionalTurns;
    expect(after.through).toMatchObject({ through: 450, left: 150 });
  });

  it('end at a driveway of their own', () => {
    const paths = [{ nodes: [8010, 10, 1, 2], side: 'right', position: 300 }];
    const { sources } = edited({ kind: 'trips', in: { vehiclesPerHour: 40, paths } }).periods[0];
    expect(sources).toEqual([
      BASE.periods[0].sources[0],
      { ...link(1, 2), side: 'right', position: 300, flow: at([0, -40]) },
    ]);
  });
});

describe('lanes', () => {
  const sensed = (scenario, id) => controlOf(scenario, 2).phases.find((phase) => phase.id === id).detectors[0].lanes;
  const marks = (scenario, up, down) => on(scenario.streets.links, up, down).lanes.map(({ movements }) => movements);

  it('move a turn and its detection into a new pocket, and back', () => {
    const pocket = { kind: 'lanes', link: link(20, 2), rightPocket: { length: 200 } };
    const scenario = edited(pocket);
    expect([marks(scenario, 20, 2), sensed(scenario, 6)]).toEqual([
      [['through'], ['through']],
      [1, 2, 7],
    ]);
    expect(edited(pocket, { ...pocket, rightPocket: 'none' })).toEqual(edited());
  });

  it('widen a pocket and a street with their detectors, and keep what is not given', () => {
    const scenario = edited({ kind: 'lanes', link: link(1, 2), lanes: 3, leftPocket: { lanes: 2 } });
    expect(on(scenario.streets.links, 1, 2).leftPocket).toEqual({ lanes: 2, length: 300 });
    expect([sensed(scenario, 2), sensed(scenario, 5)]).toEqual([
      [1, 2, 3],
      [6, 7],
    ]);
  });

  it('keep a double left and its detector when their number changes', () => {
    const marked = [['through'], ['through'], ['left'], ['left']];
    const start = [
      { kind: 'lanes', link: link(1, 2), lanes: marked, leftPocket: 'none' },
      set([3, 4], 'periods', 0, 'controls', { node: 2 }, 'phases', { id: 5 }, 'detectors', 0, 'lanes'),
    ];
    const to = (lanes) => [...start, { kind: 'lanes', link: link(1, 2), lanes }];
    const [wider, narrower] = [edited(...to(5)), edited(...to(3))];
    expect([marks(wider, 1, 2), sensed(wider, 5)]).toEqual([marked.toSpliced(1, 0, ['through']), [4, 5]]);
    expect([marks(narrower, 1, 2), sensed(narrower, 5)]).toEqual([marked.toSpliced(1, 1), [2, 3]]);
    expect(refusal(...to(2))).toContain('a number does not say which change');
  });

  it('draw a warning if they are listed from the left', () => {
    const messages = (lanes) =>
      applyEdits(BASE, [{ kind: 'lanes', link: link(1, 2), lanes, leftPocket: 'none' }]).diagnostics.map(
        ({ remedy }) => remedy,
      );
    const fromLeft = [['left'], ['through'], ['through']];
    expect(messages(fromLeft)).toContain('Lanes are listed from the right curb.');
    expect(messages(fromLeft.toReversed())).not.toContain('Lanes are listed from the right curb.');
  });

  it('are not undone by a later period that repeats the old ones', () => {
    const repeat = set([{ ...link(1, 2), lanes: 2, rightTurnOnRed: false }], 'periods', 1, 'streetOperations');
    const [operation] = edited(repeat, { kind: 'lanes', link: link(1, 2), lanes: 3 }).periods[1].streetOperations;
    expect([operation.lanes.length, operation.rightTurnOnRed]).toEqual([3, false]);
  });
});

describe('a retiming', () => {
  const planOf = (change, period = 0) =>
    controlOf(edited({ kind: 'retime', node: 2, ...change }), 2, period).coordination;
  const splits = (change) => planOf(change).splits.map(({ seconds }) => seconds);
  const pretimed = (change) => {
    const { offset, intervals } = controlOf(edited({ kind: 'retime', node: 1, ...change }), 1);
    return [offset, intervals.map(({ seconds }) => seconds)];
  };

  it('changes an offset alone', () => {
    expect(planOf({ offset: 12 })).toEqual({ ...controlOf(edited(), 2).coordination, offset: 12 });
    expect(pretimed({ offset: 5 })).toEqual([5, [46, 4, 26, 4]]);
  });

  it('shares a new cycle in proportion, and keeps minimum greens and clearances', () => {
    expect(splits({ cycle: 120 })).toEqual([90, 30, 30, 60]);
    expect(splits({ cycle: 32 })).toEqual([22, 10, 10, 12]);
    expect(pretimed({ cycle: 64 })).toEqual([6, [36, 4, 20, 4]]);
  });

  it("keeps a phase's leastGreen in a shorter cycle", () => {
    const least = set(15, 'periods', 0, 'controls', { node: 2 }, 'phases', { id: 4 }, 'leastGreen');
    const { coordination } = controlOf(edited(least, { kind: 'retime', node: 2, cycle: 60 }), 2);
    expect([splits({ cycle: 60 })[1], coordination.splits[1].seconds]).toEqual([15, 20]);
  });

  it('takes a longer split from the coordinated phases', () => {
    expect(splits({ splits: [{ phase: 4, seconds: 28 }] })).toEqual([52, 28, 20, 32]);
    expect(splits({ splits: [{ phase: 5, seconds: 25 }] })).toEqual([60, 20, 25, 35]);
    expect(pretimed({ splits: [{ phase: 3, seconds: 40 }] })).toEqual([70, [36, 4, 36, 4]]);
  });

  it('moves force-offs as it would splits', () => {
    const forceOffs = [
      { phase: 4, seconds: 20 },
      { phase: 5, seconds: 40 },
    ];
    const plan = set({ cycle: 80, yieldPoint: 10, forceOffs }, 'periods', 0, 'controls', { node: 2 }, 'coordination');
    const moved = (change) => controlOf(edited(plan, { kind: 'retime', node: 2, ...change }), 2).coordination;
    expect(moved({ cycle: 120, offset: 3 })).toMatchObject({
      yieldPoint: 3,
      forceOffs: [{ seconds: 30 }, { seconds: 60 }],
    });
    expect(moved({ splits: [{ phase: 4, seconds: 28 }] }).forceOffs).toMatchObject([{ seconds: 28 }, { seconds: 48 }]);
  });

  it('leaves the other periods their plan', () => {
    expect([0, 1].map((period) => planOf({ cycle: 100, periods: [0] }, period).cycle)).toEqual([100, 80]);
    expect([0, 1].map((period) => planOf({ cycle: 100, periods: [1] }, period).cycle)).toEqual([80, 100]);
  });
});

it('a control for all periods takes the place of later plans too', () => {
  const signs = { kind: 'setControl', period: 'all', control: { kind: 'signs', node: 1 } };
  const scenario = edited({ kind: 'retime', node: 1, cycle: 100, periods: [1] }, signs);
  expect([controlOf(scenario, 1).kind, controlOf(scenario, 1, 1)]).toEqual(['signs', undefined]);
});

const trips = (more) => ({ kind: 'trips', in: { vehiclesPerHour: 10, paths: [{ nodes: [8010, 10, 1] }], ...more } });

it.each([
  [{ kind: 'remove', path: Array(51).fill(0) }, '"path" must be a list'],
  [{ kind: 'growth', factor: 2, years: 3 }, 'either a "factor"'],
  [{ kind: 'growth', factor: '2' }, '"factor" must be a number'],
  [{ kind: 'growth', factor: 2, entries: [link(10, 1)] }, '(10,1) has no demand'],
  [trips({ paths: [{ nodes: [8010, 10, 1, 21] }] }), 'from link (10,1) to node 21, and no movement does'],
  [trips({ paths: [{ nodes: [1, 2], percent: 90 }] }), 'add up to 90'],
  [trips({ paths: [{ nodes: [1, 2], share: 90 }] }), '"share" is not a member of "in.paths[0]"'],
  [trips({ vehiclesPerHour: [1, 2, 3] }), 'has 3 values, but the case has 2 periods'],
  [{ kind: 'lanes', link: link(1, 3), lanes: 2 }, 'no street link (1,3)'],
  [{ kind: 'lanes', link: link(2, 1), leftPocket: { lanes: 2 } }, 'a new one needs a "length"'],
  [{ kind: 'retime', node: 10, offset: 2 }, 'Node 10 has no signal'],
  [{ kind: 'retime', node: 2, cycle: 29 }, 'cannot be less than 30 s'],
  [{ kind: 'retime', node: 2, splits: [{ phase: 8, seconds: 20 }] }, 'no phase 8'],
  [{ kind: 'retime', node: 2, splits: [{ phase: 4, seconds: 9 }] }, 'needs 10 s'],
  [
    {
      kind: 'retime',
      node: 1,
      splits: [
        { phase: 1, seconds: 50 },
        { phase: 3, seconds: 50 },
      ],
    },
    'come to 100 s',
  ],
  [{ kind: 'retime', node: 2, offset: 1, periods: [2] }, 'no period 2'],
  [{ kind: 'growth', percentPerYear: 0.02, years: 5 }, 'Write 2 for 2%'],
])('%j is refused with its cause', (edit, cause) => expect(refusal(edit)).toContain(cause));
