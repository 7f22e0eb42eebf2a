import type { ActuatedSignal, Phase } from '@corsim/scenario';
import fc from 'fast-check';
import { coordination, crosswalk, detector, phase, seededRandom, signal } from './bench.js';

const IDS = [1, 2, 3, 4, 5, 6, 7, 8];
export const ALL_IDS = Array.from({ length: 32 }, (_, i) => i + 1);

export const whole = (min: number, max: number) => fc.integer({ min, max });
const tenths = (min: number, max: number) => whole(min * 10, max * 10).map((value) => value / 10);
export const sometimes = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });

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

export const coordinatedPlans = fc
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

export const longestMinimum = ({ minGreen, variableInitial, pedestrians }: Phase) =>
  Math.max(minGreen, variableInitial?.maxInitial ?? 0, pedestrians ? pedestrians.walk + pedestrians.clearance : 0);

/** The same, with splits that hold `needs` and some more, and any coordinated phases of one barrier group. */
export const plansWithSplits = (needs: (item: Phase) => number, leastSpare = 0) =>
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

export const splitPlans = plansWithSplits(longestMinimum);
/** Its walks may not fit. */
const tightPlans = plansWithSplits((item) => Math.max(item.minGreen, item.variableInitial?.maxInitial ?? 0));

export const anyPlans = fc.oneof(freePlans, coordinatedPlans, freeRingPlans, splitPlans, tightPlans);

/** With no rest in red between two greens, and no second service, to disturb the splits. */
export const plain = (plan: ActuatedSignal): ActuatedSignal => ({
  ...plan,
  phases: plan.phases.map((item) => ({ ...item, redRevert: 0, conditionalService: false })),
});
