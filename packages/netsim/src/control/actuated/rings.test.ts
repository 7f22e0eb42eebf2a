import type { ActuatedSignal, Coordination, Phase } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import { Bench, coordination, crosswalk, phase, run, saturated, signal, type Traffic } from './testing/bench.js';

const phasesOf = (rings: number[][][], changes: Record<number, Partial<Phase>> = {}): Phase[] =>
  rings.flat(2).map((id) => phase(id, { maxGreen: 10, ...changes[id] }));

describe('rings and barriers', () => {
  const rings = [
    [[2], [32, 4], [9]],
    [[6], [], [13]],
    [[], [12], []],
  ];

  test('three rings keep their order through three barriers, and one that is empty waits', () => {
    const bench = run(phasesOf(rings), saturated(...rings.flat(2)), 70, { rings });
    const firsts = [2, 6, 32, 4, 12, 9, 13].map((id) => bench.spans(id)[0]);
    expect(firsts).toEqual(['0-10', '0-10', '14-24', '28-38', '14-38', '42-52', '42-52']);
    expect(bench.spans(2)[1]).toBe('56-66');
  });

  test('a barrier group without a call is passed over', () => {
    const bench = run(phasesOf(rings), saturated(2, 9), 30, { rings });
    expect([bench.spans(9)[0], bench.total(32, 'skips'), bench.total(12, 'skips')]).toEqual(['14-24', 1, 1]);
  });

  test.each([
    [false, ['0-12', '0-12', '18-28']],
    [true, ['0-10', '0-12', '16-26']],
  ])('with clearTogether %s, unequal clearances give greens of %j', (clearTogether, greens) => {
    const phases = [
      phase(2, { maxGreen: 10, redClearance: 3 }),
      phase(6, { maxGreen: 12 }),
      phase(4, { maxGreen: 10 }),
    ];
    const bench = run(phases, saturated(2, 4, 6), 30, { clearTogether });
    expect([2, 6, 4].map((id) => bench.spans(id)[0])).toEqual(greens);
  });
});

describe('splits', () => {
  /** Lead-lag: 1 leads for 20 s and 5 lags for 15 s, in a main street of 60 s. */
  const rings = [
    [
      [1, 2],
      [3, 4],
    ],
    [[6, 5], [8]],
  ];
  const seconds = { 1: 20, 2: 40, 6: 45, 5: 15, 3: 15, 4: 25, 8: 40 };
  const full = saturated(...rings.flat(2));

  function plan(changes: Partial<Coordination> = {}, phases: Record<number, Partial<Phase>> = {}): ActuatedSignal {
    const splits = Object.entries(seconds).map(([id, split]) => ({ phase: Number(id), seconds: split }));
    const timing = coordination(100, {}, { splits, offset: 0, inhibitMax: true, ...changes });
    return signal(phasesOf(rings, phases), { rings, coordination: timing });
  }

  /** The first green of a phase that starts at 200 s or later. */
  function greenOf(given: ActuatedSignal, id: number, traffic: Traffic = full): string | undefined {
    const spans = new Bench(given, traffic).runTo(400).spans(id);
    return spans.find((span) => parseInt(span) >= 200);
  }

  test('at full demand each phase has its split, less its clearance', () => {
    const greens = [1, 2, 6, 5, 3, 4, 8].map((id) => greenOf(plan(), id));
    expect(greens).toEqual(['200-216', '220-256', '200-241', '245-256', '260-271', '275-296', '260-296']);
  });

  // Phase 6 starts with the cycle, 2 starts 20 s in, and 6 flashes don't walk at 30, turns yellow at 41 and ends at 45.
  test.each([
    ['firstGreen', 250],
    ['lastGreen', 230],
    ['dontWalk', 220],
    ['yellow', 209],
    ['endOfRed', 205],
  ] as const)('an offset of 50 s to the %s starts phase 6 at %i s', (reference, start) => {
    const given = plan({ offset: 50, reference }, { 6: { pedestrians: crosswalk() } });
    expect(greenOf(given, 6)).toBe(`${start}-${start + 41}`);
  });

  test('the side street can be the coordinated one, and rests in green', () => {
    const given = plan({ phases: [4, 8] });
    expect(greenOf(given, 8)).toBe('200-236');
    expect(new Bench(given).runTo(300).spans(4)).toEqual(['0-']);
  });

  test.each([
    ['fixed', '260-296', '300-316'],
    ['floating', '260-281', '285-301'],
  ] as const)(
    'with %s force-offs, the time of a skipped phase leaves the next two %s and %s',
    (forceOffMode, ...greens) => {
      const bench = new Bench(plan({ forceOffMode }), saturated(1, 4, 5)).runTo(330);
      expect([bench.spans(4).at(-1), bench.spans(1).at(-1)]).toEqual(greens);
    },
  );

  test("a phase's own inhibitMax overrides the plan's", () => {
    expect(greenOf(plan({}, { 3: { inhibitMax: false } }), 3)).toBe('260-270');
  });

  test('a walk too long for its split is given in full, no phase is skipped, and the signal gets back in step', () => {
    const pedestrians = crosswalk({ walk: 7, clearance: 24, headway: 9999, startSeconds: 220 });
    const bench = new Bench(plan({}, { 4: { pedestrians } }), full).runTo(560);
    expect([bench.total(4, 'walks'), bench.total(1, 'skips')]).toEqual([1, 0]);
    expect(bench.spans(4)).toContain('275-306');
    expect(
      bench
        .spans(6)
        .slice(-3)
        .map((span) => span.split('-')[1]),
    ).toEqual(['351', '441', '541']);
  });

  test('a coordinated phase gives one walk in each green while others wait, and repeats it if none does', () => {
    const given = plan({}, { 6: { pedestrians: crosswalk({ headway: 3 }) } });
    const [busy, quiet] = [new Bench(given, full), new Bench(given)].map((bench) => bench.runTo(400));
    expect(busy.total(6, 'walks')).toBeLessThanOrEqual(busy.total(6, 'greens'));
    expect(quiet.total(6, 'walks')).toBeGreaterThan(12);
  });

  test('a later plan may swap lead and lag', () => {
    const swapped = { ...plan(), rings: [rings[0], [[5, 6], [8]]] };
    const bench = new Bench(plan({ reference: 'yellow' }), full).runTo(100).setPlan(swapped).runTo(700);
    expect([5, 6].map((id) => bench.spans(id).at(-1))).toEqual(['685-696', '600-641']);
  });

  test('a later plan of other rings goes on from its yield point, and holds no green for a cycle', () => {
    const seconds = { 1: 25, 2: 25, 3: 25, 4: 25 };
    const splits = Object.entries(seconds).map(([id, split]) => ({ phase: Number(id), seconds: split }));
    const planOf = (ring: number[][], main: number): ActuatedSignal =>
      signal(phasesOf([ring]), { rings: [ring], coordination: coordination(100, {}, { phases: [main], splits }) });
    const first = planOf(
      [
        [1, 2],
        [3, 4],
      ],
      1,
    );
    const bench = new Bench(first, saturated(1, 2, 3, 4))
      .runTo(150)
      .setPlan(planOf([[1, 2, 3], [4]], 3))
      .runTo(900);
    const startsOf = (id: number): number[] => bench.spans(id).map((span) => parseInt(span));
    const next = [1, 2, 3, 4].map((id) => startsOf(id).find((start) => start > 221)!);
    expect(next.indexOf(Math.min(...next)) + 1).toBe(4);
    // No cycle is stretched by more than a fifth.
    expect(Math.max(...next)).toBeLessThan(225 + 120);
  });
});
