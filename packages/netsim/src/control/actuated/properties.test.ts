import { type ActuatedSignal, type Phase, phaseTimes } from '@corsim/scenario';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ActuatedController } from './controller.js';
import { coordination, crosswalk, detector, phase, seededRandom, signal } from './testing/bench.js';

const IDS = [1, 2, 3, 4, 5, 6, 7, 8];
const ALL_IDS = Array.from({ length: 32 }, (_, i) => i + 1);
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

/** Up to twelve phases of any numbers, dealt at random to up to four rings and four barrier groups. */
const freeRingPlans = fc
  .record({
    ids: fc.shuffledSubarray(ALL_IDS, { minLength: 2, maxLength: 12 }),
    list: fc.array(fc.tuple(settings, whole(0, 11), whole(0, 11)), { minLength: 12, maxLength: 12 }),
    ringCount: whole(1, 4),
    groupCount: whole(1, 4),
    clearTogether: fc.boolean(),
  })
  .map(({ ids, list, ringCount, groupCount, clearTogether }) => {
    const rings = IDS.slice(0, ringCount).map(() => IDS.slice(0, groupCount).map((): number[] => []));
    ids.forEach((id, i) => rings[list[i][1] % ringCount][list[i][2] % groupCount].push(id));
    const phases = ids.map((id, i) => phase(id, { ...list[i][0], lag: false }));
    return signal(phases, { rings, clearTogether });
  });

const longestMinimum = ({ minGreen, variableInitial, pedestrians }: Phase) =>
  Math.max(minGreen, variableInitial?.maxInitial ?? 0, pedestrians ? pedestrians.walk + pedestrians.clearance : 0);

/** The same, with splits that hold `needs` and some more, and any coordinated phases of one barrier group. */
const plansWithSplits = (needs: (item: Phase) => number, leastSpare = 0) =>
  fc
    .record({
      plan: freeRingPlans,
      seed: fc.nat(),
      reference: fc.constantFrom('firstGreen', 'lastGreen', 'yellow', 'endOfRed', 'dontWalk'),
      forceOffMode: fc.constantFrom('fixed', 'floating'),
      method: fc.constantFrom('shortWay', 'dwell', 'add', 'subtract', 'immediate'),
    })
    .map(({ plan, seed, reference, forceOffMode, method }): ActuatedSignal => {
      const random = seededRandom(seed);
      const upTo = (count: number) => Math.floor(random() * count);
      const groups = plan.rings![0].map((_, group) => plan.rings!.map((ring) => ring[group]).filter((ids) => ids[0]));
      const tenths = new Map(
        plan.phases.map((item) => {
          const least = 10 * (needs(item) + item.yellow + item.redClearance);
          return [item.id, Math.round(least * (1 + leastSpare)) + upTo(80)];
        }),
      );
      const lengthOf = (ids: number[]) => ids.reduce((total, id) => total + tenths.get(id)!, 0);
      let cycle = 0;
      for (const group of groups) {
        const length = Math.max(0, ...group.map(lengthOf));
        for (const ids of group) {
          const id = ids[upTo(ids.length)];
          tenths.set(id, tenths.get(id)! + length - lengthOf(ids));
        }
        cycle += length;
      }
      const used = groups.filter((group) => group.length > 0);
      const home = used[upTo(used.length)].filter((_, ring) => ring === 0 || random() < 0.7);
      const changes = {
        phases: home.map((ids) => ids[upTo(ids.length)]),
        splits: [...tenths].map(([id, split]) => ({ phase: id, seconds: split / 10 })),
        offset: upTo(cycle) / 10,
        inhibitMax: true,
      };
      return {
        ...plan,
        coordination: coordination(cycle / 10, {}, { ...changes, reference, forceOffMode }),
        transition: { ...plan.transition, method },
      };
    });

const splitPlans = plansWithSplits(longestMinimum);
/** Its walks may not fit. */
const tightPlans = plansWithSplits((item) => Math.max(item.minGreen, item.variableInitial?.maxInitial ?? 0));

const anyPlans = fc.oneof(freePlans, coordinatedPlans, freeRingPlans, splitPlans, tightPlans);

const idsOf = (...plans: (ActuatedSignal | undefined)[]) => [
  ...new Set(plans.flatMap((plan) => plan?.phases.map(({ id }) => id) ?? [])),
];

/**
 * What each phase shows at each second, as a string of g, a and r, under random traffic. A vehicle that stops on a
 * detector waits there for green, and `longestWait` is the longest that any did.
 */
function observe(first: ActuatedSignal, second: ActuatedSignal | undefined, seed: number, seconds = SECONDS) {
  const random = seededRandom(seed);
  const options = { systemZero: 0, random, phaseTotals: new Float64Array(400), phaseRow: (id: number) => id };
  const controller = new ActuatedController(first, options);
  const ids = idsOf(first, second);
  const demand = ALL_IDS.map(() => random() ** 3);
  const waits = ALL_IDS.map(() => 0);
  const shown = ALL_IDS.map(() => '');
  const masks = ALL_IDS.map(() => 0);
  let longestWait = 0;
  for (let time = 0; time < seconds; time++) {
    if (second && time === 300) controller.setPlan(second);
    for (const id of ids) {
      const i = id - 1;
      const display = controller.display(id, 'through');
      shown[i] += display[0];
      const exists = [first, second ?? first].every((plan) => plan.phases.some((item) => item.id === id));
      const arrives = random() < demand[i];
      if (display === 'green' || !exists) waits[i] = 0;
      else if (waits[i] > 0 || (arrives && random() < 0.5)) longestWait = Math.max(longestWait, ++waits[i]);
      masks[i] = waits[i] > 0 ? 1023 : arrives ? Math.floor(random() * 1024) : 0;
    }
    controller.advance(({ upNode }) => masks[upNode - 1], time);
  }
  return { shown, longestWait };
}

function mayRunTogether({ rings, phases }: ActuatedSignal, a: number, b: number): boolean {
  if (![a, b].every((id) => phases.some((item) => item.id === id))) return false;
  if (!rings) return ['15', '16', '25', '26', '37', '38', '47', '48'].includes(`${Math.min(a, b)}${Math.max(a, b)}`);
  const [own, other] = [a, b].map((id) => rings.find((ring) => ring.flat().includes(id))!);
  return own !== other && own.findIndex((ids) => ids.includes(a)) === other.findIndex((ids) => ids.includes(b));
}

/** A free cycle may have every phase in turn, for 35 s and a clearance of 8 s. The dual ring has four turns. */
const cycleOf = (plan: ActuatedSignal) => plan.coordination?.cycle ?? (plan.rings ? plan.phases.length : 4) * (35 + 8);

const check = { seed: 20_240_611, numRuns: 100 };

test('conflicting phases never overlap, and no minimum or clearance is cut short', () => {
  fc.assert(
    fc.property(anyPlans, sometimes(anyPlans), fc.nat(), (first, second, seed) => {
      const { shown } = observe(first, second, seed, 1200);
      const faults: string[] = [];
      const ids = idsOf(first, second);
      const conflict = (a: number, b: number) =>
        a !== b && ![first, second ?? first].some((plan) => mayRunTogether(plan, a, b));
      for (const id of ids) {
        const versions = [first, second ?? first].flatMap(({ phases }) => phases.filter((item) => item.id === id));
        // Seen once a second, an interval of n.x seconds lasts n or n + 1.
        const least = (time: (item: Phase) => number) => Math.floor(Math.min(...versions.map(time)) + 1e-9);
        for (const { index, 1: green, 2: amber } of shown[id - 1].matchAll(/(g+)(a*)(?=[rg])(?<!g(?=g))/g)) {
          if (green.length < least((item) => item.minGreen)) faults.push(`green of ${id} at ${index}`);
          if (amber.length < least((item) => item.yellow)) faults.push(`yellow of ${id} at ${index}`);
          const clearAt = index + green.length + least((item) => item.yellow + item.redClearance);
          for (const other of ids.filter((item) => conflict(id, item))) {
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
      // A coordinated cycle may be doubled in a change, and is lengthened by each walk that does not fit.
      const walks = ({ phases, coordination }: ActuatedSignal) =>
        coordination?.splits ? 18 * phases.filter((item) => item.pedestrians).length : 0;
      const cycles = [first, second ?? first].map((plan) => cycleOf(plan) + walks(plan));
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

/** How many tenths the greens of a cycle that begins at `from` are off their splits at most, with a call on every phase. */
function worstSlip(first: ActuatedSignal, second: ActuatedSignal | undefined, from: number): number {
  const plan = second ?? first;
  const options = { systemZero: 0, random: () => 1, phaseTotals: new Float64Array(400), phaseRow: (id: number) => id };
  const controller = new ActuatedController(first, options);
  const cycle = Math.round(10 * plan.coordination!.cycle);
  for (let time = 0; time < from + cycle / 10; time++) {
    if (second && time === 300) controller.setPlan(second);
    controller.advance(() => 1023, time);
  }
  const off = (tick: number, seconds: number) =>
    Math.abs(((tick - Math.round(10 * seconds) + 1.5 * cycle) % cycle) - cycle / 2);
  return Math.max(
    ...phaseTimes(plan).map(({ phase: id, greenStart, end }) => {
      const timer = controller.timerOf(id)!;
      // A phase that is alone in its ring, with no barrier to cross, never ends.
      const isAlone = plan.rings!.some((ring) => String(ring.flat()) === String(id));
      if (isAlone && timer.clearanceEnd < 10 * from) return 0;
      if (timer.greenStart < 10 * from) return Infinity;
      return Math.max(off(timer.greenStart, greenStart), off(timer.clearanceEnd, end));
    }),
  );
}

/** With no rest in red between two greens, and no second service, to disturb the splits. */
const plain = (plan: ActuatedSignal): ActuatedSignal => ({
  ...plan,
  phases: plan.phases.map((item) => ({ ...item, redRevert: 0, conditionalService: false })),
});

test('at full demand every phase of any rings starts and ends with its split, to the tenth', () => {
  fc.assert(
    fc.property(splitPlans.map(plain), (plan) => {
      expect(worstSlip(plan, undefined, 3 * cycleOf(plan))).toBe(0);
    }),
    check,
  );
});

test('with a quarter of each split to spare, a new offset is reached within three cycles of the next yield point', () => {
  fc.assert(
    fc.property(plansWithSplits(longestMinimum, 0.4).map(plain), whole(0, 99), (given, percent) => {
      const plan = { ...given, transition: { ...given.transition, method: 'shortWay' as const } };
      const offset = Math.floor((cycleOf(plan) * percent) / 100);
      const next = { ...plan, coordination: { ...plan.coordination!, offset } };
      // The old cycle runs out, and each of the three may be a fifth longer.
      expect(worstSlip(plan, next, 300 + (1 + 3 * 1.2) * cycleOf(plan) + 8)).toBe(0);
    }),
    { ...check, numRuns: 50 },
  );
});
