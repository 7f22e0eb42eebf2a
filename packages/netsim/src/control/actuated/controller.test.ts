import type { Phase } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import { ALWAYS, Bench, phase, run, saturated, signal } from './testing/bench.js';

describe("the eight-phase signal of FHWA's incident sample", () => {
  const greens = [[10, 21], [15, 23], [5, 10], [15, 25], [5, 10], [15, 34], [5, 14], [15, 22]]; // prettier-ignore
  const phases = greens.map(([minGreen, maxGreen], index) => {
    const id = index + 1;
    const recalled = id === 3 || id === 7;
    return phase(id, {
      minGreen,
      maxGreen,
      lag: [1, 4, 5, 8].includes(id),
      recall: recalled ? 'min' : 'none',
      redRest: !recalled,
      lock: 'yellow',
      dualEntry: true,
      lastCarPassage: true,
      redRevert: 0.3,
    });
  });

  test('runs a 96 s cycle with every detector on', () => {
    const bench = run(phases, saturated(1, 2, 3, 4, 5, 6, 7, 8), 192);
    expect([2, 1, 3, 4, 6, 5, 7, 8].map((id) => bench.spans(id))).toEqual([
      ['0-23', '96-119'],
      ['27-48', '123-144'],
      ['52-62', '148-158'],
      ['66-92', '162-188'],
      ['0-34', '96-130'],
      ['38-48', '134-144'],
      ['52-66', '148-162'],
      ['70-92', '166-188'],
    ]);
    expect(bench.spans(2, 'amber')).toEqual(['23-26', '119-122']);
    expect([bench.total(4, 'greens'), bench.total(4, 'greenSeconds'), bench.total(4, 'maxOuts')]).toEqual([2, 52, 2]);
  });

  test('rests in 3 and 7 with no traffic', () => {
    const bench = run(phases, {}, 300);
    expect(phases.map(({ id }) => bench.spans(id))).toEqual([[], ['0-15'], ['19-'], [], [], ['0-15'], ['19-'], []]);
    expect([bench.total(2, 'gapOuts'), bench.total(1, 'skips'), bench.total(4, 'skips')]).toEqual([1, 1, 0]);
  });
});

describe('rings and barrier', () => {
  test('a controller with no phases shows red', () => {
    expect(run([], {}, 20).spans(2, 'red')).toEqual(['0-']);
  });

  test('a controller with only side-street phases starts there', () => {
    const bench = run([phase(3), phase(4)], saturated(3, 4), 70);
    expect([bench.spans(3), bench.spans(4)]).toEqual([['0-30', '68-'], ['34-64']]);
  });

  test('both rings cross together, after the longer clearance', () => {
    const bench = run([phase(2), phase(6, { yellow: 4, redClearance: 2 }), phase(4)], { 6: [[0, 10]], 4: ALWAYS }, 30);
    expect([bench.spans(2), bench.spans(6), bench.spans(4)]).toEqual([['0-12'], ['0-12'], ['18-']]);
  });

  test('one ring goes back for its left turn while the other keeps its green', () => {
    const bench = run([phase(1), phase(2, { recall: 'min' }), phase(4), phase(6)], { 1: [[10, 15]], 6: ALWAYS }, 40);
    expect([bench.spans(2), bench.spans(1), bench.spans(6)]).toEqual([['0-11', '24-'], ['15-20'], ['0-']]);
    expect(bench.total(4, 'skips')).toBe(1);
  });

  test('the chosen phase is served though its call drops', () => {
    expect(run([phase(2, { recall: 'min' }), phase(4)], { 4: [[4, 6]] }, 30).spans(4)).toEqual(['9-14']);
  });

  test.each([
    [false, '0-22'],
    [true, '0-27'],
  ])('with simultaneous gap-out %s, a phase that gapped and was actuated again ends at %s', (flag, green) => {
    const phases = [phase(2, { simultaneousGapOut: flag }), phase(6), phase(4, { recall: 'min' })];
    expect(run(phases, { 2: [[15, 25]], 6: [[0, 20]] }, 30).spans(2)).toEqual([green]);
  });

  test('dual entry starts the partner, or else the other flagged phase, or else nothing', () => {
    const started = (flagged: number[], calls: number[]): number[] => {
      const phases = [2, 4, 7, 8].map((id) => phase(id, { dualEntry: flagged.includes(id) }));
      const bench = run(phases, saturated(...calls), 12);
      return [7, 8].filter((id) => bench.spans(id).length > 0);
    };
    expect([started([7, 8], [4]), started([7], [4]), started([], [4]), started([8], [4, 7])]).toEqual([
      [8],
      [7],
      [],
      [7],
    ]);
  });

  test('a ring that entered in red still answers a call on that side', () => {
    expect(run([phase(2), phase(4), phase(8)], { 4: ALWAYS, 8: [[19.9, 21]] }, 30).spans(8)).toEqual(['20-']);
  });

  test('red rest clears to red, and red revert delays the return', () => {
    const bench = run([phase(2, { redRest: true, redRevert: 4 })], { 2: [[6, 13], [39.9, 41]] }, 60); // prettier-ignore
    expect(bench.spans(2)).toEqual(['0-5', '12-17', '40-45']);
  });

  test.each([
    [30, ['9-14', '27-39']],
    [17, ['9-14', '39-']],
  ])('conditional service needs time left in the other ring (maximum %i s)', (maxGreen, greens) => {
    const left = phase(3, { conditionalService: true, minConditionalService: 6 });
    const phases = [phase(2, { recall: 'min' }), left, phase(4, { recall: 'min' }), phase(8, { maxGreen })];
    expect(run(phases, { 3: [[0, 9], [20, 60]], 8: ALWAYS }, 40).spans(3)).toEqual(greens); // prettier-ignore
  });
});

describe('displays', () => {
  const withRight = (id: number): Phase =>
    phase(id, { recall: 'min', serves: [...phase(id).serves, { upNode: 7, movements: ['right'] }] });

  test('an overlap stays green from one parent to the next', () => {
    const bench = run([withRight(2), withRight(3), phase(4, { recall: 'min' })], {}, 27);
    expect([bench.spans(7, 'green', 'right'), bench.spans(7, 'amber', 'right')]).toEqual([['0-14'], ['14-17']]);
  });

  const protectedLeft = phase(5, { recall: 'min', serves: [{ upNode: 2, movements: ['left'] }] });
  const permittedLeft = phase(2, { recall: 'min', serves: [{ upNode: 2, movements: ['left', 'through'] }] });
  const others = [phase(6, { recall: 'min' }), phase(4, { recall: 'min' })];

  test('a protected left shows yellow before it becomes permitted', () => {
    const opposingLeft = phase(1, { recall: 'min', serves: [{ upNode: 6, movements: ['left'] }] });
    const bench = run([opposingLeft, protectedLeft, permittedLeft, ...others], {}, 30);
    expect(bench.spans(2, 'green', 'left')).toEqual(['0-5', '18-23', '27-']);
    expect(bench.spans(2, 'amber', 'left')).toEqual(['5-8', '23-26']);
  });

  test('the yellow arrow is also shown beside a green ball', () => {
    const bench = run([protectedLeft, permittedLeft, ...others], {}, 30);
    expect([bench.spans(2, 'green', 'left'), bench.spans(2)]).toEqual([
      ['0-5', '18-23', '26-'],
      ['0-5', '18-'],
    ]);
  });

  test('`changed` is set in just the seconds in which a display changes', () => {
    const bench = new Bench(signal([phase(2), phase(4, { recall: 'min' })]));
    const seconds = Array.from({ length: 20 }, (_, index) => index + 1);
    expect(seconds.filter((second) => bench.runTo(second).controller.changed)).toEqual([5, 8, 9]);
  });

  test('clearances in tenths do not drift', () => {
    const phases = [2, 4].map((id) => phase(id, { recall: 'min', yellow: 3.6, redClearance: 1.3 }));
    // A cycle is 2 × (5 + 3.6 + 1.3) = 19.8 s.
    expect(run(phases, {}, 1981).spans(2).slice(100)).toEqual(['1980-']);
  });
});
