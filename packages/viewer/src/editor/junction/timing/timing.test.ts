import { describe, expect, it } from 'vitest';
import { cycleOf, planAt, planEdits } from '../case/plans.js';
import { chooseKind } from '../control/kinds.js';
import { arterial, at, example, made, messagesOf } from '../testing/cases.js';
import { corridorsAt } from './corridor.js';
import { withClearance, withPhaseTimes } from './phase-times.js';
import { bandwidthOf, onCommonCycle, progressionEdits, shiftEdit } from './progression.js';
import { retimeEdit, ringsAt, splitsIn, withEdgeMoved, withSplitTyped } from './rings.js';

const ALL = { period: 0 };

const ringsOf = ({ scenario }, node, period = 0) => ringsAt(scenario, planAt(scenario, node, period).control);
const secondsIn = (rings) => Object.fromEntries(splitsIn(rings).map(({ phase, seconds }) => [phase, seconds]));
const stopsOf = (working) => corridorsAt(at(working, 2), 0)[0].stops;

function signals(kinds, options) {
  return kinds.reduce(
    (working, kind, place) => made(working, chooseKind(at(working, place + 1), kind, ALL)),
    arterial(options),
  );
}

describe('the rings of a plan of force-offs', () => {
  const working = example('arterial.trf');
  const [plan, rings] = [planAt(working.scenario, 2, 0), ringsOf(working, 2)];
  const dragged = (edge, seconds) => {
    const after = made(working, {
      edits: [retimeEdit(plan, ALL, { splits: splitsIn(withEdgeMoved(rings, edge, seconds)) })],
    });
    expect(messagesOf(after)).toEqual([]);
    return secondsIn(ringsOf(after, 2));
  };

  it('move within one ring, or together at the barrier', () => {
    expect(secondsIn(rings)).toEqual({ 1: 17, 2: 48, 4: 35, 5: 17, 6: 48, 8: 35 });
    expect(dragged({ group: 0, ring: 0, place: 0 }, -4)).toEqual({ 1: 13, 2: 52, 4: 35, 5: 17, 6: 48, 8: 35 });
    expect(dragged({ group: 0, ring: 0, place: 1 }, -6)).toEqual({ 1: 17, 2: 42, 4: 41, 5: 17, 6: 42, 8: 41 });
  });

  it('stop at a minimum green, and at a walk', () => {
    // 5 s of green and 4 of clearance; then 7 s of walk, 18 of don't walk and 5 of clearance.
    expect(dragged({ group: 0, ring: 1, place: 0 }, -50)[5]).toBe(9);
    expect(dragged({ group: 0, ring: 0, place: 1 }, 50)[4]).toBe(30);
  });

  it('take a typed split from the phases beside it, or say what they allow', () => {
    const bar = rings.groups[1][0][0];
    expect(secondsIn(withSplitTyped(rings, bar, 45))).toEqual({ 1: 17, 2: 38, 4: 45, 5: 17, 6: 38, 8: 45 });
    expect(() => withSplitTyped(rings, bar, 90)).toThrow(/allow 71 s at most/);
  });

  it('make room for a longer minimum', () => {
    const after = made(working, { edits: planEdits(plan, withPhaseTimes(plan.control, 1, { minGreen: 20 })) });
    expect(messagesOf(after)).toEqual([]);
    expect(secondsIn(ringsOf(after, 2))[1]).toBeGreaterThanOrEqual(24);
    expect(cycleOf(planAt(after.scenario, 2, 0).control)).toBe(100);
  });
});

describe('a plan', () => {
  it('changes in one period alone, if that is asked', () => {
    const working = signals(['coordinated'], { periods: 3 });
    const after = made(working, {
      edits: [retimeEdit(planAt(working.scenario, 1, 1), { period: 1, isAlone: true }, { cycle: 110 })],
    });
    expect([0, 1, 2].map((period) => cycleOf(planAt(after.scenario, 1, period).control))).toEqual([60, 110, 60]);
  });

  it('that is pretimed takes a longer yellow out of its green', () => {
    const { control } = planAt(signals(['pretimed']).scenario, 1, 0);
    const [green, yellow, ...rest] = control.intervals.map(({ seconds }) => seconds);
    expect(withClearance(control, 1, 'yellow', yellow + 1).intervals.map(({ seconds }) => seconds)).toEqual([
      green - 1,
      yellow + 1,
      ...rest,
    ]);
  });
});

describe('a corridor', () => {
  const mixed = signals(['pretimed', 'actuated', 'coordinated']);
  const common = made(mixed, onCommonCycle(mixed.scenario, stopsOf(mixed), 80, ALL));
  const favoured = made(common, { edits: progressionEdits(stopsOf(common), 0, ALL) });
  const greenOf = (node) =>
    (({ seconds, yellow, red }) => seconds - yellow - red)(ringsOf(favoured, node).groups[0][0][0]);

  it('has no band until it is on one cycle', () => {
    expect(stopsOf(mixed).map(({ node, feet }) => [node, feet])).toEqual([
      [1, 0],
      [2, 1320],
      [3, 2640],
    ]);
    expect(bandwidthOf(stopsOf(mixed), 0)).toBeUndefined();
    expect(stopsOf(common).map(({ plan }) => cycleOf(plan.control))).toEqual([80, 80, 80]);
    expect(messagesOf(common)).toEqual([]);
    expect(() => onCommonCycle(mixed.scenario, stopsOf(mixed), 15, ALL)).toThrow(/needs a cycle of/);
  });

  it('has offsets of 30 s a block for one direction, and then a band as wide as its shortest green', () => {
    const offsets = stopsOf(favoured).map(({ plan: { control } }) => control.offset ?? control.coordination.offset);
    expect(offsets).toEqual([0, 30, 60]);
    expect(bandwidthOf(stopsOf(favoured), 0)).toBeCloseTo(Math.min(...[1, 2, 3].map(greenOf)), 5);
  });

  it('shows in a drag the bands that it has once the offset is set', () => {
    const stops = stopsOf(favoured);
    const moved = made(favoured, { edits: [shiftEdit(stops[1], -43, ALL)] });
    for (const direction of [0, 1])
      expect(bandwidthOf(stops, direction, new Map([[2, -43]]))).toBeCloseTo(bandwidthOf(stopsOf(moved), direction), 5);
    expect(bandwidthOf(stopsOf(moved), 0)).toBeLessThan(bandwidthOf(stops, 0) - 20);
  });
});
