import type { ActuatedSignal, Phase, Protection, TurnName } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import { Bench, crosswalk, phase, run, saturated, signal } from './testing/bench.js';

const short = (id: number, changes: Partial<Phase> = {}): Phase => phase(id, { maxGreen: 10, ...changes });
const serving = (upNode: number, movement: TurnName, protection?: Protection) => ({
  upNode,
  movements: [movement],
  protection,
});

/** A letter a second for the left turn from node 6: P protected, p permitted, a and y their ambers, and a dot for red. */
function leftTurn(plan: ActuatedSignal, seconds: number): string {
  const bench = new Bench(plan, saturated(1, 2, 4, 6));
  return Array.from({ length: seconds }, (_, time) => {
    const { controller } = bench.runTo(time);
    const isProtected = controller.protection(6, 'left') === 'protected';
    return { green: isProtected ? 'P' : 'p', amber: isProtected ? 'a' : 'y', red: '.' }[controller.display(6, 'left')];
  }).join('');
}

describe('protected and permitted', () => {
  const arrow = { serves: [serving(6, 'left', 'protected')] };
  const flashing = { serves: [serving(2, 'through'), serving(6, 'left', 'permitted')] };

  test('a leading arrow has its own yellow and red before the turn is permitted', () => {
    const shown = leftTurn(signal([short(1, arrow), short(2, flashing), short(4)]), 56).slice(28);
    expect(shown).toBe(`${'P'.repeat(10)}aaa.${'p'.repeat(10)}yyy.`);
  });

  test('a permitted turn goes on through the clearance to a lagging arrow', () => {
    const shown = leftTurn(signal([short(1, { ...arrow, lag: true }), short(2, flashing), short(4)]), 28);
    expect(shown).toBe(`${'p'.repeat(14)}${'P'.repeat(10)}aaa.`);
  });

  test('an arrow stays on from one protected phase to the next', () => {
    const shown = leftTurn(signal([short(1, { ...arrow, lag: true }), short(2, arrow), short(4)]), 28);
    expect(shown).toBe(`${'P'.repeat(24)}aaa.`);
  });
});

describe('overlaps and free movements', () => {
  const phases = [2, 3, 4].map((id) => short(id, { redClearance: 4 }));
  const overlap = { name: 'E', phases: [2, 3], serves: [serving(8, 'right')] };

  test.each([
    [0, '0-27', '27-30'],
    [3, '0-30', '30-33'],
  ])('an overlap that trails by %i s is green for %s and amber for %s', (trailingGreen, green, amber) => {
    const bench = run(phases, saturated(2, 3, 4), 50, { overlaps: [{ ...overlap, trailingGreen }] });
    expect([bench.spans(8, 'green', 'right'), bench.spans(8, 'amber', 'right')]).toEqual([[green], [amber]]);
    expect(bench.spans(4)).toEqual(['34-44']);
  });

  test('a free movement is never stopped', () => {
    const bench = run(phases, saturated(2, 3, 4), 100, { free: [{ upNode: 8, movements: ['right'] }] });
    expect(bench.spans(8, 'green', 'right')).toEqual(['0-']);
  });
});

describe('a leading pedestrian interval', () => {
  const walk = (startSeconds: number) =>
    crosswalk({ walk: 7, clearance: 3, leadingInterval: 6, headway: 999, startSeconds });
  const opposite = short(8, { serves: [serving(8, 'through'), serving(8, 'left')] });
  const lead = (startSeconds: number, changes?: Partial<ActuatedSignal>) =>
    run([short(2), short(4, { pedestrians: walk(startSeconds) }), opposite], saturated(2, 4, 8), 35, changes);

  test('delays the green, and the left turn across its crosswalk, and keeps the minimum after it', () => {
    const bench = lead(1);
    expect([bench.spans(4), bench.spans(8, 'green', 'left'), bench.spans(8)]).toEqual([
      ['20-25'],
      ['20-25'],
      ['14-25'],
    ]);
    expect(bench.total(4, 'greenSeconds')).toBeCloseTo(5);
  });

  test('is not timed without a walk', () => {
    expect(lead(500).spans(4)).toEqual(['14-24']);
  });

  test('stops a right-turn overlap, with a yellow', () => {
    const bench = lead(1, { overlaps: [{ name: 'A', phases: [2, 4], serves: [serving(4, 'right')] }] });
    expect([bench.spans(4, 'green', 'right').slice(0, 1), bench.spans(4, 'amber', 'right')]).toEqual([
      ['0-10'],
      ['10-13'],
    ]);
    expect(bench.spans(4, 'green', 'right')[1]).toBe('20-');
  });
});
