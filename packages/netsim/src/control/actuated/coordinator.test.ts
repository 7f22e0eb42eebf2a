import type { ActuatedSignal, Coordination, PlanTransition } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import { ALWAYS, Bench, coordination, crosswalk, phase, run, saturated, signal } from './testing/bench.js';
import type { Traffic } from './testing/bench.js';

const ring = [1, 2, 3, 4].map((id) => phase(id, { maxGreen: 60 }));
const full = saturated(1, 2, 3, 4);

/** Splits of 15, 30, 15 and 30 s for phases 3, 4, 1 and 2. */
function plan(changes: Partial<Coordination> = {}, phases = ring): ActuatedSignal {
  return signal(phases, { coordination: coordination(90, { 3: 15, 4: 45, 1: 60 }, changes) });
}

function coordinated(traffic: Traffic, changes?: Partial<Coordination>, phases = ring): Bench {
  return new Bench(plan(changes, phases), traffic).runTo(200);
}

describe('coordination', () => {
  test('at full demand each phase runs to its force-off', () => {
    const bench = coordinated(full);
    expect([3, 4, 1].map((id) => bench.spans(id)[0])).toEqual(['94-105', '109-135', '139-150']);
    expect(bench.spans(2)).toEqual(['0-90', '154-180']);
    expect([bench.total(4, 'forceOffs'), bench.total(4, 'maxOuts')]).toEqual([1, 0]);
  });

  test('the yield point counts from system zero', () => {
    expect(new Bench(plan({ yieldPoint: 50 }), full, -200).runTo(130).spans(2)).toEqual(['0-30', '94-120']);
  });

  test('spare time passes to the next phase, and then to the coordinated one', () => {
    const bench = coordinated(saturated(4));
    expect([bench.spans(4)[0], bench.spans(2)[1]]).toEqual(['94-135', '139-180']);
  });

  test('a call is served only if its minimum green fits', () => {
    // Phase 4 needs the yield by 45 - 5 - 4 = 36 s.
    expect(coordinated({ 4: [[125.9, 999]] }).spans(4)[0]).toBe('130-135');
    expect(coordinated({ 4: [[126, 999]] }).spans(4)[0]).toBe('184-');
  });

  test('the controller yields once a cycle', () => {
    expect(coordinated({ 3: [[0, 95]], 4: [[110, 999]] }).spans(2)).toEqual(['0-90', '103-180']);
  });

  test('a call that misses its permissive period waits for the next cycle', () => {
    const permissives = [
      { begin: 0, end: 5, phases: [1, 3, 4] },
      { begin: 20, end: 40, phases: [1] },
    ];
    expect(coordinated({ 4: [[100, 999]] }, { permissives }).spans(4)).toEqual(['184-']);
    expect(coordinated({ 1: [[100, 999]] }, { permissives }).spans(1)[0]).toBe('114-150');
    expect(coordinated({ 3: ALWAYS, 4: [[100, 999]] }, { permissives }).spans(4)[0]).toBe('109-135');
  });

  test('the maximum applies unless it is inhibited', () => {
    const phases = [phase(2), phase(4, { maxGreen: 20 })];
    const greens = [false, true].map((inhibitMax) => coordinated(full, { inhibitMax }, phases).spans(4)[0]);
    expect(greens).toEqual(['94-114', '94-135']);
  });

  test('a leading left keeps its extension only while the next phase has no call', () => {
    const forceOffs = plan().coordination!.forceOffs.map((item) => ({ ...item, extension: item.phase === 3 ? 8 : 0 }));
    expect([saturated(3), full].map((calls) => coordinated(calls, { forceOffs }).spans(3)[0])).toEqual([
      '94-113',
      '94-105',
    ]);
  });

  test.each([
    [false, '0-99'],
    [true, '0-105'],
  ])('with lag phase hold %s, the coordinated phase beside a lagging left runs %s', (lagPhaseHold, green) => {
    const phases = [phase(1, { lag: true, lagPhaseHold, recall: 'min' }), phase(2), phase(4), phase(5), phase(6)];
    const bench = run(phases, saturated(4), 120, { coordination: coordination(90, { 1: 15, 4: 45, 5: 60 }) });
    expect([bench.spans(2)[0], bench.spans(6)[0]]).toEqual(['0-90', green]);
  });

  test('a walk that does not fit waits, while vehicles are served', () => {
    const phases = [phase(2), phase(4, { pedestrians: crosswalk({ headway: 999, startSeconds: 118 }) })];
    const bench = new Bench(plan({}, phases), { 4: [[119.9, 125]] }).runTo(220);
    expect([bench.spans(4), bench.total(4, 'walks')]).toEqual([['124-129', '184-202'], 1]);
  });

  test.each([{ restInWalk: true }, { recall: true }])(
    'walks on the coordinated phase keep the yield point: %o',
    (set) => {
      const phases = [phase(2, { pedestrians: crosswalk(set) }), phase(4)];
      expect(coordinated(full, {}, phases).spans(2)).toEqual(['0-90', '128-180']);
    },
  );
});

describe('plan changes', () => {
  /** The ends of phase 2's greens, when the yield point moves later at 100 s. The old plan yields at 180 s. */
  function yieldPoints(method: PlanTransition['method'], yieldPoint: number, phases = ring): number[] {
    const next = { ...plan({ yieldPoint }, phases), transition: { ...plan().transition, method } };
    const bench = new Bench(plan({}, phases), full).runTo(100).setPlan(next).runTo(700);
    return bench
      .spans(2)
      .slice(1, 6)
      .map((span) => Number(span.split('-')[1]));
  }

  // At most 18 s may be added to a cycle and 15.3 s cut.
  test.each([
    ['add', 30, [180, 288, 390, 480, 570]],
    ['dwell', 30, [198, 300, 390, 480, 570]],
    ['subtract', 30, [180, 255, 330, 405, 480]],
    ['shortWay', 30, [180, 288, 390, 480, 570]],
    ['shortWay', 70, [180, 255, 340, 430, 520]],
    ['immediate', 30, [180, 300, 390, 480, 570]],
    ['immediate', 70, [180, 250, 340, 430, 520]],
    ['immediate', 60, [180, 270, 420, 510, 600]],
  ] as const)('%s to a yield point %i s later', (method, yieldPoint, expected) => {
    expect(yieldPoints(method, yieldPoint)).toEqual(expected);
  });

  test('added time is shared in proportion to the splits', () => {
    const bench = new Bench(plan(), full)
      .runTo(100)
      .setPlan(plan({ yieldPoint: 18 }))
      .runTo(290);
    // Splits of 18, 36, 18 and 36 s.
    expect([3, 4, 1].map((id) => bench.spans(id)[1])).toEqual(['184-198', '202-234', '238-252']);
  });

  test('a phase at its minimum split gives up nothing', () => {
    const phases = ring.map((item) => (item.id === 4 ? { ...item, minGreen: 26 } : item));
    const bench = new Bench(plan({}, phases), full)
      .runTo(100)
      .setPlan(plan({ yieldPoint: 82 }, phases))
      .runTo(270);
    // The other 60 s of splits lose 8 s: 2, 2 and 4 s.
    expect([3, 4, 1].map((id) => bench.spans(id)[1])).toEqual(['184-193', '197-223', '227-236']);
    expect(bench.spans(2)[2]).toBe('240-262');
  });

  test('with nothing to spare, subtraction adds instead', () => {
    const phases = ring.map((item) => ({ ...item, minGreen: item.id % 2 === 1 ? 11 : 26 }));
    expect(yieldPoints('subtract', 10, phases)).toEqual([180, 280, 370, 460, 550]);
  });

  const free = (maxGreen: number): ActuatedSignal => signal([phase(2, { maxGreen }), phase(4, { maxGreen })]);

  test('a free controller takes new timings at the next yellow of phase 2', () => {
    const bench = new Bench(free(30), full).runTo(40).setPlan(free(10)).runTo(130);
    expect([bench.spans(2), bench.spans(4)]).toEqual([
      ['0-30', '68-98', '116-126'],
      ['34-64', '102-112'],
    ]);
  });

  test('a resting controller does not wait for that yellow', () => {
    const next = signal([phase(2), phase(4, { recall: 'min' })]);
    expect(new Bench(free(30)).runTo(40).setPlan(next).runTo(60).spans(4)).toEqual(['45-']);
  });

  test('a controller can go from free to coordinated and back', () => {
    const bench = new Bench(free(30), full).runTo(10).setPlan(plan({ yieldPoint: 40 }, free(30).phases));
    expect(bench.runTo(140).setPlan(free(10)).runTo(250).spans(2)).toEqual(['0-30', '68-130', '168-220', '238-248']);
  });

  test('a plan with other phases takes over in all-red, and brings its detectors', () => {
    const next = signal([phase(2), phase(8)]);
    const bench = new Bench(free(30), saturated(2, 4, 8)).runTo(10).setPlan(next);
    bench.runTo(80);
    expect([bench.spans(4), bench.spans(4, 'amber'), bench.spans(8)]).toEqual([['34-39'], ['39-42'], ['44-74']]);
  });
});
