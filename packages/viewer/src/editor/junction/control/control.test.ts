import { scenarioToTrf } from '@corsim/trf';
import { describe, expect, it } from 'vitest';
import { cycleOf, planAt } from '../case/plans.js';
import { changeLanes } from '../lanes/write-lanes.js';
import { approach, arterial, at, example, made, messagesOf, typed } from '../testing/cases.js';
import { greenStartOf } from '../timing/greens.js';
import { chooseKind, chooseLeftTurn, kindOfControl, KINDS } from './kinds.js';
import { leftTurnIn, opposedOf } from './left-turns.js';

const controlOf = ({ scenario }, node = 1, period = 0) => planAt(scenario, node, period).control;
const chosen = (working, kind, node = 1, setting = {}) =>
  made(working, chooseKind(at(working, node), kind, { period: 0, ...setting }));
const opposedAt = (working, bound, node = 1) => opposedOf(at(working, node), approach(working, node, bound));

const busy = typed(arterial({ count: 1 }), 1, { EBL: 220, EBT: 1100, WBL: 30, WBT: 900, NBT: 250 });

describe('a junction’s control', () => {
  it('goes from any kind to any other', () => {
    for (const from of Object.keys(KINDS)) {
      const working = chosen(busy, from);
      for (const to of Object.keys(KINDS).filter((kind) => kind !== from)) {
        const after = chosen(working, to);
        expect(kindOfControl(controlOf(after))).toBe(to);
        if (to !== 'none') expect(messagesOf(after), `${from} to ${to}`).toEqual([]);
      }
    }
  });

  it('takes out the pockets that a roundabout would leave idle', () => {
    let working = chosen(busy, 'actuated');
    for (const [bound, side] of [
      ['EB', 'left'],
      ['WB', 'left'],
      ['NB', 'right'],
    ]) {
      const link = approach(working, 1, bound);
      working = made(
        working,
        changeLanes(at(working, 1), link, (lanes) => lanes.setPocket(side, 1)),
      );
    }
    const after = chosen(working, 'roundabout');
    expect(messagesOf(after)).toEqual([]);
    expect(approach(after, 1, 'EB').leftPocket).toBeUndefined();
  });

  it('stops the minor street', () => {
    const signs = controlOf(chosen(chosen(busy, 'none'), 'twoWayStop')).approaches;
    expect(
      signs
        .filter(({ sign }) => sign === 'stop')
        .map(({ upNode }) => upNode)
        .sort(),
    ).toEqual([11, 21]);
  });

  it('is taken off a controller that it shares, which goes on running the other node', () => {
    const working = example('controllers.json');
    const shared = working.scenario.periods[0].controls.find(({ phases }) =>
      phases?.some(({ serves }) => serves.some(({ downNode }) => downNode)),
    );
    const other = shared.phases.flatMap(({ serves }) => serves).find(({ downNode }) => downNode).downNode;
    const after = chosen(working, 'allWayStop', shared.node);
    expect(after.canRun).toBe(true);
    expect(controlOf(after, other)).toMatchObject({ node: other, coordination: { cycle: shared.coordination.cycle } });
  });
});

describe('a new signal', () => {
  it('has NEMA’s numbers, an arrow where the volumes warrant one, and ITE’s yellow', () => {
    const { phases } = controlOf(chosen(busy, 'actuated'));
    const served = phases.map(({ id, serves }) => [id, serves[0].upNode, serves[0].movements.length]);
    // From the west, the north, the west again, the east and the south.
    expect(served).toEqual([
      [2, 100, 3],
      [4, 11, 3],
      [5, 100, 1],
      [6, 101, 3],
      [8, 21, 3],
    ]);
    // 1 s + 44 ft/s over 20 ft/s², rounded up.
    expect(phases[0].yellow).toBe(3.5);
  });

  it('gives each phase the time that its traffic needs', () => {
    const { cycle, splits } = controlOf(chosen(busy, 'coordinated')).coordination;
    const capacityOf = (id, lanes) => (lanes * 1800 * (splits.find(({ phase }) => phase === id).seconds - 5)) / cycle;
    expect(capacityOf(6, 2)).toBeGreaterThan(940);
    expect(capacityOf(5, 1)).toBeGreaterThan(220);
    expect(capacityOf(8, 1)).toBeGreaterThan(274);
    expect(cycle).toBeLessThanOrEqual(90);
  });

  it.each(['pretimed', 'actuated', 'coordinated'])(
    'that is %s draws no warning at six legs or at a diamond',
    (kind) => {
      for (const [name, node] of [
        ['six-legs.json', 100000],
        ['interchange.trf', 2],
      ]) {
        const working = example(name);
        expect(messagesOf(chosen(chosen(working, 'allWayStop', node), kind, node))).toEqual(messagesOf(working));
      }
    },
  );

  it('fits a .trf file, and keeps the old one’s cycle and its place in the progression', () => {
    const working = example('arterial.trf');
    const after = chosen(chosen(working, 'pretimed', 2), 'coordinated', 2, { usesForceOffs: true });
    const startIn = (each) => greenStartOf(controlOf(each, 2), { link: approach(each, 2, 'EB'), turn: 'through' });
    expect(scenarioToTrf(after.scenario).diagnostics).toEqual([]);
    expect(cycleOf(controlOf(after, 2))).toBe(100);
    expect(Math.abs(startIn(after) - startIn(working))).toBeLessThanOrEqual(1);
  });
});

describe.each([
  ['pretimed', {}],
  ['actuated', {}],
  ['coordinated', {}],
  ['coordinated', { usesForceOffs: true }],
])('the left turn of a %s signal %j', (kind, setting) => {
  it('takes each treatment after any other', () => {
    let working = chosen(busy, kind, 1, setting);
    const treatments = [
      ['protected', false],
      ['protected', true],
      ['permitted', false],
      ['protectedPermitted', true],
      ['split', false],
      ['protectedPermitted', false],
    ];
    for (const bound of ['WB', 'NB']) {
      for (const [phasing, lags] of treatments) {
        working = made(
          working,
          chooseLeftTurn(at(working, 1), opposedAt(working, bound), { phasing, lags }, { period: 0 }),
        );
        expect(leftTurnIn(controlOf(working), opposedAt(working, bound))).toEqual({ phasing, lags });
        expect(messagesOf(working), `${bound} ${phasing}`).toEqual([]);
      }
    }
    expect(controlOf(working).rings).toBeUndefined();
  });
});
