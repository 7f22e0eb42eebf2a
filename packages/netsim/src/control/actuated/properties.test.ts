import type { ActuatedSignal, Phase } from '@corsim/scenario';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ActuatedController } from './controller.js';
import { coordination, crosswalk, detector, phase, seededRandom, signal } from './testing/bench.js';

const IDS = [1, 2, 3, 4, 5, 6, 7, 8];
const SECONDS = 2400;

const whole = (min: number, max: number) => fc.integer({ min, max });
const tenths = (min: number, max: number) => whole(min * 10, max * 10).map((value) => value / 10);
const sometimes = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });

const settings = fc.record({
  minGreen: whole(2, 12),
  maxGreen: whole(22, 35),
  passage: tenths(0, 5),
  yellow: tenths(3, 5),
  redClearance: tenths(0, 3),
  redRevert: tenths(0, 4),
  lock: fc.constantFrom('none', 'red', 'yellow'),
  recall: fc.constantFrom('none', 'none', 'none', 'none', 'min', 'max'),
  dualEntry: fc.boolean(),
  lastCarPassage: fc.boolean(),
  redRest: fc.boolean(),
  lag: fc.boolean(),
  lagPhaseHold: fc.boolean(),
  simultaneousGapOut: fc.boolean(),
  conditionalService: fc.boolean(),
  variableInitial: sometimes(
    fc.record({
      method: fc.constantFrom('extensible', 'added', 'computed'),
      secondsPerActuation: tenths(0, 3),
      actuations: whole(0, 5),
      maxInitial: whole(0, 18),
    }),
  ),
  gapReduction: sometimes(
    fc.record({
      method: fc.constantFrom('stepped', 'linear'),
      maxGap: tenths(3, 6),
      minGap: tenths(0, 3),
      reduceBy: tenths(0, 1),
      reductionSeconds: whole(0, 20),
    }),
  ),
  pedestrians: sometimes(
    fc
      .record({ walk: whole(3, 7), clearance: whole(3, 11), perHour: whole(0, 200), mode: whole(0, 4) })
      .map(({ mode, ...times }) => crosswalk({ ...times, recall: mode === 0, restInWalk: mode === 1 })),
  ),
});

const allPhases = fc
  .array(fc.tuple(settings, tenths(0, 2)), { minLength: 8, maxLength: 8 })
  .map((list) =>
    list.map(([changes, carryoverSeconds], i) =>
      phase(i + 1, { ...changes, detectors: [detector(i + 1, { carryoverSeconds })] }),
    ),
  );

/** Force-offs that give every phase its longest minimum and some more, with the rings level at the barriers. */
function feasibleCoordination(phases: Phase[], spare: number, yieldPoint: number) {
  const find = (id: number) => phases.find((item) => item.id === id);
  const lags = (odd: number) => find(odd)?.lag === true && find(odd + 1)?.lag !== true;
  const stages = [
    [1, 5].filter(lags),
    [3, 7].map((odd) => (lags(odd) ? odd + 1 : odd)),
    [3, 7].map((odd) => (lags(odd) ? odd : odd + 1)),
    [1, 5].filter((odd) => !lags(odd)),
    [2, 6],
  ];
  const forceOffs: Record<number, number> = {};
  let local = 0;
  for (const stage of stages.map((ids) => ids.flatMap((id) => find(id) ?? []))) {
    if (stage.length === 0) continue;
    const needs = stage.map(({ minGreen, variableInitial, pedestrians }) =>
      Math.max(minGreen, variableInitial?.maxInitial ?? 0, pedestrians ? pedestrians.walk + pedestrians.clearance : 0),
    );
    local += 8 + Math.max(...needs) + spare;
    for (const { id } of stage) if (id % 4 !== 2) forceOffs[id] = local;
  }
  return coordination(local, forceOffs, { yieldPoint: yieldPoint % local, inhibitMax: spare % 2 === 0 });
}

const freePlans = fc
  .tuple(allPhases, fc.oneof(fc.constant(IDS), fc.subarray(IDS, { minLength: 1 })))
  .map(([phases, ids]) => signal(phases.filter(({ id }) => ids.includes(id))));

const coordinatedPlans = fc
  .record({
    phases: allPhases,
    ids: fc.oneof(fc.constant(IDS), fc.subarray(IDS)),
    spare: whole(0, 8),
    yieldPoint: whole(0, 200),
    method: fc.constantFrom('shortWay', 'dwell', 'add', 'subtract', 'immediate'),
  })
  .map(({ phases: all, ids, spare, yieldPoint, method }) => {
    const phases = all.filter(({ id }) => id === 2 || ids.includes(id));
    const transition = { method, maxAddPercent: 20, maxSubtractPercent: 17 };
    return signal(phases, { coordination: feasibleCoordination(phases, spare, yieldPoint), transition });
  });

const anyPlans = fc.oneof(freePlans, coordinatedPlans);

/**
 * What each phase shows at each second, as a string of g, a and r, under random traffic. A vehicle that stops on a
 * detector waits there for green, and `longestWait` is the longest that any did.
 */
function observe(first: ActuatedSignal, second: ActuatedSignal | undefined, seed: number, seconds = SECONDS) {
  const random = seededRandom(seed);
  const options = { systemZero: 0, random, phaseTotals: new Float64Array(100), phaseRow: (id: number) => id };
  const controller = new ActuatedController(first, options);
  const demand = IDS.map(() => random() ** 3);
  const waits = IDS.map(() => 0);
  const shown = IDS.map(() => '');
  let longestWait = 0;
  for (let time = 0; time < seconds; time++) {
    if (second && time === 300) controller.setPlan(second);
    const masks = IDS.map((id, i) => {
      const display = controller.display(id, 'through');
      shown[i] += display[0];
      const exists = [first, second ?? first].every((plan) => plan.phases.some((item) => item.id === id));
      const arrives = random() < demand[i];
      if (display === 'green' || !exists) waits[i] = 0;
      else if (waits[i] > 0 || (arrives && random() < 0.5)) longestWait = Math.max(longestWait, ++waits[i]);
      return waits[i] > 0 ? 1023 : arrives ? Math.floor(random() * 1024) : 0;
    });
    controller.advance(({ upNode }) => masks[upNode - 1], time);
  }
  return { shown, longestWait };
}

function conflict(a: number, b: number): boolean {
  const compatible = ['15', '16', '25', '26', '37', '38', '47', '48'];
  return a !== b && !compatible.includes(`${Math.min(a, b)}${Math.max(a, b)}`);
}

const check = { seed: 20_240_611, numRuns: 100 };

test('conflicting phases never overlap, and no minimum or clearance is cut short', () => {
  fc.assert(
    fc.property(anyPlans, sometimes(anyPlans), fc.nat(), (first, second, seed) => {
      const { shown } = observe(first, second, seed, 1200);
      const faults: string[] = [];
      for (const id of IDS) {
        const versions = [first, second ?? first].flatMap(({ phases }) => phases.filter((item) => item.id === id));
        // Seen once a second, an interval of n.x seconds lasts n or n + 1.
        const least = (time: (item: Phase) => number) => Math.floor(Math.min(...versions.map(time)) + 1e-9);
        for (const { index, 1: green, 2: amber } of shown[id - 1].matchAll(/(g+)(a*)(?=[rg])(?<!g(?=g))/g)) {
          if (green.length < least((item) => item.minGreen)) faults.push(`green of ${id} at ${index}`);
          if (amber.length < least((item) => item.yellow)) faults.push(`yellow of ${id} at ${index}`);
          const clearAt = index + green.length + least((item) => item.yellow + item.redClearance);
          for (const other of IDS.filter((item) => conflict(id, item))) {
            if (/[ga]/.test(shown[other - 1].slice(index, clearAt))) faults.push(`${other} in ${id} at ${index}`);
          }
        }
      }
      expect(faults).toEqual([]);
    }),
    check,
  );
});

test('no call waits for ever', () => {
  fc.assert(
    fc.property(anyPlans, sometimes(anyPlans), fc.nat(), (first, second, seed) => {
      // A free cycle has at most four phases of 35 s with 8 s clearances; a coordinated one may be doubled in a change.
      const cycles = [first, second ?? first].map((plan) => plan.coordination?.cycle ?? 4 * (35 + 8));
      expect(observe(first, second, seed).longestWait).toBeLessThan((second ? 4 : 2) * Math.max(...cycles));
    }),
    check,
  );
});

test('a coordinated controller holds its cycle, and finds it again after a change of plan', () => {
  fc.assert(
    fc.property(sometimes(anyPlans), coordinatedPlans, fc.nat(), (earlier, plan, seed) => {
      const { cycle, yieldPoint, forceOffs } = plan.coordination!;
      const start = (earlier ? Math.ceil(600 / cycle) + 100 : 1) * cycle + yieldPoint;
      const { shown } = observe(earlier ?? plan, earlier && plan, seed, start + 8 * cycle);
      // The side street is over by its last force-off, unless a variable initial that began late outlasts it.
      const sideStreetEnd = Math.max(0, ...forceOffs.filter(({ phase }) => (phase - 1) & 2).map((f) => f.seconds));
      for (let zero = start; zero < start + 7 * cycle; zero += cycle) {
        for (const { id } of plan.phases) {
          if (id % 4 === 2) expect(shown[id - 1].slice(zero - 2, zero)).toBe('gg');
          if (!((id - 1) & 2) || plan.phases.some((item) => item.variableInitial)) continue;
          expect(shown[id - 1].slice(zero + sideStreetEnd, zero + cycle)).not.toContain('g');
        }
      }
    }),
    { ...check, numRuns: 40 },
  );
});
