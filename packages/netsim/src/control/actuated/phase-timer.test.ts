import type { PedestrianPhase, Phase, PhaseDetector } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import { ALWAYS, crosswalk, detector, phase, run, type Bench } from './testing/bench.js';

type Spans = [number, number][];

/** Phase 4 against a main street on minimum recall, which can first give way at 5 s for a green at 9 s. */
function sideStreet(changes: Partial<Phase>, spans: Spans, seconds = 60): Bench {
  return run([phase(2, { recall: 'min' }), phase(4, changes)], { 4: spans }, seconds);
}

/** Phase 2, green from 0, against a standing call. */
function mainStreet(changes: Partial<Phase>, spans: Spans): string {
  return run([phase(2, changes), phase(4, { recall: 'min' })], { 2: spans }, 60).spans(2)[0];
}

function pulses(first: number, spacing: number, count: number): Spans {
  return Array.from({ length: count }, (_, i) => [first + i * spacing - 0.1, first + i * spacing]);
}

describe('green time', () => {
  test('a green gaps out one passage time after the last vehicle', () => {
    expect(mainStreet({ passage: 3 }, [[0, 12]])).toBe('0-15');
  });

  test('the maximum runs from the conflicting call, and starts again if the call goes', () => {
    const bench = run([phase(2), phase(4)], { 2: ALWAYS, 4: [[10, 20], [25, 99]] }, 60); // prettier-ignore
    expect(bench.spans(2)).toEqual(['0-55']);
  });

  test('maximum recall runs to the maximum without a detector', () => {
    expect(mainStreet({ recall: 'max', detectors: [] }, [])).toBe('0-30');
  });

  test.each([
    [20, '0-30'],
    [44.9, '0-45'],
  ])('on maximum recall the maximum runs from the start of green, for a call at %d s', (call, green) => {
    expect(run([phase(2, { recall: 'max' }), phase(4)], { 4: [[call, 99]] }, 60).spans(2)).toEqual([green]);
  });

  test.each([
    ['extensible', 40, '9-21'], // 6 × 2
    ['extensible', 10, '9-19'],
    ['added', 40, '9-18'], // 5 + (6 - 4) × 2
    ['computed', 8, '9-17'], // 8 × 6 / 4, held to 8
  ] as const)('the %s initial of at most %i s, after six actuations, runs %s', (method, maxInitial, green) => {
    const variableInitial = { method, secondsPerActuation: 2, actuations: 4, maxInitial };
    expect(sideStreet({ variableInitial, lock: 'red' }, pulses(1, 1, 6)).spans(4)).toEqual([green]);
  });

  const linear = { method: 'linear', maxGap: 5, minGap: 1, reduceBy: 0, reductionSeconds: 20 } as const;

  test('linear gap reduction ends a stream that the full gap would hold', () => {
    // Vehicles every 3 s, the last useful one at 12 s: t - 12 = 5 - 0.2 t at t = 14.2.
    expect(mainStreet({ passage: 5, gapReduction: linear }, [[0, 6], ...pulses(8, 2, 3), ...pulses(15, 3, 9)])).toBe(
      '0-15',
    );
    expect(mainStreet({ passage: 5 }, pulses(3, 3, 20))).toBe('0-30');
  });

  test('stepped gap reduction falls at whole steps', () => {
    const gapReduction = { ...linear, method: 'stepped', reduceBy: 2, reductionSeconds: 10 } as const;
    // The allowed gap is 5 s, then 3 s from 10 s, so the 3.9 s gap after 8 s is too long.
    expect(mainStreet({ gapReduction }, pulses(4, 4, 9))).toBe('0-11');
  });

  test('last car passage gives the last vehicle its whole passage time', () => {
    const greens = [false, true].map((lastCarPassage) =>
      mainStreet({ passage: 5, gapReduction: linear, lastCarPassage }, [[0, 20]]),
    );
    expect(greens).toEqual(['0-21', '0-25']);
  });
});

describe('calls', () => {
  test.each([
    ['none', 6, 1],
    ['red', 6, 1],
    ['red', 10, 2],
    ['yellow', 6, 2],
  ] as const)('with lock %s, a vehicle that passes at %i s leads to %i greens', (lock, time, greens) => {
    const bench = run([phase(2, { lock }), phase(4, { recall: 'min' })], { 2: pulses(time, 1, 1) }, 60);
    expect(bench.total(2, 'greens')).toBe(greens);
  });

  test('a phase that maxes out with traffic still coming is called again', () => {
    expect(sideStreet({}, [[0, 38.5]], 80).spans(4)).toEqual(['9-39', '52-57']);
  });
});

describe('detectors', () => {
  const sensed = (changes: Partial<PhaseDetector>, spans: Spans): string[] =>
    sideStreet({ detectors: [detector(4, changes)] }, spans).spans(4);

  test('a delay ignores a vehicle that leaves in time, and is not applied in green', () => {
    expect(sensed({ delaySeconds: 8 }, [[10, 17]])).toEqual([]);
    expect(sensed({ delaySeconds: 8 }, [[9.9, 23], ...pulses(24, 1.5, 5)])).toEqual(['22-32']);
  });

  test('carry-over adds to the passage time', () => {
    expect(sensed({ carryoverSeconds: 3 }, [[0, 15]])).toEqual(['9-20']);
  });

  test('a calling detector extends only by its first actuation, and only to its limit', () => {
    expect(sensed({ role: 'calling', limitSeconds: 10 }, ALWAYS)[0]).toBe('9-21');
    expect(sensed({ role: 'calling', limitSeconds: 20 }, [[0, 15], [16, 99]])[0]).toBe('9-17'); // prettier-ignore
    expect(sensed({ role: 'calling' }, ALWAYS)[0]).toBe('9-14');
  });
});

describe('pedestrians', () => {
  const crossing = (changes: Partial<PedestrianPhase>, seconds?: number): Bench =>
    sideStreet({ pedestrians: crosswalk(changes) }, [], seconds);

  test('each regular press calls the phase for its walk and clearance', () => {
    const bench = crossing({ headway: 60, startSeconds: 20 }, 120);
    expect([bench.spans(4), bench.total(4, 'walks')]).toEqual([['24-42', '84-102'], 2]);
  });

  test('a press during the walk is absorbed, and one during the clearance waits for the next green', () => {
    expect(crossing({ continuous: [{ startSeconds: 0, endSeconds: 15 }] }).spans(4)).toEqual(['9-27']);
    expect(crossing({ continuous: [{ startSeconds: 0, endSeconds: 20 }] }).spans(4)).toEqual(['9-27', '40-58']);
  });

  test('pedestrian recall gives a walk in every cycle', () => {
    expect(crossing({ recall: true }).spans(4)).toEqual(['9-27', '40-58']);
  });

  test('pedestrian recall gives no second walk until a conflicting phase has been served', () => {
    const phases = [phase(2, { pedestrians: crosswalk({ recall: true }) }), phase(4)];
    expect(run(phases, {}, 200).total(2, 'walks')).toBe(1);
    const bench = run(phases, { 4: [[99.9, 105]] }, 200);
    expect([bench.spans(2)[0], bench.total(2, 'walks')]).toEqual(['0-100', 2]);
  });

  test('a resting green starts a walk at once', () => {
    const main = phase(2, { pedestrians: crosswalk({ headway: 999, startSeconds: 21 }) });
    expect(run([main, phase(4)], { 4: [[25, 99]] }, 60).spans(2)).toEqual(['0-39']);
  });

  test('rest in walk starts the clearance when a conflicting call comes', () => {
    const main = phase(2, { pedestrians: crosswalk({ restInWalk: true }) });
    const bench = run([main, phase(4)], { 4: [[39.9, 99]] }, 60);
    expect([bench.spans(2), bench.total(2, 'walks')]).toEqual([['0-51'], 1]);
  });

  test('random presses come at the coded rate', () => {
    const main = phase(2, { pedestrians: crosswalk({ perHour: 60, walk: 0.1, clearance: 0.1 }) });
    // 600 in ten hours, with a standard deviation of 24.
    expect(Math.abs(run([main], {}, 36_000).total(2, 'walks') - 600)).toBeLessThan(75);
  });
});
