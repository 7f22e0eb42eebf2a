import type { ActuatedSignal } from '@corsim/scenario';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cycleOf, faultsOf, observe, worstSlip } from './testing/observe.js';
import {
  anyPlans,
  coordinatedPlans,
  longestMinimum,
  plain,
  plansWithSplits,
  sometimes,
  splitPlans,
  whole,
} from './testing/random-plans.js';

const check = { seed: 20_240_611, numRuns: 100 };

test('conflicting phases never overlap, and no minimum or clearance is cut short', () => {
  fc.assert(
    fc.property(anyPlans, sometimes(anyPlans), fc.nat(), (first, second, seed) => {
      const { shown } = observe(first, second, seed, 1200);
      expect(faultsOf(first, second, shown)).toEqual([]);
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
